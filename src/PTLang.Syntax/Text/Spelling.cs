namespace PTLang.Syntax.Text;

public static class Spelling
{
    private const int Longest = 60;

    /// <summary>The candidate that a word is most likely a slip for; null if none is near.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates) =>
        word.Length > Longest
            ? null
            : candidates
                .Take(2000)
                .Where(candidate => Math.Abs(candidate.Length - word.Length) <= 3)
                .Select(candidate => (Word: candidate, Distance: Distance(word.ToLowerInvariant(), candidate.ToLowerInvariant())))
                .Where(near => near.Distance <= Math.Max(1, word.Length / 3) && near.Distance < word.Length)
                .OrderBy(near => near.Distance)
                .Select(near => near.Word)
                .FirstOrDefault();

    /// <summary>A user's text in quotes, cut short where it would swamp a message.</summary>
    public static string Quote(string text) => $"'{(text.Length > Longest ? text[..Longest] + "…" : text).ReplaceLineEndings(" ")}'";

    /// <summary>The end of a message; empty where there is nothing to suggest.</summary>
    public static string Suggest(string? closest) => closest is null ? "" : $" Did you mean '{closest}'?";

    /// <summary>"a", "a or b", "a, b or c".</summary>
    public static string List(IEnumerable<string> items, string last = "or") =>
        items.ToList() switch
        {
            [] => "",
            [var only] => only,
            var all => $"{string.Join(", ", all.SkipLast(1))} {last} {all[^1]}",
        };

    // Edit distance, with two swapped letters as one slip.
    private static int Distance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }

        return d[a.Length, b.Length];
    }
}
