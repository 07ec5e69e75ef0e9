using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Meshing;

/// <summary>One side of the mesh that a wall or a beam lies along.</summary>
/// <param name="Owner">The wall or the beam.</param>
/// <param name="Slab">The deeper of the slabs beside it.</param>
internal readonly record struct LineSide(int Owner, int Start, int End, SlabPart Slab);

/// <summary>The triangles of a plate. They follow every edge of its plan.</summary>
public sealed class PlateMesh
{
    private readonly PlanPoint[] nodes;
    private readonly Corners[] triangles;
    private readonly Lazy<PlanIndex> index;

    public PlateMesh(Plate plate, CancellationToken cancellation = default)
    {
        var slab = plate.SlabArea();
        var sizes = new MeshSizes(plate, slab);
        var edges = MeshEdges.Of(plate, slab, sizes);
        var whole = new Triangulation(slab, edges, Lattice.Of(slab, edges, sizes), cancellation);
        var faces = MeshFaces.Of(plate, slab, whole);

        int[] kept = [.. Enumerable.Range(0, faces.Length).Where(triangle => faces[triangle] is not null)];
        var (numbers, points) = (new int?[whole.Points.Count], new List<PlanPoint>());
        int Number(int node)
        {
            if (numbers[node] is null)
                points.Add(whole.Points[node]);
            return numbers[node] ??= points.Count - 1;
        }

        triangles = [.. kept.Select(i => whole.Triangles[i]).Select(each => new Corners(Number(each.A), Number(each.B), Number(each.C)))];
        (nodes, Faces) = ([.. points], [.. kept.Select(triangle => faces[triangle]!)]);
        Around = MeshFaces.TrianglesByNode(nodes.Length, triangles);

        var onEdges = new bool[nodes.Length];
        foreach (var ((one, other), edge) in whole.Sides)
        {
            if (numbers[one] is not { } start || numbers[other] is not { } end || Beside(start, end).ToList() is not [_, ..] beside)
                continue;
            onEdges[start] = onEdges[end] = true;
            var deeper = beside.Select(triangle => Faces[triangle].Slab).MaxBy(part => part.Depth)!;
            Walls.AddRange(edge.Walls.Select(wall => new LineSide(wall, start, end, deeper)));
            Beams.AddRange(edge.Beams.Select(beam => new LineSide(beam, start, end, deeper)));
        }

        Smooth(onEdges);
        Smooth(onEdges);
        PlanRectangle BoxOf(int i) => PlanRectangle.Around(nodes[triangles[i].A], nodes[triangles[i].B], nodes[triangles[i].C]);
        index = new(() => new(triangles.Length, BoxOf, sizes.Usual / 2));
    }

    public IReadOnlyList<PlanPoint> Nodes => nodes;

    public IReadOnlyList<Corners> Triangles => triangles;

    /// <summary>For each triangle, what it is part of.</summary>
    internal MeshFace[] Faces { get; }

    /// <summary>For each node, its triangles.</summary>
    internal Buckets<int> Around { get; }

    internal List<LineSide> Walls { get; } = [];

    internal List<LineSide> Beams { get; } = [];

    /// <summary>The triangle that holds a point. Just off the slab's edge, it is the nearest one.</summary>
    public int TriangleAt(PlanPoint point)
    {
        foreach (var triangle in index.Value.At(point))
        {
            var (a, b, c) = (
                nodes[triangles[triangle].A] - point,
                nodes[triangles[triangle].B] - point,
                nodes[triangles[triangle].C] - point
            );
            if (a.Cross(b) > -1e-7 && b.Cross(c) > -1e-7 && c.Cross(a) > -1e-7)
                return triangle;
        }

        return Nearest(point, _ => true);
    }

    /// <summary>All that meet a rectangle, and some others.</summary>
    public List<int> TrianglesNear(PlanRectangle box) => index.Value.In(box);

    /// <summary>The sets of triangles that hang together.</summary>
    internal List<List<int>> Bodies() => [.. MeshFaces.Joined(triangles, Around, (_, _) => true)];

    /// <summary>Makes ready to find triangles, which would else be done when the first is wanted.</summary>
    internal void Index() => _ = index.Value;

    public bool IsOnColumn(int triangle) => Faces[triangle].Column is not null;

    /// <summary>Of the triangles that are wanted, the one that holds a point or is nearest to it.</summary>
    internal int Nearest(PlanPoint point, Predicate<int> isWanted, double reach = 4 * PlanArea.Snap) =>
        index.Value.In(PlanRectangle.Around(point).Grown(reach)).FindAll(isWanted) is { Count: > 0 } near
            ? near.MinBy(i =>
                PlanLine.Around([nodes[triangles[i].A], nodes[triangles[i].B], nodes[triangles[i].C]]).Min(side => side.DistanceTo(point))
            )
            : Nearest(point, isWanted, 4 * reach);

    private IEnumerable<int> Beside(int one, int other) => Around[one].ToArray().Where(i => triangles[i].Has(other));

    // Each free node goes to the middle of its neighbours, unless that makes its worst triangle worse.
    private void Smooth(bool[] onEdges)
    {
        double Worst(int node)
        {
            var worst = 1.0;
            foreach (var i in Around[node])
                worst = Math.Min(worst, Triangulation.Sine(nodes[triangles[i].A], nodes[triangles[i].B], nodes[triangles[i].C]));
            return worst;
        }

        for (var node = 0; node < nodes.Length; node++)
        {
            if (onEdges[node])
                continue;
            var (was, sum, before) = (nodes[node], default(PlanPoint), Worst(node));
            foreach (var i in Around[node])
                sum += nodes[triangles[i].A] + nodes[triangles[i].B] + nodes[triangles[i].C] - was;
            nodes[node] = sum * (0.5 / Around[node].Length);
            nodes[node] = Worst(node) > before + 1e-6 ? nodes[node] : was;
        }
    }
}
