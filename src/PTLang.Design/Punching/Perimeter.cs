using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Design.Punching;

/// <summary>A critical section for punching: straight lines in plan, all of one depth.</summary>
public sealed class Perimeter
{
    private double? polar,
        crossPolar,
        plastic,
        crossPlastic;

    private Perimeter(PlanLine[] lines, PlanLine[] uncut, bool[] open, double depth)
    {
        (Lines, Open, Depth) = (lines, open, depth);
        (Length, UncutLength) = (LengthOf(lines), LengthOf(uncut));
        (Centroid, UncutCentroid) = (CentroidOf(lines), CentroidOf(uncut));
        PlanPoint[] corners = [.. uncut.SelectMany(line => new[] { line.Start, line.End })];
        (Along, Across) = (corners.Max(p => p.X) - corners.Min(p => p.X), corners.Max(p => p.Y) - corners.Min(p => p.Y));
    }

    public IReadOnlyList<PlanLine> Lines { get; }

    /// <summary>Four at an interior column, three at an edge and two at a corner.</summary>
    public int Sides => Open.Count(toEdge => !toEdge);

    public double Depth { get; }

    public double Length { get; }

    /// <summary>The length before openings take their part.</summary>
    public double UncutLength { get; }

    public PlanPoint Centroid { get; }

    /// <summary>b1: its extent along the frame.</summary>
    public double Along { get; }

    public double Across { get; }

    /// <summary>Jc for the frame's own moment.</summary>
    public double PolarMoment => polar ??= Polar(point => point.X - Centroid.X);

    public double CrossPolarMoment => crossPolar ??= Polar(point => point.Y - Centroid.Y);

    internal PlanPoint UncutCentroid { get; }

    /// <summary>For each side in turn, whether the section is left open to a free edge there.</summary>
    internal IReadOnlyList<bool> Open { get; }

    /// <summary>The sum of each length times its distance from the centroid, for the frame's own moment.</summary>
    internal double PlasticModulus => plastic ??= Plastic(point => point.X - Centroid.X);

    internal double CrossPlasticModulus => crossPlastic ??= Plastic(point => point.Y - Centroid.Y);

    /// <summary>The shortest of the closed section and those that run out to a free edge; null if the slab leaves none that can carry a moment.</summary>
    /// <param name="chamfer">How much of each corner is cut off, as it is around stud rails.</param>
    /// <param name="facets">The chords of a quarter circle that stand for each cut corner.</param>
    internal static Perimeter? Around(
        Footprint box,
        double chamfer,
        Footprint slab,
        IReadOnlyList<Opening> openings,
        double depth,
        int facets = 1
    )
    {
        var (reach, edge) = (box.Reaches, slab.Reaches);
        int Sides(Func<int, bool> holds) => Enumerable.Range(0, 4).Where(holds).Sum(side => 1 << side);
        var (mayOpen, mustOpen) = (Sides(side => double.IsFinite(edge[side])), Sides(side => reach[side] >= edge[side] - Tolerance.Length));
        var options =
            from choice in Enumerable.Range(0, 15)
            where (choice & mayOpen) == choice && (choice & mustOpen) == mustOpen
            let open = Enumerable.Range(0, 4).Select(side => (choice >> side & 1) == 1).ToArray()
            let outline = Outline([.. open.Select((toEdge, side) => toEdge ? edge[side] : reach[side])], open, chamfer, facets)
            orderby LengthOf(outline)
            select (Open: open, Lines: outline);
        if (options.FirstOrDefault() is not { Lines: not null } shortest)
            return null;

        var lines = openings.Aggregate(shortest.Lines, (kept, opening) => [.. kept.SelectMany(line => OutsideShadow(line, opening))]);
        var perimeter = lines.Length == 0 ? null : new Perimeter(lines, shortest.Lines, shortest.Open, depth);
        return perimeter is { PolarMoment: > 1e-6, CrossPolarMoment: > 1e-6 } ? perimeter : null;
    }

    /// <summary>The length that lies within a rectangle.</summary>
    internal double LengthWithin(Footprint box) =>
        Lines.Sum(line =>
        {
            static double Share(double limit, double start, double end) => (limit - start) / (end - start);
            var (start, end) = (line.Start, line.End);
            var cuts = Tolerance.Between(
                0,
                1,
                [
                    Share(-box.Back, start.X, end.X),
                    Share(box.Ahead, start.X, end.X),
                    Share(-box.Left, start.Y, end.Y),
                    Share(box.Right, start.Y, end.Y),
                ]
            );
            bool Holds(PlanPoint point) => point.X >= -box.Back && point.X <= box.Ahead && point.Y >= -box.Left && point.Y <= box.Right;
            return line.Length * cuts.Zip(cuts.Skip(1), (from, to) => Holds(line.At((from + to) / 2)) ? to - from : 0).Sum();
        });

    private static double LengthOf(PlanLine[] lines) => lines.Sum(line => line.Length);

    private static PlanPoint CentroidOf(PlanLine[] lines) =>
        new(
            lines.Sum(line => line.Length * line.At(0.5).X) / LengthOf(lines),
            lines.Sum(line => line.Length * line.At(0.5).Y) / LengthOf(lines)
        );

    // The sides in turn: back, left, ahead, right. A corner is cut only where both of its sides are there.
    private static PlanLine[] Outline(double[] reach, bool[] open, double chamfer, int facets)
    {
        PlanPoint[] corners = [new(-reach[0], reach[3]), new(-reach[0], -reach[1]), new(reach[2], -reach[1]), new(reach[2], reach[3])];
        PlanLine Straight(int side)
        {
            var whole = new PlanLine(corners[side], corners[(side + 1) % 4]);
            var cut = chamfer / whole.Length;
            return new(whole.At(open[(side + 3) % 4] ? 0 : cut), whole.At(open[(side + 1) % 4] ? 1 : 1 - cut));
        }

        var lines = new List<PlanLine>();
        foreach (var side in Enumerable.Range(0, 4).Where(side => !open[side]))
        {
            lines.Add(Straight(side));
            if (chamfer > 0 && !open[(side + 1) % 4])
                lines.AddRange(Corner(Straight(side).End, corners[(side + 1) % 4], Straight((side + 1) % 4).Start, facets));
        }

        return [.. lines];
    }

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

    // What lies between the two lines from the column's centre that just touch the opening does not count.
    private static IEnumerable<PlanLine> OutsideShadow(PlanLine line, Opening opening)
    {
        static double Cross(PlanPoint a, PlanPoint b) => a.X * b.Y - a.Y * b.X;
        var centre = new PlanPoint((opening.X1 + opening.X2) / 2, (opening.Y1 + opening.Y2) / 2);
        double Bearing(PlanPoint point) => Math.Atan2(Cross(centre, point), centre.X * point.X + centre.Y * point.Y);
        PlanPoint[] corners =
        [
            new(opening.X1, opening.Y1),
            new(opening.X1, opening.Y2),
            new(opening.X2, opening.Y1),
            new(opening.X2, opening.Y2),
        ];
        var (first, last) = (corners.MinBy(Bearing), corners.MaxBy(Bearing));
        double Cut(PlanPoint ray) => Cross(ray, line.Start) / (Cross(ray, line.Start) - Cross(ray, line.End));
        bool Shaded(PlanPoint point) => Bearing(point) >= Bearing(first) && Bearing(point) <= Bearing(last);

        var cuts = Tolerance.Between(0, 1, [Cut(first), Cut(last)]);
        return cuts.Zip(cuts.Skip(1), (from, to) => new PlanLine(line.At(from), line.At(to))).Where(part => !Shaded(part.At(0.5)));
    }

    private double Plastic(Func<PlanPoint, double> offset) =>
        Lines.Sum(line =>
        {
            var (a, b) = (offset(line.Start), offset(line.End));
            return line.Length * (a * b >= 0 ? Math.Abs(a + b) : (a * a + b * b) / Math.Abs(a - b)) / 2;
        });

    // ACI 318-19, R8.4.4.2.3: each face's second moment, and the d³/12 of the faces that lie along the moment's span.
    private double Polar(Func<PlanPoint, double> offset) =>
        Lines.Sum(line =>
        {
            var (a, b) = (offset(line.Start), offset(line.End));
            return Depth * line.Length * (a * a + a * b + b * b) / 3 + Math.Abs(b - a) * Depth * Depth * Depth / 12;
        });
}
