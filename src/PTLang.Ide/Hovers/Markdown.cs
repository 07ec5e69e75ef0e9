namespace PTLang.Ide.Hovers;

internal static class Markdown
{
    public const string Gap = "\u200B\u2003";

    /// <summary>Any text, so that it shows as it is.</summary>
    public static string Text(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(c => "\\`*_[]<>|#~&$!".Contains(c) ? $"\\{c}" : $"{c}"));

    public static string Bold(string text) => $"**{Text(text)}**";

    /// <summary>The fence is longer than any that the code holds.</summary>
    public static string Code(string code)
    {
        var fence = new string('`', 3 + code.Count(c => c == '`'));
        return $"{fence}ptlang\n{code}\n{fence}";
    }

    /// <summary>The first column is words, and the others are numbers. Nothing if there are no rows.</summary>
    public static string Table(string[] heads, IEnumerable<string[]> rows)
    {
        // An editor leaves no room between columns, so each number brings a wide space, behind a mark that keeps it from being trimmed.
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
        static string Cells(string[] cells) => Row(cells.Select((cell, i) => (i > 0 && cell != "" ? Gap : "") + Text(cell)));
        var body = rows.Select(Cells).ToList();
        return body.Count == 0 ? "" : string.Join('\n', [Cells(heads), Row(heads.Select((_, i) => i == 0 ? ":--" : "--:")), .. body]);
    }

    // An editor leaves no room between two tables either, so a rule parts them.
    public static string Paragraphs(params IEnumerable<string?> parts) =>
        string.Join("\n\n", parts.Where(part => !string.IsNullOrEmpty(part))).Replace(" |\n\n| ", " |\n\n---\n\n| ");
}
