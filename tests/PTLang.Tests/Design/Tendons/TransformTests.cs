using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Pipeline.Designing;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Tendons;

public class TransformTests
{
    private const string Spans =
        "cantilever left { length = 6 ft }; span A-B { length = 40 ft }; span B-C { length = 30 ft }; span C-D { length = 36 ft }; tendon t { strands = 4 }\n";

    [Theory]
    [InlineData("profile all { shape = reversed, high = 17 in, low = 8 in }")]
    [InlineData("profile all { shape = parabola, high = 17 in, mid = 8 in }")]
    [InlineData("profile all { shape = parabola, high = top - 7 in, mid = 8 in, flat-left = 2 ft }")]
    [InlineData("profile all { shape = harp, high = 17 in, low = 8 in, low-at = 40% }")]
    [InlineData("profile all { shape = double-harp, high = 17 in, low = [8 in, 9 in] }")]
    [InlineData(
        "profile all { shape = reversed, high = 17 in, low = 8 in }; tendon u { strands = 2; profile all { shape = straight, high = 13 in } }"
    )]
    public void A_linear_transformation_leaves_the_pressure_line_where_it_was(string profile)
    {
        var text = Sketch.Beam(Spans + profile);
        var moved = Frames.Design(Sketch.Designer(text).Transform(new Dictionary<string, double> { ["B"] = 14.5, ["c"] = 19 }).Text());
        var concordant = Frames.Design(Sketch.Designer(text).Transform().Text());

        Assert.Equal(
            [14.5, 19],
            new[] { 1, 2 }.Select(support => Math.Round(LinearTransformation.HeightAt(moved.Basis.Frame, support), 3))
        );
        Assert.All(Enumerable.Range(0, 4), member => Near.Equal(0, Concordance.Of(concordant, member)!.Greatest, floor: 1e-4));
        foreach (var design in new[] { moved, concordant })
            Assert.All(PressureLine(Frames.Design(text)).Zip(PressureLine(design)), pair =>
                Near.Equal(pair.First, pair.Second, floor: 1e-5)
            );
    }

    [Fact]
    public void Columns_do_not_stop_a_move_to_given_heights()
    {
        var text = Sketch.Beam($"{Spans} support all {{ below = post }}");
        var moved = Frames.Design(Sketch.Designer(text).Transform(new Dictionary<string, double> { ["B"] = 21.75, ["C"] = 21 }).Text());

        Assert.All(PressureLine(Frames.Design(text)).Zip(PressureLine(moved)), pair => Near.Equal(pair.First, pair.Second, floor: 1e-5));
    }

    // Between fixed ends the pressure line of a parabola with 6 in of sag lies 4 in above the centroid at the ends, and 2 in below it halfway.
    [Fact]
    public void A_fixed_end_may_move() =>
        Assert.Contains(
            "profile all { shape = parabola, mid = 10 in, left = 16 in, right = 16 in }",
            Sketch
                .Designer(
                    Sketch.Beam(
                        "span A-B { length = 40 ft }; support all { fixed = true }; tendon t { strands = 4 }; profile all { shape = parabola, mid = 6 in }"
                    )
                )
                .Transform()
                .Text()
        );

    [Fact]
    public void A_concordant_frame_is_left_as_it_is()
    {
        var once = Sketch.Designer(Sketch.Beam($"{Spans} profile all {{ shape = reversed, high = 17 in, low = 8 in }}")).Transform().Text();

        Assert.False(Sketch.Designer(once).Transform().Changed);
    }

    [Theory]
    [InlineData("support B { below = post }", null, "At B the column takes")]
    [InlineData("tendon u on C-D { strands = 2 }", null, "tendon u stops inside the frame. The force varies")]
    [InlineData("losses = calculated", "B", "the force varies with friction")]
    [InlineData("tendon u { force = auto }", null, "'ptlang design' first")]
    [InlineData(
        "profile all { shape = straight, high = 2 in }; profile B-C { shape = harp, low = 22 in }",
        null,
        "would leave the concrete"
    )]
    [InlineData("", "B", "below the soffit")]
    [InlineData("", "A", "cannot move at A")]
    [InlineData("", "D", "cannot move at D")]
    [InlineData("", "E", "There is no support 'E'")]
    public void What_no_transformation_can_do_is_refused(string more, string? support, string words)
    {
        var result = Sketch
            .Designer(Sketch.Beam(Spans + more))
            .Transform(support is null ? null : new Dictionary<string, double> { [support] = 10 });

        Assert.Equal((RedesignOutcome.Refused, false), (result.Outcome, result.Changed));
        Assert.Contains(words, Assert.Single(result.Notes));
    }

    private static IEnumerable<double> PressureLine(FrameDesign design) =>
        FrameResults
            .Of(design)
            .Members.SelectMany(member =>
                Enumerable
                    .Range(0, 11)
                    .Select(tenth => LimitingZone.At(design, member.At(member.Length * tenth / 10).Station)!.PressureLine)
            );
}
