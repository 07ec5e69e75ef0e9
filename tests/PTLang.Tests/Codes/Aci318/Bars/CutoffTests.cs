using PTLang.Codes.Aci318.Checks;
using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Steel;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Bars;

public class CutoffTests
{
    // Bare, the draped beam has φMn = 0.9T(dp − T/102), with dp = 12 + 8p, T = 160 + 0.6dp and p = 4x(L − x)/L². Under 1.9 klf Mu = 3591p.
    // Bars that start at 54 in must be spare at 54 + 21.625 in, where p = 0.66376; from 57 in, p = 0.68281.
    [Theory]
    [InlineData(54, 2_383_570, 2_398_300)]
    [InlineData(57, 2_451_970, 2_422_800)]
    public void Bars_run_one_depth_beyond_where_they_are_needed(double from, double moment, double strength) =>
        Beam(
                $"{Draped}; {Dead(1.9)}; {NoTopBars}; bars on A-B {{ face = bottom, size = #6, count = 2, from = {from} in, to = {360 - from} in }}"
            )
            .AllOf(CheckKind.Development)
            .Single(check => check.Face is Face.Bottom && check.Note!.Contains("12db", StringComparison.Ordinal))
            .Is(moment, strength);

    [Fact]
    public void In_a_thin_slab_twelve_diameters_are_more_than_the_depth()
    {
        var design = Slab(
            $"{Concentric}; {Dead(0.5)}; bars on A-B {{ face = bottom, size = #8, spacing = 12 in, from = 3 ft, to = 20 ft }}",
            system: "one-way"
        );

        Near.Equal(36 + 12, design.WorstOf(CheckKind.Development).X!.Value);
    }

    [Theory]
    [InlineData("", 3)]
    [InlineData("support all { below = post }", 4)]
    public void A_share_of_the_bottom_bars_runs_into_each_support(string supports, int parts)
    {
        var design = Beam(
            $"{Concentric}; {Dead(4)}; {supports}; bars on A-B {{ face = bottom, size = #9, count = 3, from = 1 ft, to = 29 ft }}"
        );
        var check = Rule(design, Face.Bottom);

        check.Is(check.StepOf("A_s,peak")!.Value / parts, 0);
    }

    // Under dead load alone the inflection is 7.5 ft from B, and ℓn/16 = 22.5 in is more than d.
    [Theory]
    [InlineData(113.1, Outcome.Passes)]
    [InlineData(112, Outcome.Fails)]
    public void A_third_of_the_top_bars_runs_past_the_inflection(double reach, Outcome outcome) =>
        Assert.Equal(
            outcome,
            Rule(
                Beam(
                    $"{SecondSpan}; {Concentric}; {Dead(1.5)}; bars B {{ face = top, size = #7, count = 3, left = {reach} in, right = {reach} in }}"
                ),
                Face.Top
            ).Outcome
        );

    // ℓd = 60,000 × 0.75/(25√5000) = 25.456 in, and a hook takes 848.53 × 0.9333 × 0.75^1.5/55 = 9.353 in.
    [Theory]
    [InlineData(60, 59, 0)]
    [InlineData(60, 72, 12 / 25.456)]
    [InlineData(60, 86, 1)]
    [InlineData(0, 6, 6 / 9.353)]
    [InlineData(0, 10, 1)]
    public void A_bar_counts_for_as_much_as_its_end_develops(double from, double at, double share)
    {
        var design = Beam($"{Draped}; bars on A-B {{ face = bottom, size = #6, count = 2, from = {from} in, to = 25 ft }}");
        var layout = new BarLayout(new AciContext(Editions.Aci19, design.Basis, design.Analysis).Detailing, design.Steel.Bars);

        Near.Equal(0.88 * share, layout.At(at, Face.Bottom).Developed, 1e-3);
    }

    // The column gives a hook 20 − 2 in, and one of db takes 848.53 × 0.9333/55 × db^1.5.
    [Theory]
    [InlineData("ACI318-19", "#9", 17.251)]
    [InlineData("ACI318-19", "#10", 20.609)]
    [InlineData("ACI318-14", "#10", null)]
    public void Since_2019_a_hook_must_fit_in_the_end_column_whole(string code, string size, double? length)
    {
        var bars = $"bars A {{ face = top, size = {size}, count = 3, left = 8 in, right = 12 ft }}";
        var design = Beam($"{Concentric}; {Dead(2)}; support all {{ below = post }}; {bars}", code);
        var hook = design.AllOf(CheckKind.Development).SingleOrDefault(check => check.StepOf("ℓ_dh") is not null);

        Assert.Equal(length is null, hook is null);
        hook?.Is(length!.Value, 18);
    }

    // A #5 needs 21.213 in, and 1.3 times that over more than 12 in of fresh concrete.
    [Theory]
    [InlineData(13, 21.213)]
    [InlineData(14, 1.3 * 21.213)]
    public void A_deep_drop_makes_top_bars_slower_to_develop(double depth, double length)
    {
        var design = Slab($"{Concentric}; support all {{ below = post }}; drop B {{ depth = {depth} in, width = 6 ft, length = 6 ft }}");

        Near.Equal(
            length,
            new AciContext(Editions.Aci19, design.Basis, design.Analysis).Detailing.AnchorageOf(BarSize.Us[2], Face.Top, 0).Straight,
            1e-4
        );
    }

    [Fact]
    public void A_load_at_a_cantilever_s_tip_does_not_fail_in_the_cover()
    {
        var design = Beam($"cantilever right {{ length = 8 ft }}; {Concentric}; load on right {{ dead = 5 kip, at = 8 ft }}", "ACI318-89");

        Assert.False(design.WorstOf(CheckKind.ReserveStrength).Fails);
    }

    [Fact]
    public void A_moment_at_a_knife_edge_cannot_be_anchored_and_the_remedy_says_so()
    {
        var check = Beam($"{Concentric}; wind A-B {{ left = 200 kip-ft, right = 0 kip-ft }}").WorstOf(CheckKind.Flexure);

        Assert.Equal((true, Lever.Depth, BarDesign.Unplaceable), (check.Fails, check.Lever, check.Remedy));
    }

    private static Check Rule(FrameDesign design, Face face) =>
        design.AllOf(CheckKind.Development).First(check => check.Face == face && check.StepOf("A_s,peak") is not null);
}
