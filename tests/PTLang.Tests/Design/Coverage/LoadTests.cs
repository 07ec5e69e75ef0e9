using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>Load that the file, or a code's own combinations, would leave out.</summary>
public class LoadTests
{
    private const string Spans = "span A..D { length = 24 ft }; tendon t { strands = 6 }";
    private const string Tee = "shape = tee, web = 14 in, slab = 5 in, depth = 30 in, tributary = 18 ft";

    [Fact]
    public void Full_load_does_not_stand_for_the_patterns_of_a_one_way_slab()
    {
        Assert.Equal("incomplete, 1 not checked", Cases.Design("pattern-not-allowed", "full").Verdict);
        Assert.False(Cases.Design("pattern-not-allowed", "skip").Flags(CheckKind.LoadPattern));
    }

    // The slab weighs 100 psf, so 6.4.3.2 allows 75 psf.
    [Theory]
    [InlineData("two-way", "ACI318-19", "live-pattern = full; load on all { live = 75 psf }", false)]
    [InlineData("two-way", "ACI318-19", "live-pattern = full; load on all { live = 76 psf }", true)]
    [InlineData("two-way", "EC2-2004", "live-pattern = full; load on all { live = 40 psf }", true)]
    [InlineData("one-way", "ACI318-19", "load on all { live = 40 psf, pattern = together }", true)]
    [InlineData("one-way", "ACI318-19", "load on A-B, B-C { live = 1 kip, at = 50%, pattern = together }", false)]
    [InlineData("one-way", "ACI318-19", "live-pattern = full; load on A-B { live = 40 psf }", false)]
    public void Patterns_may_be_left_out_only_where_the_code_allows(string system, string code, string body, bool flagged) =>
        Assert.Equal(flagged, Members.Of(system, Members.Slab, $"{Spans}; {body}", code).Flags(CheckKind.LoadPattern));

    // ASCE 7, 4.7.2: 0.75 − 15/√(2 × 24 × 18) = 0.2397 for the beam, and for the slab 0.75 − 15/√(1.5 × 24²), which is the same.
    // EN 1991-1-1, 6.3.1.2: 432 ft² is 40.13 m², so 1 − (0.5 + 10/40.13) = 0.2508.
    [Theory]
    [InlineData("beam", Tee, "ACI318-19", "live = 50 psf", 0.2397)]
    [InlineData("beam", Tee, "ACI318M-19", "live = 50 psf", 0.2399)]
    [InlineData("one-way", Members.Slab, "ACI318-19", "live = 50 psf", 0.2397)]
    [InlineData("beam", Tee, "ACI318-19", "live = 125 psf", 0)]
    [InlineData("beam", Tee, "ACI318-19", "live = 1 klf", 0.5)]
    [InlineData("beam", Tee, "EC2-2004", "live = 50 psf", 0.2508)]
    public void A_reduction_is_held_to_the_loading_standard(string system, string section, string code, string load, double most)
    {
        var check = Members
            .Of(system, section, $"{Spans}; load on all {{ {load}, reduction = 60% }}", code)
            .Rated(CheckKind.LiveReduction, "A-B");

        Near.Equal(most, check.Rating!.Value.Capacity, 1e-3);
        Assert.True(check.Fails);
    }

    [Theory]
    [InlineData("ACI318-19", "factors { dead = 1, live = 1 }", "", true)]
    [InlineData("ACI318-19", "factors { secondary = 0 }", "", true)]
    [InlineData("ACI318-19", "factors { dead = 1.4, live = 1.7 }", "", false)]
    [InlineData("ACI318-89", "factors { dead = 1.2, live = 1.6 }", "", true)]
    [InlineData("EC2-2004", "annex = own", "annex own { gamma-q = 1 }", true)]
    [InlineData("EC2-2004", "annex = own", "annex own { gamma-c = 1.2 }", true)]
    [InlineData("EC2-2004", "annex = UK", "", false)]
    public void Factors_under_the_codes_leave_strength_open(string code, string body, string declarations, bool flagged) =>
        Assert.Equal(flagged, Members.Of("one-way", Members.Slab, $"{Spans}; {body}", code, declarations).Flags(CheckKind.LoadFactors));

    [Theory]
    [InlineData(15, true)]
    [InlineData(115, false)]
    public void Self_weight_may_be_turned_off_only_where_the_dead_load_holds_it(double dead, bool flagged) =>
        Assert.Equal(
            flagged,
            Members
                .Of("one-way", Members.Slab, $"{Spans}; self-weight = false; load on all {{ dead = {dead} psf }}")
                .Flags(CheckKind.SelfWeight)
        );

    // G = 30.575 kN/m holds A down with 4G and lifts it with 1.891G, and Q lifts it with 37.81 kN: 0.9 × 122.3 − 1.1 × 57.81 − 1.5 × 37.81.
    [Fact]
    public void Static_equilibrium_splits_the_permanent_load() =>
        Assert.Equal(
            ["for static equilibrium (EQU) the support pulls the member down with 10.24 kN, which needs a tie"],
            Cases.Design("equilibrium", "f").Skipped(CheckKind.Uplift, "A")
        );

    // 2.35 klf dead and 2.6 klf live: 6.98 × 30²/8 = 785 kip-ft, less the secondary moment.
    [Fact]
    public void A_bearing_that_is_not_monolithic_has_the_moment_at_its_centre()
    {
        var resting = Cases.Design("bearing-width", "aci", "width = 24 in }\n  load", "width = 24 in, monolithic = false }\n  load");
        var secondary = resting.StationAt(1, 0).Secondary.Moment;

        Near.Equal(-6.98 * 900 / 8 * 12_000 + secondary, resting.DesignMomentAt(resting.StationAt(1, 0), -1));
        Assert.Equal(Cases.Design("bearing-width", "centre").Steel.Bars, resting.Steel.Bars);
        Assert.Equal("passes", resting.Verdict);
    }

    // F·t/8 with F = 1.25wℓ. The load on the bearing's own quarter makes it a little less.
    [Fact]
    public void Eurocode_2_takes_an_eighth_of_the_reaction_times_the_width_off()
    {
        var design = Cases.Design(
            "bearing-width",
            "aci",
            "width = 24 in }\n  load",
            "width = 24 in, monolithic = false }\n  load",
            "ACI318-19",
            "EC2-2004",
            "interior",
            "XC1"
        );
        double Hogging(double x) => -design.DesignMomentAt(design.StationAt(1, x), -1);
        var reaction = FrameResults.Of(design).Supports[1].Reaction.FactoredMax;

        Assert.InRange((Hogging(0) - Hogging(design.Analysis.Members[1].LeftFace)) / (reaction * 24 / 8), 0.98, 1);
    }

    [Fact]
    public void A_design_that_rests_on_an_unstated_bearing_is_incomplete()
    {
        Assert.Equal("incomplete, 1 not checked", Cases.Design("bearing-width", "aci").Verdict);
        Assert.Equal(
            "passes",
            Cases.Design("bearing-width", "aci", "width = 24 in }\n  load", "width = 24 in, monolithic = true }\n  load").Verdict
        );
    }

    // The load bends 2.4 × 6 ft and two depths of the slab: 15.7 ft.
    [Theory]
    [InlineData(15, false)]
    [InlineData(60, true)]
    public void A_point_load_is_not_spread_over_a_wide_strip(double width, bool flagged) =>
        Assert.Equal(
            flagged,
            Members
                .Of(
                    "one-way",
                    $"shape = slab, depth = 8 in, tributary = {width} ft",
                    $"{Spans}; load on all {{ live = 6 kip, at = 50% }}"
                )
                .Flags(CheckKind.TwoWayAction)
        );

    [Fact]
    public void Seismic_load_on_a_beam_leaves_its_detailing_open() =>
        Assert.True(Members.Of("beam", Tee, $"{Spans}; seismic A-B {{ left = 10 kip-ft }}").Flags(CheckKind.SeismicDetailing));
}
