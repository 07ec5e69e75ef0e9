using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Html.Sections;

/// <param name="Link">The anchor that tells more, if the report has it.</param>
/// <param name="Bar">The ratio in hundredths, as far as a bar can show it.</param>
internal sealed record RatioLine(string? Link, IReadOnlyList<TableCell> Cells, string Ratio, int Bar, bool Fails)
{
    public static RatioLine Of(string? link, Rating? rating, params TableCell[] cells) =>
        rating is { } known
            ? new(link, cells, CheckMessages.Ratio(known), (int)Math.Round(Math.Min(100, 100 * known.Ratio)), !known.Passes)
            : new(link, cells, "", 0, false);
}

/// <summary>A table whose lines end in a ratio, drawn as a bar.</summary>
internal sealed record RatioBlock(string Title, IReadOnlyList<TableCell> Heads, IReadOnlyList<RatioLine> Lines) : Block("ratios");

/// <summary>A frame on one page: what governs, what was not checked, its tendons and its quantities.</summary>
internal static class FrameSummary
{
    // The lines that a Letter page holds under the title block and the elevation. With more, the elevation gives way.
    private const int RoomBesideElevation = 31;

    // Left off "TR43" here, so that each line stays one line.
    private const string Publisher = "Concrete Society ";

    public static IEnumerable<Block> Of(FrameReport report)
    {
        var (view, design) = (report.View, report.View.Design);
        var ratios = CheckTables
            .WorstOfEachKind(design)
            .Select(check =>
            {
                var (rating, others) = (check.Rating!.Value, design.Failures.Count(failure => failure.Kind == check.Kind) - 1);
                return RatioLine.Of(
                    report.AnchorOf(check),
                    rating,
                    new(check.Kind.Title, ""),
                    new(CheckTables.ShortClause(view, check).Replace(Publisher, "", StringComparison.Ordinal), "clause"),
                    new(CheckTables.PlaceOf(view, check) + (others > 0 ? $"; {others} more" : ""), ""),
                    new(view.Format(rating.Demand, rating.Measure), "n"),
                    new(view.Format(rating.Capacity, rating.Measure), "n")
                );
            })
            .ToList();
        var strength = NotChecked(view.Frame, design.NotChecked.Where(check => check.Kind.IsStrength));
        var open = NotChecked(view.Frame, design.NotChecked.Where(check => !check.Kind.IsStrength));
        string[] advice =
        [
            .. design
                .Advice.GroupBy(each => each.Text(view.Units), each => each.Site)
                .Select(same =>
                    same.First().Kind is SiteKind.Frame
                        ? same.Key
                        : $"{NameList.Of(view.Frame, same.Select(site => site.NameIn(view.Frame)))}: {same.Key}"
                ),
        ];
        static int LinesOf(string[] list) => list.Length == 0 ? 0 : 2 + list.Sum(item => 1 + item.Length / 130);
        var lines = ratios.Count + view.Frame.Tendons.Count + LinesOf(strength) + LinesOf(open) + LinesOf(advice);
        return
        [
            .. lines > RoomBesideElevation ? [] : report.Figures(plots => [plots.Elevation()], 60, [Range.All]),
            new RatioBlock(
                $"Governing check of each kind, to {design.Basis.Criteria.Code.Title}",
                [
                    new("Check", ""),
                    new("Clause", ""),
                    new("Where", ""),
                    new(CheckTables.DemandHead, "n"),
                    new(CheckTables.CapacityHead, "n"),
                ],
                ratios
            ),
            .. strength.Length > 0 ? [new ListBlock(CheckTables.StrengthOpenHead, strength, "open")] : Array.Empty<Block>(),
            .. open.Length > 0 ? [new ListBlock("Not checked", open, "open")] : Array.Empty<Block>(),
            .. report.Tables("tendons", "quantities").OfType<TableBlock>().Select(table => table with { Note = null }),
            .. advice.Length == 0 ? Array.Empty<Block>() : [new ListBlock("Advice, apart from the code", advice)],
        ];
    }

    private static string[] NotChecked(Frame frame, IEnumerable<Check> checks) =>
        [
            .. checks
                .GroupBy(check => (check.Kind, check.Note))
                .Select(group =>
                    $"{group.Key.Kind.Title} ({NameList.Of(frame, group.Select(check => check.Site.NameIn(frame)))}): {group.Key.Note}."
                ),
        ];
}
