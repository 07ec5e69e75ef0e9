using System.Text;

namespace PTLang.Syntax.Formatting;

/// <summary>The formatted text as it grows, with the line end that most of the original's lines have.</summary>
internal sealed class FormattedText(string original)
{
    private const int IndentWidth = 2;

    private readonly StringBuilder text = new();
    private readonly string lineEnd = UsualLineEnd(original);
    private int lineStart;

    public int Indent { get; private set; }

    /// <summary>Whether the current line holds more than comments.</summary>
    public bool HasCode { get; private set; }

    public void Start(int indent, bool blankBefore)
    {
        if (text.Length > 0)
            text.Append(lineEnd).Append(blankBefore ? lineEnd : "");
        (lineStart, Indent, HasCode) = (text.Length, indent, false);
        text.Append(' ', IndentWidth * indent);
    }

    /// <summary>One space, or as many as reach a column.</summary>
    public void Space(int toColumn = 0) => text.Append(' ', Math.Max(1, toColumn - (text.Length - lineStart)));

    public void Append(string piece)
    {
        if (piece.AsSpan().LastIndexOfAny('\r', '\n') is >= 0 and var end)
            lineStart = text.Length + end + 1;
        text.Append(piece);
    }

    public void AppendCode(string piece)
    {
        text.Append(piece);
        HasCode = true;
    }

    public string Finish() => text.Length == 0 ? "" : text.Append(lineEnd).ToString();

    private static string UsualLineEnd(ReadOnlySpan<char> text)
    {
        var both = text.Count("\r\n");
        (string End, int Count)[] counts = [("\n", text.Count('\n') - both), ("\r\n", both), ("\r", text.Count('\r') - both)];
        return counts.MaxBy(kind => kind.Count).End;
    }
}
