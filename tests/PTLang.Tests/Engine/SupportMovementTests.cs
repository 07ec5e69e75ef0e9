using PTLang.Design.Checks;
using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Loads;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Engine.Samples;

namespace PTLang.Tests.Engine;

/// <summary>Springs, hinges, settlement and split levels. Over 40 ft, the beam takes 48EI/L³ = 24 kip to deflect by an inch.</summary>
public class SupportMovementTests
{
    private const string TwoSpans = "span A..C { length = 20 ft }\n";
    private const string Loaded = TwoSpans + "load on all { dead = 1 klf }\n";

    [Fact]
    public void A_spring_as_stiff_as_the_beam_takes_half_of_the_rigid_reaction()
    {
        var design = WeightlessBeam(Loaded + "support B { spring = 24 kip / 1 in }");

        Near.Equal(12.5 * Kip, design.AtSupport(1).Dead.Shear);
        Near.Equal(12.5 / 24, design.At(0, 20).Dead.Deflection);
        Near.Equal((200 - 12.5 * 10) * KipFt, design.At(1, 0).Dead.Moment);
    }

    // 3EI/L is 57,600 kip-ft.
    [Fact]
    public void A_rotational_spring_as_stiff_as_the_span_takes_half_of_the_fixed_end_moment()
    {
        var design = WeightlessBeam(
            "span A-B { length = 20 ft }; load on all { dead = 1 klf }; support A { rotational-spring = 57600 kip-ft }"
        );

        Near.Equal(-25 * KipFt, design.At(0, 0).Dead.Moment);
        Near.Equal(25 * KipFt, design.AtSupport(0).Dead.Moment);
    }

    [Fact]
    public void A_frame_is_checked_with_its_settlement_and_without()
    {
        var design = WeightlessBeam(Loaded + "support B { settlement = 0.5 in }");
        double Greatest(Face face) =>
            design.ChecksOf(CheckKind.Flexure).Where(check => check.Face == face).Max(check => check.Rating!.Value.Demand);

        Near.Equal((25 - 12) * Kip, design.AtSupport(1).Dead.Shear);
        Near.Equal((-50 + 120) * KipFt, design.At(1, 0).Dead.Moment);
        Near.Equal(1.4 * 50 * KipFt, Greatest(Face.Top));
        Assert.True(Greatest(Face.Bottom) > 1.4 * 70 * KipFt);
    }

    // The suspended 15 ft put 7.5 kip on the tip. Its camber moves the determinate frame freely.
    [Fact]
    public void A_hinge_carries_shear_and_no_moment()
    {
        var design = WeightlessBeam(Loaded + "hinge on B-C { at = 5 ft }; tendon main { strands = 4 }");

        Near.Equal(-50 * KipFt, design.At(1, 0).Dead.Moment);
        Near.Equal(0, design.At(1, 0).Secondary.Moment, floor: 1e-3);

        // The root turns by (50 × 20/3 − 20³/24)/EI = 0, so the tip sinks (5⁴/8 + 7.5 × 5³/3)/EI.
        Near.Equal(390.625 * Kip * 1728 / BeamEI, design.At(1, 5).Dead.Deflection);
        Assert.Contains("10.5 kip", Assert.Single(design.ChecksOf(CheckKind.Hinge), check => check.Outcome is Outcome.NotChecked).Note);
    }

    // In E·in³: the spans have 172.8, the column 444.4, and its 4 ft between the levels 1111.1 and 555.6.
    // The lower joint then has 1728.36 − 555.56²/1283.91 = 1487.96, and the upper turns back by 0.43271 as much.
    [Fact]
    public void Split_levels_are_joined_by_the_column_between_them()
    {
        var design = WeightlessBeam(
            TwoSpans
                + "joint-zones = none; support B { below = square, rise = 4 ft }; load on A-B { dead = 1 klf }; tendon main { strands = 4 }"
        );

        Near.Equal(-50 * (1 - 172.8 / 1487.96) * KipFt, design.At(0, 20).Dead.Moment, 1e-5);
        Near.Equal(50 * 172.8 / 1487.96 * 0.43271 * KipFt, design.At(1, 0).Dead.Moment, 1e-4);
        Assert.Equal([-12, 36], design.Analysis.Lengths.Select(length => Math.Round(length.Stressed.Path.Elevation.At(240), 6)));
        Assert.Contains(design.ChecksOf(CheckKind.Step), check => check.Outcome is Outcome.NotChecked);
    }

    [Theory]
    [InlineData("support all { spring = 40 kip / 1 in }")]
    [InlineData("hinge on B-C { at = 4 ft }; hinge on B-C { at = 15 ft }")]
    [InlineData("hinge on B-C { at = 0 }; support B..C { below = square, spring = 90 kip / 1 in }")]
    [InlineData("hinge on C-D { at = 6 ft }; support B { below = square, above = square, rise = -5 ft }")]
    public void The_envelopes_are_those_of_each_span_and_each_wheel_solved_by_itself(string supports)
    {
        var frame = $"cantilever left {{ length = 5 ft }}; span A..E {{ length = 20 ft }}; {supports}\n";
        var (spread, wheel) = (
            WeightlessBeam(frame + "load on all { live = 1 klf }"),
            WeightlessBeam(frame + "load on all { live = 9 kip, at = anywhere }")
        );
        var members = spread.Analysis.Members;
        var spans = members.Select(member => spread.Analysis.Carry([Loading(member.Index, 1000 / 12.0, 0, 0)])).ToList();
        var stops = (from member in members from i in Enumerable.Range(0, 241) select Stop(member.Index, member.Length * i / 240)).ToList();
        Response Stop(int member, double x) => spread.Analysis.Carry([Loading(member, 0, x, 9000)]);
        Loading Loading(int member, double line, double x, double force) =>
            new(member, Piecewise.Of(0, members[member].Length, line), [new(x, force, 0)]);

        foreach (var aim in new[] { Aim.AtMoment(1), Aim.AtMoment(-1), Aim.AtDeflection(1), Aim.AtDeflection(-1) })
        {
            foreach (var (member, feet) in new[] { (0, 1), (1, 9), (2, 2), (2, 10), (3, 17), (4, 3) })
            {
                double Of(Response response) => Math.Max(0, aim.Of(response.On(member).At(new(12 * feet, Side.Right))));
                Near.Equal(spans.Sum(Of), spread.At(member, feet).Live.Most(aim), floor: 1e-6);
                Near.Equal(stops.Max(Of), wheel.At(member, feet).Live.Most(aim), 1e-3, 1e-6);
            }
        }

        foreach (var support in Enumerable.Range(0, 5))
            Near.Equal(stops.Max(stop => stop.At(support).Shear), wheel.AtSupport(support).Live.Most(Aim.AtShear(1)), 1e-3);
        Near.Equal(20 * Kip, Enumerable.Range(0, 5).Sum(support => spans[2].At(support).Shear));
    }
}
