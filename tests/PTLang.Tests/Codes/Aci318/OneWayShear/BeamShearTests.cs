using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318.OneWayShear;

/// <summary>
/// A 12 × 30 in beam on a simple span of 30 ft, with √f′c = 70 psi and 240 kip at dp = 25 in. So bw·d = 300 in², S = 1800 in³,
/// fpc = 666.7 psi, fpe = 2000 psi and Vcw = 133.5 kip. With 2 klf each of dead and live load, wu = 5.6 klf.
/// </summary>
public class BeamShearTests
{
    internal const string Usual = "load on all { dead = 2 klf, live = 2 klf }";
    internal const string Web = "shape = rectangle, width = 12 in, depth = 30 in";

    internal static FrameDesign Beam(
        string more = "",
        string load = Usual,
        string code = "ACI318-19",
        string section = Web,
        string bars = "size = #8, count = 2"
    ) =>
        Frames.Design(
            $$"""
            concrete mix { fc = 4900 psi }
            section web { {{section}} }
            frame beam {
              code = {{code}}, system = beam, concrete = mix, section = web, self-weight = false
              span A-B { length = 30 ft }
              tendon main { force = 240 kip }
              profile all { shape = straight, left = 5 in, right = 5 in }
              bars on A-B { face = bottom, {{bars}} }
              {{load}}
              {{more}}
            }
            """
        );

    // At the quarter point Vi/Mmax = 7.5/1012.5 per inch. Vci = 12.6 + 15 + 2331/135 = 44.87 kip, and Vcn = (42 + 700 × 25/135) × 0.3 = 51.49 kip.
    [Theory]
    [InlineData("ACI318-19", "size = #8, count = 2", 42_000, 51_488.9)]
    [InlineData("ACI318-19", "size = #8, count = 4", 42_000, 51_488.9)] // 240 ≥ 0.4(374.6 + 189.6)
    [InlineData("ACI318-19", "size = #9, count = 4", 42_000, 44_866.7)] // 240 < 0.4(374.6 + 240)
    [InlineData("ACI318-89", "size = #8, count = 2", 46_500, 51_488.9)]
    [InlineData("ACI318-63", "size = #8, count = 2", 49_500, 27_600 + 2_331_000 / 122.5)]
    public void The_results_give_the_greatest_shear_and_the_nominal_strength_under_it(string code, string bars, double vu, double vc)
    {
        var design = Beam(code: code, bars: bars);

        Assert.All([90, 270], x =>
        {
            var values = design.StrengthAt(design.StationAt(0, x));
            Near.Equal(vu, values.Vu);
            Near.Equal(vc, values.Vc, 1e-5);
        });
    }

    [Fact]
    public void The_worst_place_is_found_between_the_design_points()
    {
        static double Ratio(double x)
        {
            var (shear, moment) = ((180 - x) / 12, x * (360 - x) / 24);
            var inclined = Math.Max(42, 12.6 + 2 * shear + shear / moment * (1.8 * 2420 - 2 * moment));
            var simplified = 0.3 * Math.Clamp(42 + 700 * Math.Min(1, 25 * shear / moment), 140, 350);
            return 5.6 * shear / (0.75 * (Math.Max(simplified, Math.Min(inclined, 133.5)) + 0.4 / 20 * 60 * 25));
        }

        var check = Beam("divisions = 2; stirrups on A-B { size = #4, legs = 2, spacing = 20 in }").Rated(CheckKind.Shear, "A-B");

        Near.Equal(Enumerable.Range(1500, 16_500).Max(i => Ratio(i / 100.0)), check.Rating!.Value.Ratio, 1e-4);
        Assert.Equal("1.2D + 1.6L", check.Combination);
    }

    // The faces are 6 in from the centrelines, where the shear is 81.2 kip. It is 74.2 kip at h/2 from them.
    [Theory]
    [InlineData("support all { width = 12 in }", 74_200)]
    [InlineData("crossbeam all { width = 12 in, depth = 36 in }", 81_200)]
    [InlineData("support all { width = 12 in }; load on all { dead = 1 kip, at = 18 in }", 81_200 + 1200 * 0.95)]
    [InlineData("support all { width = 12 in }; load on all { dead = 1 kip, at = 24 in }", 74_200 + 1200 * 28 / 30.0)]
    [InlineData("support all { width = 12 in }; load on all { live = 1 kip, at = anywhere }", 81_200 + 1600 * 29.5 / 30)]
    public void Shear_is_taken_at_half_the_depth_only_where_the_support_presses_and_no_load_lies_between(string more, double shear) =>
        Near.Equal(shear, Beam(more).Rated(CheckKind.ShearSection, "A-B").Rating!.Value.Demand, 1e-5);

    [Fact]
    public void An_upturned_beam_is_loaded_from_below_and_is_checked_at_the_face()
    {
        var design = Beam(
            "stirrups on A-B { size = #4, legs = 2, spacing = 6 in, from = 2 ft, to = 30 ft }",
            section: "shape = upturned, web = 12 in, depth = 30 in, slab = 4 in, tributary = 2 ft"
        );

        Assert.Equal(0, design.Rated(CheckKind.MinimumStirrups, "A-B").X);
    }

    [Fact]
    public void The_section_limit_is_the_concrete_and_eight_roots() =>
        Near.Equal(0.75 * (133_500 + 168_000), Beam().Rated(CheckKind.ShearSection, "A-B").Rating!.Value.Capacity);

    [Fact]
    public void Where_no_stirrups_are_enough_the_failure_points_at_the_section()
    {
        var design = Beam(load: "load on all { dead = 12 klf, live = 6 klf }");

        Assert.True(design.Rated(CheckKind.ShearSection, "A-B").Fails);
        Assert.Equal(
            (Outcome.Fails, Lever.Depth),
            (design.Rated(CheckKind.Shear, "A-B").Outcome, design.Rated(CheckKind.Shear, "A-B").Lever)
        );
    }

    [Theory]
    [InlineData(22, false)]
    [InlineData(23, true)]
    public void Given_stirrups_may_be_three_quarters_of_the_depth_apart(double spacing, bool fails) =>
        Assert.Equal(
            fails,
            Beam($"stirrups on A-B {{ size = #4, legs = 2, spacing = {spacing} in }}").Rated(CheckKind.StirrupSpacing, "A-B").Fails
        );

    // Aps·fpu = 374.6 kip gives 0.004505 in²/in, which one #3 leg has up to 24.4 in.
    [Theory]
    [InlineData(24, false)]
    [InlineData(25, true)]
    public void Given_stirrups_are_held_to_the_minimum(double spacing, bool fails) =>
        Assert.Equal(
            fails,
            Beam($"stirrups on A-B {{ size = #3, legs = 1, spacing = {spacing} in }}").Rated(CheckKind.MinimumStirrups, "A-B").Fails
        );

    // At h/2, Vu = 77 kip is above half of φVc = 100 kip.
    [Theory]
    [InlineData(2, false)]
    [InlineData(14, true)]
    public void The_stirrups_of_the_critical_section_must_reach_toward_the_face(double from, bool fails) =>
        Assert.Equal(
            fails,
            Beam($"stirrups on A-B {{ size = #4, legs = 2, spacing = 12 in, from = {from} in, to = 30 ft }}")
                .Rated(CheckKind.MinimumStirrups, "A-B")
                .Fails
        );

    // The outer legs are 48 − 3 + 0.5 = 45.5 in apart.
    [Theory]
    [InlineData("ACI318-19", 2, true)]
    [InlineData("ACI318-19", 3, false)]
    [InlineData("ACI318-14", 2, false)]
    public void Since_2019_the_legs_of_a_wide_beam_are_at_most_24_in_apart(string code, int legs, bool fails)
    {
        var design = Beam(
            $"stirrups on A-B {{ size = #4, legs = {legs}, spacing = 12 in }}",
            "load on all { dead = 6 klf, live = 4 klf }",
            code,
            "shape = rectangle, width = 48 in, depth = 30 in"
        );

        Assert.Equal(fails, design.Rated(CheckKind.StirrupSpacing, "A-B").Fails);
    }

    // The tendon falls 10 in over 180 in, and lifts 240/18 kip. Near the end the web governs, with d = 0.8h.
    [Theory]
    [InlineData("ACI318-19", 240_000 / 18.0)]
    [InlineData("ACI318-89", 0)]
    public void A_harped_tendon_carries_shear_at_both_ends(string code, double lift)
    {
        var design = Beam("profile all { shape = harp, left = 15 in, low = 5 in, right = 15 in }", code: code);

        Assert.All([6, 354], x => Near.Equal(445 * 288 + lift, design.StrengthAt(design.StationAt(0, x)).Vc));
    }

    [Fact]
    public void A_slab_gets_no_stirrups_and_fails_on_its_depth()
    {
        var design = Beam(load: "load on all { dead = 4 klf, live = 4 klf }", section: "shape = slab, depth = 10 in, tributary = 3 ft");

        Assert.Empty(design.Steel.Stirrups);
        Assert.Equal(
            (Outcome.Fails, Lever.Depth),
            (design.Rated(CheckKind.Shear, "A-B").Outcome, design.Rated(CheckKind.Shear, "A-B").Lever)
        );
        Assert.Empty(design.Records(CheckKind.MinimumStirrups, "A-B"));
    }

    // The cantilever lifts the span off A. Vu = 56 kip is above half of φVcw = 100 kip, so the 3 in without stirrups fail.
    [Fact]
    public void A_support_that_pulls_down_is_checked_from_its_face()
    {
        var design = Beam(
            "stirrups on A-B { size = #4, legs = 2, spacing = 12 in, from = 3 in, to = 30 ft }",
            "cantilever right { length = 10 ft }; load on right { dead = 120 kip, at = length }"
        );

        var check = design.Rated(CheckKind.MinimumStirrups, "A-B");
        Assert.True(check.Fails);
        Assert.InRange(check.X!.Value, 0, 3);
    }

    [Fact]
    public void A_stage_is_checked_with_its_own_loads_and_its_own_concrete()
    {
        var design = Beam("load early on all { dead = 1 klf }; stage first { fci = 2500 psi, loads = [early], tendons = [main] }");

        var check = design.Records(CheckKind.ShearSection, "A-B").Single(check => check.Stage is not null);
        Near.Equal(1400 * (180 - check.X!.Value) / 12, check.Rating!.Value.Demand);
        Assert.Equal(50, check.Step("√f′_c"));
    }

    // The secondary moment at B is 1.5F·e = 3600 kip-in, which adds 10 kip to the shear at A.
    [Fact]
    public void The_shear_has_its_worst_pattern_and_the_secondary_shear()
    {
        var design = Beam("span B-C { length = 30 ft }");

        Near.Equal(2400 * 30 * 3 / 8.0 + 3200 * 30 * 7 / 16.0 + 10_000, design.StrengthAt(design.StationAt(0, 0)).Vu);
    }
}
