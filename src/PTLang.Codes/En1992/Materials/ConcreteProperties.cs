using PTLang.Codes.En1992.Basis;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Materials;

/// <summary>The strengths and the modulus of concrete (3.1.2, 3.1.3, 3.1.6 and table 3.1). Sheets are in newtons and millimetres.</summary>
internal static class ConcreteProperties
{
    public static Term Fck(Sheet s, double fck) => s.Given("f_ck", fck, Measure.Stress);

    public static Term Fcm(Sheet s, double fck) => s.Let("f_cm", Fck(s, fck) + 8, Measure.Stress);

    public static bool IsHighStrength(double fck) => fck > 50.001 * Units.Megapascal;

    public static Term Ecm(Sheet s, double fck) => s.Let("E_cm", 22_000 * Term.Power(Fcm(s, fck) / 10, 0.3), Measure.SteelStress);

    public static Term Fctm(Sheet s, double fck) =>
        s.Let("f_ctm", IsHighStrength(fck) ? 2.12 * Term.Ln(1 + Fcm(s, fck) / 10) : 0.3 * Term.Power(Fck(s, fck), 2.0 / 3), Measure.Stress);

    /// <summary>3.4, at the age at which the cylinder strength is <paramref name="now"/>.</summary>
    public static Term Fctm(Sheet s, double fck, double now) =>
        now >= fck ? Fctm(s, fck) : s.Let("f_ctm(t)", Gain(s, fck, now) * Fctm(s, fck), Measure.Stress);

    /// <summary>3.5.</summary>
    public static Term ModulusAt(Sheet s, Concrete concrete, double now) =>
        s.Let(
            "E_cm(t)",
            Term.Power(Gain(s, concrete.Fc, now), 0.3) * s.Given("E_cm", concrete.Modulus, Measure.SteelStress),
            Measure.SteelStress
        );

    /// <summary>fck(t), by 3.1 and 3.2.</summary>
    public static Term StrengthAt(Sheet s, double fck, Cement cement, double days)
    {
        var rate = s.Given(
            "s",
            cement switch
            {
                Cement.R => 0.20,
                Cement.N => 0.25,
                _ => 0.38,
            },
            Measure.Number,
            $"cement of class {cement}"
        );
        var gain = s.Let(
            "β_cc",
            Term.Exp(rate * (1 - Term.Sqrt(28 / s.Given("t", Math.Min(days, 28), Measure.Number, "days")))),
            Measure.Number
        );
        return s.Let("f_ck(t)", gain * Fcm(s, fck) - 8, Measure.Stress);
    }

    public static Term Fcd(Sheet s, Annex annex, double fck, AnnexParameter alpha) =>
        s.Let("f_cd", annex.On(s, alpha) * Fck(s, fck) / annex.On(s, Ndp.GammaC), Measure.Stress);

    /// <summary>From fctk,0.05 = 0.7fctm.</summary>
    public static Term Fctd(Sheet s, Annex annex, double fck) =>
        s.Let("f_ctd", annex.On(s, Ndp.AlphaCt) * 0.7 * Fctm(s, fck) / annex.On(s, Ndp.GammaC), Measure.Stress);

    /// <summary>εcu2 and εcu3, which are equal.</summary>
    public static Term UltimateStrain(Sheet s, double fck) =>
        s.Let("ε_cu", IsHighStrength(fck) ? 0.0026 + 0.035 * Term.Power((90 - Fck(s, fck)) / 100, 4) : 0.0035, Measure.Strain);

    private static Term Gain(Sheet s, double fck, double now) =>
        s.Let("β_cc", (s.Given("f_ck(t)", now, Measure.Stress) + 8) / Fcm(s, fck), Measure.Number);
}
