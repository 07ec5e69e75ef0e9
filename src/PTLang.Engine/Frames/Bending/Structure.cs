using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Frames.Bending;

/// <summary>Members and joint springs, factored once. Without sway or axial strain, each support has one unknown: its rotation.</summary>
internal sealed class Structure
{
    private readonly BandedSystem stiffness;

    /// <param name="members">Null for a member that is not cast yet.</param>
    public Structure(Frame frame, MemberModel?[] members, IReadOnlyList<double> springs)
    {
        (Frame, Members) = (frame, members);
        stiffness = new(springs.Count, reach: 1);
        for (var i = 0; i < springs.Count; i++)
            stiffness[i, i] = springs[i];
        foreach (var span in members.Where(member => member?.Role is MemberKind.Span))
        {
            var left = frame.LeftSupportOf(span!.Geometry.Index);
            stiffness[left, left] += span.NearLeft;
            stiffness[left + 1, left + 1] += span.NearRight;
            if (!frame.Supports[left].Fixed && !frame.Supports[left + 1].Fixed)
                stiffness[left, left + 1] = span.Far;
        }

        // A fixed support, or one with nothing on it yet, keeps an equation of its own that gives zero.
        for (var i = 0; i < springs.Count; i++)
            stiffness[i, i] = stiffness[i, i] == 0 ? 1 : stiffness[i, i];
        stiffness.Factor();
    }

    public Frame Frame { get; }

    public MemberModel?[] Members { get; }

    public Solution Carry(IEnumerable<Loading> loadings)
    {
        var joined = new List<Loading>();
        foreach (var loading in loadings.OrderBy(loading => loading.Member))
        {
            if (joined is [.., var last] && last.Member == loading.Member)
                joined[^1] = new(last.Member, last.Distributed + loading.Distributed, [.. last.Points, .. loading.Points]);
            else
                joined.Add(loading);
        }

        return Solve([.. joined.Select(loading => Members[loading.Member]!.Under(loading))]);
    }

    public Solution Impose(IEnumerable<(int Member, Piecewise Curvature)> curvatures) =>
        Solve([.. curvatures.Select(imposed => Members[imposed.Member]!.Curved(imposed.Curvature))]);

    public Solution Solve(FreeBending[] states)
    {
        var couples = new double[Frame.Supports.Count];
        foreach (var state in states)
        {
            var member = Members[state.Member]!;
            var held = member.Role is MemberKind.Span ? member.EndMoments(state.Left.Rotation, state.Right.Rotation) : default;
            if (SupportAt(state.Member, Side.Left) is { } left && !Frame.Supports[left].Fixed)
                couples[left] += state.Left.Couple + held.Left;
            if (SupportAt(state.Member, Side.Right) is { } right && !Frame.Supports[right].Fixed)
                couples[right] += state.Right.Couple - held.Right;
        }

        return new(this, states, stiffness.Solve(couples));
    }

    /// <summary>The support that holds one end of a member; null at a tip.</summary>
    public int? SupportAt(int member, Side end) =>
        Members[member] is not { } model || model.Role == (end is Side.Left ? MemberKind.LeftCantilever : MemberKind.RightCantilever)
            ? null
            : Frame.SupportAt(member, end);
}
