namespace PTLang.Design.Tendons.Automatic;

internal enum LinearOutcome
{
    Optimal,

    /// <summary>No x meets every row.</summary>
    Infeasible,

    /// <summary>The steps ran out, or the numbers broke down.</summary>
    NotConverged,
}

/// <summary>The least c·x for x ≥ 0 and rows a·x ≥ b, with no cost below zero. It suits few unknowns and many rows.</summary>
internal sealed class LinearProgram(double[] costs)
{
    private const double Zero = 1e-9;

    private readonly List<(double[] Factors, double Least)> rows = [];

    public void Add(double[] factors, double least) => rows.Add((factors, least));

    /// <summary>
    /// The simplex method on the dual, which is feasible at the origin. Until its last step x breaks some row, so only an optimum is given.
    /// </summary>
    public (LinearOutcome Outcome, double[]? X) Solve(CancellationToken cancellation = default)
    {
        var (unknowns, width, patience) = (costs.Length, rows.Count + costs.Length, 50 * (costs.Length + 10));
        var table = new double[unknowns][];
        for (var i = 0; i < unknowns; i++)
        {
            var line = table[i] = new double[width + 1];
            for (var j = 0; j < rows.Count; j++)
                line[j] = rows[j].Factors[i];
            (line[rows.Count + i], line[width]) = (1, costs[i]);
        }

        double[] gains = [.. rows.Select(row => row.Least), .. new double[unknowns + 1]];
        int[] basis = [.. Enumerable.Range(rows.Count, unknowns)];
        for (var step = 0; step < 2 * patience && Array.TrueForAll(gains, double.IsFinite); step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var column = 0;
            for (var j = 1; j < width; j++)
                column = gains[j] > gains[column] ? j : column;
            if (gains[column] < 100 * Zero)
                return (LinearOutcome.Optimal, [.. gains[rows.Count..width].Select(gain => Math.Max(0, -gain))]);

            // The greatest gain is quickest, but can go round in a circle. Bland's rule, the lowest index first, cannot.
            var bland = step >= patience;
            column = bland ? Array.FindIndex(gains, gain => gain >= 100 * Zero) : column;
            var limiting = Enumerable.Range(0, unknowns).Where(i => table[i][column] > Zero).ToList();
            if (limiting.Count == 0)
                return (LinearOutcome.Infeasible, null);
            var leaving = limiting.MinBy(i => (table[i][width] / table[i][column], bland ? basis[i] : i));
            var pivot = table[leaving];
            basis[leaving] = column;
            Subtract(pivot, pivot, 1 - 1 / pivot[column]);
            foreach (var line in table.Append(gains).Where(line => line != pivot && line[column] != 0))
                Subtract(line, pivot, line[column]);
        }

        return (LinearOutcome.NotConverged, null);
    }

    private static void Subtract(double[] line, double[] other, double times)
    {
        for (var j = 0; j < line.Length; j++)
            line[j] -= times * other[j];
    }
}
