using PTLang.Compiler.Lowering.Tendons;
using PTLang.Design.Tendons.Optimising;
using PTLang.Engine.Quantities;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Pipeline.Designing;

/// <summary>'optimize { end-spans }' widens the search. What the search is compared with stays what 'design' writes.</summary>
public class EndSpansTests
{
    private const string Tee = "shape = tee, depth = 36 in, web = 16 in, slab = 5 in, tributary = 18 ft";
    private const string Spans = "span A-B { length = 70 ft }; span B-C { length = 36 ft }; load on all { live = 40 psf }";

    [Theory]
    [InlineData("", 1)]
    [InlineData(", end-spans = [1, 1]", 2)]
    public void On_a_beam_the_optimiser_starts_from_the_automatic_design(string stated, int tendons)
    {
        var text = Sketch.Of("beam", Tee, $"{Spans}; tendon t {{ strands = auto{stated} }}; optimize {{ end-spans = [1, 1] }}");
        var (frame, designed) = (Frames.Compile(text).Frames[0], Frames.Design(Sketch.Designer(text).Design().Text()));
        var optimiser = new Optimiser(new(UnitSystem.Us)) { EndSpans = SearchOptions.EndSpans(frame.Map), Effort = 0.02 };
        var start = optimiser.Run(frame.Basis!, frame.Plans).Start;

        Assert.Equal((tendons, tendons), (designed.Basis.Frame.Tendons.Count, start.Basis.Frame.Tendons.Count));
        Near.Equal(designed.Quantities.Cost, start.Quantities.Cost);
    }
}
