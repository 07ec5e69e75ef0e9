namespace PTLang.Reports.Text;

/// <summary>Lists members or supports, with a long run given by its two ends: "left, 1-2 to 5-6, 8-9".</summary>
internal static class NameList
{
    private const int ShortestRun = 4;

    public static string Of(Frame frame, IEnumerable<string> names)
    {
        // The gap keeps a run from passing from the last member to the first support.
        List<string?> order = [.. frame.Members.Select(member => member.Name), null, .. frame.Supports.Select(support => support.Name)];
        var runs = Runs(names.Distinct().Select(name => (order.IndexOf(name), (string?)name)));
        var isAll =
            runs is [{ Count: >= ShortestRun } only]
            && only.Count == (order.IndexOf(only[0]) < frame.Members.Count ? frame.Members.Count : frame.Supports.Count);

        return isAll ? "all" : Joined(runs);
    }

    /// <param name="places">Each with its position in the frame, which is negative if it has none.</param>
    public static string Of(IEnumerable<(int Index, string? Name)> places) => Joined(Runs(places));

    private static List<List<string?>> Runs(IEnumerable<(int Index, string? Name)> places)
    {
        var (runs, last) = (new List<List<string?>>(), -1);
        foreach (var (index, name) in places)
        {
            if (last < 0 || index != last + 1)
                runs.Add([]);
            runs[^1].Add(name);
            last = index;
        }

        return runs;
    }

    private static string Joined(List<List<string?>> runs) =>
        string.Join(", ", runs.Select(run => run.Count >= ShortestRun ? $"{run[0]} to {run[^1]}" : string.Join(", ", run)));
}
