using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Meshing;

/// <summary>The slab between some edges of the plan.</summary>
/// <param name="Column">The one whose footprint it lies in, if any.</param>
internal sealed record MeshFace(SlabPart Slab, int? Column);

internal static class MeshFaces
{
    /// <summary>For each triangle its face; null off the slab.</summary>
    /// <remarks>Snapping moves edges a little, so a face is judged as a whole, by the middle of its largest triangle.</remarks>
    public static MeshFace?[] Of(Plate plate, PlanArea slab, Triangulation mesh)
    {
        Corners[] triangles = [.. mesh.Triangles];
        var around = TrianglesByNode(mesh.Points.Count, triangles);
        var regions = plate.Regions.Select(region => (region.Part, Area: PlanArea.Of(region.Points))).ToList();
        var footprints = plate.Columns.Select(column => PlanArea.Of(column.Footprint())).ToList();
        double AreaOf(Corners each) => (mesh.Points[each.B] - mesh.Points[each.A]).Cross(mesh.Points[each.C] - mesh.Points[each.A]);

        var faces = new MeshFace?[triangles.Length];
        foreach (var face in Joined(triangles, around, (one, other) => !mesh.Sides.ContainsKey(Triangulation.SideOf(one, other))))
        {
            var (a, b, c) = face.Select(triangle => triangles[triangle]).MaxBy(AreaOf);
            var middle = (mesh.Points[a] + mesh.Points[b] + mesh.Points[c]) * (1.0 / 3);
            bool Covers(PlanArea area) => area.Bounds.Holds(middle) && area.Holds(middle);
            var (part, column) = (regions.FindLast(region => Covers(region.Area)).Part, footprints.FindIndex(Covers));
            var found = slab.Holds(middle) ? new MeshFace(part ?? plate.Slab, column < 0 ? null : column) : null;
            face.ForEach(triangle => faces[triangle] = found);
        }

        return faces;
    }

    public static Buckets<int> TrianglesByNode(int nodes, Corners[] triangles) =>
        new(nodes, add =>
        {
            for (var i = 0; i < 3 * triangles.Length; i++)
                add(triangles[i / 3][i % 3], i / 3);
        });

    /// <summary>The sets of triangles that are joined across open sides.</summary>
    public static IEnumerable<List<int>> Joined(Corners[] triangles, Buckets<int> around, Func<int, int, bool> isOpen)
    {
        var met = new bool[triangles.Length];
        for (var seed = 0; seed < met.Length; seed++)
        {
            if (met[seed])
                continue;
            met[seed] = true;
            List<int> set = [seed];
            for (var next = 0; next < 3 * set.Count; next++)
            {
                var (one, other) = (triangles[set[next / 3]][next % 3], triangles[set[next / 3]][(next + 1) % 3]);
                foreach (var beyond in around[one])
                {
                    if (!met[beyond] && triangles[beyond].Has(other) && isOpen(one, other))
                    {
                        met[beyond] = true;
                        set.Add(beyond);
                    }
                }
            }

            yield return set;
        }
    }
}
