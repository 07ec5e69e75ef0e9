using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Deflection;
using PTLang.Codes.En1992.Detailing;
using PTLang.Codes.En1992.Durability;
using PTLang.Codes.En1992.Flexure;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Punching;
using PTLang.Codes.En1992.Service;
using PTLang.Codes.En1992.Shear;
using PTLang.Codes.En1992.Tendons;
using PTLang.Design.Anchorages;
using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Loads;
using PTLang.Design.Procedure;
using PTLang.Design.Service;
using PTLang.Design.Shear;
using PTLang.Design.Steel;
using PTLang.Design.Stressing;
using PTLang.Design.Workings;
using PTLang.Engine.Conditions;

namespace PTLang.Codes.En1992;

/// <summary>Which clauses of Eurocode 2 serve each step of a design.</summary>
internal sealed class Ec2FrameRules(Ec2Context frame) : FrameRules
{
    public override CheckContext Context => frame;

    public override ServiceRules Sizing => Service.Ec2Sizing.Of(frame);

    public override Findings Stresses => new([.. Uncracked.Checks, .. Minimum.Checks]);

    public override IReadOnlyList<BarNeed> MinimumBars => Minimum.Needs;

    public override IEnumerable<double> RedistributionTrials =>
        new[] { 0, 0.1, 0.15, 0.2, 0.3 }.Select(share => Math.Min(share, Ec2Refusals.MostRedistribution(frame.Criteria))).Distinct();

    public override double OverhangTension => frame.Fctm;

    public override TendonRules Tendons => PrestressingForce.Of(frame.Annex, frame.Settings);

    public override double ElongationTolerance => frame.Settings.ElongationTolerance;

    public override AnchorageRules Anchorages => Ec2Rules.Anchorages(frame);

    private UncrackedStresses Uncracked => field ??= new(frame);

    private CrackedStresses Cracked => field ??= new(frame, Uncracked);

    private Ec2MinimumBars Minimum => field ??= new(frame, Uncracked);

    public override IEnumerable<IBarClause> BarClauses(FlexureChecks flexure) =>
        [new PeakMomentChecks(frame, flexure), new EdgeMoments(frame, flexure), Cracked, new TopBarsOverColumns(frame)];

    public override ShearRules Shear(BarLayout layout) => StrutDemand.Rules(frame, layout);

    public override PunchingFindings Punching(IReadOnlyList<StrengthCase> cases, BarDesign bars)
    {
        var punching = new PunchingChecks(frame, cases, bars.Layout);
        return new(new(punching.Checks) { Advice = punching.Advice }, punching.Studs, punching.Results);
    }

    public override DeflectionRules Deflection(BarLayout layout) => new Ec2Deflection(frame, layout);

    public override IEnumerable<Findings> Detailing(FlexureChecks flexure, BarDesign bars, BeamShear shear)
    {
        var (flanges, across) = (new FlangeShear(frame, flexure.Main), SecondaryBars.Of(frame, bars.Layout));
        return
        [
            new([.. Cracked.OfConcrete(bars.Layout)]) { Advice = [.. PeakMomentChecks.AdviceOn(bars.Checks)] },
            new(flanges.Checks) { Details = flanges.Details },
            Findings.Of(Ec2Detailing.Of(frame, bars.Layout)),
            Findings.Of(Ec2Detailing.SkinBars(frame, Uncracked)),
            new([.. across.Select(one => one.Check)]) { Details = [.. across.Select(one => one.Bars)] },
            Findings.Of(IndicativeStrengths.Checks(frame)),
            Findings.Of(PartialFactors.Checks(frame)),
        ];
    }

    public override string? ClassOf(int member) => Uncracked.ClassOf(member);

    public override StressLimits LimitsIn(Condition condition) => Uncracked.LimitsIn(condition);

    public override Combinations StressLoadsIn(Condition condition) => Uncracked.LoadsIn(condition);

    public override Working? LossWorking(int tendon) => new TimeDependentLosses(frame.Basis, frame.Settings).WorkingOf(frame.Analysis, tendon);

    private sealed class TopBarsOverColumns(Ec2Context frame) : IBarClause
    {
        public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => TopBars.Needs(frame, earlier);
    }
}
