using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Tendons.Placing;
using PTLang.Design.Tendons.Usual;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>How good a checked design is. Any that passes is better than any that fails.</summary>
/// <param name="Fault">Zero if it passes; otherwise it grows with each failing ratio.</param>
/// <param name="Unusual">How far it lies outside the practice that is kept to.</param>
/// <param name="Stray">How many steps it lies from the start, which settles a tie.</param>
internal readonly record struct Score(double Fault, double Unusual, double Cost, int Stray) : IComparable<Score>
{
    private (double, double, double, int) Rounded => (Math.Round(Fault, 6), Math.Round(Unusual, 6), Math.Round(Cost, 6), Stray);

    public int CompareTo(Score other) => Rounded.CompareTo(other.Rounded);
}

/// <param name="Failing">The members in or beside which a check fails.</param>
/// <param name="Faults">The kinds of check that fail, as one text.</param>
internal sealed record Trial(
    TendonScheme Scheme,
    Score Score,
    TrialDeflection[] Sags,
    TrialPunching[] Punching,
    int[] Failing,
    string Faults
);

/// <summary>Puts designs through the code's whole check, which alone decides, and keeps the best.</summary>
internal sealed class DesignTrials
{
    /// <summary>Checked side by side. It is fixed, so that the result is the same on any machine.</summary>
    public const int Batch = 4;

    private static readonly CheckKind[] StatedLimits =
    [
        CheckKind.ServiceTension,
        CheckKind.ServiceCompression,
        CheckKind.TransferTension,
        CheckKind.TransferCompression,
        .. CheckKind.Deflections,
    ];

    private readonly Dictionary<TendonScheme, Trial> tried = [];
    private readonly Optimiser job;
    private readonly SearchSpace space;
    private readonly TendonScheme start;
    private readonly Action<int> count;
    private readonly CancellationToken cancellation;
    private HashSet<(CheckKind, Site)>? uncheckedAtStart;

    /// <param name="usual">The first to be checked.</param>
    public DesignTrials(Optimiser job, SearchSpace space, ValueList<TendonPlan> usual, Action<int> count, CancellationToken cancellation)
    {
        (this.job, this.space, start, this.count, this.cancellation) = (job, space, space.Near(usual), count, cancellation);
        Usual = Design(usual);
        Bounds = job.KeepsToPractice ? UsualBounds.Of(Usual) : null;
        Keep(usual, Usual, 0);
    }

    public FrameDesign Usual { get; }

    public UsualBounds? Bounds { get; }

    /// <summary>Whether the best so far fails by far in something that tendons bear on only in passing.</summary>
    public bool IsHopeless => Best.Design.Failures.Any(TendonFindings.IsBeyondTendons);

    public (ValueList<TendonPlan> Plans, FrameDesign Design, Score Score) Best { get; private set; }

    public int Count { get; private set; }

    public IEnumerable<Trial> All => tried.Values;

    public bool Has(TendonScheme scheme) => tried.ContainsKey(scheme);

    /// <summary>The engineer's own design, which need not lie in the space. Without advice, it yields only to a cheaper one.</summary>
    public FrameDesign Offer(ValueList<TendonPlan> plans)
    {
        var design = Design(plans);
        Keep(plans, design, 0, Bounds?.BeyondAdvice(design));
        return design;
    }

    public void Try(IEnumerable<TendonScheme> schemes)
    {
        var fresh = schemes.Distinct().Where(scheme => !Has(scheme)).ToList();
        var results =
            from scheme in fresh.AsParallel().AsOrdered().WithCancellation(cancellation)
            let plans = AddedTendons.Present(space.PlansOf(scheme))
            let design = Design(plans)
            select (scheme, plans, design, LinearModel.SagsOf(design));
        foreach (var (scheme, plans, design, sags) in results.ToList())
        {
            var score = Keep(plans, design, space.Choices.Select((_, i) => Math.Abs(scheme[i] - start[i])).Sum());
            var faults = string.Join(' ', design.Failures.Select(check => check.Kind.Id).Distinct());
            tried[scheme] = new(scheme, score, sags, TrialPunching.AllOf(design), FailingIn(design), faults);
        }
    }

    /// <param name="basis">With its own tendons, to which any readings of elongation belong.</param>
    public static FrameDesign Design(
        DesignBasis basis,
        ValueList<TendonPlan> plans,
        ValueList<CrossingStrip> crossings,
        CancellationToken cancellation
    )
    {
        int Now(int was) => plans.TakeWhile(plan => plan.Name != basis.Frame.Tendons[was].Name).Count();
        var criteria = basis.Criteria with
        {
            Measurements = [.. basis.Criteria.Measurements.Select(each => each with { Tendon = Now(each.Tendon) })],
        };
        return (TendonLayout.Laid(basis, plans) with { Criteria = criteria }).Design(crossings, cancellation);
    }

    private FrameDesign Design(ValueList<TendonPlan> plans) => Design(space.Basis, plans, job.Crossings, cancellation);

    // A design must not get cheaper by slipping out of a check. Only the engineer's own looser limits may take it past the code's.
    private Score Keep(ValueList<TendonPlan> plans, FrameDesign design, int stray, double? unusual = null)
    {
        var skipped = design
            .NotChecked.Where(check => !StatedLimits.Contains(check.Kind))
            .Select(check => (check.Kind, check.Site))
            .ToHashSet();
        uncheckedAtStart ??= skipped;
        static double FaultOf(IEnumerable<Check> failures) => failures.Sum(check => 0.01 + Math.Log(check.Rating!.Value.Severity));
        var score = new Score(
            FaultOf(design.Failures) + 0.01 * skipped.Except(uncheckedAtStart).Count(),
            unusual ?? Bounds?.Beyond(design) ?? 0,
            design.Quantities.Cost,
            stray
        );
        bool Leads() => Best.Design is null || score.CompareTo(Best.Score) < 0;
        if (job.FailuresInFloor is not null && score.Fault == 0 && Leads())
            score = score with { Fault = FaultOf(job.FailuresInFloor(design)) };
        if (Leads())
            Best = (plans, design, score);
        count(++Count);
        return score;
    }

    private int[] FailingIn(FrameDesign design) =>
        [
            .. design
                .Failures.SelectMany(check =>
                    check.Site.Kind switch
                    {
                        SiteKind.Member => [check.Site.Index],
                        SiteKind.Support => space.Frame.EndsAt(check.Site.Index).Select(end => end.Member),
                        _ => space.Frame.Members.Indices(),
                    }
                )
                .Distinct(),
        ];
}
