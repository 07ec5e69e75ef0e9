using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Engine.Frames;
using PTLang.Engine.Numerics;

namespace PTLang.Compiler.Lowering.Members;

/// <summary>What parts a frame: its pour strips and its hinges.</summary>
internal sealed class ReleaseLowering(PropertyReader top, Frame frame)
{
    /// <summary>In inches. A narrower strip, or hinges closer together, are a slip.</summary>
    private const double Least = 1;

    private readonly FrameContext context = top.Context;
    private readonly List<(int Member, PropertyReader Read)> written = [];
    private readonly Member[] members = [.. frame.Members];

    /// <summary>Null if it cannot lie in that member.</summary>
    public static Closure? ClosureIn(PropertyReader read, Member member)
    {
        var closure = new Closure(read.Position(ClosureKeys.From, member), read.Position(ClosureKeys.To, member))
        {
            CastFirst = read.Word(ClosureKeys.Cast) is "before-stressing",
        };
        if (member.IsCantilever)
            read.Say(ReleaseErrors.StripInCantilever);
        else if (member.Closure is not null)
            read.Say(ReleaseErrors.TwoStrips);
        else if (closure.Width < (closure.CastFirst ? 0 : Least) - Tolerance.Length)
            read.Say(ClosureKeys.To, ReleaseErrors.StripWithoutWidth);
        else if (!double.IsNaN(closure.Width))
            return WhileOpen(read, closure);
        return null;
    }

    /// <summary>For a frame that has its sections and its joints.</summary>
    /// <param name="solid">Whether its concrete has no mistake, so that it can be analysed.</param>
    public Frame Parted(bool solid)
    {
        var errors = context.Diagnostics.Errors;
        foreach (var (index, read) in Each(Keyword.Closure))
            AddClosure(index, read);
        foreach (var (index, read) in Each(Keyword.Hinge))
            AddHinge(index, read);
        if (written.Count == 0 || context.Diagnostics.Errors > errors)
            return frame;

        var parted = frame with { Members = [.. members] };
        if (solid && !context.Faulty && Mechanisms.In(parted) is var (support, whileOpen))
        {
            var keyword = whileOpen ? Keyword.Closure : Keyword.Hinge;
            var nearest = written
                .Where(each => each.Read.Statement.Keyword == keyword)
                .MinBy(each => Math.Abs(frame.LeftSupportOf(each.Member) + 0.5 - support));
            (nearest.Read ?? written[0].Read).Say(ReleaseErrors.Falls(frame.Supports[support], whileOpen));
        }

        return parted;
    }

    private static Closure WhileOpen(PropertyReader read, Closure closure)
    {
        if (closure.CastFirst)
        {
            PropertySchema[] idle =
            [
                ClosureKeys.Shored,
                ClosureKeys.Open,
                ClosureKeys.ConstructionLoad,
                ClosureKeys.Loads,
                ClosureKeys.Splice,
            ];
            read.ObjectTo(InputWarnings.InStripCastFirst, idle);
            return closure;
        }

        var loads = read.Words(ClosureKeys.Loads).Select(name => read.Context.Named(Keyword.Load, name, read.PlaceOf(ClosureKeys.Loads)));
        return closure with
        {
            Shored = read.Flag(ClosureKeys.Shored) is true,
            Days = read.Number(ClosureKeys.Open),
            ConstructionLoad = read.Number(ClosureKeys.ConstructionLoad),
            Loads = [.. loads.Select(load => load?.Name).OfType<string>()],
            Coupled = read.Word(ClosureKeys.Splice) is "coupler",
        };
    }

    private IEnumerable<(int Member, PropertyReader Read)> Each(Keyword keyword) =>
        context.Sound(keyword).SelectMany(statement => context.OnMembers(statement, frame.Members));

    private void AddClosure(int index, PropertyReader read)
    {
        var (member, room) = (members[index], members[index].Section.Depth);
        if (ClosureIn(read, member) is not { } closure)
            return;
        if (closure.From < frame.FaceOf(index, Side.Left) + room - Tolerance.Length)
            read.Say(ClosureKeys.From, ReleaseErrors.StripAtSupport(context.Size(room)));
        else if (closure.To > frame.FaceOf(index, Side.Right) - room + Tolerance.Length)
            read.Say(ClosureKeys.To, ReleaseErrors.StripAtSupport(context.Size(room)));
        else if (frame.Joints.Count > 0 && !closure.CastFirst)
            read.Say(ReleaseErrors.StripWithJoints);
        members[index] = member with { Closure = closure };
        written.Add((index, read));
    }

    private void AddHinge(int index, PropertyReader read)
    {
        var member = members[index];
        var x = read.Position(HingeKeys.At, member);
        if (member.IsCantilever)
            read.Say(ReleaseErrors.HingeInCantilever);
        else if (member.Closure is not null)
            read.Say(ReleaseErrors.HingeAtStrip);
        else if (member.Hinges.Count == 2 || member.Hinges.Any(other => Math.Abs(other - x) < Least))
            read.Say(HingeKeys.At, ReleaseErrors.TooManyHinges);
        else if (frame.Joints.Count > 0)
            read.Say(ReleaseErrors.HingeWithJoints);
        else if (
            top.Has(FrameKeys.Redistribution)
            && top.Value(FrameKeys.Redistribution) is WordValue { Word: "best" } or NumberValue { Amount: > 0 }
        )
            read.Say(ReleaseErrors.HingeWithRedistribution);
        members[index] = member with { Hinges = [.. member.Hinges.Append(x).Order()] };
        written.Add((index, read));
    }
}
