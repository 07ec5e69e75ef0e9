using PTLang.Reports.Html;
using PTLang.Reports.Html.Sections;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Floors;

/// <summary>The pages that stand before a floor's frames in the report.</summary>
internal static class FloorChapter
{
    public static Chapter Of(FloorView floor, IReadOnlyList<string> ids)
    {
        Block[] Tables(params Table[] tables) =>
            [.. tables.Where(table => table.Rows.Count > 0).Select(table => TableBlock.Of(table, floor.Units))];
        var plan = new FigureBlock([new(new(PlanPlot.Of(floor, FrameReport.PageWidth)))]);
        ReportSection[] sections =
        [
            new("summary", "Plan and frames", [plan, .. Tables(FloorTables.Lines(floor), FloorTables.Quantities(floor))]),
            new("steel", "Strips", Tables(FloorTables.Strips(floor))),
            new("punching", "Slab at the columns", Tables(FloorTables.Joints(floor))),
            new("columns", "Column take-down", Tables(FloorTables.TakeDown(floor))),
        ];
        return new($"Floor {floor.Name}", [.. sections.Where(section => ids.Contains(section.Id) && section.Blocks.Count > 0)])
        {
            Subtitle = floor.Title,
            Verdict = Verdict.Of(floor.Design.Verdict, floor.Design.Standing),
        };
    }
}
