using PTLang.Reports.Diff.Log;
using PTLang.Reports.Html.Chapters;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Diff.Formats;

public static class RevisionChapter
{
    private const int MostMinorRows = 12;

    /// <param name="logs">One for each path that the report was asked for.</param>
    /// <param name="comparisons">One for each file.</param>
    public static Chapter Of(IReadOnlyList<(string Path, RevisionLog Log)> logs, IReadOnlyList<Comparison> comparisons, UnitSystem? units)
    {
        var tables =
            from each in logs
            select ReportBlock.Table(each.Log.Table with { Title = each.Path }, units ?? each.Log.Units)
                ?? ReportBlock.Paragraph($"No commit has {each.Path} yet.");
        var changes =
            from comparison in comparisons
            from frame in comparison.Frames
            let title = $"{frame.Name} since {comparison.Old.Label}"
            select new ReportSection("changes", title, Changes(comparison, frame, units ?? frame.Units));
        var floors =
            from comparison in comparisons
            from floor in comparison.Floors
            select new ReportSection("changes", $"Floor {floor.Name} since {comparison.Old.Label}", Changes(floor, units ?? floor.Units));
        return new("Revisions", [new("log", "Revision table", tables), .. floors, .. changes]);
    }

    private static IEnumerable<ReportBlock?> Changes(FloorDiff floor, UnitSystem units) =>
        [
            ReportBlock.Paragraph($"Floor {floor.Name}: {DiffListing.Verdict(floor).Text}."),
            .. DiffListing.Of(floor).Select(part => TableOf(part, units)),
            .. DiffListing.Plans(floor, FrameReport.PageWidth).Take(1).Select(plan => ReportBlock.Stack([plan])),
        ];

    private static IEnumerable<ReportBlock?> Changes(Comparison comparison, FrameDiff frame, UnitSystem units)
    {
        yield return ReportBlock.Paragraph(string.Join(' ', comparison.Notes.Prepend($"{frame.Name}: {DiffListing.Verdict(frame).Text}.")));
        foreach (var part in DiffListing.Of(frame, comparison.Threshold, comparison.FloorOf(frame)))
            yield return TableOf(part, units);

        if (frame is { Status: DiffStatus.Changed, Old: { } old, New: { } now })
        {
            var plots = new FramePlots(new(now.Design, units), new(FrameReport.PageWidth) { Earlier = old.Design });
            yield return ReportBlock.Stack([plots.Elevation().Svg, plots.Moment().Svg]);
        }
    }

    private static ReportBlock? TableOf(DiffPart part, UnitSystem units)
    {
        var rows = part.Chief(MostMinorRows);
        var table = Table.Of(part.Title, rows)
            .Text("What", row => row.What)
            .Text("Before", row => row.Old)
            .Text("Now", row => row.New)
            .Text("Change", row => row.Note)
            .Marked(row => row.Tone)
            .Build(rows.Count < part.Rows.Count ? $"The main {rows.Count} of {part.Rows.Count}; 'ptlang diff' lists all." : null);
        return ReportBlock.Table(table, units);
    }
}
