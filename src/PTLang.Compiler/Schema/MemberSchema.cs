using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;

namespace PTLang.Compiler.Schema;

/// <summary>The statements that give a frame its concrete.</summary>
internal static class MemberSchema
{
    private static readonly PropertySchema[] Member =
    [
        new("length", Distance, "From centreline to centreline, or to the tip.") { Required = true },
        new("section", NameOf("section").Or("none"), "Its section.") { Derived = "the frame's" },
    ];

    private static readonly PropertySchema[] Thickening =
    [
        new("depth", Size, "The total depth, slab included.") { Required = true },
        new("width", Distance, "Across the frame.") { Required = true },
        new("length", Distance, "Along the frame, centred on the support.") { Excludes = ["left", "right"] },
        new("left", Reach, "Its reach to the left of the centreline.") { Derived = "half the length" },
        new("right", Reach, "Its reach to the right of the centreline.") { Derived = "half the length" },
    ];

    public static StatementSchema[] All { get; } =
    [
        Inner(
            "span",
            "A span between two supports, or a run of equal ones. Spans are written from left to right.",
            [new("span A-B", Naming.NewSpans)],
            Member
        ),
        Inner("cantilever", "A cantilever at one end of the frame.", [new("cantilever left", Naming.Cantilevers)], Member),
        Inner(
            "segment",
            "A stretch of a member with another section. Sections align at their tops.",
            [new("segment on A-B", Naming.Nothing, Naming.Members)],
            new("from", Position, "Where it starts.", "0"),
            new("to", Position, "Where it ends.", "length"),
            new("section", NameOf("section").As(Listing.SingleOrPair), "Its section; a pair tapers from one to the other.")
            {
                Required = true,
            }
        ),
        Inner(
            "support",
            "What holds the frame at a grid line. Without a column it is a knife edge.",
            [new("support B", Naming.Supports)],
            new("below", NameOf("column").Or("none"), "The column below.", "none"),
            new("above", NameOf("column").Or("none"), "The column above.", "none"),
            new("width", Gap, "The length of a bearing. It moves the faces and adds no stiffness.", "0"),
            new("monolithic", Flag, "Whether the member is cast with a bearing. If not, its moment is taken at the centreline.")
            {
                Derived = "not known, so both are checked",
            },
            new("fixed", Flag, "Whether it cannot rotate.", "false"),
            new("l2-left", Reach, "The span to the next column on the left.") { Derived = "twice the tributary on that side" },
            new("l2-right", Reach, "The span to the next column on the right.") { Derived = "twice the tributary on that side" },
            new("overhang", Gap, "The slab past an end column's outer face. It carries its weight and the end span's loads.", "0"),
            new("cross-moment", Moment, "The factored unbalanced moment from the other direction.")
        ),
        Inner("drop", "A drop panel. It adds weight and stiffness.", [new("drop B", Naming.Supports)], Thickening),
        Inner("cap", "A shear cap, alone or inside a drop. It adds weight and stiffness.", [new("cap B", Naming.Supports)], Thickening),
        Inner(
            "crossbeam",
            "A transverse beam: the torsional member at a column, and a bearing elsewhere.",
            [new("crossbeam A", Naming.Supports)],
            new("width", Size, "Along the frame.") { Required = true },
            new("depth", Size, "The total depth, slab included.") { Required = true }
        ),
        Inner(
            "opening",
            "A hole near a support. It cuts the sections that are checked, and leaves the loads as they are.",
            [new("opening on B", Naming.Nothing, Naming.Supports)],
            new("x", Offset.As(Listing.Pair), "[from, to] along the frame, from the column's centre.") { Required = true },
            new("y", Offset.As(Listing.Pair), "[from, to] across the frame, toward the right tributary.") { Required = true }
        ),
    ];
}
