using PTLang.Engine.Model;

namespace PTLang.Design.Basis;

/// <summary>Bonded top steel in each inch of the width over a column, as far as it is anchored beyond one perimeter.</summary>
/// <param name="Around">What the perimeter lies around.</param>
/// <param name="Distance">From there; null for the basic perimeter.</param>
internal sealed record AnchoredSteel(string Around, double? Distance, double PerWidth);

/// <summary>The steel of one frame that sets d at a column. It compares by content.</summary>
/// <param name="Inset">From the top of the slab to its centroid.</param>
/// <param name="Height">Of one strand, duct or bar.</param>
internal sealed record TopLayer(double Inset, double Height, bool IsBars)
{
    /// <summary>Under a code that counts it, from the column outward.</summary>
    public ValueList<AnchoredSteel> Anchored { get; init; } = [];

    /// <summary>An unknown layer lies just under this one. Bars cannot pass through bars, so the lower ones give way.</summary>
    public double MeanInsetWith(Crossing? crossing)
    {
        if (crossing is null)
            return Inset + Height / 2;
        var (upper, lower) = (Math.Min(Inset, crossing.Inset), Math.Max(Inset, crossing.Inset));
        return (upper + (IsBars && crossing.Bars is { } bars ? Math.Max(lower, upper + (Height + bars.Height) / 2) : lower)) / 2;
    }
}
