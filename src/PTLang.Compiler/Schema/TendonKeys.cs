using PTLang.Design.Tendons;
using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Schema;

public static class TendonKeys
{
    private static readonly PropertyType<double> TailLength = Position.Or("centroid");
    private static readonly PropertyType<double> TendonForce = Of("a force", Dimension.OfForce, Measure.Force, 1, 1e9)
        .Or(Of("a force per width", Dimension.LineLoad, Measure.LineLoad, 1 / Foot, 1e7))
        .Or("auto");

    public static readonly Key<double> Force =
            new(
                "force",
                TendonForce,
                "The effective force, in all or per width of tributary; 'auto' finds the minimum that the stresses allow."
            )
            {
                Excludes = ["strands", "spacing"],
            },
        Strands =
            new("strands", StrandCount.Or("auto"), "The number of strands in all; 'auto' gives a design that can be issued.")
            {
                Excludes = ["force", "spacing"],
            },
        Spacing = new("spacing", Size, "The spacing of single strands across the tributary.") { Excludes = ["force", "strands"] };
    public static readonly Key<int[]> EndSpans = new(
        "end-spans", Types.Count(0, 200).As(Listing.Pair),
        "With an automatic amount, how many spans at each end may get added tendons. "
            + "In a beam, with stages or with several such tendons, none do by default.",
        "[1, 1]"
    );
    public static readonly Key<int> Count = new(
        "count",
        Types.Count(1, 100_000),
        "The ducts or bundles that share the strands. An automatic amount takes as many ducts as it fills."
    );
    public static readonly Key<DeclaredName> Strand = new("strand", NameOf(Keyword.Strand), "Its strand.") { Derived = "the frame's" };
    public static readonly Key<string> StressFrom =
        new("stress-from", OneOf("left", "right", "both"), "Where the jack is put.")
        { Derived = "right if it reaches only the frame's right end; both for strands = auto over 120 ft; otherwise left" };
    public static readonly Key<double>
        Tail = new(
            "tail", TailLength, "How far it runs into the next member; 'centroid' runs straight on from the inflection to the centroid."
        )
        { Derived = "a sixth of a span, or a third of a cantilever", Covers = ["tail-left", "tail-right"] },
        TailLeft = new("tail-left", TailLength, "The tail at its left end.") { Derived = "the tail" },
        TailRight = new("tail-right", TailLength, "The tail at its right end.") { Derived = "the tail" };
    public static readonly Key<string[]> Pin = new(
        "pin", OneOf("all", "strands", "tails", "heights").As(Listing.List),
        "What the optimiser must keep; 'strands' is its amount, however that is given.", "[]"
    );
    public static readonly Key<double> AnchorHeight = new("anchor-height", Gap, "The height of its group of anchors, for bursting.", "0");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Tendon, "A group of strands. Without 'on' it runs the whole frame; one that stops short has a tail in the next member.",
        [new("tendon through", Naming.Name), new("tendon added on C-D", Naming.Name, Naming.Members)],
        Force, Strands, Spacing, EndSpans, Count, Strand, StressFrom, Tail, TailLeft, TailRight, Pin, AnchorHeight
    ) with
    { Statements = [ProfileKeys.Schema] };
}

public static class ProfileKeys
{
    private const string GreatestDrape = "the maximum drape that cover allows";

    public static readonly Key<ProfileShape> Shape = new(
        "shape", OneOf<ProfileShape>("reversed", "parabola", "harp", "double-harp", "straight"),
        "The curve. Setting it starts the profile afresh.", "reversed"
    );
    public static readonly Key<double>
        Left = new("left", Height, "The height at the left end.") { Derived = $"{GreatestDrape}; the centroid at the frame's end" },
        Right = new("right", Height, "The height at the right end.") { Derived = $"{GreatestDrape}; the centroid at the frame's end" },
        High = new("high", Height, "The height over interior supports.");
    public static readonly Key<double[]> Low =
        new("low", Height.As(Listing.SingleOrPair), "The height of the low point; a pair in a double harp.") { Derived = GreatestDrape };
    public static readonly Key<double> Mid = new("mid", Height, "The height halfway along a parabola.") { Derived = GreatestDrape };
    public static readonly Key<double[]> LowAt =
        new("low-at", Position.As(Listing.SingleOrPair), "Where the low point is; a pair in a double harp.")
        { Derived = "50%; the third points" };
    public static readonly Key<double>
        Inflection =
            new("inflection", Position, "From each support to where the curve reverses.", "10%")
            { Covers = ["inflection-left", "inflection-right"] },
        InflectionLeft =
            new("inflection-left", Position, "From the left support to where the curve reverses.") { Derived = "the inflection" },
        InflectionRight =
            new("inflection-right", Position, "From the right support to where the curve reverses.") { Derived = "the inflection" },
        FlatLeft = new("flat-left", Position, "How far the tendon is level from the left end.", "0"),
        FlatRight = new("flat-right", Position, "How far the tendon is level from the right end.", "0"),
        LoadRatio = new(
            "load-ratio", Plain(0.01, 100), "The lift at a double harp's first kink over that at its second, for heights left out.", "1"
        ),
        Tilt = new(
            "tilt", Rise, "The rise, from left to right, of the line that the shape takes as level; 'ptlang transform' writes it.", "0"
        );
    public static readonly Key<string[]> Pin = new(
        "pin", OneOf("all", "left", "right", "high", "low", "mid").As(Listing.List),
        "The heights that the optimiser must keep. One that is left out stays at the maximum drape.", "[]"
    );

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Profile,
        "The tendons' path, in heights above the soffit of the member's own section. Inside a tendon it is that tendon's alone.",
        [new("profile A-B", Naming.Members)],
        Shape, Left, Right, High, Low, Mid, LowAt, Inflection, InflectionLeft, InflectionRight, FlatLeft, FlatRight, LoadRatio, Tilt, Pin
    );

    /// <summary>The property that gives a height.</summary>
    public static PropertySchema Of(Level level, ProfileShape shape) =>
        level is Level.Left ? Left
        : level is Level.Right ? Right
        : shape is ProfileShape.Parabola ? Mid
        : Low;
}

internal static class OptimizeKeys
{
    public static readonly Key<int[]> EndSpans = new(
        "end-spans",
        Count(0, 200).As(Listing.Pair),
        "How many spans at each end may get added tendons."
    )
    {
        Derived = "those of the tendon, or [2, 2] in a slab",
    };
    public static readonly Key<double[]> Depth = new(
        "depth",
        Size.As(Listing.Pair),
        "[min, max] of the depth of the section of the frame or the floor."
    )
    {
        Derived = "the depth that it has",
    };
    public static readonly Key<double> DepthStep = new("depth-step", Size, "The step between the depths that are tried.")
    {
        Derived = "1/2 in or 10 mm in a slab; 2 in or 50 mm in a beam",
    };

    public static readonly Key<bool> Practice = new(
        "practice", Flag, "Whether high points stay at the top, and precompression and balanced load in their usual ranges.", "true"
    );
    public static readonly Key<string> By = new("by", OneOf("cost", "carbon"), "What to minimise.", "cost");
    public static readonly Key<double>
        ConcreteCarbon = new("concrete-carbon", Plain(0, 10_000), "The embodied carbon of concrete, in kg CO₂e per m³."),
        StrandCarbon = new("strand-carbon", Plain(0, 100), "That of strand, in kg CO₂e per kg."),
        RebarCarbon = new("rebar-carbon", Plain(0, 100), "That of bars, anchors and studs, in kg CO₂e per kg.");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Optimize, "What 'ptlang design --optimize' may try beyond the tendons that the frame has. It changes no result.",
        [new("optimize")],
        EndSpans, Depth, DepthStep, Practice, By, ConcreteCarbon, StrandCarbon, RebarCarbon
    );
}

public static class TemperatureKeys
{
    public static readonly Key<double> Strands = new("strands", StrandCount, "The strands in each.", "1");
    public static readonly Key<double> Spacing = new("spacing", Size, "Their spacing along the frame.") { Required = true };

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Temperature, "Tendons across a one-way slab, for shrinkage and temperature.", [new("temperature")],
        Strands, Spacing
    );
}
