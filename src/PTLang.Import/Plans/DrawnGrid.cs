using NetTopologySuite.Geometries;
using PTLang.Import.Dxf;
using PTLang.Syntax.Text;
using static PTLang.Import.Plans.PlanShapes;

namespace PTLang.Import.Plans;

/// <summary>A grid line that is met along an axis. It runs across that axis, from one place to another.</summary>
internal sealed record DrawnLine(Axis Axis, double Place, double From, double To)
{
    public string Label { get; init; } = "";

    public PlanPoint Middle => new PlanPoint(Place, (From + To) / 2).Along(Axis);
}

/// <summary>Finds the grid lines that cross a slab.</summary>
internal static class DrawnGrid
{
    /// <summary>In inches. What is shorter is a bubble or its leader.</summary>
    private const double Shortest = 96;

    /// <summary>In inches: how far outside the slab a line may lie, and how near two supports must be to share one.</summary>
    private const double Near = 36;

    /// <summary>In inches. Lines nearer than this would have no strip between them, and would claim the same walls.</summary>
    private const double Apart = 50;

    /// <summary>The angle, within 45° either way, that most of the lines' length lies along or square to.</summary>
    public static double AngleOf(IEnumerable<Stroke> strokes)
    {
        var lines = strokes.SelectMany(stroke => stroke.Lines).ToList();
        static double Angle(PlanLine line) => Math.IEEERemainder(Math.Atan2(line.Direction.Y, line.Direction.X), Math.PI / 2);
        var most = lines.GroupBy(line => Math.Round(Angle(line) * 500)).MaxBy(alike => alike.Sum(line => line.Length));
        return most is null ? 0 : most.Select(Angle).Order().ElementAt(most.Count() / 2);
    }

    /// <summary>Those along x and then those along y, each in order. A line may be drawn in dashes, or twice.</summary>
    public static List<DrawnLine> LinesOf(IReadOnlyList<Stroke> strokes, Polygon outline, ImportNotes notes)
    {
        var (lines, slab) = (new List<DrawnLine>(), outline.Envelope.Grown(Near));
        var parts = new List<DrawnLine>();
        foreach (var stroke in strokes.Where(stroke => !stroke.IsClosed || LineOf(stroke.Points).EnvelopeInternal.MaxExtent > 2 * Shortest))
        {
            var square = stroke.Lines.Select(Square).OfType<DrawnLine>().ToList();
            if (LineOf(stroke.Points).Length - square.Sum(part => part.To - part.From) > Shortest)
                notes.LeftOut("grid lines that are skewed or curved", LineOf(stroke.Points).Middle());
            parts.AddRange(square.Where(part => stroke.Points.Length == 2 || part.To - part.From > Shortest));
        }

        foreach (var axis in new[] { Axis.X, Axis.Y })
        {
            foreach (var same in Clusters(parts.Where(part => part.Axis == axis), part => part.Place, PlanArea.Snap))
            {
                // The same line of a plan that is drawn beside this one is no part of it.
                var crossing = same.FindAll(part => slab.Intersects(Shape(part)));
                var own = same.FindAll(part => crossing.Count == 0 || slab.IsWithinDistance(Shape(part), Shortest));
                var line = own.MaxBy(part => part.To - part.From)! with
                {
                    From = own.Min(part => part.From),
                    To = own.Max(part => part.To),
                };
                if (crossing.Sum(part => part.To - part.From) >= Shortest)
                    lines.Add(line);
                else if (same.Sum(part => part.To - part.From) >= Shortest)
                    notes.LeftOut("grid lines that miss the slab", line.Middle);
            }
        }

        return lines.CountBy(line => line.Axis).Any(count => count.Value > InputLimits.Spans)
            ? throw DrawingException.TooMuch($"more than {InputLimits.Spans} grid lines one way")
            : lines;
    }

    /// <summary>
    /// Of two lines that are too near, the one with more supports stays.
    /// A floor needs two each way: where it has fewer, they are put through its supports, or else along its edges.
    /// </summary>
    public static List<DrawnLine> Completed(List<DrawnLine> lines, List<PlanPoint> supports, Polygon outline, ImportNotes notes)
    {
        var (all, box) = (new List<DrawnLine>(), outline.EnvelopeInternal);
        bool Fits(DrawnLine line) => !all.Exists(other => other.Axis == line.Axis && Math.Abs(other.Place - line.Place) < Apart);
        int Supports(DrawnLine line) => supports.Count(at => Math.Abs(at.Along(line.Axis).X - line.Place) < Gap);
        foreach (var line in lines.OrderByDescending(Supports).ThenBy(line => line.Label is "" ? int.MaxValue : line.Label.Length))
        {
            if (Fits(line))
                all.Add(line);
            else
                notes.LeftOut($"grid line {(line.Label is "" ? "without a label" : $"'{line.Label}'")}, too near another", line.Middle);
        }

        foreach (var axis in new[] { Axis.X, Axis.Y }.Where(axis => all.Count(line => line.Axis == axis) < 2))
        {
            var (least, most) = (new PlanPoint(box.MinX, box.MinY).Along(axis), new PlanPoint(box.MaxX, box.MaxY).Along(axis));
            void Add(IEnumerable<double> places)
            {
                foreach (var line in places.Select(place => new DrawnLine(axis, place, least.Y, most.Y)).Where(Fits))
                    all.Add(line);
            }

            // A support that stands out of line by itself gets no line of its own, if there are rows enough without it.
            var rows = Clusters(supports.Select(at => at.Along(axis).X), place => place, Near);
            Add(rows.Where(row => row.Count > 1 || rows.Count(other => other.Count > 1) < 2).Select(row => row[row.Count / 2]));
            if (all.Count(line => line.Axis == axis) < 2)
                Add([least.X, most.X]);
            if (all.Count(line => line.Axis == axis) < 2)
                throw new DrawingException(
                    "has a slab too narrow for two grid lines. Write it as a one-way frame: see 'ptlang new one-way'."
                );
            notes.Assumed($"grid lines along {axis.ToString().ToLowerInvariant()} through the supports, since fewer than two are drawn");
        }

        return [.. all.OrderBy(line => line.Axis).ThenBy(line => line.Place)];
    }

    private static LineString Shape(DrawnLine line) =>
        LineOf(new PlanPoint(line.Place, line.From).Along(line.Axis), new PlanPoint(line.Place, line.To).Along(line.Axis));

    private static DrawnLine? Square(PlanLine line)
    {
        var axis = Math.Abs(line.Direction.X) < Math.Abs(line.Direction.Y) ? Axis.X : Axis.Y;
        var (start, end) = (line.Start.Along(axis), line.End.Along(axis));
        return Math.Abs(start.X - end.X) <= Math.Min(PlanArea.Snap, line.Length / 100)
            ? new(axis, (start.X + end.X) / 2, Math.Min(start.Y, end.Y), Math.Max(start.Y, end.Y))
            : null;
    }

    private static List<List<T>> Clusters<T>(IEnumerable<T> items, Func<T, double> place, double within)
    {
        var clusters = new List<List<T>>();
        foreach (var item in items.OrderBy(place))
        {
            if (clusters.Count == 0 || place(item) - place(clusters[^1][^1]) > 1.5 * within)
                clusters.Add([]);
            clusters[^1].Add(item);
        }

        return clusters;
    }
}
