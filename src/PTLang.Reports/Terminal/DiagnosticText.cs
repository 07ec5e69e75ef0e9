using System.Globalization;
using PTLang.Reports.Text;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Terminal;

/// <summary>Diagnostics for a terminal: the message, the line with its place marked, and the fixes.</summary>
public sealed class DiagnosticText(TextWriter output, bool colour)
{
    private const int MostForFile = 50;

    private const int LongestLine = 200;

    /// <summary>The first of each file, in order. Errors are the last to be left out.</summary>
    public static IEnumerable<Diagnostic> Shown(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics
            .GroupBy(diagnostic => diagnostic.Location.Source.Path)
            .SelectMany(file =>
                file.Index()
                    .OrderBy(entry => entry.Item.Kind.Severity)
                    .Take(MostForFile)
                    .OrderBy(entry => entry.Index)
                    .Select(entry => entry.Item)
            );

    public void Write(IReadOnlyCollection<Diagnostic> diagnostics)
    {
        var shown = Shown(diagnostics).ToList();
        foreach (var diagnostic in shown)
            Write(diagnostic);
        if (diagnostics.Count > shown.Count)
            output.WriteLine($"{diagnostics.Count - shown.Count} more are not shown. Fix these first.{output.NewLine}");
    }

    private void Write(Diagnostic diagnostic)
    {
        var (place, severity) = (diagnostic.Location, diagnostic.Kind.Severity);
        var tint = severity switch
        {
            Severity.Error => Tint.Red,
            Severity.Warning => Tint.Yellow,
            _ => Tint.Cyan,
        };
        var kind = tint.Strong.On($"{Keywords.Of(severity)} {diagnostic.Kind.Code}", colour);
        output.WriteLine($"{PlainText.Of(place.Source.Path)}:{place.Line}:{place.Column}: {kind}: {PlainText.Of(diagnostic.Message)}");

        var (line, start, length) = Excerpt(place);
        var gutter = place.Line.ToString().PadLeft(5);
        var blank = new string(' ', gutter.Length);
        if (line.Trim() != "")
        {
            output.WriteLine($"{Tint.Faint.On($"{gutter} |", colour)} {line}");
            output.WriteLine($"{Tint.Faint.On($"{blank} |", colour)} {new string(' ', start)}{tint.Strong.On(new('^', length), colour)}");
        }

        foreach (var fix in diagnostic.Fixes)
            output.WriteLine($"{blank} = fix: {PlainText.Of(fix.Title.Length > LongestLine ? fix.Title[..LongestLine] + "…" : fix.Title)}");
        output.WriteLine();
    }

    // A long line is cut to a window around the place.
    private static (string Line, int Start, int Length) Excerpt(Location place)
    {
        var line = place.Source.SpanOfLine(place.Line - 1);
        var at = Math.Min(place.Span.Start, line.End);
        var from = line.Length <= LongestLine ? line.Start : Math.Clamp(at - LongestLine / 3, line.Start, line.End - LongestLine + 2);
        var to = line.Length <= LongestLine ? line.End : from + LongestLine - 2;
        var before = (from > line.Start ? "…" : "") + place.Source[new(from, at)];
        var marked = place.Source[new(at, Math.Clamp(place.Span.End, at, to))];
        var text = PlainText.Of(before + place.Source[new(at, to)] + (to < line.End ? "…" : ""));
        return (text, new StringInfo(before).LengthInTextElements, Math.Max(1, new StringInfo(marked).LengthInTextElements));
    }
}
