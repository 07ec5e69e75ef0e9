using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Codes.Aci.Bars;
using PTLang.Design.Codes.Aci.Detailing;
using PTLang.Design.Codes.Aci.Flexure;
using PTLang.Design.Codes.Aci.Materials;
using PTLang.Design.Codes.Aci.Punching;
using PTLang.Design.Codes.Aci.Service;
using PTLang.Design.Codes.Aci.Shear;
using PTLang.Design.Codes.Aci.Tendons;
using PTLang.Design.Flexure;
using PTLang.Design.Practice;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Room;
using PTLang.Design.Shear;
using PTLang.Design.Shortening;
using PTLang.Design.Steel;
using PTLang.Engine.Conditions;

namespace PTLang.Design.Codes.Aci;

/// <summary>The order of an ACI design: stresses, then bars, then all that depends on the bars.</summary>
internal static class AciDesign
{
    public static FrameDesign Of(AciFrame frame)
    {
        var (service, transfer) = (new ServiceStresses(frame), new TransferStresses(frame));
        var minimum = new MinimumSteel(frame, service);
        double[] shares = frame.Criteria.Redistribution is { } share ? [share] : [0, 0.075, 0.10, 0.15, 0.20];
        var strength = new StrengthCases(frame);
        return Designs.Lightest([
            .. shares.Select(trial =>
                With(frame, service, transfer, minimum, [.. strength.With(trial), .. ReserveStrength.Of(frame, strength, trial)])
            ),
        ]);
    }

    private static FrameDesign With(
        AciFrame frame,
        ServiceStresses service,
        TransferStresses transfer,
        MinimumSteel minimum,
        IReadOnlyList<StrengthCase> cases
    )
    {
        var flexure = new FlexureChecks(frame, cases);
        var (band, cracks) = (new MomentTransfer(frame, flexure), new CrackControl(frame, service));
        var (cracking, ductility, cutoffs) = (
            new CrackingStrength(frame, flexure),
            new DuctilityChecks(frame, flexure),
            new BarCutoffs(frame, flexure)
        );
        var overhangs = new OverhangChecks(frame, flexure);
        List<BarNeed> needs =
        [
            .. minimum.Needs,
            .. transfer.Needs,
            .. StrengthBars.Needs(frame, flexure),
            .. cracking.Needs(),
            .. band.Needs(),
            .. overhangs.Needs(),
        ];
        var bars = BarDesign.Of(frame, needs, (layout, repairs) =>
            [
                .. flexure.Checks(layout, repairs),
                .. ductility.Checks(layout, repairs),
                .. cracking.Checks(layout, repairs),
                .. cutoffs.Checks(layout, repairs),
                .. band.Checks(layout, repairs),
                .. cracks.Checks(layout, repairs),
                .. overhangs.Checks(layout, repairs, service.Limits.Tension),
            ]
        );

        var shear = new BeamShear(frame, cases, bars.Layout, ConcreteDemand.Rules(frame, bars.Layout));
        var punching = new PunchingChecks(frame, cases, bars);
        var deflections = new Deflections(frame, service, bars.Layout);
        var (temperature, anchorages) = (TemperatureSteel.Of(frame), GeneralZone.Of(frame));
        var (carriers, barEnds) = (
            StirrupCarriers.Of(frame.Detailing, bars.Layout, shear.Stirrups),
            CutOffShear.Of(frame, flexure, bars.Layout, shear)
        );
        var steel = new Reinforcement(
            BarBands.Marked(bars.Layout, needs),
            shear.Stirrups,
            punching.Studs,
            [.. carriers, .. temperature.Details, .. anchorages.Details, .. barEnds.Details]
        );
        Check[] checks =
        [
            .. service.Checks,
            .. transfer.Checks,
            .. minimum.Checks,
            .. bars.Checks,
            .. barEnds.Checks,
            .. BeamIntegrity.Checks(frame),
            .. shear.Checks,
            .. punching.Checks,
            .. deflections.Checks(),
            .. CoverRules.Checks(frame, service),
            .. FireThickness.Checks(frame),
            .. TendonDetailing.Checks(frame),
            .. RoomChecks.Of(frame, bars.Layout),
            .. temperature.Checks,
            .. TendonLimits.Checks(frame),
            .. anchorages.Checks,
            .. ConcreteLimits.Checks(frame),
        ];
        var audit = Designs.Audit(frame, flexure, bars.Layout, steel, checks);
        var restraint = RestraintAdvice.Of(frame.Analysis, frame.Shortening);
        var frequency = Vibration.FirstFrequency(frame.Analysis);
        return new(frame.Basis, frame.Analysis)
        {
            Checks = audit.Checks,
            Exemptions = audit.Exemptions,
            Advice =
            [
                .. UsualPractice.Of(frame.Basis, frame.Analysis, frequency),
                .. transfer.Advice,
                .. temperature.Advice,
                .. restraint,
                .. punching.Advice,
            ],
            Steel = steel,
            Service = frame.ServiceLoads,
            Strength = cases[0].Loads.Elastic,
            Redistribution = cases[0].Share,
            Punching = punching.Results,
            DeflectionAt = deflections.At,
            Classes = [.. frame.Members.Select(service.ClassOf)],
            LimitsIn = condition => condition.Phase is Phase.Service ? service.Limits : transfer.LimitsIn(condition),
            DesignMomentAt = cases[0].DesignMomentAt,
            StrengthAt = station => Designs.StrengthAt(frame, station, flexure, minimum.Needs, bars.Layout, shear),
            LossWorking = tendon => new ZiaLosses(frame.Basis).WorkingOf(frame.Analysis, tendon),
            Frequency = frequency,
        };
    }
}
