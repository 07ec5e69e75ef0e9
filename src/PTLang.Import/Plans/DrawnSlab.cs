using NetTopologySuite.Geometries;
using PTLang.Import.Dxf;
using static PTLang.Import.Plans.PlanShapes;

namespace PTLang.Import.Plans;

/// <param name="Name">The text that stands in it; null if there is none.</param>
internal sealed record DrawnOpening(string? Name, PlanPoint[] Corners);

/// <summary>The slab's edge, and the holes in it.</summary>
internal sealed class DrawnSlab
{
    private readonly ImportNotes notes;

    private DrawnSlab(Polygon outline, ImportNotes notes) => (Outline, Area, this.notes) = (outline, outline, notes);

    public Polygon Outline { get; }

    /// <summary>Less the openings.</summary>
    public Geometry Area { get; private set; }

    public List<DrawnOpening> Openings { get; } = [];

    private List<Polygon> Islands { get; init; } = [];

    /// <summary>The largest area that the lines enclose. Areas that abut, as a balcony does, are one slab.</summary>
    /// <param name="words">A point as CAD would show it.</param>
    public static DrawnSlab Of(IReadOnlyList<Stroke> strokes, ImportNotes notes, Func<PlanPoint, string> words)
    {
        var edges = new Linework(strokes);
        var joined = Tidied(Union(edges.Outer));
        var largest = joined.MaxBy(piece => piece.Filled().Area);

        // An edge with a gap in it must not leave a stair's hole to be taken for the slab.
        var loose = edges.Lines.Less(Union(joined.Select(piece => piece.Filled().Grown(Gap)))).Runs();
        if (largest is null || loose.Sum(run => run.Length) > largest.Shell.Length)
            throw Open(loose, words);

        var corners = largest.Corners();
        if (corners.Length < 3 || PolygonOf([.. corners, corners[0]]) is not { IsValid: true } outline)
            throw new DrawingException(
                $"has an outline that touches itself near {words(largest.Middle())}. Draw it as one closed polyline."
            );

        List<Polygon> islands = [.. edges.Islands.Concat(largest.Holes.Select(hole => new Polygon(hole))).Where(outline.Covers)];
        var others = joined.FindAll(piece => piece != largest && !outline.Covers(piece));
        if (edges.Gaps.Count > 0)
            notes.Assumed("that small gaps in the outline are closed", edges.Gaps);
        if (others.Count > 0)
            notes.LeftOut("smaller outlines that do not touch the slab", others.Select(PlanShapes.Middle));
        if (edges.Beyond([largest.Shell, .. islands, .. others]) is { Count: > 0 } stray)
            notes.LeftOut("lines of the outline's layer that are not its edge, and may be steps or joints", stray);
        return new(outline, notes) { Islands = islands };
    }

    /// <summary>Lines within an opening, such as its cross, are only its symbol.</summary>
    public void Cut(IReadOnlyList<Stroke> strokes, IReadOnlyList<Caption> captions)
    {
        var edges = new Linework(strokes);
        if (edges.Gaps.Count > 0)
            notes.Assumed("that small gaps in openings are closed", edges.Gaps);
        if (edges.Beyond(edges.Outer) is { Count: > 0 } stray)
            notes.LeftOut("lines of the openings' layer that enclose nothing", stray);
        var drawn = Union(edges.Outer).Grown(Gap);
        if (Islands.FindAll(island => !drawn.Covers(island)) is { Count: > 0 } unsure)
            notes.Assumed("that a loop within the outline is an opening, though it may be a step", unsure.Select(PlanShapes.Middle));

        var holes = Union([.. edges.Outer, .. Islands]).Pieces().SelectMany(hole => Tidied(hole.Filled()).DefaultIfEmpty(hole));
        foreach (var hole in holes.OrderBy(hole => Math.Round(hole.EnvelopeInternal.MinY)).ThenBy(hole => hole.EnvelopeInternal.MinX))
        {
            var corners = hole.Corners();
            var shape = corners.Length < 3 ? null : PolygonOf([.. corners, corners[0]]);
            if (shape is not { IsValid: true } || shape.Grown(-0.75 * Gap).IsEmpty)
                notes.LeftOut("openings too narrow to be modelled", hole.Middle());
            else if (!Outline.Grown(-PlanArea.Snap).Intersects(shape.Grown(-PlanArea.Snap)))
                notes.LeftOut("openings that are off the slab", hole.Middle());
            else if (Area.Boundary.IsWithinDistance(shape, Gap) && !IsOnePiece(Area.Less(shape)))
                notes.LeftOut("openings that would cut the slab in parts", hole.Middle());
            else
            {
                Area = Area.Less(shape);
                Openings.Add(new(captions.FirstOrDefault(caption => hole.Holds(caption.At))?.Text, corners));
            }
        }
    }

    // Out and in closes the slits between areas. Further in and out again takes off the spikes and necks that rounding would pinch.
    private static List<Polygon> Tidied(Geometry area) =>
        [.. area.Grown(Gap / 2).Grown(-1.25 * Gap).Pieces().SelectMany(piece => piece.Grown(0.75 * Gap).Pieces())];

    // A plate ignores slivers and necks under 1 in, and rounding may take one to either side of that.
    private static bool IsOnePiece(Geometry area) =>
        area.Grown(-0.2 * PlanArea.Snap).Pieces().Count == 1 && area.Grown(-0.8 * PlanArea.Snap).Pieces().Count == 1;

    private static DrawingException Open(List<LineString> loose, Func<PlanPoint, string> words)
    {
        var ends = new MultiLineString([.. loose]).Runs().MaxBy(run => run.Length) is { } longest
            ? $": its longest line ends at {words(longest[0].ToPlan())} and {words(longest.Coordinates[^1].ToPlan())}"
            : "";
        return new($"has no closed outline{ends}. Gaps of up to 2 in (50 mm) are closed; close wider ones in CAD, or check --units.");
    }
}
