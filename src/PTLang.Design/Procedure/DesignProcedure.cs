using PTLang.Design.Anchorages;
using PTLang.Design.Bars;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Coverage;
using PTLang.Design.Flexure;
using PTLang.Design.Practice;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Service;
using PTLang.Design.Shear;
using PTLang.Design.Shortening;
using PTLang.Design.Steel;
using PTLang.Design.Stressing;
using PTLang.Engine.Frames;

namespace PTLang.Design.Procedure;

/// <summary>The order of a design under every code: stresses, then bars, then all that depends on the bars, then the audit.</summary>
public static class DesignProcedure
{
    public static IDesignCode CodeOf(DesignBasis basis) => (IDesignCode)basis.Criteria.Code;

    public static FrameAnalysis Analyse(this DesignBasis basis) => new(basis.Frame, CodeOf(basis).LossesOf(basis));

    /// <summary>What a frame brings to the frames that cross it, one for each of its supports.</summary>
    public static IReadOnlyList<Crossing> CrossingsOf(DesignBasis basis, FrameAnalysis analysis) =>
        Crossings.Of(basis, analysis, RulesFor(basis, analysis).Context.StrengthLoadsOf(analysis.Service));

    public static FrameDesign Design(this DesignBasis basis, CancellationToken cancellation = default) =>
        basis.Design(basis.Analyse(), cancellation);

    /// <summary>Of designs with different redistribution, the one with the fewest failures, and then the least bars.</summary>
    public static FrameDesign Design(this DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation = default)
    {
        var rules = RulesFor(basis, analysis, cancellation);
        var loads = new StrengthCases(rules.Context);
        FrameDesign With(double share) => Design(rules, [.. loads.With(share), .. rules.MoreCases(loads, share)]);
        return basis.Criteria.Redistribution is { } stated
            ? With(stated)
            : rules.RedistributionTrials.Select(With).MinBy(one => (one.Failures.Count(), Math.Round(one.Quantities.RebarWeight, 3)))!;
    }

    internal static FrameRules RulesFor(DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation = default) =>
        CodeOf(basis).RulesFor(basis, analysis, cancellation);

    private static FrameDesign Design(FrameRules rules, IReadOnlyList<StrengthCase> cases)
    {
        var (frame, flexure) = (rules.Context, new FlexureChecks(rules.Context, cases));
        var overhangs = new OverhangChecks(frame, flexure, rules.OverhangTension);
        var bars = BarDesign.Of(frame, rules.MinimumBars, [flexure, overhangs, .. rules.BarClauses(flexure)]);
        var shear = new BeamShear(frame, cases, bars.Layout, rules.Shear(bars.Layout));
        var punching = rules.Punching(cases, bars);
        var deflections = new Deflections(frame, rules.Deflection(bars.Layout));
        Findings[] found =
        [
            rules.Stresses,
            new([.. bars.Checks, .. shear.Checks]) { Details = [.. StirrupCarriers.Of(frame.Detailing, bars.Layout, shear.Stirrups)] },
            Findings.Of(deflections.Checks()),
            .. rules.Detailing(flexure, bars, shear),
            Findings.Of(TendonLimits.Checks(frame, rules.Tendons, rules.ElongationTolerance)),
            AnchorageZones.Of(frame, rules.Anchorages),
            new([]) { Advice = [.. RestraintAdvice.Of(frame.Analysis, frame.Shortening)] },
            punching.Findings,
        ];
        var steel = new Reinforcement(
            BarBands.Marked(bars.Layout, bars.Needs),
            shear.Stirrups,
            punching.Studs,
            [.. found.SelectMany(part => part.Details)]
        );
        var checks = CommonChecks.With([.. found.SelectMany(part => part.Checks)], frame, flexure, bars.Layout, steel);
        var audit = CoverageAudit.Of(frame, CodeOf(frame.Basis).LimitStates, flexure, steel, checks);
        frame.Forget();
        var frequency = Vibration.FirstFrequency(frame.Analysis);
        return new(frame.Basis, frame.Analysis)
        {
            Checks = audit.Checks,
            Exemptions = audit.Exemptions,
            Advice = [.. UsualPractice.Of(frame.Basis, frame.Analysis, frequency), .. found.SelectMany(part => part.Advice)],
            Steel = steel,
            Service = frame.ServiceLoads,
            StressLoadsIn = rules.StressLoadsIn,
            Strength = cases[0].Loads.Elastic,
            Redistribution = cases[0].Share,
            Punching = punching.Results,
            DeflectionAt = deflections.At,
            Classes = [.. frame.Members.Select(rules.ClassOf)],
            LimitsIn = rules.LimitsIn,
            DesignMomentAt = cases[0].DesignMomentAt,
            StrengthAt = station => StrengthReadings.At(frame, station, flexure, rules.MinimumBars, bars.Layout, shear),
            LossWorking = rules.LossWorking,
            Frequency = frequency,
        };
    }
}
