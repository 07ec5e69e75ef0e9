using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Flexure;

public class FlexureCheckTests
{
    private const string TwoBars = "bars on A-B { face = bottom, size = #6, count = 2 }";

    // fps = 150 + 10 + 5/(100/240) = 172 ksi, and the bars pull 52.8 kip at 21.625 in. a = 4.408 in, and Mn = 4086.4 kip-in.
    [Theory]
    [InlineData(1.94)]
    [InlineData(1.95)]
    public void Given_bars_are_checked_with_the_tendon(double load)
    {
        var check = Beam($"{Draped}; {Dead(load)}; {TwoBars}; {NoTopBars}").WorstOf(CheckKind.Flexure);

        check.Is(1.4 * load * 1_350_000, 0.9 * 4_086_400);
        Assert.Equal(("1.4D", Face.Bottom, Lever.Bars), (check.Combination, check.Face, check.Lever));
    }

    // Mu = 4725 kip-in. 0.9[172(20 − a/2) + 60As(21.75 − a/2)] reaches it at As = 2.0364 in², where a = 5.768 in.
    [Fact]
    public void The_required_area_is_reported_and_provided()
    {
        var design = Beam($"{Draped}; {Dead(2.5)}");
        var values = design.StrengthAt(design.StationAt(15));

        Near.Equal(2.0364, values.AsBottom!.Value, 1e-3);
        Near.Equal(172_000, values.FpsPositive);
        Assert.True(values.ProvidedBottom >= values.AsBottom && values.CapacityPositive >= values.MuMax);
    }

    [Fact]
    public void Where_no_steel_is_enough_the_remedy_is_the_section()
    {
        var design = Beam($"{Draped}; {Dead(9)}");
        var check = design.WorstOf(CheckKind.Flexure);

        Assert.Null(design.StrengthAt(design.StationAt(15)).AsBottom);
        Assert.Equal((true, Lever.Depth), (check.Fails, check.Lever));
        Assert.StartsWith("No amount of steel is enough", check.Remedy, StringComparison.Ordinal);
    }

    // 1.2Mcr = 1.2 × 1152(530.33 + 10.417P), with P in kip. With 30 kip fps = 265.75 ksi and φMn = 931.8 kip-in; with 60 kip, 261.5 and 1786.2.
    [Theory]
    [InlineData(30, 1_165_130, 931_770)]
    [InlineData(60, 1_597_130, 1_786_250)]
    public void Bonded_tendons_must_outlast_cracking(double force, double least, double strength) =>
        Beam($"{Light(force)}; {Dead(0.3)}; {NoBottomBars}", strand: "bonded = true").WorstOf(CheckKind.CrackingMoment).Is(least, strength);

    // With u = (distance from midspan/15 ft)², the moment is 1165.1(1 − u) kip-in and the tendon gives 931.8 − 383u. They meet 8.2 ft to each side.
    [Fact]
    public void Bars_against_cracking_run_as_far_as_the_cracking_load_needs_them()
    {
        var design = Beam($"{Light(30)}; {Dead(0.3)}", strand: "bonded = true");

        Assert.False(design.WorstOf(CheckKind.CrackingMoment).Fails);
        Assert.All([6.9, 23.1], feet => Assert.True(design.StrengthAt(design.StationAt(feet)).ProvidedBottom > 0));
    }

    // Where the bars end, 3 ft from midspan, the moment is 1 − (3/15)² of the peak's. There dp = 19.68 in, fps = 265.68 ksi and a = 1.042 in.
    [Fact]
    public void Short_bars_at_the_peak_do_not_outlast_cracking() =>
        Beam(
                $"{Light(30)}; {Dead(0.3)}; bars on A-B {{ face = bottom, size = #4, count = 3, from = 12 ft, to = 18 ft }}",
                strand: "bonded = true"
            )
            .WorstOf(CheckKind.CrackingMoment)
            .Is(0.96 * 1_165_130, 0.9 * 0.2 * 265_680 * (19.68 - 0.521));

    // Twice Mu is 756 kip-in under 0.2 klf and 945 under 0.25.
    [Theory]
    [InlineData("ACI318-19", 0.2, Outcome.DoesNotApply)]
    [InlineData("ACI318-19", 0.25, Outcome.Fails)]
    [InlineData("ACI318-63", 0.1, Outcome.Fails)]
    public void Twice_the_strength_waives_it_except_in_1963(string code, double load, Outcome outcome) =>
        Assert.Equal(
            outcome,
            Beam($"{Light(30)}; {Dead(load)}; {NoBottomBars}", code, strand: "bonded = true")
                .AllOf(CheckKind.CrackingMoment)
                .Single()
                .Outcome
        );

    // 40 kip at 7 in from a support gives Mu of only 384 kip-in, but Vu of 54.9 kip, and the stirrups that are given stand elsewhere.
    [Fact]
    public void The_waiver_needs_twice_the_shear_too()
    {
        var design = Beam(
            $$"""
            tendon t { force = 30 kip }; profile all { shape = straight, left = 4 in, right = 4 in }
            load on A-B { dead = 40 kip, at = 7 in }; bars on A-B { face = bottom, size = #3, count = 2, from = 29 ft, to = 30 ft }
            stirrups on A-B { size = #3, legs = 2, spacing = 12 in, from = 20 ft, to = 30 ft }
            """,
            strand: "bonded = true"
        );

        design.WorstOf(CheckKind.CrackingMoment).Is(1_165_130, 931_770);
    }

    [Theory]
    [InlineData("ACI318-19", "", null)]
    [InlineData("ACI318-19", "cracking-moment = true", Outcome.Passes)]
    [InlineData("ACI318-89", "", Outcome.Passes)]
    [InlineData("ACI318-63", "", Outcome.Passes)]
    [InlineData("ACI318-89", "cracking-moment = false", Outcome.NotChecked)]
    public void Unbonded_tendons_must_outlast_cracking_only_in_the_old_editions(string code, string option, Outcome? outcome) =>
        Assert.Equal(outcome, Beam($"{Light(30)}; {Dead(0.5)}; {option}", code).AllOf(CheckKind.CrackingMoment).SingleOrDefault()?.Outcome);

    // Over two spans a straight tendon with e = 4 in has M2 = 1.5Pe = 900 kip-in at B, where the top then has 520.83 − 520.83 + 781.25 psi.
    [Fact]
    public void The_cracking_load_carries_the_secondary_moment_at_one()
    {
        var design = Beam(
            $"{SecondSpan}; tendon t {{ force = 150 kip }}; profile all {{ shape = straight, left = 8 in, right = 8 in }}; {Dead(1)}",
            "ACI318-89"
        );

        Near.Equal(1.2 * 1152 * (530.33 + 781.25) - 900_000, design.WorstOf(CheckKind.CrackingMoment, Face.Top).Rating!.Value.Demand, 1e-4);
    }

    // Two #6 alone: a = 1.0353 in, and φMn = 0.9 × 52.8 × 21.107 = 1003.0 kip-in. The live load counts without its reduction.
    [Theory]
    [InlineData("ACI318-89", "", 0.9)]
    [InlineData("ACI318-89", "", 1.0)]
    [InlineData("ACI318-19", "reserve-strength = true", 1.0)]
    public void The_bars_alone_carry_the_dead_load_and_a_quarter_of_the_live(string code, string option, double live) =>
        Beam($"{Draped}; load on all {{ dead = 0.5 klf, live = {live} klf, reduction = 40% }}; {TwoBars}; {option}", code)
            .WorstOf(CheckKind.ReserveStrength)
            .Is((0.5 + live / 4) * 1_350_000, 1_003_020);

    [Fact]
    public void The_bars_alone_are_not_asked_for_elsewhere()
    {
        var body = $"{Concentric}; {Dead(0.5)}";

        Assert.Empty(Beam(body).AllOf(CheckKind.ReserveStrength));
        Assert.Empty(Beam(body, "ACI318-63").AllOf(CheckKind.ReserveStrength));
        Assert.Empty(Beam(body, "ACI318-89", strand: "bonded = true").AllOf(CheckKind.ReserveStrength));
        Assert.Empty(Beam($"{body}; reserve-strength = false", "ACI318-89").AllOf(CheckKind.ReserveStrength));
        Assert.Empty(Slab(body, "ACI318-89").AllOf(CheckKind.ReserveStrength));
    }

    // c = (172 + 52.8)/40.8 = 5.5098 in, so εt = 0.003 × 16.115/5.5098, and ω = 224.8/(240 × 5). In 318-63 fps is 165 ksi.
    [Theory]
    [InlineData("ACI318-19", 0.005, 0.0087744)]
    [InlineData("ACI318-89", 0.18733, 0.36 * 0.8)]
    [InlineData("ACI318-63", 0.1815, 0.30)]
    public void Ductility_is_checked_at_the_peak(string code, double demand, double capacity) =>
        Beam($"{Draped}; {Dead(1)}; {TwoBars}; {NoTopBars}", code).WorstOf(CheckKind.Ductility).Is(demand, capacity);

    [Fact]
    public void A_section_that_is_not_tension_controlled_says_so_and_has_a_lower_phi()
    {
        var design = Beam($"{Draped}; {Dead(1)}; bars on A-B {{ face = bottom, size = #11, count = 3 }}");

        Assert.Equal(Outcome.DoesNotApply, design.AllOf(CheckKind.Ductility).Single().Outcome);
        Assert.InRange(design.WorstOf(CheckKind.Flexure).StepOf("φ")!.Value, 0.65, 0.89);
    }

    // The spans are 34.5 and 36 depths, and a cantilever counts as a span of twice its length.
    [Theory]
    [InlineData(23, 150 + 10 + 5 / (100 / 480.0))]
    [InlineData(24, 150 + 10 + 5 / (300 / 480.0))]
    public void A_slender_span_gains_less_in_its_unbonded_tendons(double span, double fps)
    {
        var design = Slab(
            $"cantilever right {{ length = {span / 2} ft }}; {Concentric}; {Dead(0.5)}",
            system: "one-way",
            span: $"{span} ft"
        );

        Near.Equal(fps * 1000, design.StrengthAt(design.StationAt(10)).FpsPositive);
        Near.Equal(fps * 1000, design.StrengthAt(design.StationAt(1, member: 1)).FpsNegative);
    }

    // A thickening counts for a quarter of its reach beyond the face, which is 10 in from the centreline. The tendon is 4 in below the top.
    [Theory]
    [InlineData(96, 14)]
    [InlineData(36, 8 + (18 - 10) / 4.0)]
    public void A_short_cap_adds_little_depth(double length, double depth)
    {
        var design = Slab(
            $$"""
            span B-C { length = 20 ft }; support all { below = post }; drop B { depth = 14 in, width = 60 in, length = {{length}} in }
            {{Concentric}}; {{Dead(1)}}
            """
        );
        var check = design.AllOf(CheckKind.Ductility).First(one => one is { Face: Face.Top, X: > 200 });

        Near.Equal(depth - 4, check.StepOf("d_p")!.Value);
    }

    [Fact]
    public void An_opening_narrows_the_section()
    {
        var design = Slab(
            $"support all {{ below = post }}; opening on A {{ x = [8 ft, 12 ft], y = [1 ft, 3 ft] }}; {Concentric}; {Dead(1)}"
        );

        Near.Equal(120 - 24, design.WorstOf(CheckKind.Ductility, Face.Bottom).StepOf("b")!.Value);
        Near.Equal(96 * 64 / 6.0, design.WorstOf(CheckKind.ServiceTension, Face.Bottom).StepOf("S")!.Value);
    }

    private static string Light(double force) => Draped.Replace("150 kip", $"{force} kip", StringComparison.Ordinal);
}
