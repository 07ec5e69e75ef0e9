using NetTopologySuite.Geometries;
using NetTopologySuite.Noding;
using NetTopologySuite.Noding.Snap;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Meshing;

/// <summary>A side that the mesh must have, with the walls and the beams that lie along it.</summary>
internal sealed record MeshEdge(PlanLine Line, int[] Walls, int[] Beams);

/// <summary>Every line of a plan, cut into sides that meet only at their ends.</summary>
internal static class MeshEdges
{
    private const int MostPasses = 8;

    public static List<MeshEdge> Of(Plate plate, PlanArea slab, MeshSizes sizes)
    {
        // Of points that are too close, the first stays where it is. So the slab's own edge comes first.
        var near = slab.Grown(PlanArea.Snap);
        IEnumerable<MeshEdge> On(IEnumerable<PlanLine> lines, int[] walls, int[] beams) =>
            from line in lines
            from part in OnSlab(line, slab, near)
            select new MeshEdge(new(OntoEdge(part.Start, slab), OntoEdge(part.End, slab)), walls, beams);
        var whole = Noded([
            .. slab.Edges.Select(line => new MeshEdge(line, [], [])),
            .. On(plate.Columns.SelectMany(column => PlanLine.Around(column.Footprint())), [], []),
            .. plate.Walls.SelectMany((wall, i) => On(PlanLine.Through(wall.Points), [i], [])),
            .. plate.Beams.SelectMany((beam, i) => On(PlanLine.Through(beam.Points), [], [i])),
            .. On(plate.Regions.SelectMany(region => PlanLine.Around(region.Points)), [], []),
            .. On(plate.Gaps.SelectMany(gap => PlanLine.Around(gap.Across(slab.Bounds.Grown(12)).Corners)), [], []),
        ]);

        List<MeshEdge> divided =
        [
            .. from edge in whole
            let longest = edge.Walls.Length + edge.Beams.Length > 0 ? sizes.AlongWallsAndBeams : sizes.Usual
            from part in edge.Line.CutAt(sizes.Divisions(edge.Line, longest))
            select edge with { Line = part },
        ];

        // Once they are divided, lines that meet at a very sharp angle become one for as far as they are close.
        return MeetSharply(whole) ? Noded(divided) : divided;
    }

    private static bool MeetSharply(List<MeshEdge> edges) =>
        edges
            .SelectMany(edge => new[] { edge.Line, new(edge.Line.End, edge.Line.Start) })
            .GroupBy(line => line.Start, line => line.Direction)
            .Any(ways => ways.Index().Any(one => ways.Take(one.Index).Any(other => other.Dot(one.Item) > 0.7)));

    // A line may run along the slab's edge just outside it. One that leaves the slab stops at the edge.
    private static IEnumerable<PlanLine> OnSlab(PlanLine line, PlanArea slab, PlanArea near) =>
        slab.Cut(line)
            .SelectMany(part => slab.Holds(part.At(0.5)) ? [part] : near.PartsOf(part).Where(close => close.Length > 3 * PlanArea.Snap));

    // Left alone, a point just beside the slab's edge would pull the whole of that edge to itself.
    private static PlanPoint OntoEdge(PlanPoint point, PlanArea slab)
    {
        var nearest = slab.Edges.MinBy(edge => edge.DistanceTo(point)).Nearest(point);
        return nearest.DistanceTo(point) <= 1.001 * PlanArea.Snap ? nearest : point;
    }

    // Snapping one point can bring it close to another line, so it goes on until nothing moves.
    private static List<MeshEdge> Noded(List<MeshEdge> edges)
    {
        for (var pass = 0; pass < MostPasses; pass++)
        {
            static Coordinate Of(PlanPoint point) => new(point.X, point.Y);
            var noder = new SnappingNoder(1.001 * PlanArea.Snap);
            noder.ComputeNodes([.. edges.Select(edge => new NodedSegmentString([Of(edge.Line.Start), Of(edge.Line.End)], edge))]);

            var (parts, moved) = (new Dictionary<PlanLine, MeshEdge>(), false);
            foreach (var part in noder.GetNodedSubstrings())
            {
                var edge = (MeshEdge)part.Context;
                foreach (var line in PlanLine.Through([.. part.Coordinates.Select(point => new PlanPoint(point.X, point.Y))]))
                {
                    moved |= line != edge.Line;
                    var key = parts.ContainsKey(new(line.End, line.Start)) ? new(line.End, line.Start) : line;
                    if (line.Start != line.End)
                    {
                        parts[key] = parts.TryGetValue(key, out var twin)
                            ? new(key, [.. twin.Walls.Union(edge.Walls)], [.. twin.Beams.Union(edge.Beams)])
                            : edge with { Line = key };
                    }
                }
            }

            edges = [.. parts.Values];
            if (!moved)
                break;
        }

        return edges;
    }
}
