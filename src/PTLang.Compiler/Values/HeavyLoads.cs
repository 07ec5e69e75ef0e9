using PTLang.Compiler.Schema;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Text;
using PTLang.Syntax.Units;

namespace PTLang.Compiler.Values;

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

    public static Diagnostic? Warning(NumberValue load, NumberForm form, Location place)
    {
        if (form.Measure != Measure.AreaLoad && !Types.Load.Numbers.Contains(form))
            return null;
        var symbol = load.Unit?.Symbol ?? "";
        if (Math.Abs(load.Amount) <= Heaviest[form.Dimension] * (1 + 1e-9))
            return null;

        // A 'load' in a unit of strength has a warning of its own, whatever its size.
        if (Types.AreaLoad.Numbers.Contains(form) && load.HasStrengthUnit)
            return null;

        var size = load.Format(load.Unit?.Metric is true ? UnitSystem.Si : UnitSystem.Us);
        var hint =
            load.Unit?.Dimension == form.Dimension && Likelier.TryGetValue(symbol, out var other)
                ? $"Did you mean {other}, not {symbol}?"
                : "Is the unit right?";
        return CompilerErrors.HeavyLoad.At(place, $"This load is {size}, which is far more than floors usually carry. {hint}");
    }
}
