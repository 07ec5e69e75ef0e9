namespace PTLang.Engine.Numerics;

public static class Tolerance
{
    /// <summary>Two places closer than this, in inches, are one place. It absorbs the rounding of unit conversions.</summary>
    public const double Length = 1e-5;

    public static bool Same(double a, double b) => Math.Abs(a - b) <= Length;

    /// <summary>The places in order, each once.</summary>
    public static double[] Distinct(IEnumerable<double> places) => Between(double.NegativeInfinity, double.PositiveInfinity, places)[1..^1];

    /// <summary>Both ends, and the places that lie between them.</summary>
    public static double[] Between(double from, double to, IEnumerable<double> places)
    {
        var (sorted, count) = (places.ToArray(), 0);
        Array.Sort(sorted);
        foreach (var x in sorted)
        {
            if (x > from + Length && x < to - Length && (count == 0 || !Same(x, sorted[count - 1])))
                sorted[count++] = x;
        }

        return [from, .. sorted.AsSpan(0, count), to];
    }
}
