using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Checks;
using PTLang.Codes.Aci318.Checks.Bars;
using PTLang.Codes.Aci318.Checks.Detailing;
using PTLang.Codes.Aci318.Checks.Flexure;
using PTLang.Codes.Aci318.Checks.Punching;
using PTLang.Codes.Aci318.Checks.Service;
using PTLang.Codes.Aci318.Checks.Shear;
using PTLang.Codes.Aci318.Checks.Tendons;
using PTLang.Codes.Aci318.Detailing;
using PTLang.Codes.Aci318.Loads;
using PTLang.Codes.Aci318.Tendons;
using PTLang.Codes.Common;
using PTLang.Design.Anchorages;
using PTLang.Design.Clearances;
using PTLang.Design.Procedure;
using PTLang.Design.Reinforced;
using PTLang.Design.Shear;
using PTLang.Design.Stressing;
using PTLang.Design.Torsion;

namespace PTLang.Codes.Aci318;

/// <summary>Which clauses of ACI 318 serve each step of a design.</summary>
internal sealed class AciFrameRules(AciContext frame) : FrameRules
{
    public override CheckContext Context => frame;

    public override ServiceRules Sizing =>
        new(frame.ServiceLoads, Service.Limits.Tension, frame.NeedsPrecompression ? frame.Stress(SlabTendons.FpcMin(frame.Quiet)) : 0)
        {
            BarsAbove = frame.TwoWay ? frame.StressBy(MinimumReinforcement.FtWithoutBars) : null,
        };

    public override Findings Stresses => new([.. Service.Checks, .. Transfer.Checks, .. Minimum.Checks]) { Advice = Transfer.Advice };

    public override IReadOnlyList<BarNeed> MinimumBars => field ??= [.. Minimum.Needs, .. Transfer.Needs];

    public override IEnumerable<double> RedistributionTrials => [0, 0.075, 0.10, 0.15, 0.20];

    public override double OverhangTension => Service.Limits.Tension;

    public override AciPunching Punching => field ??= new(frame);

    public override TendonRules Tendons => frame.Edition.Stressing.On(frame.Quiet);

    public override double ElongationTolerance => frame.Edition.Stressing.ElongationTolerance;

    public override AnchorageRules Anchorages => GeneralZone.Of(frame);

    /// <summary>Null where no part is reinforced concrete.</summary>
    private AciReinforcedRules? Reinforced => frame.Reinforced.Any ? new(frame, frame.Edition.Nonprestressed!) : null;

    private ServiceStresses Service => field ??= new(frame);

    private TransferStresses Transfer => field ??= new(frame);

    private MinimumBarChecks Minimum => field ??= new(frame, Service);

    public override IEnumerable<StrengthCase> MoreCases(StrengthCases cases, double redistribution) =>
        ReserveStrength.Of(frame, cases, redistribution);

    public override IEnumerable<IBarClause> BarClauses(FlexureChecks flexure) =>
        [
            new DuctilityChecks(frame, flexure),
            new CrackingStrength(frame, flexure),
            new BarCutoffs(frame, flexure),
            .. MomentTransfer.Bands(Punching, flexure),
            new CrackControl(frame, Service),
            .. Reinforced is { } rules
                ? [new ReinforcedBars(frame, flexure, rules), new BarsOverColumn(Punching, flexure)]
                : Array.Empty<IBarClause>(),
        ];

    public override ShearRules Shear(BarLayout layout) => ConcreteDemand.Rules(frame, layout);

    public override TorsionRules? Torsion(BarLayout layout) => frame.Edition.Has(CheckKind.Torsion) ? new AciTorsion(frame, layout) : null;

    public override DeflectionRules Deflection(BarLayout layout) => new AciDeflection(frame, Service, layout);

    public override IEnumerable<Findings> Detailing(FlexureChecks flexure, BarDesign bars, BeamShear shear) =>
        [
            .. TemperatureSteel.Of(frame),
            .. Reinforced is { } rules ? ReinforcedDepths.Of(frame, rules).Concat(new SlabBesideBeam(frame, flexure, rules).All()) : [],
            Findings.Of(PerimeterStirrups.Checks(frame, shear.Stirrups)),
            .. CutOffShear.Of(frame, flexure, bars.Layout, shear),
            new([.. BeamIntegrity.Checks(frame), .. MemberCover.Checks(frame, Service, bars.Layout), .. FireThickness.Checks(frame)]),
            new([.. TendonDetailing.Checks(frame), .. ClearanceChecks.Of(frame, bars.Layout), .. ConcreteStrengths.Checks(frame)]),
            new([]) { Advice = frame.Settings.Factors == default ? [] : [SafetyFactors.Replaced] },
        ];

    public override string? ClassOf(int member) => Service.ClassOf(member);

    public override StressLimits LimitsIn(StripActions condition) =>
        condition.Phase is Phase.Service ? Service.Limits : Transfer.LimitsIn(condition);

    public override Working? LossWorking(int tendon) => LossParts.WorkingOf(frame, tendon, metric: false, TendonLosses.Of);
}
