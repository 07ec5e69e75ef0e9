using PTLang.Codes;
using PTLang.Syntax.Text;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

internal static class FrameSchema
{
    public static StatementSchema Project { get; } =
        new(
            "project",
            "The title block of the report. A file's own replaces one that it imports.",
            [new("project", Naming.Nothing), new("project tower", Naming.Name)],
            [
                new("name", Text, "The project's name."),
                new("number", Text, "The job number."),
                new("engineer", Text, "Who designed it."),
                new("checker", Text, "Who checks it."),
                StatementSchema.Like("project"),
            ]
        );

    public static StatementSchema Frame { get; } =
        StatementSchema.Declaration(
            "frame",
            "line-3",
            "One line of spans, with its columns, loads and tendons.",
            new("title", Text, "A description for the report."),
            new("code", OneOf([.. DesignCodes.All.Select(code => code.Name)]), "The building code.") { Required = true },
            new("system", OneOf("beam", "one-way", "two-way"), "How the floor carries load. A two-way slab is an equivalent frame.")
            {
                Required = true,
            },
            new("concrete", NameOf("concrete"), "The floor's concrete.") { Required = true },
            new("section", NameOf("section").Or("none"), "The section of each member that names none."),
            new("strand", NameOf("strand"), "The strand of each tendon that names none.") { Derived = "a strand with every default" },
            new("rebar", NameOf("rebar"), "The bars.") { Derived = "a rebar with every default" },
            new("units", OneOf("us", "si"), "The units of the output.") { Derived = "those of the first member's length" },
            new("exposure", OneOf("interior", "weather", "corrosive"), "Sets the cover; 'corrosive' is a parking deck.", "interior"),
            new(
                "fire-rating",
                Time(0, 24 * Hour).Or("none"),
                "Raises the bottom cover. End spans and cantilevers count as unrestrained.",
                "none"
            ),
            new("self-weight", Flag, "Whether the concrete's weight is a load.", "true"),
            new(
                "live-pattern",
                OneOf("skip", "full", "three-quarter"),
                "Every on/off choice of members; all members loaded; or the 75% patterns for the strength of a two-way slab.",
                "skip"
            ),
            new("upper-columns", OneOf("always", "live-only"), "Whether the columns above resist dead load and prestress.", "always"),
            new("joint-zones", OneOf("stiff", "none"), "Whether members and columns are stiffer inside the joints.", "stiff"),
            new("losses", OneOf("lump", "calculated"), "A constant effective force; or friction, seating and long-term loss.", "lump"),
            new("transfer-ratio", Plain(1, 2), "The force at transfer over the effective force, where losses are a lump sum.", "7/6"),
            new("humidity", Share, "The mean relative humidity, for the long-term losses.", "70%"),
            new(
                "stressing-age",
                Time(0.1, 10_000),
                "The time from the end of moist curing to stressing, for the long-term losses.",
                "3 days"
            ),
            new("axial-width", OneOf("tributary", "flange"), "The width over which the precompression spreads.", "tributary"),
            new(
                "free-edge",
                OneOf("auto", "none", "left", "right"),
                "The side on which the slab ends; 'auto' takes one that ends within 4h of the column. Within h, a side is always an edge.",
                "auto"
            ),
            new("cross-precompression", Stress(0, 3 * Ksi), "P/A across a two-way frame, for punching.", "125 psi"),
            new("gamma-v", OneOf("ACI318", "ACI421"), "Whose γv and Jc punching takes: those of ACI 318, or of ACI 421.1R.", "ACI318"),
            new("seismic-category", OneOf("A", "B", "C", "D", "E", "F"), "The seismic design category. D to F need a 'drift-ratio'."),
            new("drift-ratio", Percent(0, 0.1), "The design storey drift over the storey's height: the greater of those above and below."),
            new("sds", Plain(0, 3), "SDS, for the earthquake's vertical part in the check of drift from ACI 318-19 on.", "1"),
            new("layout", OneOf("banded", "distributed", "strips"), "How the tendons lie across a two-way frame.")
            {
                Derived = "in a floor, banded along the longest span and distributed across it",
            },
            new("column-strip", Percent(0.05, 0.95), "With 'strips', the column strip's share of the tendons and bottom bars.", "70%"),
            new("bundle", Count(1, 12), "The single strands that are laid together as one tendon, for their spacing.", "1"),
            new("line", NameOf("grid line"), "The grid line that it lies on, for a 'link'."),
            new(
                "redistribution",
                Percent(0, 0.5).Or("none", "best"),
                "The share taken off the support moments; 'best' tries several.",
                "none"
            ),
            new("sustained", Share, "The share of live load that is always there.", "30%"),
            new("long-term-factor", Plain(1, 10), "The final deflection under sustained load over the elastic one.", "3"),
            new("cracked-stiffness", OneOf("bilinear", "pti"), "How cracking softens a member.") { Derived = "by the code" },
            new(
                "strain-compatibility",
                Flag,
                "Whether bonded tendons always follow strain compatibility, in place of the code's formula.",
                "false"
            ),
            new("reserve-strength", Flag, "Whether the bars alone must carry D + L/4 where tendons are unbonded.")
            {
                Derived = "by the code",
            },
            new("cracking-moment", Flag, "Whether members must reach 1.2Mcr. False where the code asks for it shows as not checked.")
            {
                Derived = "by the code",
            },
            new(
                "divisions",
                Count(1, InputLimits.Divisions),
                "The equal spaces between a member's faces at which results are listed. No check depends on it.",
                "10"
            )
        );
}
