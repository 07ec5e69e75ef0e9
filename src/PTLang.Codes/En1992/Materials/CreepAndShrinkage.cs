using PTLang.Codes.En1992.Basis;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Materials;

/// <summary>Creep and shrinkage of one concrete in one climate at 20 °C (3.1.4 and annex B). Times are in days.</summary>
/// <param name="Humidity">As a share.</param>
/// <param name="Thickness">The notional size h0.</param>
internal sealed record CreepAndShrinkage(double Fck, Cement Cement, double Humidity, double Thickness)
{
    /// <summary>The design working life of a building: 50 years (EN 1990, table 2.1).</summary>
    public const double Life = 18_263;

    /// <summary>φ(t, t0), by B.1 to B.9.</summary>
    public Term Coefficient(Sheet s, double loaded, double age = Life)
    {
        var (fcm, humidity, thickness) = (ConcreteProperties.Fcm(s, Fck), Percent(s), Size(s));
        var strength = s.Let("α", Term.Min(1, 35 / fcm), Measure.Number);
        var drying = 1 + (1 - humidity / 100) / (0.1 * Term.Power(thickness, 1.0 / 3)) * Term.Power(strength, 0.7);
        var climate = s.Let("φ_RH", drying * Term.Power(strength, 0.2), Measure.Number);

        var start = s.Given("t_0", loaded, Measure.Number, "age at loading, in days");
        var adjusted = Cement is Cement.N ? start : start * Term.Power(9 / (2 + Term.Power(start, 1.2)) + 1, Cement is Cement.R ? 1 : -1);
        var youth = s.Let("β(t_0)", 1 / (0.1 + Term.Power(Term.Max(adjusted, 0.5), 0.2)), Measure.Number, $"cement of class {Cement}");

        var root = Term.Sqrt(strength);
        var delay = s.Let(
            "β_H",
            Term.Min(1.5 * (1 + Term.Power(0.012 * humidity, 18)) * thickness + 250 * root, 1500 * root),
            Measure.Number
        );
        var time = s.Given("t", age, Measure.Number, "days") - start;
        var progress = s.Let("β_c", Term.Power(time / (delay + time), 0.3), Measure.Number);
        return s.Let(Sym.phi, climate * 16.8 / Term.Sqrt(fcm) * youth * progress, "creep coefficient");
    }

    /// <summary>εcd after some days of drying, by 3.9, 3.10 and B.11.</summary>
    public Term Drying(Sheet s, double days)
    {
        var (first, second) = Cement switch
        {
            Cement.S => (3, 0.13),
            Cement.N => (4, 0.12),
            _ => (6, 0.11),
        };
        var climate = s.Let("β_RH", 1.55 * (1 - Term.Power(Percent(s) / 100, 3)), Measure.Number);
        var cement = 220 + 110 * s.Given("α_ds1", first, Measure.Number);
        var strength = Term.Exp(-s.Given("α_ds2", second, Measure.Number) * ConcreteProperties.Fcm(s, Fck) / 10);
        var basic = s.Let("ε_cd,0", 0.85 * cement * strength * climate / 1_000_000, Measure.Strain);
        var time = s.Given("t_d", days, Measure.Number, "days of drying");
        var progress = s.Let("β_ds", time / (time + 0.04 * Term.Power(Size(s), 1.5)), Measure.Number);
        return s.Let("ε_cd", progress * s.Given("k_h", SizeFactor, Measure.Number, "table 3.3") * basic, Measure.Strain);
    }

    /// <summary>What εca adds between two ages, by 3.11 to 3.13.</summary>
    public Term Autogenous(Sheet s, double from, double age = Life)
    {
        Term Left(Term days) => Term.Exp(-0.2 * Term.Sqrt(days));
        var share = Left(s.Given("t_0", from, Measure.Number, "age at loading, in days")) - Left(s.Given("t", age, Measure.Number, "days"));
        return s.Let("ε_ca", 2.5 * (ConcreteProperties.Fck(s, Fck) - 10) * share / 1_000_000, Measure.Strain);
    }

    /// <summary>εcs from stressing on. Drying is taken to start then, so that none of it is missed.</summary>
    public Term Shrinkage(Sheet s, double from) => s.Let("ε_cs", Drying(s, Life - from) + Autogenous(s, from), Measure.Strain);

    private double SizeFactor => TableRows.Interpolate([(100, 1), (200, 0.85), (300, 0.75), (500, 0.70)], Thickness / Units.Millimetre);

    private Term Percent(Sheet s) => s.Given(Sym.RH, 100 * Humidity, "humidity in percent");

    private Term Size(Sheet s) => s.Given("h_0", Thickness, Measure.Size, "twice the area over the drying perimeter");
}
