namespace PTLang.Engine.Numerics;

public readonly record struct Peak(double X, Side Side, double Value);

/// <summary>Finds the maxima of what is smooth between known breaks but is no polynomial: an envelope, or a check's ratio.</summary>
public static class Peaks
{
    private const double Golden = 0.3819660112501051;

    /// <summary>Both sides of each break, and enough places between them to bracket every peak.</summary>
    public static Place[] Grid(IReadOnlyList<double> breaks, double spacing)
    {
        var places = new List<Place>();
        for (var i = 0; i + 1 < breaks.Count; i++)
        {
            var length = breaks[i + 1] - breaks[i];
            var spaces = Math.Max(1, (int)Math.Ceiling(length / spacing - 1e-6));
            for (var j = 0; j < spaces; j++)
                places.Add(new(breaks[i] + length * j / spaces, Side.Right));
            places.Add(new(breaks[i + 1], Side.Left));
        }

        return [.. places];
    }

    public static Peak Highest(Place[] grid, Func<Place, double> function) =>
        Highest(grid, Array.ConvertAll(grid, function.Invoke), function);

    /// <summary>The greatest value; of equal ones, the first. <paramref name="values"/> holds the function on the grid.</summary>
    public static Peak Highest(Place[] grid, double[] values, Func<Place, double> function)
    {
        var best = new Peak(grid[0].X, grid[0].Side, double.NegativeInfinity);

        // Between two places of the grid a curve gains a small part of its range, so a much lower peak cannot win.
        var (highest, lowest) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var value in values)
            (highest, lowest) = double.IsNegativeInfinity(value)
                ? (highest, lowest)
                : (value > highest ? value : highest, value < lowest ? value : lowest);
        foreach (var peak in Local(grid, values, function, highest - 0.25 * (highest - lowest)))
        {
            if (peak.Value - 1e-10 * Math.Abs(peak.Value) > best.Value)
                best = peak;
        }

        return best;
    }

    /// <summary>The maxima of each smooth stretch, those at its ends included. Negative infinity marks where the function has no value.</summary>
    private static IEnumerable<Peak> Local(Place[] grid, double[] values, Func<Place, double> function, double floor)
    {
        for (var i = 0; i < grid.Length; i++)
        {
            var before = i > 0 && grid[i - 1].Side is Side.Right ? i - 1 : i;
            var after = grid[i].Side is Side.Right && i + 1 < grid.Length ? i + 1 : i;
            if (double.IsNegativeInfinity(values[i]) || values[i] < floor || values[i] < values[before] || values[i] < values[after])
                continue;

            Peak At(int index) => new(grid[index].X, grid[index].Side, values[index]);
            var level = values[i] - Math.Min(values[before], values[after]) <= 1e-11 * Math.Abs(values[i]);
            yield return before == i || after == i ? FromEnd(At(i), At(before == i ? after : before), function)
            : level ? At(i)
            : Climb(At(before), At(i), At(after), function);
        }
    }

    private static Peak FromEnd(Peak end, Peak neighbour, Func<Place, double> function)
    {
        var step = (neighbour.X - end.X) * 1e-3;
        if (Math.Abs(step) < 4 * Tolerance.Length)
            return end;
        var inside = Probe(end.X + step, function);
        if (inside.Value <= end.Value + 1e-12 * Math.Abs(end.Value))
            return end;
        return step > 0 ? Climb(end, inside, neighbour, function) : Climb(neighbour, inside, end, function);
    }

    // Parabolas through the bracket, with golden sections where they stall, as at a kink or a jump.
    private static Peak Climb(Peak left, Peak best, Peak right, Func<Place, double> function)
    {
        var close = Math.Max(4 * Tolerance.Length, (right.X - left.X) * 1e-6);
        var earlier = double.PositiveInfinity;
        for (var step = 0; step < 60 && right.X - left.X > 3 * close; step++)
        {
            var (a, b) = (best.X - left.X, right.X - best.X);
            var (fall, drop) = (best.Value - left.Value, best.Value - right.Value);
            var move = (b * b * fall - a * a * drop) / (2 * (b * fall + a * drop));
            var stalled = step % 3 == 2 && a + b > earlier / 2;
            if (step % 3 == 0)
                earlier = a + b;
            if (Math.Abs(move) < close)
                move = b > a ? close : -close;
            else if (stalled || !(move > close - a && move < b - close))
                move = b > a ? Golden * b : -Golden * a;

            var trial = Probe(best.X + move, function);
            if (trial.Value > best.Value)
                (left, best, right) = move > 0 ? (best, trial, right) : (left, trial, best);
            else
                (left, right) = move > 0 ? (left, trial) : (trial, right);
        }

        return best;
    }

    private static Peak Probe(double x, Func<Place, double> function) => new(x, Side.Right, function(new(x, Side.Right)));
}
