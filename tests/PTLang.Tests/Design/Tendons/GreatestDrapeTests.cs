using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Model;
using PTLang.Engine.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Tendons;

public class GreatestDrapeTests
{
    private const string One = "tendon t { strands = 2 }";

    [Fact]
    public void Heights_left_out_keep_the_cover_and_anchor_on_the_centroid()
    {
        var runs = Runs(Sketch.Strip($"span A..C {{ length = 20 ft }}; {One}"));

        Assert.Equal([4, 1, 7, 7, 1, 4], runs.SelectMany(profile => new[] { profile.Left, profile.Low, profile.Right }));
    }

    // A parabola that falls 3 in from one end and 6 in from the other has its vertex at L/(1 + √2), and lies 3·(0.5(1 + √2) − 1)² above it halfway.
    [Fact]
    public void A_parabola_with_unequal_ends_touches_the_cover_at_its_vertex() =>
        Near.Equal(
            1 + 3 * Math.Pow(0.5 * (1 + Math.Sqrt(2)) - 1, 2),
            Runs(Sketch.Strip($"span A..C {{ length = 20 ft }}; {One}; profile all {{ shape = parabola }}"))[0].Low
        );

    // Loads of 2 and 1 at the third points give moments in the ratio 5 to 4.
    [Fact]
    public void A_double_harp_sags_as_the_moment_of_its_two_lifts()
    {
        var profile = Runs(Sketch.Strip($"span A-B {{ length = 30 ft }}; {One}; profile all {{ shape = double-harp, load-ratio = 2 }}"))[0];

        Near.Equal(1, profile.Low);
        Near.Equal(4 - 3 * 0.8, profile.SecondLow);
    }

    [Theory]
    [InlineData("from = 8 ft, to = 12 ft, section = thin", "reversed")]
    [InlineData("from = 3 ft, to = 7 ft, section = thin", "reversed")]
    [InlineData("from = 3 ft, to = 7 ft, section = thin", "parabola")]
    [InlineData("from = 4 ft, to = 16 ft, section = [s, thin]", "harp")]
    [InlineData("from = 16 ft, to = 19 ft, section = sunk", "reversed")]
    [InlineData("from = 16 ft, to = 19 ft, section = sunk", "parabola")]
    public void The_cover_is_kept_and_reached_in_every_segment(string segment, string shape)
    {
        var design = Frames.Design(
            "section thin { like = s, depth = 6 in }\nsection sunk { like = s, depth = 6.5 in, offset = 1.5 in }\n"
                + Sketch.Strip($"span A..C {{ length = 20 ft }}; {One}; segment on A-B {{ {segment} }}; profile all {{ shape = {shape} }}")
        );

        Assert.All(design.Checks.Where(check => check.Kind == CheckKind.Cover && check.Site == Site.Member(0)), check =>
            Near.Equal(1, check.Rating!.Value.Ratio, 1e-5)
        );
    }

    [Fact]
    public void The_crest_of_a_tilted_curve_keeps_the_cover() =>
        Near.Equal(
            1,
            Frames.Design(Sketch.Strip($"span A..C {{ length = 20 ft }}; {One}; profile B-C {{ tilt = 2 in }}")).Ratio(CheckKind.Cover),
            1e-6
        );

    [Fact]
    public void A_cap_does_not_move_the_anchor() =>
        Near.Equal(
            4,
            Runs(
                Sketch.Of(
                    "two-way",
                    "shape = slab, depth = 8 in, tributary = 12 ft",
                    $"span A-B {{ length = 20 ft }}; support all {{ below = post }}; cap all {{ depth = 30 in, width = 6 ft, length = 6 ft }}; {One}"
                )
            )[0].Left
        );

    [Fact]
    public void A_profile_for_members_that_its_tendon_never_enters_gets_a_message() =>
        Assert.Contains(
            "does not enter",
            Assert
                .Single(
                    Frames
                        .Compile(Sketch.Strip("span A..D { length = 20 ft }; tendon t on A-B { strands = 1; profile C-D { low = 2 in } }"))
                        .Diagnostics
                )
                .Message
        );

    // Inside the cover and the corner bars the web leaves about 6 in, and 12 strands take 9 in, so they lie in two rows: 2 in + 0.5 in.
    [Theory]
    [InlineData(4, 2.25)]
    [InlineData(12, 2.5)]
    public void Strands_that_stack_in_a_web_lie_further_from_the_face(int strands, double low) =>
        Near.Equal(
            low,
            Runs(Sketch.Beam($"span A-B {{ length = 40 ft }}; tendon t {{ strands = {strands} }}; profile all {{ shape = reversed }}"))[
                0
            ].Low
        );

    // The tendon falls 6 in over 120 in. At the inflection, 24 in out, it has fallen 1.2 in and slopes at 0.1, so it meets the centroid 18 in further on.
    [Theory]
    [InlineData("A-B", 0, 42)]
    [InlineData("C-D", 198, 240)]
    public void A_tail_to_the_centroid_runs_straight_on_from_the_inflection(string member, double from, double to)
    {
        var frame = Sketch.Model(Sketch.Strip($"span A..D {{ length = 20 ft }}; tendon t on {member} {{ strands = 1, tail = centroid }}"));
        var tail = frame.Tendons[0].Runs.Single(run => run.IsTail);

        Near.Equal(from, tail.From);
        Near.Equal(to, tail.To);
        Near.Equal(4, ProfileCurve.Of(tail, frame.Members[1]).At(from == 0 ? to : from));
    }

    private static Profile[] Runs(string text) => [.. Sketch.Model(text).Tendons[0].Runs.Select(run => run.Profile)];
}
