namespace PTLang.Syntax.Text;

/// <summary>A range of UTF-16 offsets.</summary>
public readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    /// <summary>Its end counts, since a cursor just after a word is on that word.</summary>
    public bool Touches(int offset) => offset >= Start && offset <= End;

    public bool Meets(TextSpan other) => Start <= other.End && End >= other.Start;

    public TextSpan To(TextSpan last) => new(Start, last.End);
}

public sealed record Location(SourceText Source, TextSpan Span)
{
    public string Text => Source[Span];

    /// <summary>Counted from 1, as is the column.</summary>
    public int Line => Source.PositionOf(Span.Start).Line + 1;

    public int Column => Source.PositionOf(Span.Start).Column + 1;
}

public sealed record TextEdit(TextSpan Span, string NewText);

/// <summary>The text of one file, as it was saved.</summary>
/// <param name="path">As messages print it.</param>
public sealed class SourceText(string path, string text)
{
    public string Path => path;

    public string Text => text;

    public int LineCount => LineStarts.Length;

    /// <summary>That of its first line.</summary>
    public string LineEnd => LineCount > 1 ? text[SpanOfLine(0).End..LineStarts[1]] : "\n";

    private int[] LineStarts => field ??= FindLines();

    public string this[TextSpan span] => text[span.Start..span.End];

    /// <summary>Both counted from zero.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line, offset - LineStarts[line]);
    }

    /// <summary>A position beyond its line, or beyond the text, is taken as that end.</summary>
    public int OffsetOf(int line, int column)
    {
        if (line >= LineCount)
            return text.Length;
        var span = SpanOfLine(Math.Max(0, line));
        return span.Start + Math.Clamp(column, 0, span.Length);
    }

    /// <summary>Without its line end.</summary>
    public TextSpan SpanOfLine(int line)
    {
        var (start, end) = (LineStarts[line], line + 1 < LineCount ? LineStarts[line + 1] : text.Length);
        return new(start, start + text.AsSpan(start, end - start).TrimEnd("\r\n").Length);
    }

    /// <summary>The text after edits that do not overlap. Insertions at one place keep their order.</summary>
    public SourceText With(IEnumerable<TextEdit> edits)
    {
        var (result, at) = (new System.Text.StringBuilder(), 0);
        foreach (var edit in edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.End))
        {
            result.Append(text, at, edit.Span.Start - at).Append(edit.NewText);
            at = edit.Span.End;
        }

        return new(path, result.Append(text, at, text.Length - at).ToString());
    }

    private int[] FindLines()
    {
        List<int> starts = [0];
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
                starts.Add(i + 1);
        }

        return [.. starts];
    }
}
