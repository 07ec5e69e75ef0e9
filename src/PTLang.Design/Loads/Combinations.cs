using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Sections;

namespace PTLang.Design.Loads;

/// <summary>The combinations that one limit state envelopes.</summary>
/// <param name="patternShare">Less than one where patterns may take a part of the live load, as long as all of it on every member is no worse.</param>
public sealed class Combinations(IReadOnlyList<Combination> all, double patternShare = 1)
{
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
        var parts = PartsOf(actions, aim);
        var worst = parts.In(all[0]);
        for (var i = 1; i < all.Count; i++)
        {
            if (parts.In(all[i]) is var next && aim.Of(next.Effect) > aim.Of(worst.Effect))
                worst = next;
        }

        return worst;
    }

    /// <summary>The service loads that give a face its greatest (+1) or least (−1) stress.</summary>
    public Combined WorstStress(Station station, PlacedSection section, Face face, int sign, double concentration = 1)
    {
        var parts = PartsOf(station.Actions, Aim.AtMoment(sign * face.Sagging()));
        var worst = parts.In(all[0]);
        for (var i = 1; i < all.Count; i++)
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
        var (actions, aim) = (station.Actions, Aim.AtMoment(sign * face.Sagging()));
        var parts = PartsOf(actions, aim);
        if (everywhere)
            parts = parts with
            {
                Live = actions.Live.Worst(aim, true),
                RoofLive = actions.RoofLive.Worst(aim, true),
                Snow = actions.Snow.Worst(aim, true),
            };
        return all.Select(parts.In).Max(loads => sign * loads.StressAt(station, station.Section, face)) * sign;
    }

    /// <summary>Every combination, each in the arrangement that serves the aim best.</summary>
    internal Combined[] Each(Actions actions, Aim aim)
    {
        var (parts, each) = (PartsOf(actions, aim), new Combined[all.Count]);
        for (var i = 0; i < each.Length; i++)
            each[i] = parts.In(all[i]);
        return each;
    }

    internal static Effect? Toward(Effect? reversible, Aim aim) =>
        reversible is { } effect && aim.Of(effect) < 0 ? effect * -1 : reversible;

    private Parts PartsOf(Actions actions, Aim aim)
    {
        var (arrangement, live) = (new Arrangement(actions, aim, false, patternShare), actions.Live.Worst(aim) * patternShare);
        if (patternShare < 1 && actions.Live.Worst(aim, everywhere: true) is var full && aim.Of(full) > aim.Of(live))
            (arrangement, live) = (new(actions, aim, true), full);
        var (wind, seismic) = (Toward(actions.Wind, aim) ?? default, Toward(actions.Seismic, aim) ?? default);
        return new(arrangement, live, actions.RoofLive.Worst(aim), actions.Snow.Worst(aim), wind, seismic);
    }

    private readonly record struct Parts(Arrangement Arrangement, Effect Live, Effect RoofLive, Effect Snow, Effect Wind, Effect Seismic)
    {
        public Combined In(Combination c) =>
            new(
                Arrangement.Actions.Dead * c.Dead
                    + Arrangement.Actions.Secondary * c.Secondary
                    + Live * c.Live
                    + RoofLive * c.RoofLive
                    + Snow * c.Snow
                    + Wind * c.Wind
                    + Seismic * c.Seismic,
                c,
                Arrangement
            );
    }
}
