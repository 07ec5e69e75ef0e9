using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Sections;

namespace PTLang.Design.Loads;

/// <summary>The combinations that one limit state envelopes.</summary>
/// <param name="patternShare">Less than one where patterns may take a part of the live load, as long as all of it on every member is no worse.</param>
public sealed class Combinations(IReadOnlyList<Combination> combinations, double patternShare = 1)
{
    private readonly Combination[] all = [.. combinations];

    public IReadOnlyList<Combination> All => all;

    /// <summary>The code's list without the loads that a condition lacks, and without what is then said twice or cannot govern.</summary>
    internal static IReadOnlyList<Combination> For(VariableLoads loads, IEnumerable<Combination> code)
    {
        var cut = code.Where(c => c.IsGravity || (c.Wind != 0 ? loads.Wind : loads.Seismic) is not null)
            .Select(c =>
                c with
                {
                    Live = loads.Live.Exists ? c.Live : 0,
                    RoofLive = loads.RoofLive.Exists ? c.RoofLive : 0,
                    Snow = loads.Snow.Exists ? c.Snow : 0,
                    Wind = loads.Wind is null ? 0 : c.Wind,
                    Seismic = loads.Seismic is null ? 0 : c.Seismic,
                }
            )
            .Distinct()
            .ToList();

        // Redistribution and crossing frames use the gravity combinations alone, so wind or seismic load never stands in for one.
        static bool Covers(Combination a, Combination b) =>
            a != b
            && a.IsGravity == b.IsGravity
            && a.Dead == b.Dead
            && a.Secondary == b.Secondary
            && a.Live >= b.Live
            && a.RoofLive >= b.RoofLive
            && a.Snow >= b.Snow
            && a.Wind >= b.Wind
            && a.Seismic >= b.Seismic;
        return cut.FindAll(c => !cut.Exists(other => Covers(other, c)));
    }

    public Combined Worst(Actions actions, Aim aim)
    {
        var parts = new Parts(actions, aim, patternShare);
        var (worst, effect) = (0, parts.Under(all[0]));
        for (var i = 1; i < all.Length; i++)
        {
            if (parts.Under(all[i]) is var next && aim.Of(next) > aim.Of(effect))
                (worst, effect) = (i, next);
        }

        return new(effect, all[worst], parts.Arrangement);
    }

    /// <summary>The service loads that give a face its greatest (+1) or least (−1) stress.</summary>
    public Combined WorstStress(Station station, PlacedSection section, Face face, int sign, double concentration = 1)
    {
        var parts = new Parts(station.Actions, Aim.AtMoment(sign * face.Sagging()), patternShare);
        var worst = parts.In(all[0]);
        for (var i = 1; i < all.Length; i++)
        {
            var next = parts.In(all[i]);
            if (sign * next.StressAt(station, section, face, concentration) > sign * worst.StressAt(station, section, face, concentration))
                worst = next;
        }

        return worst;
    }

    /// <summary>That stress, in the gross section.</summary>
    /// <param name="everywhere">Whether the variable loads are on every member, and not patterned.</param>
    public double StressAt(Station station, Face face, int sign, bool everywhere)
    {
        var parts = new Parts(station.Actions, Aim.AtMoment(sign * face.Sagging()), patternShare, everywhere);
        return all.Select(parts.In).Max(loads => sign * loads.StressAt(station, station.Section, face)) * sign;
    }

    /// <summary>Every combination, each in the arrangement that serves the aim best.</summary>
    internal Combined[] Each(Actions actions, Aim aim)
    {
        var (parts, each) = (new Parts(actions, aim, patternShare), new Combined[all.Length]);
        for (var i = 0; i < each.Length; i++)
            each[i] = parts.In(all[i]);
        return each;
    }

    /// <summary>Adds those of <see cref="Each"/> that a list does not have yet.</summary>
    internal void AddEach(Actions actions, Aim aim, List<Combined> cases)
    {
        var parts = new Parts(actions, aim, patternShare);
        foreach (var combination in all)
        {
            if (parts.Under(combination) is var effect && !Combined.IsAmong(cases, effect, combination))
                cases.Add(new(effect, combination, parts.Arrangement));
        }
    }

    internal static Effect? Toward(Effect? reversible, Aim aim) =>
        reversible is { } effect && aim.Of(effect) < 0 ? effect * -1 : reversible;

    /// <summary>Each variable load as it serves one aim, before any factor.</summary>
    private readonly struct Parts
    {
        private readonly Actions actions;
        private readonly Aim aim;
        private readonly bool everywhere, others;
        private readonly double share;
        private readonly Effect live, roofLive, snow, wind, seismic;

        public Parts(Actions actions, Aim aim, double patternShare, bool unpatterned = false)
        {
            (this.actions, this.aim, everywhere, share) = (actions, aim, unpatterned, unpatterned ? 1 : patternShare);
            live = actions.Live.Worst(aim, unpatterned) * share;
            if (share < 1 && actions.Live.Worst(aim, everywhere: true) is var full && aim.Of(full) > aim.Of(live))
                (live, everywhere, share) = (full, true, 1);

            others = actions.RoofLive.Exists || actions.Snow.Exists || actions.Wind is not null || actions.Seismic is not null;
            if (!others)
                return;
            (roofLive, snow) = (actions.RoofLive.Worst(aim, unpatterned), actions.Snow.Worst(aim, unpatterned));
            (wind, seismic) = (Toward(actions.Wind, aim) ?? default, Toward(actions.Seismic, aim) ?? default);
        }

        public Arrangement Arrangement => new(actions, aim, everywhere, share);

        public Combined In(Combination c) => new(Under(c), c, Arrangement);

        public Effect Under(Combination c)
        {
            var usual = actions.Dead * c.Dead + actions.Secondary * c.Secondary + live * c.Live;
            return others ? usual + roofLive * c.RoofLive + snow * c.Snow + wind * c.Wind + seismic * c.Seismic : usual;
        }
    }
}
