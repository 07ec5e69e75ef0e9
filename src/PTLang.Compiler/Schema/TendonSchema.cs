using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;
using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

internal static class TendonSchema
{
    private const string GreatestDrape = "the greatest drape that cover allows";

    private static readonly PropertyType Tail = Position.Or("centroid");
    private static readonly PropertyType EndSpans = Count(0, 200).As(Listing.Pair);
    private static readonly PropertyType Strands = Plain(0.001, 100_000);

    private static readonly PropertyType TendonForce = Of("a force", Dimension.OfForce, Measure.Force, 1, 1e9)
        .Or(Of("a force per width", Dimension.LineLoad, Measure.LineLoad, 1 / Foot, 1e7))
        .Or("auto");

    public static StatementSchema Profile { get; } =
        Inner(
            "profile",
            "The tendons' path, in heights above the soffit of the member's own section. Inside a tendon it is that tendon's alone.",
            [new("profile A-B", Naming.Members)],
            new(
                "shape",
                OneOf("reversed", "parabola", "harp", "double-harp", "straight"),
                "The curve. Setting it starts the profile afresh.",
                "reversed"
            ),
            new("left", Height, "The height at the left end.") { Derived = $"{GreatestDrape}; the centroid at the frame's end" },
            new("right", Height, "The height at the right end.") { Derived = $"{GreatestDrape}; the centroid at the frame's end" },
            new("high", Height, "The height over interior supports."),
            new("low", Height.As(Listing.SingleOrPair), "The height of the low point; a pair in a double harp.")
            {
                Derived = GreatestDrape,
            },
            new("mid", Height, "The height halfway along a parabola.") { Derived = GreatestDrape },
            new("low-at", Position.As(Listing.SingleOrPair), "Where the low point is; a pair in a double harp.")
            {
                Derived = "50%; the third points",
            },
            new("inflection", Position, "From each support to where the curve reverses.", "10%")
            {
                Covers = ["inflection-left", "inflection-right"],
            },
            new("inflection-left", Position, "From the left support to where the curve reverses.") { Derived = "the inflection" },
            new("inflection-right", Position, "From the right support to where the curve reverses.") { Derived = "the inflection" },
            new("flat-left", Position, "How far the tendon is level from the left end.", "0"),
            new("flat-right", Position, "How far the tendon is level from the right end.", "0"),
            new(
                "load-ratio",
                Plain(0.01, 100),
                "The lift at a double harp's first kink over that at its second, for heights left out.",
                "1"
            ),
            new(
                "tilt",
                Level,
                "The rise, from left to right, of the line that the shape takes as level; 'ptlang transform' writes it.",
                "0"
            ),
            new(
                "pin",
                OneOf("all", "left", "right", "high", "low", "mid").As(Listing.List),
                "The heights that the optimiser must keep. One that is left out stays at the greatest drape.",
                "[]"
            )
        );

    public static StatementSchema[] All { get; } =
    [
        Inner(
            "tendon",
            "A group of strands. Without 'on' it runs the whole frame; one that stops short has a tail in the next member.",
            [new("tendon through", Naming.Name), new("tendon added on C-D", Naming.Name, Naming.Members)],
            new("force", TendonForce, "The effective force, in all or per width of tributary; 'auto' lets PTLang find it.")
            {
                Excludes = ["strands", "spacing"],
            },
            new("strands", Strands, "The number of strands in all.") { Excludes = ["force", "spacing"] },
            new("spacing", Size, "The spacing of single strands across the tributary.") { Excludes = ["force", "strands"] },
            new(
                "end-spans",
                EndSpans,
                "With force = auto, how many spans at each end may get added tendons. In a beam, with stages or with several such tendons, none do by default.",
                "[1, 1]"
            ),
            new("count", Count(1, 100_000), "The ducts or bundles that share the strands."),
            new("strand", NameOf("strand"), "Its strand.") { Derived = "the frame's" },
            new("stress-from", OneOf("left", "right", "both"), "Where the jack is put.")
            {
                Derived = "right if it reaches only the frame's right end, otherwise left",
            },
            new("tail", Tail, "How far it runs into the next member; 'centroid' runs straight on from the inflection to the centroid.")
            {
                Derived = "a sixth of a span, or a third of a cantilever",
                Covers = ["tail-left", "tail-right"],
            },
            new("tail-left", Tail, "The tail at its left end.") { Derived = "the tail" },
            new("tail-right", Tail, "The tail at its right end.") { Derived = "the tail" },
            new(
                "pin",
                OneOf("all", "strands", "tails", "heights").As(Listing.List),
                "What the optimiser must keep; 'strands' is its amount, however that is given.",
                "[]"
            ),
            new("anchor-height", Gap, "The height of its group of anchors, for bursting.", "0")
        ) with
        {
            Statements = [Profile],
        },
        Profile,
        Inner(
            "optimize",
            "What 'ptlang design --optimize' may try beyond the tendons that the frame has. It changes no result.",
            [new("optimize", Naming.Nothing)],
            new("end-spans", EndSpans, "How many spans at each end may get added tendons.")
            {
                Derived = "those of the tendon, or [2, 2] in a slab",
            },
            new("depth", Size.As(Listing.Pair), "[min, max] of the depth of the frame's section.") { Derived = "the depth that it has" },
            new("depth-step", Size, "The step between the depths that are tried.")
            {
                Derived = "1/2 in or 10 mm in a slab; 2 in or 50 mm in a beam",
            }
        ),
        Inner(
            "joint",
            "A construction joint at which tendons are stressed.",
            [new("joint on B-C", Naming.Nothing, Naming.Members)],
            new("at", Position, "Where it is.") { Required = true },
            new("first", OneOf("left", "right"), "The side that is cast first.", "left")
        ),
        Inner(
            "stage",
            "One step of stressing, in the order written: its loads arrive, and then its tendons are stressed.",
            [new("stage first", Naming.Name)],
            new("fci", Stress(300, 30 * Ksi), "The concrete's strength by then.") { Derived = "the concrete's fci" },
            new("loads", NameOf("load").As(Listing.List), "The loads that it adds. Those in no stage come last.", "[]"),
            new("tendons", NameOf("tendon").As(Listing.List), "The tendons that it stresses. Each must be in a stage.", "[]")
        ),
        Inner(
            "elongation",
            "Elongations read on site at one jack; with 'on', at that member's construction joint.",
            [new("elongation through", Naming.Tendon), new("elongation through on B-C", Naming.Tendon, Naming.Members)],
            new("measured", Length(Measure.Deflection, 0, 100 * Foot).As(Listing.List), "One reading, or one for each strand.")
            {
                Required = true,
            },
            new("end", OneOf("left", "right"), "The end of the tendon, where it is jacked at both."),
            new("seated", Flag, "Whether they were read after seating.", "false")
        ),
        Inner(
            "temperature",
            "Tendons across a one-way slab, for shrinkage and temperature.",
            [new("temperature", Naming.Nothing)],
            new("strands", Strands, "The strands in each.", "1"),
            new("spacing", Size, "Their spacing along the frame.") { Required = true }
        ),
    ];
}
