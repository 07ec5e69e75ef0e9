using PTLang.Compiler.Binding;
using PTLang.Compiler.Writing;
using PTLang.Ide.Editing;
using PTLang.Pipeline.Edits;

namespace PTLang.Ide.Fixes;

/// <summary>Splits a statement such as "span 1..6". Each span is declared once, so that is the way to change one bay.</summary>
internal static class SpanRuns
{
    private const int MostWritten = 40;

    /// <summary>A statement for each span.</summary>
    public static CodeFix? WrittenOut(Document document, BoundStatement run)
    {
        if (run.Keyword != Keyword.Span || SpansOf(run.Syntax) is not { Count: > 1 and <= MostWritten } spans)
            return null;
        var rewrite = Rewrite.Of(document, Replaced(document, run.Syntax, spans.Select(span => Part(document, run.Syntax, [span]))));
        var title = $"Write '{document.Source[run.Syntax.Head]}' out span by span, to change one bay";
        return rewrite.Error is null ? new(title, rewrite.Edits, []) : null;
    }

    /// <summary>For a statement that declares some of a run's spans again: it takes their place in the run.</summary>
    public static IEnumerable<CodeFix> For(Problem problem, Document document)
    {
        var again = problem.Severity is Severity.Error ? document.Model.StatementAt(problem.Span.Start) : null;
        if (again is not { Outer: { } outer, Syntax: var own } || again.Keyword != Keyword.Span || SpansOf(own) is not [_, ..] bays)
            yield break;
        var others = outer.Syntax.Items.OfType<StatementSyntax>().Where(other => other != own && other.Keyword.IsWord(own.Keyword.Text));
        foreach (var run in others.Where(other => own.Head.Touches(problem.Span.Start) || other.Head.Touches(problem.Span.Start)))
        {
            var spans = SpansOf(run);
            var first = spans.FindIndex(span => Same(span, bays[0]));
            if (first < 0 || spans.Count <= bays.Count || spans.Skip(first).Zip(bays, Same).Count(same => same) < bays.Count)
                continue;
            string?[] parts =
            [
                Part(document, run, spans[..first]), document.Source[own.Span], Part(document, run, spans[(first + bays.Count)..]),
            ];
            var rewrite = Rewrite.Of(document, Replaced(document, run, parts), SourceEdits.Remove(document.Source, own));
            yield return new($"Split '{document.Source[run.Head]}' around '{document.Source[own.Head]}'", rewrite.Edits, [problem], true);
        }
    }

    private static List<(string From, string To)> SpansOf(StatementSyntax statement) =>
        [.. statement.Labels.Select(GridLabels.In).SelectMany(supports => supports.Zip(supports.Skip(1)))];

    private static bool Same((string From, string To) a, (string From, string To) b) =>
        a.From.Equals(b.From, StringComparison.OrdinalIgnoreCase) && a.To.Equals(b.To, StringComparison.OrdinalIgnoreCase);

    // The run's own block, for some of its spans.
    private static string? Part(Document document, StatementSyntax run, List<(string From, string To)> spans)
    {
        var labels =
            spans.Count > 1 && run.Labels is [{ IsRun: true }]
                ? $"{spans[0].From}..{spans[^1].To}"
                : string.Join(", ", spans.SelectMany(span => GridLabels.SpansOver([span.From, span.To])));
        return spans.Count == 0
            ? null
            : $"{document.Source[run.Keyword.Span]} {labels} {document.Source[run.Open.Span.To(run.Close.Span)]}";
    }

    private static TextEdit Replaced(Document document, StatementSyntax run, IEnumerable<string?> statements)
    {
        var between = document.Source.LineEnd + SourceEdits.IndentAt(document.Source, run.Span.Start);
        return new(run.Span, string.Join(between, statements.OfType<string>()));
    }
}
