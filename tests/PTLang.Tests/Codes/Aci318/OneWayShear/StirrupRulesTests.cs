using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;
using static PTLang.Tests.Codes.Aci318.OneWayShear.ConcreteShearTests;

namespace PTLang.Tests.Codes.Aci318.OneWayShear;

public class StirrupRulesTests
{
    private static readonly Sheet Us = Sheet.Quiet(metric: false);

    [Theory]
    [InlineData(40_000, 0.04, 0.04 * 40_000 * 25)]
    [InlineData(80_000, 0.04, 0.04 * 60_000 * 25)]
    [InlineData(60_000, 0.20, 8 * 70 * 300)]
    public void Stirrups_carry_no_more_than_60_ksi_and_eight_roots(double fy, double areaPerLength, double expected) =>
        Near.Equal(expected, StirrupRules.Vs(Us, Beam with { Fy = fy }, areaPerLength).Value);

    // By the tendons: 413,100/(80 × 60,000 × 25) × √(25/12) = 0.0049688, and three times that for three times the strands.
    [Theory]
    [InlineData("ACI318-19", 4900, false, 1, 52.5 * 12 / 60_000)]
    [InlineData("ACI318-19", 3600, false, 1, 50.0 * 12 / 60_000)]
    [InlineData("ACI318-89", 4900, false, 1, 50.0 * 12 / 60_000)]
    [InlineData("ACI318-19", 4900, true, 1, 0.0049688)]
    [InlineData("ACI318-19", 4900, true, 3, 52.5 * 12 / 60_000)]
    [InlineData("ACI318-63", 4900, false, 3, 3 * 0.0049688)]
    public void The_least_stirrups_follow_the_web_or_the_tendons(string edition, double fc, bool mainly, int times, double expected) =>
        Near.Equal(
            expected,
            Rules(edition).Minimum(Us, Beam with { Fc = fc, Mainly = mainly, TendonStrength = times * 413_100 }).Value,
            1e-5
        );

    // 4√f′c·bw·d is 84,000 lb in the 30 in beam.
    [Theory]
    [InlineData("ACI318-19", 30, 83_900, 22.5, 24)]
    [InlineData("ACI318-19", 30, 84_100, 11.25, 12)]
    [InlineData("ACI318-19", 40, 0, 24, 24)]
    [InlineData("ACI318-19", 14, 0, 10.5, 21)]
    [InlineData("ACI318-63", 30, 84_100, 22.5, 24)]
    public void Heavy_shear_halves_the_spacing(string edition, double height, double needed, double along, double across)
    {
        var beam = Beam with { Height = height };

        Near.Equal(along, Rules(edition).Spacing(Us, beam, needed, across: false).Value);
        Near.Equal(across, Rules(edition).Spacing(Us, beam, needed, across: true).Value);
    }

    [Theory]
    [InlineData("ACI318-19", SectionShape.Slab, 20, 12, 1)]
    [InlineData("ACI318-19", SectionShape.Rectangle, 10, 12, 1)]
    [InlineData("ACI318-19", SectionShape.Rectangle, 10.5, 12, 0.5)]
    [InlineData("ACI318-19", SectionShape.Rectangle, 20, 48, 0.5)]
    [InlineData("ACI318-89", SectionShape.Rectangle, 20, 48, 1)]
    [InlineData("ACI318-19", SectionShape.Tee, 15, 12, 1)] // 2.5 times the 6 in slab
    [InlineData("ACI318-19", SectionShape.Tee, 15.5, 12, 0.5)]
    [InlineData("ACI318-19", SectionShape.Tee, 20, 40, 1)] // half the web
    [InlineData("ACI318-19", SectionShape.Tee, 20.5, 40, 0.5)]
    [InlineData("ACI318-19", SectionShape.Tee, 24, 72, 1)]
    [InlineData("ACI318-19", SectionShape.Tee, 25, 72, 0.5)]
    [InlineData("ACI318-89", SectionShape.Tee, 25, 72, 1)]
    [InlineData("ACI318-63", SectionShape.Rectangle, 10, 12, 0)]
    [InlineData("ACI318-63", SectionShape.Slab, 10, 12, 1)]
    public void Slabs_and_shallow_beams_want_stirrups_only_for_strength(
        string edition,
        SectionShape shape,
        double depth,
        double web,
        double share
    )
    {
        var section = new Section("", shape, depth, 0, new(120, 6, 48), new(120, 6, 48)) { Web = web, WebBottom = web };

        Assert.Equal(share, Rules(edition).Threshold(Us, section, StructuralSystem.Beam));
    }

    // In newtons and millimetres. 0.33√f′c·bw·d is 371.25 kN.
    [Fact]
    public void The_metric_edition_has_its_own_coefficients()
    {
        var (si, rules) = (Sheet.Quiet(metric: true), Editions.Aci19M.Stirrups);
        var beam = MetricBeam with { Mainly = false, Fy = 500 * Megapascal };

        Near.Equal(1 * 420 * 625, StirrupRules.Vs(si, beam, 1 * Millimetre).Value);
        Near.Equal(0.66 * 6 * 187_500, StirrupRules.Vs(si, beam, 10 * Millimetre).Value);
        Near.Equal(0.062 * 6 * 300 / 420, rules.Minimum(si, beam).Value);
        Near.Equal(0.35 * 300 / 420, rules.Minimum(si, beam with { Fc = 25 * Megapascal }).Value);
        Near.Equal(600, rules.Spacing(si, beam, 371 * Kilonewton, across: true).Value);
        Near.Equal(562.5 / 2, rules.Spacing(si, beam, 372 * Kilonewton, across: false).Value);
    }

    private static StirrupRules Rules(string edition) => EditionOf(edition).Stirrups;
}
