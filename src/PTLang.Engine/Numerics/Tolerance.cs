namespace PTLang.Engine.Numerics;

public static class Tolerance
{
    /// <summary>Two places closer than this, in inches, are one place. It absorbs the rounding of unit conversions.</summary>
    public const double Length = 1e-5;

    public static bool Same(double a, double b) => Math.Abs(a - b) <= Length;

    /// <summary>The places in order, each once.</summary>
    public static double[] Distinct(IEnumerable<double> places) => Between(double.NegativeInfinity, double.PositiveInfinity, places)[1..^1];

    /// <summary>Both ends, and the places that lie between them.</summary>
    public static double[] Between(double from, double to, IEnumerable<double> places) => Between(from, to, places.ToArray().AsSpan());

    public static double[] Between(double from, double to, ReadOnlySpan<double> places)
    {
        var kept = places.Length > 256 ? new double[places.Length + 2] : stackalloc double[places.Length + 2];
        var (inside, sorted, count) = (1, true, 1);
        foreach (var x in places)
        {
            if (x > from + Length && x < to - Length)
            {
                sorted &= inside == 1 || x >= kept[inside - 1];
                kept[inside++] = x;
            }
        }

        if (!sorted)
            kept[1..inside].Sort();
        foreach (var x in kept[1..inside])
        {
            if (count == 1 || !Same(x, kept[count - 1]))
                kept[count++] = x;
        }

        (kept[0], kept[count]) = (from, to);
        return kept[..(count + 1)].ToArray();
    }
}
