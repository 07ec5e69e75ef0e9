using PTLang.Import.Dxf;
using static PTLang.Import.Plans.PlanShapes;

namespace PTLang.Import.Plans;

/// <param name="Points">Of its centreline.</param>
/// <param name="Thickness">Null for a single line, which may be a centreline, a face or no wall at all.</param>
internal sealed record DrawnWall(PlanPoint[] Points, double? Thickness)
{
    /// <summary>A wall is two faces, or one polyline as wide as it is.</summary>
    public static List<DrawnWall> AllOf(IReadOnlyList<Stroke> strokes, DrawnSlab slab, ImportNotes notes)
    {
        var wide = strokes.ToLookup(stroke => stroke.Width is >= FacingLines.Thinnest and <= FacingLines.Thickest);
        var faces = new Linework([.. wide[false]]);
        var legs = FacingLines.Legs([.. wide[false]], faces);
        var drawn = wide[true].Select(stroke => new DrawnWall(LineOf(stroke.Points).Corners(), stroke.Width));
        var walls = Chained([.. legs.Select(leg => Extended(leg, legs))]).Concat(drawn).ToList();

        var ground = Union(walls.Select(wall => LineOf(wall.Points).Grown(wall.Thickness!.Value / 2 + Gap)));
        var single = faces.Lines.Less(ground).Runs();
        if (single.Count > 0)
            notes.LeftOut("single lines of the walls' layer, which give no thickness", single.Select(PlanShapes.Middle));

        var (kept, near) = (new List<DrawnWall>(), slab.Area.Grown(PlanArea.Snap / 2));
        foreach (var wall in walls.Concat(single.Where(run => !run.IsClosed).Select(run => new DrawnWall(run.Corners(), null))))
        {
            var line = LineOf(wall.Points);
            var off = line.Less(near);
            var bears = line.Length - off.Length > 3 * Gap;
            if (bears && !kept.Exists(other => other.Thickness is not null && LineOf(other.Points).Grown(Gap).Covers(line)))
                kept.Add(wall.Points[0].X + wall.Points[0].Y > wall.Points[^1].X + wall.Points[^1].Y ? wall.Reversed() : wall);
            if (wall.Thickness is not null && !bears)
                notes.LeftOut("walls with no slab over their centrelines", line.Middle());
            else if (wall.Thickness is not null && off.Runs() is { Count: > 0 } parts)
                notes.Assumed("that a wall bears nothing where its centreline is off the slab", parts.Select(PlanShapes.Middle));
        }

        return [.. kept.OrderBy(wall => Math.Round(wall.Points[0].Y)).ThenBy(wall => wall.Points[0].X)];
    }

    private DrawnWall Reversed() => this with { Points = [.. Enumerable.Reverse(Points)] };

    // Faces overlap only as far as the inside of a corner, so each end runs on to the centreline that it meets.
    private static WallLeg Extended(WallLeg leg, List<WallLeg> legs)
    {
        double Reach(WallLeg own, WallLeg other)
        {
            var (a, b) = (own.Centreline.Direction, other.Centreline.Direction);
            var inCorner = (other.Thickness + own.Thickness * Math.Abs(a.Dot(b))) / (2 * Math.Abs(a.Cross(b)));
            return Math.Min(inCorner, 2 * Math.Max(own.Thickness, other.Thickness)) + Gap;
        }

        PlanPoint End(PlanPoint end, PlanPoint far) =>
            (
                from other in legs
                let at = Crossing(leg.Centreline, other.Centreline)
                where at is not null
                let beyond = (at.Value - end).Dot((end - far).Unit)
                where beyond > -Gap / 2 && beyond <= Reach(leg, other) && other.Centreline.DistanceTo(at.Value) <= Reach(other, leg)
                orderby Math.Abs(beyond)
                select at
            ).FirstOrDefault() ?? end;

        var (start, finish) = leg.Centreline;
        return leg with { Centreline = new(End(start, finish), End(finish, start)) };
    }

    // Legs of one thickness that meet are one wall. At a junction it goes on as straight as it can.
    private static IEnumerable<DrawnWall> Chained(List<WallLeg> legs)
    {
        while (legs.MaxBy(leg => leg.Centreline.Length) is { } first)
        {
            legs.Remove(first);
            List<PlanPoint> points = [first.Centreline.Start, first.Centreline.End];
            for (var end = 0; end < 2; end++)
            {
                while (Next(legs, new(points[^2], points[^1]), first.Thickness) is ({ } leg, var far))
                {
                    legs.Remove(leg);
                    points.Add(far);
                }

                points.Reverse();
            }

            yield return new(LineOf(points).Corners(), first.Thickness);
        }
    }

    private static (WallLeg? Leg, PlanPoint Far) Next(List<WallLeg> legs, PlanLine last, double thickness) =>
        (
            from leg in legs
            where Math.Abs(leg.Thickness - thickness) < 0.2
            from line in new[] { leg.Centreline, new(leg.Centreline.End, leg.Centreline.Start) }
            where line.Start.DistanceTo(last.End) <= Gap
            orderby line.Direction.Dot(last.Direction) descending
            select (leg, line.End)
        ).FirstOrDefault();
}
