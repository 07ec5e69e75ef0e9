using PTLang.Design.Basis;
using PTLang.Design.Loads;

namespace PTLang.Design.Service;

/// <summary>What a code asks of a frame in service, whatever its tendons. Tendons are sized by this, to spare the whole check.</summary>
/// <param name="Tension">The allowed tension under <paramref name="Loads"/>.</param>
/// <param name="LeastPrecompression">The code's own least P/A; zero where it has none.</param>
public sealed record ServiceRules(Combinations Loads, double Tension, double LeastPrecompression)
{
    /// <summary>The tension in a span's bottom above which the code calls for bars, where it has such a rule.</summary>
    public double? BarsAbove { get; init; }

    /// <summary>Whether a design may pass with more than <see cref="Tension"/>, by bars that control its cracks.</summary>
    public bool MayCrack { get; init; }

    /// <summary>The greater of the code's least P/A and the one that the file states.</summary>
    internal double LeastPrecompressionWith(Limits stated) => Math.Max(LeastPrecompression, stated.Precompression?.Least ?? 0);
}

/// <summary>The allowable stresses of one condition; compression is negative.</summary>
public readonly record struct StressLimits(double Tension, double Compression);
