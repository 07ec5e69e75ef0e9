using PTLang.Design.Punching.Geometry;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>A column in plan, with the slab's edges, its cap, drop, beams, openings and studs, and each critical section.</summary>
internal static class PunchingSketch
{
    private const double Size = 216;
    private const double Margin = 6;

    public static string Of(FrameView view, SupportResults support)
    {
        var (svg, plan, column) = (new Svg(), support.Plan!, support.Support.Column!);
        var corners = support.Punching.SelectMany(section => section.Perimeter.Lines).SelectMany(line => new[] { line.Start, line.End });
        var tips = support.Rails?.Rails.Select(rail => rail[^1]) ?? [];
        var holes = support.Support.Openings.Select(hole => 1.15 * Math.Max(Math.Max(hole.X1, -hole.X2), Math.Max(hole.Y1, -hole.Y2)));
        var reach = corners.Concat(tips).Select(point => 1.25 * Math.Max(Math.Abs(point.X), Math.Abs(point.Y))).Concat(holes).Max();
        var scale = new PixelScale(Size / 2, (Size / 2 - Margin) / reach);
        double At(double value) => scale.Pixel(Math.Clamp(value, -reach, reach));
        PixelBox BoxOf(Footprint area) => new(At(-area.Back), At(-area.Left), At(area.Ahead), At(area.Right));

        void Line(PlanLine line, string style) => svg.Line(At(line.Start.X), At(line.Start.Y), At(line.End.X), At(line.End.Y), style);

        var window = default(Footprint).Grown(reach);
        if (plan.Rings is { } rings)
        {
            svg.Rings(rings.Select(ring => Polygons.Within(ring, window.Corners).Select(at => (At(at.X), At(at.Y)))), "slab");
            foreach (
                var (line, style) in rings
                    .SelectMany(PlanLine.Around)
                    .Select(each => (each, "edge"))
                    .Concat(plan.Steps.Select(each => (each, "dimension")))
            )
            {
                foreach (var part in window.PartsOf(line))
                    Line(part, style);
            }
        }
        else
        {
            var slab = BoxOf(plan.Slab);
            svg.Rectangle(slab, "slab");
            (double X, double Y)[] round =
            [
                (slab.Left, slab.Bottom),
                (slab.Left, slab.Top),
                (slab.Right, slab.Top),
                (slab.Right, slab.Bottom),
            ];
            foreach (var side in Enumerable.Range(0, 4).Where(side => plan.Slab.Reaches[side] <= reach))
                svg.Line(round[side].X, round[side].Y, round[(side + 1) % 4].X, round[(side + 1) % 4].Y, "edge");
        }

        foreach (var thickening in plan.Thickenings)
            svg.Rectangle(BoxOf(thickening), "dimension");
        foreach (var hole in support.Support.Openings.Select(hole => BoxOf(new(-hole.X1, hole.X2, -hole.Y1, hole.Y2))))
            svg.Opening(hole);
        if (column.Diameter is { } diameter)
            svg.Circle(At(0), At(0), scale.Factor * diameter / 2, "column fixed");
        else
            svg.Rectangle(BoxOf(plan.Column), "column fixed");
        foreach (var rail in support.Rails?.Rails ?? [])
        {
            svg.Line(At(rail[0].X), At(rail[0].Y), At(rail[^1].X), At(rail[^1].Y), "dimension");
            foreach (var stud in support.Rails!.CanBeDrawn ? rail : [])
                svg.Circle(At(stud.X), At(stud.Y), 1.5, "peak");
        }

        foreach (var line in support.Punching.SelectMany(section => section.Perimeter.Lines))
            Line(line, "line critical");

        var first = support.Punching[0].Perimeter;
        var (x, y) = (At(first.Centroid.X), At(first.Centroid.Y));
        svg.Polyline([(x - 4, y), (x + 4, y), (x, y), (x, y - 4), (x, y + 4)], "cross");
        var size = view.ColumnSize(column.Diameter, 2 * plan.Column.Back, 2 * plan.Column.Left);
        var turned = plan.Angle == 0 ? "" : $", turned {Figures.Short(Math.Abs(double.RadiansToDegrees(plan.Angle)), 1)}°";
        svg.Text(Size / 2, Size + 3, $"column {size}{turned}", "tick");
        svg.Text(Size / 2, Size + 17, $"first section {view.Sizes(first.Along, first.Across)}", "tick");
        if (support.Rails is { } rails)
            svg.Text(Size / 2, Size + 31, SteelCallOuts.Pattern(rails), "tick");
        return svg.Finish(Size, Size + (support.Rails is null ? 26 : 40), "punching", "Critical sections in plan");
    }
}
