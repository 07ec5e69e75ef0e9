namespace PTLang.Compiler.Writing;

/// <summary>The supports that a <c>span</c> statement's labels stand for, and the labels for some supports.</summary>
public static class GridLabels
{
    /// <summary>The two of a span, or all those of a run; none if the label is neither. A run stops just past the limit.</summary>
    public static IReadOnlyList<string> In(LabelSyntax label) =>
        label switch
        {
            { IsPair: true } => [label.Parts[0].Text, label.Parts[1].Text],
            { IsRun: true } => [.. Counted(label.Parts[0].Text, label.Parts[1].Text).Take(InputLimits.Spans + 2)],
            _ => [],
        };

    /// <summary>"A-B", "B-C" and so on.</summary>
    public static IEnumerable<string> SpansOver(IReadOnlyList<string> supports) =>
        supports.Zip(supports.Skip(1), (from, to) => $"{Literals.Label(from)}-{Literals.Label(to)}");

    /// <summary>The label after a letter or a whole number; null after any other.</summary>
    public static string? Next(string label) =>
        Counted(label, label.All(char.IsAsciiDigit) ? $"{long.MaxValue}" : "Z").ElementAtOrDefault(1);

    // In whole numbers or in single letters, up or down.
    private static IEnumerable<string> Counted(string first, string last)
    {
        static long? Whole(string text) =>
            text.All(char.IsAsciiDigit) && text.Length > 0
                ? long.TryParse(text, out var number)
                    ? number
                    : long.MaxValue
                : null;
        if (Whole(first) is { } from && Whole(last) is { } to)
            return Between(from, to).Select(number => number.ToString().PadLeft(first.StartsWith('0') ? first.Length : 0, '0'));
        return first is [var a] && last is [var b] && char.IsLetter(a) && char.IsLetter(b)
            ? Between(a, char.IsUpper(a) ? char.ToUpperInvariant(b) : char.ToLowerInvariant(b)).Select(letter => ((char)letter).ToString())
            : [];
    }

    private static IEnumerable<long> Between(long from, long to)
    {
        for (var at = from; at != to; at += Math.Sign(to - from))
            yield return at;
        yield return to;
    }
}
