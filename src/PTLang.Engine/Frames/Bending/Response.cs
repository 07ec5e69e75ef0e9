using PTLang.Engine.Actions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Frames.Bending;

/// <summary>What one action does to the whole frame. A member's curves are built when they are first wanted.</summary>
public sealed class Response
{
    private readonly MemberEffect?[] members;
    private readonly Func<int, MemberEffect> onMember;
    private readonly Func<int, Effect> atSupport;

    internal Response(int count, Func<int, MemberEffect> onMember, Func<int, Effect> atSupport) =>
        (members, this.onMember, this.atSupport) = (new MemberEffect?[count], onMember, atSupport);

    public static Response operator +(Response a, Response b) => new(a.members.Length, i => a.On(i) + b.On(i), i => a.At(i) + b.At(i));

    public static Response operator *(Response a, double factor) => new(a.members.Length, i => a.On(i) * factor, i => a.At(i) * factor);

    public MemberEffect On(int member) => members[member] ??= onMember(member);

    public Effect At(int support) => atSupport(support);

    /// <summary>End moments from a separate lateral analysis: straight lines, whose imbalance at a joint goes to its columns.</summary>
    internal static Response Of(Frame frame, IEnumerable<EndMoments> moments)
    {
        var byMember = moments.ToLookup(pair => pair.Member);
        MemberEffect On(int member)
        {
            var length = frame.Members[member].Length;
            var line = Piecewise.Line(0, length, byMember[member].Sum(pair => pair.Left), byMember[member].Sum(pair => pair.Right));
            return MemberEffect.None(length) with { Moment = line, Shear = line.Derivative() };
        }

        Effect At(int support) =>
            frame
                .EndsAt(support)
                .Aggregate(default(Effect), (sum, end) =>
                {
                    var (effect, sign) = (On(end.Member).At(new(end.X, Side.Right)), end.X == 0 ? 1 : -1);
                    return sum + new Effect(-sign * effect.Moment, sign * effect.Shear, 0);
                });

        return new(frame.Members.Count, On, At);
    }
}
