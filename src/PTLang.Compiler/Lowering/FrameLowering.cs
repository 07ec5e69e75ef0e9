using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Loads;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Lowering.Tendons;
using PTLang.Compiler.Output;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Steel;
using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Compiler.Lowering;

/// <summary>Turns one frame's statements into a design basis. After a mistake it goes on while further messages would be true.</summary>
internal sealed class FrameLowering
{
    private static readonly Concrete UnknownConcrete = new("", double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);

    private readonly FrameContext context;
    private readonly PropertyReader top;
    private ValueList<TendonPlan> plans = [];

    private FrameLowering(FrameContext context)
    {
        // A property with a mistake has its message, and is then read as if it were left out.
        var frame = context.Frame;
        var sound = frame.Settings.Where(pair => !context.Stopped && context.Scope.Fits(frame, pair.Key)).ToDictionary();
        this.context = context;
        top = context.Read(frame with { Settings = sound, Broken = frame.Broken || sound.Count < frame.Settings.Count }, new("frame"));
    }

    public static CompiledFrame Of(FrameContext context)
    {
        var (lowering, frame) = (new FrameLowering(context), context.Frame);
        var basis = lowering.Basis();
        if (basis is null || context.Faulty)
            context.CheckValues();
        else if (context.Line is null)
            WarnOfIdleLets(context);
        var title = lowering.top.Text(FrameKeys.Title);
        return new(frame.Name, title, context.Units, context.Faulty || context.Budget.Spent || frame.Broken ? null : basis, context.Map)
        {
            Source = frame.Source,
            Syntax = frame.Syntax,
            Floor = context.Line is { } line ? new(line.Label, line.Own) : null,
            Plans = lowering.plans,
        };
    }

    private static void WarnOfIdleLets(FrameContext context)
    {
        foreach (var let in context.Scope.HidingInVain().Where(context.Frame.Owns))
            context.Say(let.Name, InputWarnings.LetHidesInVain);
    }

    private DesignBasis? Basis()
    {
        context.Applies(context.Frame, Site.Frame);
        CodeProperties.OfFrame(top);
        var (system, concrete) = (top.Choice(FrameKeys.System), Materials.ConcreteOf(top, FrameKeys.Concrete));
        var withinLimits = context.Budget.Uses(context.Frame.Statements.Count, context.Frame.Head) && FrameLimits.Hold(context);
        if (!withinLimits || new GridLowering(context).Build() is not { } grid)
            return null;

        context.Grid = grid;
        var (members, first) = (MemberLowering.Lengths(context), grid.Members[0]);
        top.ChooseUnits(FrameKeys.Units, context.Map.Find(new(first.Statement.Keyword, first.Name), MemberKeys.Length)?.Value);
        ValueList<Support> bare = [.. grid.Supports.Select(name => new Support(name))];
        var frame = new Frame(top.Statement.Name, system ?? default, concrete ?? UnknownConcrete, members, bare);
        frame = frame with { Options = Options(frame.System) };
        var points = members.Count * (frame.Options.Divisions + 1L);
        if (system is null || members.Any(member => double.IsNaN(member.Length)) || !context.Budget.Points(points, context.Frame.Head))
            return null;

        var (supports, errors) = (new SupportLowering(context), context.Diagnostics.Errors);
        frame = frame with { Supports = supports.Of(frame) };
        frame = context.Line?.Fit(context, frame) ?? frame;
        frame = frame with { Members = MemberLowering.WithSections(top, frame) };
        var sized = frame.Members.All(member => !double.IsNaN(member.Section.Depth));
        var solid = sized && context.Diagnostics.Errors == errors;
        frame = solid && context.Line is null ? SupportGeometry.Trimmed(frame) : frame;

        var (loads, sequence) = (new LoadLowering(context, frame), new SequenceLowering(context, frame));
        frame = frame with
        {
            Loads = loads.OnMembers(),
            EndMoments = new PortalLowering(context, frame).AddedTo(loads.EndMoments()),
            Joints = sequence.Joints(),
            Stages = sequence.Stages(),
        };
        return sized && Materials.RebarOf(top) is { } rebar ? WithSteel(frame, rebar, supports, solid && concrete is not null) : null;
    }

    private DesignBasis? WithSteel(Frame frame, Rebar rebar, SupportLowering supports, bool solid)
    {
        var (errors, judged) = (context.Diagnostics.Errors, new CriteriaLowering(top, frame));
        if (solid)
            new SupportGeometry(context, supports, frame).Check();
        var basis = new DesignBasis(frame, judged.Of(rebar));
        var tendons = new TendonLowering(top, frame);
        if (solid && context.Diagnostics.Errors == errors && !context.Budget.Spent)
            (plans, frame) = (tendons.Plans, frame with { Tendons = tendons.Lay(basis) });

        var steel = new GivenSteel(context, frame, rebar);
        var criteria = basis.Criteria with
        {
            Bars = steel.Bars(),
            Stirrups = steel.Stirrups(),
            Studs = steel.Studs(supports),
            Shortening = judged.Shortening(),
        };
        if (context.Faulty || context.Budget.Spent)
            return null;

        basis = new(frame, criteria with { Measurements = new SequenceLowering(context, frame).Measurements() });
        foreach (var (property, reason) in context.Code.Refusals(basis))
            top.Say(Language.Frame.Property(property) ?? FrameKeys.Code, PropertyErrors.RefusedByCode(reason));
        if (!context.Faulty)
            new IdleProperties(top, supports, basis).Warn();
        return basis;
    }

    private AnalysisOptions Options(StructuralSystem system)
    {
        var calculated = top.Word(FrameKeys.Losses) is "calculated";
        return new()
        {
            SelfWeight = top.Flag(FrameKeys.SelfWeight) is true,
            SkipLiveLoad = top.Word(FrameKeys.LivePattern) is not "full",
            UpperColumnsLiveOnly = top.Word(FrameKeys.UpperColumns) is "live-only",
            StiffJoints = top.Word(FrameKeys.JointZones) is "stiff",
            AxialOnFlange = top.Word(FrameKeys.AxialWidth) is "flange",
            CalculatedLosses = calculated,
            TransferRatio = calculated ? 1 : top.Number(FrameKeys.TransferRatio),
            FreeEdge = context.Line?.FreeEdge
                ?? (system is StructuralSystem.TwoWay ? top.Choice(FrameKeys.FreeEdge)!.Value : FreeEdge.Auto),
            Divisions = top.Count(FrameKeys.Divisions),
        };
    }
}
