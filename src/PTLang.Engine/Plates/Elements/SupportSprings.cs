using PTLang.Engine.Model;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Elements;

/// <summary>What holds one node from the ground.</summary>
internal abstract class SupportSprings(int node) : PlateElement
{
    public override int Count => 1;

    public override int this[int corner] => node;
}

/// <summary>The columns below and above, from the middle of their footprint. Neither resists twist in plan.</summary>
internal sealed class ColumnSprings(int node, PlateColumn column, double slabDepth) : SupportSprings(node)
{
    public override int Strains(Span<double> table)
    {
        var (below, row) = (column.Below, 1);
        table[Freedom.Down] = Math.Sqrt(column.Vertical);
        foreach (var (each, way) in new[] { (below, -1), (column.Above, 1) })
        {
            for (var turn = 0; each is not null && turn < 2; turn++, row += 2)
            {
                var inertia = (turn == 0 ? each : each with { C1 = each.C2, C2 = each.C1 }).Inertia;
                var height = each.Height - (each.FarEnd is FarEnd.Slab ? slabDepth / 2 : 0);
                var bending =
                    PlanPoint.Toward(column.Angle + turn * Math.PI / 2) * Math.Sqrt(column.Stiffness * each.Modulus * inertia / height);

                // 12EI/H³, 6EI/H² and 4EI/H with the far end fixed; 3EI/H³, 3EI/H² and 3EI/H with it pinned.
                var pinned = each.FarEnd is FarEnd.Pinned;
                Put(table, row, 0, Freedom.X, bending * (Math.Sqrt(pinned ? 3 : 12) / height));
                Put(table, row, 0, Freedom.SlopeX, bending * (way * Math.Sqrt(3)));
                Put(table, row + 1, 0, Freedom.SlopeX, pinned ? default : bending);
            }
        }

        return row;
    }
}

/// <summary>The length of wall that goes with one node on one side of it.</summary>
internal sealed class WallSprings(int node, int index, Wall wall, PlanLine line) : SupportSprings(node)
{
    public int Wall => index;

    /// <summary>From the node.</summary>
    public PlanLine Line => line;

    public override int Strains(Span<double> table)
    {
        var (vertical, storeys) = (wall.Modulus * wall.Thickness * line.Length / wall.Height, wall.Above ? 2 : 1);
        table[Freedom.Down] = Math.Sqrt(vertical);
        Put(table, 1, 0, Freedom.X, line.Direction * Math.Sqrt(wall.Slips ? 0 : storeys * vertical / (2 * (1 + Plate.Poisson)) / 1.2));
        Put(table, 2, 0, Freedom.SlopeX, line.Direction.Normal * (wall.Thickness * Math.Sqrt(wall.Fixed ? storeys * vertical / 3 : 0)));
        return 3;
    }
}

/// <summary>A shore under the face of an open pour strip. It is far stiffer than the slab.</summary>
internal sealed class ShoreSpring(int node, SlabPart slab) : SupportSprings(node)
{
    public double Stiffness => 0.1 * slab.Concrete.Modulus * slab.Depth;

    public override int Strains(Span<double> table)
    {
        table[Freedom.Down] = Math.Sqrt(Stiffness);
        return 1;
    }
}

/// <summary>Keeps a slab from drifting in plan where its supports would let it. It is far too soft to take any force.</summary>
internal sealed class DriftSprings(int node, SlabPart slab) : SupportSprings(node)
{
    public override int Strains(Span<double> table)
    {
        table[Freedom.X] = table[Width + Freedom.Y] = Math.Sqrt(1e-9 * slab.Concrete.Modulus * slab.Depth);
        return 2;
    }
}
