using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots.Plans;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The layers of a floor's plan, as figures of a report.</summary>
internal sealed class PlanPages(DrawnFloor floor)
{
    /// <summary>In pixels, of the floor itself. Two plans of the lesser height stand on one page with their notes.</summary>
    private const double HalfPage = 330, Alone = 560, Overview = 290;

    /// <param name="kinds">The ids of layers, or their first words.</param>
    public IEnumerable<ReportBlock> Small(params string[] kinds) => Of(HalfPage, kinds);

    /// <inheritdoc cref="Small"/>
    public IEnumerable<ReportBlock> Large(params string[] kinds) => Of(Alone, kinds);

    /// <summary>Those of a floor's package: all but the contours, of which it keeps the deflection that is checked.</summary>
    public IEnumerable<ReportBlock> Packaged() =>
        from layer in PlanLayer.Of(floor)
        where layer.Field is null || layer.Id is "deflection-long-term"
        where layer.Id is not "unchecked" || floor.View.Design.Standing.NotChecked > 0
        select Figure(layer, layer.Id is "ratios" or "unchecked" || layer.Field is not null ? Overview : Alone);

    private ReportBlock Figure(PlanLayer layer, double tallest) =>
        ReportBlock.Stack([PlanPlot.Of(floor, layer, new(FrameReport.PageWidth, tallest)).Svg], layer.Note);

    private IEnumerable<ReportBlock> Of(double tallest, string[] kinds) =>
        from layer in PlanLayer.Of(floor)
        where kinds.Contains(layer.Id.Split('-')[0])
        select Figure(layer, tallest);
}
