using PTLang.Compiler.Floors;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Syntax;
using PTLang.Syntax.Text;

namespace PTLang.Compiler.Lowering;

/// <summary>The frames of one file, written or yielded by its floors, and the floors that they make.</summary>
internal sealed class FileFrames(List<LetValue> lets, Untouched? untouched)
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
            context.Say(
                FrameErrors.Floor,
                context.Frame.Head,
                $"A frame of this link is already in '{taken.Name}'. A frame belongs to one floor: copy it with 'like'."
            );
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
            context.Say(
                SyntaxErrors.PastLimit,
                context.Frame.Head,
                "With this floor the file has more than 10,000 frames, which is the limit."
            );
        if (lines.Count > 0 && !context.Faulty)
            return [.. lines.Select(entry => (Lower(context.Within(entry.Frame, entry.Line)), entry.Line.Label, entry.Line.Along.Axis))];

        context.CheckValues();
        context.Messages.Echo();
        Frames.Add(
            new(context.Frame.Name, null, default, null, context.Map)
            {
                Source = context.Frame.Module.Source,
                Syntax = context.Frame.Syntax,
            }
        );
        return [];
    }

    private CompiledFrame Lower(FrameContext context)
    {
        if (!names.Add(context.Frame.Name))
            context.Say(
                CompilerErrors.Twice,
                context.Frame.Head,
                $"A floor already yields, or the file already has, a frame named {Spelling.Quote(context.Frame.Name)}. Rename one of them."
            );
        var (budget, met) = (context.Budget, context.Messages.Met);
        lets.AddRange(context.Scope.All());
        var spent = budget.Total;
        var kept = context.Line is null && !context.Faulty ? untouched?.Find(context) : null;
        var frame = kept is not null && budget.TrySpend(kept.Cost) ? kept.Frame : FrameLowering.Of(context);
        if (context.Line is null && frame.Basis is not null && context.Messages.Met == met)
            Quiet.Add(new(frame, budget.Since(spent)));
        Frames.Add(frame);
        return frame;
    }
}
