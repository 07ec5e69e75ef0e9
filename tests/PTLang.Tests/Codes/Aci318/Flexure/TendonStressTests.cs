using PTLang.Codes.Aci318.Flexure;
using PTLang.Codes.Aci318.Materials;
using PTLang.Design.Sections;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.Sample;

namespace PTLang.Tests.Codes.Aci318.Flexure;

public class TendonStressTests
{
    [Theory]
    [InlineData(false, 3000, 0.85)]
    [InlineData(false, 4000, 0.85)]
    [InlineData(false, 5500, 0.775)]
    [InlineData(false, 8000, 0.65)]
    [InlineData(false, 10_000, 0.65)]
    [InlineData(true, 28, 0.85)]
    [InlineData(true, 35, 0.80)]
    [InlineData(true, 60, 0.65)]
    public void Beta_1_falls_with_the_strength(bool metric, double fc, double expected) =>
        Near.Equal(expected, TendonStress.Beta1(Sheet.Quiet(metric), fc).Value);

    // b·dp = 240 in² and f′c = 5 ksi, so f′c/100ρp is 10 ksi for 1.2 in² and 100 ksi for 0.12 in².
    [Theory]
    [InlineData("ACI318-19", 1.2, 173, 35, 173 + 10 + 10)]
    [InlineData("ACI318-19", 1.2, 173, 35.1, 173 + 10 + 10 / 3.0)]
    [InlineData("ACI318-19", 0.12, 173, 35, 173 + 60)]
    [InlineData("ACI318-19", 0.12, 173, 35.1, 173 + 30)]
    [InlineData("ACI318-19", 0.12, 190, 35, 0.9 * 270)]
    [InlineData("ACI318-19", 1.2, 135, 35, 135 + 10 + 10)]
    [InlineData("ACI318-19", 1.2, 134, 35, 134)]
    [InlineData("ACI318-14", 1.2, 173, 20, 193)]
    [InlineData("ACI318-89", 1.2, 173, 20, 193)]
    [InlineData("ACI318-63", 1.2, 173, 20, 173 + 15)]
    [InlineData("ACI318-63", 1.2, 230, 20, 0.9 * 270)]
    public void An_unbonded_tendon_gains_what_the_edition_allows(string code, double area, double fse, double slenderness, double fps) =>
        Near.Equal(fps * 1000, Strength(code).Of(Rectangle(5).WithTendon(Unbonded, area, 20, fse) with { Slenderness = slenderness }).Fps);

    // f′c = 35 MPa and fse = 1200 MPa, so f′c/100ρp is 70 MPa for 1.2 in².
    [Theory]
    [InlineData(1.2, 35, 1200 + 70 + 70)]
    [InlineData(1.2, 36, 1200 + 70 + 70 / 3.0)]
    [InlineData(0.12, 35, 1200 + 420)]
    [InlineData(0.12, 36, 1200 + 210)]
    public void The_metric_edition_has_its_own_constants(double area, double slenderness, double fps)
    {
        var section = Rectangle(35 * Units.Megapascal / 1000).WithTendon(Unbonded, area, 20, 1.2 * Units.Megapascal) with
        {
            Slenderness = slenderness,
        };

        Near.Equal(fps * Units.Megapascal, Strength("ACI318M-19").Of(section).Fps);
    }

    // ρp·fpu/f′c = 0.918/240 × 54 = 0.20655 and β1 = 0.80. Bars of 1.2 in² add 72/(240 × 5) = 0.06.
    [Theory]
    [InlineData("ACI318-19", true, 0, 270 * (1 - 0.28 / 0.8 * 0.20655))]
    [InlineData("ACI318-19", false, 0, 270 * (1 - 0.40 / 0.8 * 0.20655))]
    [InlineData("ACI318-19", true, 1.2, 270 * (1 - 0.28 / 0.8 * 0.26655))]
    [InlineData("ACI318-89", true, 1.2, 270 * (1 - 0.28 / 0.8 * 0.20655))]
    [InlineData("ACI318-63", true, 1.2, 270 * (1 - 0.5 * 0.20655))]
    public void A_bonded_tendon_follows_the_formula(string code, bool lowRelaxation, double bars, double fps) =>
        Near.Equal(
            fps * 1000,
            Strength(code).Of(Rectangle(5).WithTendon(Bonded with { LowRelaxation = lowRelaxation }, 0.918, 20, 173).WithBars(bars, 0)).Fps
        );

    [Fact]
    public void Strain_compatibility_takes_over_where_the_formula_does_not_hold()
    {
        static bool ByStrain(FlexuralSection section) =>
            Sheet.Record(false, s => Strength().Of(s, section)).Steps.Any(step => step.Result.Name == "f_pb");

        Assert.False(ByStrain(Rectangle(5).WithTendon(Bonded, 1, 20, 135)));
        Assert.True(ByStrain(Rectangle(5).WithTendon(Bonded, 1, 20, 134)));
        Assert.True(ByStrain(Rectangle(5).WithTendon(Bonded, 1, 20, 173).WithTendon(Bonded, 0.2, 4, 173)));
        Assert.True(ByStrain(Rectangle(5).WithTendon(Bonded, 1, 20, 173).WithTendon(Unbonded, 0.2, 20, 173)));

        // At fpu the block is 270/(4.25 × 24) = 2.65 in deep in a flange, and 5.29 in for each in² in the rectangle, against 0.6dp = 12 in.
        Assert.False(ByStrain(Layers(5, (24, 2.7), (12, 21.3)).WithTendon(Bonded, 1, 20, 173)));
        Assert.True(ByStrain(Layers(5, (24, 2.6), (12, 21.4)).WithTendon(Bonded, 1, 20, 173)));
        Assert.False(ByStrain(Rectangle(5).WithTendon(Bonded, 2.25, 20, 173)));
        Assert.True(ByStrain(Rectangle(5).WithTendon(Bonded, 2.3, 20, 173)));
    }

    // With c = 6 in the strain is 171/28,500 + 0.003 × 14/6 = 0.013, and the power formula gives 0.013 × (887 + 27,613/1.473) = 255.2 ksi.
    // The block carries 4.25 × 12 × 4.8 = 244.8 kip, which 0.9592 in² balances.
    [Fact]
    public void Strain_compatibility_finds_the_axis_that_balances_the_strand()
    {
        var resistance = Strength(byStrain: true).Of(Rectangle(5).WithTendon(Bonded, 0.9592, 20, 171));

        Near.Equal(6, resistance.NeutralAxis, 0.004);
        Near.Equal(255_200, resistance.Fps, 0.004);
        Near.Equal(244_800 * (20 - 2.4), resistance.Nominal, 0.004);
    }

    [Theory]
    [InlineData(true, -0.001, 0)]
    [InlineData(true, 0.004, 114)]
    [InlineData(true, 0.01, 243)]
    [InlineData(false, 0.01, 229.5)]
    [InlineData(true, 0.05, 270)]
    public void The_strand_curve_is_elastic_then_passes_through_yield_and_stops_at_fpu(bool lowRelaxation, double strain, double ksi) =>
        Near.Equal(ksi * 1000, StrandCurve.StressAt(Bonded with { LowRelaxation = lowRelaxation }, strain), 0.001);
}
