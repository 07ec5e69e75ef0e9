using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

public static class ConcreteKeys
{
    public static readonly Key<double>
        Fc = new("fc", Stress(500, 30 * Ksi), "The specified cylinder strength.") { Required = true },
        Fci = new(
            "fci", Stress(300, 30 * Ksi).Or(Percent(0.1, 1, "a percentage of fc")), "The strength when the tendons are stressed.", "60%"
        ),
        Weight = new("weight", Of("a unit weight", Dimension.Density, Measure.Density, 40 * Pcf, 400 * Pcf), "The unit weight.", "150 pcf"),
        Modulus = new("modulus", SteelStress(100, 20_000), "The modulus of elasticity.") { Derived = "by the code" },
        Lambda = new("lambda", Plain(0.5, 1), "The factor on tensile strength for lightweight concrete.") { Derived = "by the weight" };

    internal static readonly StatementSchema Schema =
        Declaration(Keyword.Concrete, "c5", "A concrete mix.", Fc, Fci, Weight, Modulus, Lambda);
}

public static class StrandKeys
{
    private static readonly PropertyType<double> PerLength = Of("a value per length", Dimension.PerLength, Measure.Number, 0, 0.1 / Foot);

    public static readonly Key<double>
        Diameter = new("diameter", Length(Measure.Size, 0.1, 3), "The nominal diameter.", "0.5 in"),
        Area =
            new("area", Of("an area", Dimension.Area, Measure.Area, 0.005, 10), "The area of one strand.")
            { Derived = "the standard one for the diameter" },
        Fpu = new("fpu", SteelStress(100, 400), "The tensile strength.", "270 ksi"),
        Modulus = new("modulus", SteelStress(10_000, 50_000), "The modulus of elasticity.", "28500 ksi");
    public static readonly Key<string> Relaxation = new("relaxation", OneOf("low", "stress-relieved"), "The kind of steel.", "low");
    public static readonly Key<bool> Bonded = new("bonded", Flag, "Whether it is grouted in a duct.", "false");
    public static readonly Key<double[]> Duct =
        new("duct", Length(Measure.Size, 0.1, 24).As(Listing.SingleOrPair), "The outside of the duct: a diameter, or [width, height].");
    public static readonly Key<double>
        Fse = new(
            "fse", SteelStress(20, 400).Or(Percent(0.1, 1, "a percentage of fpu")), "The effective stress, where losses are a lump sum."
        )
        { Derived = "173 ksi; 162 ksi if stress-relieved" },
        Jacking = new(
            "jacking", SteelStress(20, 400).Or(Percent(0.1, 1, "a percentage of fpu")).Or("auto"),
            "The stress at the jack. 'auto' is the highest that passes in each tendon, up to 80% (75% under Eurocode 2).", "auto"
        ),
        Friction = new("friction", Plain(0, 1), "The curvature friction μ.", "0.07"),
        Wobble = new("wobble", PerLength, "The K of μα + Kx.", "0.001 /ft") { Excludes = ["angular-wobble"] },
        AngularWobble = new("angular-wobble", PerLength, "The k of μ(α + kx).") { Excludes = ["wobble"] },
        Seating = new("seating", Length(Measure.Deflection, 0, 2), "How far the wedges draw in.", "0.25 in"),
        LongTermLoss = new(
            "long-term-loss", SteelStress(0, 200).Or("calculated"), "The loss after seating, elastic shortening included.", "calculated"
        );

    internal static readonly StatementSchema Schema = Declaration(
        Keyword.Strand, "half-inch", "A kind of prestressing strand, and how it is housed and stressed.",
        Diameter, Area, Fpu, Modulus, Relaxation, Bonded, Duct, Fse, Jacking, Friction, Wobble, AngularWobble, Seating, LongTermLoss
    );
}

internal static class RebarKeys
{
    public static readonly Key<double> Fy = new("fy", SteelStress(20, 120), "The yield strength.", "60 ksi");
    public static readonly Key<BarSize>
        Top = new("top", Bar, "The size of top bars.", "#5"),
        Bottom = new("bottom", Bar, "The size of bottom bars.", "#4"),
        Stirrup = new("stirrup", Bar, "The size of stirrups.", "#4");

    internal static readonly StatementSchema Schema = Declaration(
        Keyword.Rebar, "grade-60", "The grade of the bars, and the sizes that PTLang starts from where it chooses them.",
        Fy, Top, Bottom, Stirrup
    );
}
