using PTLang.Compiler.Binding;
using PTLang.Compiler.Floors;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Engine.Model;
using PTLang.Engine.Patterns;
using PTLang.Syntax.Text;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Lowering;

/// <summary>The loads on a frame's members, and the end moments of wind and earthquake.</summary>
internal sealed class Loads(FrameContext context, Frame frame)
{
    public static readonly (string Name, LoadKind Kind)[] Kinds =
    [
        ("dead", LoadKind.Dead),
        ("live", LoadKind.Live),
        ("roof-live", LoadKind.RoofLive),
        ("snow", LoadKind.Snow),
        ("wind", LoadKind.Wind),
        ("seismic", LoadKind.Seismic),
    ];

    public static void WarnOfStressUnit(Reader read, string name, NumberValue size)
    {
        if (size.HasStrengthUnit)
            read.Say(
                FrameErrors.Doubtful,
                name,
                $"This is an area load of {size.Format(read.Context.Units)}. Floor loads are usually in psf or kPa."
            );
    }

    /// <summary>The name of a load or a tendon of this frame, as its own statement spells it; null, with a message, if there is none.</summary>
    public static string? Named(FrameContext context, string keyword, string name, Location place)
    {
        if (context.Named(keyword, name) is { } found)
            return found.Name;
        if (context.Messages.Repeats(CompilerErrors.UnknownName, place))
            return null;
        var closest = context.Frame.Broken
            ? null
            : Spelling.Closest(name, context.Frame.All(keyword).Select(block => block.Name).Where(known => known != ""));
        if (context.Frame.Broken)
            context.Messages.Echo();
        else
            context.Say(
                CompilerErrors.UnknownName,
                place,
                $"This frame has no {keyword} named {Spelling.Quote(name)}.{Messages.Suggest(closest)}",
                closest is null || place.Text != name ? null : Fix.Replace(place.Span, closest)
            );
        return null;
    }

    public static void Unique(FrameContext context, string keyword)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var block in context.Frame.All(keyword).Where(block => block.Name != "" && !names.Add(block.Name)))
            context.Say(
                CompilerErrors.Twice,
                block.Head,
                $"This frame already has a {keyword} named {Spelling.Quote(block.Name)}. Rename one of them."
            );
    }

    public ValueList<Load> OnMembers()
    {
        Unique(context, "load");
        var (loads, counts, unnamed) = (new List<Load>(), new int[frame.Members.Count], 0);
        bool HasRoom(Block block, int member) =>
            ++counts[member] <= FrameLimits.LoadsOnMember
            || FrameLimits.Past(context, block, FrameLimits.LoadsOnMember, "loads on a member");

        foreach (var block in context.Sound("load"))
        {
            if (block.On.Count == 0 || !Kinds.Any(kind => block.Has(kind.Name)))
            {
                context
                    .Read(block, default)
                    .Lacks(
                        block.On.Count == 0
                            ? "its members, as 'on all' or 'on A-B'"
                            : "a value for 'dead', 'live', 'roof-live', 'snow', 'wind' or 'seismic'"
                    );
                continue;
            }

            if (ReferenceEquals(block.Schema, FloorSchema.Load))
            {
                var share = new FloorLoads(context, frame, context.Line!, block).Share();
                if (!share.Select(load => load.Member).Distinct().All(member => HasRoom(block, member)))
                    return [];
                loads.AddRange(share);
                continue;
            }

            if (context.Line is not null)
                context.Say(
                    FrameErrors.Doubtful,
                    block.Head,
                    "This load acts on this line's frame alone. The frames that cross it carry only the floor's own loads."
                );

            // Only loads that act as one need to be told apart.
            var group =
                block.Name != "" ? block.Name
                : block.Has("pattern") || block.Has("instead-of") || IsWheel(block) ? $"unnamed load {++unnamed}"
                : "";
            foreach (var (member, read) in context.OnMembers(block, frame.Members))
            {
                if (!HasRoom(block, member))
                    return [];
                loads.AddRange(Of(read, member, group));
            }
        }

        if (Alternatives.Of(loads).Aggregate(1.0, (product, set) => product * set.Count) > FrameLimits.Alternatives)
            FrameLimits.Past(
                context,
                context.Frame.All("load").Last(block => block.Has("instead-of")),
                FrameLimits.Alternatives,
                "choices among alternative loads"
            );
        return [.. loads];
    }

    public ValueList<EndMoments> EndMoments() =>
        [
            .. new[] { ("wind", LoadKind.Wind), ("seismic", LoadKind.Seismic) }.SelectMany(kind =>
                context
                    .Sound(kind.Item1)
                    .SelectMany(block =>
                    {
                        var spans = context.OnMembers(block, frame.Members).ToList();
                        if (spans.Count > 0 && spans.RemoveAll(span => frame.Members[span.Member].IsCantilever) > 0 && spans.Count == 0)
                            context.Say(FrameErrors.Load, block.Head, "End moments belong to spans. For a cantilever, use a 'load'.");
                        if (!block.Has("left") && !block.Has("right"))
                            context.Read(block, default).Lacks("'left' or 'right'", "a moment");
                        return spans.Select(span => new EndMoments(
                            span.Member,
                            kind.Item2,
                            span.Read.Number("left"),
                            span.Read.Number("right")
                        ));
                    })
            ),
        ];

    private bool IsWheel(Block block) =>
        block.Has("at")
        && new Conformance(context.Scope, block.Settings["at"], block.Schema.Property("at")!, MemberMeasures.Any).Value() is WordValue;

    private IEnumerable<Load> Of(Reader read, int index, string group)
    {
        var (member, wheel) = (frame.Members[index], IsWheel(read.Block));
        if (!read.Has("live"))
            read.Meaningless("without a 'live' load", "reduction", "instead-of");
        if (!read.Has("live") && !read.Has("roof-live"))
            read.Meaningless("without a live load", "pattern");
        if (!read.Has("seismic"))
            read.Meaningless("without a 'seismic' load", "overstrength");

        foreach (var (name, kind) in Kinds.Where(kind => read.Has(kind.Name)))
        {
            var values = read.Items(name).Cast<NumberValue>().ToList();
            if (values.Find(value => value.Amount != 0) is not { } size || FormOf(read, name, values, size, wheel) is not { } form)
                continue;
            WarnOfStressUnit(read, name, size);
            if (values[0].Amount != values[^1].Amount && read.Shared && read.Block.On[0].IsRun)
                read.Say(
                    FrameErrors.Doubtful,
                    name,
                    "This load varies within each member of the run, and starts again in the next. If that is meant, list the members; if not, give each its own pair."
                );
            var (from, to) = form switch
            {
                LoadForm.Wheel => (read.Value("at") is null ? double.NaN : 0, member.Length),
                LoadForm.Area or LoadForm.Line => read.Stretch(member),
                _ => read.Position("at", member) is var x ? (x, x) : default,
            };
            yield return new(index, kind, form, from, to, values[0].Amount, values[^1].Amount)
            {
                Group = group,
                Together = kind is LoadKind.Live or LoadKind.RoofLive && read.Word("pattern") is "together",
                InsteadOf = kind is LoadKind.Live && read.Has("instead-of") ? Alternative(read, group) : null,
                Factor = kind switch
                {
                    LoadKind.Live => 1 - read.Number("reduction"),
                    LoadKind.Seismic => read.Number("overstrength"),
                    _ => 1,
                },
            };
        }
    }

    private static LoadForm? FormOf(Reader read, string name, List<NumberValue> values, NumberValue size, bool wheel)
    {
        var (spread, placed) = (size.Dimension == Dimension.Stress || size.Dimension == Dimension.LineLoad, read.Has("at"));
        var fault =
            values.Exists(value => value.Amount != 0 && value.Dimension != size.Dimension)
                ? "The two ends of a varying load must be of one kind."
            : wheel && (name is not "live" || size.Dimension != Dimension.OfForce)
                ? "Only a live point load can stand 'anywhere'. Give this load a statement of its own."
            : placed && size.Dimension == Dimension.Stress
                ? "An area load cannot stand 'at' one place. Use 'from' and 'to', or give it a statement of its own."
            : !placed && !spread
                ? $"This is {size.Kind}, which needs 'at' to say where it stands. A load along the member is per length or per area."
            : placed && values.Count > 1 ? "A load that stands 'at' one place cannot vary. Give one value."
            : null;
        if (fault is not null)
        {
            read.Say(FrameErrors.Load, name, fault);
            return null;
        }

        return size.Dimension == Dimension.Stress ? LoadForm.Area
            : spread ? (placed ? LoadForm.Across : LoadForm.Line)
            : wheel ? LoadForm.Wheel
            : size.Dimension == Dimension.OfForce ? LoadForm.Point
            : LoadForm.Couple;
    }

    private string? Alternative(Reader read, string group)
    {
        var other = Named(context, "load", read.Word("instead-of")!, read.PlaceOf("instead-of"));
        if (other == group || (other is not null && !context.Named("load", other)!.Has("live")))
            read.Say(FrameErrors.Load, "instead-of", "'instead-of' must name another load that has a 'live' value.");
        return other;
    }
}
