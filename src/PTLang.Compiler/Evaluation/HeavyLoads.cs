using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;

namespace PTLang.Compiler.Evaluation;

/// <summary>Warns of a load that is within its range, but so heavy that its unit is probably a slip.</summary>
internal static class HeavyLoads
{
    // Above what the transfer floors of tall buildings carry.
    private static readonly Dictionary<Dimension, double> Heaviest = new()
    {
        [Dimension.Stress] = 2000 * Units.Psf,
        [Dimension.LineLoad] = 40 * Units.Kip / Units.Foot,
        [Dimension.OfForce] = 2000 * Units.Kip,
        [Dimension.Moment] = 10_000 * Units.Kip * Units.Foot,
    };

    private static readonly Dictionary<string, string> Likelier = new()
    {
        ["ksf"] = "psf",
        ["psi"] = "psf",
        ["MPa"] = "kPa",
        ["klf"] = "plf",
        ["kip"] = "lb",
        ["MN"] = "kN",
        ["kN"] = "N",
        ["kip-ft"] = "lb-ft",
    };

    public static Message? Warning(NumberValue load, NumberForm form)
    {
        if (!Heaviest.TryGetValue(form.Dimension, out var most) || Math.Abs(load.Amount) <= most * (1 + 1e-9))
            return null;

        // A 'load' in a unit of strength has a warning of its own, whatever its size.
        var isLoad = form.Measure == Measure.AreaLoad || Types.Load.Numbers.Contains(form);
        if (!isLoad || (load.HasStrengthUnit && Types.AreaLoad.Numbers.Contains(form)))
            return null;
        return ValueErrors.TooHeavy(load, load.Unit?.Dimension == form.Dimension ? Likelier.GetValueOrDefault(load.Unit.Symbol) : null);
    }
}
