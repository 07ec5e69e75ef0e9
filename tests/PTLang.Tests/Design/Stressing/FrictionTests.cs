using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;
using PTLang.Tests.Support;
using static PTLang.Tests.Engine.Samples;

namespace PTLang.Tests.Design.Stressing;

/// <summary>The strand is jacked to 216 ksi, and has a modulus of 28,500 ksi.</summary>
public class FrictionTests
{
    private const double Jack = 216 * Ksi;
    private const string Level = "shape = straight, left = 12 in, right = 12 in";

    [Fact]
    public void The_girders_seating_length_and_elongation_follow_the_exponential()
    {
        var end = NinetyFootGirder.Pull().Ends.Single();

        // With k = μα′ + K, the area lost is 2fj[(1 − e^−kl)/k − l·e^−kl].
        var (k, l) = ((0.25 * 0.2 / 30 + 0.0002) / 12, end.SeatingLength);
        Near.Equal(0.375 * 28_000, 2 * 202.5 * ((1 - Math.Exp(-k * l)) / k - l * Math.Exp(-k * l)));
        Near.Equal(49.6, l / 12, floor: 0.05);
        Near.Equal(202.5 * (1 - Math.Exp(-k * 1080)) / k / 28_000, end.Elongation);
        Near.Equal(7.19, end.Elongation, floor: 0.005);
    }

    [Theory]
    [InlineData("left", 0, 60)]
    [InlineData("right", 60, 0)]
    public void Friction_takes_every_change_of_slope_and_the_wobble(string from, double live, double dead)
    {
        var jacked = Of(60, "friction = 0.2, wobble = 0.001 /ft", "left = 20 in, low = 5 in, right = 20 in", from).Jacked;

        // Each half turns down to 2a/(L/2) and back: 4 × 30/360 rad in all.
        Near.Equal(Jack, jacked.At(12 * live));
        Near.Equal(Jack * Math.Exp(-0.2 / 6 - 0.03), jacked.At(360));
        Near.Equal(Jack * Math.Exp(-0.2 / 3 - 0.06), jacked.At(12 * dead));
    }

    [Fact]
    public void A_kink_steps_the_stress()
    {
        var jacked = Of(60, "friction = 0.2, wobble = 0 /ft", "shape = harp, left = 22 in, low = 4 in, right = 22 in").Jacked;

        Near.Equal(Jack, jacked.At(360, Side.Left));
        Near.Equal(Jack * Math.Exp(-0.2 * 0.1), jacked.At(360));
    }

    [Fact]
    public void Seating_that_stops_at_a_kink_takes_the_same_stress_all_the_way_to_it()
    {
        var pull = Of(60, "friction = 0.3, wobble = 0 /ft, seating = 0.1 in", "shape = harp, left = 22 in, low = 4 in, right = 22 in");

        // The kink holds twice its step of 6.4 ksi, and seating takes only 0.1 × 28,500/360 = 7.9 ksi.
        Near.Equal(Jack - 0.1 * 28_500 * Ksi / 360, pull.Seated.At(100));
        Near.Equal(pull.Jacked.At(500), pull.Seated.At(500));
        Near.Equal(360, pull.Ends[0].SeatingLength);
    }

    [Fact]
    public void Wobble_as_an_angle_is_multiplied_by_the_friction()
    {
        Near.Equal(Jack * Math.Exp(-0.2 * 0.005 * 60), Of(60, "friction = 0.2, angular-wobble = 0.005 /ft", Level).Jacked.At(720));
        Near.Equal(Jack * Math.Exp(-0.005 * 60), Of(60, "friction = 0.2, wobble = 0.005 /ft", Level).Jacked.At(720));
    }

    [Fact]
    public void Seating_in_a_short_tendon_reaches_the_dead_end()
    {
        var pull = Of(20, "wobble = 0.001 /ft", Level);

        // The seated stress is c − f(x), and its mean is that of f less Δ·Ep/L.
        var mean = Jack * (1 - Math.Exp(-0.02)) / 0.02;
        var c = 2 * mean - 0.25 * 28_500 * Ksi / 240;
        Near.Equal(c - Jack, pull.Seated.At(0));
        Near.Equal(c - Jack * Math.Exp(-0.02), pull.Seated.At(240));
        Near.Equal(240, pull.Ends[0].SeatingLength);
    }

    [Fact]
    public void A_tendon_too_short_to_hold_its_seating_goes_slack_and_no_further() =>
        Near.Equal(0, Of(8, "seating = 1 in", Level).Seated.Extremes().Least.Value, floor: 1e-6);

    [Fact]
    public void The_second_jack_draws_only_what_the_first_left()
    {
        var pull = Of(200, "wobble = 0.001 /ft", Level, "both");
        static double Drawn(double feet) => Jack * (1 - Math.Exp(-0.001 * feet)) / 0.001 * 12 / (28_500 * Ksi);

        Near.Equal(Drawn(200), pull.Ends[0].Elongation);
        Near.Equal(2 * Drawn(100) - Drawn(200), pull.Ends[1].Elongation);
        Near.Equal(Jack * Math.Exp(-0.1), pull.Seated.At(1200));
        Near.Equal(pull.Seated.At(0), pull.Seated.At(2400));
    }

    [Fact]
    public void Seating_that_stops_just_short_of_the_middle_leaves_the_other_half_alone()
    {
        const string Strand = "wobble = 0.001 /ft, seating = 0.8 in";
        var (one, both) = (Of(200, Strand, Level), Of(200, Strand, Level, "both"));

        Assert.InRange(one.Ends[0].SeatingLength, 1150, 1200);
        Assert.All(both.Ends, end => Near.Equal(one.Ends[0].SeatingLength, end.SeatingLength));
        Near.Equal(one.Seated.At(0), both.Seated.At(0));
        Near.Equal(one.Seated.At(0), both.Seated.At(2400));
    }

    [Fact]
    public void An_added_tendon_has_its_own_curve_from_the_end_that_it_reaches()
    {
        var design = Beam(
            $$"""
            losses = calculated, strand = cable
            span A..C { length = 60 ft }
            tendon through { strands = 4 }
            tendon added on B-C { strands = 2 }
            profile all { {{Level}} }
            """,
            "strand cable { jacking = 80%, seating = 0 in, long-term-loss = 15 ksi }"
        );

        // 5 ft into the tail, the through tendon is 55 ft from its jack and the added one 65 ft.
        Near.Equal(0.153 * (4 * (Jack * Math.Exp(-0.055) - 15 * Ksi) + 2 * (Jack * Math.Exp(-0.065) - 15 * Ksi)), design.At(0, 55).Force);
        Near.Equal(0.153 * 4 * Jack * Math.Exp(-0.03), design.Analysis.Transfer.At(0, 30).Force);
    }

    private static StressedLength Of(double feet, string strand, string profile, string from = "left") =>
        Beam(
            $$"""
            losses = calculated
            span A-B { length = {{feet}} ft }
            tendon main { strands = 4, strand = cable, stress-from = {{from}} }
            profile all { {{profile}} }
            """,
            $"strand cable {{ jacking = 80%; {strand} }}"
        )
            .Analysis.Tendons[0]
            .Pulls.Single();
}
