using PTLang.Reports.Geometry;

namespace PTLang.Reports.Plots.Plans;

/// <summary>The tendons of one mark that lie side by side in a strip, with no others of their name between them.</summary>
/// <param name="Tendons">From side to side, each with its place across the floor.</param>
internal sealed record TendonRow(string Mark, List<(SuppliedTendon Tendon, double Across)> Tendons)
{
    /// <summary>The place of their tendon among the frame's.</summary>
    public int Tendon => Tendons[0].Tendon.Bundle.Length.Tendon;

    /// <summary>From the frame's left end.</summary>
    public double From => Tendons.Max(each => each.Tendon.Jacked.Anchors.From);

    public double To => Tendons.Min(each => each.Tendon.Jacked.Anchors.To);

    public int Number => Tendons.Sum(each => each.Tendon.Number);

    public int Strands => Tendons.Sum(each => each.Tendon.Bundle.Strands);

    public string Words => $"({Number}) {Mark}";

    /// <param name="line">The strip's place among the floor's. What cuts have left slack from end to end is in no row.</param>
    public static List<TendonRow> Of(DrawnFloor floor, int line)
    {
        var (axis, rows, passed) = (floor.Strips[line].Axis, new List<TendonRow>(), new List<TendonRow>());
        var tendons =
            from type in floor.TendonTypes
            from tendon in type.All
            where tendon.Line == line && tendon.Bundle.Taut.Count > 0
            let across = tendon.Bundle.Taut.SelectMany(points => new[] { points[0], points[^1] }).Average(end => end.Along(axis).Y)
            orderby tendon.Bundle.Length.Tendon, across
            select (type.Mark, tendon, across);
        foreach (var (mark, tendon, across) in tendons)
        {
            var middle = (tendon.Jacked.Anchors.From + tendon.Jacked.Anchors.To) / 2;
            var row = passed.FindLast(other => other.Tendon == tendon.Bundle.Length.Tendon && other.Passes(middle));
            if (row?.Mark != mark)
                rows.Add(row = new(mark, []));
            row.Tendons.Add((tendon, across));
            passed.Add(row);
        }

        return rows;
    }

    /// <summary>The point of a line that lies abreast of a distance from the frame's left end; null where it does not reach.</summary>
    public static PlanPoint? Abreast(DrawnStrip strip, PlanPoint[] line, double distance)
    {
        var along = strip.At(distance).Along(strip.Axis).X;
        foreach (var part in PlanLine.Through(line))
        {
            var (from, to) = (part.Start.Along(strip.Axis).X, part.End.Along(strip.Axis).X);
            if (to > from && along >= from - PlanArea.Snap && along <= to + PlanArea.Snap)
                return part.At((along - from) / (to - from));
        }

        return null;
    }

    public bool Passes(double distance) => From < distance && distance < To;

    public PlanPoint? MiddleAt(DrawnStrip strip, double distance) => At(strip, Tendons.Count / 2, distance);

    /// <summary>From the first to the last; null for one alone.</summary>
    public PlanLine? Across(DrawnStrip strip, double distance) =>
        (At(strip, 0, distance), At(strip, ^1, distance)) is ({ } first, { } last) && first != last ? new(first, last) : null;

    private PlanPoint? At(DrawnStrip strip, Index tendon, double distance) =>
        Tendons[tendon].Tendon.Bundle.Taut.Select(line => Abreast(strip, line, distance)).FirstOrDefault(at => at is not null);
}
