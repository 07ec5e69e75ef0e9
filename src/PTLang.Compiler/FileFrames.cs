using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Floors;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Output;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Syntax;
using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Text;

namespace PTLang.Compiler;

/// <summary>The frames of one file, written or yielded by its floors, and the floors that they make.</summary>
internal sealed class FileFrames(List<LetValue> lets, UnchangedFrames? unchanged)
{
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    public List<CompiledFrame> Frames { get; } = [];

    public List<CompiledFloor> Floors { get; } = [];

    /// <summary>The written frames that a later compilation may keep.</summary>
    public List<QuietFrame> Quiet { get; } = [];

    /// <summary>Lowers a frame, a floor or a link. Links come after the frames that they name.</summary>
    public void Add(FrameContext context)
    {
        if (context.Frame.Keyword is "frame")
        {
            Lower(context);
            return;
        }

        var links = new FloorLinks(context);
        var lines = context.Frame.Keyword is "link" ? links.Named(Frames) : Expand(context);
        if (Floors.Find(other => other.Frames.Any(frame => lines.Exists(line => ReferenceEquals(line.Frame, frame)))) is { } taken)
            context.Say(context.Frame.Head, FrameErrors.FrameInTwoFloors(taken.Name));
        if (links.Tie(lines) is { } floor)
        {
            Floors.Add(floor);
            return;
        }

        // Without what crosses it, a frame's results would not be the floor's.
        var untied = lines.Select(line => line.Frame).Except(Floors.SelectMany(other => other.Frames)).ToHashSet();
        for (var i = 0; i < Frames.Count; i++)
            Frames[i] = untied.Contains(Frames[i]) ? Frames[i] with { Basis = null } : Frames[i];
    }

    private List<(CompiledFrame Frame, string Label, Axis Axis)> Expand(FrameContext context)
    {
        lets.AddRange(context.Scope.All());
        var lines = new FloorExpansion(context).Lines();
        if (Frames.Count + lines.Count > InputLimits.Frames)
            context.Say(context.Frame.Head, LimitErrors.FramesOfFloor);
        if (lines.Count > 0 && !context.Faulty)
            return [.. lines.Select(entry => (Lower(context.Within(entry.Frame, entry.Line)), entry.Line.Label, entry.Line.Along.Axis))];

        context.CheckValues();
        context.Diagnostics.Echo();
        var floor = context.Frame;
        Frames.Add(new(floor.Name, null, default, null, context.Map) { Source = floor.Source, Syntax = floor.Syntax });
        return [];
    }

    private CompiledFrame Lower(FrameContext context)
    {
        if (!names.Add(context.Frame.Name))
            context.Say(context.Frame.Head, NameErrors.FrameTwice(context.Frame.Name));
        var (budget, met) = (context.Budget, context.Diagnostics.Met);
        lets.AddRange(context.Scope.All());
        var spent = budget.Total;
        var kept = context.Line is null && !context.Faulty ? unchanged?.Find(context) : null;
        var frame = kept is not null && budget.TrySpend(kept.Cost) ? kept.Frame : FrameLowering.Of(context);
        if (context.Line is null && frame.Basis is not null && context.Diagnostics.Met == met)
            Quiet.Add(new(frame, budget.Since(spent)));
        Frames.Add(frame);
        return frame;
    }
}
