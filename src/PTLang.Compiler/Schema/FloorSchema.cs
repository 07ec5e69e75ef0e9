using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;

namespace PTLang.Compiler.Schema;

/// <summary>A flat plate on a grid, and hand-written frames that share columns. Most of it is a frame's schema, put to a wider use.</summary>
internal sealed class FloorSchema(StatementSchema frame)
{
    private static readonly string[] SetByFloor = ["system", "free-edge", "cross-precompression", "axial-width", "line", "like"];
    private static readonly string[] ByDirection = ["layout", "column-strip", "bundle"];
    private static readonly string[] ByFrame =
    [
        "strand",
        "rebar",
        "losses",
        "transfer-ratio",
        "live-pattern",
        "redistribution",
        "divisions",
    ];
    private static readonly string[] InEither =
    [
        "tendon",
        "profile",
        "cover",
        "limits",
        "joint",
        "stage",
        "bars",
        "stirrups",
        "wind",
        "seismic",
        "portal",
        "optimize",
    ];

    public static StatementSchema Load { get; } =
        Inner(
            "load",
            "A load on the whole floor, on a rectangle of bays such as 'A-B, 2..4', or along the slab's 'edge'. The frames of both directions carry it.",
            [new("load office on all", Naming.Name, Naming.Members), new("load on A-B, 2..4", Naming.Nothing, Naming.Members)],
            [
                .. new[]
                {
                    ("dead", "Dead load, besides self-weight."),
                    ("live", "Floor live load."),
                    ("roof-live", "Roof live load."),
                    ("snow", "Snow, which is never patterned."),
                }.Select(kind => new PropertySchema(kind.Item1, AreaLoad.Or(LineLoad).Or(Force), kind.Item2)),
                new(
                    "at",
                    Offset.As(Listing.Pair),
                    "[x, y] of a point load, from the first corner of its bay. The two lines on each side share it by the lever rule."
                ),
                new("reduction", Share, "The share taken off the live load.", "0%"),
            ]
        );

    public static StatementSchema Link { get; } =
        Declaration(
            "link",
            "level-2",
            "Hand-written two-way frames that share columns. Two cross where each has a support with the label of the other's 'line'.",
            new("title", Text, "A description for the report."),
            new("x", NameOf("frame").As(Listing.List), "The frames that run one way.") { Required = true },
            new("y", NameOf("frame").As(Listing.List), "The frames that cross them.") { Required = true }
        );

    public StatementSchema Floor =>
        Declaration(
            "floor",
            "level-3",
            "A flat plate on a grid of columns. It yields a two-way frame on every grid line, named as level-3.B.",
            [
                .. frame.Properties.Where(property => !SetByFloor.Contains(property.Name) && !ByDirection.Contains(property.Name)),
                new("edge", Gap, "The slab beyond the outer columns' faces, where there is no cantilever.", "0"),
                new(
                    "top-layer",
                    OneOf("x", "y"),
                    "The direction whose steel lies on top over the columns. The other gets more cover by default."
                )
                {
                    Derived = "the banded one; or else the one with the longest span",
                },
            ]
        ) with
        {
            HasLets = true,
            Statements =
            [
                Inner(
                    "along",
                    "The grid in one direction, and what every frame that runs that way has.",
                    [new("along x", Naming.Name)],
                    Properties([.. ByDirection, .. ByFrame])
                ) with
                {
                    // Only the frames of one direction would carry a bay of another depth.
                    Statements =
                    [
                        .. Statements(["span", "cantilever"])
                            .Select(member => member with { Properties = [.. member.Properties.Where(own => own.Name is not "section")] }),
                        .. Statements(InEither),
                    ],
                },
                Inner(
                    "line",
                    "Adjusts the frames on some grid lines, as 'like' would.",
                    [new("line B", Naming.Supports)],
                    Properties(["title", "column-strip", "bundle", .. ByFrame])
                ) with
                {
                    Statements = Statements([.. InEither, "load", "studs", "elongation"]),
                },
                AtColumns(
                    "support",
                    "The columns on some grid lines; with 'on', only where they cross others. c1 lies along x.",
                    "below",
                    "above",
                    "omit"
                ),
                AtColumns("drop", "Drop panels, centred on the columns. 'length' lies along x.", "depth", "length", "width", "omit"),
                AtColumns("cap", "Shear caps, centred on the columns. 'length' lies along x.", "depth", "length", "width", "omit"),
                AtColumns("opening", "A hole near a column, in the floor's own x and y from the column's centre.", "x", "y", "omit"),
                AtColumns(
                    "studs",
                    "The stud rails provided around columns.",
                    [.. frame.Statement("studs")!.Properties.Select(property => property.Name)]
                ),
                Load,
                .. Statements(["cover", "limits", "factors", "prices", "shortening"])
                    .Select(shared => shared with { Heads = [shared.Heads[0]] }),
            ],
        };

    private PropertySchema[] Properties(string[] names) => [.. frame.Properties.Where(property => names.Contains(property.Name))];

    private StatementSchema[] Statements(string[] keywords) =>
        [.. frame.Statements.Where(statement => keywords.Contains(statement.Keyword))];

    private StatementSchema AtColumns(string keyword, string help, params string[] properties) =>
        new(
            keyword,
            help,
            [new($"{keyword} B on 2..4", Naming.Supports, Naming.Supports), new($"{keyword} all", Naming.Supports)],
            [
                .. frame
                    .Statement(keyword)!
                    .Properties.Where(property => properties.Contains(property.Name))
                    .Select(property => property with { Excludes = [] }),
            ]
        );
}
