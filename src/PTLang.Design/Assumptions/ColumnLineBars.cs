using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Sections;

namespace PTLang.Design.Assumptions;

/// <summary>The bottom bars through a column hang the slab from it only if they can run on straight until they are developed.</summary>
internal static class ColumnLineBars
{
    private const string Blocked = "an opening stops the bottom bars through the column before they are developed; detail them by hand";

    /// <summary>With the openings that a frame has at its supports.</summary>
    public static IEnumerable<Check> Checks(CheckContext frame, IEnumerable<Check> checks, IEnumerable<BarGroup> bars) =>
        Checks(frame, checks, bars, (support, reach) =>
            NetSections
                .OpeningsFrom(frame.Frame, frame.Frame.CentreOf(support))
                .Any(hole => hole.Y1 < 0 && hole.Y2 > 0 && hole.X1 < reach && hole.X2 > -reach)
        );

    /// <param name="isCut">Whether an opening lies on the line of a support, within a distance of its centre.</param>
    public static IEnumerable<Check> Checks(
        CheckContext frame, IEnumerable<Check> checks, IEnumerable<BarGroup> bars, Func<int, double, bool> isCut
    ) =>
        from site in checks.Where(IsOfBars).Select(check => check.Site).Distinct()
        where isCut(site.Index, frame.Frame.Supports[site.Index].Width / 2 + Developed(frame, site.Index, bars))
        select frame.NotChecked(CheckKind.Integrity, site, Blocked);

    // The largest of those that reach the column needs the most.
    private static double Developed(CheckContext frame, int support, IEnumerable<BarGroup> bars)
    {
        var (centre, half) = (frame.Frame.CentreOf(support), frame.Frame.Supports[support].Width / 2);
        var size = bars
            .Where(group => group.Face is Face.Bottom && group.From < centre + half && group.To > centre - half)
            .Select(group => group.Size)
            .MaxBy(each => each.Diameter) ?? frame.Criteria.Rebar.Bottom;
        return frame.Frame.EndsAt(support).Max(end => frame.Detailing.AnchorageOf(size, Face.Bottom, end.Member).Straight);
    }

    private static bool IsOfBars(Check check) =>
        check.Kind == CheckKind.Integrity && check is { Site.Kind: SiteKind.Support, Face: Face.Bottom, Outcome: Outcome.Passes };
}
