using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;
using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

internal static class DeclarationSchema
{
    private static readonly PropertyType PerLength = Of("a value per length", Dimension.PerLength, Measure.Number, 0, 0.1 / Foot);

    public static StatementSchema Concrete { get; } =
        Declaration(
            "concrete",
            "c5",
            "A concrete mix.",
            new("fc", Stress(500, 30 * Ksi), "The specified cylinder strength.") { Required = true },
            new(
                "fci",
                Stress(300, 30 * Ksi).Or(Percent(0.1, 1, "a percentage of fc")),
                "The strength when the tendons are stressed.",
                "60%"
            ),
            new("weight", Of("a unit weight", Dimension.Density, Measure.Density, 40 * Pcf, 400 * Pcf), "The unit weight.", "150 pcf"),
            new("modulus", SteelStress(100, 20_000), "The modulus of elasticity.") { Derived = "by the code" },
            new("lambda", Plain(0.5, 1), "The factor on tensile strength for lightweight concrete.") { Derived = "by the weight" }
        );

    public static StatementSchema Strand { get; } =
        Declaration(
            "strand",
            "half-inch",
            "A kind of prestressing strand, and how it is housed and stressed.",
            new("diameter", Length(Measure.Size, 0.1, 3), "The nominal diameter.", "0.5 in"),
            new("area", Of("an area", Dimension.Area, Measure.Area, 0.005, 10), "The area of one strand.")
            {
                Derived = "the standard one for the diameter",
            },
            new("fpu", SteelStress(100, 400), "The tensile strength.", "270 ksi"),
            new("modulus", SteelStress(10_000, 50_000), "The modulus of elasticity.", "28500 ksi"),
            new("relaxation", OneOf("low", "stress-relieved"), "The kind of steel.", "low"),
            new("bonded", Flag, "Whether it is grouted in a duct.", "false"),
            new("duct", Length(Measure.Size, 0.1, 24).As(Listing.SingleOrPair), "The outside of the duct: a diameter, or [width, height]."),
            new(
                "fse",
                SteelStress(20, 400).Or(Percent(0.1, 1, "a percentage of fpu")),
                "The effective stress, where losses are a lump sum."
            )
            {
                Derived = "173 ksi; 162 ksi if stress-relieved",
            },
            new(
                "jacking",
                SteelStress(20, 400).Or(Percent(0.1, 1, "a percentage of fpu")).Or("auto"),
                "The stress at the jack. 'auto' is the greatest that passes in each tendon, up to 80% (75% under Eurocode 2).",
                "auto"
            ),
            new("friction", Plain(0, 1), "The curvature friction μ.", "0.07"),
            new("wobble", PerLength, "The K of μα + Kx.", "0.001 /ft") { Excludes = ["angular-wobble"] },
            new("angular-wobble", PerLength, "The k of μ(α + kx).") { Excludes = ["wobble"] },
            new("seating", Length(Measure.Deflection, 0, 2), "How far the wedges draw in.", "0.25 in"),
            new(
                "long-term-loss",
                SteelStress(0, 200).Or("calculated"),
                "The loss after seating, elastic shortening included.",
                "calculated"
            )
        );

    public static StatementSchema Rebar { get; } =
        Declaration(
            "rebar",
            "grade-60",
            "The grade of the bars, and the sizes that PTLang starts from where it chooses them.",
            new("fy", SteelStress(20, 120), "The yield strength.", "60 ksi"),
            new("top", Bar, "The size of top bars.", "#5"),
            new("bottom", Bar, "The size of bottom bars.", "#4"),
            new("stirrup", Bar, "The size of stirrups.", "#4")
        );

    public static StatementSchema Column { get; } =
        Declaration(
            "column",
            "inner",
            "A column above or below the floor.",
            new("c1", Size, "The side along the frame.") { Excludes = ["diameter"] },
            new("c2", Size, "The side across the frame.") { Excludes = ["diameter"] },
            new("diameter", Size, "The diameter of a round column.") { Excludes = ["c1", "c2"] },
            new("height", Distance, "From the member's mid-depth to the far end.") { Required = true },
            new(
                "far-end",
                OneOf("fixed", "pinned", "slab"),
                "How the far end is held; 'slab' is fixed, and stiff over half the member's depth.",
                "fixed"
            ),
            new("concrete", NameOf("concrete"), "Its concrete.") { Derived = "the frame's" }
        );

    public static StatementSchema Section { get; } =
        Declaration(
            "section",
            "plate",
            "The cross-section of a slab or a beam.",
            new("shape", OneOf("slab", "rectangle", "tee", "upturned", "layers"), "The outline.") { Required = true },
            new("depth", Length(Measure.Size, 0.5, 100 * Foot), "The overall depth."),
            new("tributary", Distance, "The width of floor that it carries.")
            {
                Derived = "the width of a rectangle or of the widest layer",
                Excludes = ["tributary-left", "tributary-right"],
            },
            new("tributary-left", Reach, "The floor to the left of the frame's line.") { Derived = "half the tributary" },
            new("tributary-right", Reach, "The floor to the right of the frame's line.") { Derived = "half the tributary" },
            new("offset", Level, "How far its top lies below the frame's datum; negative above.", "0"),
            new("width", Size, "The width of a rectangle."),
            new("web", Size, "The width of the web of a tee or an upturned beam, at its top."),
            new("web-bottom", Size, "The width at the bottom of a tapered web.") { Derived = "the web" },
            new("slab", Size, "The thickness of the slab beside the web.") { Covers = ["slab-left", "slab-right"] },
            new("slab-left", Size, "The slab on the left.") { Derived = "the slab" },
            new("slab-right", Size, "The slab on the right.") { Derived = "the slab" },
            new("flange", Size, "The width that bends with the web, the web included.")
            {
                Derived = "the code's effective width; the tributary in a two-way frame",
            },
            new("layers", Table(Size, Size), "[[width, thickness], …] from the top, for I and box sections.")
        );

    public static StatementSchema[] All { get; } = [Concrete, Strand, Rebar, Column, Section, .. CodeSchema.Declarations()];
}
