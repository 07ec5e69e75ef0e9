using PTLang.Engine.Model;

namespace PTLang.Design.Punching;

/// <summary>The lines of a section around a rectangle. Its sides are numbered in turn: back, left, ahead, right.</summary>
internal static class PerimeterLines
{
    /// <summary>In order from one free edge to the next. A corner is cut only where both of its sides are there.</summary>
    /// <param name="open">For each side, whether the section runs out to the slab's edge there.</param>
    /// <param name="chamfer">How much of each corner is cut off.</param>
    /// <param name="facets">The chords of a quarter circle that stand for each cut corner.</param>
    public static PlanLine[] Around(Footprint box, Footprint slab, IReadOnlyList<bool> open, double chamfer, int facets)
    {
        double[] reach = [.. open.Select((toEdge, side) => (toEdge ? slab : box).Reaches[side])];
        PlanPoint[] corners = [new(-reach[0], reach[3]), new(-reach[0], -reach[1]), new(reach[2], -reach[1]), new(reach[2], reach[3])];
        PlanLine Straight(int side)
        {
            var whole = new PlanLine(corners[side], corners[(side + 1) % 4]);
            var cut = chamfer / whole.Length;
            return new(whole.At(open[(side + 3) % 4] ? 0 : cut), whole.At(open[(side + 1) % 4] ? 1 : 1 - cut));
        }

        var (lines, first) = (new List<PlanLine>(), Enumerable.Range(0, 4).FirstOrDefault(side => open[side]));
        foreach (var side in Enumerable.Range(first, 4).Select(side => side % 4).Where(side => !open[side]))
        {
            lines.Add(Straight(side));
            if (chamfer > 0 && !open[(side + 1) % 4])
                lines.AddRange(Corner(Straight(side).End, corners[(side + 1) % 4], Straight((side + 1) % 4).Start, facets));
        }

        return [.. lines];
    }

    /// <summary>What lies between the two lines from the column's centre that just touch an opening does not count.</summary>
    public static IEnumerable<PlanLine> OutsideShadow(PlanLine line, Opening opening)
    {
        var (first, last) = Tangents(opening);
        double Cut(PlanPoint ray) => Cross(ray, line.Start) / (Cross(ray, line.Start) - Cross(ray, line.End));
        return line.CutAt([Cut(first), Cut(last)]).Where(part => !IsShaded(part.At(0.5), opening));
    }

    public static bool IsShaded(PlanPoint point, Opening opening)
    {
        var ((first, last), bearing) = (Tangents(opening), Bearing(opening, point));
        return bearing >= Bearing(opening, first) && bearing <= Bearing(opening, last);
    }

    private static (PlanPoint First, PlanPoint Last) Tangents(Opening hole)
    {
        PlanPoint[] corners = [new(hole.X1, hole.Y1), new(hole.X1, hole.Y2), new(hole.X2, hole.Y1), new(hole.X2, hole.Y2)];
        return (corners.MinBy(corner => Bearing(hole, corner)), corners.MaxBy(corner => Bearing(hole, corner)));
    }

    private static double Bearing(Opening hole, PlanPoint point)
    {
        var centre = new PlanPoint((hole.X1 + hole.X2) / 2, (hole.Y1 + hole.Y2) / 2);
        return Math.Atan2(Cross(centre, point), centre.Dot(point));
    }

    private static double Cross(PlanPoint a, PlanPoint b) => a.X * b.Y - a.Y * b.X;

    private static IEnumerable<PlanLine> Corner(PlanPoint from, PlanPoint corner, PlanPoint to, int facets)
    {
        PlanPoint At(int step)
        {
            var (sine, cosine) = double.SinCosPi(step / (2.0 * facets));
            return new(
                from.X + (corner.X - from.X) * sine + (to.X - corner.X) * (1 - cosine),
                from.Y + (corner.Y - from.Y) * sine + (to.Y - corner.Y) * (1 - cosine)
            );
        }

        return Enumerable.Range(0, facets).Select(step => new PlanLine(At(step), At(step + 1)));
    }
}
