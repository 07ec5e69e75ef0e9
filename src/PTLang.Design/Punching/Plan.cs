using PTLang.Engine.Numerics;

namespace PTLang.Design.Punching;

/// <summary>In plan from a column's centre: x along the frame, y toward the right tributary.</summary>
public readonly record struct PlanPoint(double X, double Y);

public readonly record struct PlanLine(PlanPoint Start, PlanPoint End)
{
    public double Length => Math.Sqrt((End.X - Start.X) * (End.X - Start.X) + (End.Y - Start.Y) * (End.Y - Start.Y));

    public PlanPoint At(double share) => new(Start.X + (End.X - Start.X) * share, Start.Y + (End.Y - Start.Y) * share);
}

/// <summary>A rectangle in plan, by its reach from the column's centre. A slab that goes on has an infinite reach.</summary>
public readonly record struct Footprint(double Back, double Ahead, double Left, double Right)
{
    public Footprint Grown(double by) => new(Back + by, Ahead + by, Left + by, Right + by);

    /// <summary>The sides in turn around the column.</summary>
    public double[] Reaches => [Back, Left, Ahead, Right];

    public bool Holds(Footprint other) => Reaches.Zip(other.Reaches).All(pair => pair.First >= pair.Second - Tolerance.Length);

    /// <summary>The long side over the short.</summary>
    internal double Aspect => Math.Max(Back + Ahead, Left + Right) / Math.Min(Back + Ahead, Left + Right);
}
