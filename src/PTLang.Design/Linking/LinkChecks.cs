using PTLang.Design.Assumptions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;

namespace PTLang.Design.Linking;

/// <summary>What a member must be checked for because it carries the reactions of others.</summary>
internal static class LinkChecks
{
    public static Findings Of(CheckContext frame, LoadPathRules rules)
    {
        var linked = frame.Frame.Loads.Where(load => load.Link is not null).ToList();
        if (linked.Count == 0)
            return Findings.Of();

        var doubts =
            from load in linked.DistinctBy(load => (load.Member, load.Link))
            where load.Link!.Doubt is not null
            select frame.NotChecked(CheckKind.LinkedLoad, Site.Member(load.Member), load.Link!.Doubt!);
        var reductions = linked
            .Where(StatedLoads.IsReduced)
            .GroupBy(load => load.Member, (_, loads) => Check.Worst(loads.Select(load => Reduction(frame, rules, load))));
        var hangers = new HangerSteel(frame, rules).All();
        return hangers with { Checks = [.. hangers.Checks, .. reductions, .. doubts] };
    }

    private static Check Reduction(CheckContext frame, LoadPathRules rules, Load load)
    {
        Rating Clause(Sheet s)
        {
            var most = s.Let(Sym.Rmax, rules.MostReduction(s, load.Link!.Area, frame.Criteria.Settings));
            return s.Rate(s.Given(Sym.R, 1 - load.Factor, "taken off"), most, Measure.Percent);
        }
        return frame.Rate(CheckKind.LiveReduction, Site.Member(load.Member), Clause) with { Note = $"of {load.Link!.Source}" };
    }
}
