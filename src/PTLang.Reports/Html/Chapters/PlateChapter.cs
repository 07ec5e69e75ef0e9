using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>A plate's pages in the report.</summary>
internal static class PlateChapter
{
    public static Chapter Of(PlateView view, IReadOnlyList<string> ids)
    {
        var plans = new PlanPages(PlateInPlan.Of(view));
        var open = ReportBlock.List(GoverningChecks.StrengthOpenHead, [.. view.Unchecked], "open");
        (string Id, string Title, Func<IEnumerable<ReportBlock?>> Blocks)[] all =
        [
            ("summary", "Summary", () =>
                [open, .. plans.Large("geometry", "ratios"), .. ReportBlock.Tables(view, "floor-lines", "floor-quantities", "plate")]
            ),
            ("input", "Design input", () => [InputEcho.Of(view.Plate.Source.Map, view.Plate.Source.Source, view)]),
            ("loads", "Loads", () => [.. plans.Small("loads"), .. ReportBlock.Tables(view, "floor-linked-loads", "plate-equilibrium")]),
            ("prestress", "Strips and tendons", () => [.. plans.Large("tendons"), .. plans.Small("precompression")]),
            ("diagrams", "Contours", () => plans.Small("deflection", "moment", "mode")),
            ("results", "Results", () => ReportBlock.Tables(view, "plate-probes")),
            ("steel", "Steel by strip", () =>
                [.. plans.Large("bars"), .. ReportBlock.Tables(view, "floor-bars", "floor-details", "floor-strips")]
            ),
            ("punching", "Slab at the columns", () =>
                [.. plans.Large("punching"), .. ReportBlock.Tables(view, "floor-joints", "floor-rails")]
            ),
            ("columns", "Column take-down", () => ReportBlock.Tables(view, "floor-take-down", "floor-foot")),
        ];
        var sections = all.Where(each => ids.Contains(each.Id)).Select(each => new ReportSection(each.Id, each.Title, each.Blocks()));
        return new(
            $"Floor {view.Name}",
            [.. sections],
            view.Title,
            ChapterVerdict.Of(view.Design.Verdict, view.Design.Standing)
        );
    }
}
