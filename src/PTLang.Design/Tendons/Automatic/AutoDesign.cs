using PTLang.Design.Basis;
using PTLang.Design.Practice;
using PTLang.Design.Procedure;
using PTLang.Design.Tendons.Placing;

namespace PTLang.Design.Tendons.Automatic;

/// <summary>The automatic design of the theory manual's 9.2 and 9.3, for the plans whose force is to be found.</summary>
public sealed class AutoDesign
{
    /// <summary>An added tendon with less than this share of the longest one's strands is not worth its anchors.</summary>
    private const double Negligible = 1e-3;

    /// <summary>With more than this many times the strand that balances the load, the profile is in doubt.</summary>
    private const double Runaway = 1.5;

    private const int MostStackings = 4;

    private readonly DesignBasis basis;
    private readonly TendonPlan[] plans;
    private readonly int through;
    private readonly LoadBalance balance;
    private readonly LeastForce sizing;

    public AutoDesign(DesignBasis basis, IReadOnlyList<TendonPlan> given, CancellationToken cancellation = default)
    {
        var first = AddedTendons.WithStrands(given, [.. given.Select(plan => plan.Auto ? plan.FewestStrands : plan.Tendon.Strands)]);
        var start = TendonLayout.Laid(basis, first);
        var analysis = start.Analyse();
        var rules = DesignProcedure.RulesFor(start, analysis, cancellation).Sizing;
        (this.basis, Analysis, balance, sizing) = (basis, analysis, new(basis, analysis), new(basis, analysis, rules, cancellation));
        through = Array.IndexOf(first, AddedTendons.Longest(first.Where(plan => plan.Auto)));
        plans = [.. first, .. AddedTendons.Candidates(basis.Frame, first, first[through], EndSpans(first))];
    }

    /// <summary>Those given, and then each that might be added.</summary>
    internal IReadOnlyList<TendonPlan> Plans => plans;

    /// <summary>With the fewest strands.</summary>
    internal FrameAnalysis Analysis { get; }

    internal LeastForce Sizing => sizing;

    /// <summary>The plans given, with their amounts and heights found, and then the tendons that are added.</summary>
    public AutoResult Exact() => Balanced(Best(seed => Sized(seed).Found), null);

    /// <summary>The same in whole strands or spacings, and in heights that can be set out.</summary>
    public AutoResult Placeable(PlacingSteps steps) => Balanced(Best(seed => Rounded(seed, steps)), steps);

    /// <summary>The 80% balance of 9.2, before the forces are adjusted.</summary>
    internal TendonPlan[] Balanced()
    {
        var (settled, strands) = balance.Of(plans);
        return AddedTendons.WithStrands(settled, strands);
    }

    // The manual knows no bounds on the balanced load. Where its design misses those that the file states, they set the force and the
    // drape.
    private AutoResult Balanced(AutoResult found, PlacingSteps? steps)
    {
        if (basis.Criteria.Limits.Balanced is not { } bounds)
            return found;
        var (balancing, members) = (new Balancing(basis, Analysis, plans, steps), basis.Frame.Members.Indices());
        bool Keeps(IReadOnlyList<TendonPlan> tendons)
        {
            var analysis = balancing.Analyse(tendons);
            return members.All(i => analysis.BalancedShare(i) is not { } share || (share >= bounds.Least && share <= bounds.Most));
        }

        if (Keeps(found.Plans))
            return found;
        TendonRanges[] stated =
        [
            .. members.Select(_ => new TendonRanges(basis.Criteria.Limits.Precompression ?? TendonRanges.Any, bounds)),
        ];
        double?[] least =
        [
            .. plans.Select(plan =>
                plan.Auto
                    ? plan.AddedTo is null
                        ? new PlacingSteps(default).AmountsOf(basis, plan)[0]
                        : 0
                    : (double?)null
            ),
        ];
        var (strands, converged) = balancing.Sized(sizing, stated, stated, least);
        TendonPlan Spaced(TendonPlan plan) =>
            plan.Auto && steps is not null ? plan with { BySpacing = PlacingSteps.IsSpaced(basis, plan) } : plan;
        double Placed(TendonPlan plan, double own) =>
            !plan.Auto ? own
            : own < Negligible && plan.AddedTo is not null ? 0
            : steps?.Enough(basis, plan, own) ?? own;
        var tendons = AddedTendons.Present(balancing.Drawn([.. plans.Zip(strands, Placed)], stated).Select(Spaced));
        return new(tendons, sizing.Meets(tendons) && Keeps(tendons), converged);
    }

    // At least one span runs through. Where the two ends would meet, it is the one that needs the least force.
    private (int Left, int Right) EndSpans(TendonPlan[] given)
    {
        var wanted = AddedTendons.Automatic(basis.Frame, given, given[through]);
        var (left, right) = AddedTendons.Room(basis.Frame, given[through], wanted);
        var spans = AddedTendons.SpansOf(basis.Frame, given[through]);
        if (left + right < spans.Length || spans.Length == 0)
            return (left, right);
        var laid = TendonLayout.Of(basis, given)[through];
        var lightest = Enumerable
            .Range(spans.Length - 1 - right, left + right + 2 - spans.Length)
            .MinBy(i => Math.Round(balance.StrandsFor(laid, spans[i]), 6));
        return (lightest, spans.Length - 1 - lightest);
    }

    // A short span between added tendons keeps its whole sag, which the adjustment can then over-balance so that no force suits it, or only
    // a far greater one. Without them that span does not control, and its sag is reduced.
    private AutoResult Best(Func<TendonPlan[], Forces> design)
    {
        AutoResult From(TendonPlan[] seed)
        {
            var (sized, converged) = Stacked(seed, design);
            var present = AddedTendons.Present(sized);
            return new(present, sizing.Meets(present), converged);
        }

        var found = From(plans);
        double Volume(IEnumerable<TendonPlan> tendons) => tendons.Sum(plan => plan.VolumeIn(basis.Frame));
        if (plans.All(plan => plan.AddedTo is null))
            return found;
        if (found.MeetsLimits && Volume(found.Plans) <= Runaway * Volume(Balanced()))
            return found;
        var plain = From([.. plans.Select(plan => plan.AddedTo is null ? plan : plan with { Auto = false })]);
        return plain.MeetsLimits && (!found.MeetsLimits || Volume(plain.Plans) < Volume(found.Plans)) ? plain : found;
    }

    // More strands may need another row in a web, which takes drape. The rows are never given back, so this ends.
    private Forces Stacked(TendonPlan[] first, Func<TendonPlan[], Forces> design)
    {
        var (seed, found) = (first, design(first));
        bool Deeper() =>
            TendonLayout
                .Stacks(basis, AddedTendons.Present(found.Plans))
                .Zip(TendonLayout.Stacks(basis, seed))
                .Any(pair => pair.First.Depth > pair.Second.Depth + 1e-9);
        for (var round = 1; round < MostStackings && Deeper(); round++)
        {
            seed = AddedTendons.WithStrands(first, [.. seed.Zip(found.Plans, (a, b) => Math.Max(a.Tendon.Strands, b.Tendon.Strands))]);
            found = design(seed);
        }

        return found;
    }

    private (Forces Found, double?[] Least, (int, int, double)[] Shares) Sized(TendonPlan[] seed)
    {
        var (settled, sorted) = balance.Of(seed);
        double? Least(TendonPlan plan, int i) =>
            plan switch
            {
                { Auto: false } => null,
                { AddedTo: null } => plan.FillsDucts ? 0 : plan.Tendon.Count ?? 0,
                _ => sorted[i] > Negligible * sorted[through] ? 0 : null,
            };

        double?[] least = [.. seed.Select(Least)];

        // The tails of added tendons cover the inner faces, and could otherwise leave next to nothing running through.
        double Most(int added) => Math.Max(0.5, 2 * sorted[added] / Math.Max(sorted[through], Negligible));
        (int, int, double)[] shares = [.. plans.Indices().Where(i => plans[i].AddedTo is not null).Select(i => (i, through, Most(i)))];
        double[] start = [.. sorted.Select((count, i) => plans[i].Auto && least[i] is null ? 0 : count)];
        var (strands, converged) = sizing.Of(settled, start, least, shares);

        // A tendon that the file gives must exist, though no stress calls for it.
        var idle = plans.Indices().Where(i => plans[i] is { Auto: true, AddedTo: null } && strands[i] < Negligible).ToList();
        idle.ForEach(i => least[i] = new PlacingSteps(default).AmountsOf(basis, plans[i])[0]);
        (strands, converged) = idle.Count > 0 ? sizing.Of(settled, strands, least, shares) : (strands, converged);
        double[] kept = [.. strands.Select((count, i) => plans[i].AddedTo is not null && count < 1e-6 ? 0 : count)];
        return (new(AddedTendons.WithStrands(settled, kept), converged), least, shares);
    }

    private Forces Rounded(TendonPlan[] seed, PlacingSteps steps)
    {
        var ((exact, exactConverged), least, shares) = Sized(seed);
        var placed = PlacedHeights.Of(basis, seed, TendonLayout.Of(basis, exact), OpenHeight.AllOf(basis.Frame, seed), steps);
        placed = [.. placed.Select(plan => plan with { BySpacing = plan.Auto ? PlacingSteps.IsSpaced(basis, plan) : plan.BySpacing })];

        // More of one force can raise a stress elsewhere, so each is rounded up in turn and the rest are sized again.
        Forces Round(int extra)
        {
            var (strands, open, converged) = (Array.ConvertAll(exact, plan => plan.Tendon.Strands), least.ToArray(), exactConverged);
            foreach (var i in plans.Indices().Where(i => least[i] is not null).OrderBy(i => plans[i].First - plans[i].Last))
            {
                (strands, var settled) = sizing.Of(placed, strands, open, shares);
                converged &= settled;
                var enough = steps.Enough(basis, placed[i], strands[i], i == through ? extra : 0);
                (strands[i], open[i]) = (plans[i].AddedTo is not null && strands[i] < 1e-6 ? 0 : enough, null);
            }

            return new(AddedTendons.WithStrands(placed, strands), converged);
        }

        return Enumerable.Range(0, 3).Select(Round).FirstOrDefault(trial => sizing.Meets(AddedTendons.Present(trial.Plans))) ?? Round(0);
    }

    private sealed record Forces(TendonPlan[] Plans, bool Converged);
}
