using PTLang.Design.Checks;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Pipeline.Designing;

public class DownwardDesignTests
{
    private const string Carried = "load j on 1-3 { reaction = joist.A, at = 50% }; load own on all { live = 3 klf }";

    private static string Text(string joist, string girder) =>
        Parts + Girder($"{Carried}; {girder}") + Joist($"span B-C {{ length = 30 ft }}; tendon t {{ {joist} }}");

    [Fact]
    public void The_girder_is_designed_for_the_beam_as_that_is_written()
    {
        var text = Text("force = auto", "tendon t { force = auto }");
        var (both, first) = (Sketch.Designer(text).Design().Text(), Sketch.Designer(text, "joist").Design().Text());

        Assert.Equal(1, first.Split("force = auto").Length - 1);
        Assert.Equal(Sketch.Designer(first).Design().Text(), both);
        Assert.DoesNotContain(Frames.Check(both).Named("girder").Failures, check => check.Kind == CheckKind.ServiceTension);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_optimiser_works_down_the_load_path_and_tries_each_depth_under_the_reactions()
    {
        var text = Text("strands = 12", "tendon t { strands = 20 }; optimize { depth = [35 in, 36 in] }");
        var (before, after) = (Frames.Check(text), Frames.Check(Sketch.Designer(text).Optimise().Text()));

        Assert.All(after.Frames, frame => Assert.True(frame.Design.Passes));
        Assert.NotEqual(before.Named("girder").Link().Reaction.Secondary, after.Named("girder").Link().Reaction.Secondary);
        Assert.True(after.Named("girder").Quantities.Cost < before.Named("girder").Quantities.Cost);
    }

    // A linear transformation changes no stress in the beam. It does change the secondary reactions, and the girder feels those.
    [Fact]
    public void A_change_that_fails_a_frame_lower_down_says_so()
    {
        var text = Sketch
            .Designer(Text("strands = 12 }; profile all { low = 10 in", "tendon t { force = auto }"), "girder")
            .Design()
            .Text();
        var tight = Frames.Check(text).Named("girder");
        var redesign = Sketch.Designer(text, "joist").Transform(new Dictionary<string, double> { ["B"] = 10 });

        Assert.True(tight.Passes);
        Assert.Contains(redesign.Notes, note => note.StartsWith("girder passed, and now fails", StringComparison.Ordinal));
    }
}
