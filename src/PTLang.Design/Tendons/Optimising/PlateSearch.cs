using PTLang.Design.Basis;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Results;
using PTLang.Design.Tendons.Automatic;
using PTLang.Design.Tendons.Placing;
using PTLang.Design.Tendons.Usual;
// The least is the best. A design that slips out of a check is no better for it.
using Standing = (int Failures, double Severity, int NotChecked, bool InPartStrands, double Unusual, double Cost);

namespace PTLang.Design.Tendons.Optimising;

/// <summary>Some tendons, by strip, and the plate's whole check of them.</summary>
public sealed record PlateTrial(IReadOnlyList<ValueList<TendonPlan>> Plans, PlateDesign Design);

/// <summary>
/// Looks for cheaper tendons in a plate. Its strips' frames only suggest designs; every one that is kept has had the plate's whole check.
/// Only the automatic plans change their strands.
/// </summary>
/// <param name="plate">With any tendons.</param>
/// <param name="progress">Given the share of the budget that is spent.</param>
public sealed class PlateSearch(
    PlateResults plate,
    Prices prices,
    bool keepsToPractice,
    Action<double> progress,
    CancellationToken cancellation
)
{
    /// <summary>The budget, as whole checks times members.</summary>
    private const int Work = 2000;

    private readonly int budget = Math.Clamp(Work / plate.Strips.Sum(strip => strip.Frame.Members.Count), 12, 60);

    /// <summary>How each line stood in each design that was checked.</summary>
    private readonly Dictionary<ValueList<ValueList<TendonPlan>>, Standing[]> seen = [];

    /// <summary>The strips of each grid line, which are written as one.</summary>
    private readonly int[][] lines = [.. plate.Strips.Indices().GroupBy(i => plate.Strips[i].Path.Choices, (_, own) => own.ToArray())];

    private PlateTrial best = null!;

    /// <summary>For each strip, from the start.</summary>
    private UsualBounds[]? bounds;

    /// <summary>How many designs have had the whole check.</summary>
    public int Checked => seen.Count;

    /// <param name="start">It is a candidate, and sets the practice that is kept to.</param>
    /// <param name="suggested">What the strips' frames would choose. It is asked only if tendons can pass the plate.</param>
    public PlateTrial Run(
        IReadOnlyList<ValueList<TendonPlan>> start, Func<IReadOnlyList<ValueList<TendonPlan>>> suggested
    )
    {
        Try(start);
        if (best.Design.Frames.SelectMany(strip => strip.Failures).Any(TendonFindings.IsBeyondTendons))
            return best;
        var corrected = PlateCorrection.InWholeStrands(plate, suggested(), cancellation).Plans;
        Improve(strip => corrected[strip]);
        Improve(strip => Changed(best.Plans[strip], _ => true, 0));
        for (var improved = true; improved && Checked < budget;)
        {
            var before = best;
            foreach (var step in best.Design.Passes ? new[] { -1, 1 } : [1, -1])
            {
                while (Improve(strip => Changed(best.Plans[strip], plan => plan == Through(best.Plans[strip]), step))) { }
                while (Improve(strip => Changed(best.Plans[strip], plan => plan != Through(best.Plans[strip]), step))) { }
            }

            Improve(strip => start[strip]);
            Improve(strip => corrected[strip]);
            improved = best != before;
        }

        return best;
    }

    private static TendonPlan Through(ValueList<TendonPlan> plans) => AddedTendons.Longest(plans);

    // An added tendon may go altogether.
    private static ValueList<TendonPlan> Changed(ValueList<TendonPlan> plans, Func<TendonPlan, bool> which, int step)
    {
        double Strands(TendonPlan plan) =>
            plan.Auto && which(plan)
                ? Math.Max(plan.AddedTo is null ? plan.FewestStrands : 0, Math.Ceiling(plan.Tendon.Strands - 1e-6) + step)
                : plan.Tendon.Strands;
        return AddedTendons.Present(AddedTendons.WithStrands(plans, [.. plans.Select(Strands)]));
    }

    private Standing StandingOf(PlateDesign design) => StandingOf(design, plate.Strips.Indices(), design.Quantities.CostAt(prices));

    private Standing StandingOf(PlateDesign design, IEnumerable<int> some, double cost)
    {
        var strips = some.Select(strip => design.Frames[strip]).ToList();
        return (
            strips.Sum(strip => strip.Failures.Count()),
            Math.Round(strips.SelectMany(strip => strip.Failures).Sum(check => Math.Min(10, check.Rating!.Value.Severity)), 2),
            strips.Sum(strip => strip.NotChecked.Count()),
            !VerdictTally.Of(strips).Buildable,
            keepsToPractice ? Math.Round(some.Sum(strip => bounds![strip].Beyond(design.Frames[strip])), 3) : 0,
            Math.Round(cost, 3)
        );
    }

    /// <summary>Makes a move in every line at once, then only in those that it suited, and if that will not do, in each of them.</summary>
    private bool Improve(Func<int, ValueList<TendonPlan>> move)
    {
        var (before, moved) = (best, plate.Strips.Indices().Select(move).ToArray());
        Standing[]? In(PlateTrial from, params int[][] some) =>
            Try([.. from.Plans.Select((own, strip) => some.Any(line => line.Contains(strip)) ? moved[strip] : own)]);

        if (In(before, lines) is not { } all)
            return false;
        var was = seen[[.. before.Plans]];
        int[][] suited =
        [
            .. lines.Where((line, i) => line.Any(strip => moved[strip] != before.Plans[strip]) && all[i].CompareTo(was[i]) < 0),
        ];
        In(before, suited);
        if (best == before)
            Array.ForEach(suited, line => In(best, line));
        return best != before;
    }

    /// <summary>Keeps a design that is better than the best. Null if the budget is spent.</summary>
    private Standing[]? Try(IReadOnlyList<ValueList<TendonPlan>> plans)
    {
        if (seen.TryGetValue([.. plans], out var known) || Checked >= budget)
            return known;

        var results = plate.With([.. plate.Strips.Zip(plans, (strip, own) => TendonLayout.Laid(strip.Basis, own))], cancellation);
        var trial = new PlateTrial(plans, PlateDesign.Of(results, cancellation));
        bounds ??= [.. trial.Design.Frames.Select(UsualBounds.Of)];
        if (Checked == 0 || StandingOf(trial.Design).CompareTo(StandingOf(best.Design)) < 0)
            best = trial;
        progress((Checked + 1.0) / budget);
        double CostOf(int strip) => trial.Design.Frames[strip].Quantities.CostAt(prices);
        return seen[[.. plans]] = [.. lines.Select(line => StandingOf(trial.Design, line, line.Sum(CostOf)))];
    }
}
