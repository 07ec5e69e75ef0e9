using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Frames.Bending;

/// <summary>One action on one structure: the free state of each loaded member, and the rotation of each support.</summary>
internal sealed class Solution(Structure structure, FreeBending[] states, double[] rotations)
{
    public FreeBending[] States => states;

    public double[] Rotations => rotations;

    /// <summary>How much of each of the member's two shapes continuity adds to its free state.</summary>
    public (double First, double Second) ShapesOf(int member)
    {
        if (structure.Members[member] is not { } model)
            return default;
        var support = structure.Frame.LeftSupportOf(member);
        if (model.Role is not MemberKind.Span)
            return (rotations[model.Role is MemberKind.LeftCantilever ? support + 1 : support], 0);

        var (left, right) = (rotations[support], rotations[support + 1]);
        foreach (var state in states)
        {
            if (state.Member == member)
                (left, right) = (left - state.Left.Rotation, right - state.Right.Rotation);
        }

        return model.EndMoments(left, right);
    }

    public MemberEffect On(int member)
    {
        if (structure.Members[member] is not { } model)
            return MemberEffect.None(structure.Frame.Members[member].Length);
        var (first, second) = ShapesOf(member);
        return model.Shaped(first, second, FreeEffectIn(member));
    }

    /// <summary>What its loads on a member do while that is cut free; null if it has none there.</summary>
    public MemberEffect? FreeEffectIn(int member)
    {
        MemberEffect? sum = null;
        foreach (var state in states)
            sum = state.Member != member ? sum : sum is null ? state.Effect : sum + state.Effect;
        return sum;
    }

    public Effect At(int support)
    {
        var (moment, reaction) = (0.0, 0.0);
        foreach (var side in (ReadOnlySpan<Side>)[Side.Left, Side.Right])
        {
            var end = side is Side.Left ? Side.Right : Side.Left;
            if (structure.Frame.MemberBeside(support, side) is not { } member || structure.SupportAt(member, end) is null)
                continue;
            foreach (var state in states)
            {
                var free =
                    state.Member != member ? default
                    : end is Side.Left ? state.Left
                    : state.Right;
                (moment, reaction) = (moment + free.Couple, reaction + free.Reaction);
            }

            if (structure.Members[member] is { Role: MemberKind.Span } span)
            {
                var (left, right) = ShapesOf(member);
                var shear = (right - left) / span.Length;
                (moment, reaction) = end is Side.Left ? (moment - left, reaction + shear) : (moment + right, reaction - shear);
            }
        }

        return new(moment, reaction, 0);
    }

    public Response Response() => new(structure.Frame.Members.Count, On, At);
}
