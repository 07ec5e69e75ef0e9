namespace PTLang.Design.Anchorages;

/// <summary>
/// The concrete between some anchors and the section at which their force has spread, as a free body (Magnel's deep-beam analogy).
/// Every result is for a unit force.
/// </summary>
/// <param name="anchors">Each one's share of the force, and its depth.</param>
/// <param name="height">The depth that each bears on.</param>
internal sealed class EndBlock(SectionOutline outline, (double Share, double Depth)[] anchors, double height)
{
    private const int Planes = 200;

    /// <summary>The stress that the force spreads to grows by this with each unit of depth.</summary>
    private readonly double slope = (anchors.Sum(anchor => anchor.Share * anchor.Depth) - outline.Centroid) / outline.Inertia;

    /// <summary>The greatest moment on a plane along the member that opens the concrete behind the anchors.</summary>
    public double Bursting => Math.Max(0, Moments.Max());

    /// <summary>The greatest that opens it at the loaded face.</summary>
    public double Spalling => Math.Max(0, -Moments.Min());

    private double AtTop => 1 / outline.Area - slope * outline.Centroid;

    private double[] Moments =>
        field ??= [
            .. Enumerable
                .Range(0, Planes + 1)
                .Select(i => outline.Depth * i / Planes)
                .Concat(anchors.Select(anchor => anchor.Depth))
                .Select(MomentAt),
        ];

    /// <summary>The force that the concrete between two depths ends up with.</summary>
    public double ForceIn(double from, double to)
    {
        var (above, below) = (outline.Above(from), outline.Above(to));
        return AtTop * (below.Area - above.Area) + slope * (below.First - above.First);
    }

    private double MomentAt(double depth)
    {
        var part = outline.Above(depth);
        double Lever(double below) =>
            below >= height / 2 ? below
            : below <= -height / 2 ? 0
            : (below + height / 2) * (below + height / 2) / (2 * height);
        return AtTop * (depth * part.Area - part.First)
            + slope * (depth * part.First - part.Second)
            - anchors.Sum(anchor => anchor.Share * Lever(depth - anchor.Depth));
    }
}
