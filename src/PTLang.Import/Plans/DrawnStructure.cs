using PTLang.Engine.Quantities;
using PTLang.Import.Dxf;
using PTLang.Import.Layers;

namespace PTLang.Import.Plans;

/// <summary>The structure in a drawing: in inches, turned square to its grid, with y down the page.</summary>
internal sealed class DrawnStructure
{
    private const int MostPoints = 30_000;
    private const double Smallest = 8 * Units.Foot, Largest = 2000 * Units.Foot;

    private readonly IReadOnlyList<DrawingLayer> layers;
    private readonly Placement placement;

    public DrawnStructure(IReadOnlyList<DrawingLayer> layers, DrawingUnit unit, ImportNotes notes)
    {
        (this.layers, placement) = (layers, Placement.Scaled(unit.Inches, unit.Inches));
        var guides = Strokes(LayerUse.Grid).FindAll(stroke => !stroke.IsClosed);
        var angle = DrawnGrid.AngleOf(guides.Count > 0 ? guides : Strokes(LayerUse.Outline));
        placement = placement.Then(Placement.Turned(-angle)).Then(Placement.Scaled(1, -1));
        if (Math.Abs(angle) > 1e-4)
            notes.Assumed($"that the plan is turned by {Figures.Fixed(double.RadiansToDegrees(angle), 2)}°, and is to be set square");

        var back = Placement.Scaled(1 / unit.Inches, -1 / unit.Inches).Then(Placement.Turned(angle));
        string InCad(PlanPoint at) => $"({Figures.Fixed(back.Of(at).X, 2)}, {Figures.Fixed(back.Of(at).Y, 2)})";
        var edges = Strokes(LayerUse.Outline);
        RequireSize([.. edges.SelectMany(stroke => stroke.Points)], unit, oneSlab: false);
        Slab = DrawnSlab.Of(edges, notes, InCad);
        RequireSize(Slab.Outline.Corners(), unit, oneSlab: true);
        Slab.Cut(Nearby(LayerUse.Openings, notes), Captions(LayerUse.Openings));
        Columns = DrawnColumn.AllOf(Nearby(LayerUse.Columns, notes), Slab, notes);
        Walls = DrawnWall.AllOf(Nearby(LayerUse.Walls, notes), Slab, notes);
        Lines = GridOf(notes);
        NoteUnread(notes);

        var levels = On(LayerUse.Outline).Concat(On(LayerUse.Openings)).Concat(On(LayerUse.Columns)).Concat(On(LayerUse.Walls))
            .Where(entity => entity.IsShape)
            .Select(entity => entity.Level * unit.Inches)
            .ToList();
        if (levels.Max() - levels.Min() > Units.Foot)
            notes.Assumed("that all is one floor, though it is drawn at several heights");
    }

    public DrawnSlab Slab { get; }

    public List<DrawnColumn> Columns { get; }

    public List<DrawnWall> Walls { get; }

    public List<DrawnLine> Lines { get; }

    // A drawing that states the wrong unit is out by a factor of 10 or more. Until the slab is found, a row of plans may be long.
    private static void RequireSize(PlanPoint[] points, DrawingUnit unit, bool oneSlab)
    {
        if (points.Length == 0)
            throw new DrawingException("has no lines, arcs or polylines on the outline's layer. Draw the slab's edge with those.");
        var box = PlanRectangle.Around(points);
        var size = box.To - box.From;
        if (Math.Min(size.X, size.Y) < Smallest || (oneSlab ? Math.Max(size.X, size.Y) : Math.Min(size.X, size.Y)) > Largest)
            throw new DrawingException(
                $"has an outline of {Figures.Fixed(size.X / unit.Inches, 1)} by {Figures.Fixed(size.Y / unit.Inches, 1)} {unit.Name}, "
                    + $"which is no floor's size. {DrawingUnit.WayOut}"
            );
    }

    private IEnumerable<DxfEntity> On(LayerUse? use) =>
        layers.Where(layer => layer.Use == use).SelectMany(layer => layer.Entities, (_, entity) => entity.Within(placement));

    private List<Caption> Captions(LayerUse? use) => [.. On(use).Where(entity => entity.IsText).Select(Caption.Of)];

    private List<Stroke> Strokes(LayerUse use)
    {
        var (strokes, points) = (new List<Stroke>(), 0);
        foreach (var stroke in On(use).Where(entity => entity.IsShape).Select(entity => Stroke.Of(entity, even: use is LayerUse.Walls)))
        {
            points += stroke.Points.Length;
            if (points > MostPoints)
                throw DrawingException.TooMuch($"more than {MostPoints:N0} points on the layers for {DrawingLayer.OptionOf(use)}");
            if (stroke.Points.Length > 1)
                strokes.Add(stroke);
        }

        return strokes;
    }

    // The language has no place for a point that is miles away.
    private List<Stroke> Nearby(LayerUse use, ImportNotes notes)
    {
        var site = PlanRectangle.Around(Slab.Outline.Corners()).Grown(Largest);
        var strokes = Strokes(use).ToLookup(stroke => stroke.Points.All(site.Holds));
        if (strokes.Contains(false))
            notes.LeftOut("lines that reach far beyond the slab", strokes[false].Select(stroke => stroke.Points[0]));
        return [.. strokes[true]];
    }

    private List<DrawnLine> GridOf(ImportNotes notes)
    {
        var lines = DrawnGrid.LinesOf(Strokes(LayerUse.Grid), Slab.Outline, notes);
        var bubbles = On(LayerUse.Grid)
            .Concat(On(null))
            .Where(entity => entity is { IsShape: true, Record.Type: "CIRCLE" })
            .Select(circle => (At: circle.Axes.Of(circle.Record.Point(10)), Radius: circle.Record.Number(40) * circle.Axes.Scale))
            .Where(circle => !Slab.Outline.EnvelopeInternal.Contains(circle.At.ToCoordinate()))
            .ToList();
        var inBubbles = Captions(null).Where(caption => bubbles.Exists(bubble => bubble.At.DistanceTo(caption.At) < bubble.Radius));
        lines = GridBubbles.Read(lines, Captions(LayerUse.Grid).Concat(inBubbles));

        var bearing = Walls.Where(wall => wall.Thickness is not null).SelectMany(wall => new[] { wall.Points[0], wall.Points[^1] });
        List<PlanPoint> supports = [.. Columns.Select(column => column.Centre), .. bearing];
        if (supports.Count == 0)
            throw new DrawingException(
                "has no column or wall under the slab. Name their layers with --columns and --walls. "
                    + "A column is a closed rectangle or a circle, and a wall has two faces or a width."
            );
        return GridBubbles.Named(DrawnGrid.Completed(lines, supports, Slab.Outline, notes), notes);
    }

    private void NoteUnread(ImportNotes notes)
    {
        foreach (var layer in layers)
        {
            var unread = layer.Entities.Where(entity => !entity.IsShape && !entity.IsText).ToList();
            var elsewhere = unread.FindAll(entity => entity.Record.Type is "INSERT");
            if (layer.Use is not null && unread.Count > 0)
                notes.LeftOut($"what cannot be read on layer '{layer.Name}': {DrawingLayer.Count(unread)}");
            else if (layer.Use is null && LayerNames.MayBeStructure(layer.Name))
                notes.LeftOut($"layer '{layer.Name}', which may be structure: {layer.Holds}");
            else if (elsewhere.Count > 0)
                notes.LeftOut($"blocks that cannot be read on layer '{layer.Name}': {DrawingLayer.Count(elsewhere)}");
        }
    }
}
