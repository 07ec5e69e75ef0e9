using PTLang.Design.Checks;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Tables;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>A frame on one page: what governs, what was not checked, its tendons and its quantities.</summary>
internal static class FrameSummary
{
    // The lines that a Letter page holds under the title block and the elevation. With more, the elevation gives way.
    private const int RoomBesideElevation = 31;

    public static IEnumerable<ReportBlock?> Of(FrameReport report)
    {
        var (view, design) = (report.View, report.View.Design);
        string Places(IEnumerable<Site> sites) => NameList.Of(view.Frame, sites.Select(site => site.NameIn(view.Frame)));
        List<string> Open(bool strength) => GoverningChecks.NotChecked(design, strength, Places);
        var (worst, strength, open) = (GoverningChecks.WorstOfEachKind(design).ToList(), Open(strength: true), Open(strength: false));
        var advice = design
            .Advice.GroupBy(each => each.Text(view.Units), each => each.Site)
            .Select(same => same.First().Kind is SiteKind.Frame ? same.Key : $"{Places(same)}: {same.Key}")
            .ToList();
        static int LinesOf(List<string> list) => list.Count == 0 ? 0 : 2 + list.Sum(item => 1 + item.Length / 130);
        var lines = worst.Count + view.Frame.Tendons.Count + LinesOf(strength) + LinesOf(open) + LinesOf(advice);
        string Clause(Check check) =>
            view.Code.Vocabulary.ShortClauses.GetValueOrDefault(check.Clause) ?? GoverningChecks.ShortClause(view, check);
        string Others(Check check) => design.Failures.Count(each => each.Kind == check.Kind) is > 1 and var all ? $"; {all - 1} more" : "";
        return
        [
            .. lines > RoomBesideElevation ? [] : report.Figures(plots => [plots.Elevation()], 60, Range.All),
            ReportBlock.Ratios(
                $"Governing check of each kind, to {view.Code.Title}",
                worst,
                check => (check.Rating, report.LinkOf(check), null),
                ("Check", "", check => check.Kind.Title),
                ("Clause", "clause", Clause),
                ("Where", "", check => GoverningChecks.PlaceOf(view, check) + Others(check)),
                (GoverningChecks.DemandHead, "n", check => view.Format(check.Rating!.Value.Demand, check.Rating.Value.Measure)),
                (GoverningChecks.CapacityHead, "n", check => view.Format(check.Rating!.Value.Capacity, check.Rating.Value.Measure))
            ),
            ReportBlock.List(GoverningChecks.StrengthOpenHead, strength, "open"),
            ReportBlock.List("Not checked", open, "open"),
            .. from table in ResultTables.Of(view, "tendons", "quantities")
            select ReportBlock.Table(table with { Note = table.Id is "quantities" ? view.CostNote : null }, view.Units),
            ReportBlock.List("Advice, not required by the code", advice),
        ];
    }
}
