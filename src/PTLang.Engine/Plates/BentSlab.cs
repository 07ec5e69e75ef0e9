using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Elements;
using PTLang.Engine.Plates.Solving;

namespace PTLang.Engine.Plates;

/// <summary>The slab's own actions under some cases together, with every panel loaded.</summary>
public sealed class BentSlab
{
    private readonly PlateStiffness plate;
    private readonly double[] movements;

    /// <summary>Those that strain the pour strips; null without any.</summary>
    private readonly double[]? sinceClosing;

    public BentSlab(PlateStiffness plate, IEnumerable<(CaseResults Results, double Factor)> cases)
    {
        (this.plate, movements) = (plate, new double[plate.Mesh.Nodes.Count * Freedom.Count]);
        sinceClosing = plate.Plate.Gaps.Any() ? new double[movements.Length] : null;
        foreach (var (results, factor) in cases)
        {
            results.AddMovementsTo(movements, factor);
            if (sinceClosing is not null)
                results.AddMovementsTo(sinceClosing, factor, sinceClosing: true);
        }
    }

    /// <summary>At a point of a triangle, or else its centre. Null on a column's footprint, which is rigid.</summary>
    public SlabActions? ActionsIn(int triangle, PlanPoint? at = null) =>
        plate.Mesh.IsOnColumn(triangle)
            ? null
            : plate.Triangles[triangle].ActionsUnder(plate.IsInGap(triangle) ? sinceClosing : movements, at);
}
