using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using PTLang.Import.Dxf;
using static PTLang.Import.Plans.PlanShapes;

namespace PTLang.Import.Plans;

/// <summary>What some lines enclose, in whatever order they were drawn, once their small gaps are closed.</summary>
internal sealed class Linework
{
    private const double Touching = 0.01;
    private const int MostNeighbours = 300_000;

    private readonly STRtree<(Stroke Of, int Index, PlanLine Line)> index = new();

    public Linework(IReadOnlyList<Stroke> strokes)
    {
        var all = strokes.SelectMany(stroke => stroke.Lines.Select((line, i) => (Of: stroke, Index: i, Line: line))).ToList();
        foreach (var each in all)
            index.Insert(Around(each.Line), each);
        var neighbours = 0;
        if (all.Exists(each => (neighbours += index.Query(Around(each.Line)).Count) > MostNeighbours))
            throw DrawingException.TooMuch("too many lines that cross each other on the layers that are read");

        var bridges = strokes.Where(stroke => !stroke.IsClosed).SelectMany(BridgesOf).ToList();
        LineString[] lines = [.. strokes.Select(stroke => stroke.Points).Concat(bridges).Select(LineOf)];
        Lines = lines.Length == 0 ? LineString.Empty : UnaryUnionNG.Union(lines, new PrecisionModel(256));
        Gaps = [.. bridges.Where(bridge => bridge[0].DistanceTo(bridge[2]) > PlanArea.Snap / 4).Select(bridge => bridge[1])];
        var polygonizer = new Polygonizer();
        polygonizer.Add(Lines);
        Faces = [.. polygonizer.GetPolygons().Cast<Polygon>()];
    }

    public Geometry Lines { get; }

    /// <summary>Where gaps were closed.</summary>
    public List<PlanPoint> Gaps { get; }

    /// <summary>The areas that the lines cut the plan into.</summary>
    public List<Polygon> Faces { get; }

    /// <summary>All that each outermost loop encloses.</summary>
    public List<Polygon> Outer => field ??= [.. Union(Faces).Pieces().Select(PlanShapes.Filled)];

    /// <summary>The loops that lie within others, and do not touch them.</summary>
    public IEnumerable<Polygon> Islands => Faces.SelectMany(face => face.Holes, (_, hole) => new Polygon(hole));

    /// <summary>The middles of the lines that lie clear of some shapes.</summary>
    public List<PlanPoint> Beyond(IEnumerable<Geometry> shapes) =>
        [.. Lines.Less(Union(shapes.Select(shape => shape.Grown(Gap)))).Runs().Select(PlanShapes.Middle)];

    private static Envelope Around(PlanLine line)
    {
        var box = new Envelope(line.Start.ToCoordinate(), line.End.ToCoordinate());
        box.ExpandBy(Gap);
        return box;
    }

    // Two lines that stop short of a corner run on to it, so that neither is turned.
    private IEnumerable<PlanPoint[]> BridgesOf(Stroke stroke)
    {
        var points = stroke.Points;
        foreach (
            var (last, far) in new (PlanLine, int)[] { (new(points[1], points[0]), points.Length - 2), (new(points[^2], points[^1]), 0) }
        )
        {
            // A line that is drawn over this one leads nowhere.
            var behind = last.End - last.Direction * Math.Min(Gap, last.Length);
            var others = index
                .Query(Around(new(last.End, last.End)))
                .Where(other => !ReferenceEquals(other.Of, stroke) || (other.Index == far && points.Length > 3))
                .Select(other => other.Line)
                .Where(line => line.DistanceTo(last.End) <= Gap && line.DistanceTo(behind) > Touching)
                .ToList();
            if (others.Count == 0)
                continue;

            var near = others.MinBy(line => line.DistanceTo(last.End));
            var corner = Crossing(last, near) is { } at && at.DistanceTo(last.End) <= 2 * Gap ? at : near.Nearest(last.End);
            if (last.End != near.Start && last.End != near.End)
                yield return [last.End, corner, near.Nearest(corner)];
        }
    }
}
