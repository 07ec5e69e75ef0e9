using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;

namespace PTLang.Compiler.Schema;

/// <summary>Of a span or a cantilever.</summary>
public static class MemberKeys
{
    public static readonly Key<double> Length =
        new("length", Distance, "From centreline to centreline, or to the tip.") { Required = true };
    public static readonly Key<DeclaredName> Section =
        new("section", NameOf(Keyword.Section).Or("none"), "Its section.") { Derived = "the frame's" };

    internal static readonly StatementSchema SpanSchema = Inner(
        Keyword.Span, "A span between two supports, or a run of equal ones. Spans are written from left to right.",
        [new("span A-B", Naming.NewSpans)],
        Length, Section
    );
    internal static readonly StatementSchema CantileverSchema =
        Inner(Keyword.Cantilever, "A cantilever at one end of the frame.", [new("cantilever left", Naming.Cantilevers)], Length, Section);
}

public static class SegmentKeys
{
    public static readonly Key<double> From = new("from", Position, "Where it starts.", "0");
    public static readonly Key<double> To = new("to", Position, "Where it ends.", "length");
    public static readonly Key<DeclaredName[]> Section =
        new("section", NameOf(Keyword.Section).As(Listing.SingleOrPair), "Its section; a pair tapers from one to the other.")
        { Required = true };

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Segment, "A stretch of a member with another section. Sections align at their tops.",
        [new("segment on A-B", On: Naming.Members)],
        From, To, Section
    );
}

public static class SupportKeys
{
    public static readonly Key<DeclaredName> Below = new("below", NameOf(Keyword.Column).Or("none"), "The column below.", "none");
    public static readonly Key<DeclaredName> Above = new("above", NameOf(Keyword.Column).Or("none"), "The column above.", "none");
    public static readonly Key<double> Width = new("width", Gap, "The length of a bearing. It moves the faces and adds no stiffness.", "0");
    public static readonly Key<bool> Monolithic =
        new("monolithic", Flag, "Whether the member is cast with a bearing. If not, its moment is taken at the centreline.")
        { Derived = "not known, so both are checked" };
    public static readonly Key<bool> Fixed = new("fixed", Flag, "Whether it cannot rotate.", "false");
    public static readonly Key<double>
        L2Left = new("l2-left", Reach, "The span to the next column on the left.") { Derived = "twice the tributary on that side" },
        L2Right = new("l2-right", Reach, "The span to the next column on the right.") { Derived = "twice the tributary on that side" },
        Overhang = new("overhang", Gap, "The slab past an end column's outer face. It carries its weight and the end span's loads.", "0"),
        CrossMoment = new("cross-moment", Moment, "The factored unbalanced moment from the other direction.");
    public static readonly Key<double> Spring =
            new(
                "spring",
                Of("a force per length", Dimension.LineLoad, Measure.LineLoad, 1, 1e12),
                "Its vertical stiffness, as 500 kip / 1 in."
            )
            {
                Derived = "rigid",
            },
        RotationalSpring =
            new(
                "rotational-spring",
                Of("a moment", Dimension.Moment, Measure.Moment, 0, 1e15),
                "Without a column, the moment for one radian."
            )
            {
                Derived = "none",
            },
        Settlement =
            new("settlement", Length(Measure.Deflection, -24, 24), "How far it may sink. The frame is checked with it and without.")
            {
                Derived = "none",
            },
        Rise =
            new("rise", Types.Rise, "At split levels, how far the floor on its right stands above that on its left.") { Derived = "none" };

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Support, "What holds the frame at a grid line. Without a column it is a knife edge.", [new("support B", Naming.Supports)],
        Below, Above, Width, Monolithic, Fixed, L2Left, L2Right, Overhang, CrossMoment, Spring, RotationalSpring, Settlement, Rise
    );
}

internal static class HingeKeys
{
    public static readonly Key<double> At = new("at", Position, "Where it is. At 0 or 100%, the span is pinned to its support.")
    { Required = true };

    internal static readonly StatementSchema Schema =
        Inner(Keyword.Hinge, "A place in a span that carries shear and no moment.", [new("hinge on B-C", On: Naming.Members)], At);
}

/// <summary>Of a drop or a cap.</summary>
public static class ThickeningKeys
{
    public static readonly Key<double>
        Depth = new("depth", Size, "The total depth, slab included.") { Required = true },
        Width = new("width", Distance, "Across the frame.") { Required = true },
        Length = new("length", Distance, "Along the frame, centred on the support.") { Excludes = ["left", "right"] },
        Left = new("left", Reach, "Its reach to the left of the centreline.") { Derived = "half the length" },
        Right = new("right", Reach, "Its reach to the right of the centreline.") { Derived = "half the length" };

    internal static readonly StatementSchema DropSchema = Inner(
        Keyword.Drop, "A drop panel. It adds weight and stiffness.", [new("drop B", Naming.Supports)], Depth, Width, Length, Left, Right
    );
    internal static readonly StatementSchema CapSchema = Inner(
        Keyword.Cap, "A shear cap, alone or inside a drop. It adds weight and stiffness.", [new("cap B", Naming.Supports)],
        Depth, Width, Length, Left, Right
    );
}

internal static class CrossbeamKeys
{
    public static readonly Key<double> Width = new("width", Size, "Along the frame.") { Required = true };
    public static readonly Key<double> Depth = new("depth", Size, "The total depth, slab included.") { Required = true };

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Crossbeam, "A transverse beam: the torsional member at a column, and a bearing elsewhere.",
        [new("crossbeam A", Naming.Supports)], Width, Depth
    );
}

internal static class OpeningKeys
{
    public static readonly Key<double[]> X =
        new("x", Offset.As(Listing.Pair), "[from, to] along the frame, from the column's centre.") { Required = true };
    public static readonly Key<double[]> Y =
        new("y", Offset.As(Listing.Pair), "[from, to] across the frame, toward the right tributary.") { Required = true };

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Opening, "A hole near a support. It cuts the sections that are checked, and leaves the loads as they are.",
        [new("opening on B", On: Naming.Supports)],
        X, Y
    );
}
