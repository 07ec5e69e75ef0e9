using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Design.Punching;

/// <summary>A section's second moments about its centroid: for the frame's own moment, for that across it, and their product.</summary>
internal sealed record SecondMoments(double Along, double Across, double Product)
{
    /// <summary>Whether its principal axes lie askew to the grid, as they do at a corner and beside an opening.</summary>
    public bool IsSkew => Math.Abs(Product) > 1e-9 * Math.Sqrt(Along * Across);

    /// <summary>From x to a principal axis.</summary>
    public double PrincipalAngle => Math.Atan2(2 * Product, Along - Across) / 2;
}

/// <summary>A critical section for punching: straight lines in plan, each with its own depth.</summary>
public sealed class Perimeter
{
    private readonly Perimeter? uncut;
    private double? plastic,
        crossPlastic;

    private Perimeter(PlanLine[] lines, double[] depths, bool[] open, IReadOnlyList<Opening> openings, Perimeter? uncut)
    {
        (Lines, Depths, Open, Openings, this.uncut) = (lines, depths, open, openings, uncut);
        Length = lines.Sum(line => line.Length);
        Depth = depths.Min() == depths.Max() ? depths[0] : Sum((line, depth) => line.Length * depth) / Length;
        Centroid = new(
            Sum((line, depth) => line.Length * depth * line.At(0.5).X) / Area,
            Sum((line, depth) => line.Length * depth * line.At(0.5).Y) / Area
        );
        (Along, Across) = (Uncut.ExtentAlong(new(1, 0)), Uncut.ExtentAlong(new(0, 1)));
    }

    public IReadOnlyList<PlanLine> Lines { get; }

    /// <summary>Four at an interior column, three at an edge and two at a corner.</summary>
    public int Sides => Open.Count(toEdge => !toEdge);

    /// <summary>The mean, where a part of it crosses a beam.</summary>
    public double Depth { get; }

    public double Length { get; }

    /// <summary>The length before openings take their part.</summary>
    public double UncutLength => Uncut.Length;

    public PlanPoint Centroid { get; }

    /// <summary>b1: its extent along the frame.</summary>
    public double Along { get; }

    public double Across { get; }

    /// <summary>Jc for the frame's own moment.</summary>
    public double PolarMoment => Polar.Along;

    public double CrossPolarMoment => Polar.Across;

    /// <summary>One for each line.</summary>
    internal IReadOnlyList<double> Depths { get; }

    internal double Area => Length * Depth;

    /// <summary>The same without its openings.</summary>
    internal Perimeter Uncut => uncut ?? this;

    internal IReadOnlyList<Opening> Openings { get; }

    /// <summary>For each side in turn, whether the section is left open to a free edge there.</summary>
    internal IReadOnlyList<bool> Open { get; }

    /// <summary>ACI 318-19, R8.4.4.2.3: with the d³/12 of each face that the moment twists.</summary>
    internal SecondMoments Polar => field ??= Moments(twist: 1);

    /// <summary>Of the upright stresses alone.</summary>
    internal SecondMoments Inertia => field ??= Moments(twist: 0);

    /// <summary>The sum of each length times its distance from the centroid, for the frame's own moment.</summary>
    internal double PlasticModulus => plastic ??= PlasticModulusAlong(new(1, 0));

    internal double CrossPlasticModulus => crossPlastic ??= PlasticModulusAlong(new(0, 1));

    /// <summary>The shortest of the closed section and those that run out to a free edge; null if the slab leaves none that can carry a moment.</summary>
    /// <param name="chamfer">How much of each corner is cut off, as it is around stud rails.</param>
    /// <param name="facets">The chords of a quarter circle that stand for each cut corner.</param>
    /// <param name="ribs">Deeper parts, each with its effective depth.</param>
    internal static Perimeter? Around(
        Footprint box,
        double chamfer,
        Footprint slab,
        IReadOnlyList<Opening> openings,
        double depth,
        int facets = 1,
        IReadOnlyList<Rib>? ribs = null
    )
    {
        var (reach, edge) = (box.Reaches, slab.Reaches);
        int Sides(Func<int, bool> holds) => Enumerable.Range(0, 4).Where(holds).Sum(side => 1 << side);
        var (mayOpen, mustOpen) = (Sides(side => double.IsFinite(edge[side])), Sides(side => reach[side] >= edge[side] - Tolerance.Length));
        var options =
            from choice in Enumerable.Range(0, 15)
            where (choice & mayOpen) == choice && (choice & mustOpen) == mustOpen
            let open = Enumerable.Range(0, 4).Select(side => (choice >> side & 1) == 1).ToArray()
            let outline = PerimeterLines.Around(box, slab, open, chamfer, facets)
            orderby outline.Sum(line => line.Length)
            select (Open: open, Lines: outline);
        if (options.FirstOrDefault() is not { Lines: not null } shortest)
            return null;

        // A line along the side of a rib is not in it.
        Rib[] deeper = [.. (ribs ?? []).Where(rib => rib.Depth > depth)];
        double[] DepthsOf(PlanLine[] lines) =>
            Array.ConvertAll(lines, line =>
                deeper.Where(rib => rib.Footprint.Grown(-1e-4).Holds(line.At(0.5))).Select(rib => rib.Depth).Append(depth).Max()
            );
        var whole = deeper.Aggregate(shortest.Lines, (parts, rib) => [.. parts.SelectMany(line => line.CutBy(rib.Footprint))]);
        var kept = openings.Aggregate(whole, (parts, hole) => [.. parts.SelectMany(line => PerimeterLines.OutsideShadow(line, hole))]);
        if (kept.Length == 0)
            return null;
        var uncut = new Perimeter(whole, DepthsOf(whole), shortest.Open, [], null);
        var perimeter = openings.Count == 0 ? uncut : new(kept, DepthsOf(kept), shortest.Open, openings, uncut);
        var (along, across, product) = perimeter.Inertia;
        return Math.Min(along, across) > 1e-6 && product * product < (1 - 1e-9) * along * across ? perimeter : null;
    }

    /// <summary>The length that lies within a rectangle, as if all of it had the mean depth.</summary>
    internal double LengthWithin(Footprint box) =>
        Sum((line, depth) => depth / Depth * line.CutBy(box).Where(part => box.Holds(part.At(0.5))).Sum(part => part.Length));

    internal double ExtentAlong(PlanPoint direction) =>
        Lines.Max(line => Math.Max(line.Start.Dot(direction), line.End.Dot(direction)))
        - Lines.Min(line => Math.Min(line.Start.Dot(direction), line.End.Dot(direction)));

    /// <summary>For a moment whose span lies in any direction.</summary>
    internal double PlasticModulusAlong(PlanPoint direction) =>
        Sum(
            (line, depth) =>
            {
                var (a, b) = Offsets(line, direction);
                return depth / Depth * line.Length * (a * b >= 0 ? Math.Abs(a + b) : (a * a + b * b) / Math.Abs(a - b)) / 2;
            }
        );

    private SecondMoments Moments(double twist)
    {
        double Of(PlanPoint first, PlanPoint second) =>
            Sum(
                (line, depth) =>
                {
                    var ((a, b), (p, q)) = (Offsets(line, first), Offsets(line, second));
                    var twisted = (b - a) * (q - p) / Math.Max(line.Length, Tolerance.Length) * depth * depth * depth / 12;
                    return depth * line.Length * (2 * a * p + a * q + b * p + 2 * b * q) / 6 + twist * twisted;
                }
            );
        var (x, y) = (new PlanPoint(1, 0), new PlanPoint(0, 1));
        return new(Of(x, x), Of(y, y), Of(x, y));
    }

    private (double Start, double End) Offsets(PlanLine line, PlanPoint direction) =>
        (line.Start.Dot(direction) - Centroid.Dot(direction), line.End.Dot(direction) - Centroid.Dot(direction));

    private double Sum(Func<PlanLine, double, double> term)
    {
        var sum = 0.0;
        for (var i = 0; i < Lines.Count; i++)
            sum += term(Lines[i], Depths[i]);
        return sum;
    }
}
