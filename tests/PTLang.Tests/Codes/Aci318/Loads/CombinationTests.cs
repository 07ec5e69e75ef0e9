using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Loads;

public class CombinationTests
{
    // Each row gives the greatest and the least factored load on the simple span.
    [Theory]
    [InlineData("ACI318-19", "live = 0.1 klf", 1.4, 1.2)]
    [InlineData("ACI318-19", "live = 0.2 klf", 1.2 + 1.6 * 0.2, 1.2)]
    [InlineData("ACI318-19", "live = 1 klf, reduction = 25%", 1.2 + 1.6 * 0.75, 1.2)]
    [InlineData("ACI318-19", "live = 1 klf, roof-live = 0.2 klf, snow = 0.3 klf", 1.2 + 1.6 + 0.5 * 0.3, 1.2)]
    [InlineData("ACI318-19", "live = 1 klf, roof-live = 0.3 klf, snow = 0.2 klf", 1.2 + 1.6 + 0.5 * 0.3, 1.2)]
    [InlineData("ACI318-19", "live = 0.2 klf, snow = 1 klf", 1.2 + 1.6 + 0.2, 1.2)]
    [InlineData("ACI318-19", "roof-live = 1 klf, wind = 0.4 klf", 1.2 + 1.6 + 0.5 * 0.4, 0.9 - 0.4)]
    [InlineData("ACI318-19", "live = 0.3 klf, snow = 0.2 klf, wind = -1 klf", 1.2 + 1 + 0.3 + 0.5 * 0.2, 0.9 - 1)]
    [InlineData("ACI318-14", "live = 0.3 klf, snow = 0.2 klf, seismic = 0.5 klf, overstrength = 2", 1.2 + 1 + 0.3 + 0.2 * 0.2, 0.9 - 1)]
    [InlineData("ACI318M-19", "live = 1 klf", 1.2 + 1.6, 1.2)]
    [InlineData("ACI318-89", "live = 1 klf", 1.4 + 1.7, 1.4)]
    [InlineData("ACI318-89", "live = 0.3 klf, wind = 1 klf", 0.75 * (1.4 + 1.7 * 0.3 + 1.7), 0.9 - 1.3)]
    [InlineData("ACI318-89", "live = 0.3 klf, seismic = 1 klf", 0.75 * (1.4 + 1.7 * 0.3 + 1.87), 0.9 - 1.43)]
    [InlineData("ACI318-63", "live = 1 klf", 1.5 + 1.8, 1.5)]
    [InlineData("ACI318-63", "live = 0.3 klf, wind = 1 klf", 1.25 * (1 + 0.3 + 1), 0.9 - 1.1)]
    public void One_klf_of_dead_load_with_others(string code, string loads, double greatest, double least)
    {
        var design = Beam($"{Draped}; load on all {{ dead = 1 klf, {loads} }}", code);

        Near.Equal(greatest * 1_350_000, design.DesignMomentAt(design.StationAt(15), 1));
        Near.Equal(least * 1_350_000, design.DesignMomentAt(design.StationAt(15), -1));
    }

    // A straight tendon with e = 4 in has M2 = 1.5Pe = 75 kip-ft at B, where each klf on both spans gives −112.5.
    [Theory]
    [InlineData("", -2.8 * 112.5 + 75)]
    [InlineData("factors { dead = 1.3, live = 2, secondary = 0.5 }", -3.3 * 112.5 + 37.5)]
    public void The_secondary_moment_joins_at_one_unless_the_file_says_otherwise(string factors, double moment)
    {
        var design = Beam(
            $$"""
            {{SecondSpan}}; tendon t { force = 150 kip }; profile all { shape = straight, left = 8 in, right = 8 in }
            load on all { dead = 1 klf, live = 1 klf }; {{factors}}
            """
        );

        Near.Equal(moment * 12_000, design.DesignMomentAt(design.StationAt(0, member: 1), -1));
    }

    // At the middle of the first of two spans, a klf gives 84.375 kip-ft on that span alone and 56.25 on both.
    [Theory]
    [InlineData("load on all { live = 1 klf }", 84.375)]
    [InlineData("load on all { live = 1 klf, pattern = together }", 56.25)]
    [InlineData("load on all { live = 1 klf }; live-pattern = full", 56.25)]
    [InlineData("load on all { live = 1 klf }; live-pattern = three-quarter", 0.75 * 84.375)]
    public void Live_load_is_patterned_as_asked(string loads, double moment)
    {
        var design = Slab($"{SecondSpan}; {Concentric}; {loads}", span: "30 ft");

        Near.Equal(1.6 * moment * 12_000, design.DesignMomentAt(design.StationAt(15), 1));
        Near.Equal(-1.6 * 112.5 * 12_000, design.DesignMomentAt(design.StationAt(0, member: 1), -1));
    }

    [Fact]
    public void The_three_quarter_patterns_leave_the_service_stresses_alone()
    {
        double Tension(string pattern) =>
            Slab($"{SecondSpan}; {Concentric}; load on all {{ live = 1 klf }}; live-pattern = {pattern}", span: "30 ft")
                .WorstOf(CheckKind.ServiceTension, Face.Bottom)
                .Rating!.Value.Demand;

        Assert.Equal(Tension("skip"), Tension("three-quarter"));
    }

    // A wheel gives 7.5 kip-ft for each kip at midspan.
    [Theory]
    [InlineData(10, "", 112.5 + 75)]
    [InlineData(10, ", instead-of = floor", 112.5)]
    [InlineData(20, ", instead-of = floor", 150)]
    public void A_wheel_acts_with_the_floor_load_or_instead_of_it(double wheel, string instead, double moment)
    {
        var design = Beam(
            $"{Draped}; load floor on all {{ live = 1 klf }}; load jack on all {{ live = {wheel} kip, at = anywhere{instead} }}"
        );

        Near.Equal(1.6 * moment * 12_000, design.DesignMomentAt(design.StationAt(15), 1));
    }
}
