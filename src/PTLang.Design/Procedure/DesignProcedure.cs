using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Flexure;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Steel;

namespace PTLang.Design.Procedure;

/// <summary>The order of a design under every code: the analysis, the strip's own steel and checks, its joints, and the audit.</summary>
public static class DesignProcedure
{
    public static IDesignCode CodeOf(DesignBasis basis) => (IDesignCode)basis.Criteria.Code;

    public static FrameAnalysis Analyse(this DesignBasis basis) => new(basis.Frame, CodeOf(basis).LossesOf(basis));

    /// <summary>The same, with the stiffness and the loads of an analysis of this frame that had other tendons.</summary>
    internal static FrameAnalysis Reanalyse(this DesignBasis basis, FrameAnalysis earlier) =>
        earlier.With(basis.Frame, CodeOf(basis).LossesOf(basis));

    public static FrameDesign Design(this DesignBasis basis, CancellationToken cancellation = default) =>
        basis.Design(basis.Analyse(), cancellation);

    public static FrameDesign Design(this DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation = default) =>
        basis.Reinforce(analysis, cancellation).Finish([]);

    /// <summary>One frame of a floor, while the frames that cross it stay as they are.</summary>
    public static FrameDesign Design(this DesignBasis basis, ValueList<CrossingStrip> crossings, CancellationToken cancellation = default)
    {
        var crossed = basis with { Criteria = basis.Criteria with { Crossings = [.. crossings.Select(strip => strip.Crossing)] } };
        return crossed.Reinforce(crossed.Analyse(), cancellation).Finish(crossings);
    }

    /// <summary>All but the joints. Of several redistributions, the one with the fewest failures, and then the least bars.</summary>
    public static StripDesign Reinforce(this DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation = default) =>
        basis.Reinforce(analysis, _ => Findings.Of(), new(() => SlabAcross.Of(basis.Frame)), cancellation);

    /// <param name="inPlan">What only a plate's plan can show of its tendons.</param>
    internal static StripDesign Reinforce(
        this DesignBasis basis, FrameAnalysis analysis, Func<FrameRules, Findings> inPlan, Lazy<SlabAcross[]> slab,
        CancellationToken cancellation
    )
    {
        var rules = RulesFor(basis, analysis, cancellation);
        var (loads, more) = (new StrengthCases(rules.Context), inPlan(rules));
        FrameRules[] others = [.. analysis.OtherStates.Select(state => RulesFor(basis, state, cancellation))];
        StripDesign With(double share)
        {
            StrengthCase[] cases = [.. loads.With(share), .. rules.MoreCases(loads, share)];
            var states = new OtherStates(others, share);
            return OfficeBars.Of(keepsRules => new(rules, cases, states, more, slab, CodeOf(basis).LimitStates, keepsRules));
        }

        static (int, double) Rank(FrameDesign design) => (design.Failures.Count(), Math.Round(design.Quantities.RebarWeight, 3));
        var best = basis.Criteria.Redistribution is { } stated
            ? With(stated)
            : rules.RedistributionTrials.Select(With).MinBy(strip => Rank(strip.Finish([])))!;
        foreach (var each in others.Append(rules))
            each.Context.Cancellation = default;
        return best;
    }

    internal static FrameRules RulesFor(DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation = default) =>
        CodeOf(basis).RulesFor(basis, analysis, cancellation);
}
