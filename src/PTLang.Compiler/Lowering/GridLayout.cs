using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Writing;
using PTLang.Engine.Model;
using PTLang.Syntax;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Compiler.Lowering;

/// <summary>Joins a frame's <c>span</c> and <c>cantilever</c> statements into one line.</summary>
internal sealed class GridLayout(FrameContext context)
{
    private readonly List<Span> spans = [];

    /// <summary>Null where they do not make one.</summary>
    public Grid? Build()
    {
        var errors = context.Messages.Errors;
        if (!context.Frame.All("span").All(block => block.Labels.All(label => Add(block, label))))
            return null;
        var (left, right) = (Cantilever("left", MemberKind.LeftCantilever), Cantilever("right", MemberKind.RightCantilever));
        var line = spans.Count == 0 ? [] : Joined();
        if (context.Messages.Errors > errors)
            return null;

        // A support is spelt as it first was.
        List<string> supports = line.Count > 0 ? [line[0].From, .. line.Select(span => span.To)] : LoneSupport(left ?? right);
        return supports.Count == 0
            ? null
            : new(
                [
                    .. left is null ? [] : new[] { left },
                    .. line.Select(
                        (span, i) => new GridMember($"{supports[i]}-{supports[i + 1]}", MemberKind.Span, span.Block, span.Shared)
                    ),
                    .. right is null ? [] : new[] { right },
                ],
                supports
            );
    }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private bool Add(Block block, LabelSyntax label)
    {
        var place = block.At(label.Span);
        var names = GridLabels.In(label).ToList();
        if (names.Count < 2)
        {
            return Refuse(
                CompilerErrors.BadHead,
                place,
                label.IsRun
                    ? "A run of new spans counts in whole numbers or in single letters, as 'span 1..5' or 'span A..E'."
                    : "A span is named by its two supports, as 'span A-B'. A label that holds a hyphen goes in quotes."
            );
        }

        if (names.Find(name => name.Trim() == "" || Language.Reserved.Contains(name, StringComparer.OrdinalIgnoreCase)) is { } reserved)
            return Refuse(
                CompilerErrors.BadHead,
                place,
                $"{Spelling.Quote(reserved)} cannot label a support. A cantilever has its own statement: 'cantilever left {{ … }}'."
            );

        foreach (var (from, to) in names.Zip(names.Skip(1)))
        {
            var span = new Span(from, to, block, place, names.Count > 2 || block.Labels.Count > 1);
            var twin = spans.FindIndex(other => Same(other.From, from) && Same(other.To, to));
            if (twin < 0)
                spans.Add(span);
            else if (spans[twin].Block.Generation > block.Generation)
                spans[twin] = span with { Block = block.Over(spans[twin].Block) };
            else
                return Refuse(CompilerErrors.Twice, place, $"Span {from}-{to} is already declared. Each span stands once.");
        }

        return spans.Count <= InputLimits.Spans
            || Refuse(SyntaxErrors.PastLimit, place, $"This frame has more than {InputLimits.Spans} spans, which is the limit.");
    }

    private List<Span> Joined()
    {
        // A frame that inherits spans has no other way to add one on the left, so there each finds its own place.
        var line = spans;
        if (
            spans.Exists(span => span.Block.Generation > 0)
            && spans.Find(span => !spans.Exists(other => Same(other.To, span.From))) is { } first
        )
        {
            var rest = spans.FindAll(span => !ReferenceEquals(span, first));
            for (line = [first]; rest.FindIndex(span => Same(span.From, line[^1].To)) is >= 0 and var next; rest.RemoveAt(next))
                line.Add(rest[next]);
            line.AddRange(rest);
        }

        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { line[0].From };
        foreach (var (i, span) in line.Index())
        {
            if (i > 0 && !Same(span.From, line[i - 1].To))
            {
                // A span may be missing only because its statement could not be read.
                if (context.Frame.Broken)
                    context.Messages.Echo();
                else
                    Refuse(
                        FrameErrors.Spans,
                        span.Place,
                        $"This span starts at {span.From}, but the one before it ends at {line[i - 1].To}. Write the spans from left to right, with none left out."
                    );
                break;
            }

            if (!seen.Add(span.To))
                Refuse(
                    FrameErrors.Spans,
                    span.Place,
                    $"Support {span.To} is already in this frame. Each support needs a label of its own."
                );
        }

        return line;
    }

    private GridMember? Cantilever(string end, MemberKind kind)
    {
        Block? found = null;
        foreach (var (block, label) in context.Frame.All("cantilever").SelectMany(block => block.Labels.Select(label => (block, label))))
        {
            if (!Grid.Is(label, "left") && !Grid.Is(label, "right"))
                Refuse(CompilerErrors.BadHead, block.At(label.Span), "A cantilever is 'left' or 'right'.");
            else if (Grid.Is(label, end) && found?.Generation <= block.Generation)
                Refuse(CompilerErrors.Twice, block.At(label.Span), $"The {end} cantilever is already declared.");
            else if (Grid.Is(label, end))
                found = block.Over(found);
        }

        return found is null ? null : new(end, kind, found, found.Labels.Count > 1);
    }

    // Cantilevers without a span stand on the one support that the frame names.
    private List<string> LoneSupport(GridMember? cantilever)
    {
        if (
            cantilever is not null
            && context
                .Frame.All("support")
                .SelectMany(block => block.Labels)
                .FirstOrDefault(label => label.Parts.Count == 1 && !Grid.Is(label, "all"))
                is { } named
        )
            return [named.Text];
        context
            .Read(context.Frame, default)
            .Lacks(
                "a span, such as 'span A-B { length = 27 ft }'"
                    + (cantilever is null ? "" : ", or a support for its cantilever, such as 'support A { fixed = true }'")
            );
        return [];
    }

    private bool Refuse(DiagnosticKind kind, Location place, string message)
    {
        context.Say(kind, place, message);
        return false;
    }

    private sealed record Span(string From, string To, Block Block, Location Place, bool Shared);
}
