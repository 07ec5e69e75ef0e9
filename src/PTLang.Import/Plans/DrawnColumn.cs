using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PTLang.Import.Dxf;
using static PTLang.Import.Plans.PlanShapes;

namespace PTLang.Import.Plans;

/// <param name="C2">Null for a round column, whose diameter is C1.</param>
/// <param name="Degrees">Of C1, from x toward y, within 45 either way.</param>
internal sealed record DrawnColumn(PlanPoint Centre, double C1, double? C2, double Degrees)
{
    /// <summary>In inches. What is smaller is a bar, a pipe or a mark.</summary>
    private const double Smallest = 5.5;

    private const double Largest = 240;

    /// <summary>Of two shapes in one place the smaller is the column, since the larger would make punching look safer.</summary>
    public static List<DrawnColumn> AllOf(IReadOnlyList<Stroke> strokes, DrawnSlab slab, ImportNotes notes)
    {
        var whole = strokes.ToLookup(stroke => stroke.IsClosed && PolygonOf(stroke.Points).IsValid);
        var loose = new Linework([.. whole[false]]);
        List<Polygon> shapes = [.. whole[true].Select(Solid), .. loose.Outer, .. loose.Islands];
        if (loose.Beyond(shapes) is { Count: > 0 } stray)
            notes.LeftOut("lines of the columns' layer that enclose nothing", stray);

        var (found, bearing) = (new List<(Polygon Shape, DrawnColumn Column)>(), slab.Area.Grown(-PlanArea.Snap));
        foreach (var shape in shapes.OrderBy(shape => shape.Area))
        {
            var other = found.Find(each => each.Shape.IsWithinDistance(shape, Gap)).Shape;
            if (other is not null && other.Grown(PlanArea.Snap / 2).Covers(shape))
                continue;
            if (Fitted(shape) is not { } column)
                notes.LeftOut("columns that are neither rectangles nor circles", shape.Middle());
            else if (Math.Min(column.C1, column.C2 ?? column.C1) < Smallest || Math.Max(column.C1, column.C2 ?? 0) > Largest)
                notes.LeftOut("shapes too small or too large to be columns", column.Centre);
            else if (other is not null)
                notes.LeftOut("shapes around or against a smaller column, which may be caps, drops or the columns above", column.Centre);
            else if (!bearing.Intersects(shape.Grown(-2 * PlanArea.Snap)))
                notes.LeftOut("columns that are off the slab", column.Centre);
            else
                found.Add((shape, column));
        }

        return [.. found.Select(each => each.Column).OrderBy(column => Math.Round(column.Centre.Y)).ThenBy(column => column.Centre.X)];
    }

    // A donut is a circle whose line is so wide that it has no hole.
    private static Polygon Solid(Stroke stroke)
    {
        var shape = PolygonOf(stroke.Points);
        return stroke.Width > 0.95 * shape.EnvelopeInternal.MaxExtent
            ? shape.Grown(stroke.Width / 2).Pieces().FirstOrDefault(shape)
            : shape;
    }

    // A circle's chords enclose 98.9% of it, and chamfers take little from a rectangle.
    private static DrawnColumn? Fitted(Polygon shape)
    {
        var circle = new MinimumBoundingCircle(shape);
        if (shape.Area > 0.97 * Math.PI * Math.Pow(circle.GetRadius(), 2))
            return new(circle.GetCentre().ToPlan(), 2 * circle.GetRadius(), null, 0);
        if (MinimumAreaRectangle.GetMinimumRectangle(shape) is not Polygon box || shape.Area < 0.95 * box.Area)
            return null;

        var corners = box.Coordinates.Select(PlanShapes.ToPlan).ToList();
        var (one, other) = (corners[1] - corners[0], corners[2] - corners[1]);
        var (along, across) = Math.Abs(one.Unit.X) >= Math.Abs(other.Unit.X) ? (one, other) : (other, one);
        return new((corners[0] + corners[2]) * 0.5, along.Length, across.Length, double.RadiansToDegrees(Math.Atan(along.Y / along.X)));
    }
}
