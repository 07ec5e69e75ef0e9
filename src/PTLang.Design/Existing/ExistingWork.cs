using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;

namespace PTLang.Design.Existing;

/// <summary>What differs in a floor that is built already. Its stressing is past, and none of its steel can be chosen.</summary>
internal static class ExistingWork
{
    /// <summary>In slab depths and in inches: the widest spacing of tendons in ACI 318-19, 8.7.2.3.</summary>
    private const double WidestInDepths = 8, Widest = 60;

    private const string Past = "the floor exists, so stressing is complete";

    /// <summary>In place of the design of the anchorage zones.</summary>
    public static Findings Anchors(CheckContext frame) =>
        Findings.Of(
            frame
                .Frame.Tendons.Take(1)
                .Select(_ =>
                    frame.DoesNotApply(
                        CheckKind.Anchorage,
                        Site.Frame,
                        "the floor exists, so its anchorages have already carried the jacking force"
                    )
                )
        );

    /// <summary>The records of a design, with those that its cuts and its steel call for.</summary>
    public static IReadOnlyList<Check> Of(CheckContext frame, IReadOnlyList<Check> checks, Reinforcement steel) =>
        frame.Criteria.Existing ? [.. InService(frame, checks), .. NewAnchors(frame), .. Gaps(frame), .. Assumed(frame, steel)] : checks;

    /// <summary>Without those of its stressing.</summary>
    public static IEnumerable<Check> InService(CheckContext frame, IEnumerable<Check> checks)
    {
        if (!frame.Criteria.Existing)
            return checks;
        var past = checks.ToLookup(check =>
            check.Kind == CheckKind.TransferTension
            || check.Kind == CheckKind.TransferCompression
            || frame.Analysis.Stressings.Any(time => time.Name == check.Stage && time.Phase is not Phase.Service)
        );
        var gone = past[true].Select(check => (check.Kind, check.Site)).Except(past[false].Select(check => (check.Kind, check.Site)));
        return past[false].Concat(gone.Select(each => frame.DoesNotApply(each.Kind, each.Site, Past)));
    }

    private static IEnumerable<(Tendon Whole, TendonCut Cut)> CutsIn(CheckContext frame) =>
        from length in frame.Analysis.Lengths
        from cut in length.Stressed.Tendon.Cuts
        where cut.To >= length.Stressed.Path.From && cut.From <= length.Stressed.Path.To
        select (frame.Frame.Tendons[length.Tendon], cut);

    private static Site SiteOf(CheckContext frame, TendonCut cut) => Site.Member(frame.Detailing.MemberAt((cut.From + cut.To) / 2));

    private static IEnumerable<Check> NewAnchors(CheckContext frame) =>
        from each in CutsIn(frame)
        where each.Cut.Anchored
        group each by (each.Whole.Name, Site: SiteOf(frame, each.Cut)) into place
        select frame.NotChecked(
            CheckKind.Anchorage,
            place.Key.Site,
            $"the new anchors of tendon {place.Key.Name}, and the concrete that they bear on, need a design of their own"
        );

    // Spread strands that go slack leave a lane of slab without any, which the sums across the strip hide. Stated cuts may be neighbours.
    private static IEnumerable<Check> Gaps(CheckContext frame)
    {
        const string Reason =
            "the cut strands leave a width of slab without prestress, which must be checked by itself; or anchor them again";
        var loose = CutsIn(frame).Where(each => each.Cut.IsLoose && frame.Criteria.Strips?.Layout is not TendonSpread.Banded);
        foreach (var cuts in loose.GroupBy(each => each.Cut.Opening))
        {
            var site = SiteOf(frame, cuts.First().Cut);
            if (frame.Frame.IsBeam(site.Index))
                continue;
            var section = frame.Frame.Members[site.Index].Section;
            var share = cuts.GroupBy(each => each.Whole, (whole, own) => own.Sum(each => each.Cut.Strands) / whole.Strands).Max();
            var width = Math.Max(Math.Min(1, share) * section.Tributary, cuts.Key?.Width ?? 0);
            var check = frame.Rate(CheckKind.TendonSpacing, site, s =>
                s.Rate(
                    s.Given(Sym.b, width, "that the cut strands served"),
                    s.Let(
                        Sym.sMax,
                        Term.Min(WidestInDepths * s.Given(Sym.h, section.SlabThickness), s.Given(Sym.spacing, Widest, "at most"))
                    ),
                    Measure.Size
                )
            );
            yield return frame.OrNotChecked(check with { Clause = "usual practice", Note = "the width that has lost its strands" }, Reason);
        }
    }

    // A check that sizes its own bars has passed on bars that may not be there.
    private static IEnumerable<Check> Assumed(CheckContext frame, Reinforcement steel) =>
        from bars in steel.Details
        where !bars.Given
        select frame.NotChecked(
            CheckKind.AssumedBars,
            bars.Site,
            $"the checks assume {Figures.Short(bars.Count, 1)} × {bars.Size.Name} as {bars.Purpose}; confirm that the floor has them"
        );
}
