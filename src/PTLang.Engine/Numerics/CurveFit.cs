namespace PTLang.Engine.Numerics;

/// <summary>Turns a smooth function (such as 1/EI in a taper) into polynomial pieces, to ten figures.</summary>
internal static class CurveFit
{
    private const int Nodes = 7;
    private const int MostHalvings = 9;
    private const double Accuracy = 1e-10;

    public static Piecewise Of(Func<double, double> function, double from, double to) => Piecewise.Join(Pieces(function, from, to, 0));

    private static IEnumerable<Piecewise> Pieces(Func<double, double> function, double from, double to, int halvings)
    {
        var length = to - from;
        var fit = Interpolate(function, from, length);
        var scale = Math.Max(Math.Abs(function(from)), Math.Abs(function(to)));
        bool Agrees(double t) => Math.Abs(Polynomial.Evaluate(fit, t) - function(from + t)) <= Accuracy * scale;

        if (halvings == MostHalvings || length < 1000 * Tolerance.Length || (Agrees(0) && Agrees(0.4 * length) && Agrees(length)))
            return [Piecewise.Of(from, to, fit)];
        var middle = from + length / 2;
        return Pieces(function, from, middle, halvings + 1).Concat(Pieces(function, middle, to, halvings + 1));
    }

    // Newton's divided differences through Chebyshev nodes.
    private static double[] Interpolate(Func<double, double> function, double from, double length)
    {
        var nodes = new double[Nodes];
        var differences = new double[Nodes];
        for (var i = 0; i < Nodes; i++)
        {
            nodes[i] = length * (1 - Math.Cos(Math.PI * (i + 0.5) / Nodes)) / 2;
            differences[i] = function(from + nodes[i]);
        }

        for (var order = 1; order < Nodes; order++)
        {
            for (var i = Nodes - 1; i >= order; i--)
                differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
        }

        var fit = new double[Nodes];
        for (var i = Nodes - 1; i >= 0; i--)
        {
            for (var j = Nodes - 1; j >= 0; j--)
                fit[j] = (j == 0 ? differences[i] : fit[j - 1]) - nodes[i] * fit[j];
        }

        return fit;
    }
}
