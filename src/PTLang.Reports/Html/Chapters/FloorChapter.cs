using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The pages that stand before a floor's frames in the report.</summary>
internal static class FloorChapter
{
    public static Chapter Of(FloorView floor, IReadOnlyList<string> ids)
    {
        ReportBlock? Table(Func<FloorView, Table> table) => ReportBlock.Table(table(floor), floor.Units);
        var plan = ReportBlock.Stack([PlanPlot.Of(floor, FrameReport.PageWidth)]);
        ReportSection[] sections =
        [
            new("summary", "Plan and frames", plan, Table(FloorTables.Lines), Table(FloorTables.Quantities)),
            new("steel", "Strips", Table(FloorTables.Strips)),
            new("punching", "Slab at the columns", Table(FloorTables.Joints)),
            new("columns", "Column take-down", Table(FloorTables.TakeDown)),
        ];
        return new($"Floor {floor.Name}", sections.Where(section => ids.Contains(section.Id)))
        {
            Subtitle = floor.Title,
            Verdict = ChapterVerdict.Of(floor.Design.Verdict, floor.Design.Standing),
        };
    }
}
