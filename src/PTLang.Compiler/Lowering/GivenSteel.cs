using PTLang.Compiler.Binding;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Steel;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Compiler.Lowering;

/// <summary>The bars, stirrups and studs that a file gives.</summary>
internal sealed class GivenSteel(FrameContext context, Frame frame, Rebar rebar)
{
    private readonly double[] starts = frame.Starts();

    public ValueList<BarGroup> Bars()
    {
        var (bars, counts) = (new List<BarGroup>(), new Dictionary<Site, int>());
        foreach (var block in context.Sound("bars"))
        {
            var groups =
                block.On.Count > 0
                    ? context.OnMembers(block, frame.Members).Select(at => OnMember(at.Read, at.Member))
                    : context.Grid.SupportsOf(context, block, block.Labels).Select(support => OverSupport(block, support));
            foreach (var group in groups)
            {
                if ((counts[group.Home] = counts.GetValueOrDefault(group.Home) + 1) > FrameLimits.BarsAtPlace)
                {
                    FrameLimits.Past(context, block, FrameLimits.BarsAtPlace, "'bars' on a member or at a support");
                    return [];
                }

                bars.Add(group);
            }
        }

        return [.. bars];
    }

    public ValueList<StirrupZone> Stirrups()
    {
        var zones = new List<StirrupZone>();
        foreach (var (member, read) in context.Sound("stirrups").SelectMany(block => context.OnMembers(block, frame.Members)))
        {
            var (from, to) = read.Stretch(frame.Members[member], frame.FaceOf(member, Side.Left), frame.FaceOf(member, Side.Right));
            var (size, legs) = (read.Bar("size", rebar.Stirrup), (int)read.Number("legs"));
            var spacing = legs == 0 && !read.Has("spacing") ? to - from : read.Number("spacing");
            bool Overlaps(StirrupZone other) =>
                other.Member == member && other.Legs > 0 && Math.Min(to, other.To) - Math.Max(from, other.From) > Tolerance.Length;
            if (legs > 0 && zones.Exists(Overlaps))
                context.Say(
                    FrameErrors.Doubtful,
                    read.Block.Head,
                    $"These overlap other stirrups in {frame.Members[member].Name}, and both sets count. To replace those, shorten or omit them."
                );
            zones.Add(new(member, size, legs, spacing, from, to));
        }

        return [.. zones];
    }

    public ValueList<StudRails> Studs(Supports supports) =>
        [
            .. supports
                .Merged("studs")
                .Index()
                .Where(entry => entry.Item is not null)
                .Select(entry =>
                {
                    var (index, read) = (entry.Index, entry.Item!);
                    if (frame.Supports[index].Column is null)
                        context.Say(
                            CompilerErrors.Meaningless,
                            read.Block.Head,
                            $"Studs resist punching, which only a column has. Support {frame.Supports[index].Name} has none."
                        );
                    return new StudRails(
                        index,
                        read.Number("diameter"),
                        (int)read.Number("rails"),
                        (int)read.Number("count"),
                        read.Number("first"),
                        read.Number("spacing"),
                        read.Number("fy")
                    );
                }),
        ];

    private BarGroup OnMember(Reader read, int index)
    {
        read.Meaningless("on a member, whose bars take 'from' and 'to'", "left", "right");
        var member = frame.Members[index];
        var (from, to) = read.Ordered(read.Number("from"), read.Number("to"), member);
        if (from >= member.Length || to <= 0)
            read.Say(
                FrameErrors.OffMember,
                to <= 0 ? "to" : "from",
                $"These bars lie wholly off {Positions.Phrase(member)}, which is {context.Distance(member.Length)} long."
            );
        return Group(read, Site.Member(index), "bottom", ("from", starts[index] + from), ("to", starts[index] + to));
    }

    private BarGroup OverSupport(Block block, int index)
    {
        context.Applies(block, Site.Support(index));
        var (support, centre) = (frame.Supports[index], starts[index - frame.LeftSupportOf(0)]);
        var read = context.Read(
            block,
            context.Another(new("bars", support.Name)),
            shared: block.Labels is not [{ IsRun: false } only] || Grid.Is(only, "all")
        );
        read.Meaningless("at a support, whose bars take 'left' and 'right'", "from", "to");

        // Bars that are said to run past the frame's end stop there, so one statement can serve every support.
        double Reach(string name, Side side)
        {
            var next = frame.MemberBeside(index, side);
            var length = next is { } known ? frame.Members[known].Length : 0;
            var reach = read.For(new(length))
                .Number(
                    name,
                    next is not { } member ? support.Width / 2 + support.Overhang
                        : frame.Members[member].IsCantilever ? length
                        : support.Width / 2 + frame.ClearLengthOf(member) / 6
                );
            if (reach < 0)
                read.Say(CompilerErrors.OutOfRange, name, $"'{name}' is a reach from the centreline, and cannot be negative.");
            return Math.Min(reach, side is Side.Left ? centre - End(Side.Left) : End(Side.Right) - centre);
        }

        var (left, right) = (Reach("left", Side.Left), Reach("right", Side.Right));
        if (left + right < 0.01)
            read.Say(FrameErrors.OffMember, "right", "These bars have no length.");
        return Group(read, Site.Support(index), "top", ("left", centre - left), ("right", centre + right));
    }

    private double End(Side side)
    {
        var beyond = frame.SupportAt(side is Side.Left ? 0 : frame.Members.Count - 1, side) is { } end
            ? frame.Supports[end].Width / 2 + frame.Supports[end].Overhang
            : 0;
        return side is Side.Left ? -beyond : starts[^1] + beyond;
    }

    private BarGroup Group(Reader read, Site home, string usual, (string Name, double At) from, (string Name, double At) to)
    {
        if (from.At < End(Side.Left) - 0.01 || to.At > End(Side.Right) + 0.01)
            read.Say(
                FrameErrors.OffMember,
                from.At < End(Side.Left) - 0.01 ? from.Name : to.Name,
                "These bars run past the end of the frame."
            );
        if (!read.Has("count") && !read.Has("spacing"))
            read.Lacks("'count' or 'spacing'");
        var face = read.Word("face", usual) is "top" ? Face.Top : Face.Bottom;
        return new(home, face, read.Bar("size", rebar.At(face)), from.At, to.At)
        {
            Count = (int)(read.Optional("count") ?? 0),
            Spacing = read.Optional("spacing"),
        };
    }
}
