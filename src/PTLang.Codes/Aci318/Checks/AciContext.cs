using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Checks.Bars;
using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Design.Steel;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks;

/// <summary>One analysed frame under one edition.</summary>
internal sealed class AciContext(Edition edition, DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation = default)
    : CheckContext(edition.Metric, basis, analysis, new DevelopmentLengths(edition, basis).Of, cancellation)
{
    public Edition Edition { get; } = edition;

    public override IReadOnlyDictionary<CheckKind, string> Clauses => Edition.Clauses;

    public double Lambda => Frame.Concrete.Lambda;

    public override Combinations ServiceLoads => field ??= ServiceLoadsOf(Analysis.Service);

    public override FlexuralStrength Strength => field ??= new(Edition, Criteria.StrainCompatibility);

    public override CommonRules Rules => field ??= AciRules.Of(this);

    /// <summary>7.7.3 and 9.7.3.</summary>
    public override Curtailment Curtailment =>
        field ??= new(
            (member, face, size) => BarCutoffs.RunOf(this, member, face, size),
            (_, simple) => simple ? 3 : 4,
            Quiet.Printed(6, 150, Measure.Size),
            PastInflection: true
        );

    public static Combinations ServiceLoadsOf(Condition condition) =>
        new(Combinations.For(condition.Variable, [new(1, 1, RoofLive: 1), new(1, 1, Snow: 1)]));

    public override Combinations StrengthLoadsOf(Condition condition, double patternShare = 1) =>
        new(Combinations.For(condition.Variable, Edition.Factors.With(Criteria.Factors)), patternShare);

    /// <summary>A multiple of √f′c, in model units.</summary>
    public double Root(double us, double si, double fc) => Edition.Metric ? si * Math.Sqrt(fc * Units.Megapascal) : us * Math.Sqrt(fc);
}
