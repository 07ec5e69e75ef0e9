using PTLang.Compiler.Binding;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Compiler.Lowering;

/// <summary>Turns one frame's statements into a design basis. It goes on after a mistake for as long as further messages would be true.</summary>
internal sealed class FrameLowering
{
    private static readonly Concrete UnknownConcrete = new("", double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);

    private readonly FrameContext context;
    private readonly Reader top;
    private ValueList<TendonPlan> plans = [];

    private FrameLowering(FrameContext context)
    {
        // A property with a mistake has its message, and is then read as if it were left out.
        var frame = context.Frame;
        var sound = frame
            .Settings.Where(pair =>
                context.IsSound(
                    frame with
                    {
                        Settings = new Dictionary<string, Setting> { [pair.Key] = pair.Value },
                        Broken = false,
                    }
                )
            )
            .ToDictionary();
        (this.context, top) = (
            context,
            context.Read(frame with { Settings = sound, Broken = frame.Broken || sound.Count < frame.Settings.Count }, new("frame"))
        );
    }

    public static CompiledFrame Of(FrameContext context)
    {
        var lowering = new FrameLowering(context);
        var basis = lowering.Basis();
        if (basis is null || context.Faulty)
            context.CheckValues();
        else if (context.Line is null)
            WarnOfIdleLets(context);
        return new(
            context.Frame.Name,
            lowering.top.Text("title"),
            context.Units,
            context.Faulty || context.Budget.Spent || context.Frame.Broken ? null : basis,
            context.Map
        )
        {
            Source = context.Frame.Module.Source,
            Syntax = context.Frame.Syntax,
            Floor = context.Line is { } line ? new(line.Label, line.Own) : null,
            Plans = lowering.plans,
        };
    }

    private static void WarnOfIdleLets(FrameContext context)
    {
        foreach (var let in context.Scope.HidingInVain().Where(context.Frame.Owns))
        {
            context.Say(
                CompilerErrors.NoEffect,
                let.Name,
                "Nothing in this frame uses this let. Sections, columns, materials and lets outside the frame keep the file's value: "
                    + "to change one, declare another with 'like'."
            );
        }
    }

    private DesignBasis? Basis()
    {
        context.Applies(context.Frame, Site.Frame);
        CodeProperties.OfFrame(top);
        var (system, concrete) = (top.Choice<StructuralSystem>("system"), Materials.ConcreteOf(top));
        if (
            !context.Budget.Uses(context.Frame.Statements.Count, context.Frame.Head)
            || !FrameLimits.Hold(context)
            || new GridLayout(context).Build() is not { } grid
        )
            return null;

        context.Grid = grid;
        var frame = new Frame(
            context.Frame.Name,
            system ?? default,
            concrete ?? UnknownConcrete,
            Members.Lengths(context),
            [.. grid.Supports.Select(name => new Support(name))]
        );
        var metric =
            context.Map.Find(new(grid.Members[0].Block.Keyword, grid.Members[0].Name), "length")?.Value is NumberValue
            {
                Unit.Metric: true
            };
        context.Units = top.Word("units", metric ? "si" : "us") is "si" ? UnitSystem.Si : UnitSystem.Us;
        frame = frame with { Options = Options(frame.System) };
        if (
            system is null
            || frame.Members.Any(member => double.IsNaN(member.Length))
            || !context.Budget.Points(frame.Members.Count * (frame.Options.Divisions + 1L), context.Frame.Head)
        )
            return null;

        var (supports, errors) = (new Supports(context), context.Messages.Errors);
        frame = frame with { Supports = supports.Of(frame) };
        frame = context.Line?.Fit(context, frame) ?? frame;
        frame = frame with { Members = Members.WithSections(context, top, frame) };
        var solid = context.Messages.Errors == errors && frame.Members.All(member => !double.IsNaN(member.Section.Depth));
        frame = solid && context.Line is null ? SupportGeometry.Trimmed(frame) : frame;
        var (loads, sequence) = (new Loads(context, frame), new Sequence(context, frame));
        frame = frame with
        {
            Loads = loads.OnMembers(),
            EndMoments = new Portal(context, frame).AddedTo(loads.EndMoments()),
            Joints = sequence.Joints(),
            Stages = sequence.Stages(),
        };
        return frame.Members.Any(member => double.IsNaN(member.Section.Depth)) || Materials.RebarOf(top) is not { } rebar
            ? null
            : WithSteel(frame, rebar, supports, solid && concrete is not null);
    }

    private DesignBasis? WithSteel(Frame frame, Design.Basis.Rebar rebar, Supports supports, bool solid)
    {
        var errors = context.Messages.Errors;
        if (solid)
            new SupportGeometry(context, supports, frame).Check();
        var basis = new DesignBasis(frame, new DesignCriteria(context, top, frame).Of(rebar));
        var tendons = new Tendons(context, top, frame);
        if (solid && context.Messages.Errors == errors && !context.Budget.Spent)
            (plans, frame) = (tendons.Plans, frame with { Tendons = tendons.Lay(basis) });

        var steel = new GivenSteel(context, frame, rebar);
        var criteria = basis.Criteria with
        {
            Bars = steel.Bars(),
            Stirrups = steel.Stirrups(),
            Studs = steel.Studs(supports),
            Shortening = ShorteningLowering.Of(context, frame),
        };
        if (context.Faulty || context.Budget.Spent)
            return null;

        basis = new(frame, criteria with { Measurements = new Sequence(context, frame).Measurements() });
        foreach (var (property, reason) in context.Code.Refusals(basis))
            top.Say(CompilerErrors.Unsupported, property, reason);
        if (!context.Faulty)
            new IdleProperties(context, top, supports, basis).Warn();
        return basis;
    }

    private AnalysisOptions Options(StructuralSystem system)
    {
        var calculated = top.Word("losses") is "calculated";
        return new()
        {
            SelfWeight = top.Flag("self-weight") is true,
            SkipLiveLoad = top.Word("live-pattern") is not "full",
            UpperColumnsLiveOnly = top.Word("upper-columns") is "live-only",
            StiffJoints = top.Word("joint-zones") is "stiff",
            AxialOnFlange = top.Word("axial-width") is "flange",
            CalculatedLosses = calculated,
            TransferRatio = calculated ? 1 : top.Number("transfer-ratio"),
            FreeEdge = context.Line?.FreeEdge
                ?? (system is StructuralSystem.TwoWay ? top.Choice<FreeEdge>("free-edge")!.Value : FreeEdge.Auto),
            Divisions = (int)top.Number("divisions"),
        };
    }
}
