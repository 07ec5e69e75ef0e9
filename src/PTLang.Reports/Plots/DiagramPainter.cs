using PTLang.Reports.Plots.Canvas;

namespace PTLang.Reports.Plots;

internal sealed class DiagramPainter
{
    // Room for a peak's label beyond the values.
    private const double Headroom = 16;

    // Marks that are nearer than this, as the two faces of a column are, cannot both have a label over them.
    private const double Crowded = 24;

    private readonly Svg svg = new();
    private readonly DistanceAxis xAxis;
    private readonly Diagram diagram;
    private readonly Series[] earlier;
    private readonly ValueAxis axis;
    private readonly PixelBox area;
    private readonly PixelScale y;
    private readonly LabelPlacer labels;
    private readonly List<ValueLabel> marks;

    private DiagramPainter(DistanceAxis xAxis, Diagram diagram, Diagram? before)
    {
        (this.xAxis, this.diagram, marks) = (xAxis, diagram, [.. diagram.Marks]);
        earlier =
        [
            .. (before?.Series ?? [])
                .Where(line => !line.IsCapacity)
                .Select(line => line with { Label = $"{line.Label}, earlier", Key = "earlier", Style = "earlier" }),
        ];
        axis = ValueAxis.Of(diagram, diagram.Series.Concat(earlier), xAxis.View.Units);
        var top = Legend.Draw(svg, xAxis.Width, $"{diagram.Title}, {axis.Unit.Symbol}", Key());
        area = new(DistanceAxis.Left, top + 2, xAxis.Right, top + 2 + xAxis.Options.Height);
        var (upper, lower) = (area.Top + Headroom, area.Bottom - Headroom);
        y = PixelScale.Between(axis.Least, axis.Most, diagram.Downward ? upper : lower, diagram.Downward ? lower : upper);
        labels = new(svg, area with { Left = area.Left - 3, Right = xAxis.Width });
    }

    public static PlotFigure Paint(DistanceAxis xAxis, Diagram diagram, Diagram? earlier = null) =>
        new DiagramPainter(xAxis, diagram, earlier).Paint();

    private PlotFigure Paint()
    {
        Grid();
        svg.Clipped(area with { Left = area.Left - 1, Right = area.Right + 1 }, () =>
        {
            foreach (var (first, second) in diagram.Shades)
                Shade(first, second);
            foreach (var series in earlier.Concat(diagram.Series))
                Line(series);
        });
        Annotate();
        xAxis.DrawTargets(svg, area.Top, area.Bottom);
        var drawing = svg.Finish(xAxis.Width, area.Bottom + 16, diagram.Id, diagram.Title, Svg.Data(("unit", axis.Unit.Symbol)));
        var lines = diagram.Series.Concat(earlier).Select(line => line with { Measure = diagram.Measure });
        return new(diagram.Id, drawing, [.. lines], xAxis.X, y);
    }

    private IEnumerable<(string, string?)> Key()
    {
        string Least(IEnumerable<Series> same) =>
            axis.Print(same.SelectMany(line => line.Runs).Min(run => run.Min(at => Math.Abs(at.Value))));
        var lines =
            from line in diagram.Series.Concat(earlier)
            where line.Runs.Count > 0
            group line by line.Key into same
            select same.Any(Shows) ? (same.Key, same.First().Style) : ($"{same.Key} {Least(same)} or more, off the scale", (string?)null);
        var beyond = diagram.Limits.Where(limit => !axis.Holds(limit.Value)).Select(TextOf).ToList();
        return beyond.Count == 0 ? lines : lines.Append(($"off the scale: {string.Join(", ", beyond)}", null));
    }

    private string TextOf(LimitLine limit) => $"{limit.Label} {axis.Print(limit.Value)}";

    private bool Shows(Series line) => line.Runs.Any(run => run.Any(point => axis.Holds(line.Sign * point.Value)));

    private void Grid()
    {
        svg.Rectangle(area, "frame");
        foreach (var (value, text) in axis.Ticks(Math.Max(4, (int)((area.Height - 2 * Headroom) / 18))))
        {
            svg.Line(area.Left, y.Pixel(value), area.Right, y.Pixel(value), text == "0" ? "axis" : "grid");
            svg.Text(area.Left - 6, y.Pixel(value), diagram.Unsigned ? text.TrimStart('-') : text, "tick", "end");
        }

        var names = new LabelPlacer(svg, new(0, area.Bottom, xAxis.Width, area.Bottom + 16));
        foreach (var support in xAxis.Supports)
        {
            var x = xAxis.X.Pixel(support.Distance);
            svg.Line(x, area.Top, x, area.Bottom, "gridline", Svg.Data(("support", support.Name)));
            names.Try([(x, area.Bottom + 8)], LabelPlacer.Fit(support.Name, 42), "tick");
        }
    }

    private List<(double X, double Y)> Pixels(Series series, int run) =>
        [.. series.Runs[run].Select(point => (xAxis.X.Pixel(point.Distance), y.Pixel(series.Sign * point.Value)))];

    private void Shade(Series first, Series? second)
    {
        for (var run = 0; run < Math.Min(first.Runs.Count, second?.Runs.Count ?? int.MaxValue); run++)
        {
            var edge = Pixels(first, run);
            var back = second is null ? [(edge[0].X, y.Pixel(0)), (edge[^1].X, y.Pixel(0))] : Pixels(second, run);
            svg.Polygon(edge.Concat(Enumerable.Reverse(back)), $"shade {first.Style}");
        }
    }

    private void Line(Series series)
    {
        for (var run = 0; run < series.Runs.Count; run++)
        {
            var pixels = Pixels(series, run);
            svg.Polyline(pixels, $"line {series.Style}", Svg.ReadOut(series.Label, series.Runs[run].Select(at => axis.Print(at.Value))));
            labels.Avoid(pixels);
        }
    }

    private void Annotate()
    {
        var limits = diagram.Limits.Where(limit => axis.Holds(limit.Value)).ToList();
        foreach (var limit in limits)
        {
            svg.Line(area.Left, y.Pixel(limit.Value), area.Right, y.Pixel(limit.Value), $"line {limit.Style}");
            labels.Avoid([(area.Left, y.Pixel(limit.Value)), (area.Right, y.Pixel(limit.Value))]);
        }

        var failures = xAxis.View.Design.Checks.Where(check => check is { Fails: true, X: not null, Site.Kind: SiteKind.Member });
        foreach (var check in failures.Where(diagram.Concerns))
            Flag(xAxis.View.Results.Members[check.Site.Index].Start + check.X!.Value);
        foreach (var arrow in diagram.Arrows.Where(arrow => xAxis.Shows(arrow.Distance)))
            Arrow(arrow);

        // The first peak outranks the limits' own labels, which can slide along their lines; the lesser peaks take what room is left.
        marks.Take(2).ToList().ForEach(Label);
        limits.ForEach(Label);
        marks.Skip(2).ToList().ForEach(Label);
    }

    private void Flag(double distance)
    {
        if (!xAxis.Shows(distance))
            return;
        var (x, tip) = (xAxis.X.Pixel(distance), area.Bottom - 8);
        svg.Polyline([(x, area.Top + Headroom), (x, tip), (x - 4, area.Bottom), (x + 4, area.Bottom), (x, tip)], "flag");
        labels.Reserve(new(x - 4, tip, x + 4, area.Bottom));
        labels.Avoid([(x, area.Top + Headroom), (x, tip)]);
    }

    private void Arrow(LoadArrow arrow)
    {
        var (x, axisAt) = (xAxis.X.Pixel(arrow.Distance), y.Pixel(0));
        var tail = Math.Clamp(axisAt + (arrow.Force >= 0 ? -30 : 30), area.Top + 2, area.Bottom - 2);
        if (arrow.Force != 0)
            svg.Arrow(x, tail, x, axisAt, "load");
        else
            svg.Circle(x, axisAt, 4, "couple");
        labels.Avoid([(x, tail), (x, axisAt)]);
        labels.Beside(x, arrow.Force == 0 ? axisAt : tail, arrow.Force >= 0 ? -1 : 1, arrow.Text, "load");
    }

    private void Label(ValueLabel mark)
    {
        var (x, at) = (xAxis.X.Pixel(mark.Distance), y.Pixel(mark.Value));
        var text = mark.Text ?? axis.Print(diagram.Unsigned ? Math.Abs(mark.Value) : mark.Value);
        var neighbour = marks.FindIndex(other => Crowds(other, mark));
        var side = neighbour < 0 ? 0 : Math.Sign(mark.Distance - marks[neighbour].Distance);
        bool Place(int only) => labels.Beside(x, at, mark.Sign * Math.Sign(y.Factor), text, mark.Style, side: only);

        // Each keeps to its own side. Where that has no room, only the weightier may stand elsewhere.
        if (Place(side) || (neighbour > marks.IndexOf(mark) && Place(0)))
            svg.Circle(x, at, 2, $"peak {mark.Style}");
    }

    private bool Crowds(ValueLabel one, ValueLabel other) =>
        (one.Sign, one.Style) == (other.Sign, other.Style)
        && Math.Abs(xAxis.X.Pixel(one.Distance) - xAxis.X.Pixel(other.Distance)) is > 0 and < Crowded
        && Math.Abs(y.Pixel(one.Value) - y.Pixel(other.Value)) < Crowded;

    private void Label(LimitLine limit)
    {
        var text = TextOf(limit);
        var (half, at) = (LabelPlacer.WidthOf(text) / 2 + 4, y.Pixel(limit.Value));
        var outward = at < (area.Top + area.Bottom) / 2 ? -8 : 8;
        var along = Enumerable.Range(0, 12).Select(i => area.Right - half - (area.Width - 2 * half) * i / 11).ToList();
        labels.Try(along.Select(x => (x, at + outward)).Concat(along.Select(x => (x, at - outward))), text, limit.Style);
    }
}
