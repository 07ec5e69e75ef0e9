using PTLang.Design.Checks;
using PTLang.Design.Tendons.Optimising;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Designing;
using PTLang.Tests.Design.Floors.Tendons;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Pipeline.Designing;

public class PlateRedesignTests
{
    private const string Band = "tendon band { force = auto }", Uniform = "tendon uniform { force = auto }";

    // They take most of the prestress along x, which no strip's frame can see.
    private const string Walls = """
        wall north { thickness = 24 in, height = 8 ft, above = true, points = [grid(A, 1) + [0, 3 ft], grid(A, 4) + [0, 3 ft]] }
        wall south { thickness = 24 in, height = 8 ft, above = true, points = [grid(C, 1) - [0, 3 ft], grid(C, 4) - [0, 3 ft]] }
        """;

    [Theory]
    [InlineData("beam edge { width = 14 in, depth = 24 in, points = [grid(A, 1), grid(A, 4)] }")]
    [InlineData("support B on 2 { below = none, above = none }\nsupport K-1 { at = grid(B, 2) + [3 ft, 1 ft], below = post }")]
    [InlineData("wall lift-core { thickness = 10 in, height = 10 ft, slip = true, points = [[36 ft, 17 ft], [36 ft, 23 ft]] }")]
    public void Design_writes_whole_strands_that_keep_to_the_limits_in_the_plate(string part)
    {
        var redesign = Sketch.Designer(Bays.Text(part, Band, Uniform)).Design();
        var file = Frames.Check(redesign.Text());

        Assert.DoesNotContain("auto", redesign.After.Text);
        Assert.True(file.Plates[0].Design.Standing.Buildable);
        CheckKind[] kinds = [CheckKind.ServiceTension, CheckKind.Precompression, CheckKind.Crossing, CheckKind.Cover];
        Assert.DoesNotContain(file.Frames.SelectMany(frame => frame.Design.Failures), check => kinds.Contains(check.Kind));
        Assert.EndsWith($"{file.Plates[0].Design.Verdict}.", redesign.Notes[^1]);
        Assert.All(file.Frames, strip =>
            Assert.Contains(redesign.Notes, note => note.StartsWith($"{strip.Name}: ") && note.EndsWith($"{strip.Design.VerdictOn("It")}."))
        );
    }

    [Fact]
    public void The_parts_of_a_severed_line_get_one_amount()
    {
        const string Court = "opening court { corners = [[32 ft, 9 ft], [40 ft, 31 ft]] }\nlosses = calculated";
        var file = Frames.Check(Sketch.Designer(Bays.Text(Court, Band, Uniform)).Design().Text());

        Assert.Equal(file.Line("B").Basis.Frame.Tendons.Single().Strands, file.Line("B (2)").Basis.Frame.Tendons.Single().Strands);
        Assert.True(file.Plates[0].Design.Standing.Buildable);
    }

    // The step holds down the height at 3, which lies in the span of the added tendon's tail.
    [Fact]
    public void An_added_tendon_is_written_beside_a_step()
    {
        const string Step = "slab porch { depth = 7 in, offset = 1 in, exposure = weather, corners = [[30 ft, 24 ft], [50 ft, 42 ft]] }";
        var text = Bays.Text($"{Step}\nload store on all {{ live = 60 psf }}", Band, "tendon uniform { strands = 16 }");

        Assert.Contains(Frames.Check(Sketch.Designer(text).Design().Text()).Line("C").Basis.Frame.Tendons, tendon =>
            tendon.Name == "added-left"
        );
    }

    [Fact]
    public void One_strip_stands_for_its_plate()
    {
        var text = Bays.Text("", Band, Uniform);

        Assert.Equal(Sketch.Designer(text, "f").Design().Text(), Sketch.Designer(text, "f.B").Design().Text());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    [Trait("Category", "Long")]
    public void What_passes_as_frames_and_fails_as_a_plate_is_not_written(bool optimise)
    {
        var designer = Sketch.Designer(Bays.Text(Walls, Band, "tendon uniform { strands = 12, pin = all }"));
        var redesign = optimise ? designer.Optimise() : designer.Design();

        Assert.Equal((RedesignOutcome.NoDesign, false), (redesign.Outcome, redesign.Changed));
        Assert.Contains(redesign.Notes, note => note.Contains("Precompression fails"));
        Assert.DoesNotContain(redesign.Notes, note => note.Contains("It passes"));
    }

    [Fact]
    public void The_optimiser_saves_strand_that_the_plate_can_spare_and_keeps_what_is_pinned()
    {
        static double Cost(CheckedFile file) => file.Frames.Sum(frame => Optimum.SteelCostOf(frame.Design));
        var text = Bays.Text("line 2 { tendon uniform { strands = 15, pin = all } }", y: "tendon uniform { spacing = 20 in }");
        var (before, after) = (Frames.Check(text), Frames.Check(Sketch.Designer(text).Optimise().Text()));

        Assert.True(after.Plates[0].Design is { Passes: true, Standing.Buildable: true });
        Assert.True(Cost(after) < 0.9 * Cost(before));
        Assert.Equal(15, after.Line("2").Basis.Frame.Tendons[0].Strands);
    }

    [Fact]
    public void A_plate_is_not_transformed()
    {
        var redesign = Sketch.Designer(Bays.Text("")).Transform();

        Assert.Equal(RedesignOutcome.Refused, redesign.Outcome);
        Assert.Contains("is a plate", redesign.Notes[0]);
    }
}
