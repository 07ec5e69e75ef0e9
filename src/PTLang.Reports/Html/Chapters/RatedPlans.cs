using PTLang.Design.Checks;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Html.Workings;
using PTLang.Reports.Plots.Plans;

namespace PTLang.Reports.Html.Chapters;

/// <summary>Leads from the ratios on a floor's plans to their workings: by a click on screen, and by a list on paper.</summary>
internal sealed class RatedPlans(DrawnFloor floor, FloorChecks checks, Func<PlacedCheck?, WorkingLink?> linkOf)
{
    private const string Note = " The tables of strips and of columns give the working of each ratio, and on screen a click leads to it.";

    public List<PlacedCheck> Rated { get; } =
    [
        .. from layer in PlanLayer.Of(floor)
        where layer.Id is "ratios" or "punching"
        from mark in PlanPlot.Of(floor, layer, new(FrameReport.PageWidth, FrameReport.PageWidth)).Marks
        where mark.Check.Rating is not null
        select checks.Placed(mark.Strip.View, mark.Check),
    ];

    public ReportBlock Linked(PlanLayer layer, PlanFigure figure)
    {
        var (window, origin) = (figure.Window, figure.Window.OriginIn(figure.Port));
        string At(PlanPoint point) => $"{origin.X + point.X * window.Scale:F0} {origin.Y + point.Y * window.Scale:F0}";
        var links = string.Concat(
            from mark in figure.Marks
            let link = linkOf(checks.Placed(mark.Strip.View, mark.Check))
            where link is not null
            let path = $"M{string.Join('L', mark.Points.Select(At))}{(mark.Points.Count == 1 ? "m-16 -8h32v16h-32z" : "")}"
            select $"<a href=\"#{link.Anchor}\"><title>{link.Label}</title><path class=\"spot\" d=\"{path}\"/></a>"
        );
        return ReportBlock.Stack([figure.Svg.Insert(figure.Svg.Length - "</svg>".Length, links)], layer.Note + (links == "" ? "" : Note));
    }

    /// <summary>All but those of punching, which have their own table.</summary>
    public ReportBlock List()
    {
        TemplateObject Item(PlacedCheck each) =>
            new()
            {
                ["text"] = $"{each.Check.Site.NameIn(each.View.Frame)}: {each.Check.Kind.Title.ToLowerInvariant()} "
                    + CheckMessages.Ratio(each.Check.Rating!.Value),
                ["link"] = linkOf(each)?.Anchor,
                ["working"] = linkOf(each)?.Label,
            };
        var lines =
            from strip in floor.Strips
            let own = Rated.FindAll(each => ReferenceEquals(each.View, strip.View) && each.Check.Kind != CheckKind.Punching)
            where own.Count > 0
            select new TemplateObject { ["name"] = $"Line {strip.Label}", ["items"] = own.ConvertAll(Item) };
        return new("leads") { ["title"] = "The worst ratio of each span, as on the plan", ["lines"] = lines.ToList() };
    }
}
