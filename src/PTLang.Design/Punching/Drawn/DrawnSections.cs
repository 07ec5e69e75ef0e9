using PTLang.Design.Punching.Geometry;

namespace PTLang.Design.Punching.Drawn;

/// <summary>Cuts critical sections from the concrete at a joint: to its edges, and beyond its steps.</summary>
/// <param name="eye">Inside the slab, in the joint's axes.</param>
internal sealed class DrawnSections(JointGeometry joint, FreeEdges edges, JointDepths depths, PlanPoint eye)
{
    public Perimeter? Cut(SectionRing ring, IReadOnlyList<Hole> openings)
    {
        var (whole, met) = (RingOf(ring.Box, ring.Chamfer, ring.Facets), new List<PlanLine>());
        var outline = edges.RunOut(whole);
        var lines = edges.Visible(PlanLine.Around(outline), met);
        return lines.Count == 0
            ? null
            : Least(outline, lines, ring, EndsOf(ring, whole, lines, met), line => [line]).Shaded(openings)?.Sound();
    }

    /// <summary>A part of a convex ring, as beside a wall. It need not be able to carry a moment.</summary>
    /// <param name="kept">Of a line, the parts that count.</param>
    /// <param name="sides">For αs, away from any edge.</param>
    public Perimeter? CutPart(PlanPoint[] whole, SectionRing ring, Func<PlanLine, IEnumerable<PlanLine>> kept, int sides)
    {
        var (outline, met) = (edges.RunOut(whole), new List<PlanLine>());
        var lines = edges.Visible(PlanLine.Around(outline).SelectMany(kept), met);
        var ends = new SectionEnds(new bool[4], met.Count > 0 ? 2 : sides, IsRegular: false);
        return lines.Count == 0 ? null : Least(outline, lines, ring, ends, kept);
    }

    public static PlanPoint[] RingOf(Footprint box, double chamfer, int facets) =>
        Polygons.Hull([.. PerimeterLines.Around(box, box, SectionEnds.Regular[0].Free, chamfer, facets).Select(line => line.Start)]);

    private SectionEnds EndsOf(SectionRing ring, PlanPoint[] whole, List<PlanLine> lines, List<PlanLine> met)
    {
        if (met.Count == 0)
            return SectionEnds.Regular[0];

        // An edge at 45° lies toward both sides.
        var (free, length) = (new bool[4], lines.Sum(line => line.Length));
        for (var side = 0; side < 4; side++)
            free[side] = met.Exists(edge => FreeEdges.Outward(edge).Dot(Footprint.Outward(side)) > 0.7);
        bool IsSquare(PlanLine edge) =>
            Enumerable
                .Range(0, 4)
                .Any(side =>
                    Math.Abs(edge.Start.Dot(Footprint.Outward(side)) - joint.Edges[side])
                        + Math.Abs(edge.End.Dot(Footprint.Outward(side)) - joint.Edges[side])
                    < 1e-3
                );
        if (
            met.TrueForAll(IsSquare)
            && Math.Abs(PerimeterLines.Around(ring.Box, joint.Edges, free, ring.Chamfer, ring.Facets).Sum(line => line.Length) - length)
                < 0.01
        )
            return new(free, free.Count(false));

        // The two edges of a re-entrant corner leave three sides, and one that only clips the ring leaves all four.
        static bool Enclose(PlanLine one, PlanLine other) =>
            one.Direction.Dot(other.Direction) < 0.7 && FreeEdges.Outward(one).Dot(other.At(0.5) - one.Start) < 0;
        var sides =
            met.Exists(one => met.Exists(other => Enclose(one, other) && Enclose(other, one))) ? 2
            : length > 0.95 * PlanLine.Around(whole).Sum(line => line.Length)
            && !met.Exists(edge => edge.Length > length && IsAbreast(edge))
                ? 4
            : 3;
        return new(free, sides, IsRegular: false);
    }

    private static bool IsAbreast(PlanLine edge) => edge.Direction.Dot(edge.Start) < 0 && edge.Direction.Dot(edge.End) > 0;

    // With each line at its own depth. It moves out beyond a step wherever that leaves it less area.
    private Perimeter Least(
        PlanPoint[] outline,
        List<PlanLine> lines,
        SectionRing ring,
        SectionEnds ends,
        Func<PlanLine, IEnumerable<PlanLine>> kept
    )
    {
        if (depths.Steps.Length == 0)
            return new([.. lines], _ => ring.Depth, ends);
        Perimeter Of(List<PlanLine> parts, double least) =>
            new(
                [.. parts.SelectMany(part => JointDepths.Cut(part, depths.Lines))],
                line => Math.Max(least, ring.Effective(depths.Along(line))),
                ends
            );

        // Inside a drop, the section around that drop does this.
        var best = Of(lines, ring.Depth);
        if (ring.Depth > ring.Effective(joint.SlabDepth) + Tolerance.Length && joint.Thickenings.Length > 0)
            return best;
        var beyond = (
            from step in depths.Steps
            where FreeEdges.Outward(step.Line).Dot(step.Line.Start - eye) > 0 && ring.Box.RoomTo(step.Line) < best.Length / 4
            let shift = FreeEdges.Outward(step.Line) * (ring.Reach * ring.Effective(step.Thin))
            let line = new PlanLine(step.Line.Start + shift, step.Line.End + shift)
            where outline.Max(FreeEdges.Outward(line).Dot) < FreeEdges.Outward(line).Dot(line.Start)
            select line
        ).ToList();
        while (beyond.Count > 0)
        {
            var (step, next, section) = (
                from line in beyond
                let wider = FreeEdges.WithLegs(outline, [line])
                select (line, wider, Of(edges.Visible(PlanLine.Around(wider).SelectMany(kept)), 0))
            ).MinBy(each => each.Item3.Area);
            if (!(section.Area < best.Area - 1e-6))
                break;
            (outline, best) = (next, section);
            beyond.Remove(step);
        }

        return best;
    }
}
