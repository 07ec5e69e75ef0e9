using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>A load, a member or a tendon keeps its rules when it is written another way.</summary>
public class DisguiseTests
{
    private const string Tendon = "tendon t { strands = 8 }";
    private const string OneSpan = $"{Members.OneSpan}; {Tendon}";
    private const string TwoSpans = "span A..C { length = 24 ft }";
    private const string Tee = "shape = tee, web = 14 in, slab = 5 in, depth = 30 in, tributary = 18 ft";
    private const string Plate = "shape = slab, depth = 8 in, tributary = 25 ft";
    private const string Post = "column post { c1 = 18 in, c2 = 18 in, height = 10 ft }";
    private const string OnPosts = $"{TwoSpans}; support all {{ below = post }}; tendon t {{ strands = 20 }}";

    // The beam weighs 0.375 klf, so V = 1.4 × (0.375 × 12 + 40 × 23.25/24) = 60.55 kip at the support, whose face is its centreline.
    [Theory]
    [InlineData("dead = 40 kip, at = 9 in")]
    [InlineData("dead = 40 klf, from = 3 in, to = 15 in")]
    public void A_short_load_beside_a_support_is_all_in_the_shear(string load)
    {
        var design = Members.Of("beam", Members.Beam(), $"{OneSpan}; load on A-B {{ {load} }}");

        Near.Equal(60_550, design.Rated(CheckKind.ShearSection, "A-B").Rating!.Value.Demand, 1e-3);
        Assert.True(design.Flags(CheckKind.DeepBeam));
    }

    [Theory]
    [InlineData("dead = 60 kip, at = 12 ft", true)]
    [InlineData("dead = 60 klf, from = 11.5 ft, to = 12.5 ft", true)]
    [InlineData("dead = 2.5 klf", false)]
    public void A_short_line_load_on_a_slab_is_a_point_load(string load, bool flagged)
    {
        var design = Members.Of("one-way", Plate, $"{OneSpan}; load on A-B {{ {load} }}");

        Assert.Equal([flagged, flagged], new[] { CheckKind.Punching, CheckKind.TwoWayAction }.Select(design.Flags));
    }

    // Two depths are 16 in.
    [Theory]
    [InlineData("0 in", true)]
    [InlineData("7 in", true)]
    [InlineData("8 in", false)]
    public void Tendons_that_meet_end_to_end_are_not_one(string tail, bool flagged)
    {
        var tendons = $"tendon a on A-B {{ strands = 8, tail = {tail} }}; tendon b on B-C {{ strands = 8, tail = {tail} }}";
        var design = Members.Of("one-way", Members.Slab, $"{TwoSpans}; {tendons}");

        Assert.Equal(flagged, design.NotChecked.Any(check => check.Kind == CheckKind.Anchorage));
    }

    [Theory]
    [InlineData("one-way", Plate, "crossbeam all { width = 12 in, depth = 8 in }", true)]
    [InlineData("one-way", Plate, "crossbeam all { width = 12 in, depth = 24 in }", false)]
    [InlineData("beam", "shape = rectangle, depth = 8 in, width = 25 ft", "", true)]
    public void A_plate_on_columns_is_one_whatever_it_is_called(string system, string section, string body, bool flagged)
    {
        var design = Members.Of(system, section, $"{OnPosts}; {body}", declarations: Post);

        Assert.Equal(flagged, design.Flags(CheckKind.TwoWayAction));
        Assert.Equal(flagged, design.Records(CheckKind.Punching, "B").Any(check => check.Rating is not null));
    }

    // Under 1.4 × 100 psf, the drop's weight aside, the bare slab has 3 × 0.972 × 120²/8² = 656 psi at 10 ft, and 26 psi at 2 ft.
    [Theory]
    [InlineData("10 ft", "drop A { depth = 16 in, width = 9 ft, left = 1 ft, right = 4 ft }", true)]
    [InlineData("2 ft", "drop A { depth = 16 in, width = 9 ft, left = 1 ft, right = 4 ft }", false)]
    [InlineData("2 ft", "load on all { live = 20 kip, at = anywhere }", true)]
    public void An_overhang_says_what_its_root_does_not_show(string overhang, string body, bool flagged)
    {
        var design = Members.Of("two-way", Plate, $"{OnPosts}; support A {{ overhang = {overhang} }}; {body}", declarations: Post);

        Assert.Equal(flagged, design.Skipped(CheckKind.Overhang, "A").Length > 0);
    }

    [Theory]
    [InlineData("dead = 100 kip, at = 50%", true)]
    [InlineData("dead = 0.375 klf", false)]
    public void Only_a_spread_load_stands_for_the_self_weight(string load, bool flagged) =>
        Assert.Equal(
            flagged,
            Members.Of("beam", Members.Beam(), $"{OneSpan}; self-weight = false; load on A-B {{ {load} }}").Flags(CheckKind.SelfWeight)
        );

    [Fact]
    public void A_side_with_no_slab_is_an_edge_whatever_is_stated()
    {
        const string Edge = "shape = slab, depth = 8 in, tributary-left = 10 in, tributary-right = 14 ft";
        double Stress(string more) =>
            Members.Of("two-way", Edge, $"{OnPosts}; {more}", declarations: Post).Rated(CheckKind.Punching, "B").Rating!.Value.Ratio;

        Near.Equal(Stress("free-edge = left"), Stress("free-edge = none"));
    }

    // 4 klf on 25 ft is 160 psf.
    [Theory]
    [InlineData("load on all { live = 4 klf, reduction = 10% }")]
    [InlineData("load on all { live = 60 psf, reduction = 10% }; load on all { live = 60 psf, reduction = 10% }")]
    public void A_heavy_live_load_takes_no_reduction_in_any_form(string loads) =>
        Assert.Equal(0, Members.Of("one-way", Plate, $"{OneSpan}; {loads}").Rated(CheckKind.LiveReduction, "A-B").Rating!.Value.Capacity);

    [Theory]
    [InlineData("200 psf", true)]
    [InlineData("100 psf", false)]
    public void Nor_does_one_on_a_single_bay_of_a_floor(string load, bool flagged)
    {
        var file = Frames.Check(
            $$"""
            concrete mix { fc = 5000 psi }
            section plate { shape = slab, depth = 9 in }
            {{Post}}
            floor f {
              code = ACI318-19, concrete = mix, section = plate
              along x { span 1..2 { length = 25 ft }; tendon band { force = 20 klf } }
              along y { span A..D { length = 25 ft }; tendon uniform { force = 20 klf } }
              support all { below = post }
              load store on B-C, 1-2 { live = {{load}}, reduction = 10% }
            }
            """
        );

        Assert.Equal(flagged, file.Frames.Single(frame => frame.Name == "f.B").Design.Flags(CheckKind.LiveReduction));
    }

    [Fact]
    public void A_segment_hides_neither_a_deep_beam_nor_a_beam()
    {
        const string Other = $"section deep {{ shape = rectangle, depth = 96 in, width = 12 in }}\nsection tee {{ {Tee} }}";
        FrameDesign Of(string section, string segment) =>
            Members.Of("beam", section, $"{OneSpan}; segment on A-B {{ section = {segment} }}", declarations: Other);

        Assert.True(Of(Members.Beam(), "deep").Flags(CheckKind.DeepBeam));
        Assert.Single(Of("shape = slab, depth = 30 in, tributary = 18 ft", "tee").Skipped(CheckKind.MinimumStirrups, "A-B"));
    }

    [Fact]
    public void An_inverted_tee_of_layers_needs_hangers() =>
        Assert.True(Members.Of("beam", "shape = layers, layers = [[18 in, 25 in], [94 in, 5 in]]", OneSpan).Flags(CheckKind.Hangers));

    [Fact]
    public void A_foot_of_deep_slab_in_a_beam_frame_has_stirrups() =>
        Assert.NotEmpty(
            Members
                .Of("beam", "shape = slab, depth = 30 in, tributary = 12 in", $"{OneSpan}; load on all {{ dead = 4 klf }}")
                .Steel.Stirrups
        );

    // Four holes side by side are 13 ft wide, and a sweep of 6.75 ft needs over 40 ft.
    [Theory]
    [InlineData(3.25, true)]
    [InlineData(2, false)]
    public void Openings_that_touch_are_one(double width, bool flagged)
    {
        var holes = Enumerable
            .Range(0, 4)
            .Select(i => $"opening on B {{ x = [8 ft, 16 ft], y = [{3.25 * i - 2} ft, {3.25 * i - 2 + width} ft] }}");
        var design = Members.Of("two-way", Plate, $"{OnPosts}; layout = distributed; {string.Join("; ", holes)}", declarations: Post);

        Assert.Equal(flagged, design.Flags(CheckKind.TendonPath));
    }
}
