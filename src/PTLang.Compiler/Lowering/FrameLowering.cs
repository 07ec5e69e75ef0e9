using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Output;
using PTLang.Compiler.Schema;

namespace PTLang.Compiler.Lowering;

/// <summary>Turns the statements of a written frame into a design basis.</summary>
internal static class FrameLowering
{
    public static CompiledFrame Of(FrameContext context)
    {
        var top = context.ReadFrame();
        var lowering = new BasisLowering(top);
        var basis = BasisOf(top, lowering);
        if (basis is not null && !context.Faulty)
        {
            new IdleProperties(top, lowering.Supports, basis).Warn();
            foreach (var let in context.Scope.HidingInVain().Where(context.Frame.Owns))
                context.Say(let.Name, InputWarnings.LetHidesInVain);
        }

        return lowering.Finish(context.Frame.Name, basis);
    }

    private static DesignBasis? BasisOf(PropertyReader top, BasisLowering lowering)
    {
        var context = top.Context;
        context.Applies(context.Frame, Site.Frame);
        CodeProperties.OfFrame(top);
        var (system, concrete) = (top.Choice(FrameKeys.System), Materials.ConcreteOf(top, FrameKeys.Concrete));
        if (!lowering.IsWithinLimits() || new GridLowering(context).Build() is not { } grid)
            return null;

        context.Grid = grid;
        var members = MemberLowering.Lengths(context);
        top.ChooseUnits(FrameKeys.Units, MemberLowering.FirstLength(context));
        ValueList<Support> bare = [.. grid.Supports.Select(name => new Support(name))];
        var frame = new Frame(top.Statement.Name, system ?? default, concrete ?? Materials.UnknownConcrete, members, bare)
        {
            Options = lowering.Options(freeEdge: null),
        };
        if (system is null || members.Any(member => double.IsNaN(member.Length)) || !lowering.HasRoomFor(frame))
            return null;

        var errors = context.Diagnostics.Errors;
        frame = frame with { Supports = lowering.Supports.Of(frame) };
        frame = frame with { Members = MemberLowering.WithSections(top, frame) };
        frame = SupportMovements.AtLevels(frame, lowering.Supports);
        var solid = context.Diagnostics.Errors == errors && frame.Members.All(member => !double.IsNaN(member.Section.Depth));
        return lowering.Of(solid ? SupportGeometry.Trimmed(frame) : frame, solid && concrete is not null);
    }
}
