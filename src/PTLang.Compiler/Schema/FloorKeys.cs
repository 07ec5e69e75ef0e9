using PTLang.Compiler.Values;
using static PTLang.Compiler.Schema.StatementSchema;
using static PTLang.Compiler.Schema.Types;

namespace PTLang.Compiler.Schema;

/// <summary>A floor's own. The rest are a frame's.</summary>
internal static class FloorKeys
{
    public static readonly Key<double> Edge =
        new("edge", Gap, "The slab beyond the outer columns' faces, where there is no cantilever.", "0");
    public static readonly Key<string> Analysis =
        new("analysis", OneOf("frames", "plate"), "Equivalent frames on a regular grid, or finite elements on any plan.")
        { Derived = "'frames', unless the floor has something that only a plate can take" };
    public static readonly Key<Axis> TopLayer = new(
        "top-layer", OneOf<Axis>("x", "y"), "The direction whose steel lies on top over the columns. The other gets more cover by default."
    )
    { Derived = "the banded one; or else the one with the longest span" };
}

internal static class FloorLoadKeys
{
    private static readonly PropertyType<double> AnyLoad = AreaLoad.Or(LineLoad).Or(Force);

    public static readonly Key<double>
        Dead = new("dead", AnyLoad, "Dead load, besides self-weight."),
        Live = new("live", AnyLoad, "Floor live load."),
        RoofLive = new("roof-live", AnyLoad, "Roof live load."),
        Snow = new("snow", AnyLoad, "Snow, which is never patterned.");
    public static readonly Key<double[]> At = new(
        "at", Point,
        "Where a point load stands. After 'on', it is [x, y] from the first corner of the bay, and frames share it by the lever rule."
    );

    internal static readonly StatementSchema Schema = Inner(
        Keyword.Load,
        "A load on the whole floor, on a rectangle of bays such as 'A-B, 2..4', or along the slab's 'edge'. "
            + "Without 'on', it stands on a region, along a 'path' or 'at' a point.",
        [
            new("load office on all", Naming.Name, Naming.Members),
            new("load on A-B, 2..4", On: Naming.Members),
            new("load planter", Naming.Name),
        ],
        [
            Dead,
            Live,
            RoofLive,
            Snow,
            At,
            .. PlanKeys.RegionOr("path", "at"),
            PlanKeys.Path,
            LoadKeys.Reduction,
            ReactionKeys.OnFloor,
            ReactionKeys.Connection,
        ]
    );
}

internal static class LinkKeys
{
    public static readonly Key<TextValue> Title = new("title", Text, "A description for the report.");
    public static readonly Key<DeclaredName[]> X =
        new("x", NameOf(Keyword.Frame).As(Listing.List), "The frames that run one way.") { Required = true };
    public static readonly Key<DeclaredName[]> Y =
        new("y", NameOf(Keyword.Frame).As(Listing.List), "The frames that cross them.") { Required = true };

    internal static readonly StatementSchema Schema = Declaration(
        Keyword.Link, "level-2",
        "Hand-written two-way frames that share columns. Two cross where each has a support with the label of the other's 'line'.",
        Title, X, Y
    );
}
