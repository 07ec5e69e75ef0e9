using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;
using PTLang.Reports.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>
/// The frame from the side, with its tendons or its bars. Lengths are to scale, and depths are stretched by a whole number.
/// </summary>
internal sealed class ElevationPainter
{
    private const double Stub = 30;
    private const double Bubble = 9;

    private static readonly string[] TendonStyles = ["main", "second", "third"];

    private readonly Svg svg = new();
    private readonly DistanceAxis xAxis;
    private readonly PixelScale y;
    private readonly PixelBox area;
    private readonly LabelPlacer labels;

    private ElevationPainter(DistanceAxis xAxis, string title, IEnumerable<(string, string?)> key)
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

    private FrameView View => xAxis.View;

    /// <summary>The part in which lines that run on into members that are not shown are cut off.</summary>
    private PixelBox Window => area with { Left = DistanceAxis.Left - 16, Right = xAxis.Right + 16 };

    public static PlotFigure Tendons(DistanceAxis xAxis)
    {
        var unit = Measure.Size.In(xAxis.View.Units).Symbol;
        var lengths = MarkedLength.Of(xAxis.View).ToLookup(length => length.Length.Tendon);
        var tendons = xAxis
            .View.Design.Analysis.Tendons.Select((tendon, i) =>
                (Whole: tendon, Lengths: lengths[i].ToList(), Style: $"tendon {TendonStyles[i % TendonStyles.Length]}")
            )
            .Where(each => each.Whole.Path.From < xAxis.To && each.Whole.Path.To > xAxis.From)
            .ToList();
        var key = tendons.Select(each => (SteelCallOuts.Of(xAxis.View, each.Whole.Tendon, each.Lengths), (string?)each.Style));
        var title = xAxis.View.Frame.Tendons.Count == 0 ? "Elevation" : $"Tendon heights, {unit}";
        ElevationPainter painter = new(xAxis, title, xAxis.Earlier is null ? key : [.. key, ("earlier", "earlier")]);
        painter.Concrete(columns: true);
        Series[] series = [.. tendons.SelectMany(each => each.Lengths.Select(length => painter.Tendon(length, each.Style)))];
        painter.Cuts();
        tendons.ForEach(each => painter.Heights(each.Whole, each.Lengths, each.Style));
        return painter.Finish("elevation", "Elevation", unit, series);
    }

    /// <summary>One figure, or one for each strip where the bars keep to them.</summary>
    public static PlotFigure[] Bars(DistanceAxis xAxis) =>
        xAxis.View.Design.Steel.Bars.Any(bars => bars.Strip is SlabStrip.Middle)
            ? [Bars(xAxis, SlabStrip.Column), Bars(xAxis, SlabStrip.Middle)]
            : [Bars(xAxis, null)];

    private static PlotFigure Bars(DistanceAxis xAxis, SlabStrip? strip)
    {
        var title = strip is { } own ? $"Bars in the {own.Name()} strip" : "Bars";
        var painter = new ElevationPainter(xAxis, title, []);

        // Columns would stand where the call-outs go.
        painter.Concrete(columns: false);
        painter.Steel(strip);
        painter.Torsion();
        return painter.Finish(strip is SlabStrip.Middle ? "middle-bars" : "bars", title, "", []);
    }

    private List<(double X, double Y)> Pixels(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => (PixelOf(point.X), y.Pixel(point.Y)))];

    // The axis is that of the spans, so a long overhang is drawn short.
    private double PixelOf(double distance) => Math.Clamp(xAxis.X.Pixel(distance), DistanceAxis.Left - 15, xAxis.Right + 15);

    private PlotFigure Finish(string id, string title, string unit, Series[] series)
    {
        xAxis.DrawTargets(svg, area.Top, area.Bottom);
        return new(id, svg.Finish(xAxis.Width, area.Bottom + 4, id, title, Svg.Data(("unit", unit))), series, xAxis.X, y);
    }

    private void Concrete(bool columns)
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

    private double HalfWidth(double column) => Math.Clamp(column * xAxis.X.Factor / 2, 1.5, 20);

    private void Support(SupportResults results, LabelPlacer heads, bool columns)
    {
        var (support, x, data) = (results.Support, xAxis.X.Pixel(results.Distance), Svg.Data(("support", results.Name)));
        var (top, bottom) = FrameOutline.Over(View, results) is var over ? (y.Pixel(over.Top), y.Pixel(over.Bottom)) : default;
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

    // What lies beyond the window is drawn at its edge, where a hook would mislead.
    private BarPiece InView(BarPiece piece) =>
        piece with
        {
            Left = xAxis.From <= Math.Max(0, piece.From) ? piece.Left : null,
            Right = xAxis.To >= Math.Min(View.Results.Length, piece.To) - Tolerance.Length ? piece.Right : null,
        };

    private void Torsion()
    {
        foreach (var (bars, rows) in FrameOutline.TorsionRows(View).Where(each => xAxis.Has(each.Bars.Member)))
        {
            var (lines, words) = (Array.ConvertAll(rows, Pixels), SteelCallOuts.Of(bars));
            Array.ForEach(lines, line => svg.Polyline(line, "bar", Svg.Data(("bars", "torsion"))));
            var (x, levels) = ((lines[0][0].X + lines[0][^1].X) / 2, lines.Select(line => line[0].Y - 8));
            labels.Try(levels.Concat([area.Bottom - 8, area.Top + 8]).Select(level => (x, level)), words, "steel");
        }
    }

    // Bars that overlap at one face are drawn a little apart, so that each length can be seen.
    private void Steel(SlabStrip? strip)
    {
        bool IsShown(BarGroup bars) =>
            bars.From < xAxis.To
            && bars.To > xAxis.From
            && (strip is null || bars.IsSpread || (bars.Strip ?? SlabStrip.Column) == strip);

        // Those that lie in both strips say so, and the title names the strip of the others.
        string Amount(BarGroup bars) =>
            strip is null ? SteelCallOuts.Of(View, bars)
            : bars is { IsSpread: true, Spacing: null } ? SteelCallOuts.Of(View, bars) + " across both strips"
            : SteelCallOuts.Of(View, bars.In(null, View.Frame));

        var drawn = new List<(BarGroup Bars, int Lane)>();
        foreach (var (mark, bars) in SteelCallOuts.Marked(View).Where(each => IsShown(each.Bars)))
        {
            var lane = Enumerable
                .Range(0, drawn.Count + 1)
                .First(i => !drawn.Exists(other => other.Lane == i && other.Bars.Face == bars.Face && other.Bars.To > bars.From));
            var outward = bars.Face is Face.Top ? -1 : 1;
            var pieces = FrameOutline.Bar(View, bars with { Pieces = [.. bars.Pieces.Select(InView)] })
                .Where(piece => piece.Exists(point => point.X > xAxis.From) && piece.Exists(point => point.X < xAxis.To))
                .Select(Pixels)
                .ToList();
            pieces = pieces.ConvertAll(piece => piece.ConvertAll(point => (point.X, point.Y - 4 * lane * outward)));
            if (pieces.SelectMany(piece => piece).OrderBy(point => point.X).ToList() is not [_, ..] pixels)
                continue;
            drawn.Add((bars, lane));
            svg.Clipped(Window, () => pieces.ForEach(piece => svg.Polyline(piece, "bar", Svg.Data(("bars", mark)))));

            var x = (Math.Max(pixels[0].X, DistanceAxis.Left) + Math.Min(pixels[^1].X, xAxis.Right)) / 2;
            var edge = outward < 0 ? area.Top + Stub : area.Bottom - Stub;
            var inside = outward * pixels.Max(point => outward * point.Y) - outward * 11;
            IEnumerable<(double, double)> Places(string text) =>
                from level in new[] { edge + 9 * outward, edge + 22 * outward, inside }
                let half = LabelPlacer.WidthOf(text) / 2 + 2
                select (Math.Clamp(x, half, xAxis.Width - half), level);
            var callOut = $"{mark}: {Amount(bars)}";
            if (!labels.Try(Places(callOut), callOut, "steel"))
                labels.Try(Places(mark), mark, "steel");
        }
    }
}
