using PTLang.Design.Basis;
using PTLang.Design.Checks;

namespace PTLang.Ide.Fixes;

/// <param name="Harm">How many checks it makes fail, or leaves unchecked.</param>
internal sealed record FoundRemedy(string Title, IReadOnlyList<TextEdit> Edits, int Harm, string? Subject);

/// <summary>Finds the least step of each remedy that fixes some failed checks. Each that it offers is analysed in full.</summary>
internal sealed class RemedySearch(
    CheckedDocument document,
    CheckedFrame frame,
    IReadOnlyList<Check> failures,
    CancellationToken cancellation
)
{
    // Each step of each remedy analyses a plate whole.
    private int MostRemedies => frame.Source.Floor?.InPlate is null ? 8 : 4;

    private readonly Dictionary<(string Remedy, int Step), RemedyTrial?> trials = [];

    private sealed record RemedyTrial(Proposal Proposal, CheckedFile File, CheckedFrame Frame);

    /// <summary>Remedies for some of the failures are looked for only if none fixes them all without harm.</summary>
    public IEnumerable<FoundRemedy> Found()
    {
        var (tendons, steel) = (new TendonRemedies(document.Document, frame), new SteelRemedies(document.Document, frame));
        var (concrete, regions) = (new ConcreteRemedies(document.Document, frame), new RegionRemedies(document.Document, frame));
        var calls =
            from check in failures.OrderByDescending(CheckedFrames.Severity)
            from remedy in steel
                .For(check)
                .Concat(concrete.Caps(check))
                .Concat(regions.For(check))
                .Concat(tendons.For(check))
                .Concat(concrete.For(check))
            group (Check: check, Remedy: remedy) by remedy.Id into same
            select (same.First().Remedy, Targets: same.Select(call => call.Check).ToList());
        var remedies = calls.ToList();
        var whole = Search(remedies.Where(call => call.Targets.Count == failures.Count));
        return whole.Exists(found => found.Harm == 0)
            ? whole
            : whole.Concat(Search(remedies.Where(call => call.Targets.Count < failures.Count)));
    }

    private List<FoundRemedy> Search(IEnumerable<(Remedy Remedy, List<Check> Targets)> calls) =>
        [
            .. from call in calls.Take(MostRemedies)
            let trial = Least(call.Remedy, call.Targets)
            where trial is not null
            let harm = new SideEffects(document.File, trial.File)
            where !harm.Touches(call.Remedy.Spares)
            select new FoundRemedy(
                trial.Proposal.Title + Purpose(trial) + harm.Warning(frame.Name),
                trial.Proposal.Rewrite!.Edits,
                harm.Count,
                call.Remedy.Subject
            ),
        ];

    // The steps double until one passes or they make matters worse, and the last gap is then halved.
    private RemedyTrial? Least(Remedy remedy, List<Check> targets)
    {
        double Excess(int step) =>
            Try(remedy, step) is { } trial ? targets.Sum(target => ExcessOf(target, trial.Frame)) : double.PositiveInfinity;
        var (failing, step, excess) = (0, 1, targets.Sum(target => ExcessOf(target, frame)));
        for (; Excess(step) > 0; (failing, step) = (step, Math.Min(2 * step, remedy.Steps)))
        {
            if (step >= remedy.Steps || Excess(step) > excess)
                return null;
            excess = Excess(step);
        }

        while (step - failing > 1)
        {
            var middle = (failing + step) / 2;
            (failing, step) = Excess(middle) > 0 ? (middle, step) : (failing, middle);
        }

        return Try(remedy, step);
    }

    private RemedyTrial? Try(Remedy remedy, int step)
    {
        if (trials.TryGetValue((remedy.Id, step), out var known))
            return known;
        cancellation.ThrowIfCancellationRequested();
        var proposal = step <= remedy.Steps ? remedy.At(step) : null;
        var result = proposal?.Rewrite is { Error: null } rewrite ? document.Try(rewrite.Result, cancellation) : null;
        return trials[(remedy.Id, step)] =
            result?.Frame(frame.Name) is { } after && result.File.Faults.Count == 0 ? new(proposal!, result.File, after) : null;
    }

    // A check that can no longer be made is not fixed.
    private static double ExcessOf(Check target, CheckedFrame after)
    {
        // Both ends of a wall may punch in one span, and each has its own fix.
        var same = target.Kind == CheckKind.Punching && target is { Site.Kind: SiteKind.Member, InPlan: { } at }
            ? after.Design.Checks.Where(check => check.Kind == target.Kind && check.InPlan == at).ToList()
            : after.Design.Governing.Where(check => check.Kind == target.Kind && check.Site == target.Site).ToList();
        if (same.Where(check => check.Rating is not null).MaxBy(CheckedFrames.Severity) is { } rated)
            return rated.Fails ? rated.Severity() - 1 : 0;
        return same.Exists(check => check.Outcome is Outcome.NotChecked) ? double.PositiveInfinity : 0;
    }

    private string Purpose(RemedyTrial trial) =>
        failures.Where(check => ExcessOf(check, trial.Frame) == 0).ToList() switch
        {
            var solved when solved.Count == failures.Count => "",
            [var only] => $", for {only.Kind.Title.ToLowerInvariant()} {frame.PlaceOf(only)}",
            var solved => $", for {solved.Count} of these {failures.Count} checks",
        };
}
