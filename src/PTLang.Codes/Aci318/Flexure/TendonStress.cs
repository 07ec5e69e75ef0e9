using PTLang.Design.Sections;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Flexure;

/// <summary>A code's formula for the stress in some tendons at nominal strength.</summary>
internal delegate Term TendonStressRule(Sheet sheet, FlexuralSection section, TendonLayer tendons);

internal static class TendonStress
{
    // 22.2.2.4.3
    public static Term Beta1(Sheet s, double strength) =>
        s.Let(
            "β_1",
            Term.Within(0.85 - 0.05 * (s.Given(Sym.fc, strength) - s.Pick(4000, 28)) / s.Pick(1000, 7), 0.65, 0.85),
            Measure.Number
        );

    // 20.3.2.4.1
    public static Term Unbonded(Sheet s, FlexuralSection section, TendonLayer tendons)
    {
        var slender = s.Given("ℓ_n/h", section.Slenderness, Measure.Number).Value > 35 + 1e-9;
        var fse = s.Given(Sym.fse, tendons.Fse);
        return Term.Min(
            fse + s.Pick(10_000, 70) + s.Given(Sym.fc, section.Fc) / ((slender ? 300 : 100) * Ratio(s, section, tendons)),
            fse + (slender ? s.Pick(30_000, 210) : s.Pick(60_000, 420)),
            s.Given("f_py", tendons.Strand.Fpy, Measure.SteelStress)
        );
    }

    // 20.3.2.3.1, with no credit for compression bars.
    public static Term Bonded(Sheet s, FlexuralSection section, TendonLayer tendons)
    {
        var index = Index(s, section, tendons);
        if (section.Tension.Area > 0)
        {
            index +=
                s.Given(Sym.As, section.Tension.Area)
                * s.Given(Sym.fy, section.Fy)
                / (
                    s.Given(Sym.b, section.Width)
                    * s.Given(Sym.dp, tendons.Depth)
                    * s.Given(Sym.fc, section.Fc)
                );
        }

        return Reduced(s, section, tendons, index);
    }

    // Theory manual, equation 11-13.
    public static Term BondedWithoutBars(Sheet s, FlexuralSection section, TendonLayer tendons) =>
        Reduced(s, section, tendons, Index(s, section, tendons));

    // 318-63, 2608
    public static Term Unbonded1963(Sheet s, FlexuralSection _, TendonLayer tendons) =>
        Term.Min(s.Given(Sym.fse, tendons.Fse) + 15_000, s.Given("f_py", tendons.Strand.Fpy, Measure.SteelStress));

    public static Term Bonded1963(Sheet s, FlexuralSection section, TendonLayer tendons) =>
        s.Given(Sym.fpu, tendons.Strand.Fpu) * (1 - 0.5 * Index(s, section, tendons));

    private static Term Ratio(Sheet s, FlexuralSection section, TendonLayer tendons) =>
        s.Let(
            "ρ_p",
            s.Given(Sym.Aps, tendons.Area)
                / (s.Given(Sym.b, section.Width) * s.Given(Sym.dp, tendons.Depth)),
            Measure.Strain
        );

    private static Term Index(Sheet s, FlexuralSection section, TendonLayer tendons) =>
        Ratio(s, section, tendons) * s.Given(Sym.fpu, tendons.Strand.Fpu) / s.Given(Sym.fc, section.Fc);

    private static Term Reduced(Sheet s, FlexuralSection section, TendonLayer tendons, Term index) =>
        s.Given(Sym.fpu, tendons.Strand.Fpu)
        * (1 - s.Given("γ_p", tendons.Strand.LowRelaxation ? 0.28 : 0.40, Measure.Number) / Beta1(s, section.Fc) * index);
}
