using System.Runtime.CompilerServices;
using PTLang.Engine.Numerics.Sparse;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Meshing;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Elements;

/// <summary>What acts in a slab at one place, per width. Tension and sagging are positive.</summary>
public readonly record struct SlabActions(double Nx, double Ny, double Nxy, double Mx, double My, double Mxy, double Depth);

/// <summary>The discrete Kirchhoff triangle (Batoz, Bathe and Ho, 1980) for bending, with constant strain for stretching.</summary>
/// <param name="level">Of the slab's own mid-plane, below the nodes.</param>
internal sealed class SlabTriangle(PlanPoint[] points, Corners nodes, SlabPart slab, double level) : PlateElement
{
    private static readonly double Lateral = Math.Sqrt(1 - Plate.Poisson * Plate.Poisson), Shear = Math.Sqrt((1 - Plate.Poisson) / 2);

    public override int Count => 3;

    public SlabPart Slab => slab;

    public double Area { get; } = (points[nodes.B] - points[nodes.A]).Cross(points[nodes.C] - points[nodes.A]) / 2;

    public PlanPoint Centre => (At(0) + At(1) + At(2)) * (1.0 / 3);

    private double Stretching => slab.Concrete.Modulus * slab.Depth / (1 - Plate.Poisson * Plate.Poisson);

    private double Bending => Stretching * slab.Depth * slab.Depth / 12;

    public override int this[int corner] => nodes[corner];

    public PlanPoint At(int corner) => points[nodes[corner]];

    // The slope varies as a straight line between the corners, and each side adds a parabola to it that makes the deflection cubic there.
    public override int Strains(Span<double> table)
    {
        var area = Area;
        var (stretching, bending) = (Math.Sqrt(area * Stretching), -Math.Sqrt(area / 3 * Bending));
        ReadOnlySpan<PlanPoint> gradients = [(At(2) - At(1)).Normal, (At(0) - At(2)).Normal, (At(1) - At(0)).Normal];
        for (var i = 0; i < 3; i++)
        {
            var (j, first) = ((i + 1) % 3, i * Freedom.Count);
            var (gradient, side) = (gradients[i] * (0.5 / area), At(j) - At(i));
            Vary(table, first + Freedom.X, gradient * stretching, new(1, 0), new(0, 1));
            Vary(table, first + Freedom.SlopeX, gradient * (-level * stretching), new(1, 0), new(0, 1));

            var rise = side * (1.5 / side.Dot(side));
            for (var middle = 0; middle < 3; middle++)
            {
                var rows = table[(3 * (middle + 1) * Width)..];
                var bulge = ((middle == i ? default : gradients[j]) + (middle == j ? default : gradients[i])) * (bending / area);
                Vary(rows, first + Freedom.SlopeX, gradient * bending, new(1, 0), new(0, 1));
                Vary(rows, first + Freedom.Down, bulge, rise * -1);
                Vary(rows, j * Freedom.Count + Freedom.Down, bulge, rise);
                Vary(rows, first + Freedom.SlopeX, bulge, rise * (-side.X / 2), rise * (-side.Y / 2));
                Vary(rows, j * Freedom.Count + Freedom.SlopeX, bulge, rise * (-side.X / 2), rise * (-side.Y / 2));
            }
        }

        return Rows;
    }

    /// <summary>At a point or else its centre, with the moments about the slab's own mid-plane.</summary>
    /// <param name="movements">Of every node of the mesh.</param>
    public SlabActions ActionsUnder(ReadOnlySpan<double> movements, PlanPoint? at = null)
    {
        ReadOnlySpan<PlanPoint> corners = [At(0), At(1), At(2), At(0), At(1)];
        var (point, perArea) = (at ?? Centre, 0.5 / Area);
        Span<(PlanPoint Gradient, double Weight, double Down, PlanPoint Slope)> shape =
            stackalloc (PlanPoint, double, double, PlanPoint)[3];
        Strain stretch = default,
            curvature = default;
        for (var i = 0; i < 3; i++)
        {
            var node = movements.Slice(nodes[i] * Freedom.Count, Freedom.Count);
            var (gradient, slope) = (
                (corners[i + 2] - corners[i + 1]).Normal * perArea,
                new PlanPoint(node[Freedom.SlopeX], node[Freedom.SlopeY])
            );
            shape[i] = (gradient, gradient.Dot(point - corners[i + 1]), node[Freedom.Down], slope);
            stretch = stretch.With(gradient, new PlanPoint(node[Freedom.X], node[Freedom.Y]) - slope * level);
            curvature = curvature.With(gradient, slope);
        }

        for (var i = 0; i < 3; i++)
        {
            var (one, other, side) = (shape[i], shape[(i + 1) % 3], corners[i + 1] - corners[i]);
            var rise = side * (1.5 / side.Dot(side) * (other.Down - one.Down - side.Dot(one.Slope + other.Slope) / 2));
            curvature = curvature.With((other.Gradient * one.Weight + one.Gradient * other.Weight) * 4, rise);
        }

        var (n, m) = (stretch.Stresses(Stretching), curvature.Stresses(-Bending));
        return new(n.X, n.Y, n.Shear, m.X, m.Y, m.Shear, slab.Depth);
    }

    /// <summary>Writes the weights that read its Mxy from the movements of its nodes.</summary>
    /// <param name="table">Of its strains.</param>
    public void Twisting(ReadOnlySpan<double> table, Span<double> weights)
    {
        weights.Clear();
        for (var row = 5; row < Rows; row += 3)
            DenseBlock.Add(weights, table.Slice(row * Width, Width), Shear * Math.Sqrt(Bending / Area / 3));
    }

    /// <summary>
    /// Adds the loads at the nodes that do the same work as a force. They are also the weights that read a movement there.
    /// </summary>
    public void Share(in PointForce force, Span<double> loads)
    {
        ReadOnlySpan<PlanPoint> arms = [force.At - At(0), force.At - At(1), force.At - At(2), force.At - At(0), force.At - At(1)];
        var perArea = 0.5 / Area;
        for (var i = 0; i < 3; i++)
        {
            // The deflection is exact for any parabola: each corner gives its own, and half of what its slope would add.
            var weight = arms[i + 1].Cross(arms[i + 2]) * perArea;
            var couple = arms[i] * (force.Down / 2) - force.InPlan * force.Level;
            var node = loads[(i * Freedom.Count)..];
            node[Freedom.X] += weight * force.InPlan.X;
            node[Freedom.Y] += weight * force.InPlan.Y;
            node[Freedom.Down] += weight * force.Down;
            node[Freedom.SlopeX] += weight * couple.X;
            node[Freedom.SlopeY] += weight * couple.Y;
        }
    }

    /// <summary>The same for a pressure on a part of it, or else on all of it.</summary>
    public void Share(double pressure, PlanPoint[]? part, Span<double> loads)
    {
        for (var i = 0; part is null && i < 3; i++)
        {
            var force = pressure * Area / 3;
            loads[i * Freedom.Count + Freedom.Down] += force;
            Put(loads, 0, i, Freedom.SlopeX, (Centre - At(i)) * (force * 3 / 8));
        }

        // The middles of a triangle's sides integrate a parabola exactly.
        for (var i = 2; i < part?.Length; i++)
        {
            var (a, b, c) = (part[0], part[i - 1], part[i]);
            foreach (var twice in (ReadOnlySpan<PlanPoint>)[a + b, b + c, c + a])
                Share(new(twice * 0.5, pressure * (b - a).Cross(c - a) / 6), loads);
        }
    }

    // The three strains of a field that points one way and varies with a gradient.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Vary(Span<double> rows, int unknown, PlanPoint gradient, PlanPoint direction)
    {
        var (x, y) = direction;
        rows[unknown] += gradient.X * x + Plate.Poisson * gradient.Y * y;
        rows[Width + unknown] += Lateral * gradient.Y * y;
        rows[2 * Width + unknown] += Shear * (gradient.Y * x + gradient.X * y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Vary(Span<double> rows, int unknown, PlanPoint gradient, PlanPoint direction, PlanPoint ofNextUnknown)
    {
        Vary(rows, unknown, gradient, direction);
        Vary(rows, unknown + 1, gradient, ofNextUnknown);
    }

    private readonly record struct Strain(double X, double Y, double Shear)
    {
        public Strain With(PlanPoint gradient, PlanPoint field) =>
            new(X + gradient.X * field.X, Y + gradient.Y * field.Y, Shear + gradient.Y * field.X + gradient.X * field.Y);

        public Strain Stresses(double stiffness) =>
            new(stiffness * (X + Plate.Poisson * Y), stiffness * (Y + Plate.Poisson * X), stiffness * (1 - Plate.Poisson) / 2 * Shear);
    }
}
