using PTLang.Design.Checks;
using PTLang.Reports.Diff.Matching;

namespace PTLang.Reports.Diff.Changes;

/// <summary>In the order that a reviewer wants them.</summary>
public enum CheckTurn
{
    BeganToFail,
    NotChecked,
    CeasedToFail,
    NowChecked,
}

/// <summary>A kind of check at one place, whose outcome is not what it was.</summary>
/// <param name="Where">The place's name: the new one, unless it was removed.</param>
/// <param name="Phrase">"at C" or "in A-B".</param>
/// <param name="Old">The governing record; null where there was none.</param>
public sealed record CheckChange(CheckTurn Turn, CheckKind Kind, string Where, string Phrase, Check? Old, Check? New)
{
    /// <param name="match">Null, as the old design is, for a frame that was added.</param>
    internal static List<CheckChange> Between(FrameDesign? old, FrameDesign now, FrameMatching? match)
    {
        var earlier = (old?.Governing ?? []).ToLookup(check =>
            (check.Kind, Site: match!.SiteOf(check.Site), Gone: match.SiteOf(check.Site) is null ? check.Site : (Site?)null)
        );
        var later = now.Governing.ToLookup(check => (check.Kind, Site: (Site?)check.Site, Gone: (Site?)null));
        var changes =
            from key in later.Concat(earlier).Select(checks => checks.Key).Distinct()
            let site = (key.Site ?? key.Gone)!.Value
            let frame = (key.Site is null ? old! : now).Basis.Frame
            from turn in Turns([.. earlier[key]], [.. later[key]])
            select new CheckChange(turn.Turn, key.Kind, site.NameIn(frame), site.PhraseIn(frame), turn.Old, turn.New);
        return [.. changes.OrderBy(change => change.Turn)];
    }

    internal static IEnumerable<(CheckTurn Turn, Check? Old, Check? New)> Turns(List<Check> olds, List<Check> news)
    {
        static Check? Skipped(List<Check> checks) => checks.Find(check => check.Outcome is Outcome.NotChecked);
        static Check? Governing(List<Check> checks) =>
            checks.Find(check => check.Rating is not null) ?? Skipped(checks) ?? checks.FirstOrDefault();
        var (old, now) = (Governing(olds), Governing(news));

        // A failure that is no longer checked has not been fixed.
        if (Skipped(news) is { } skipped && (Skipped(olds) is null || (old is { Fails: true } && now == skipped)))
            yield return (CheckTurn.NotChecked, old, skipped);
        if (now is { Fails: true } && old is not { Fails: true })
            yield return (CheckTurn.BeganToFail, old, now);
        else if (old is { Fails: true } && now is not { Outcome: Outcome.Fails or Outcome.NotChecked })
            yield return (CheckTurn.CeasedToFail, old, now);
        else if (Skipped(olds) is not null && Skipped(news) is null && now is { Outcome: Outcome.Passes })
            yield return (CheckTurn.NowChecked, Skipped(olds), now);
    }
}
