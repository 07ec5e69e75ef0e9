using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Frames;

/// <summary>One round of casting: the concrete that it adds, and all that stands afterwards.</summary>
internal sealed record Pour(Extent Added, Extent Standing);

internal static class Pours
{
    /// <summary>The rounds in order. Casting starts with one part and works outward, a part on each side at a time.</summary>
    public static IReadOnlyList<Pour> Of(Frame frame)
    {
        var starts = frame.Starts();
        var joints = frame.Joints.OrderBy(joint => starts[joint.Member] + joint.X).ToList();
        double[] edges = [0, .. joints.Select(joint => starts[joint.Member] + joint.X), starts[^1]];
        var first = joints.Count(joint => joint.First is Side.Right);
        return
        [
            .. Enumerable
                .Range(0, Math.Max(first, joints.Count - first) + 1)
                .Select(round =>
                {
                    var parts = new[] { first - round, first + round }.Distinct().Where(part => part >= 0 && part <= joints.Count);
                    return new Pour(
                        new(frame, [.. parts.Select(part => (edges[part], edges[part + 1]))]),
                        new(frame, (edges[Math.Max(0, first - round)], edges[Math.Min(joints.Count, first + round) + 1]))
                    );
                }),
        ];
    }

    /// <summary>How a member acts while only part of the frame stands; null if none of it does.</summary>
    public static MemberKind? RoleOf(Frame frame, int member, Extent standing) =>
        standing.In(member) switch
        {
            [] => null,
            [var (from, _)] when from > Tolerance.Length => MemberKind.LeftCantilever,
            [var (_, to)] when to < frame.Members[member].Length - Tolerance.Length => MemberKind.RightCantilever,
            _ => frame.Members[member].Kind,
        };
}
