using PTLang.Codes.En1992.Basis;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Materials;

/// <summary>Bars and strand (3.2.7 and 3.3).</summary>
internal static class SteelProperties
{
    public const double BarModulus = 200_000 * Units.Megapascal;

    /// <summary>The time after which relaxation counts as final (3.3.2(8)).</summary>
    public const double FinalHours = 500_000;

    public static Term Fyk(Sheet s, double fyk) => s.Given("f_yk", fyk, Measure.SteelStress);

    public static Term Fyd(Sheet s, Annex annex, double fyk) =>
        s.Let("f_yd", Fyk(s, fyk) / annex.On(s, Ndp.GammaS), Measure.SteelStress);

    public static Term Fpd(Sheet s, Annex annex, double proof) =>
        s.Let("f_pd", s.Given("f_p0,1k", proof, Measure.SteelStress) / annex.On(s, Ndp.GammaS), Measure.SteelStress);

    /// <summary>Δσpr by 3.28 for class 1, and by 3.29 for low-relaxation strand.</summary>
    /// <param name="rho">ρ1000, as a share.</param>
    public static Term Relaxation(Sheet s, Strand strand, double rho, double initial, double hours = FinalHours)
    {
        var stress = s.Given("σ_pi", initial, Measure.SteelStress, "mean after seating");
        var share = s.Let("μ", stress / s.Given("f_pk", strand.Fpu, Measure.SteelStress), Measure.Number);
        var time = Term.Power(s.Given("t_r", hours, Measure.Number, "hours") / 1000, 0.75 * (1 - share));
        var (factor, growth) = strand.LowRelaxation ? (0.66, 9.1) : (5.39, 6.7);
        var tested = s.Given("ρ_1000", 100 * rho, Measure.Number, "in percent");
        return s.Let("Δσ_pr", stress * factor * tested * Term.Exp(growth * share) * time / 100_000, Measure.SteelStress);
    }
}
