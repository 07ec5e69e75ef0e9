namespace PTLang.Design.Tendons.Automatic;

/// <summary>The least c·x for x ≥ 0 and rows a·x ≥ b, with no cost below zero. It suits few unknowns and many rows.</summary>
internal sealed class LinearProgram(double[] costs)
{
    private const double Zero = 1e-9;

    private readonly List<(double[] Factors, double Least)> rows = [];

    public void Add(double[] factors, double least) => rows.Add((factors, least));

    /// <summary>The simplex method on the dual, which is feasible at the origin. Null if no x meets every row.</summary>
    public double[]? Solve(CancellationToken cancellation = default)
    {
        var (unknowns, width) = (costs.Length, rows.Count + costs.Length);
        var table = costs
            .Select((cost, i) => (double[])[.. rows.Select(row => row.Factors[i]), .. costs.Select((_, j) => i == j ? 1.0 : 0), cost])
            .ToArray();
        double[] gains = [.. rows.Select(row => row.Least), .. new double[unknowns + 1]];
        for (var step = 0; step < 50 * (unknowns + 10); step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var column = Enumerable.Range(0, width).MaxBy(j => gains[j]);
            if (gains[column] < 100 * Zero)
                break;
            if (table.Where(line => line[column] > Zero).MinBy(line => line[width] / line[column]) is not { } pivot)
                return null;
            Subtract(pivot, pivot, 1 - 1 / pivot[column]);
            foreach (var line in table.Append(gains).Where(line => line != pivot && line[column] != 0))
                Subtract(line, pivot, line[column]);
        }

        return [.. gains[rows.Count..width].Select(gain => Math.Max(0, -gain))];
    }

    private static void Subtract(double[] line, double[] other, double times)
    {
        for (var j = 0; j < line.Length; j++)
            line[j] -= times * other[j];
    }
}
