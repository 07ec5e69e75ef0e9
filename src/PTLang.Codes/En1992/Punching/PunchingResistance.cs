using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Shear;
using PTLang.Design.Basis;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Punching;

/// <summary>The resistances of a slab at one control section (6.4.4 and 6.4.5).</summary>
/// <param name="Ratio">The bonded steel in tension along the frame, and <paramref name="CrossRatio"/> that across it.</param>
/// <param name="Precompression">P/A along the frame with γP, and <paramref name="CrossPrecompression"/> that across it.</param>
internal sealed record PunchingResistance(
    Annex Annex,
    double Fck,
    double Depth,
    double Ratio,
    double CrossRatio,
    double Precompression,
    double CrossPrecompression
)
{
    /// <summary>Whether the section crosses a beam, whose depth then sets k and ρl.</summary>
    public bool Ribbed { get; init; }

    /// <summary>6.47.</summary>
    public Term Concrete(Sheet s)
    {
        var ratio = Term.Sqrt(
            s.Given("ρ_lx", Ratio, Measure.Strain, "along the frame") * s.Given("ρ_ly", CrossRatio, Measure.Strain, "across it")
        );
        var (fck, k) = (ShearResistance.Fck(s, Fck, Annex), ShearResistance.K(s, s.Given(Ribbed ? "d_max" : "d", Depth, Measure.Size)));
        var root = s.Empirical(Term.Power(100 * ShearResistance.RhoL(s, ratio) * fck, 1.0 / 3), Measure.Stress);
        var stress = Term.Max(ShearResistance.CRdc(s, Annex) * k * root, ShearResistance.Vmin(s, k, fck, Annex));
        var both =
            s.Given("σ_cx", Precompression, Measure.Stress, "along the frame")
            + s.Given("σ_cy", CrossPrecompression, Measure.Stress, "across it");
        var mean = s.Let("σ_cp", Term.Min(both / 2, 0.2 * ShearResistance.Fcd(s, fck, Annex)), Measure.Stress);
        return s.Let("v_Rd,c", stress + Annex.On(s, Ndp.PunchingK1) * mean, Measure.Stress);
    }

    /// <summary>6.53.</summary>
    public Term AtFace(Sheet s) =>
        s.Let(
            "v_Rd,max",
            Annex.On(s, Ndp.PunchingFace) * ShearResistance.Nu(s, ShearResistance.Fck(s, Fck, Annex))
                * ShearResistance.Fcd(s, ShearResistance.Fck(s, Fck, Annex), Annex),
            Measure.Stress
        );

    /// <summary>The most that studs can bring.</summary>
    public Term Ceiling(Sheet s) => Annex.On(s, Ndp.PunchingMost) * Concrete(s);

    /// <summary>6.52, whose 1.5d/sr stands for the rings that cross the crack. Rails in the shadow of an opening do not count.</summary>
    /// <param name="area">Asw.</param>
    public Term WithStuds(Sheet s, StudRails studs, double area, Perimeter basic)
    {
        var depth = s.Given(Sym.d, basic.Depth);
        var yield = s.Let("f_ywd,ef", Term.Min(250 + 0.25 * depth, SteelProperties.Fyd(s, SteelProperties.Fyk(s, studs.Fy), Annex)), Measure.SteelStress);
        var rings = Term.Min(1.5 * depth / s.Given("s_r", studs.Spacing, Measure.Size), s.Given(Sym.n, studs.Count, "rings"));
        var steel =
            rings * s.Given("A_sw", area, Measure.Area, "one ring of studs") * yield / (s.Given("u_1", basic.Length, Measure.Size) * depth);
        return s.Let("v_Rd,cs", Term.Min(0.75 * Concrete(s) + steel, Ceiling(s)), Measure.Stress);
    }
}
