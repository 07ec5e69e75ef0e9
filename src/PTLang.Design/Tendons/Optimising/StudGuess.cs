using PTLang.Design.Results;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>Punching at one support in a checked design.</summary>
/// <param name="Ratio">The stress over what the concrete alone allows; zero where there is no such check.</param>
internal readonly record struct TrialPunching(double Ratio, double StudCost)
{
    public static TrialPunching[] AllOf(FrameDesign design) =>
        [
            .. design.Punching.Select(
                (sections, support) =>
                    new TrialPunching(
                        sections.Where(section => section.Allowable > 0).Max(section => (double?)section.Stress / section.Allowable) ?? 0,
                        design.Steel.Studs.Where(rails => rails.Support == support && rails.Chosen).Sum(rails => rails.Rails * rails.Count)
                            * design.Basis.Criteria.Prices.Stud
                    )
            ),
        ];
}

/// <summary>
/// The cost of the studs at one support. Prestress changes punching in ways that each code has its own rules for,
/// so the ratio is fitted to the designs that have been checked, as a linear function of what the tendons do there.
/// </summary>
internal sealed class StudGuess
{
    /// <summary>Keeps a slope small until the checked designs show it.</summary>
    private const double Ridge = 0.02;

    private readonly (double[] Actions, TrialPunching Punching) known;
    private readonly double[] slopes;
    private readonly double cost;

    /// <param name="known">The design near which it must be right.</param>
    public StudGuess((double[] Actions, TrialPunching Punching) known, IReadOnlyList<(double[] Actions, TrialPunching Punching)> seen)
    {
        (this.known, slopes) = (known, new double[known.Actions.Length]);
        cost =
            known.Punching.StudCost > 0
                ? known.Punching.StudCost
                : seen.Select(one => one.Punching.StudCost).Where(paid => paid > 0).DefaultIfEmpty().Min();
        double[][] columns = [.. known.Actions.Select((at, j) => seen.Select(one => one.Actions[j] - at).ToArray())];
        double[] residuals = [.. seen.Select(one => one.Punching.Ratio - known.Punching.Ratio)];
        for (var step = 0; cost > 0 && step < 30 * slopes.Length; step++)
        {
            var (j, along, size) = (step % slopes.Length, 0.0, 0.0);
            for (var i = 0; i < residuals.Length; i++)
                (along, size) = (along + columns[j][i] * residuals[i], size + columns[j][i] * columns[j][i]);
            var change = size < 1 ? 0 : (along / size - Ridge * slopes[j]) / (1 + Ridge);
            slopes[j] += change;
            for (var i = 0; i < residuals.Length; i++)
                residuals[i] -= change * columns[j][i];
        }
    }

    public bool Matters => cost > 0;

    /// <summary>Studs come in a least set, so the cost jumps. Above the jump it still slopes, to lead the search toward it.</summary>
    public double CostAt(double[] actions)
    {
        var ratio = known.Punching.Ratio;
        for (var j = 0; j < slopes.Length; j++)
            ratio += slopes[j] * (actions[j] - known.Actions[j]);
        return ratio <= 1 ? 0 : cost * (0.7 + 1.5 * (ratio - 1));
    }
}

/// <summary>What checked designs add to the linear model, near one of them.</summary>
/// <param name="Studs">One for each support; or none, before anything is known.</param>
internal sealed record Corrections(TrialDeflection[] Sags, StudGuess[] Studs);
