using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Results;

/// <summary>
/// A load that the tendons put on the concrete; down and clockwise are positive. Over a length it has no couple, and at a point no intensity.
/// </summary>
public sealed record EquivalentLoad(double From, double To, double Force, double Couple)
{
    /// <summary>The mean load per length; null at a point.</summary>
    public double? Intensity => To > From ? Force / (To - From) : null;
}

/// <summary>The results along one member.</summary>
public sealed class MemberResults
{
    private const int Spaces = 28;

    private readonly FrameDesign design;

    internal MemberResults(FrameDesign design, int index, double start) =>
        (this.design, Geometry, Start) = (design, design.Analysis.Members[index], start);

    public MemberGeometry Geometry { get; }

    public int Index => Geometry.Index;

    public string Name => Geometry.Member.Name;

    public double Length => Geometry.Length;

    /// <summary>From the frame's left end to this member's.</summary>
    public double Start { get; }

    /// <summary>The tendons' lift over the dead load, self-weight included.</summary>
    public double? BalancedShare => design.Analysis.BalancedShare(Index);

    public string? Class => design.Classes[Index];

    public Concordance? Concordance => field ??= Concordance.Of(design, Index);

    /// <summary>The design points, in order.</summary>
    public IReadOnlyList<PointResults> Points =>
        field ??= [
            .. DesignPoints
                .Of(design.Analysis, Index, station => design.DesignMomentAt(station, 1), station => design.DesignMomentAt(station, -1))
                .Select(point => new PointResults(design, Index, point.Place) { Role = point.Role, TwoSided = point.TwoSided }),
        ];

    /// <summary>Enough places to draw any result: both sides of each break, the ends of bars and stirrups, and where each check governs.</summary>
    public IReadOnlyList<PointResults> Samples =>
        field ??= [
            .. Grid(
                    Tolerance.Between(
                        0,
                        Length,
                        [
                            .. DesignPoints.Breaks(design.Analysis, Index),
                            .. design.Steel.Bars.SelectMany(bars => new[] { bars.From - Start, bars.To - Start }),
                            .. design.Steel.Stirrups.Where(zone => zone.Member == Index).SelectMany(zone => new[] { zone.From, zone.To }),
                            .. design
                                .Governing.Where(check => check.Site == Site.Member(Index) && check.Kind == CheckKind.Flexure)
                                .Select(check => check.X ?? 0),
                        ]
                    )
                )
                .Select(place => new PointResults(design, Index, place)),
        ];

    /// <summary>The samples from face to face.</summary>
    public IReadOnlyList<PointResults> ClearSamples =>
        field ??= [
            .. Samples.Where(point =>
                point.BetweenFaces && !Tolerance.Same(point.X, point.Place.Side is Side.Left ? Geometry.LeftFace : Geometry.RightFace)
            ),
        ];

    /// <summary>With the forces and couples at both ends of the member, so that they are in equilibrium.</summary>
    public IReadOnlyList<EquivalentLoad> EquivalentLoads =>
        field ??= [.. LoadsOf(design.Analysis.Solved.Prestress.Members[Index]).OrderBy(load => (load.From, load.To))];

    /// <summary>Any place. At an end of the member it is the value just inside.</summary>
    /// <inheritdoc cref="Member.Middle"/>
    public PointResults Middle => new(design, Index, Geometry.Member.Middle);

    public PointResults At(double x, Side side = Side.Right) => new(design, Index, new(Math.Clamp(x, 0, Length), side));

    /// <summary>The section just clear of the support at one end, or a cantilever's tip.</summary>
    public PointResults AtFace(Side end) => end is Side.Left ? ClearSamples[0] : ClearSamples[^1];

    /// <summary>Where a result is greatest between the faces, wherever the design points fall; null if it has no value there.</summary>
    public PointResults? Greatest(Func<PointResults, double?> result)
    {
        double Value(PointResults point) => result(point) ?? double.NegativeInfinity;
        var peak = Peaks.Highest([.. ClearSamples.Select(point => point.Place)], [.. ClearSamples.Select(Value)], place =>
            Value(At(place.X, place.Side))
        );
        return double.IsNegativeInfinity(peak.Value)
            ? null
            : ClearSamples.FirstOrDefault(point => point.Place == new Place(peak.X, peak.Side)) ?? At(peak.X, peak.Side);
    }

    public PointResults? Least(Func<PointResults, double?> result) => Greatest(point => -result(point));

    // Results turn sharply within a reverse curve, so a short stretch gets a few places of its own.
    private IEnumerable<Place> Grid(double[] breaks) =>
        breaks
            .Zip(breaks.Skip(1))
            .SelectMany(part =>
                Peaks.Grid([part.First, part.Second], Math.Clamp((part.Second - part.First) / 4, Length / Spaces / 3, Length / Spaces))
            );

    private List<EquivalentLoad> LoadsOf(MemberPrestress prestress)
    {
        var loading = Engine.Tendons.EquivalentLoads.Of(Index, prestress);
        var (sum, slight) = (loading.Distributed.Integral(), 1e-9 * prestress.Force.Extremes().Greatest.Value);
        var places = Tolerance.Between(0, Length, Geometry.Changes.Concat(prestress.Runs.SelectMany(run => run.Height.Breaks)));

        // Where friction changes its rate, the moment has a slight kink. Its force is counted in the length that it starts.
        var jumps = DesignPoints.Jumps(design.Analysis, Index);
        var points = loading.Points.ToLookup(point =>
            !design.Basis.Frame.Options.CalculatedLosses || jumps.Append(0).Append(Length).Any(x => Tolerance.Same(x, point.X))
        );
        double Kinks(double from, double to) =>
            points[false].Where(point => point.X > from - Tolerance.Length && point.X <= to - Tolerance.Length).Sum(point => point.Force);

        var loads = new List<EquivalentLoad>();
        foreach (var (from, to) in places.Zip(places.Skip(1)))
        {
            var load = new EquivalentLoad(from, to, sum.At(to, Side.Left) - sum.At(from) + Kinks(from, to), 0);
            if (
                loads is [.., var last]
                && last.To == from
                && Math.Abs(last.Intensity!.Value - load.Intensity!.Value) * (to - from) <= slight
            )
                loads[^1] = last with { To = to, Force = last.Force + load.Force };
            else if (Math.Abs(load.Force) > slight)
                loads.Add(load);
        }

        loads.AddRange(points[true].Select(point => new EquivalentLoad(point.X, point.X, point.Force, point.Couple)));
        return loads;
    }
}
