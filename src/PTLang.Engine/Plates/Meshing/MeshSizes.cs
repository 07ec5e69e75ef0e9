using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Meshing;

/// <summary>How long a triangle's side should be: short where a support ends, since the moment changes fastest there.</summary>
internal sealed class MeshSizes
{
    private const double Longest = 24, Shortest = 6, Growth = 0.5;

    /// <summary>A small slab gets at least this many triangles across it.</summary>
    private const int Fewest = 12;

    private readonly PlanIndex near;
    private readonly double scale;

    public MeshSizes(Plate plate, PlanArea slab)
    {
        scale = plate.FineMesh ? 0.5 : 1;
        Usual = scale * Math.Clamp(Math.Sqrt(slab.Area) / Fewest, Shortest, Longest);
        Corners = [.. plate.Columns.SelectMany(column => column.Footprint()), .. plate.Walls.SelectMany(wall => wall.Points)];
        near = new(Corners.Length, i => PlanRectangle.Around(Corners[i]).Grown(Reach), Reach);
    }

    /// <summary>How far from a corner the triangles are smaller.</summary>
    public static double Reach => (Longest - Shortest) / Growth;

    public double Usual { get; }

    public double AlongWallsAndBeams => scale * Longest / 2;

    public PlanPoint[] Corners { get; }

    public double At(PlanPoint point)
    {
        var size = Usual;
        foreach (var corner in near.At(point))
            size = Math.Min(size, scale * (Shortest + Growth * Corners[corner].DistanceTo(point)));
        return size;
    }

    /// <summary>The shares of a line's length at which it is divided.</summary>
    public List<double> Divisions(PlanLine line, double longest)
    {
        var steps = (int)Math.Ceiling(line.Length / (scale * Shortest / 2));
        var counts = new double[steps + 1];
        for (var i = 0; i < steps; i++)
            counts[i + 1] = counts[i] + line.Length / steps / Math.Min(longest, At(line.At((i + 0.5) / steps)));

        var (parts, shares) = (Math.Ceiling(counts[^1] - 0.25), new List<double>());
        for (int part = 1, i = 0; part < parts; part++)
        {
            var wanted = counts[^1] * part / parts;
            while (counts[i + 1] < wanted)
                i++;
            shares.Add((i + (wanted - counts[i]) / (counts[i + 1] - counts[i])) / steps);
        }

        return shares;
    }
}
