using MathNet.Numerics.RootFinding;

namespace PTLang.Engine.Numerics;

public static class Roots
{
    /// <summary>
    /// Of a function that is nearly a parabola, and whose values at the bounds are known. A true parabola takes two steps.
    /// </summary>
    public static double Find(Func<double, double> function, (double X, double Y) from, (double X, double Y) to)
    {
        var x = from.X - from.Y * (to.X - from.X) / (to.Y - from.Y);
        for (var step = 0; step < 4 && x > from.X && x < to.X; step++)
        {
            var y = function(x);
            if (Math.Abs(y) < 1e-11)
                return x;
            var (before, after) = ((y - from.Y) / (x - from.X), (to.Y - y) / (to.X - x));
            var bend = (after - before) / (to.X - from.X);
            var slope = before + bend * (x - from.X);
            (from, to) = y < 0 == from.Y < 0 ? ((x, y), to) : (from, (x, y));
            x -= 2 * y / (slope + Math.CopySign(Math.Sqrt(slope * slope - 4 * bend * y), slope));
        }

        return Find(function, from.X, to.X);
    }

    /// <summary>Where a function changes sign between two bounds. It may jump there.</summary>
    public static double Find(Func<double, double> function, double from, double to)
    {
        if (Brent.TryFindRoot(function, from, to, 1e-9, 40, out var root))
            return root;

        // Brent's method also wants a small residual, which a jump or a large scale never gives.
        var negativeAtStart = function(from) < 0;
        for (var step = 0; step < 50; step++)
        {
            var middle = (from + to) / 2;
            (from, to) = function(middle) < 0 == negativeAtStart ? (middle, to) : (from, middle);
        }

        return (from + to) / 2;
    }
}
