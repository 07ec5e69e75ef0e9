using static PTLang.Codes.En1992.Basis.Ndp;

namespace PTLang.Codes.En1992.Basis;

/// <summary>The combinations of EN 1990. Each variable load leads in turn, and roof live load never joins snow.</summary>
/// <param name="bonded">Whether any tendon is bonded, which widens the range of the prestress in service.</param>
/// <param name="prestressed">Whether their names have the prestress.</param>
internal sealed class En1990Combinations(Annex annex, bool split, bool bonded, bool prestressed)
{
    private readonly LoadLetters letters = new("G", "Q", "Qr", "S", "W", "AEd", prestressed ? "P" : null);

    private Values Accompanying => new(annex[Psi0], annex[Psi0Roof], annex[Psi0Snow], annex[Psi0Wind]);

    private Values Lasting => new(annex[Psi2], 0, annex[Psi2Snow], 0);

    /// <summary>6.10, or 6.10a and 6.10b; and 6.12b with seismic load. Permanent load takes each of its factors throughout.</summary>
    public Combinations Ultimate(StripActions condition)
    {
        var (upper, lower, live) = (annex[GammaG], annex[GammaGInf], annex[GammaQ]);
        var leading = Leading(new(1, 1, 1, 1), Accompanying).ToList();
        IEnumerable<Combination> With(double dead, IEnumerable<Values> variable) => variable.SelectMany(one => one.In(dead, live));
        var unfavourable = split ? With(upper, [Accompanying]).Concat(With(annex[Xi] * upper, leading)) : With(upper, leading);
        var persistent = Prestressed(unfavourable.Concat(With(lower, leading)), annex[GammaPFav], annex[GammaPUnfav]);
        return Of(condition, persistent.Concat(Lasting.In(1, 1).Select(lasting => lasting with { Seismic = 1 })));
    }

    /// <summary>6.14b.</summary>
    public Combinations Characteristic(StripActions condition, bool mean = false) =>
        Service(condition, Leading(new(1, 1, 1, 1), Accompanying), mean);

    /// <summary>6.15b.</summary>
    public Combinations Frequent(StripActions condition) =>
        Service(condition, Leading(new(annex[Psi1], 0, annex[Psi1Snow], annex[Psi1Wind]), Lasting), mean: false);

    /// <summary>6.16b.</summary>
    public Combinations QuasiPermanent(StripActions condition, bool mean = false) => Service(condition, [Lasting], mean);

    private static IEnumerable<Values> Leading(Values leading, Values others) =>
        [
            others with { Live = leading.Live },
            others with { Roof = leading.Roof, Snow = 0 },
            others with { Snow = leading.Snow, Roof = 0 },
            others with { Wind = leading.Wind },
        ];

    private static IEnumerable<Combination> Prestressed(IEnumerable<Combination> all, double lower, double upper) =>
        all.SelectMany(one => new[] { one with { Secondary = lower }, one with { Secondary = upper } });

    private Combinations Of(StripActions condition, IEnumerable<Combination> all) =>
        new(Combinations.For(condition.Variable, all.Select(one => one with { Letters = letters })));

    // 5.10.9. With the mean prestress they are for deflection and for the tables, which leave wind out.
    private Combinations Service(StripActions condition, IEnumerable<Values> variable, bool mean)
    {
        var all = variable.SelectMany(one => one.In(1, 1));
        var (rInf, rSup) = bonded ? (annex[LowerBonded], annex[UpperBonded]) : (annex[LowerUnbonded], annex[UpperUnbonded]);
        return Of(condition, mean ? all.Where(one => one.IsGravity) : Prestressed(all, rInf, rSup));
    }

    /// <summary>The share of each variable load.</summary>
    private readonly record struct Values(double Live, double Roof, double Snow, double Wind)
    {
        public IEnumerable<Combination> In(double dead, double factor)
        {
            var calm = new Combination(dead, factor * Live);
            Combination[] roofs = [calm with { RoofLive = factor * Roof }, calm with { Snow = factor * Snow }];
            var wind = factor * Wind;
            return roofs.Concat(roofs.Select(one => one with { Wind = wind }));
        }
    }
}
