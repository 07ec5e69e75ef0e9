using PTLang.Design.Panels;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

internal static class PanelChapter
{
    public static Chapter Of(PanelView view, IReadOnlyList<string> ids)
    {
        var shaded = view.Panel.Method is PanelMethod.LinWalls ? "" : " The column areas are shaded.";
        var method = ReportBlock.Paragraph($"Method: {view.Method}. This is {PanelView.Scope}.", "note");
        var plan = ReportBlock.Stack([PanelPlan.Of(view)], $"Each line is the centre of a band, with its number of strands.{shaded}");
        var advice = ReportBlock.List("Advice", view.Advice.Select(found => found.Text));
        ReportSection[] sections =
        [
            new("summary", "Summary", [method, plan, .. ReportBlock.Tables(view, "bands", "equilibrium"), advice]),
            new("input", "Design input", InputEcho.Of(view.Source.Map, view.Source.Location.Source, view)),
            new("prestress", "Profiles and their loads", ReportBlock.Tables(view, "heights", "zones")),
        ];
        return new(view.Name, [.. sections.Where(section => ids.Contains(section.Id))], view.Title, new("balanced, not checked", "open"));
    }
}
