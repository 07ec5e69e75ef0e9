using System.Runtime.CompilerServices;

namespace PTLang.Engine.Numerics;

/// <summary>A function of x made of polynomials of any degree, each in the distance from its own start. It may jump.</summary>
public sealed class Piecewise
{
    private readonly double[] breaks;
    private readonly double[][] pieces;

    internal Piecewise(double[] breaks, double[][] pieces) => (this.breaks, this.pieces) = (breaks, pieces);

    public double From => breaks[0];

    public double To => breaks[^1];

    /// <summary>Both ends and the joins between pieces.</summary>
    public IReadOnlyList<double> Breaks => breaks;

    public static Piecewise Of(double from, double to, params double[] coefficients) => new([from, to], [coefficients]);

    public static Piecewise Line(double from, double to, double start, double end) => Of(from, to, start, (end - start) / (to - from));

    /// <summary>Curves laid end to end.</summary>
    public static Piecewise Join(IEnumerable<Piecewise> parts)
    {
        var kept = parts.Where(part => part.To - part.From > Tolerance.Length).ToList();
        if (kept is [var only])
            return only;
        var (breaks, pieces) = (new List<double>(), new List<double[]>());
        foreach (var part in kept)
        {
            breaks.AddRange(part.breaks.AsSpan(..^1));
            pieces.AddRange(part.pieces);
        }

        return new([.. breaks, kept[^1].To], [.. pieces]);
    }

    public static Piecewise operator +(Piecewise a, Piecewise b) => Combine(a, b, Polynomial.Add);

    public static Piecewise operator -(Piecewise a, Piecewise b) => a + b * -1;

    public static Piecewise operator *(Piecewise a, Piecewise b) => Combine(a, b, Polynomial.Multiply);

    public static Piecewise operator +(Piecewise a, double b) => a.Map(piece => Polynomial.Add(piece, [b]));

    public static Piecewise operator *(Piecewise a, double b) => a.Scaled(b);

    public static Piecewise Min(Piecewise a, Piecewise b) => a - (a - b).PositivePart();

    public static Piecewise Max(Piecewise a, Piecewise b) => a + (b - a).PositivePart();

    /// <summary>At either end, the value just inside, whatever the side.</summary>
    public double At(double x, Side side = Side.Right)
    {
        var i = PieceAt(x, side);
        return Polynomial.Evaluate(pieces[i], x - breaks[i]);
    }

    public double SlopeAt(double x, Side side = Side.Right)
    {
        var i = PieceAt(x, side);
        return Polynomial.Slope(pieces[i], x - breaks[i]);
    }

    public Piecewise Derivative() => Map(Polynomial.Derivative);

    /// <summary>The integral from the start up to x.</summary>
    public Piecewise Integral()
    {
        var integrals = new double[pieces.Length][];
        var sum = 0.0;
        for (var i = 0; i < pieces.Length; i++)
        {
            integrals[i] = Polynomial.Integral(pieces[i], sum);
            sum = Polynomial.Evaluate(integrals[i], breaks[i + 1] - breaks[i]);
        }

        return new(breaks, integrals);
    }

    public double Area() => Integral().At(To);

    /// <summary>This curve over another range: cut short, or continued with zero.</summary>
    public Piecewise Over(double from, double to)
    {
        var places = Tolerance.Between(from, to, breaks);
        var parts = new double[places.Length - 1][];
        for (var i = 0; i < parts.Length; i++)
        {
            var middle = (places[i] + places[i + 1]) / 2;
            parts[i] = middle < From || middle > To ? [] : PieceFrom(places[i]);
        }

        return new(places, parts);
    }

    public Piecewise Moved(double distance) => new(Array.ConvertAll(breaks, x => x + distance), pieces);

    /// <summary>The curve where it is above zero, and zero elsewhere.</summary>
    public Piecewise PositivePart()
    {
        var places = Tolerance.Between(From, To, breaks.Concat(Crossings()));
        var parts = new double[places.Length - 1][];
        for (var i = 0; i < parts.Length; i++)
            parts[i] = At((places[i] + places[i + 1]) / 2) > 0 ? PieceFrom(places[i]) : [];
        return new(places, parts);
    }

    /// <summary>The least and the greatest value, each with its place.</summary>
    public (Peak Least, Peak Greatest) Extremes()
    {
        var least = new Peak(From, Side.Left, At(From, Side.Left));
        var greatest = least;
        foreach (var x in breaks.Concat(Derivative().Crossings()))
        {
            foreach (var side in (ReadOnlySpan<Side>)[Side.Left, Side.Right])
            {
                var peak = new Peak(x, side, At(x, side));
                (least, greatest) = (peak.Value < least.Value ? peak : least, peak.Value > greatest.Value ? peak : greatest);
            }
        }

        return (least, greatest);
    }

    /// <summary>Where the sign changes inside a piece, in order.</summary>
    public IEnumerable<double> Crossings() =>
        pieces.SelectMany((piece, i) => Polynomial.Crossings(piece, breaks[i + 1] - breaks[i]).Select(t => breaks[i] + t));

    private static Piecewise Combine(Piecewise a, Piecewise b, Func<double[], double[], double[]> operation)
    {
        var places =
            b.pieces.Length == 1 || a.breaks == b.breaks ? a.breaks
            : a.pieces.Length == 1 ? b.breaks
            : Tolerance.Between(a.From, a.To, (double[])[.. a.breaks, .. b.breaks]);
        var parts = new double[places.Length - 1][];
        for (var i = 0; i < parts.Length; i++)
            parts[i] = operation(a.PieceFrom(places[i]), b.PieceFrom(places[i]));
        return new(places, parts);
    }

    private Piecewise Scaled(double factor)
    {
        var scaled = new double[pieces.Length][];
        for (var i = 0; i < scaled.Length; i++)
            scaled[i] = Polynomial.Scale(pieces[i], factor);
        return new(breaks, scaled);
    }

    private Piecewise Map(Converter<double[], double[]> operation) => new(breaks, Array.ConvertAll(pieces, operation));

    private double[] PieceFrom(double x)
    {
        var i = PieceAt(x, Side.Right);
        return Polynomial.Shift(pieces[i], x - breaks[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PieceAt(double x, Side side)
    {
        var place = side is Side.Left ? x - Tolerance.Length : x + Tolerance.Length;
        var (low, high) = (0, pieces.Length - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = breaks[middle] <= place ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
