namespace PTLang.Design.Workings;

/// <summary>A demand set against a capacity, in model units.</summary>
public readonly record struct Rating(double Demand, double Capacity, Measure Measure)
{
    /// <summary>The ratio that stands for a demand with no capacity at all.</summary>
    public const double Unbounded = 999;

    /// <summary>Whether the demand is a least value that is required, and the capacity what is provided.</summary>
    public bool IsMinimum { get; init; }

    public double Ratio => Math.Clamp(Severity, 0, Unbounded);

    public bool Passes => Severity <= 1 + 1e-6;

    /// <summary>The ratio, continued below zero and above <see cref="Unbounded"/> so that any two ratings can be ranked.</summary>
    public double Severity =>
        Capacity > 1e-9 ? Demand / Capacity
        : Demand - Capacity > 1e-6 ? Unbounded + Demand - Capacity
        : Math.Min(0, Demand);
}
