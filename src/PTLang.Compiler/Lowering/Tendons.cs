using PTLang.Compiler.Binding;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Floors;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Lowering;

/// <summary>A frame's tendons: first as plans, then laid in the concrete.</summary>
internal sealed class Tendons
{
    private readonly FrameContext context;
    private readonly Reader top;
    private readonly Frame frame;
    private readonly List<(TendonPlan Plan, Reader Read, Profiles Profiles)> planned = [];

    public Tendons(FrameContext context, Reader top, Frame frame)
    {
        (this.context, this.top, this.frame) = (context, top, frame);
        Loads.Unique(context, "tendon");
        var common = new Profiles(context, frame).With(context.Frame.All("profile"));
        foreach (var block in context.Sound("tendon"))
        {
            var (read, profiles) = (context.Read(block, new("tendon", block.Name)), common.With(block.All("profile"), planned.Count));
            if (Plan(read, profiles) is not { } plan)
                continue;
            context.Applies(block, Site.Tendon(planned.Count));
            foreach (var inner in block.All("profile").Where(inner => block.Generation + inner.Generation == 0 && Misses(inner, plan)))
                context.Say(
                    CompilerErrors.NoEffect,
                    inner.Head,
                    $"This profile has no effect, since tendon {block.Name} does not enter its members."
                );
            planned.Add((plan, read, profiles));
        }

        SearchOptions.Read(context, top, frame);
        if (
            !context.Frame.All("tendon").Any()
            && !context.Frame.Broken
            && context.Frame.All("profile").FirstOrDefault(block => block.Generation == 0) is { } idle
        )
            context.Say(CompilerErrors.NoEffect, idle.Head, "This profile has no effect, since the frame has no tendon.");
    }

    public ValueList<TendonPlan> Plans => [.. planned.Select(entry => entry.Plan)];

    /// <summary>Those of the file in its order, and then those that 'force = auto' adds.</summary>
    public ValueList<Tendon> Lay(DesignBasis basis)
    {
        var laid = TendonLayout.Of(basis, Plans);
        foreach (var (tendon, entry) in laid.Zip(planned))
            new TendonPlacement(context, frame, entry.Read, entry.Profiles).Check(tendon);

        var auto = planned.Find(entry => entry.Plan.Auto).Read;
        if (auto is not null && frame.Stages.Count == 0 && Plans.Count(plan => plan.Auto) == 1)
            auto.Value("end-spans");
        if (auto is not null && AutoTendons.Find(auto, basis, Plans) is { } found)
            laid = TendonLayout.Of(basis, found);

        foreach (var (index, tendon) in laid.Index())
        {
            var (plan, read, profiles) =
                index < planned.Count
                    ? planned[index]
                    : planned.Where(entry => entry.Plan.Auto).MaxBy(entry => entry.Plan.Last - entry.Plan.First);
            if (index >= planned.Count)
                context.Applies(read.Block, Site.Tendon(index));
            else
                new TendonPlacement(context, frame, read, profiles).NoteHeights(
                    tendon.Tendon,
                    plan,
                    Plans.Any(other => other.Auto && other.Follows == plan.Follows)
                );
            if (plan.Auto && !context.Faulty)
                AutoTendons.Note(read, frame, tendon.Tendon, added: index >= planned.Count);
        }

        return [.. laid.Select(tendon => tendon.Tendon)];
    }

    private TendonPlan? Plan(Reader read, Profiles profiles)
    {
        var block = read.Block;
        var members =
            block.On.Count == 0 ? [.. Enumerable.Range(0, frame.Members.Count)] : context.Grid.MembersOf(context, block, block.On);
        if (members.Length > 0 && members[^1] - members[0] >= members.Length)
            context.Say(FrameErrors.Tendon, block.Head, "A tendon's members must follow each other. Write one tendon for each length.");
        if (
            Materials.StrandOf(read, top, frame.Options.CalculatedLosses) is not { } strand
            || members.Length == 0
            || !context.Budget.Uses(frame.Members.Count, block.Head)
        )
            return null;

        var (first, last, end) = (members[0], members[^1], frame.Members.Count - 1);
        var jack =
            frame.Options.CalculatedLosses || read.Has("stress-from")
                ? read.Word("stress-from", first > 0 && last == end ? "right" : "left")
                : "left";
        var tendon = new Tendon(block.Name, strand, Strands(read, strand, members), [])
        {
            Count = (int?)read.Optional("count"),
            AnchorHeight = read.Has("anchor-height") ? read.Number("anchor-height") : 0,
            JackLeft = jack is not "right",
            JackRight = jack is not "left",
            EndsStated = read.Has("stress-from"),
            Spaced = read.Has("spacing") || (frame.System is not StructuralSystem.TwoWay && !frame.IsBeam(first) && !IsAuto(read)),
        };
        var (auto, pins) = (IsAuto(read), PinsOf(read));
        if (
            auto
            && planned.Find(other => other.Plan is { Auto: true } && other.Plan.First == first && other.Plan.Last == last).Plan is { } twin
        )
            read.Say(
                FrameErrors.Tendon,
                "force",
                $"Tendon {twin.Name} has 'force = auto' over the same members, so nothing says how the two share it. Give one an amount."
            );
        if (auto && read.Has("pin") && read.Items("pin").Contains(new WordValue("strands")))
            read.Say(FrameErrors.Tendon, "pin", "The strands cannot be both pinned and 'auto'. Give them an amount, or take the pin out.");
        if (!auto && tendon.Count > Math.Ceiling(tendon.Strands - 1e-6))
            read.Say(
                FrameErrors.Tendon,
                "count",
                "There are more ducts than strands. 'strands' is the total, and 'count' the ducts that share them."
            );
        read.NoEffect(
            "at an end of the frame",
            [
                .. first == 0 ? ["tail-left"] : Array.Empty<string>(),
                .. last == end ? ["tail-right"] : Array.Empty<string>(),
                .. first == 0 && last == end ? ["tail"] : Array.Empty<string>(),
            ]
        );
        var shapes = frame.Members.Select((_, i) => profiles.PlanOf(i, block.Name, quiet: i < first - 1 || i > last + 1));
        return new(
            tendon,
            first,
            last,
            [.. shapes.Select(shape => pins.Contains("heights") ? shape with { Pinned = [.. Enum.GetValues<Level>()] } : shape)]
        )
        {
            Auto = auto,
            EndSpans = auto ? EndSpans(read) : null,
            Follows = block.All("profile").Any() ? block.Name : null,
            BySpacing = read.Has("spacing"),
            StrandsPinned = pins.Contains("strands"),
            TailsPinned = pins.Contains("tails"),
            KeepsHigh = context.Line is { OnTop: true },
            KeepsLow = context.Line is { OnTop: true, Along.Layout: not TendonSpread.Banded, Across.Layout: not TendonSpread.Banded },
            TailLeft = first == 0 ? 0 : Tail(read, "tail-left", frame.Members[first - 1]),
            TailRight = last == end ? 0 : Tail(read, "tail-right", frame.Members[last + 1]),
        };
    }

    // The height over a support may be given from its far side, and so from one member further off.
    private bool Misses(Block profile, TendonPlan plan)
    {
        var reach = profile.Has("left") || profile.Has("right") || profile.Has("high") ? 2 : 1;
        var members = context
            .Map.Parts.Where(part => ReferenceEquals(part.Syntax, profile.Syntax))
            .Select(part => part.Site.Index)
            .ToList();
        return members.Count > 0 && members.TrueForAll(member => member < plan.First - reach || member > plan.Last + reach);
    }

    private static bool IsAuto(Reader read) => read.Has("force") && read.Value("force") is WordValue;

    private static string[] PinsOf(Reader read) =>
        !read.Has("pin")
            ? []
            :
            [
                .. read.Items("pin")
                    .SelectMany(item =>
                        ((WordValue)item).Word is not "all" and var word ? [word] : new[] { "strands", "tails", "heights" }
                    ),
            ];

    private (int, int)? EndSpans(Reader read)
    {
        if (!read.Has("end-spans") || read.Numbers("end-spans") is not [var left, var right])
            return null;
        if (frame.Stages.Count > 0 && left + right > 0)
            read.Say(
                FrameErrors.Sequence,
                "end-spans",
                "An added tendon would be in no stage. Write it as a tendon of its own with 'force = auto', and name it in a stage."
            );
        return ((int)left, (int)right);
    }

    private double Strands(Reader read, Strand strand, int[] members)
    {
        double Width(string name)
        {
            var widths = members.Select(member => frame.Members[member].Section.Tributary).ToList();
            if (widths.Max() - widths.Min() > 100 * Tolerance.Length)
                read.Say(
                    FrameErrors.Tendon,
                    name,
                    "The tributary changes along this tendon, so an amount per width could mean several things. Give 'strands', or a total 'force'."
                );
            return widths[0];
        }

        var force = read.Has("force") ? read.Value("force") : null;
        if (force is WordValue)
            return read.Optional("count") ?? 1;
        read.Meaningless("without 'force = auto'", "end-spans");
        if (force is NumberValue given)
        {
            var count = given.Amount * (given.Dimension == Dimension.LineLoad ? Width("force") : 1) / (strand.Area * strand.Fse);
            if (frame.Options.CalculatedLosses)
                read.Say(
                    FrameErrors.Doubtful,
                    "force",
                    $"With calculated losses this is taken as {Engine.Quantities.Figures.Short(count)} strands, by the strand's 'fse', and the force then follows from the losses. Give 'strands' to be sure."
                );
            return count;
        }

        if (!read.Has("force") && !read.Has("strands") && !read.Has("spacing"))
            read.Lacks("'strands', 'spacing' or 'force'");
        return read.Has("spacing") ? Width("spacing") / read.Number("spacing") : read.Optional("strands") ?? double.NaN;
    }

    private static double? Tail(Reader tendon, string side, Member next)
    {
        var (read, name) = (tendon.For(new(next.Length)), tendon.Has(side) || !tendon.Has("tail") ? side : "tail");
        return read.Has(name) && read.Value(name) is WordValue ? null : read.Position(name, next, TendonPlan.UsualTail(next));
    }
}
