using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;

namespace PTLang.Compiler.Schema;

/// <summary>Of a floor as it is drawn. Any of them makes it a plate.</summary>
public static class PlanKeys
{
    public static readonly Key<(double, double)[]>
        Region = new("points", Points, "The corners of a polygon, in either sense.") { Excludes = ["corners"] },
        Corners = new("corners", Points, "Two opposite corners of a rectangle.") { Excludes = ["points"] },
        Path = new("path", Points, "The points that a line load runs through.") { Excludes = ["points", "corners", "at"] },
        Centreline = new("points", Points, "The points that its centreline runs through.") { Required = true };
    public static readonly Key<double[]>
        At = new("at", Point, "The centre of a column that stands off the grid. Its label is then its name.") { Excludes = ["shift"] },
        Shift = new("shift", Point, "[dx, dy] from the crossing of the grid lines to the column's centre.") { Excludes = ["at"] };
    public static readonly Key<double>
        Angle = new(
            "angle", Of("an angle", Dimension.OfAngle, Measure.Angle, -2 * Math.PI, 2 * Math.PI), "Turns c1 from x toward y.", "0 deg"
        ),
        Stiffness = new("stiffness", Share, "Scales the bending of the columns here, on top of their own 'stiffness'.", "100%"),
        BandWidth = new("band-width", Distance, "In a plate, the width over which banded tendons lie evenly.", "4 ft");
    public static readonly Key<int> Part =
        new("part", Types.Count(1, 1000), "Where openings sever a plate's line, the one length that it adjusts, from the line's start.")
        { Derived = "every length" };

    public static readonly Key<string[]> Through = new(
        "through",
        LabelOf(Keyword.GridLine).As(Listing.List),
        "The crossing lines, columns and walls that its strip stands on."
    )
    {
        Derived = "those on the line, and the columns off the grid that are nearest to it",
    };
    public static readonly Key<string> Mesh = new(
        "mesh",
        OneOf("default", "fine"),
        "'fine' halves the size of a plate's triangles.",
        "default"
    );

    internal static readonly StatementSchema OutlineSchema = Inner(
        Keyword.Outline, "The slab's edge. Without it, the cantilevers and 'edge' give a rectangle.", [new("outline")], Region, Corners
    );

    /// <summary>The two forms of a region, in a statement that has other ways to say where it is.</summary>
    internal static PropertySchema[] RegionOr(params string[] others) =>
        [Region with { Excludes = [Corners.Name, .. others] }, Corners with { Excludes = [Region.Name, .. others] }];

    internal static Head[] Named(Keyword keyword, string example) => [new($"{keyword} {example}", Naming.Name)];
}

internal static class WallKeys
{
    public static readonly Key<double>
        Thickness = new("thickness", Size, "Of the wall below, and of any above.") { Required = true },
        Height = new("height", Distance, "From the slab's mid-depth to the far end.") { Required = true };
    public static readonly Key<DeclaredName> Concrete = new("concrete", NameOf(Keyword.Concrete), "Its concrete.")
    {
        Derived = "the floor's",
    };
    public static readonly Key<bool> Above = new("above", Flag, "Whether it continues above the slab.", "false"),
        Fixed = new("fixed", Flag, "Whether it takes moment from the slab.", "true"),
        Slip = new("slip", Flag, "Whether it lets the slab shorten along it.", "false");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Wall, "A wall under the slab. It bears only where there is slab.", PlanKeys.Named(Keyword.Wall, "core"),
        PlanKeys.Centreline, Thickness, Height, Concrete, Above, Fixed, Slip
    );
}

internal static class SlabKeys
{
    public static readonly Key<double>
        Depth = new("depth", Size, "Its own depth.") { Derived = "the floor's" },
        Offset = new("offset", Rise, "How far its top lies below the floor's.", "0");
    public static readonly Key<string> Exposure =
        new("exposure", OneOf([.. FrameKeys.Schema.Property("exposure")!.Type.Words]), "Sets the cover to the tendons that cross it.")
        { Derived = "the floor's" };

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Slab, "A region of another depth, level, concrete or exposure: a band, a step or a balcony. The later one wins.",
        PlanKeys.Named(Keyword.Slab, "balcony"), PlanKeys.Region, PlanKeys.Corners, Depth, Offset, WallKeys.Concrete, Exposure
    );
}

internal static class BeamKeys
{
    public static readonly Key<double>
        Width = new("width", Size, "Of its web.") { Required = true },
        Depth = new("depth", Size, "The total depth, slab included.") { Required = true },
        Offset = new("offset", Rise, "How far its top lies below the floor's; negative for an upstand.", "0"),
        Torsion = new("torsion", Share, "The share of its twisting stiffness that cracking leaves.", "20%");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Beam, "A beam that is cast with the slab.", PlanKeys.Named(Keyword.Beam, "spandrel"),
        PlanKeys.Centreline, Width, Depth, Offset, Torsion
    );
}

internal static class ProbeKeys
{
    private static readonly PropertyType<double> Movement = Length(Measure.Deflection, 0.001, 24);

    public static readonly Key<double[]> At = new("at", Point, "Where it stands.") { Required = true };

    public static readonly Key<double>
        LiveLimit = new("live-limit", Movement, "Its maximum deflection under live load, from its supports."),
        TotalLimit = new("total-limit", Movement, "Its maximum long-term deflection, from its supports.");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Probe, "A point at which the plate's deflections are listed and checked.", PlanKeys.Named(Keyword.Probe, "corner"),
        At, LiveLimit, TotalLimit
    );
}

internal static class VibrationKeys
{
    public static readonly Key<double>
        Limit = new("response-factor", Plain(0.01, 1000), "The maximum response factor, as 4. Without it, vibration is only advice."),
        Damping = new("damping", Percent(0.005, 0.1), "As a share of critical.", "3%"),
        Pace = new("pace", Plain(1, 2.8), "The fastest walk, in steps a second.", "2");

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Vibration, "A plate's response to one person who walks in a region, or else anywhere on it.", [new("vibration")],
        Limit, Damping, Pace, PlanKeys.Region, PlanKeys.Corners
    );
}
