using PTLang.Design.Loads;

namespace PTLang.Design.Punching.Loads;

/// <summary>The least and the greatest moment that something can put into a column.</summary>
internal readonly record struct MomentRange(double Least, double Greatest)
{
    /// <summary>The greatest for +1, and the least for −1.</summary>
    public double Toward(int sign) => sign > 0 ? Greatest : Least;
}

/// <summary>
/// The moments that one frame's gravity loads put into a column, about its centre. They compare by content.
/// Wind blows one way at a time, so each frame checks its own with these of the other.
/// </summary>
/// <param name="Secondary">With its factors. The tendons of two directions are different ones, so each has its own.</param>
/// <param name="Panels">Null where its live load cannot be told apart by panels.</param>
internal sealed record SupportLoads(
    ValueList<Combination> Gravity, double Dead, MomentRange Secondary, MomentRange Live,
    MomentRange RoofLive = default, MomentRange Snow = default, PanelLoads? Panels = null
)
{
    public static SupportLoads Of(LoadEffects actions, Combinations strength, PanelLoads? panels)
    {
        static MomentRange Range(Envelope load) => new(load.Worst(Aim.AtMoment(-1)).Moment, load.Worst(Aim.AtMoment(1)).Moment);
        ValueList<Combination> gravity = [.. strength.All.Where(combination => combination.IsGravity)];
        var secondary = gravity.Select(combination => combination.Secondary * actions.Secondary.Moment).ToList();
        var (live, roof, snow) = (Range(actions.Live), Range(actions.RoofLive), Range(actions.Snow));
        return new(gravity, actions.Dead.Moment, new(secondary.Min(), secondary.Max()), live, roof, snow, panels);
    }

    /// <summary>The greatest (+1) or the least (−1) in one combination.</summary>
    public double MomentUnder(Combination factors, int sign) =>
        factors.Dead * Dead
        + Secondary.Toward(sign)
        + factors.Live * Live.Toward(sign)
        + factors.RoofLive * RoofLive.Toward(sign)
        + factors.Snow * Snow.Toward(sign);

    /// <summary>Over every combination. A floor has one weight, so one factor on it holds in both directions.</summary>
    /// <param name="dead">That factor; null for any.</param>
    public MomentRange Envelope(double? dead = null)
    {
        var alike = Gravity.Any(one => one.Dead == dead) ? Gravity.Where(one => one.Dead == dead) : Gravity;
        return new(alike.Min(one => MomentUnder(one, -1)), alike.Max(one => MomentUnder(one, 1)));
    }
}
