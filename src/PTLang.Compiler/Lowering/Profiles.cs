using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Syntax.Text;

namespace PTLang.Compiler.Lowering;

/// <summary>What the <c>profile</c> statements so far say of each member, the later winning property by property.</summary>
internal sealed class Profiles
{
    private static readonly string[] Always = ["shape", "left", "right", "high", "flat-left", "flat-right", "tilt", "pin"];

    private readonly FrameContext context;
    private readonly Frame frame;
    private readonly Block?[] merged;
    private readonly Dictionary<Setting, int> highs = [];
    private readonly Dictionary<Setting, int> order = [];
    private readonly HashSet<Setting> shared = [];

    public Profiles(FrameContext context, Frame frame) =>
        (this.context, this.frame, merged) = (context, frame, new Block?[frame.Members.Count]);

    private Profiles(Profiles earlier) =>
        (context, frame, merged, highs, order, shared) = (
            earlier.context,
            earlier.frame,
            [.. earlier.merged],
            earlier.highs,
            earlier.order,
            earlier.shared
        );

    /// <param name="tendon">The tendon that the statements stand in.</param>
    public Profiles With(IEnumerable<Block> statements, int? tendon = null)
    {
        var next = new Profiles(this);
        foreach (var block in statements.Where(context.IsSound))
            next.Apply(block, tendon);
        Overruled.Warn(context, statements, next.merged);
        return next;
    }

    public Reader ReaderOf(int member, string tendon)
    {
        var (block, section) = (merged[member] ?? context.Unwritten(TendonSchema.Profile), frame.Members[member].Section);
        return context.Read(
            block,
            new("profile", tendon, frame.Members[member].Name),
            new(frame.Members[member].Length, section.Depth, section.Depth - SectionOutline.Bending(section).Centroid),
            block.Settings.Values.Any(setting => block.Owns(setting) && shared.Contains(setting))
        );
    }

    private ProfileShape ShapeOf(Block? block, int member) =>
        (
            block?.Has("shape") is true
            && new Conformance(context.Scope, block.Settings["shape"], TendonSchema.Profile.Property("shape")!, MemberMeasures.None).Value()
                is WordValue word
                ? Enum.Parse<ProfileShape>(word.Word.Replace("-", ""), ignoreCase: true)
                : ProfileShape.Reversed
        )
            is var shape
        && frame.Members[member].IsCantilever
        && shape is ProfileShape.Harp or ProfileShape.DoubleHarp
            ? ProfileShape.Straight
            : shape;

    private string[] PropertiesOf(Block block, int member) =>
        (ShapeOf(block, member), frame.Members[member].IsCantilever) switch
        {
            (ProfileShape.Reversed, true) => ["inflection"],
            (ProfileShape.Straight, _) or (_, true) => [],
            (ProfileShape.Parabola, _) => ["mid"],
            (ProfileShape.Reversed, _) => ["low", "low-at", "inflection", "inflection-left", "inflection-right"],
            (ProfileShape.Harp, _) => ["low", "low-at"],
            _ => ["low", "low-at", "load-ratio"],
        };

    private void Apply(Block block, int? tendon)
    {
        var (selected, used, rank) = (context.Grid.MembersOf(context, block, block.Labels), new HashSet<string>(Always), order.Count);
        foreach (var setting in block.Settings.Values)
        {
            order[setting] = rank;
            if (selected.Length > 1)
                shared.Add(setting);
        }

        foreach (var member in selected)
        {
            context.Applies(block, Site.Member(member), tendon);
            merged[member] = WithHighs(block, member).Over(merged[member]);
            used.UnionWith(PropertiesOf(merged[member]!, member));
        }

        if (selected.Length == 0 || block.Generation > 0)
            return;
        var (first, cantilevers) = (
            selected.FirstOrDefault(member => !frame.Members[member].IsCantilever, selected[0]),
            selected.All(member => frame.Members[member].IsCantilever)
        );
        if (
            cantilevers
            && block.Settings.GetValueOrDefault("shape") is { } shape
            && shape.Place.Text.EndsWith("harp", StringComparison.OrdinalIgnoreCase)
        )
            context.Say(
                CompilerErrors.Meaningless,
                shape.Place,
                "A cantilever has no low point to harp at. Use 'straight'.",
                Fix.Replace(shape.Syntax.Span, "straight")
            );
        foreach (var (name, setting) in block.Settings.Where(pair => !used.Contains(pair.Key) && block.Owns(pair.Value)))
        {
            var instead = used.FirstOrDefault(other =>
                (name, other) is ("low", "mid") or ("mid", "low")
                || (other is "inflection" && name.StartsWith(other, StringComparison.Ordinal))
            );
            var word =
                ShapeOf(merged[first], first) is ProfileShape.DoubleHarp
                    ? "double-harp"
                    : ShapeOf(merged[first], first).ToString().ToLowerInvariant();
            context.Say(
                CompilerErrors.Meaningless,
                setting.Name,
                $"'{name}' means nothing in a {word} profile{(cantilevers ? " in a cantilever" : "")}. "
                    + (instead is null ? "Take it out, or set another 'shape'." : $"Use '{instead}'."),
                instead is null ? null : Fix.Replace(setting.Name.Span, instead)
            );
        }

        bool Writes(string name) => block.Settings.TryGetValue(name, out var setting) && block.Owns(setting);
        if (Writes("left") && Writes("right") && frame.Members.Count > 1)
            context.Read(block, default).NoEffect("beside both 'left' and 'right'", "high");
        if (Writes("inflection-left") && Writes("inflection-right") && selected.All(member => !frame.Members[member].IsCantilever))
            context.Read(block, default).NoEffect("beside both 'inflection-left' and 'inflection-right'", "inflection");
        if (frame.Members.Count == 1)
            context.Read(block, default).Meaningless("in a frame with no interior support", "high");
    }

    // 'high' is 'left' and 'right', wherever the frame goes on past that end.
    private Block WithHighs(Block block, int member)
    {
        if (!block.Settings.TryGetValue("high", out var high))
            return block;
        highs[high] = order[high];
        var settings = block.Without("high").Settings.ToDictionary();
        bool Keeps(string end) => settings.TryGetValue(end, out var height) && (block.Owns(height) || !block.Owns(high));
        if (member > 0 && !Keeps("left"))
            settings["left"] = high;
        if (member < merged.Length - 1 && !Keeps("right"))
            settings["right"] = high;
        return block with { Settings = settings };
    }

    /// <summary>Whether a member's end has a height of its own. A 'high' gives way to what is said later of the support's other side.</summary>
    private bool Gives(int member, string end)
    {
        var next = end is "left" ? member - 1 : member + 1;
        var other = next >= 0 && next < merged.Length ? merged[next]?.Settings.GetValueOrDefault(end is "left" ? "right" : "left") : null;
        return merged[member]?.Settings.GetValueOrDefault(end) is { } own
            && !(other is not null && other != own && highs.TryGetValue(own, out var rank) && order[other] >= rank);
    }

    /// <param name="quiet">For a member that the tendon does not enter, where only the heights at the ends count.</param>
    public ProfilePlan PlanOf(int index, string tendon, bool quiet)
    {
        var (read, shape) = (ReaderOf(index, tendon), ShapeOf(merged[index], index));
        double? End(string name) =>
            !Gives(index, name) ? null
            : quiet ? read.Peek(name)
            : read.Number(name);
        var plan = quiet ? new(new(ProfileShape.Straight, 0, 0)) : new ProfileForm(read, frame.Members[index], shape).Plan();
        return plan with
        {
            Left = End("left"),
            Right = End("right"),
            Pinned = quiet || !read.Has("pin") ? [] : [.. read.Items("pin").SelectMany(PinnedBy).Distinct()],
        };
    }

    private static Level[] PinnedBy(Value word) =>
        ((WordValue)word).Word switch
        {
            "left" => [Level.Left],
            "right" => [Level.Right],
            "high" => [Level.Left, Level.Right],
            "low" or "mid" => [Level.Low, Level.SecondLow],
            _ => Enum.GetValues<Level>(),
        };

    /// <summary>Warns where the two sides of a support disagree.</summary>
    public void CheckSteps(Tendon tendon)
    {
        foreach (var (before, after) in tendon.Runs.Zip(tendon.Runs.Skip(1)))
        {
            var step =
                after.Profile.Left
                + frame.Members[after.Member].SoffitElevation
                - before.Profile.Right
                - frame.Members[before.Member].SoffitElevation;
            if (Math.Abs(step) > 100 * Tolerance.Length)
            {
                ReaderOf(after.Member, tendon.Name)
                    .Say(
                        FrameErrors.Step,
                        "left",
                        $"At {frame.Supports[frame.LeftSupportOf(after.Member)].Name} the tendon steps {(step > 0 ? "up" : "down")} by {context.Size(Math.Abs(step))}. Give the height on one side only, unless the beams are offset."
                    );
            }
        }
    }
}
