using PTLang.Design.Basis;
using PTLang.Design.Checks;

namespace PTLang.Design.Procedure;

/// <summary>More steel can fail a check, so the office's sizes and lengths give way wherever a strip does better without them.</summary>
internal static class OfficeBars
{
    /// <summary>A ratio of deflection that no other lengths of bar would bring down to one.</summary>
    private const double BeyondRounding = 1.2;

    private static readonly CheckKind[]
        Deflection = [CheckKind.LiveDeflection, CheckKind.TotalDeflection, CheckKind.LaterDeflection],
        Crowding = [CheckKind.Fit, CheckKind.MaximumSteel, CheckKind.Development, CheckKind.PourStrip];

    /// <param name="design">The strip, given the places at which its bars keep to the rules.</param>
    public static StripDesign Of(Func<Func<Site, bool>, StripDesign> design)
    {
        var kept = design(_ => true);
        if (kept.BarFaults.Length == 0)
            return kept;
        var exact = design(_ => false);
        if (Rank(exact).CompareTo(Rank(kept)) >= 0)
            return kept;

        var frame = kept.Context.Frame;
        IEnumerable<int> MembersAt(Site site) =>
            site.Kind switch
            {
                SiteKind.Member => [site.Index],
                SiteKind.Support => frame.EndsAt(site.Index).Select(end => end.Member),
                _ => [],
            };
        var faulty = kept.BarFaults.SelectMany(check => MembersAt(check.Site)).ToHashSet();
        var partly = design(home => !MembersAt(home).Any(faulty.Contains));
        return Rank(partly).CompareTo(Rank(exact)) <= 0 ? partly : exact;
    }

    /// <summary>
    /// The failures that other bars might not have, and the bars' ends and ties that could not be checked. A strip that fails whatever
    /// its bars is worth a second design only for what more steel itself fails.
    /// </summary>
    /// <param name="stresses">Those that were made before there were bars.</param>
    public static Check[] Faults(Check[] checks, IReadOnlyList<Check> stresses)
    {
        var failsAnyway =
            stresses.Any(check => check.Fails)
            || Array.Exists(checks, check => check.Rating?.Ratio > BeyondRounding && Deflection.Contains(check.Kind));
        return Array.FindAll(checks, check =>
            check.Fails
                ? !failsAnyway || Crowding.Contains(check.Kind)
                : check.Outcome is Outcome.NotChecked && (check.Kind == CheckKind.Development || check.Kind == CheckKind.CompressionTies)
        );
    }

    private static (int Failures, int Open) Rank(StripDesign strip) =>
        (strip.BarFaults.Count(check => check.Fails), strip.BarFaults.Count(check => !check.Fails));
}
