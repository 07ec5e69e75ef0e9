using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;

namespace PTLang.Import.Plans;

/// <summary>Between points in plan and NetTopologySuite's geometry, with the overlays that survive a careless drawing.</summary>
internal static class PlanShapes
{
    /// <summary>In inches: ends this near were meant to meet.</summary>
    public const double Gap = 2;

    public static PlanPoint ToPlan(this Coordinate point) => new(point.X, point.Y);

    public static Coordinate ToCoordinate(this PlanPoint point) => new(point.X, point.Y);

    public static LineString LineOf(params IEnumerable<PlanPoint> points) => new([.. points.Select(ToCoordinate)]);

    public static Polygon PolygonOf(IEnumerable<PlanPoint> closed) => new(new LinearRing([.. closed.Select(ToCoordinate)]));

    public static Geometry Union(IEnumerable<Geometry> parts) => OverlayNGRobust.Union(parts.ToList()) ?? Polygon.Empty;

    public static Geometry Less(this Geometry shape, Geometry other) =>
        shape.IsEmpty || other.IsEmpty ? shape : OverlayNGRobust.Overlay(shape, other, SpatialFunction.Difference);

    /// <summary>With square corners and ends. It shrinks where the distance is negative.</summary>
    public static Geometry Grown(this Geometry shape, double by) =>
        shape.Buffer(by, new BufferParameters { JoinStyle = JoinStyle.Mitre, EndCapStyle = EndCapStyle.Square });

    public static List<Polygon> Pieces(this Geometry shape) =>
        [.. PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(piece => !piece.IsEmpty)];

    public static Polygon Filled(this Polygon shape) => new(shape.Shell);

    public static bool Holds(this Geometry shape, PlanPoint point) => shape.Intersects(new Point(point.ToCoordinate()));

    /// <summary>A point that a note can name it by.</summary>
    public static PlanPoint Middle(this Geometry shape) =>
        (shape is LineString ? new LengthIndexedLine(shape).ExtractPoint(shape.Length / 2) : shape.Centroid.Coordinate).ToPlan();

    /// <summary>Lines joined end to end, without the stubs that a drafter leaves at corners.</summary>
    public static List<LineString> Runs(this Geometry lines)
    {
        var merger = new LineMerger();
        merger.Add(lines);
        return [.. merger.GetMergedLineStrings().Cast<LineString>().Where(run => run.Length > 2 * Gap)];
    }

    /// <summary>Clockwise on the page from the top left, without the points that a person would not write.</summary>
    public static PlanPoint[] Corners(this Polygon shape)
    {
        var ring = Corners(shape.Shell.IsCCW ? shape.Shell : (LineString)shape.Shell.Reverse()).SkipLast(1).ToList();
        if (ring.Count > 3 && IsIdle(ring[^1], ring[0], ring[1]))
            ring.RemoveAt(0);
        var first = ring.Count == 0 ? 0 : ring.Index().MinBy(point => point.Item.X + 1.01 * point.Item.Y).Index;
        return [.. ring[first..], .. ring[..first]];
    }

    public static PlanPoint[] Corners(this LineString line)
    {
        var kept = new List<PlanPoint>();
        foreach (var point in DouglasPeuckerLineSimplifier.Simplify(line.Coordinates, PlanArea.Snap / 2, true).Select(ToPlan))
        {
            if (kept is [.., var before, var last] && IsIdle(before, last, point))
                kept.RemoveAt(kept.Count - 1);
            kept.Add(point);
        }

        return [.. kept];
    }

    /// <summary>Where two lines meet, however far beyond their ends; null if they are parallel.</summary>
    public static PlanPoint? Crossing(PlanLine one, PlanLine other)
    {
        var sine = one.Direction.Cross(other.Direction);
        return Math.Abs(sine) > 0.02 ? one.Start + one.Direction * ((other.Start - one.Start).Cross(other.Direction) / sine) : null;
    }

    private static bool IsIdle(PlanPoint before, PlanPoint point, PlanPoint after) =>
        new PlanLine(before, after).DistanceTo(point) < PlanArea.Snap / 4;
}
