using PTLang.Reports.Tables;
using PTLang.Reports.Text;

namespace PTLang.Reports.Diff.Log;

/// <summary>
/// A design's commits, newest first. Each is worked out when it is first read, so that it can be printed before the next.
/// </summary>
/// <param name="notes">Asked for once every commit has been read.</param>
public sealed class RevisionLog(IEnumerable<LogEntry> commits, Func<IEnumerable<string>> notes)
{
    private const string ShallowClone =
        "This clone is shallow, so the last line only shows how the design stood when its history starts. "
        + "'git fetch --unshallow' brings the rest.";

    private readonly IEnumerator<LogEntry> unread = commits.GetEnumerator();
    private readonly List<LogEntry> read = [];

    public IEnumerable<LogEntry> Entries
    {
        get
        {
            for (var i = 0; i < read.Count || unread.MoveNext(); i++)
            {
                if (i == read.Count)
                    read.Add(unread.Current);
                yield return read[i];
            }
        }
    }

    /// <summary>What a reader must know of how the history was read.</summary>
    public IReadOnlyList<string> Notes => [.. Entries.Where(entry => entry.Shallow).Select(_ => ShallowClone), .. notes()];

    public UnitSystem Units => Entries.Select(entry => entry.Units).FirstOrDefault(units => units is not null) ?? UnitSystem.Us;

    /// <summary>What <c>ptlang log</c> prints, and the revision table of a report.</summary>
    public Table Table => TableOf(Entries) with { Note = Phrase.NullIfEmpty(string.Join(' ', [.. Costs(), .. Notes])) };

    /// <summary>That table as each commit is read, and lastly whole.</summary>
    public IEnumerable<Table> AsItGrows()
    {
        foreach (var _ in Entries)
            yield return TableOf(read);
        yield return Table;
    }

    // A row is printed before the later ones are known, so the columns that vary most start with room to spare.
    private static Table TableOf(IEnumerable<LogEntry> entries) =>
        Table.Of("Revisions", entries)
            .Text("Commit", entry => entry.Commit[..7])
            .Text("Date", entry => entry.Date.ToString("yyyy-MM-dd"))
            .Text("Verdict", entry => entry.Verdict)
            .Wide(14)
            .Text("Worst ratio", entry => entry.Worst is null ? null : CheckMessages.Ratio(entry.Worst.Rating))
            .Text("Check", entry => entry.Worst is { } worst ? $"{worst.Kind.Title} {worst.Phrase}{Of(entry, worst)}" : null)
            .Wide(26)
            .Number("Strand", Measure.Weight, entry => entry.Quantities?.StrandWeight)
            .Number("Bars", Measure.Weight, entry => entry.Quantities?.RebarWeight)
            .Wide(6)
            .Number("Concrete", Measure.Volume, entry => entry.Quantities?.ConcreteVolume)
            .Count("Cost", entry => entry.Quantities?.Cost)
            .Text("By", entry => entry.Shallow ? null : entry.Author)
            .Text("Change", entry => entry.Shallow ? "(this commit or an earlier one)" : entry.Subject)
            .Marked(entry => entry.Standing.Failed > 0 ? RowMark.Fails : entry.Compiles ? RowMark.None : RowMark.NotChecked)
            .Build();

    private IEnumerable<string> Costs()
    {
        var bases = Entries.Where(entry => entry.CostIn is not null).GroupBy(entry => entry.CostIn, entry => entry.Commit[..7]).ToList();
        return bases.Select((same, i) => i == 0 ? $"Costs are {same.Key}." : $"In {string.Join(", ", same)} they are {same.Key}.");
    }

    private static string Of(LogEntry entry, WorstCheck worst) => entry.Standing.Frames > 1 ? $" of {worst.Frame}" : "";
}
