using PTLang.Design.Floors.Tendons;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Geometry;

/// <summary>A bundle or a duct as it is made and stressed.</summary>
/// <param name="Line">Its strip's place among the floor's.</param>
/// <param name="Jacked">With its friction and its seating, also where the losses are a lump sum.</param>
/// <param name="Length">From anchor to anchor, along its curves in plan and in elevation.</param>
/// <param name="InDuct">Whether its strands are one tendon, or each one by itself.</param>
internal sealed record SuppliedTendon(int Line, StrandBundle Bundle, MarkedLength Jacked, double Length, bool InDuct)
{
    public int Number => InDuct ? 1 : Bundle.Strands;

    public int Strands => InDuct ? Bundle.Strands : 1;

    /// <summary>What each jack leaves after seating, from left to right.</summary>
    public double[] Elongations { get; } = [.. Jacked.Stressed.Pulls.SelectMany(pull => ElongationsOf(Jacked, pull))];

    // A frame's losses stop at an end support's centreline, and the strand goes on to the concrete's edge.
    private static IEnumerable<double> ElongationsOf(MarkedLength tendon, StressedLength pull)
    {
        var (path, strand) = (tendon.Path, tendon.Tendon.Strand);
        var left = Tolerance.Same(pull.From, path.From) ? (path.From - tendon.Anchors.From) * pull.Jacked.At(pull.From) : 0;
        var right = Tolerance.Same(pull.To, path.To) ? (tendon.Anchors.To - path.To) * pull.Jacked.At(pull.To, Side.Left) : 0;
        double Beyond(LiveEnd end) => pull.Ends.Count == 1 ? left + right : end.End is Side.Left ? left : right;
        return pull.Ends.Select(end => end.Elongation - strand.Seating + Beyond(end) / strand.Modulus);
    }
}

/// <summary>The whole tendons of a floor that are made and stressed alike, with the mark that its schedule and its plans share.</summary>
/// <param name="All">The longest first.</param>
internal sealed record TendonType(string Mark, IReadOnlyList<SuppliedTendon> All)
{
    /// <summary>In inches. A tendon that is this much shorter is cut the same, and has a longer tail.</summary>
    private const double LikeLengths = 2;

    /// <summary>Of the whole elongation. ACI 318-19, 26.10.2(f), allows the site 7%.</summary>
    private const double LikeElongations = 0.015;

    /// <summary>The tendon in the file that they belong to.</summary>
    public Tendon Tendon => All[0].Jacked.Tendon;

    public int Number => All.Sum(each => each.Number);

    /// <summary>Of one strand, at the jack.</summary>
    public double JackingForce => All.Min(each => each.Jacked.Tendon.Strand.JackingStress) * Tendon.Strand.Area;

    /// <summary>Of one strand: the mean along it, as it was checked.</summary>
    public double EffectiveForce => All.Min(each => each.Bundle.Length.Stressed.MeanEffective) * Tendon.Strand.Area;

    public IEnumerable<double> Elongations => All[0].Elongations.Select((_, jack) => All.Average(each => each.Elongations[jack]));

    public IEnumerable<(int Line, int Number)> ByLine =>
        All.GroupBy(each => each.Line, (line, own) => (line, own.Sum(each => each.Number))).Order();

    public static List<TendonType> Of(FloorView floor)
    {
        var types = new List<List<SuppliedTendon>>();
        foreach (var tendon in floor.Lines.SelectMany((each, line) => SuppliedIn(floor, line)).OrderByDescending(each => each.Length))
        {
            if (types.Find(type => IsLike(type[0], tendon)) is { } alike)
                alike.Add(tendon);
            else
                types.Add([tendon]);
        }

        var sorted = types.GroupBy(type => type[0].Jacked.Tendon.Name).OrderBy(own => own.SelectMany(type => type).Min(each => each.Line));
        return [.. sorted.SelectMany(own => own).Select((alike, i) => new TendonType($"T{i + 1}", alike))];
    }

    /// <summary>That of the longest, rounded up to an inch or 10 mm.</summary>
    public double LengthIn(UnitSystem units)
    {
        var step = DrawingText.StepIn(units);
        return Math.Ceiling(All[0].Length / step - 1e-6) * step;
    }

    private static bool IsLike(SuppliedTendon longest, SuppliedTendon other)
    {
        var (one, two) = (longest.Jacked.Tendon, other.Jacked.Tendon);
        var near = LikeElongations * longest.Elongations.Sum();
        return (one.Name, longest.Strands, longest.Elongations.Length) == (two.Name, other.Strands, other.Elongations.Length)
            && one.Strand == two.Strand with { JackingStress = one.Strand.JackingStress }
            && Math.Abs(one.Strand.JackingStress / two.Strand.JackingStress - 1) <= LikeElongations
            && longest.Length - other.Length <= LikeLengths
            && longest.Elongations.Zip(other.Elongations).All(jack => Math.Abs(jack.First - jack.Second) <= near);
    }

    private static IEnumerable<SuppliedTendon> SuppliedIn(FloorView floor, int line)
    {
        var view = floor.Frames[line];
        var bundles = floor is PlateView plate ? plate.Strips[line].Bundles() : PlanGeometry.BundlesOf(floor, line);
        return from alike in bundles.GroupBy(bundle => bundle.Length)
               let stressed = alike.Key.Stressed
               let jacked = stressed.Pulls.Count > 0 ? stressed : StressedTendon.Jacked(view.Frame, stressed.Path)
               let marked = MarkedLength.Of(view, stressed.Tendon.Name, alike.Key with { Stressed = jacked })
               let drape = DrapeOf(stressed.Path.Elevation)
               from bundle in alike
               select new SuppliedTendon(line, bundle, marked, bundle.InPlan + drape, view.Frame.Tendons[alike.Key.Tendon].IsMultistrand);
    }

    // By how much a curve is longer than its plan. Simpson's rule is all but exact, since the slope is at most linear and is small.
    private static double DrapeOf(Piecewise elevation)
    {
        double Excess(double x, Side side) => double.Hypot(1, elevation.SlopeAt(x, side)) - 1;
        return elevation
            .Breaks.Zip(elevation.Breaks.Skip(1), (from, to) =>
                (to - from) / 6 * (Excess(from, Side.Right) + 4 * Excess((from + to) / 2, Side.Right) + Excess(to, Side.Left))
            )
            .Sum();
    }
}
