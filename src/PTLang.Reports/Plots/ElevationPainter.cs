using PTLang.Reports.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>
/// The frame's concrete from the side, for its steel to be drawn on. Lengths are to scale, and depths are stretched by a whole number.
/// </summary>
internal abstract class ElevationPainter
{
    protected const double Stub = 30;
    private const double Bubble = 9;

    protected readonly Svg svg = new();
    protected readonly DistanceAxis xAxis;
    protected readonly PixelScale y;
    protected readonly PixelBox area;
    protected readonly LabelPlacer labels;

    protected ElevationPainter(DistanceAxis xAxis, string title, IEnumerable<(string, string?)> key)
    {
        this.xAxis = xAxis;
        var levels = FrameOutline.Concrete(View.Frame, [.. xAxis.Members, .. xAxis.Earlier?.Members ?? []]).ConvertAll(point => point.Y);
        var (depth, room) = ((levels.Max() - levels.Min()) * xAxis.X.Factor, Math.Min(76, 0.65 * xAxis.Options.Height));
        var stretch = Math.Max(1, Math.Floor(room / depth));
        var top =
            Legend.Draw(svg, xAxis.Width, title, key.Append((stretch > 1 ? $"depths drawn × {stretch}" : "to scale", null)))
            + 2 * Bubble
            + 4;
        area = new(0, top, xAxis.Width, top + 2 * Stub + depth * stretch);
        y = PixelScale.Between(levels.Max(), levels.Min(), area.Top + Stub, area.Bottom - Stub);
        labels = new(svg, area);
    }

    protected FrameView View => xAxis.View;

    protected List<(double X, double Y)> Pixels(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => (PixelOf(point.X), y.Pixel(point.Y)))];

    // The axis is that of the spans, so a long overhang is drawn short.
    protected double PixelOf(double distance) => Math.Clamp(xAxis.X.Pixel(distance), DistanceAxis.Left - 15, xAxis.Right + 15);

    protected PlotFigure Finish(string id, string title, string unit, Series[] series)
    {
        xAxis.DrawTargets(svg, area.Top, area.Bottom);
        return new(id, svg.Finish(xAxis.Width, area.Bottom + 4, id, title, Svg.Data(("unit", unit))), series, xAxis.X, y);
    }

    protected void Concrete(bool columns)
    {
        var heads = new LabelPlacer(svg, new(0, area.Top - 2 * Bubble - 2, xAxis.Width, area.Top));
        foreach (var support in xAxis.Supports)
            Support(support, heads, columns);
        svg.Polygon(Pixels(FrameOutline.Concrete(View.Frame, xAxis.Members)), "concrete");
        foreach (var member in xAxis.Members)
        {
            if (FrameOutline.SlabLine(member) is { Count: > 0 } slab)
                svg.Polyline(Pixels(slab), "hidden");
            svg.Polyline(Pixels(FrameOutline.Level(member, section => section.Centroid)), "centroid");
            labels.Avoid(Pixels(FrameOutline.Level(member, section => section.Top)));
            labels.Avoid(Pixels(FrameOutline.Level(member, section => section.Bottom)));
            var middle = xAxis.X.Pixel(member.Start + member.Length / 2);
            heads.Try([(middle, area.Top - Bubble - 1)], View.Format(member.Length, Measure.Distance), "tick");
        }

        foreach (var distance in FrameOutline.Joints(View).Where(xAxis.Shows))
        {
            svg.Line(xAxis.X.Pixel(distance), area.Top + Stub - 8, xAxis.X.Pixel(distance), area.Bottom - Stub + 8, "joint");
            labels.Try([(xAxis.X.Pixel(distance), area.Bottom - 8)], "joint", "tick");
        }

        Releases();
        if (xAxis.Earlier is not { } earlier)
            return;
        svg.Polygon(Pixels(FrameOutline.Concrete(earlier.View.Frame, earlier.Members)), "line earlier");
        foreach (var length in earlier.View.Design.Analysis.Lengths)
            svg.Polyline(Pixels(TendonCurves.Trace(length.Stressed.Path.Elevation, 10)), "line earlier");
    }

    private void Releases()
    {
        foreach (var (corners, words) in FrameOutline.Closures(xAxis.Members))
        {
            svg.Polygon(Pixels(corners), "closure");
            var (middle, half) = (PixelOf((corners[0].X + corners[1].X) / 2), LabelPlacer.WidthOf(words) / 2);
            labels.Try([(middle, area.Bottom - 8), (middle + half, area.Bottom - 8), (middle - half, area.Bottom - 8)], words, "tick");
        }

        foreach (var (x, level) in Pixels(FrameOutline.Hinges(xAxis.Members)))
        {
            svg.Circle(x, level, 4, "opening");
            labels.Try([(x, area.Bottom - 8), (x, area.Top + 8)], "hinge", "tick");
        }
    }

    protected double HalfWidth(double column) => Math.Clamp(column * xAxis.X.Factor / 2, 1.5, 20);

    private void Support(SupportResults results, LabelPlacer heads, bool columns)
    {
        var (support, x, data) = (results.Support, xAxis.X.Pixel(results.Distance), Svg.Data(("support", results.Name)));
        var levels = FrameOutline.Over(View, results);
        var (top, bottom) = (y.Pixel(levels.Top), y.Pixel(levels.Bottom));
        void Column(double width, double from, double to, string style = "column")
        {
            var box = new PixelBox(x - HalfWidth(width), from, x + HalfWidth(width), to);
            labels.Reserve(box);
            svg.Rectangle(box, style, data);
        }

        Name(results.Name, x, heads);
        if (!columns)
        {
            svg.Triangle(x, bottom, 3, 3, data);
            return;
        }

        svg.Line(x, area.Top, x, area.Bottom, "gridline");
        if (support.Above is { } above)
            Column(above.C1, area.Top + 4, bottom);
        if (support.Below is { } below)
            Column(below.C1, top, area.Bottom);
        else if (support.Fixed || support.Width > 0)
            Column(support.Width, support.Fixed ? top - 12 : top, bottom + 12, support.Fixed ? "column fixed" : "column");
        else
            svg.Triangle(x, bottom, 6, 10, data);

        string?[] gives =
        [
            support.Spring is not null || support.RotationalSpring > 0 ? "spring" : null,
            support.Settlement != 0 ? $"settles {View.Format(support.Settlement, Measure.Size)}" : null,
        ];
        if (string.Join(", ", gives.OfType<string>()) is { Length: > 0 } words)
        {
            var aside = HalfWidth(support.Width) + 4 + LabelPlacer.WidthOf(words) / 2;
            labels.Try([(x + aside, area.Bottom - 8), (x - aside, area.Bottom - 8)], words, "tick");
        }
    }

    private void Name(string support, double x, LabelPlacer heads)
    {
        var (name, middle) = (LabelPlacer.Fit(support, 42), area.Top - Bubble - 1);
        if (heads.Try([(x, middle)], name, "name") && LabelPlacer.WidthOf(name) <= 2 * Bubble - 2)
        {
            svg.Circle(x, middle, Bubble, "bubble");
            heads.Reserve(new(x - Bubble, middle - Bubble, x + Bubble, middle + Bubble));
        }
    }
}
