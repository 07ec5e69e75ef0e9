using PTLang.Engine.Plates;
using PTLang.Engine.Plates.Elements;

namespace PTLang.Design.Floors.Plates;

/// <summary>Results at each node of a plate's mesh, for contours. No check reads them: beside a column they depend on the mesh.</summary>
public static class PlateFields
{
    /// <inheritdoc cref="PlateDeflection.Service"/>
    public static double[] Deflection(PlateResults plate) => [.. plate.Mesh.Nodes.Select((_, node) => plate.DeflectionAt(node).Service)];

    /// <summary>Per width, in the slab alone, under the dead load, the prestress and the live load on every panel.</summary>
    public static double[] Moment(PlateResults plate, Axis axis) =>
        AtNodes(plate, [plate.Cases.SelfWeight, plate.Cases.AddedDead, plate.Cases.Prestress, plate.Cases.Live], each =>
            axis is Axis.X ? each.Mx : each.My
        );

    public static double[] Precompression(PlateResults plate, Axis axis) =>
        AtNodes(plate, [plate.Cases.Prestress], each => -(axis is Axis.X ? each.Nx : each.Ny) / each.Depth);

    // The mean of the triangles around each node. Those on a footprint have no strain, and their nodes take that of the nearest that do.
    private static double[] AtNodes(PlateResults plate, CaseResults[] cases, Func<SlabActions, double> value)
    {
        var (sums, counts, triangles) = (new double[plate.Mesh.Nodes.Count], new int[plate.Mesh.Nodes.Count], plate.Mesh.Triangles);
        void Add(int node, double amount) => (sums[node], counts[node]) = (sums[node] + amount, counts[node] + 1);
        var (slab, rigid) = (new BentSlab(plate.Stiffness, cases.Select(each => (each, 1.0))), new List<int>());
        for (var i = 0; i < triangles.Count; i++)
        {
            if (slab.ActionsIn(i) is not { } actions)
                rigid.Add(i);
            else
                Array.ForEach([triangles[i].A, triangles[i].B, triangles[i].C], node => Add(node, value(actions)));
        }

        while (rigid.RemoveAll(Spread) > 0) { }

        return [.. sums.Select((sum, node) => sum / Math.Max(1, counts[node]))];

        bool Spread(int triangle)
        {
            int[] nodes = [triangles[triangle].A, triangles[triangle].B, triangles[triangle].C];
            var known = Array.FindIndex(nodes, node => counts[node] > 0);
            foreach (var node in nodes.Where(node => known >= 0 && counts[node] == 0))
                Add(node, sums[nodes[known]] / counts[nodes[known]]);
            return known >= 0;
        }
    }
}
