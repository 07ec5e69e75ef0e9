namespace PTLang.Engine.Model;

/// <summary>The width of a one-way slab that carries a wheel.</summary>
/// <param name="Widest">All the slab that there is known to be.</param>
/// <param name="AtEdge">Whether the wheel may stand at a free edge that runs along the span, and so spread to one side only.</param>
public sealed record WheelSpread(double Widest, bool AtEdge)
{
    /// <summary>
    /// In a span, 2.4a(1 − a/ℓ) by AS 3600, 9.7, and no more than the 45° that shear spreads at. A cantilever has no far support to help.
    /// The wheel's own width is taken as 2h, and it stands no nearer to a face than h.
    /// </summary>
    /// <param name="gap">From the wheel to the nearer face.</param>
    /// <param name="span">The clear span; null in a cantilever.</param>
    public double WidthAt(double gap, double? span, double depth)
    {
        var a = Math.Max(gap, depth);
        var spread = span is { } clear ? Math.Min(2 * a, 2.4 * a * Math.Max(0.5, 1 - a / clear)) : 1.5 * a;
        return Math.Min(Widest, 2 * depth + (AtEdge ? spread / 2 : spread));
    }
}
