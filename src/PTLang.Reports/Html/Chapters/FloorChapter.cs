using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The pages that stand before a floor's frames in the report.</summary>
internal static class FloorChapter
{
    public static Chapter Of(FloorView floor, IReadOnlyList<string> ids)
    {
        var plans = new PlanPages(FramesInPlan.Of(floor));
        (string Id, string Title, Func<IEnumerable<ReportBlock?>> Blocks)[] all =
        [
            ("summary", "Plan and frames", () =>
                [.. plans.Small("geometry", "ratios"), .. ReportBlock.Tables(floor, "floor-lines", "floor-quantities")]
            ),
            ("loads", "Loads", () => [.. plans.Small("loads"), .. ReportBlock.Tables(floor, "floor-linked-loads")]),
            ("prestress", "Tendons", () => plans.Large("tendons")),
            ("steel", "Strips", () =>
                [.. plans.Large("bars"), .. ReportBlock.Tables(floor, "floor-bars", "floor-details", "floor-strips")]
            ),
            ("punching", "Slab at the columns", () =>
                [.. plans.Large("punching"), .. ReportBlock.Tables(floor, "floor-joints", "floor-rails")]
            ),
            ("columns", "Column take-down", () => ReportBlock.Tables(floor, "floor-take-down", "floor-foot")),
        ];
        var sections = all.Where(each => ids.Contains(each.Id)).Select(each => new ReportSection(each.Id, each.Title, each.Blocks()));
        var verdict = ChapterVerdict.Of(floor.Design.Verdict, floor.Design.Standing);
        return new($"Floor {floor.Name}", [.. sections], floor.Title, verdict);
    }
}
