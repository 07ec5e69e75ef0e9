using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using PTLang.Import.Dxf;
using static PTLang.Import.Plans.PlanShapes;

namespace PTLang.Import.Plans;

/// <summary>A straight length of wall.</summary>
internal sealed record WallLeg(PlanLine Centreline, double Thickness);

/// <summary>Finds the walls between lines that face each other.</summary>
internal static class FacingLines
{
    /// <summary>In inches.</summary>
    public const double Thinnest = 3.9, Thickest = 40;

    private const int MostFaces = 3000;

    /// <summary>The nearest faces are paired first, and each part of a face only once.</summary>
    public static List<WallLeg> Legs(IReadOnlyList<Stroke> strokes, Linework lines)
    {
        var faces = strokes.SelectMany(FacesOf).ToList();
        if (faces.Count > MostFaces)
            throw DrawingException.TooMuch($"more than {MostFaces:N0} lines on the walls' layers");

        // Where walls are drawn closed, that tells a wall from the cavity between two.
        var solid = Union(lines.Faces.Where(face => face.Grown(-Thickest / 2).IsEmpty)).Grown(0.1);
        var locator = new IndexedPointInAreaLocator(solid);
        bool InSolid(PlanPoint at) => !solid.IsEmpty && locator.Locate(at.ToCoordinate()) is not Location.Exterior;

        var pairs = faces.SelectMany((one, i) => faces.Skip(i + 1).Select(other => Between(one, other))).OfType<WallLeg>();
        var legs = new List<WallLeg>();
        foreach (var leg in pairs.OrderBy(leg => Math.Round(leg.Thickness, 1)).ThenByDescending(leg => leg.Centreline.Length))
        {
            var (middle, half) = (leg.Centreline.At(0.5), leg.Centreline.Direction.Normal * (leg.Thickness / 2));
            if (InSolid(middle) || !(InSolid(middle + half) || InSolid(middle - half)))
                legs.AddRange(Clear(leg, legs));
        }

        return legs;
    }

    // A face knows the length of the curve that it is a chord of.
    private static IEnumerable<(PlanLine Line, double Run)> FacesOf(Stroke stroke)
    {
        var runs = new List<List<PlanLine>>();
        foreach (var line in stroke.Lines)
        {
            if (runs.Count == 0 || runs[^1][^1].Direction.Dot(line.Direction) < 0.98)
                runs.Add([]);
            runs[^1].Add(line);
        }

        return from run in runs let length = run.Sum(line => line.Length) from line in run select (line, length);
    }

    // The jambs of a door face each other too, but are shorter than they are apart.
    private static WallLeg? Between((PlanLine Line, double Run) one, (PlanLine Line, double Run) other)
    {
        var (start, along) = (one.Line.Start, one.Line.Direction);
        if (Math.Abs(along.Cross(other.Line.Direction)) > 0.01)
            return null;

        var (from, to) = Overlap(one.Line, other.Line);
        var apart = along.Cross(other.Line.Nearest(start + along * ((from + to) / 2)) - start);
        var thickness = Math.Abs(apart);
        if (to - from < Gap || thickness is < Thinnest or > Thickest || Math.Min(one.Run, other.Run) < thickness + PlanArea.Snap)
            return null;
        var origin = start + along.Normal * (apart / 2);
        return new(new(origin + along * from, origin + along * to), thickness);
    }

    // The parts of a leg that share no face and no ground with one that is already found.
    private static List<WallLeg> Clear(WallLeg leg, List<WallLeg> found)
    {
        var (line, along) = (leg.Centreline, leg.Centreline.Direction);
        var taken =
            from other in found
            where Math.Abs(along.Cross(other.Centreline.Direction)) <= 0.02
            where Math.Abs(along.Cross(other.Centreline.Nearest(line.At(0.5)) - line.Start)) < (leg.Thickness + other.Thickness) / 2 + 0.1
            let part = Overlap(line, other.Centreline)
            where part.To > part.From
            orderby part.From
            select part;
        var (parts, reached) = (new List<WallLeg>(), 0.0);
        foreach (var (from, to) in taken.Append((line.Length, line.Length)))
        {
            if (from - reached >= Gap)
                parts.Add(leg with { Centreline = new(line.Start + along * reached, line.Start + along * from) });
            reached = Math.Max(reached, to);
        }

        return parts;
    }

    // From the first line's start.
    private static (double From, double To) Overlap(PlanLine line, PlanLine other)
    {
        var (a, b) = ((other.Start - line.Start).Dot(line.Direction), (other.End - line.Start).Dot(line.Direction));
        return (Math.Max(0, Math.Min(a, b)), Math.Min(line.Length, Math.Max(a, b)));
    }
}
