using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;
using PTLang.Reports.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>The elevation with the tendons: their curves, anchors, cuts and heights.</summary>
internal sealed class TendonElevation : ElevationPainter
{
    private static readonly string[] Styles = ["main", "second", "third"];

    private TendonElevation(DistanceAxis xAxis, string title, IEnumerable<(string, string?)> key)
        : base(xAxis, title, key) { }

    public static PlotFigure Of(DistanceAxis xAxis)
    {
        var unit = Measure.Size.In(xAxis.View.Units).Symbol;
        var lengths = MarkedLength.Of(xAxis.View).ToLookup(length => length.Length.Tendon);
        var tendons = xAxis
            .View.Design.Analysis.Tendons.Select((tendon, i) =>
                (Whole: tendon, Lengths: lengths[i].ToList(), Style: $"tendon {Styles[i % Styles.Length]}")
            )
            .Where(each => each.Whole.Path.From < xAxis.To && each.Whole.Path.To > xAxis.From)
            .ToList();
        var key = tendons.Select(each => (SteelCallOuts.Of(xAxis.View, each.Whole.Tendon, each.Lengths), (string?)each.Style));
        var title = xAxis.View.Frame.Tendons.Count == 0 ? "Elevation" : $"Tendon heights, {unit}";
        TendonElevation painter = new(xAxis, title, xAxis.Earlier is null ? key : [.. key, ("earlier", "earlier")]);
        painter.Concrete(columns: true);
        Series[] series = [.. tendons.SelectMany(each => each.Lengths.Select(length => painter.Tendon(length, each.Style)))];
        painter.Cuts();
        tendons.ForEach(each => painter.Heights(each.Whole, each.Lengths, each.Style));
        return painter.Finish("elevation", "Elevation", unit, series);
    }

    private Series Tendon(MarkedLength length, string style)
    {
        var tendon = length.Stressed;
        var (name, runs) = (length.Mark, new List<List<(double Distance, double Value)>>());
        foreach (var member in xAxis.Members.Where(member => tendon.Path.HeightIn(member.Index) is not null))
        {
            runs.Add([.. TendonCurves.Trace(tendon.Path.HeightIn(member.Index)!, 10).Select(point => (member.Start + point.X, point.Y))]);
            var pixels = Pixels(runs[^1].Select(point => (point.Distance, member.Geometry.Member.SoffitElevation + point.Value)));
            var readOut = Svg.ReadOut(name, runs[^1].Select(at => Height(at.Value)));
            svg.Polyline(pixels, $"line {style}", Svg.Data(("tendon", tendon.Tendon.Name)) + readOut);
            labels.Avoid(pixels);
        }
        foreach (var (distance, jack) in FrameOutline.Anchors(length))
        {
            var inside = Math.Clamp(distance, Math.Max(0, tendon.Path.From), Math.Min(View.Results.Length, tendon.Path.To));
            if (!xAxis.Shows(inside))
                continue;
            var (x, at) = (PixelOf(distance), y.Pixel(FrameOutline.ElevationOf(tendon, distance)));
            if (inside != distance)
                svg.Line(xAxis.X.Pixel(inside), at, x, at, $"line {style}");
            svg.Line(x, at - 5, x, at + 5, $"anchor {style}");
            if (jack is { } side)
                svg.Arrow(x, at, x + (side is Side.Left ? -15 : 15), at, style);
        }

        return new(name, style, runs) { Measure = Measure.Size };
    }

    private void Cuts()
    {
        foreach (var cut in MarkedCut.Of(View).Where(cut => xAxis.Shows(Math.Clamp(cut.Middle, 0, View.Results.Length))))
        {
            var (x, at) = (PixelOf(cut.Middle), y.Pixel(cut.Elevation));
            var half = Math.Max(5, (PixelOf(cut.Cut.To) - PixelOf(cut.Cut.From)) / 2);
            svg.Lines([((x - half, at - 5), (x + half, at + 5)), ((x - half, at + 5), (x + half, at - 5))], "line cut");
            labels.Try([(x, area.Top + 8), (x, area.Bottom - 8), (x, area.Top + 21)], cut.Words, "cut");
        }
    }

    private string Height(double height) => Figures.Fixed(Measure.Size.Of(height).In(View.Units), View.Units is UnitSystem.Us ? 2 : 0);

    private void Heights(StressedTendon tendon, List<MarkedLength> lengths, string style)
    {
        bool IsShown(ControlPoint point) => xAxis.Has(point.Member) && lengths.Exists(each => each.Passes(point.Distance, point.Elevation));
        foreach (var point in FrameOutline.ControlPoints(View, tendon.Path).Where(IsShown))
        {
            var (x, member) = (xAxis.X.Pixel(point.Distance), View.Results.Members[point.Member]);
            var data = Svg.Data(("tendon", tendon.Tendon.Name), ("in", member.Name), ("point", point.Name));
            svg.Circle(x, y.Pixel(point.Elevation), 2.2, $"peak {style}", data);
            // The height stands outside the concrete, by the nearer face, as it does on a shop drawing.
            var section = member.Geometry.At(point.Distance - member.Start, point.Name is "right" ? Side.Left : Side.Right);
            var high = point.Height >= section.Centroid - 0.01;
            var face = y.Pixel(member.Geometry.Member.SoffitElevation + (high ? section.Top : section.Bottom));
            var clear = View.Frame.Supports.Max(support => HalfWidth(support.Width)) + 3;
            labels.Beside(x, face, high ? -1 : 1, Height(point.Height), style, clear, outside: true);
        }
    }
}
