using PTLang.Design.Basis;
using PTLang.Design.Punching.Loads;

namespace PTLang.Design.Punching;

/// <summary>Bonded top steel in each inch of the width over a column, as far as it is anchored beyond one perimeter.</summary>
/// <param name="Around">What the perimeter lies around.</param>
/// <param name="Distance">From there; null for the basic perimeter.</param>
public sealed record AnchoredSteel(string Around, double? Distance, double PerWidth);

/// <summary>The frame in the other direction at one support, once its bars are chosen. It compares by content.</summary>
/// <param name="Precompression">Its P/A, as the mean of the column's faces.</param>
public sealed record CrossingStrip(Crossing Crossing, double Precompression)
{
    /// <summary>Its prestress, the depth of its steel, and its least and greatest factored moment: what a reader would compare.</summary>
    public IEnumerable<double> Figures => [Precompression, Layer.Inset, Loads!.Envelope().Least, Loads.Envelope().Greatest];

    public TopLayer Layer { get; init; }

    /// <summary>From the column outward, under a code that counts it.</summary>
    public ValueList<AnchoredSteel> Anchored { get; init; } = [];

    internal SupportLoads? Loads { get; init; }
}
