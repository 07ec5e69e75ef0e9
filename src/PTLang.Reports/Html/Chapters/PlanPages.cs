using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Plots.Plans;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The layers of a floor's plan, as figures of a report.</summary>
/// <param name="dress">Makes a figure's block, in place of the plain one.</param>
internal sealed class PlanPages(DrawnFloor floor, Func<PlanLayer, PlanFigure, ReportBlock>? dress = null)
{
    /// <summary>In pixels, of the floor itself. Two plans of the lesser heights stand on one page with their notes.</summary>
    private const double HalfPage = 330, Alone = 560, Overview = 290, Enlarged = 170;

    /// <summary>In pixels for an inch, and times the whole plan's scale.</summary>
    private const double PartScale = 1, Enlargement = 1.75;

    /// <summary>A plan that would need more is one for a sheet.</summary>
    private const int MostParts = 3;

    /// <param name="kinds">The ids of layers, or their first words.</param>
    public IEnumerable<ReportBlock> Small(params string[] kinds) => Of(HalfPage, kinds);

    /// <inheritdoc cref="Small"/>
    public IEnumerable<ReportBlock> Large(params string[] kinds) => Of(Alone, kinds);

    /// <summary>Those of a floor's package: all but the contours, of which it keeps the deflection that is checked.</summary>
    public IEnumerable<ReportBlock> Packaged() =>
        from layer in PlanLayer.Of(floor)
        where layer.Field is null || layer.Id is "deflection-long-term"
        where layer.Id is not "unchecked" || floor.View.Design.Standing.NotChecked > 0
        let small = layer.Id is "ratios" or "unchecked" || layer.Field is not null
        from block in Figures(layer, small ? Overview : layer.Id is "punching" ? HalfPage : Alone)
        select block;

    private IEnumerable<ReportBlock> Of(double tallest, string[] kinds) =>
        PlanLayer.Of(floor).Where(layer => kinds.Contains(layer.Id.Split('-')[0])).SelectMany(layer => Figures(layer, tallest));

    private IEnumerable<ReportBlock> Figures(PlanLayer layer, double tallest)
    {
        var options = new PlanOptions(FrameReport.PageWidth, tallest);
        var whole = PlanPlot.Of(floor, layer, options);
        foreach (var each in layer.PrintedAs(floor, whole.Labels, hasRoom: whole.Port.Height <= HalfPage + 40))
        {
            var figure = each == layer ? whole : PlanPlot.Of(floor, each, options);
            var parts = each.IsDimensioned ? PartsOf(each, figure) : [];
            figure = parts.Count == 0 ? figure : PlanPlot.Of(floor, each, options with { HasParts = true });
            yield return dress?.Invoke(each, figure) ?? ReportBlock.Stack([figure.Svg], each.Note);
            foreach (var part in parts)
                yield return ReportBlock.Stack([part]);
        }

        if (layer.Id is "punching" && floor.RailTypes.Count > 0)
            yield return ReportBlock.Stack(RailDetails.ForPage(floor).Rows(FrameReport.PageWidth).Select(RailRow), RailDetails.Note);
    }

    private static string RailRow((double Height, Action<IPen, double> Draw) row)
    {
        var svg = new Svg();
        row.Draw(svg, 2);
        return svg.Finish(FrameReport.PageWidth, row.Height, "rails", "Details of the stud rails");
    }

    // Enlarged parts that have every label which the whole plan lacks; none where a few would not do.
    private List<string> PartsOf(PlanLayer layer, PlanFigure whole)
    {
        var (missed, parts) = (whole.Labels.Missed.ToList(), new List<string>());
        var scale = Math.Max(PartScale, Enlargement * whole.Window.Scale);
        while (missed.Count > 0 && parts.Count < MostParts)
        {
            var (first, half) = (missed[0], FrameReport.PageWidth / 2 / scale);
            var (from, to) = floor.Slab.Bounds.Grown(40 / scale);
            var window = new PlanWindow(Math.Max(from.X + half, Math.Min(first.X, to.X - half)), first.Y, scale);
            var part = PlanPlot.Of(floor, layer, new(FrameReport.PageWidth, Enlarged) { Window = window, IsPart = true });
            bool IsShown(PlanPoint at) =>
                Math.Abs(at.X - part.Window.X) * scale < part.Port.Width / 2
                && Math.Abs(at.Y - part.Window.Y) * scale < part.Port.Height / 2
                && !part.Labels.Missed.Contains(at);
            if (missed.RemoveAll(IsShown) == 0)
                break;
            parts.Add(part.Svg);
        }

        return missed.Count == 0 ? parts : [];
    }
}
