using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Flexure;

/// <summary>An 8 in slab of 5000 psi concrete, 20 ft wide, whose #5 bottom bars lie at d = 8 − 0.75 − 0.3125 in.</summary>
public class CutBarsTests
{
    private const string Bays = """
        analysis = plate; along x { span 1..3 { length = 20 ft } }; along y { span A..C { length = 20 ft } }
        support all { below = post, above = post }; load on all { dead = 20 psf, live = 50 psf }

        """;

    // The opening takes 8 ft of the 20, so 12 of the bars at 12 in pass it.
    [Theory]
    [InlineData("")]
    [InlineData("tendon main { strands = 2 }; ")]
    public void Bars_that_are_spaced_across_a_frame_do_not_pass_through_its_opening(string tendon)
    {
        FrameDesign Of(string more) => Span($"{tendon}bars on all {{ size = #5, spacing = 12 in }}; {more}");

        var check = Cut(Of("opening on A { x = [8 ft, 12 ft], y = [2 ft, 10 ft] }")).Single(each => each.Kind == CheckKind.Flexure);

        // Two strands add at most 2 × 0.153 × 235 ksi × 7 in.
        Assert.InRange(check.Rating!.Value.Capacity, 0.999 * Strength(12, 144), Strength(12, 240) + (tendon == "" ? 1 : 503_000));
        Assert.Empty(Cut(Of("")));
    }

    // Table 22.5.5.1(c) has ρw = 0.31/(12d) however much of the width is left, so 8 ft less of the 20 leave 0.6 of the strength.
    [Fact]
    public void Nor_do_they_count_in_the_ratio_for_shear()
    {
        const string Mats = "bars on all { size = #5, spacing = 12 in }; bars on all { face = top, size = #5, spacing = 12 in }";
        static double Shear(string more) =>
            Span($"{Mats}; {more}\nbars all {{ count = 0 }}")
                .Governing.Single(check => check.Kind == CheckKind.Shear).Rating!.Value.Capacity;

        Near.Equal(0.6 * Shear(""), Shear("opening on A { x = [1 ft, 4 ft], y = [2 ft, 10 ft] }"), 0.02);
    }

    // 20 bars lay evenly across the strip, and 10 ft of them are cut. They lie on the #4 bars of the other direction.
    [Fact]
    public void A_new_opening_cuts_the_counted_bars_of_an_existing_plate_and_an_old_one_does_not()
    {
        static FrameDesign Of(string age) =>
            Plans.Design(
                Plans.Text(
                    Bays + $$"""
                    existing = true; line B { bars on all { size = #5, count = 20 } }
                    opening hole { corners = [grid(B, 1) + [8 ft, -5 ft], grid(B, 1) + [12 ft, 5 ft]], new = {{age}} }
                    """
                )
            ).Frames[1];

        var check = Cut(Of("true")).First(each => each.Kind == CheckKind.Flexure && each.Face is Face.Bottom);

        Assert.InRange(check.Rating!.Value.Capacity, 0.999 * Strength(10, 120, 6.4375), Strength(10, 240, 6.4375));
        Assert.Empty(Cut(Of("false")));
    }

    // The notch takes the whole of the edge's column strip, and has no trim bars along it.
    [Fact]
    public void Bars_are_chosen_to_pass_beside_a_notch_in_a_reinforced_plate()
    {
        const string Notch = "opening notch { corners = [grid(A, 1) + [7 ft, -2 ft], grid(A, 1) + [13 ft, 8 ft]] }";
        var edge = Plans.Design(Plans.Text(Bays + Notch)).Frames[0];

        Assert.NotEmpty(Cut(edge));
        Assert.All(Cut(edge), check => Assert.Equal(Outcome.Passes, check.Outcome));
    }

    private static FrameDesign Span(string body) =>
        Frames.Design(
            $$"""
            concrete mix { fc = 5000 psi }
            section plate { shape = slab, depth = 8 in, tributary = 20 ft }
            column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
            frame f {
              code = ACI318-19, exposure = interior, system = two-way, concrete = mix, section = plate
              span A-B { length = 20 ft }; support all { below = post }; load on all { live = 50 psf }
              {{body}}
            }
            """
        );

    private static List<Check> Cut(FrameDesign design) =>
        [.. design.Checks.Where(check => check.Note?.StartsWith("without the bars", StringComparison.Ordinal) is true)];

    private static double Strength(int bars, double width, double depth = 6.9375) =>
        0.9 * bars * 18_600 * (depth - bars * 18_600 / (2 * 0.85 * 5000 * width));
}
