using PTLang.Design.Checks;
using PTLang.Pipeline.Designing;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Pipeline.Designing;

/// <summary>Two frames that share one column. ACI 318-89 has no studs, so its punching rests on the precompression of both.</summary>
public class FloorOptimiserTests
{
    [Fact]
    public void Two_frames_do_not_both_spend_the_margin_of_their_column()
    {
        var text = Floor(live: 56, "bar-bottom = 1 1/4 in");
        int StrandsAlone(int frame, string name) =>
            (int)Sketch.Model(Sketch.Designer(text, name).Optimise().Text(), frame).Tendons[0].Strands;
        var bothAlone = Floor(live: 56, "bar-bottom = 1 1/4 in", StrandsAlone(0, "b"), StrandsAlone(1, "two"));
        var (before, after) = (Frames.Check(text).Floors[0].Design, Frames.Check(Sketch.Designer(text).Optimise().Text()).Floors[0].Design);

        Assert.Contains(Frames.Check(bothAlone).Frames[0].Design.Failures, check => check.Kind == CheckKind.Punching);
        Assert.True(before.Passes && after.Passes);
        Assert.True(after.Quantities.Cost < 0.98 * before.Quantities.Cost);
    }

    // With less strand the band would need bottom bars, and those of the other frame lie at the same level.
    [Fact]
    public void One_frame_is_not_made_cheaper_by_failing_the_one_that_crosses_it()
    {
        var text = Floor(live: 40, "", code: "ACI318-19")
            .Replace("uniform { strands = 24", "uniform { strands = 12")
            .Replace("optimize {", "prices { strand = 20 }; optimize {");
        var written = Sketch.Designer(text, "b").Optimise().Text();
        var lean = Sketch.Model(Sketch.Designer(text.Replace("link level", "// link level"), "b").Optimise().Text()).Tendons[0].Strands;

        Assert.Contains(
            Frames.Check(text.Replace("band { strands = 24", $"band {{ strands = {lean}")).Frames[1].Design.Failures,
            check => check.Kind == CheckKind.Crossing
        );
        Assert.True(Frames.Check(written).Floors[0].Design.Passes);
        Assert.InRange(Sketch.Model(written).Tendons[0].Strands, lean + 1, 23);
    }

    // This edition asks for bottom bars in both frames, and no tendon keeps them from meeting.
    [Fact]
    public void A_frame_that_its_floor_always_refuses_is_left_as_it_was()
    {
        var redesign = Sketch.Designer(Floor(live: 40, "")).Optimise();

        Assert.Equal(RedesignOutcome.NoDesign, redesign.Outcome);
        Assert.Contains("tendon uniform { strands = 24, pin = heights }", redesign.After.Text);
        Assert.Contains(redesign.Notes, note => note.Contains("Crossing steel clearance fails"));
    }

    private static string Floor(int live, string cover, int band = 24, int uniform = 24, string code = "ACI318-89") =>
        $$"""
            concrete c5 { fc = 5000 psi }
            section plate { shape = slab, depth = 8 in, tributary = 24 ft }
            column post { c1 = 22 in, c2 = 22 in, height = 10 ft }
            frame b {
              code = {{code}}, system = two-way, exposure = interior, concrete = c5, section = plate, line = B, layout = banded
              span 1..3 { length = 24 ft }; support all { width = 24 in }; support 2 { below = post }
              load on all { live = {{live}} psf }
              tendon band { strands = {{band}}, pin = heights }; optimize { end-spans = [0, 0] }
            }
            frame two {
              code = {{code}}, system = two-way, exposure = interior, concrete = c5, section = plate, line = 2, layout = distributed
              span A..C { length = 24 ft }; support all { width = 24 in }; support B { below = post }
              load on all { live = {{live}} psf }
              cover { tendon-top = 1 3/8 in, bar-top = 1 3/8 in; {{cover}} }
              tendon uniform { strands = {{uniform}}, pin = heights }; optimize { end-spans = [0, 0] }
            }
            link level { x = [b], y = [two] }

            """;
}
