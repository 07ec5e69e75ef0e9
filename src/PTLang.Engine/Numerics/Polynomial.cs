using System.Runtime.CompilerServices;

namespace PTLang.Engine.Numerics;

/// <summary>Arithmetic on coefficient arrays, lowest power first. An empty array is zero.</summary>
internal static class Polynomial
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Evaluate(double[] p, double t)
    {
        var sum = 0.0;
        for (var i = p.Length - 1; i >= 0; i--)
            sum = sum * t + p[i];
        return sum;
    }

    public static double Slope(double[] p, double t)
    {
        var sum = 0.0;
        for (var i = p.Length - 1; i >= 1; i--)
            sum = sum * t + i * p[i];
        return sum;
    }

    public static double[] Add(double[] a, double[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return a.Length == 0 ? b : a;
        var sum = new double[Math.Max(a.Length, b.Length)];
        a.CopyTo(sum, 0);
        for (var i = 0; i < b.Length; i++)
            sum[i] += b[i];
        return sum;
    }

    public static double[] Multiply(double[] a, double[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return [];
        var product = new double[a.Length + b.Length - 1];
        for (var i = 0; i < a.Length; i++)
        {
            for (var j = 0; j < b.Length; j++)
                product[i + j] += a[i] * b[j];
        }

        return product;
    }

    public static double[] Scale(double[] p, double factor)
    {
        if (p.Length == 0)
            return p;
        var scaled = new double[p.Length];
        for (var i = 0; i < p.Length; i++)
            scaled[i] = p[i] * factor;
        return scaled;
    }

    public static double[] Derivative(double[] p)
    {
        var derivative = new double[Math.Max(0, p.Length - 1)];
        for (var i = 1; i < p.Length; i++)
            derivative[i - 1] = i * p[i];
        return derivative;
    }

    public static double[] Integral(double[] p, double start)
    {
        var integral = new double[p.Length + 1];
        integral[0] = start;
        for (var i = 0; i < p.Length; i++)
            integral[i + 1] = p[i] / (i + 1);
        return integral;
    }

    /// <summary>The same curve with its origin moved to <paramref name="origin"/>.</summary>
    public static double[] Shift(double[] p, double origin)
    {
        if (origin == 0 || p.Length < 2)
            return p;
        var shifted = p.AsSpan().ToArray();
        for (var i = 0; i < shifted.Length - 1; i++)
        {
            for (var j = shifted.Length - 2; j >= i; j--)
                shifted[j] += origin * shifted[j + 1];
        }

        return shifted;
    }

    /// <summary>Where the sign changes between 0 and <paramref name="length"/>, in order.</summary>
    public static List<double> Crossings(double[] p, double length)
    {
        var crossings = new List<double>();
        var reach = 0.0;
        for (var i = p.Length - 1; i >= 1; i--)
            reach = (reach + Math.Abs(p[i])) * length;
        if (p.Length < 2 || reach <= Math.Abs(p[0]))
            return crossings;

        // Between its turning points a polynomial is monotonic, so it crosses at most once.
        var from = 0.0;
        foreach (var to in Crossings(Derivative(p), length).Append(length))
        {
            if (Evaluate(p, from) * Evaluate(p, to) < 0)
                crossings.Add(Roots.Find(t => Evaluate(p, t), from, to));
            from = to;
        }

        return crossings;
    }
}
