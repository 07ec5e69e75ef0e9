using PTLang.Design.Checks;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Punching;

public class OpenStripPunchingTests
{
    // The strip's face is 10 in from the column's, and so within 4h: prestress gets no credit, and φvc = 0.75 × 4√f′c.
    [Theory]
    [InlineData("plate")]
    [InlineData("frames")]
    public void A_column_beside_an_open_pour_strip_is_an_edge_column(string analysis)
    {
        var check = Assert.Single(AtEdge(analysis, "from = 20 in, to = 56 in"));

        Near.Equal(3 * Math.Sqrt(check.Stage is "casting the pour strip" ? 5000 : 4000), check.Rating!.Value.Capacity);
        Assert.Empty(AtEdge(analysis, "from = 9 ft, to = 12 ft"));
    }

    // 64 in is 8 depths, and the limit is 60 in.
    [Theory]
    [InlineData("12 ft", false)]
    [InlineData("12.5 ft", true)]
    public void A_pour_strip_that_is_wider_than_tendons_may_be_apart_is_named(string to, bool named) =>
        Assert.Equal(
            named,
            LineB("frames", $"from = 7 ft, to = {to}")
                .Any(check => check.Kind == CheckKind.TendonSpacing && check.Outcome is Outcome.NotChecked)
        );

    // One face rests on shores and the other sinks, which strains nothing while there is no concrete between them.
    [Fact]
    public void The_gap_of_an_open_pour_strip_carries_no_moment() =>
        Assert.DoesNotContain(
            LineB("plate", "from = 4 ft, to = 7 ft"),
            check => check.Kind == CheckKind.Flexure && check.Outcome is Outcome.NotChecked
        );

    private static IEnumerable<Check> AtEdge(string analysis, string place) =>
        LineB(analysis, place).Where(check => check.Note?.Contains("pour strip as a free edge", StringComparison.Ordinal) is true);

    private static IReadOnlyList<Check> LineB(string analysis, string place) =>
        Frames.Check(
            Plans.Text(
                $$"""
                analysis = {{analysis}}; support all { below = post, above = post }; load on all { dead = 20 psf, live = 40 psf }
                along x { span 1..4 { length = 21 ft }; tendon band { force = 16 klf }; closure on 2-3 { {{place}}, shored = true } }
                along y { span A..C { length = 20 ft }; tendon uniform { force = 16 klf } }
                """
            ).Replace("fc = 5000 psi", "fc = 5000 psi, fci = 4000 psi", StringComparison.Ordinal)
        ).Named("f.B").Checks;
}
