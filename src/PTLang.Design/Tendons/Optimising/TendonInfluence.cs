using PTLang.Engine.Tendons;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>
/// What one strand of one run does to the frame. Its path is linear in the profile's four heights, and so is every effect.
/// Each effect has five terms: one for each height, and last the one that no height changes.
/// </summary>
internal sealed class TendonInfluence
{
    public const int Terms = 5;

    /// <summary>Continuity carries a moment less than halfway on at each support, so after this many members nothing is left.</summary>
    public const int Reach = 12;

    /// <param name="structure">Its stiffness is that which carries the prestress.</param>
    /// <param name="tendon">At its greatest length, for its stresses.</param>
    public TendonInfluence(FrameAnalysis structure, StressedTendon tendon, TendonRun run, IReadOnlyList<Sample> samples)
    {
        First = Math.Max(0, run.Member - Reach);
        var (geometry, level) = (structure.Members[run.Member], run.Profile with { Left = 0, Low = 0, SecondLow = 0, Right = 0 });
        Piecewise Path(Profile profile) => ProfileCurve.Of(run with { Profile = profile }, geometry.Member).Over(0, geometry.Length);
        Piecewise Force(Piecewise stress) =>
            (tendon.Path.In(run.Member, stress) * tendon.Tendon.Strand.Area).Over(run.From, run.To).Over(0, geometry.Length);
        Piecewise[] paths = [.. Enum.GetValues<Level>().Select(height => Path(level.With(height, 1)) - Path(level)), Path(level)];
        var (force, initial) = (Force(tendon.Effective), Force(tendon.Initial));

        Forces = [.. samples.Select(sample => force.At(sample.Place.X, sample.Place.Side))];
        Initial = [.. samples.Select(sample => initial.At(sample.Place.X, sample.Place.Side))];
        Heights = [.. samples.SelectMany(sample => paths.Select(path => path.At(sample.Place.X, sample.Place.Side)))];

        Piecewise Bending(Piecewise path, int term) => force * (term == Terms - 1 ? path - geometry.Centroid : path) * geometry.Flexibility;
        var responses = paths.Select((path, term) => structure.ImposeEarly([(run.Member, Bending(path, term))])).ToList();
        Effects =
        [
            .. from other in structure.Members.Take(run.Member + Reach + 1).Skip(First)
            let effects = responses.ConvertAll(response => response.On(other.Index))
            from term in effects
                .Select(effect => effect.Moment.At(0))
                .Concat(effects.Select(effect => effect.Moment.At(other.Length, Side.Left)))
                .Concat(effects.Select(effect => effect.Deflection.At(ProbeOf(other))))
            select term,
        ];

        // The lift is linear for as long as each curve bends the way that it does now.
        var now = Path(run.Profile);
        double Lift(Piecewise path) => Uplift(geometry.Member, now, path) * force.At(geometry.Length / 2);
        Lifts = [.. paths.Select(path => run.IsTail ? 0 : Lift(path))];
    }

    /// <summary>The first member in <see cref="Effects"/>.</summary>
    public int First { get; }

    /// <summary>At each sample, in service; zero where the run does not pass.</summary>
    public double[] Forces { get; }

    public double[] Initial { get; }

    /// <summary>The terms of the height at each sample.</summary>
    public double[] Heights { get; }

    /// <summary>For each member: the terms of the secondary moment at its two ends, and of the deflection at its probe.</summary>
    public double[] Effects { get; }

    /// <summary>The terms of the load that it lifts.</summary>
    public double[] Lifts { get; }

    /// <summary>Where a member's deflection is watched.</summary>
    public static double ProbeOf(MemberGeometry member) =>
        member.Member.Kind switch
        {
            MemberKind.LeftCantilever => 0,
            MemberKind.RightCantilever => member.Length,
            _ => member.Length / 2,
        };

    public static double Sum(double[] terms, int index, ReadOnlySpan<double> heights)
    {
        var at = terms.AsSpan(index * Terms, Terms);
        return at[0] * heights[0] + at[1] * heights[1] + at[2] * heights[2] + at[3] * heights[3] + at[4];
    }

    private static double Uplift(Member member, Piecewise now, Piecewise path)
    {
        static double Kink(Piecewise curve, double x) => curve.SlopeAt(x) - curve.SlopeAt(x, Side.Left);
        static double Turn(Piecewise curve, (double From, double To) piece) =>
            curve.SlopeAt(piece.To, Side.Left) - curve.SlopeAt(piece.From);
        return now.Breaks.Where(x => Kink(now, x) > 1e-12).Sum(x => Kink(path, x))
            + now.Breaks.Pairs().Where(piece => Turn(now, piece) > 1e-12).Sum(piece => Turn(path, piece))
            + member.Kind switch
            {
                MemberKind.LeftCantilever => path.SlopeAt(0),
                MemberKind.RightCantilever => -path.SlopeAt(member.Length),
                _ => 0,
            };
    }
}
