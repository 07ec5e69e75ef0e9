using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Support;
using static PTLang.Tests.Engine.Samples;

namespace PTLang.Tests.Design.Stressing;

public class TendonLimitTests
{
    [Theory]
    [InlineData("jacking = 80%", 216, true)]
    [InlineData("jacking = 81%", 216, false)]
    [InlineData("jacking = 80%, relaxation = stress-relieved", 0.94 * 0.85 * 270, false)]
    public void The_jack_is_held_to_the_lesser_of_two_limits(string strand, double limit, bool passes)
    {
        var check = Level(4, strand).ChecksOf(CheckKind.JackingStress).Single();

        Near.Equal(limit * Ksi, check.Rating!.Value.Capacity);
        Assert.Equal(passes, !check.Fails);
    }

    [Fact]
    public void A_dead_end_that_seating_does_not_reach_can_govern()
    {
        var check = Level(4, "jacking = 80%").ChecksOf(CheckKind.SeatedStress).Single();

        // At the live end, about 216 − 2√(0.25 × 28,500 × 0.216/12) = 193.4 ksi.
        Near.Equal(216 * Ksi * Math.Exp(-0.1), check.Rating!.Value.Demand);
        Near.Equal(189 * Ksi, check.Rating.Value.Capacity);
        Assert.Equal(("at the dead end", Outcome.Fails), (check.Note, check.Outcome));
    }

    [Fact]
    public void The_1989_edition_also_limits_the_greatest_stress_along_the_tendon()
    {
        var checks = Level(4, "jacking = 75%, seating = 0 in", code: "ACI318-89").ChecksOf(CheckKind.SeatedStress);

        Assert.Equal(["at the live anchor", "the maximum along it"], checks.Select(check => check.Note));
        Near.Equal(0.82 * 243 * Ksi, checks[1].Rating!.Value.Capacity);
        Near.Equal(202.5 * Ksi, checks[1].Rating!.Value.Demand);
    }

    [Fact]
    public void A_lump_sum_claims_nothing_about_the_anchors_but_cannot_hide_a_jack_past_the_limit()
    {
        var design = Beam("span A-B { length = 40 ft }\ntendon main { strands = 4, strand = cable }", "strand cable { jacking = 85% }");

        Assert.Equal(Outcome.DoesNotApply, design.ChecksOf(CheckKind.SeatedStress).Single().Outcome);
        Assert.True(design.ChecksOf(CheckKind.JackingStress).Single().Fails);
    }

    [Theory]
    [InlineData(4, "left", false)]
    [InlineData(7, "left", true)]
    [InlineData(7, "both", false)]
    public void A_long_pull_from_one_end_gets_advice(int spans, string from, bool advised) =>
        Assert.Equal(advised, Level(spans, "jacking = 76%", from: from).Advice.Any(advice => advice.Kind == "stressing-length"));

    /// <summary>A level tendon through spans of 25 ft, which loses only to wobble.</summary>
    internal static FrameDesign Level(int spans, string strand, string more = "", string from = "left", string code = "ACI318-19") =>
        Strip(
            $$"""
            losses = calculated
            span 0..{{spans}} { length = 25 ft }
            tendon main { strands = 1, strand = cable, stress-from = {{from}} }
            profile all { shape = straight, left = 4 in, right = 4 in }
            {{more}}
            """,
            $"strand cable {{ {strand} }}",
            code
        );
}
