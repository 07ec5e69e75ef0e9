using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Workings;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Tests.Codes.Aci318.OneWayShear;

public class ConcreteShearTests
{
    private static readonly Sheet Us = Sheet.Quiet(metric: false);

    /// <summary>√f′c = 70 psi and bw·d = 300 in². Mcre = 1800(420 + 1200 − 500) = 2,016,000 lb-in.</summary>
    internal static ShearSample Beam { get; } =
        new(Fc: 4900, Lambda: 1, Width: 12, Height: 30, Dp: 25, Mainly: true, Vu: 50_000, Mu: 5e6)
        {
            Vd = 20_000,
            Mmax = 3e6,
            Modulus = 1800,
            Fpe = 1200,
            Fd = 500,
            Fpc = 400,
            TendonStrength = 413_100,
        };

    /// <summary>√f′c = 6 MPa and bw·d = 187,500 mm².</summary>
    internal static ShearSample MetricBeam { get; } =
        new(36 * Megapascal, 1, 300 * Millimetre, 750 * Millimetre, 625 * Millimetre, true, 200 * Kilonewton, 500 * Kilonewton * Metre)
        {
            Vd = 80 * Kilonewton,
            Mmax = 300 * Kilonewton * Metre,
            Modulus = 30e6 * Math.Pow(Millimetre, 3),
            Fpe = 8 * Megapascal,
            Fd = 3 * Megapascal,
            Fpc = 3 * Megapascal,
        };

    internal static Edition EditionOf(string name) => Editions.All.Single(edition => edition.Name == name);

    [Theory]
    [InlineData(5e6, (42 + 700 * 0.25) * 300)]
    [InlineData(-5e6, (42 + 700 * 0.25) * 300)]
    [InlineData(20e6, 140 * 300)] // 42 + 700 × 0.0625 = 85.75 is below 2√f′c
    [InlineData(2e6, 350 * 300)] // 42 + 700 × 0.625 = 479.5 is above 5√f′c
    [InlineData(0, 350 * 300)]
    public void The_short_method_lies_between_two_and_five_roots(double moment, double expected) =>
        Near.Equal(expected, ShearSample.Vcn(Us, Beam with { Mu = moment }).Value);

    [Fact]
    public void The_short_method_has_the_true_depth_in_its_ratio_and_the_floor_in_its_area() =>
        Near.Equal((42 + 700 * (50_000 * 15 / 5e6)) * 12 * 24, ShearSample.Vcn(Us, Beam with { Dp = 15 }).Value);

    [Fact]
    public void Lambda_acts_on_the_roots_alone()
    {
        var light = Beam with { Lambda = 0.75 };

        Near.Equal((31.5 + 175) * 300, ShearSample.Vcn(Us, light).Value);
        Near.Equal((183.75 + 120) * 300, ShearSample.Vcw(Us, Editions.Aci19, light).Value);
        Near.Equal(31.5 * 300 + 20_000 + 30_000.0 * 1800 * (315 + 700) / 3e6, ShearSample.Vci(Us, Editions.Aci19, light).Value);
    }

    [Theory]
    [InlineData(8100, 90)]
    [InlineData(12_100, 100)]
    public void The_root_stops_at_100_psi(double fc, double root) =>
        Near.Equal((3.5 * root + 120) * 300, ShearSample.Vcw(Us, Editions.Aci19, Beam with { Fc = fc }).Value);

    [Theory]
    [InlineData("ACI318-19", 25, 42 * 300 + 20_000 + 30_000 * 2.016 / 3)]
    [InlineData("ACI318-89", 20, 42 * 288 + 20_000 + 30_000 * 2.016 / 3)]
    [InlineData("ACI318-63", 25, 42 * 300 + 20_000 + 2_016_000 / (100 - 12.5))] // M/V = 100 in
    [InlineData("ACI318-63", 20, 42 * 240 + 20_000 + 2_016_000 / (100 - 10.0))]
    public void Inclined_cracking_follows_the_cracking_moment(string edition, double dp, double expected) =>
        Near.Equal(expected, ShearSample.Vci(Us, EditionOf(edition), Beam with { Dp = dp }).Value);

    // The formula gives 12,600 + 5000 + 3360 = 20,960 lb.
    [Theory]
    [InlineData("ACI318-19", true, 2)]
    [InlineData("ACI318-19", false, 1.7)]
    [InlineData("ACI318-14", true, 1.7)]
    [InlineData("ACI318-89", true, 1.7)]
    [InlineData("ACI318-63", true, 1.7)]
    public void Inclined_cracking_has_a_floor(string edition, bool mainly, double roots) =>
        Near.Equal(
            roots * 70 * 300,
            ShearSample.Vci(Us, EditionOf(edition), Beam with { Vd = 5000, Vu = 10_000, Mainly = mainly }).Value
        );

    // Mcre = 1800(420 + 1200 − 1920) = −540,000 lb-in.
    [Fact]
    public void A_section_that_dead_load_has_cracked_does_not_count_all_of_the_dead_shear() =>
        Near.Equal(
            12_600 + 40_000 - 30_000 * 0.18,
            ShearSample.Vci(Us, Editions.Aci19, Beam with { Fd = 1920, Vd = 40_000, Vu = 70_000 }).Value
        );

    [Theory]
    [InlineData("ACI318-19")]
    [InlineData("ACI318-63")]
    public void Without_a_moment_the_web_governs(string edition) =>
        Near.Equal((245 + 120) * 300, ShearSample.Vc(Us, EditionOf(edition), Beam with { Mu = 0, Mmax = 0 }).Value);

    [Theory]
    [InlineData("ACI318-19", 10_000, 119_500)]
    [InlineData("ACI318-63", 10_000, 119_500)]
    [InlineData("ACI318-89", 10_000, 109_500)]
    [InlineData("ACI318-19", -10_000, 99_500)]
    [InlineData("ACI318-89", -10_000, 99_500)]
    [InlineData("ACI318-19", -200_000, 0)]
    public void The_slope_of_the_tendons_always_counts_where_it_harms(string edition, double vp, double expected) =>
        Near.Equal(expected, ShearSample.Vcw(Us, EditionOf(edition), Beam with { Vp = vp }).Value);

    [Theory]
    [InlineData("ACI318-19", true, 65_100)]
    [InlineData("ACI318-89", true, 65_100)]
    [InlineData("ACI318-19", false, 52_760)]
    [InlineData("ACI318-63", true, 55_640)]
    public void The_short_method_stands_in_only_where_it_is_allowed(string edition, bool mainly, double expected) =>
        Near.Equal(expected, ShearSample.Vc(Us, EditionOf(edition), Beam with { Mainly = mainly }).Value);

    // In newtons. Mcre = 30e6 × (3 + 8 − 3) = 240 kN·m.
    [Fact]
    public void The_metric_edition_has_its_own_coefficients()
    {
        var si = Sheet.Quiet(metric: true);

        Near.Equal((0.3 + 4.8 * 0.25) * 187_500, ShearSample.Vcn(si, MetricBeam).Value);
        Near.Equal(0.42 * 6 * 187_500, ShearSample.Vcn(si, MetricBeam with { Mu = 0 }).Value);
        Near.Equal(0.17 * 6 * 187_500, ShearSample.Vcn(si, MetricBeam with { Vu = 1 }).Value);
        Near.Equal(0.3 * 187_500 + 80_000 + 120_000 * 240 / 300.0, ShearSample.Vci(si, Editions.Aci19M, MetricBeam).Value);
        Near.Equal(
            0.14 * 6 * 187_500,
            ShearSample.Vci(si, Editions.Aci19M, MetricBeam with { Vu = 1, Vd = 0, Mainly = false }).Value
        );
        Near.Equal((0.29 * 6 + 0.9) * 187_500, ShearSample.Vcw(si, Editions.Aci19M, MetricBeam).Value);
        Near.Equal(8.3, ConcreteShear.RootFc(si, 81).Value);
    }
}
