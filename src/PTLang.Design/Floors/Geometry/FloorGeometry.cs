using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.Geometry;

/// <summary>The columns at one crossing of the grid. Their c1, and the reach of a drop or a cap, lie along x.</summary>
public sealed record FloorColumn(PlanPoint Centre, Column? Below, Column? Above, Thickening? Drop, Thickening? Cap);

/// <param name="Column">The one whose punching it weakens.</param>
public sealed record FloorOpening(PlanRectangle Region, int Column);

/// <summary>
/// A floor in plan, measured from the crossing of its first two grid lines: x runs across the plan, and y down it. It compares by content.
/// </summary>
/// <param name="Columns">One for each crossing, row by row.</param>
/// <param name="Edge">The slab beyond the outer columns' faces, where there is no cantilever.</param>
public sealed record FloorGeometry(string Name, GridAxis X, GridAxis Y, SlabPart Slab, ValueList<FloorColumn> Columns, double Edge)
{
    public ValueList<FloorOpening> Openings { get; init; } = [];

    public ValueList<FloorLoad> Loads { get; init; } = [];

    /// <summary>The slab's edge: at the tip of a cantilever, or else beyond the widest column of the outer line.</summary>
    public PlanRectangle Outline =>
        new(new(EdgeAt(Axis.X, Side.Left), EdgeAt(Axis.Y, Side.Left)), new(EdgeAt(Axis.X, Side.Right), EdgeAt(Axis.Y, Side.Right)));

    public GridAxis Along(Axis axis) => axis is Axis.X ? X : Y;

    public GridAxis Across(Axis axis) => axis is Axis.X ? Y : X;

    /// <summary>The indices of the columns on one of the grid lines that run along an axis, in their order.</summary>
    public int[] ColumnsOn(Axis axis, int line) =>
        [.. Along(axis).Lines.Select((_, i) => axis is Axis.X ? line * X.Lines.Count + i : i * X.Lines.Count + line)];

    /// <summary>The width of slab that goes with a grid line on one side: half of a span, or all that is left to the outline.</summary>
    public double TributaryOf(Axis axis, int line, Side side)
    {
        if (Across(axis).BayBeside(line, side) is not { } index)
            return ColumnsOn(axis, line).Max(column => WidthOf(Columns[column], axis)) / 2 + Edge;
        var bay = Across(axis).Bays[index];
        return bay.Length / (bay.Kind is MemberKind.Span ? 2 : 1);
    }

    /// <summary>The panels from one to another, each given by its bays, out to the outline.</summary>
    public PlanRectangle Panels((int X, int Y) first, (int X, int Y) last)
    {
        var outline = Outline;
        static double Border(GridAxis grid, int bay, double least, double greatest) =>
            bay == 0 ? least
            : bay == grid.Bays.Count ? greatest
            : grid.Starts[bay];
        PlanPoint Corner(int x, int y) => new(Border(X, x, outline.From.X, outline.To.X), Border(Y, y, outline.From.Y, outline.To.Y));
        return new(Corner(first.X, first.Y), Corner(last.X + 1, last.Y + 1));
    }

    private static double WidthOf(FloorColumn at, Axis axis) =>
        (at.Below ?? at.Above) is not { } column ? 0
        : axis is Axis.X ? column.C2
        : column.C1;

    private double EdgeAt(Axis axis, Side side)
    {
        var line = side is Side.Left ? 0 : Along(axis).Lines.Count - 1;
        return Along(axis).PositionOf(line) + (side is Side.Left ? -1 : 1) * TributaryOf(axis is Axis.X ? Axis.Y : Axis.X, line, side);
    }
}
