using PTLang.Design.Floors.Strips;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.Plates;

/// <summary>A part of a plate that no check covers. Its strength is not shown.</summary>
/// <param name="Name">"The slab", or "Beam spandrel".</param>
/// <param name="Reason">With the way out.</param>
public sealed record UncheckedPart(string Name, PlanArea Area, string Reason)
{
    public PlanPoint At => Area.Inside;
}

internal static class UncheckedParts
{
    public static UncheckedPart[] Of(PlateResults plate) =>
        [.. Uncovered(plate, Axis.X), .. Uncovered(plate, Axis.Y), .. plate.Floor.Plate.Beams.SelectMany(beam => OffTheLines(plate, beam))];

    // What lies on a wall or a column, and slivers, span nothing.
    private static IEnumerable<UncheckedPart> Uncovered(PlateResults plate, Axis axis)
    {
        var paths = plate.Strips.Select(strip => strip.Path).Where(path => path.Axis == axis).ToList();
        var covered = paths.ConvertAll(path => path.PartOf(plate.Slab));
        if (covered.Sum(part => part.Area) > plate.Slab.Area - 1)
            return [];

        var walls = plate.Floor.Plate.Walls.Select(wall => PlanArea.Along(wall.Points, wall.Thickness));
        var held = plate.Floor.Plate.Columns.Select(column => PlanArea.Of(column.Footprint())).Concat(walls);
        var reason =
            $"no strip along {(axis is Axis.X ? "x" : "y")} covers it; give it a grid line with supports, or name those in 'through'";
        return from piece in plate.Slab.Without(PlanArea.Union([.. covered, .. held])).Pieces
               where !piece.Grown(-plate.Floor.Plate.Slab.Depth).IsEmpty
               select new UncheckedPart("The slab", piece, reason);
    }

    // A beam gets its bars and stirrups from the member of a strip that runs along it.
    private static IEnumerable<UncheckedPart> OffTheLines(PlateResults plate, PlateBeam beam)
    {
        const double Step = 12;
        bool IsDesigned(PlanPoint at, PlanPoint direction) =>
            plate.Strips.Any(strip =>
            {
                var (member, x) = strip.Abreast(at);
                return strip.Path.Holds(at)
                    && Math.Abs(direction.Along(strip.Path.Axis).Y) < StripSupports.Parallel
                    && Math.Abs((strip.InFloor(member, x) - at).Along(strip.Path.Axis).Y) <= BuiltSections.Near + beam.Width / 2
                    && strip.Analysis.Frame.Members[member].Section is { IsFlanged: true } section
                    && section.Depth >= beam.Depth - Tolerance.Length;
            });

        return from line in PlanLine.Through(beam.Points)
               let count = (int)Math.Ceiling(line.Length / Step)
               let missed = Enumerable.Range(0, count).Count(i => !IsDesigned(line.At((i + 0.5) / count), line.Direction))
               where missed * line.Length / count > Math.Min(beam.Depth, line.Length / 2)
               select new UncheckedPart(
                   $"Beam {beam.Name}",
                   PlanArea.Along([line.Start, line.End], beam.Width),
                   "it does not run along a strip from support to support, so it has no bars or stirrups; give it a grid line of its own"
               );
    }
}
