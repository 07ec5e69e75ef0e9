namespace PTLang.Reports.Diff.Matching;

internal static class SequenceMatching
{
    /// <summary>
    /// Pairs two sequences in order so that the scores sum to the most. It gives each old item's new index, or null; a score of zero never
    /// pairs.
    /// </summary>
    public static int?[] Best(int olds, int news, Func<int, int, double> score)
    {
        var best = new double[olds + 1, news + 1];
        for (var i = olds - 1; i >= 0; i--)
        {
            for (var j = news - 1; j >= 0; j--)
                best[i, j] = Math.Max(score(i, j) + best[i + 1, j + 1], Math.Max(best[i + 1, j], best[i, j + 1]));
        }

        var pairs = new int?[olds];
        for (var (i, j) = (0, 0); i < olds && j < news;)
        {
            if (score(i, j) is > 0 and var gain && best[i, j] == gain + best[i + 1, j + 1])
                pairs[i++] = j++;
            else if (best[i, j] == best[i + 1, j])
                i++;
            else
                j++;
        }

        return pairs;
    }

    /// <summary>Pairs two sets, the most alike first, down to a least likeness.</summary>
    public static IEnumerable<(T Old, T New)> Likeliest<T>(
        IReadOnlyList<T> olds,
        IReadOnlyList<T> news,
        Func<T, T, double> likeness,
        double least
    )
    {
        var candidates =
            from i in Enumerable.Range(0, olds.Count)
            from j in Enumerable.Range(0, news.Count)
            let alike = likeness(olds[i], news[j])
            where alike >= least
            orderby alike descending
            select (i, j);
        var (oldTaken, newTaken) = (new bool[olds.Count], new bool[news.Count]);
        foreach (var (i, j) in candidates.Where(pair => !oldTaken[pair.i] && !newTaken[pair.j]))
        {
            oldTaken[i] = newTaken[j] = true;
            yield return (olds[i], news[j]);
        }
    }

    /// <summary>The share that two sets have in common: 1 if they are equal.</summary>
    public static double Overlap(HashSet<string> a, HashSet<string> b) =>
        a.Count + b.Count == 0 ? 1 : 2.0 * a.Count(b.Contains) / (a.Count + b.Count);
}
