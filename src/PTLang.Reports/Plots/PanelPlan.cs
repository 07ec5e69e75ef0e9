using PTLang.Design.Panels;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>A panel in plan. Each band is one line, as heavy as its force, with its strands written at its end.</summary>
internal static class PanelPlan
{
    private const double Size = 300,
        Margin = 44;

    public static string Of(PanelView view)
    {
        var (panel, svg) = (view.Panel, new Svg());
        var scale = Size / Math.Max(panel.X.Length, panel.Y.Length);
        var slab = new PixelBox(Margin + 20, Margin, Margin + 20 + panel.X.Length * scale, Margin + panel.Y.Length * scale);
        svg.Rectangle(slab, panel.Method is PanelMethod.LinWalls ? "slab edge" : "slab");
        if (panel.Method is not PanelMethod.LinWalls)
            Columns(svg, slab, view.Balance.Zones[0], scale);

        var greatest = view.Bands.Max(row => row.Band.Force);
        foreach (var (axis, _) in PanelView.Axes)
        {
            var (width, labelled) = (panel.Across(axis).Length, double.NegativeInfinity);
            var lines = view
                .Balance.Along(axis)
                .SelectMany(band => new[] { band.Place.Centre, width - band.Place.Centre }.Select(at => (At: at * scale, Band: band)));
            foreach (var (at, band) in lines.DistinctBy(line => Math.Round(line.At, 3)).OrderBy(line => line.At))
            {
                var weight = $" style=\"stroke-width:{Figures.Fixed(0.4 + 3.6 * band.Force / greatest, 2)}\"";
                var strands = Figures.Fixed(view.Balance.StrandsIn(band), 1);
                var room = at - labelled >= (axis is Axis.X ? 13 : 28);
                labelled = room ? at : labelled;
                if (axis is Axis.X)
                    svg.Line(slab.Left, slab.Bottom - at, slab.Right + 8, slab.Bottom - at, "line main", weight);
                else
                    svg.Line(slab.Left + at, slab.Bottom, slab.Left + at, slab.Top - 8, "line second", weight);
                if (room && axis is Axis.X)
                    svg.Text(slab.Right + 13, slab.Bottom - at, strands, "main", "start");
                else if (room)
                    svg.Text(slab.Left + at, slab.Top - 18, strands, "second");
            }
        }

        svg.Text((slab.Left + slab.Right) / 2, slab.Bottom + 18, $"x: {view.Format(panel.X.Length, Measure.Distance)}", "tick");
        svg.Text(slab.Left - 8, (slab.Top + slab.Bottom) / 2, $"y: {view.Format(panel.Y.Length, Measure.Distance)}", "tick", "end");
        return svg.Finish(slab.Right + Margin + 10, slab.Bottom + 30, "panel", $"Plan of panel {view.Name}");
    }

    private static void Columns(Svg svg, PixelBox slab, Zone area, double scale)
    {
        var (reachX, reachY) = (area.X.To * scale, area.Y.To * scale);
        foreach (var left in new[] { slab.Left, slab.Right - reachX })
        {
            foreach (var top in new[] { slab.Top, slab.Bottom - reachY })
                svg.Rectangle(new(left, top, left + reachX, top + reachY), "column");
        }
    }
}
