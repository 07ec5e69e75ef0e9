using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using NetTopologySuite.Triangulate.QuadEdge;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Meshing;

/// <summary>Three nodes, which run from x toward y.</summary>
public readonly record struct Corners(int A, int B, int C)
{
    public int this[int corner] => corner == 0 ? A : corner == 1 ? B : C;

    internal bool Has(int node) => A == node || B == node || C == node;
}

/// <summary>A Delaunay triangulation in which every edge of a plan is a side, refined as by Ruppert (1995).</summary>
internal sealed class Triangulation
{
    private const int Guards = 4, MostRounds = 8;

    /// <summary>In inches. An edge is not split below this.</summary>
    private const double Shortest = 0.05;

    private static readonly double LeastSine = Math.Sin(20 * Math.PI / 180);

    private readonly Dictionary<PlanPoint, int> indices = [];
    private readonly QuadEdgeSubdivision subdivision;
    private readonly IncrementalDelaunayTriangulator triangulator;

    public Triangulation(PlanArea slab, List<MeshEdge> edges, IEnumerable<PlanPoint> seeds, CancellationToken cancellation)
    {
        // The library's own frame is too far off for the slab's edge to be safe on the hull, so nearer points stand guard.
        var box = slab.Bounds.Grown((slab.Bounds.To - slab.Bounds.From).Length / 2);
        subdivision = new(new Envelope(box.From.X, box.To.X, box.From.Y, box.To.Y), 0);
        triangulator = new(subdivision) { ForceConvex = false };
        Insert(box.Corners, cancellation);
        Insert(edges.SelectMany(edge => new[] { edge.Line.Start, edge.Line.End }).Concat(seeds), cancellation);
        foreach (var edge in edges)
            Sides[SideOf(indices[edge.Line.Start], indices[edge.Line.End])] = edge;

        var ends = Sides.Keys.SelectMany(side => new[] { side.Item1, side.Item2 }).ToHashSet();
        Conform(ends, cancellation);
        for (var round = 0; round < MostRounds && Refine(slab, ends, cancellation); round++)
            Conform(ends, cancellation);
    }

    public List<PlanPoint> Points { get; } = [];

    /// <summary>Those outside the slab too.</summary>
    public List<Corners> Triangles { get; } = [];

    /// <summary>The plan's edges, by their two nodes.</summary>
    public Dictionary<(int, int), MeshEdge> Sides { get; } = [];

    public static (int, int) SideOf(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    /// <summary>Of its least angle; negative if it is turned over.</summary>
    public static double Sine(PlanPoint a, PlanPoint b, PlanPoint c)
    {
        var (ab, bc, ca) = ((b - a).Dot(b - a), (c - b).Dot(c - b), (a - c).Dot(a - c));
        return (b - a).Cross(c - a) / Math.Sqrt(Math.Max(ab * bc, Math.Max(bc * ca, ca * ab)));
    }

    // To and fro in rows, since each point is found by a walk from the last.
    private void Insert(IEnumerable<PlanPoint> points, CancellationToken cancellation)
    {
        static double Row(PlanPoint point) => Math.Floor(point.Y / 40);
        foreach (var point in points.OrderBy(Row).ThenBy(point => Row(point) % 2 == 0 ? point.X : -point.X))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!indices.TryAdd(point, Points.Count))
                continue;
            triangulator.InsertSite(new(point.X, point.Y, Points.Count));
            Points.Add(point);
        }
    }

    private void Conform(HashSet<int> ends, CancellationToken cancellation)
    {
        while (Missing() is { Count: > 0 } missing)
            Split(missing, ends, cancellation);
    }

    private HashSet<(int, int)> Missing()
    {
        static int IndexOf(Vertex vertex) => double.IsNaN(vertex.Z) ? -1 : (int)vertex.Z;
        var missing = Sides.Keys.ToHashSet();
        Triangles.Clear();
        foreach (var edge in subdivision.GetEdges())
        {
            var (one, other) = (IndexOf(edge.Orig), IndexOf(edge.Dest));
            missing.Remove(SideOf(one, other));
            var rising = one < other ? edge : edge.Sym;
            var third = IndexOf(rising.LNext.Dest);
            var (least, most) = SideOf(one, other);
            if (least >= Guards && third > least)
                Triangles.Add(new(least, most, third));
        }

        return missing;
    }

    // Beside one of the plan's own points, at a power of two from it. Edges that fan out from there then stop splitting each other.
    private void Split(IEnumerable<(int, int)> sides, HashSet<int> ends, CancellationToken cancellation)
    {
        foreach (var (one, other) in sides)
        {
            var line = ends.Contains(one) ? new PlanLine(Points[one], Points[other]) : new(Points[other], Points[one]);
            if (line.Length < Shortest)
                throw new PlanFaultException(PlanFaultKind.Crowded, line.Start);

            var at = line.At(
                ends.Contains(one) || ends.Contains(other) ? Math.Pow(2, Math.Round(Math.Log2(line.Length / 2))) / line.Length : 0.5
            );
            Insert([at], cancellation);
            Sides.Remove((one, other), out var edge);
            Sides[SideOf(one, indices[at])] = Sides[SideOf(other, indices[at])] = edge!;
        }
    }

    // A thin triangle gets the centre of its circle, unless that would crowd an edge, which is then split.
    private bool Refine(PlanArea slab, HashSet<int> ends, CancellationToken cancellation)
    {
        var sides = Sides.Keys.ToArray();
        PlanLine LineOf((int, int) side) => new(Points[side.Item1], Points[side.Item2]);
        var near = new PlanIndex(sides.Length, i => PlanRectangle.Around(LineOf(sides[i]).At(0.5)).Grown(LineOf(sides[i]).Length / 2), 24);
        var (centres, crowded) = (new List<PlanPoint>(), new HashSet<(int, int)>());
        foreach (var triangle in Triangles)
        {
            var (a, b, c) = (Points[triangle.A], Points[triangle.B], Points[triangle.C]);
            var sine = Sine(a, b, c);
            if (sine >= LeastSine || (sine >= 0 && !slab.Holds((a + b + c) * (1.0 / 3))))
                continue;

            var (p, q) = (b - a, c - a);
            var centre = a + (p * q.Dot(q) - q * p.Dot(p)).Normal * (0.5 / p.Cross(q));
            var radius = centre.DistanceTo(a);
            bool Crowds((int, int) side) => (LineOf(side).Start - centre).Dot(LineOf(side).End - centre) < 0;
            if (near.At(centre).ToArray().Select(side => sides[side]).Where(Crowds).ToList() is [_, ..] met)
                crowded.UnionWith(met.Where(side => LineOf(side).Length > 3 * PlanArea.Snap));
            else if (radius > PlanArea.Snap && slab.Holds(centre) && !centres.Exists(other => other.DistanceTo(centre) < radius))
                centres.Add(centre);
        }

        Split(crowded, ends, cancellation);
        Insert(centres.Where(centre => !crowded.Any(side => LineOf(side).DistanceTo(centre) < LineOf(side).Length / 4)), cancellation);
        return crowded.Count + centres.Count > 0;
    }
}
