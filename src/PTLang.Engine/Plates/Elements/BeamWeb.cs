using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Meshing;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Elements;

/// <summary>The part of a beam that lies outside the slab, between two of the slab's nodes.</summary>
internal sealed class BeamWeb : PlateElement
{
    private readonly LineSide side;
    private readonly double area, level, inertia, twisting;

    public BeamWeb(Plate plate, PlanPoint[] points, LineSide side)
    {
        var beam = plate.Beams[side.Owner];
        var parts = beam.WebBeside(side.Slab).Select(part => (Middle: part.Top + part.Depth / 2 - plate.MidPlane, part.Depth)).ToList();
        (this.side, Line, area) = (side, new(points[side.Start], points[side.End]), beam.Width * parts.Sum(part => part.Depth));
        level = area > 0 ? beam.Width * parts.Sum(part => part.Depth * part.Middle) / area : 0;
        inertia = beam.Width * parts.Sum(part => part.Depth * (part.Depth * part.Depth / 12 + Math.Pow(part.Middle - level, 2)));

        // Of the beam's whole rectangle (Roark's Formulas for Stress and Strain, table 10.1).
        var (thin, wide) = (Math.Min(beam.Width, beam.Depth), Math.Max(beam.Width, beam.Depth));
        var constant = wide * Math.Pow(thin, 3) * (1.0 / 3 - 0.21 * thin / wide * (1 - Math.Pow(thin / wide, 4) / 12));
        twisting = area > 0 ? beam.Torsion * constant / (2 * (1 + Plate.Poisson)) : 0;
    }

    public PlanLine Line { get; }

    public double Weight => area * Line.Length * side.Slab.Concrete.Weight;

    public override int Count => 2;

    public override int this[int corner] => corner == 0 ? side.Start : side.End;

    /// <summary>For the change in the slab's slopes from its start to its end.</summary>
    public double TorqueUnder(PlanPoint turn) => side.Slab.Concrete.Modulus * twisting * turn.Dot(Line.Direction.Normal) / Line.Length;

    public override int Strains(Span<double> table)
    {
        var (along, length) = (Line.Direction, Line.Length);
        double Root(double constant) => Math.Sqrt(side.Slab.Concrete.Modulus * constant / length);
        for (var end = 0; end < 2; end++)
        {
            var sign = 2 * end - 1;
            Put(table, 0, end, Freedom.X, along * (sign * Root(area)));
            Put(table, 0, end, Freedom.SlopeX, along * (-sign * level * Root(area)));
            Put(table, 1, end, Freedom.SlopeX, along * (sign * Root(inertia)));
            Put(table, 2, end, Freedom.SlopeX, along * -Root(3 * inertia));
            table[2 * Width + end * Freedom.Count + Freedom.Down] = sign * Root(12 * inertia) / length;
            Put(table, 3, end, Freedom.SlopeX, along.Normal * (sign * Root(twisting)));
        }

        return 4;
    }
}
