using System.Runtime.CompilerServices;

namespace PTLang.Engine.Numerics;

/// <summary>Arithmetic on coefficients, lowest power first.</summary>
internal static class Polynomial
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Evaluate(ReadOnlySpan<double> p, double t)
    {
        var sum = 0.0;
        for (var i = p.Length - 1; i >= 0; i--)
            sum = sum * t + p[i];
        return sum;
    }

    public static double Slope(ReadOnlySpan<double> p, double t)
    {
        var sum = 0.0;
        for (var i = p.Length - 1; i >= 1; i--)
            sum = sum * t + i * p[i];
        return sum;
    }

    /// <summary>The integral from 0 to <paramref name="t"/>.</summary>
    public static double Area(ReadOnlySpan<double> p, double t)
    {
        var sum = 0.0;
        for (var i = p.Length - 1; i >= 0; i--)
            sum = (sum + p[i] / (i + 1)) * t;
        return sum;
    }

    /// <summary>Writes the same curve with its origin moved.</summary>
    public static void Shift(ReadOnlySpan<double> p, double origin, Span<double> shifted)
    {
        for (var i = 0; i < p.Length; i++)
            shifted[i] = p[i];
        for (var i = 0; origin != 0 && i < p.Length - 1; i++)
        {
            for (var j = p.Length - 2; j >= i; j--)
                shifted[j] += origin * shifted[j + 1];
        }
    }

    /// <summary>Writes where the curve crosses a level between 0 and <paramref name="length"/>, in order, and returns how often.</summary>
    public static int Crossings(ReadOnlySpan<double> p, double level, double length, Span<double> found)
    {
        var reach = 0.0;
        for (var i = p.Length - 1; i >= 1; i--)
            reach = (reach + Math.Abs(p[i])) * length;
        if (p.Length < 2 || reach <= Math.Abs(p[0] - level))
            return 0;

        // Between its turning points a polynomial is monotonic, so it crosses at most once.
        Span<double> turns = stackalloc double[p.Length];
        var (last, count, from) = (Turns(p, length, turns), 0, 0.0);
        turns[last] = length;
        foreach (var to in turns[..(last + 1)])
        {
            if ((Evaluate(p, from) - level) * (Evaluate(p, to) - level) < 0)
                found[count++] = Root(p, level, from, to);
            from = to;
        }

        return count;
    }

    /// <summary>The same for its slope and zero.</summary>
    public static int Turns(ReadOnlySpan<double> p, double length, Span<double> found)
    {
        if (p.Length < 3)
            return 0;
        Span<double> slope = stackalloc double[p.Length - 1];
        for (var i = 1; i < p.Length; i++)
            slope[i - 1] = i * p[i];
        return Crossings(slope, 0, length, found);
    }

    // Newton's method, which halves the bracket whenever it would leave it.
    private static double Root(ReadOnlySpan<double> p, double level, double from, double to)
    {
        var (rising, t) = (Evaluate(p, from) < level, (from + to) / 2);
        for (var step = 0; step < 60; step++)
        {
            var miss = Evaluate(p, t) - level;
            (from, to) = miss < 0 == rising ? (t, to) : (from, t);
            var next = t - miss / Slope(p, t);
            if (miss == 0 || Math.Abs(next - t) < 1e-11 * (1 + t))
                break;
            t = next > from && next < to ? next : (from + to) / 2;
        }

        return t;
    }
}
