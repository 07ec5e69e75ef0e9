namespace PTLang.Design.Punching;

/// <summary>The steel of one frame that sets d at a column.</summary>
/// <param name="Inset">From the top of the slab to its centroid.</param>
/// <param name="Height">Of one strand, duct or bar.</param>
public readonly record struct TopLayer(double Inset, double Height, bool IsBars)
{
    /// <summary>An unknown layer lies just under this one. Bars cannot pass through bars, so the lower ones give way.</summary>
    public double MeanInsetWith(TopLayer? crossing)
    {
        if (crossing is not { } other)
            return Inset + Height / 2;
        var (upper, lower) = (Math.Min(Inset, other.Inset), Math.Max(Inset, other.Inset));
        return (upper + (IsBars && other.IsBars ? Math.Max(lower, upper + (Height + other.Height) / 2) : lower)) / 2;
    }
}
