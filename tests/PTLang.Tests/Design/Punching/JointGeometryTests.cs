using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Codes.Aci318.TwoWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;
using static PTLang.Tests.Design.Punching.Joints;

namespace PTLang.Tests.Design.Punching;

/// <summary>Caps, openings and bars: what is there decides the section and its depth.</summary>
public class JointGeometryTests
{
    // The cap ends at the column's face on two sides, so it adds no depth. The tendon ends at mid-depth, which leaves 0.8h,
    // but over a cantilever it is high: 8 − 1 − 0.25 in. The whole cap gives 0.8 × 14 in.
    [Theory]
    [InlineData("quadrant", 6.4)]
    [InlineData("with-cantilever", 6.75)]
    [InlineData("full-cap", 11.2)]
    public void A_cap_beside_an_overhang_ends_where_the_file_says(string frame, double depth) =>
        Near.Equal(depth, Named(CapInOneQuadrant, frame).Punching[0][0].Perimeter.Depth);

    // Two sides of 10 + 40 + d/2 and one of 80 + d. A cap that is stated as 50 in wide has 10 + 25 in of that under the slab.
    [Theory]
    [InlineData("deck.A", 50)]
    [InlineData("by-hand", 50)]
    [InlineData("trimmed", 35)]
    public void A_cap_at_an_edge_is_centred_and_trimmed(string frame, double width)
    {
        var design = Named(CapAtAnEdge, frame);
        var section = design.Punching[1][^1].Perimeter;

        Near.Equal(2 * width + 80 + 2 * section.Depth, section.Length);
        Near.Equal(width, design.Basis.Frame.Supports[1].Cap!.Width);
    }

    // CSI's verification example ACI 318-14 RC-PN-001: d = 10 − 0.5 − 1 in.
    [Fact]
    public void Stated_bars_set_the_depth()
    {
        var result = Frames.Design(StatedBarDepth).Punching[0][0];

        Near.Equal(8.5, result.Perimeter.Depth);
        Near.Equal(93_782.8, result.PolarMoment!.Value);
        Near.Equal(193.0, result.Stress, 5e-4);
    }

    [Fact]
    public void Chosen_bars_set_the_depth()
    {
        var design = Frames.Design(StatedBarDepth.Replace("bars B { size = #8, count = 10 }", "").Replace("318-14", "318-89"));
        var size = design.Steel.Bars.Max(bars => bars.Size.Diameter);

        Assert.True(size > design.Basis.Criteria.Rebar.Top.Diameter);
        Near.Equal(10 - 0.5 - size, design.Punching[0][0].Perimeter.Depth);
    }

    // Bars of 25 mm lie on top under 30 mm of cover, and those of 20 mm can only pass below them: (42.5 + 65)/2 mm.
    [Theory]
    [InlineData("code = EC2-2004, exposure = XC1, concrete = C35/45")]
    [InlineData("code = ACI318M-19, concrete = mix")]
    public void Both_frames_of_a_floor_have_the_depth_of_both_layers(string code)
    {
        const string Long = "left = 2 m, right = 2 m";
        var file = Frames.Check(
            $$"""
            concrete mix { fc = 35 MPa }
            section s { shape = slab, depth = 250 mm }
            column p { c1 = 450 mm, c2 = 450 mm, height = 3.2 m }
            floor f {
              {{code}}, section = s
              along x { span 1..3 { length = 7 m }; cover { bar-top = 30 mm }; bars all { size = 25 mm, count = 14, {{Long}} } }
              along y { span A..C { length = 7 m }; cover { bar-top = 46 mm }; bars all { size = 20 mm, count = 14, {{Long}} } }
              support all { below = p }
            }
            """
        );

        Assert.All(file.Frames, frame => Near.Equal(250 - 53.75, frame.Design.Punching[1][0].Perimeter.Depth / Mm));
    }

    // The slot shades as if it were √(1500 × 200) = 548 mm wide, so its tangents lie at 42.4°. They meet the corner arcs 3.6° short of
    // the diagonal, which takes 400 + 2 × 408 × 0.7083 = 978 mm off 1600 + 4π × 204 = 4164 mm.
    [Theory]
    [InlineData("x = [300 mm, 1800 mm], y = [-100 mm, 100 mm]")]
    [InlineData("x = [-100 mm, 100 mm], y = [-1800 mm, -300 mm]")]
    public void A_radial_slot_is_widened_by_figure_6_14(string slot) =>
        Near.Equal(
            3186,
            Named(RadialSlot.Replace("x = [300 mm, 1800 mm], y = [-100 mm, 100 mm]", slot), "f").Punching[2][0].Perimeter.Length / Mm,
            1e-3
        );

    // The opening of the interior column's tests, 24 in from B, but written from A.
    [Fact]
    public void An_opening_cuts_a_column_that_it_was_not_written_on() =>
        Near.Equal(
            107 - 13.375,
            Plates.Interior("opening on A { x = [244 in, 264 in], y = [-12 in, 12 in] }").Punching[1][0].Perimeter.Length
        );

    // 6.47 with k = 1.990, from the bars that each frame schedules over its 4 m column strip, and 15 × 150 mm² × 1116 MPa on 2 m².
    [Fact]
    public void A_floor_counts_its_own_cross_steel()
    {
        var file = Frames.Check(CrossSteel);
        var (x, y) = (file.Frames.Single(one => one.Name == "f.B").Design, file.Frames.Single(one => one.Name == "f.2").Design);
        static double Ratio(FrameDesign design) =>
            design.Steel.Bars.Where(bars => bars.Home == Site.Support(1) && bars.Face is Face.Top).Sum(bars => bars.Count * bars.Size.Area)
            / (4000 * 204 * Mm * Mm);

        var check = x.Rated(CheckKind.Punching, "2", "around");

        Assert.InRange(check.Step("ρ_ly"), 0.0013, Ratio(y) * (1 + 1e-9));
        Near.Equal(0.12 * 1.990 * Math.Cbrt(100 * 0.0035 * 35) + 0.1 * check.Step("σ_cp"), x.Punching[1][0].Allowable / MPa, 0.05);
        Near.Equal(0.707, x.Punching[1][0].Allowable / MPa, 0.02);
        Assert.Contains(Frames.Compile(CrossSteel).Diagnostics, one => one.Message.Contains("'cross-steel' has no effect"));
    }

    // φ4√8000 = 268.3 psi is more than φ(3.5 × 70 + 0.3 × 147) = 217 psi.
    [Theory]
    [InlineData("credit")]
    [InlineData("no-credit")]
    public void Prestress_never_lowers_the_strength(string frame)
    {
        var design = Named(StrongConcrete, frame);

        Near.Equal(3 * Math.Sqrt(8000), design.Punching[1][0].Allowable);
        Assert.DoesNotContain(design.Steel.Studs, rails => rails.Support is > 0 and < 4);
    }

    // The thick part ends 1 in past the column's faces, so the section at d/2 is in the 8 in slab.
    [Fact]
    public void A_short_segment_does_not_give_the_section_its_depth()
    {
        var design = Frames.Design(
            "section thick { shape = slab, depth = 16 in, tributary = 26 ft }\n"
                + Drift.With("segment on A-B { from = 26 ft - 13 in, section = thick }; segment on B-C { to = 13 in, section = thick }")
        );
        var section = design.Punching[1][0].Perimeter;

        var ends = section.Lines.Where(line => Math.Abs(line.At(0.5).X) > 13).ToList();
        Assert.NotEmpty(ends);
        Assert.All(ends, line => Assert.InRange(section.DepthOf(line), 6.4, 7));
    }

    [Theory]
    [InlineData(Drift, "B", 24 + 3 * 8)]
    [InlineData(UkAnnex, "B", 3000 / 25.4)] // the column strip
    public void Top_bars_say_where_they_must_lie(string text, string support, double width)
    {
        var design = Frames.Design(text);
        var bars = design.Steel.Bars.Where(bars => bars.Face is Face.Top && bars.Home.NameIn(design.Basis.Frame) == support).ToList();

        Assert.NotEmpty(bars);
        Assert.All(bars, group => Near.Equal(width, group.Within!.Value));
    }
}
