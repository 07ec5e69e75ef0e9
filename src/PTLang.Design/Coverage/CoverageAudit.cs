using PTLang.Design.Assumptions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;

namespace PTLang.Design.Coverage;

/// <summary>Accounts for each limit state of a code at each place: checked, exempt with its reason, or else not checked.</summary>
internal sealed record CoverageAudit(IReadOnlyList<Check> Checks, IEnumerable<Check> Exemptions)
{
    public const string Unaccounted = "the code requires it, and no check was made here";

    public static CoverageAudit Of(
        CheckContext frame,
        IReadOnlyList<LimitState> states,
        FlexureChecks flexure,
        Reinforcement steel,
        IReadOnlyList<Check> made
    )
    {
        var evidence = new FinishedDesign(frame, flexure, steel, made);
        var (checks, exemptions) = (made.ToList(), new List<(LimitState, Site)>());
        var has = new bool[CheckKind.All.Count];
        foreach (var (site, element) in ElementsOf(frame.Frame, frame.OnPlate))
        {
            // A member that is flagged as a whole has that one record, and not one for each check that it lacks.
            Array.Clear(has);
            foreach (var check in evidence.At(site))
                has[check.Kind.Order] = true;
            var flagged = has[CheckKind.Nonprestressed.Order] && site.Kind is SiteKind.Member;
            var deep = site.Kind is SiteKind.Member && DeepBeams.IsDeep(frame.Frame, site.Index);
            foreach (var state in states)
            {
                if ((state.Of & element) == 0 || has[state.Kind.Order] || (deep && DeepBeams.Voids(state.Kind)))
                    continue;
                if (flagged && state.Gap is null)
                    continue;
                if (state.IsExempt(evidence, site))
                    exemptions.Add((state, site));
                else
                    checks.Add(frame.NotChecked(state.Kind, site, state.Gap ?? Unaccounted));
            }
        }

        return new(checks, exemptions.Select(one => frame.DoesNotApply(one.Item1.Kind, one.Item2, one.Item1.Exemption!)));
    }

    public static IEnumerable<(Site Site, Element Element)> ElementsOf(Frame frame, bool onPlate = false)
    {
        var twoWay = frame.System is StructuralSystem.TwoWay;
        var slab = twoWay ? Element.TwoWaySlab : Element.OneWaySlab;
        return
        [
            .. frame.Members.Select((_, i) => (Site.Member(i), (frame.IsBeam(i) ? Element.Beam : slab) | (onPlate ? Element.InPlate : 0))),
            .. frame.Supports.Select(
                (_, i) => (Site.Support(i), twoWay && frame.IsSlabOnColumn(i) ? Element.SlabColumn : Element.OtherSupport)
            ),
            .. frame.Tendons.Select((_, i) => (Site.Tendon(i), Element.Tendon)),
            (Site.Frame, Element.Frame),
        ];
    }
}
