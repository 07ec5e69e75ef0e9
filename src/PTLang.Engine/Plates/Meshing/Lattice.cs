using PTLang.Engine.Plan;

namespace PTLang.Engine.Plates.Meshing;

/// <summary>The points between the edges: equilateral lattices, each within the last and of half its spacing.</summary>
internal static class Lattice
{
    private const double Rise = 0.8660254037844386;

    /// <summary>The share of an edge's length that is kept clear beside it, so that the edge is a side of the triangulation.</summary>
    private const double Clear = 0.55;

    public static IEnumerable<PlanPoint> Of(PlanArea slab, List<MeshEdge> edges, MeshSizes sizes)
    {
        var near = new PlanIndex(edges.Count, i => BoxOf(edges[i].Line).Grown(Clear * edges[i].Line.Length), sizes.Usual);
        bool IsClear(PlanPoint point)
        {
            foreach (var edge in near.At(point))
            {
                var line = edges[edge].Line;
                if (line.DistanceTo(point) < Clear * line.Length)
                    return false;
            }

            return slab.Holds(point);
        }

        // Places are counted in the finest lattice's steps, from the middle, so that a symmetric plan has a symmetric mesh.
        var (centre, step, places) = (
            slab.Bounds.Centre,
            new PlanPoint(sizes.Usual / 8, Rise * sizes.Usual / 4),
            new HashSet<(int X, int Y)>()
        );
        PlanPoint At((int X, int Y) place) => centre + new PlanPoint(place.X * step.X, place.Y * step.Y);
        void Seed(PlanRectangle box, int every)
        {
            var (from, to) = (box.From - centre, box.To - centre);
            for (var row = (int)Math.Ceiling(from.Y / step.Y / every); row * every * step.Y <= to.Y; row++)
            {
                var column = (int)Math.Ceiling(from.X / step.X / every);
                for (column += (column + row) & 1; column * every * step.X <= to.X; column += 2)
                {
                    var place = (column * every, row * every);
                    if (every == 4 || (!places.Contains(place) && sizes.At(At(place)) < Math.Sqrt(2) * every * sizes.Usual / 4))
                        places.Add(place);
                }
            }
        }

        Seed(slab.Bounds, 4);
        foreach (var corner in sizes.Corners)
        {
            Seed(PlanRectangle.Around(corner).Grown(MeshSizes.Reach * 2 / 3), 2);
            Seed(PlanRectangle.Around(corner).Grown(MeshSizes.Reach / 6), 1);
        }

        return places.Select(At).Where(IsClear);
    }

    private static PlanRectangle BoxOf(PlanLine line) => PlanRectangle.Around(line.Start, line.End);
}
