using PTLang.Design.Tendons;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;
using PTLang.Reports.Views;

namespace PTLang.Reports.Geometry;

/// <summary>A high or a low point of a tendon, as its profile names it.</summary>
/// <param name="Name">"left", "low", "second-low" or "right"; "anchor" at a pour strip, or where a tail ends in a member.</param>
/// <param name="Height">Above the member's soffit, as the file gives it.</param>
public sealed record ControlPoint(int Member, string Name, double Distance, double Elevation, double Height);

/// <summary>A frame in elevation, for the figures and the DXF alike: distances from its left end, and heights above its datum.</summary>
public static class FrameOutline
{
    /// <summary>Both ends of each stretch of a member between two changes of section.</summary>
    public static IEnumerable<Place> Steps(MemberResults member)
    {
        var places = Tolerance.Between(0, member.Length, member.Geometry.Changes);
        return places.Zip(places.Skip(1)).SelectMany(part => new Place[] { new(part.First, Side.Right), new(part.Second, Side.Left) });
    }

    /// <summary>A level of the section along a member, with a step at each change.</summary>
    public static List<(double X, double Y)> Level(MemberResults member, Func<PlacedSection, double> height) =>
        [
            .. from place in Steps(member)
            select (member.Start + place.X, member.Geometry.Member.SoffitElevation + height(member.Geometry.At(place.X, place.Side))),
        ];

    /// <summary>The outline of some members, which at the frame's ends goes on to the concrete's edge.</summary>
    public static List<(double X, double Y)> Concrete(Frame frame, IReadOnlyList<MemberResults> members)
    {
        List<(double X, double Y)> Face(Func<PlacedSection, double> height)
        {
            var points = members.SelectMany(member => Level(member, height)).ToList();
            if (members[0].Index == 0 && frame.BeyondEnd(Side.Left) is > 0 and var before)
                points.Insert(0, (-before, points[0].Y));
            if (members[^1].Index == frame.Members.Count - 1 && frame.BeyondEnd(Side.Right) is > 0 and var beyond)
                points.Add((points[^1].X + beyond, points[^1].Y));
            return points;
        }

        return [.. Face(section => section.Top), .. Enumerable.Reverse(Face(section => section.Bottom))];
    }

    /// <summary>The face of the slab that lies behind a beam's web; nothing where the member has no flange.</summary>
    public static List<(double X, double Y)> SlabLine(MemberResults member)
    {
        static double Down(Section at) => at.Shape is SectionShape.Upturned ? at.Depth - at.SlabThickness : at.SlabThickness;
        return member.Geometry.Member.Section.IsFlanged ? Level(member, placed => placed.Top - Down(placed.Section)) : [];
    }

    public static IEnumerable<double> Joints(FrameView view) =>
        view.Frame.Joints.Select(joint => view.Results.Members[joint.Member].Start + joint.X);

    /// <summary>The outline of each pour strip, with what a drawing calls it.</summary>
    public static IEnumerable<((double X, double Y)[] Corners, string Words)> Closures(IEnumerable<MemberResults> members) =>
        from member in members
        let strip = member.Geometry.Member.Closure
        where strip is not null
        let left = member.Geometry.At(strip.From)
        let right = member.Geometry.At(strip.To, Side.Left)
        let corners = new (double X, double Y)[]
        {
            (strip.From, left.Top), (strip.To, right.Top), (strip.To, right.Bottom), (strip.From, left.Bottom),
        }
        select (
            Array.ConvertAll(corners, at => (member.Start + at.X, member.Geometry.Member.SoffitElevation + at.Y)),
            strip.Shored ? "pour strip, shored" : "pour strip"
        );

    /// <summary>Each on its member's centroid.</summary>
    public static IEnumerable<(double X, double Y)> Hinges(IEnumerable<MemberResults> members) =>
        from member in members
        from x in member.Geometry.Member.Hinges
        select (member.Start + x, member.Geometry.Member.SoffitElevation + member.Geometry.At(x).Centroid);

    public static (double Top, double Bottom) Over(FrameView view, SupportResults support)
    {
        var ends =
            from end in view.Frame.EndsAt(support.Index)
            let soffit = view.Frame.Members[end.Member].SoffitElevation
            let section = view.Design.Analysis.Members[end.Member].At(end.X, end.X == 0 ? Side.Right : Side.Left)
            select (Top: soffit + section.Top, Bottom: soffit + section.Bottom);
        return (ends.Max(end => end.Top), ends.Min(end => end.Bottom));
    }

    public static IEnumerable<ControlPoint> ControlPoints(FrameView view, TendonPath path) =>
        path.Tendon.Runs.SelectMany(run =>
        {
            var (member, curve, profile) = (view.Results.Members[run.Member], path.HeightIn(run.Member)!, run.Profile);
            (string Name, double X)[] lows = !member.Geometry.Member.HasLowPoint()
                ? []
                : profile.Shape switch
                {
                    ProfileShape.Straight => [],
                    ProfileShape.Parabola => [("low", (profile.FlatLeft + member.Length - profile.FlatRight) / 2)],
                    ProfileShape.DoubleHarp => [("low", profile.LowAt), ("second-low", profile.SecondLowAt)],
                    _ => [("low", profile.LowAt)],
                };
            var soffit = member.Geometry.Member.SoffitElevation;
            double[] faces = member.Geometry.Member.Gap is { } gap ? [gap.From, gap.To] : [];
            return lows.Select(low => low with { X = ProfileCurve.InDrapedSide(member.Geometry.Member, low.X) })
                .Concat(faces.Select(x => (Name: "anchor", X: x)))
                .Where(low => !run.IsTail && low.X > run.From && low.X < run.To)
                .Prepend((Name: Tolerance.Same(run.From, 0) ? "left" : "anchor", X: run.From))
                .Append((Name: Tolerance.Same(run.To, member.Length) ? "right" : "anchor", X: run.To))
                .Select(at => new ControlPoint(run.Member, at.Name, member.Start + at.X, soffit + curve.At(at.X), curve.At(at.X)));
        });

    /// <summary>Each anchor, with the side on which a jack stands there; null for a dead end.</summary>
    internal static IEnumerable<(double Distance, Side? Jack)> Anchors(MarkedLength length)
    {
        var (tendon, from, to, edges) = (length.Stressed, length.Path.From, length.Path.To, length.Anchors);
        if (tendon.Pulls.Count == 0)
            return [(edges.From, tendon.Tendon.JackLeft ? Side.Left : null), (edges.To, tendon.Tendon.JackRight ? Side.Right : null)];

        double AtEdge(double end) =>
            Tolerance.Same(end, from) ? edges.From
            : Tolerance.Same(end, to) ? edges.To
            : end;
        var jacks = tendon.Pulls.SelectMany(pull => pull.Ends).Select(end => (Distance: AtEdge(end.Distance), (Side?)end.End)).ToList();
        return jacks.Concat(
            new[] { edges.From, edges.To }.Where(end => !jacks.Exists(jack => jack.Distance == end)).Select(end => (end, (Side?)null))
        );
    }

    /// <summary>A tendon's elevation at a distance. Past an end support's centreline it runs level.</summary>
    public static double ElevationOf(StressedTendon tendon, double distance) =>
        tendon.Path.Elevation.At(Math.Clamp(distance, tendon.Path.From, tendon.Path.To));

    /// <summary>A line along a tendon, or along a part of it, with the level lengths that take its ends to the concrete's edge.</summary>
    internal static List<(double X, double Y)> ToAnchors(MarkedLength tendon, IEnumerable<(double X, double Y)> line)
    {
        var (points, (from, to)) = (line.ToList(), tendon.Anchors);
        if (from < tendon.Path.From && Tolerance.Same(points[0].X, tendon.Path.From))
            points.Insert(0, (from, points[0].Y));
        if (to > tendon.Path.To && Tolerance.Same(points[^1].X, tendon.Path.To))
            points.Add((to, points[^1].Y));
        return points;
    }

    /// <summary>The centreline of each length of a bar, with its hooks. Every other one lies further in, to show the laps.</summary>
    public static IEnumerable<List<(double X, double Y)>> Bar(FrameView view, BarGroup bars)
    {
        var inward = bars.Face is Face.Top ? -1 : 1;
        (double, double)[] Bend(BarHook? hook, (double X, double Y) end, int back) =>
            hook switch
            {
                null => [],
                { Angle: 90 } => [(end.X, end.Y + inward * hook.Height)],
                _ => [(end.X, end.Y + inward * hook.Height), (end.X + back * hook.Height, end.Y + inward * hook.Height)],
            };
        foreach (var (index, piece) in bars.Pieces.Index())
        {
            var aside = index % 2 * inward * bars.Size.Diameter;
            var line = Along(view, bars with { From = piece.From, To = piece.To }).ConvertAll(point => (point.X, point.Y + aside));
            yield return line.Count == 0
                ? line
                : [.. Enumerable.Reverse(Bend(piece.Left, line[0], 1)), .. line, .. Bend(piece.Right, line[^1], -1)];
        }
    }

    /// <summary>The rows of each beam's torsion bars between those in its corners; with none between, its corners' own.</summary>
    public static IEnumerable<(TorsionBars Bars, List<(double X, double Y)>[] Rows)> TorsionRows(FrameView view)
    {
        foreach (var bars in view.Design.Steel.Details.Select(TorsionBars.Of).OfType<TorsionBars>())
        {
            var (member, cover) = (view.Results.Members[bars.Member], view.Design.Basis.Criteria.Covers[bars.Member]);
            var (spaces, radius) = (bars.SpacesDown(member.Geometry.Member.Section), bars.Size.Diameter / 2);
            List<(double X, double Y)> Row(int row) =>
                Level(member, at =>
                    double.Lerp(at.Bottom + cover.BarBottom + radius, at.Top - cover.BarTop - radius, (double)row / spaces)
                );
            yield return (bars, [.. (spaces > 1 ? Enumerable.Range(1, spaces - 1) : [0, 1]).Select(Row)]);
        }
    }

    // At its cover from the face of each member that it passes through.
    private static List<(double X, double Y)> Along(FrameView view, BarGroup bars)
    {
        (double, double) At(double distance, double inside)
        {
            var member = view.Results.MemberAt(inside);
            var section = member.Geometry.At(Math.Clamp(inside - member.Start, 0, member.Length));
            var inset = view.Design.Basis.Criteria.Covers[member.Index].ToBar(bars.Face) + bars.Size.Diameter / 2;
            var level = bars.Face is Face.Top ? section.OwnTop - inset : section.OwnTop - section.Section.Depth + inset;
            return (distance, member.Geometry.Member.SoffitElevation + level);
        }

        var changes = view.Results.Members.SelectMany(member => member.Geometry.Changes.Append(0).Select(x => member.Start + x));
        var places = Tolerance.Between(bars.From, bars.To, changes);
        return [.. places.Zip(places.Skip(1), (from, to) => new[] { At(from, from + 0.001), At(to, to - 0.001) }).SelectMany(ends => ends)];
    }
}
