using PTLang.Design.Anchorages;
using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Codes.Eurocode.Bars;
using PTLang.Design.Codes.Eurocode.Basis;
using PTLang.Design.Codes.Eurocode.Detailing;
using PTLang.Design.Codes.Eurocode.Flexure;
using PTLang.Design.Codes.Eurocode.Materials;
using PTLang.Design.Codes.Eurocode.Punching;
using PTLang.Design.Codes.Eurocode.Service;
using PTLang.Design.Codes.Eurocode.Shear;
using PTLang.Design.Codes.Eurocode.Tendons;
using PTLang.Design.Flexure;
using PTLang.Design.Practice;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Shear;
using PTLang.Design.Shortening;
using PTLang.Design.Steel;

namespace PTLang.Design.Codes.Eurocode;

/// <summary>The order of a Eurocode design: uncracked stresses, then bars, then all that depends on the bars.</summary>
internal static class Ec2Design
{
    public static FrameDesign Of(Ec2Frame frame)
    {
        var (stresses, strength) = (new UncrackedStresses(frame), new StrengthCases(frame));
        var minimum = new MinimumSteel(frame, stresses);
        var most = Scope.MostRedistribution(frame.Criteria);
        double[] shares = frame.Criteria.Redistribution is { } share
            ? [share]
            : [.. new[] { 0, 0.1, 0.15, 0.2, 0.3 }.Select(one => Math.Min(one, most)).Distinct()];
        return Designs.Lightest([.. shares.Select(trial => With(frame, stresses, minimum, strength.With(trial)))]);
    }

    private static FrameDesign With(Ec2Frame frame, UncrackedStresses stresses, MinimumSteel minimum, IReadOnlyList<StrengthCase> cases)
    {
        var flexure = new FlexureChecks(frame, cases);
        var (peaks, edges, cracks) = (
            new PeakChecks(frame, flexure),
            new EdgeMoments(frame, flexure),
            new CrackedStresses(frame, stresses)
        );
        var overhangs = new OverhangChecks(frame, flexure);
        List<BarNeed> needs =
        [
            .. minimum.Needs,
            .. StrengthBars.Needs(frame, flexure),
            .. peaks.Needs(),
            .. edges.Needs(),
            .. overhangs.Needs(),
        ];
        needs = [.. needs, .. TopBars.Needs(frame, needs)];
        var bars = BarDesign.Of(frame, needs, (layout, repairs) =>
            [
                .. flexure.Checks(layout, repairs),
                .. peaks.Checks(layout, repairs),
                .. edges.Checks(layout, repairs),
                .. cracks.OfSteel(layout, repairs),
                .. overhangs.Checks(layout, repairs, frame.Fctm),
            ]
        );

        var shear = new BeamShear(frame, cases, bars.Layout, StrutDemand.Rules(frame, bars.Layout));
        var (flanges, punching) = (new FlangeShear(frame, cases[0]), new PunchingChecks(frame, cases, bars.Layout));
        var (deflections, across) = (new Deflections(frame, bars.Layout), SecondaryBars.Of(frame, bars.Layout));
        var anchorages = new AnchorageZones(frame, Ec2Rules.Anchorages(frame));
        Check[] checks =
        [
            .. stresses.Checks,
            .. cracks.OfConcrete(bars.Layout),
            .. minimum.Checks,
            .. bars.Checks,
            .. shear.Checks,
            .. flanges.Checks,
            .. punching.Checks,
            .. deflections.Checks(),
            .. DetailingChecks.Of(frame, bars.Layout),
            .. DetailingChecks.SkinBars(frame, stresses),
            .. across.Select(one => one.Check),
            .. TendonLimits.Checks(frame),
            .. anchorages.Checks,
            .. ConcreteLimits.Checks(frame),
            .. PartialFactors.Checks(frame),
        ];
        Detail[] details =
        [
            .. StirrupCarriers.Of(frame.Detailing, bars.Layout, shear.Stirrups),
            .. flanges.Details,
            .. across.Select(one => one.Bars),
            .. anchorages.Details,
        ];
        var steel = new Reinforcement(BarBands.Marked(bars.Layout, needs), shear.Stirrups, punching.Studs, details);
        var audit = Designs.Audit(frame, flexure, bars.Layout, steel, checks);
        var (restraint, frequency) = (RestraintAdvice.Of(frame.Analysis, frame.Shortening), Vibration.FirstFrequency(frame.Analysis));
        return new(frame.Basis, frame.Analysis)
        {
            Checks = audit.Checks,
            Exemptions = audit.Exemptions,
            Advice =
            [
                .. UsualPractice.Of(frame.Basis, frame.Analysis, frequency),
                .. restraint,
                .. PeakChecks.AdviceOn(bars.Checks),
                .. punching.Advice,
            ],
            Steel = steel,
            Service = frame.ServiceLoads,
            StressLoadsIn = stresses.LoadsIn,
            Strength = cases[0].Loads.Elastic,
            Redistribution = cases[0].Share,
            Punching = punching.Results,
            DeflectionAt = deflections.At,
            Classes = [.. frame.Members.Select(stresses.ClassOf)],
            LimitsIn = stresses.LimitsIn,
            DesignMomentAt = cases[0].DesignMomentAt,
            StrengthAt = station => Designs.StrengthAt(frame, station, flexure, minimum.Needs, bars.Layout, shear),
            LossWorking = tendon => new TimeLosses(frame.Basis, frame.Choices).WorkingOf(frame.Analysis, tendon),
            Frequency = frequency,
        };
    }
}
