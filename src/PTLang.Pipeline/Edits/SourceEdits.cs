using System.Text.RegularExpressions;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Writing;
using PTLang.Syntax.Tree;

namespace PTLang.Pipeline.Edits;

/// <summary>The least changes to a user's text. They keep its comments, indentation and line ends.</summary>
public static partial class SourceEdits
{
    public static PropertySyntax? Property(this StatementSyntax statement, PropertySchema key) => statement.Property(key.Name);

    /// <summary>Replaces a property's value, or adds the property in the manner of its neighbours.</summary>
    public static TextEdit Set(SourceText source, StatementSyntax statement, PropertySchema key, string value)
    {
        if (statement.Property(key) is { } present)
            return new(present.Value.Span, value);
        var name = key.Name;
        if (statement.Properties.LastOrDefault() is not { } last)
        {
            var after = statement.Items.Count > 0 ? ";" : statement.Open.Span.End == statement.Close.Span.Start ? " " : "";
            return source.PositionOf(statement.Open.Span.Start).Line == source.PositionOf(statement.Close.Span.Start).Line
                ? At(statement.Open.Span.End, $" {name} = {value}{after}")
                : Append(source, statement, [$"{name} = {value}"]);
        }

        var line = source.SpanOfLine(source.PositionOf(last.Span.End).Line);
        var rest = source[new(last.Span.End, line.End)].TrimStart(' ', '\t', ',', ';');
        var alone =
            source[new(line.Start, Math.Max(line.Start, last.Span.Start))].Trim() == ""
            && (rest == "" || rest.StartsWith("//", StringComparison.Ordinal));
        return alone
            ? At(line.End, $"{source.LineEnd}{IndentAt(source, last.Span.Start)}{name} = {value}")
            : At(last.Span.End, $", {name} = {value}");
    }

    /// <summary>Adds lines at the end of a block, where they have the last word.</summary>
    public static TextEdit Append(SourceText source, StatementSyntax block, IEnumerable<string> lines)
    {
        var (outer, end, close) = (IndentAt(source, block.Span.Start), source.LineEnd, block.Close.Span.Start);
        var indent =
            block.Items.Count > 0 && source.PositionOf(block.Items[^1].Span.Start).Line > source.PositionOf(block.Span.Start).Line
                ? IndentAt(source, block.Items[^1].Span.Start)
                : outer + "  ";
        var text = string.Concat(lines.Select(line => (line == "" ? "" : indent + line) + end));
        var start = source.SpanOfLine(source.PositionOf(close).Line).Start;
        var before = source[new(start, close)];
        return before.Trim() == "" ? At(start, text) : new(new(start + before.TrimEnd().Length, close), end + text + outer);
    }

    /// <summary>Adds lines that have the last word on a frame, and touch no other.</summary>
    public static TextEdit Append(this CompiledFrame frame, IReadOnlyList<string> lines) =>
        Append(frame.Source, frame.OwnBlock ?? frame.Syntax, frame.OwnBlock is null ? LineBlocks((frame, lines)) : lines);

    /// <summary>Blocks for some frames of a floor, each after an empty line. Frames that have the same lines share one.</summary>
    public static IEnumerable<string> LineBlocks(params IEnumerable<(CompiledFrame Frame, IEnumerable<string> Lines)> frames) =>
        from same in frames.GroupBy(each => string.Join('\n', each.Lines))
        let labels = string.Join(", ", same.Select(each => Literals.Label(each.Frame.Floor!.Label)))
        from line in Nested($"line {labels}", same.First().Lines).Prepend("")
        select line;

    public static string[] Nested(string head, IEnumerable<string> lines) => [$"{head} {{", .. lines.Select(line => $"  {line}"), "}"];

    /// <summary>Adds a declaration before a statement, and before the comments just over it, which belong to it.</summary>
    public static TextEdit Above(SourceText source, StatementSyntax statement, string declaration)
    {
        var (start, line) = (statement.Span.Start, source.PositionOf(statement.Span.Start).Line);
        while (line > 0 && source[source.SpanOfLine(line - 1)].TrimStart().StartsWith("//", StringComparison.Ordinal))
            line--;
        var before = source.SpanOfLine(line).Start;
        return At(source[new(before, start)].Contains('}') ? start : before, declaration + source.LineEnd + source.LineEnd);
    }

    /// <summary>
    /// Takes out a property or a statement with its separator, and its line if nothing else stands there. Its comments stay.
    /// </summary>
    public static TextEdit Remove(SourceText source, ItemSyntax item)
    {
        var (first, last) = (source.PositionOf(item.Span.Start).Line, source.PositionOf(item.Span.End).Line);
        var before = source[new(source.SpanOfLine(first).Start, item.Span.Start)];
        var after = source[new(item.Span.End, source.SpanOfLine(last).End)];
        var newLine = source.LineEnd + IndentAt(source, item.Span.Start);
        var comments = Comment()
            .Matches(source[item is StatementSyntax statement ? new(statement.Head.End, item.Span.End) : item.Span])
            .Select(match => match.Value)
            .ToList();
        var rest = after.TrimStart(' ', '\t', ',', ';');
        var end = item.Span.End + after.Length - rest.Length;
        if (comments.Count > 0)
            return new(new(item.Span.Start, end), string.Join(newLine, comments) + (rest == "" ? "" : newLine));
        if (before.Trim() == "" && rest == "" && last + 1 < source.LineCount)
            return new(new(source.SpanOfLine(first).Start, source.SpanOfLine(last + 1).Start), "");
        if (before.TrimEnd().EndsWith(',') || before.TrimEnd().EndsWith(';'))
            return new(new(item.Span.Start - (before.Length - before.TrimEnd().Length + 1), item.Span.End), "");
        return new(new(item.Span.Start, end), "");
    }

    /// <summary>
    /// One edit of the lines from the first that differs to the last, so that the cursor and the marks elsewhere stay put.
    /// </summary>
    public static IReadOnlyList<TextEdit> Between(SourceText old, string text)
    {
        if (old.Text == text)
            return [];
        var start = old.Text.AsSpan(0, old.Text.AsSpan().CommonPrefixLength(text)).LastIndexOf('\n') + 1;
        var kept = 0;
        while (kept < Math.Min(old.Text.Length, text.Length) - start && old.Text[^(kept + 1)] == text[^(kept + 1)])
            kept++;
        kept -= old.Text.AsSpan(old.Text.Length - kept).IndexOf('\n') is >= 0 and var lineEnd ? lineEnd + 1 : kept;
        return [new(new(start, old.Text.Length - kept), text[start..^kept])];
    }

    public static string IndentAt(SourceText source, int offset)
    {
        var line = source[source.SpanOfLine(source.PositionOf(offset).Line)];
        return line[..^line.TrimStart(' ', '\t').Length];
    }

    private static TextEdit At(int offset, string text) => new(new(offset, offset), text);

    [GeneratedRegex(@"//[^\r\n]*|/\*[\s\S]*?\*/")]
    private static partial Regex Comment();
}
