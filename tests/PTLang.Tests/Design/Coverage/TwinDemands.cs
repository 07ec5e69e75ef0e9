using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Model;

namespace PTLang.Tests.Design.Coverage;

/// <summary>The numbers that two writings of one frame must share.</summary>
internal static class TwinDemands
{
    private static readonly double[] Shares = [0.08, 0.3, 0.5, 0.92];

    /// <summary>Only a two-way frame has torsional members, which soften its columns, and so it shares out its moments otherwise.</summary>
    public static bool HaveLikeJoints(FrameDesign one, FrameDesign other) =>
        IsTwoWay(one) == IsTwoWay(other) || one.Basis.Frame.Supports.All(support => support.Column is null);

    public static bool IsTwoWay(FrameDesign design) => design.Basis.Frame.System is StructuralSystem.TwoWay;

    public static IEnumerable<string> Differences(FrameDesign one, FrameDesign other) =>
        Apart(one, other, HaveLikeJoints(one, other) ? Actions : Statics);

    /// <summary>
    /// For a floor and its frames by hand: each check also has the same outcome and ratio, but at the joints. There linked frames
    /// pair each frame's worst pattern, so their stress is never below the floor's, and at a corner up to half as much again.
    /// </summary>
    public static IEnumerable<string> FromLinked(FrameDesign floor, FrameDesign linked) =>
        Differences(floor, linked)
            .Concat(Apart(floor, linked, Ratios))
            .Concat(
                from joint in floor.Punching.Zip(linked.Punching)
                let share = joint.First[0].Stress / joint.Second[0].Stress
                where share is not (> 0.65 and < 1 + 1e-6)
                select $"the floor has {share} of the punching stress"
            );

    private static IEnumerable<string> Apart(FrameDesign one, FrameDesign other, Func<FrameDesign, IEnumerable<(string, double)>> values) =>
        values(one)
            .Zip(values(other).Append(("nothing", 0)))
            .Where(pair => pair is var ((name, a), (twin, b)) && (name != twin || !(Math.Abs(a - b) <= 1e-5 * Math.Abs(a) + 1e-4)))
            .Select(pair => $"{pair.First} against {pair.Second}")
            .Take(3);

    private static IEnumerable<(string, double)> Ratios(FrameDesign design) =>
        design
            .Governing.Where(check => check.Kind != CheckKind.Punching && check.Kind != CheckKind.StudLayout)
            .Select(check => ($"{check.Kind.Id} {check.Site} {check.Outcome}", check.Rating?.Ratio ?? 0))
            .Append(("end", 0));

    // However stiff the joints are, the supports carry all the load, and each span has its free moment.
    private static IEnumerable<(string, double)> Statics(FrameDesign design)
    {
        static double Free(MemberResults span, Func<ActionResults, double> of) =>
            of(span.At(0.5 * span.Length).Moment) - (of(span.At(0.1 * span.Length).Moment) + of(span.At(0.9 * span.Length).Moment)) / 2;
        return Spans(design)
            .Select(span => ($"free moment of {span.Name}", Free(span, moment => moment.Dead)))
            .Append(("dead load", FrameResults.Of(design).Supports.Sum(support => support.Reaction.Dead)));
    }

    private static IEnumerable<(string, double)> Actions(FrameDesign design)
    {
        foreach (var at in FrameResults.Of(design).Supports)
        {
            foreach (var value in Parts($"reaction at {at.Name}", at.Reaction).Concat(Parts($"moment at {at.Name}", at.Moment)))
                yield return value;
        }

        foreach (var (span, share) in Spans(design).SelectMany(_ => Shares, (span, share) => (span, share)))
        {
            var (point, name) = (span.At(share * span.Length), $"at {share} of {span.Name}");
            foreach (var value in Parts($"moment {name}", point.Moment).Concat(Parts($"shear {name}", point.Shear)))
                yield return value;
            yield return ($"top stress {name}", point.Stress.TopMax);
            yield return ($"bottom stress {name}", point.Stress.BottomMax);
        }
    }

    private static IEnumerable<MemberResults> Spans(FrameDesign design) =>
        FrameResults.Of(design).Members.Where(member => !member.Geometry.Member.IsCantilever);

    private static (string, double)[] Parts(string name, ActionResults actions) =>
        [
            ($"dead {name}", actions.Dead),
            ($"secondary {name}", actions.Secondary),
            ($"greatest live {name}", actions.LiveMax),
            ($"least live {name}", actions.LiveMin),
            ($"greatest factored {name}", actions.FactoredMax),
            ($"least factored {name}", actions.FactoredMin),
        ];
}
