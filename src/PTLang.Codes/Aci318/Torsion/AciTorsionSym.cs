using static PTLang.Engine.Quantities.Measure;

namespace PTLang.Codes.Aci318.Torsion;

/// <summary>The symbols of 22.7.</summary>
internal static class AciTorsionSym
{
    public static readonly Symbol
        Acp = new("A_cp", Area),
        Pcp = new("p_cp", Size),
        X1 = new("x_1", Size),
        Y1 = new("y_1", Size),
        Aoh = new("A_oh", Area),
        Ph = new("p_h", Size),
        Tth = new("T_th", Moment),
        Tcr = new("T_cr", Moment),
        cotTheta = new("cot θ", Number),
        AlMin = new("A_ℓ,min", Area);
}
