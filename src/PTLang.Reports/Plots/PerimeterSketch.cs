using PTLang.Design.Punching.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>One critical section around its column, with its extent each way, its centroid and the numbers of its sides.</summary>
internal static class PerimeterSketch
{
    private const double Width = 300, Height = 240, Room = 150;
    private const int MostNumbered = 12;

    public static string Of(FrameView view, JointPlan plan, Perimeter perimeter)
    {
        var (svg, column) = (new Svg(), plan.Column);
        var points = perimeter.Uncut.Lines.SelectMany(line => new[] { line.Start, line.End }).ToList();
        var (left, right) = (points.Min(at => at.X), points.Max(at => at.X));
        var (top, bottom) = (points.Min(at => at.Y), points.Max(at => at.Y));
        var reach = points.Concat(column.Corners).Max(at => Math.Max(Math.Abs(at.X), Math.Abs(at.Y)));
        var (scale, middleX, middleY) = (Room / 2 / reach, Width / 2 - 20, Room / 2 + 24);
        double X(double x) => middleX + scale * x;
        double Y(double y) => middleY + scale * y;

        svg.Rectangle(new(X(-column.Back), Y(-column.Left), X(column.Ahead), Y(column.Right)), "dimension");
        foreach (var (i, line) in perimeter.Lines.Index())
        {
            svg.Line(X(line.Start.X), Y(line.Start.Y), X(line.End.X), Y(line.End.Y), "line critical");
            var (middle, run, rise) = (line.At(0.5), line.End.X - line.Start.X, line.End.Y - line.Start.Y);
            var outward = 9 * (rise * middle.X - run * middle.Y < 0 ? -1 : 1) / line.Length;
            if (perimeter.Lines.Count <= MostNumbered && scale * line.Length > 14)
                svg.Text(X(middle.X) + outward * rise, Y(middle.Y) - outward * run, $"{i + 1}", "tick");
        }

        var (cx, cy) = (X(perimeter.Centroid.X), Y(perimeter.Centroid.Y));
        svg.Polyline([(cx - 4, cy), (cx + 4, cy), (cx, cy), (cx, cy - 4), (cx, cy + 4)], "cross");
        var (below, beside) = (Y(reach) + 22, X(reach) + 22);
        svg.Dimension(X(left), below, X(right), below);
        svg.Text(X((left + right) / 2), below + 10, view.Format(perimeter.Along, Measure.Size), "tick");
        svg.Dimension(beside, Y(top), beside, Y(bottom));
        svg.Upright(beside + 10, Y((top + bottom) / 2), view.Format(perimeter.Across, Measure.Size), "tick");
        svg.Arrow(8, 8, 30, 8, "dimension");
        svg.Text(38, 8, "x", "tick");
        svg.Arrow(8, 8, 8, 30, "dimension");
        svg.Text(8, 38, "y", "tick");
        var centroid = $"{view.Format(perimeter.Centroid.X, Measure.Size)}, {view.Format(perimeter.Centroid.Y, Measure.Size)}";
        svg.Text(middleX, below + 28, $"centroid at {centroid}", "tick");
        return svg.Finish(Width, Height, "perimeter", "A critical section with its dimensions");
    }
}
