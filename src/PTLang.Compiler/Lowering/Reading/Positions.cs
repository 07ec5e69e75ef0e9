using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Engine.Numerics;

namespace PTLang.Compiler.Lowering.Reading;

/// <summary>Statements that stand <c>on</c> members, and places along those members.</summary>
internal static class Positions
{
    /// <summary>Shorter than this, in inches, a stretch is a slip and no stretch.</summary>
    private const double Shortest = 0.01;

    // Every statement that has positions spells them as a load does.
    private static readonly Key<double> At = LoadKeys.At, From = LoadKeys.From, To = LoadKeys.To;

    /// <summary>A reader for each member that a statement selects.</summary>
    public static IEnumerable<(int Member, PropertyReader Read)> OnMembers(
        this FrameContext context, BoundStatement statement, IReadOnlyList<Member> members
    )
    {
        var selected = context.Grid.MembersOf(context, statement, statement.On.Count > 0 ? statement.On : statement.Labels);
        var (name, position) = statement.Settings.FirstOrDefault(pair =>
            (pair.Key == At.Name || pair.Key == From.Name || pair.Key == To.Name)
            && !pair.Value.Place.Text.Equals("anywhere", StringComparison.OrdinalIgnoreCase)
        );
        if (position is not null && statement.On.FirstOrDefault(label => label.IsRun) is { } run && selected.Length > 0)
        {
            var some = selected.Take(4).Select((member, i) => i < 3 ? members[member].Name : "…");
            context.Say(position.Name, GeometryErrors.PositionOnRun(run.Text, name, some));
            yield break;
        }

        foreach (var index in selected)
        {
            context.Applies(statement, Site.Member(index));
            var (keyword, member) = (statement.Keyword, members[index]);
            Subject subject = statement.On.Count > 0 ? new(keyword, statement.Name, member.Name) : new(keyword, member.Name);
            yield return (index, context.Read(statement, context.Another(subject), new(member.Length), selected.Length > 1));
        }
    }

    /// <summary>A place on the member. One that misses an end by a rounding error is at that end.</summary>
    public static double Position(this PropertyReader read, Key<double> key, Member member, double? derived = null) =>
        read.Within(key, derived is { } known ? read.Number(key, known) : read.Number(key), member);

    public static double Within(this PropertyReader read, PropertySchema key, double x, Member member)
    {
        if (x < -Tolerance.Length || x > member.Length + Tolerance.Length)
        {
            read.Say(key, GeometryErrors.PositionOff(key.Name, read.Context.Distance(x), member, read.Context.Distance(member.Length)));
            return double.NaN;
        }

        return Tolerance.Same(x, 0) ? 0
            : Tolerance.Same(x, member.Length) ? member.Length
            : x;
    }

    public static (double From, double To) Stretch(this PropertyReader read, Member member, double? from = null, double? to = null) =>
        read.Ordered(read.Position(From, member, from), read.Position(To, member, to), member);

    public static (double From, double To) Ordered(this PropertyReader read, double from, double to, Member member)
    {
        var context = read.Context;
        if (to - from < Shortest)
            read.Say(read.Has(To) ? To : From, GeometryErrors.StretchBackward(member, context.Distance(from), context.Distance(to)));
        return (from, to);
    }
}
