using PTLang.Design.Checks;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>Decides which schemes are worth a whole check. The linear model proposes, and each check then corrects it.</summary>
/// <param name="budget">How many whole checks it may use.</param>
internal sealed class TendonSearch(LinearModel model, DesignTrials trials, int budget, CancellationToken cancellation)
{
    /// <summary>A space no larger than this is put through the model whole.</summary>
    private const int SmallSpace = 20_000;

    /// <summary>
    /// A round ranges widely over the force. Punching that is still beyond this ratio after one is left to a cap or a drop.
    /// </summary>
    private const double Nearly = 1.05;

    /// <summary>Sets of tendons that the model fits heights to in one round, and how many of the best are then checked.</summary>
    private const int Explored = 60,
        Proposed = 12;

    private const int Rounds = 3,
        Ways = 3;

    private readonly SearchMoves moves = new(model);
    private readonly Dictionary<TendonScheme, double[][]> actions = [];

    private SearchSpace Space => model.Space;

    private Trial Leader => trials.All.MinBy(trial => trial.Score)!;

    private double SteelToBeat => trials.Best is { Score.Fault: 0, Design: { } best } ? Optimum.SteelCostOf(best) : double.PositiveInfinity;

    private int Left => budget - trials.Count;

    /// <summary>Whether every scheme was checked or ruled out, so that none can be cheaper.</summary>
    public bool Run()
    {
        trials.Try([model.Start]);
        for (var round = 0; round < Rounds && Left > budget / 2; round++)
        {
            trials.Try(Explore(Leader).Distinct().Take(Proposed));
            if (trials.Best.Design.Failures.Any(check => check.Lever is Lever.Support && check.Rating!.Value.Severity > Nearly))
                return false;
        }

        var exhaustive = Exhaust();
        if (!exhaustive)
            Refine();
        Tidy();
        return exhaustive;
    }

    private Corrections Near(Trial trial)
    {
        (double[], TrialPunching) At(Trial one, int support)
        {
            if (!actions.TryGetValue(one.Scheme, out var all))
                all = actions[one.Scheme] = [
                    .. one.Punching.Indices().Select(new CostEstimate(model, one.Scheme, new(one.Sags, [])).ActionsAt),
                ];
            return (all[support], one.Punching[support]);
        }

        StudGuess Guess(int support) => new(At(trial, support), [.. trials.All.Select(one => At(one, support))]);
        var studded = trials.All.Any(one => one.Punching.Any(support => support.StudCost > 0));
        return new(trial.Sags, studded ? [.. trial.Punching.Indices().Select(Guess)] : []);
    }

    // Best first over the tendons alone, each set with the heights that suit it.
    private IEnumerable<TendonScheme> Explore(Trial from)
    {
        var (found, seen) = (new List<(TendonScheme Scheme, double Merit)>(), new HashSet<TendonScheme>());
        var open = new PriorityQueue<TendonScheme, (double, int)>();
        var corrections = Near(from);
        void Visit(TendonScheme scheme)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!seen.Add(moves.Heights.SelectMany(group => group).Aggregate(scheme, (bare, index) => bare.With(index, 0))))
                return;
            var fitted = new CostEstimate(model, scheme, corrections).Fitted(moves.Heights);
            found.Add((fitted.Scheme, fitted.Merit));
            open.Enqueue(fitted.Scheme, (found[^1].Merit, found.Count));
        }

        Visit(moves.Even(from.Scheme));
        var (best, since) = (double.PositiveInfinity, 0);
        while (found.Count - since < Explored && open.TryDequeue(out var next, out var rank))
        {
            (best, since) = rank.Item1 < best ? (rank.Item1, found.Count) : (best, since);
            foreach (var scheme in moves.OtherTendons(next))
                Visit(scheme);
        }

        // A fault unknown to the model shows only in checks, so those must then range over the sets of tendons and over the force.
        var ranked = found.OrderBy(entry => entry.Merit).Select(entry => entry.Scheme).Where(scheme => !trials.Has(scheme)).ToList();
        return from.Score.Fault == 0
            ? ranked
            :
            [
                .. ranked.DistinctBy(scheme => string.Concat(Space.StrandsOf(scheme).Select(Math.Sign))).Take(Proposed / 3),
                .. ranked
                    .OrderBy(scheme => Space.StrandsOf(scheme).Sum())
                    .Chunk(2 * ranked.Count / Proposed + 1)
                    .Select(chunk => chunk[^1]),
                .. ranked,
            ];
    }

    // Branch and bound: what the model shows to fail is out, and so is a scheme whose tendons alone cost more than the best design's steel.
    private bool Exhaust()
    {
        var (all, corrections) = (Space.Within(SteelToBeat).Take(SmallSpace + 1).ToList(), Near(Leader));
        if (all.Count > SmallSpace)
            return false;
        var open = all.Where(scheme => !trials.Has(scheme))
            .Select(scheme => new CostEstimate(model, scheme, corrections))
            .TakeWhile(_ => !cancellation.IsCancellationRequested)
            .Where(estimate => MayWin(estimate) && !estimate.SureToFail)
            .Take(Math.Max(0, Left) + 1)
            .ToList();
        cancellation.ThrowIfCancellationRequested();
        if (open.Count > Math.Max(0, Left))
            return false;
        foreach (var batch in open.OrderBy(estimate => estimate.Merit).Where(MayWin).Chunk(DesignTrials.Batch))
            trials.Try(batch.Select(estimate => estimate.Scheme));
        return true;
    }

    private bool MayWin(CostEstimate estimate) => estimate.TendonCost < SteelToBeat;

    // A height that saves nothing goes back to where it started, so that the profile has no quirk without a reason.
    private void Tidy()
    {
        foreach (var group in moves.Heights.Concat(moves.Tails).Where(_ => Leader.Score.Fault == 0))
            trials.Try([Space.Plain(group.Aggregate(Leader.Scheme, (tidy, index) => tidy.With(index, model.Start[index])))]);
    }

    // The design that fails least may fail by something that no step fixes, so while none passes, each way of failing gets its turn.
    private void Refine()
    {
        var ways = trials.All.OrderBy(trial => trial.Score).Select(trial => trial.Faults).Distinct().Take(Ways).ToList();
        for (var turn = 0; turn < ways.Count && Leader.Score.Fault > 0; turn++)
        {
            var way = ways[turn];
            Polish(trial => trial.Faults == way, until: trials.Count + Left / (ways.Count + 1));
        }

        Polish(_ => true, until: budget);
    }

    // Bars come whole, so the true cost is rough. The neighbours of the best designs are tried in the model's order of merit.
    private void Polish(Func<Trial, bool> wanted, int until)
    {
        var (open, opened, order) = (new PriorityQueue<TendonScheme, (Score, int)>(), new HashSet<TendonScheme>(), 0);
        void Open(Trial trial)
        {
            var corrections = Near(trial);
            var merit = new CostEstimate(model, trial.Scheme, corrections).Merit;
            var even = moves.Even(trial.Scheme);
            var heights = moves
                .OtherHeights(even)
                .Where(move => trial.Score.Fault == 0 || trial.Failing.Any(member => Math.Abs(member - move.Member) <= 1));
            var tendons = moves.OtherTendons(even).Distinct().ToList();
            CostEstimate Estimate(TendonScheme scheme) => new(model, scheme, corrections);
            var plain = heights.Select(move => move.Scheme).Concat(tendons).Distinct().Select(Estimate);
            var estimates = plain.Concat(tendons.Select(Estimate).Where(MayWin).Select(estimate => estimate.Fitted(moves.Heights)));
            foreach (var estimate in estimates.Where(estimate => !trials.Has(estimate.Scheme) && MayWin(estimate)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (trial.Score.Fault > 0 || !estimate.SureToFail)
                    open.Enqueue(estimate.Scheme, (trial.Score with { Cost = trial.Score.Cost + estimate.Merit - merit }, order++));
            }
        }

        while (trials.Count < until && (wanted(Leader) || Leader.Score.Fault > 0))
        {
            // The best trial not yet opened is opened as soon as the queue holds nothing that promises more.
            var next = trials.All.Where(trial => wanted(trial) && !opened.Contains(trial.Scheme)).MinBy(trial => trial.Score);
            if (next is not null && (next == Leader || !open.TryPeek(out _, out var head) || Promise(next).CompareTo(head.Item1) < 0))
            {
                opened.Add(next.Scheme);
                Open(next);
            }

            var batch = new HashSet<TendonScheme>();
            while (batch.Count < DesignTrials.Batch && open.TryDequeue(out var scheme, out _))
                batch.UnionWith(trials.Has(scheme) ? [] : [scheme]);
            if (batch.Count == 0 && next is null)
                return;
            trials.Try(batch);
        }
    }

    // A design that is no better than the best still has untried neighbours, but those of the best come first.
    private Score Promise(Trial trial) => trial.Score with { Cost = trial.Score.Cost + 0.02 * model.SteelCost };
}
