namespace PTLang.Design.Punching.Geometry;

/// <summary>A section's second moments about its centroid: for the frame's own moment, for that across it, and their product.</summary>
public readonly record struct SecondMoments(double Along, double Across, double Product)
{
    /// <summary>Whether its principal axes lie askew to the grid, as they do at a corner and beside an opening.</summary>
    public bool IsSkew => Product * Product > 1e-18 * Along * Across;

    /// <summary>From x to a principal axis.</summary>
    public double PrincipalAngle => Math.Atan2(2 * Product, Along - Across) / 2;

    /// <summary>With a part that runs between two points. Its weight is its area, or whatever else spreads evenly along it.</summary>
    public SecondMoments With(double weight, double x1, double y1, double x2, double y2) =>
        new(
            Along + weight * (x1 * x1 + x1 * x2 + x2 * x2) / 3,
            Across + weight * (y1 * y1 + y1 * y2 + y2 * y2) / 3,
            Product + weight * (2 * x1 * y1 + x1 * y2 + x2 * y1 + 2 * x2 * y2) / 6
        );
}

/// <summary>How a section meets the slab's free edges.</summary>
/// <param name="Free">For each side in turn, whether it ends at an edge that way.</param>
/// <param name="Sides">Four at an interior column, three at an edge and two at a corner.</param>
/// <param name="IsRegular">Whether those edges lie square to the column and right across it, as in the codes' figures.</param>
internal sealed record SectionEnds(bool[] Free, int Sides, bool IsRegular = true)
{
    /// <summary>Each choice of sides to leave open, with a bit for each side.</summary>
    public static readonly SectionEnds[] Regular =
    [
        .. from choice in Enumerable.Range(0, 16)
        let open = Enumerable.Range(0, 4).Select(side => (choice >> side & 1) == 1).ToArray()
        select new SectionEnds(open, open.Count(false)),
    ];
}

/// <summary>A critical section for punching: straight lines in plan, each with its own depth.</summary>
public sealed class Perimeter
{
    private readonly PlanLine[] lines;
    private readonly Func<PlanLine, double> depthOf;
    private readonly SectionEnds ends;
    private readonly Perimeter? uncut;
    private double? plastic,
        crossPlastic;

    /// <param name="lines">Each of one depth.</param>
    internal Perimeter(PlanLine[] lines, Func<PlanLine, double> depthOf, SectionEnds ends)
        : this(lines, depthOf, ends, [], null) { }

    private Perimeter(PlanLine[] lines, Func<PlanLine, double> depthOf, SectionEnds ends, IReadOnlyList<Hole> openings, Perimeter? uncut)
    {
        (this.lines, this.depthOf, this.ends, Openings, this.uncut) = (lines, depthOf, ends, openings, uncut);
        var (area, x, y, least) = (0.0, 0.0, 0.0, double.PositiveInfinity);
        foreach (var line in lines)
        {
            var (length, depth, middle) = (line.Length, DepthOf(line), line.At(0.5));
            (area, x, y) = (area + length * depth, x + length * depth * middle.X, y + length * depth * middle.Y);
            (Length, least, GreatestDepth) = (Length + length, Math.Min(least, depth), Math.Max(GreatestDepth, depth));
        }

        (Depth, Centroid) = (least == GreatestDepth ? least : area / Length, new(x / area, y / area));
        (Along, Across) = (Uncut.ExtentAlong(new(1, 0)), Uncut.ExtentAlong(new(0, 1)));
        foreach (var line in lines)
        {
            var ((x1, y1), (x2, y2), length, depth) = (Offset(line.Start), Offset(line.End), line.Length, DepthOf(line));
            var (run, rise, twist) = (x2 - x1, y2 - y1, depth * depth * depth / 12 / Math.Max(length, Tolerance.Length));
            Inertia = Inertia.With(depth * length, x1, y1, x2, y2);
            Polar = Polar.With(depth * length, x1, y1, x2, y2).With(twist, run, rise, run, rise);
        }
    }

    public IReadOnlyList<PlanLine> Lines => lines;

    /// <summary>Four at an interior column, three at an edge and two at a corner.</summary>
    public int Sides => ends.Sides;

    /// <inheritdoc cref="SectionEnds.IsRegular"/>
    public bool IsRegular => ends.IsRegular;

    /// <summary>The mean, where a part of it crosses a beam.</summary>
    public double Depth { get; }

    public double Length { get; }

    public PlanPoint Centroid { get; }

    /// <summary>b1: its extent along the frame.</summary>
    public double Along { get; }

    public double Across { get; }

    public double GreatestDepth { get; }

    public double Area => Length * Depth;

    /// <summary>The same without its openings.</summary>
    public Perimeter Uncut => uncut ?? this;

    public IReadOnlyList<Hole> Openings { get; }

    /// <summary>For each side in turn, whether all of it is left open to a free edge. None is, unless the section is regular.</summary>
    public bool[] Open => IsRegular ? ends.Free : SectionEnds.Regular[0].Free;

    /// <inheritdoc cref="SectionEnds.Free"/>
    public bool[] Free => ends.Free;

    /// <summary>Jc, with the d³/12 of each face that the moment twists.</summary>
    public SecondMoments Polar { get; }

    /// <summary>Of the upright stresses alone.</summary>
    public SecondMoments Inertia { get; }

    /// <summary>The sum of each length times its distance from the centroid, for the frame's own moment.</summary>
    public double PlasticModulus => plastic ??= PlasticModulusAlong(new(1, 0));

    public double CrossPlasticModulus => crossPlastic ??= PlasticModulusAlong(new(0, 1));

    /// <summary>The shortest of the closed section and those that run out to a free edge; null if none is left to carry a moment.</summary>
    /// <param name="chamfer">How much of each corner is cut off, as it is around stud rails.</param>
    /// <param name="facets">The chords of a quarter circle that stand for each cut corner.</param>
    /// <param name="ribs">Deeper parts, each with its effective depth.</param>
    public static Perimeter? Around(
        Footprint box,
        double chamfer,
        Footprint slab,
        IReadOnlyList<Hole> openings,
        double depth,
        int facets = 1,
        Rib[]? ribs = null
    )
    {
        var (mayOpen, mustOpen) = (0, 0);
        for (var side = 0; side < 4; side++)
        {
            mayOpen |= double.IsFinite(slab[side]) ? 1 << side : 0;
            mustOpen |= box[side] >= slab[side] - Tolerance.Length ? 1 << side : 0;
        }

        Perimeter? shortest = null;
        Func<PlanLine, double> even = _ => depth;
        for (var choice = mustOpen; choice <= Math.Min(mayOpen, SectionEnds.Regular.Length - 2); choice++)
        {
            if ((choice & mayOpen) != choice || (choice & mustOpen) != mustOpen)
                continue;
            var ends = SectionEnds.Regular[choice];
            var next = new Perimeter(PerimeterLines.Around(box, slab, ends.Free, chamfer, facets), even, ends);
            shortest = next.Length >= shortest?.Length ? shortest : next;
        }

        return (ribs is [_, ..] ? shortest?.Through(ribs) : shortest)?.Shaded(openings)?.Sound();
    }

    public double DepthOf(PlanLine line) => depthOf(line);

    /// <summary>Less the shadows of some openings; null if nothing is left.</summary>
    internal Perimeter? Shaded(IReadOnlyList<Hole> openings)
    {
        if (openings.Count == 0)
            return this;
        var kept = openings.Aggregate(lines, (parts, hole) => [.. parts.SelectMany(hole.OutsideShadow)]);
        return kept.Length == 0 ? null : new(kept, depthOf, ends, openings, this);
    }

    /// <summary>Null where it is one straight line, which can carry no moment about itself.</summary>
    internal Perimeter? Sound()
    {
        var (along, across, product) = Inertia;
        return Math.Min(along, across) > 1e-6 && product * product < (1 - 1e-9) * along * across ? this : null;
    }

    /// <summary>The length that lies within a rectangle, as if all of it had the mean depth.</summary>
    public double LengthWithin(Footprint box) =>
        lines.Sum(line => DepthOf(line) / Depth * box.PartsOf(line).Sum(part => part.Length));

    public double ExtentAlong(PlanPoint direction)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var line in lines)
        {
            var (a, b) = (line.Start.Dot(direction), line.End.Dot(direction));
            (least, most) = (double.MinNative(least, double.MinNative(a, b)), double.MaxNative(most, double.MaxNative(a, b)));
        }

        return most - least;
    }

    /// <summary>For a moment whose span lies in any direction.</summary>
    public double PlasticModulusAlong(PlanPoint direction)
    {
        var sum = 0.0;
        foreach (var line in lines)
        {
            var (a, b) = (Offset(line.Start).Dot(direction), Offset(line.End).Dot(direction));
            sum += DepthOf(line) / Depth * line.Length * (a * b >= 0 ? Math.Abs(a + b) : (a * a + b * b) / Math.Abs(a - b)) / 2;
        }

        return sum;
    }

    private PlanPoint Offset(PlanPoint point) => new(point.X - Centroid.X, point.Y - Centroid.Y);

    // A line along the side of a rib is not in it.
    private Perimeter Through(Rib[] ribs)
    {
        var deeper = Array.FindAll(ribs, rib => rib.Depth > Depth);
        double In(PlanLine line)
        {
            var depth = Depth;
            foreach (var rib in deeper)
                depth = rib.Footprint.Grown(-1e-4).Holds(line.At(0.5)) ? Math.Max(depth, rib.Depth) : depth;
            return depth;
        }

        return new(deeper.Aggregate(lines, (parts, rib) => [.. parts.SelectMany(line => rib.Footprint.Cut(line))]), In, ends);
    }
}
