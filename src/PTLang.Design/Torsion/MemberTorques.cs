using PTLang.Design.Loads;

namespace PTLang.Design.Torsion;

/// <summary>The unfactored torque along a member from one load. Live loads are each on or off by themselves.</summary>
internal sealed record TorqueCurve(LoadKind Kind, Piecewise Torque)
{
    public string Group { get; init; } = "";

    /// <summary>Whether a slab that is supported elsewhere causes it, so that it falls as the beam cracks.</summary>
    public bool IsCompatibility { get; init; }
}

/// <summary>The envelope of the torque along one member in one condition.</summary>
/// <param name="alternatives">Sets of live loads, of each of which only one acts at a time.</param>
internal sealed class MemberTorques(
    IReadOnlyList<TorqueCurve> curves,
    IReadOnlyList<Combination> combinations,
    IReadOnlyList<IReadOnlyList<string>> alternatives
)
{
    private readonly TorqueCurve[] needed = [.. curves.Where(curve => !curve.IsCompatibility)];

    public Torque At(Place place)
    {
        var equilibrium = Worst(needed, place);
        var total = needed.Length == curves.Count ? equilibrium : Worst(curves, place);

        // The slab's end moment is only a bound, and its top bars may yield, so it relieves no torque of the other sense.
        return new(equilibrium, total.Value > equilibrium.Value ? total : equilibrium);
    }

    private FactoredTorque Worst(IReadOnlyList<TorqueCurve> among, Place place)
    {
        var worst = new FactoredTorque(combinations[0], 0);
        foreach (var sense in (ReadOnlySpan<int>)[1, -1])
        {
            var parts = PartsOf(among, place, sense);
            foreach (var factors in combinations)
            {
                var next = parts with { Factors = factors };
                worst = next.Value > worst.Value ? next : worst;
            }
        }

        return worst;
    }

    private FactoredTorque PartsOf(IReadOnlyList<TorqueCurve> among, Place place, int sense)
    {
        double Sum(LoadKind kind, bool patterned, string? group = null)
        {
            var sum = 0.0;
            foreach (var curve in among)
            {
                if (curve.Kind != kind || (group is not null && curve.Group != group))
                    continue;

                var torque = sense * curve.Torque.At(place.X, place.Side);
                sum += patterned ? Math.Max(0, torque) : torque;
            }

            return sum;
        }

        var live = Sum(LoadKind.Live, patterned: true);
        foreach (var set in alternatives)
        {
            double[] each = [.. set.Select(group => Sum(LoadKind.Live, patterned: true, group))];
            live -= each.Sum() - each.Max();
        }

        return new(
            combinations[0],
            Sum(LoadKind.Dead, patterned: false),
            live,
            Sum(LoadKind.RoofLive, patterned: true),
            Math.Max(0, Sum(LoadKind.Snow, patterned: false)),
            Math.Abs(Sum(LoadKind.Wind, patterned: false)),
            Math.Abs(Sum(LoadKind.Seismic, patterned: false)),
            Sum(LoadKind.Secondary, patterned: false)
        );
    }
}
