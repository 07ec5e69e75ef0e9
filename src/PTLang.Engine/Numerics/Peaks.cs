namespace PTLang.Engine.Numerics;

public readonly record struct Peak(double X, Side Side, double Value);

/// <summary>Finds the maxima of what is smooth between known breaks but is no polynomial: an envelope, or a check's ratio.</summary>
public static class Peaks
{
    private const double Golden = 0.3819660112501051;

    /// <summary>A function of place. As a struct, it is searched without a closure.</summary>
    public interface ICurve
    {
        double At(Place place);
    }

    /// <summary>Both sides of each break, and enough places between them to bracket every peak.</summary>
    public static Place[] Grid(ReadOnlySpan<double> breaks, double spacing)
    {
        int SpacesIn(double length) => Math.Max(1, (int)Math.Ceiling(length / spacing - 1e-6));
        var count = 0;
        for (var i = 1; i < breaks.Length; i++)
            count += SpacesIn(breaks[i] - breaks[i - 1]) + 1;
        var (places, next) = (new Place[count], 0);
        for (var i = 1; i < breaks.Length; i++)
        {
            var length = breaks[i] - breaks[i - 1];
            for (int j = 0, spaces = SpacesIn(length); j < spaces; j++)
                places[next++] = new(breaks[i - 1] + length * j / spaces, Side.Right);
            places[next++] = new(breaks[i], Side.Left);
        }

        return places;
    }

    public static Peak Highest(Place[] grid, Func<Place, double> function) =>
        Highest(grid, Array.ConvertAll(grid, function.Invoke), function);

    public static Peak Highest(Place[] grid, double[] values, Func<Place, double> function) =>
        Highest(grid, values, new Curve(function), 0);

    /// <summary>The greatest value; of equal ones, the first. Negative infinity marks where the function has no value.</summary>
    /// <param name="values">The function on the grid.</param>
    /// <param name="within">How near to a smooth peak is near enough.</param>
    public static Peak Highest<T>(ReadOnlySpan<Place> grid, ReadOnlySpan<double> values, T curve, double within)
        where T : ICurve
    {
        var (highest, lowest) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var value in values)
        {
            if (!double.IsNegativeInfinity(value))
                (highest, lowest) = (value > highest ? value : highest, value < lowest ? value : lowest);
        }

        // Between two places of the grid a curve gains a small part of its range, so a much lower peak cannot win.
        var (floor, best) = (highest - 0.25 * (highest - lowest), new Peak(grid[0].X, grid[0].Side, double.NegativeInfinity));
        for (var i = 0; i < grid.Length; i++)
        {
            var before = i > 0 && grid[i - 1].Side is Side.Right ? i - 1 : i;
            var after = grid[i].Side is Side.Right && i + 1 < grid.Length ? i + 1 : i;
            if (double.IsNegativeInfinity(values[i]) || values[i] < floor || values[i] < values[before] || values[i] < values[after])
                continue;
            var (left, right) = (On(grid[before], values[before]), On(grid[after], values[after]));
            var peak = On(grid[i], values[i]);
            if (before == i || after == i)
                peak = FromEnd(peak, before == i ? right : left, curve, within);
            else if (peak.Value - Math.Min(left.Value, right.Value) > 1e-11 * Math.Abs(peak.Value))
                peak = Climb(left, peak, right, curve, within);
            if (peak.Value - 1e-10 * Math.Abs(peak.Value) > best.Value)
                best = peak;
        }

        return best;
    }

    private static Peak On(Place place, double value) => new(place.X, place.Side, value);

    private static Peak FromEnd<T>(Peak end, Peak neighbour, T curve, double within)
        where T : ICurve
    {
        var step = (neighbour.X - end.X) * 1e-3;
        if (Math.Abs(step) < 4 * Tolerance.Length)
            return end;
        var inside = Probe(end.X + step, curve);
        if (inside.Value <= end.Value + 1e-12 * Math.Abs(end.Value))
            return end;
        return step > 0 ? Climb(end, inside, neighbour, curve, within) : Climb(neighbour, inside, end, curve, within);
    }

    // Parabolas through the bracket, with golden sections where they stall, as at a kink or a jump.
    // Once a parabola has foretold a value, its top is the peak. A stress under spread load is a parabola, and takes one step.
    private static Peak Climb<T>(Peak left, Peak best, Peak right, T curve, double within)
        where T : ICurve
    {
        var close = Math.Max(4 * Tolerance.Length, (right.X - left.X) * 1e-6);
        var (earlier, foretold) = (double.PositiveInfinity, false);
        for (var step = 0; step < 60 && right.X - left.X > 3 * close; step++)
        {
            var (a, b) = (best.X - left.X, right.X - best.X);
            var (fall, drop) = (best.Value - left.Value, best.Value - right.Value);
            var (top, bend) = ((b * b * fall - a * a * drop) / (2 * (b * fall + a * drop)), (b * fall + a * drop) / (a * b * (a + b)));
            if (foretold && Math.Abs(top) < within && bend * within * within < 1e-6 * Math.Abs(best.Value))
                break;
            var (move, stalled, least) = (
                top,
                step % 3 == 2 && a + b > earlier / 2,
                step < 2 ? Math.Max(close, Math.Min(within, (a + b) / 4)) : close
            );
            if (step % 3 == 0)
                earlier = a + b;
            if (Math.Abs(move) < least)
                move = b > a ? least : -least;
            else if (stalled || !(move > close - a && move < b - close))
                move = b > a ? Golden * b : -Golden * a;

            var trial = Probe(best.X + move, curve);
            foretold = Math.Abs(trial.Value - best.Value - bend * move * (2 * top - move)) < 1e-3 * bend * Math.Abs(move) * Math.Min(a, b);
            if (trial.Value > best.Value)
                (left, best, right) = move > 0 ? (best, trial, right) : (left, trial, best);
            else
                (left, right) = move > 0 ? (left, trial) : (trial, right);
        }

        return best;
    }

    private static Peak Probe<T>(double x, T curve)
        where T : ICurve => new(x, Side.Right, curve.At(new(x, Side.Right)));

    private readonly struct Curve(Func<Place, double> function) : ICurve
    {
        public double At(Place place) => function(place);
    }
}
