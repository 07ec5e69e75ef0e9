namespace PTLang.Reports.Text;

public static class Phrase
{
    /// <summary>The parts that there are.</summary>
    public static string Join(string separator, params IEnumerable<string?> parts) => string.Join(separator, parts.OfType<string>());

    public static string Counted(int count, string one, string? many = null) => $"{count} {(count == 1 ? one : many ?? one + "s")}";

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static string? NullIfEmpty(string? text) => text == "" ? null : text;

    /// <summary>In lines of as many words as fit. A word that is too long has a line to itself.</summary>
    internal static List<string> Wrapped(string text, Func<string, bool> fits)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' '))
        {
            if (lines is [.., var last] && fits($"{last} {word}"))
                lines[^1] = $"{last} {word}";
            else
                lines.Add(word);
        }

        return lines;
    }
}
