using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Tests.Support;
using static PTLang.Tests.Engine.Samples;

namespace PTLang.Tests.Design.Stressing;

/// <summary>Eight strands at 216 ksi give Ppu = 1.2 × 264.4 = 317.3 kip.</summary>
public class AnchorageTests
{
    private const double Factored = 1.2 * 8 * 0.153 * 216 * Ksi;
    private const string Span = "span A-B { length = 40 ft }\n";

    [Theory]
    [InlineData("", 1, 4)]
    [InlineData(", anchor-height = 9 in", 1 - 9.0 / 24, 3)]
    public void A_beam_gets_ties_for_bursting_and_spalling(string anchors, double spread, double ties)
    {
        var design = Beam(Span + $"tendon main {{ strands = 8{anchors} }}");

        Near.Equal(0.25 * Factored * spread / (0.85 * 60 * Ksi), AtLeft(design, "bursting").Demand);
        Near.Equal(ties * 0.4, AtLeft(design, "bursting").Capacity);
        Near.Equal(0.02 * Factored / (0.85 * 60 * Ksi), AtLeft(design, "spalling").Demand);
        Assert.Equal([ties, 1, ties, 1], design.Steel.Details.Select(detail => detail.Count));
    }

    [Fact]
    public void The_concrete_ahead_of_eccentric_anchors_has_less_depth()
    {
        var rating = AtLeft(Beam(Span + "tendon main { strands = 8 }\nprofile all { left = 15 in }"), "concrete ahead of the anchors");

        Near.Equal(Factored / (12 * 18), rating.Demand);
        Near.Equal(0.85 * 0.7 * 3500, rating.Capacity);
    }

    // With the force at the centroid, the flange has 42 × 5 of the 438 in², and its overhang 30 in of its 42. Half of that pulls across.
    [Theory]
    [InlineData("across the flange")]
    [InlineData("tying the web to the slab")]
    public void A_flange_on_one_side_is_tied_to_its_web(string tie)
    {
        var design = Beam(
            "span A-B { length = 40 ft, section = ell }\ntendon main { strands = 8 }",
            "section ell { shape = tee, depth = 24 in, web = 12 in, slab = 5 in, tributary-left = 6 in, tributary-right = 8 ft }"
        );

        Near.Equal(0.5 * Factored * 150 / 438 / 51_000, AtLeft(design, tie).Demand, 1e-3);
        Assert.DoesNotContain(design.NotChecked, check => check.Kind == CheckKind.Anchorage);
    }

    // Two strands have a quarter of the force of eight.
    [Fact]
    public void An_anchor_inside_a_beam_is_tied_back()
    {
        var design = Beam("span A..C { length = 40 ft }\ntendon added on A-B { strands = 2 }\ntendon main { strands = 8 }");
        var back = Assert.Single(design.Checks, check => check.Note == "tying back");

        Near.Equal(0.35 * Factored / 4 / 51_000, back.Rating!.Value.Demand, 1e-3);
        Assert.Contains(design.Checks, check => check.Note == "bursting" && check.X == back.X);
        Assert.DoesNotContain(design.NotChecked, check => check.Kind == CheckKind.Anchorage);
    }

    [Fact]
    public void A_banded_slab_gets_back_up_bars_and_one_more_hairpin_than_anchors_at_its_ends_and_its_joint()
    {
        var design = Plate("span A..C { length = 24 ft }\ntendon main { strands = 14 }\njoint on B-C { at = 6 ft, first = left }");

        Assert.Equal([(0, 2), (72, 2), (288, 2)], Details(design, "back-up"));
        Assert.Equal([(0, 15), (72, 15), (288, 15)], Details(design, "hairpins"));
    }

    [Theory]
    [InlineData(12, 2)]
    [InlineData(24, 0)]
    public void A_one_way_slab_needs_hairpins_only_where_anchors_are_close(double spacing, int ends) =>
        Assert.Equal(ends, Details(Strip($"span A-B {{ length = 24 ft }}\ntendon main {{ spacing = {spacing} in }}"), "hairpins").Count());

    [Fact]
    public void Larger_strands_in_a_slab_get_ties_of_their_own()
    {
        var design = Plate(Span + "tendon main { strands = 14, strand = large }", "strand large { diameter = 0.6 in }");

        // A quarter of 1.2 × 14 × 0.217 × 216 ksi, at 0.85 × 60 ksi.
        Near.Equal(0.25 * 1.2 * 14 * 0.217 * 216 / 51, AtLeft(design, "bursting").Demand);
        Assert.DoesNotContain(design.NotChecked, check => check.Kind == CheckKind.Anchorage);
    }

    private static Rating AtLeft(FrameDesign design, string note) =>
        design.ChecksOf(CheckKind.Anchorage).Single(check => check.X == 0 && check.Note == note).Rating!.Value;

    private static IEnumerable<(double, double)> Details(FrameDesign design, string purpose) =>
        design
            .Steel.Details.Where(detail => detail.Purpose.StartsWith(purpose, StringComparison.Ordinal))
            .Select(detail => (detail.X!.Value, detail.Count));
}
