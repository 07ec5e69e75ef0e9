using PTLang.Compiler.Binding;
using PTLang.Compiler.Values;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Compiler.Lowering;

/// <summary>Statements that stand <c>on</c> members, and places along those members.</summary>
internal static class Positions
{
    /// <summary>Shorter than this, in inches, a stretch is a slip and no stretch.</summary>
    private const double Shortest = 0.01;

    /// <summary>A reader for each member that a statement selects.</summary>
    public static IEnumerable<(int Member, Reader Read)> OnMembers(this FrameContext context, Block block, IReadOnlyList<Member> members)
    {
        var selected = context.Grid.MembersOf(context, block, block.On.Count > 0 ? block.On : block.Labels);
        var positioned = block.Settings.FirstOrDefault(pair =>
            pair.Key is "at" or "from" or "to" && !pair.Value.Place.Text.Equals("anywhere", StringComparison.OrdinalIgnoreCase)
        );
        if (positioned.Key is { } name && block.On.FirstOrDefault(label => label.IsRun) is { } run && selected.Length > 0)
        {
            var list = string.Join(", ", selected.Take(3).Select(member => members[member].Name)) + (selected.Length > 3 ? ", …" : "");
            context.Say(
                FrameErrors.OffMember,
                positioned.Value.Name,
                $"On the run {run.Text}, '{name}' could be measured from the run's start or in each member. List the members instead: '{list}'."
            );
            yield break;
        }

        foreach (var member in selected)
        {
            context.Applies(block, Design.Basis.Site.Member(member));
            var subject =
                block.On.Count > 0
                    ? new Mapping.Subject(block.Keyword, block.Name, members[member].Name)
                    : new(block.Keyword, members[member].Name);
            yield return (
                member,
                context.Read(block, context.Another(subject), new MemberMeasures(members[member].Length), selected.Length > 1)
            );
        }
    }

    /// <summary>A place on the member. One that misses an end by a rounding error is at that end.</summary>
    public static double Position(this Reader read, string name, Member member, double? derived = null) =>
        read.Within(name, derived is { } known ? read.Number(name, known) : read.Number(name), member);

    public static double Within(this Reader read, string name, double x, Member member)
    {
        if (x < -Tolerance.Length || x > member.Length + Tolerance.Length)
        {
            read.Say(
                FrameErrors.OffMember,
                name,
                $"'{name}' is {read.Context.Distance(x)}, which is off {Phrase(member)}: it is {read.Context.Distance(member.Length)} long, measured from its left end."
            );
            return double.NaN;
        }

        return Tolerance.Same(x, 0) ? 0
            : Tolerance.Same(x, member.Length) ? member.Length
            : x;
    }

    public static (double From, double To) Stretch(this Reader read, Member member, double? from = null, double? to = null) =>
        read.Ordered(read.Position("from", member, from), read.Position("to", member, to), member);

    public static (double From, double To) Ordered(this Reader read, double from, double to, Member member)
    {
        if (to - from < Shortest)
            read.Say(
                FrameErrors.OffMember,
                read.Has("to") ? "to" : "from",
                $"In {Phrase(member)} this runs from {read.Context.Distance(from)} to {read.Context.Distance(to)}. 'to' must lie beyond 'from'."
            );
        return (from, to);
    }

    public static string Phrase(Member member) => member.IsCantilever ? $"the {member.Name} cantilever" : $"span {member.Name}";
}
