using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Checks.Service;

namespace PTLang.Codes.Aci318.Checks.Bars;

/// <summary>The bars that the members and the supports need whatever the strength, and the records of those that need none.</summary>
internal sealed class MinimumBarChecks
{
    public MinimumBarChecks(AciContext frame, ServiceStresses stresses)
    {
        var rules = frame.Edition.MinimumBars;
        foreach (var search in frame.Service.Where(search => frame.Analysis.RunsIn(search.Member).Count > 0))
        {
            var (applies, before) = (rules.AppliesTo(frame, search.Member), Needs.Count);
            if (applies)
                Needs.AddRange(rules.InMember(new(frame, search, stresses.TensionsIn(search.Member))));
            var reason = applies ? "the tension is too low to require it" : "the tendons are bonded";
            if (Needs.Count == before && frame.Reinforced.In(search.Member).Count == 0)
                Checks.Add(frame.DoesNotApply(CheckKind.MinimumSteel, Site.Member(search.Member), reason));
        }

        for (var index = 0; frame.TwoWay && index < frame.Frame.Supports.Count; index++)
        {
            var support = new SupportSteel(frame, index);
            var hogs = support.HasColumn || support.Faces.Any(face => MemberMinimum.LoadMoment(frame, face, Face.Top) > 0);
            if (hogs && rules.WantsTopBars(frame, index))
                Needs.Add(support.TopBars());
            if (!support.HasColumn || !frame.Edition.Has(CheckKind.Integrity) || IsTiedByBars(frame, index))
                continue;
            if (support.IntegrityStrands() is { } strands)
                Checks.Add(strands);
            else
                Needs.AddRange(support.IntegrityBars());
        }
    }

    public List<BarNeed> Needs { get; } = [];

    public List<Check> Checks { get; } = [];

    // Between reinforced spans, their continuous bottom bars do what the strands would.
    private static bool IsTiedByBars(AciContext frame, int support)
    {
        var spans = frame.Frame.EndsAt(support).Where(end => !frame.Frame.Members[end.Member].IsCantilever).ToList();
        return spans.Count > 0 && spans.TrueForAll(end => frame.Reinforced.IsWhole(end.Member) && !frame.HasTendons(end.Member));
    }
}
