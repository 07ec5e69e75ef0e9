using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Durability;
using PTLang.Codes.En1992.Materials;
using PTLang.Codes.En1992.Tendons;
using PTLang.Design.Coverage;
using PTLang.Design.Procedure;
using PTLang.Engine.Frames;

namespace PTLang.Codes.En1992;

/// <summary>EN 1992-1-1:2004 with EN 1990.</summary>
internal sealed class Ec2Code : IDesignCode, IAgeing
{
    private static readonly Sheet Quiet = Ec2Terms.Quiet;

    public string Name => "EC2-2004";

    public string Title => "EN 1992-1-1:2004";

    public IReadOnlyDictionary<CheckKind, string> Clauses => Ec2Clauses.All;

    public IReadOnlyList<LimitState> LimitStates => Ec2Coverage.All;

    public IReadOnlyList<Omission> Omissions => Ec2Coverage.Omissions;

    public IReadOnlyDictionary<string, string> Defaults => Ec2Vocabulary.Defaults;

    public Vocabulary Vocabulary => Ec2Vocabulary.Vocabulary;

    public IAgeing Ageing => this;

    // 5.3.2.2(4) takes F·t/8 off, which is what the shear F/2 does over a quarter of the width.
    public double BearingShare => 0.5;

    public double UsualJacking => 0.75;

    public StressingLimits StressingLimitsOf(Strand strand, CodeSettings settings) => Ec2Tendons.Limits(new(settings)).For(strand);

    public double ModulusOf(double fc, double weight) => Quiet.InModel(ConcreteMaterial.Ecm(Quiet, Fcm(fc)), Measure.Stress);

    public double LambdaOf(double weight) => 1;

    // 3.1.2(5) has no formula for less than three days.
    public double? StrengthAt(double fc, double days, CodeSettings settings)
    {
        var betaCc = ConcreteMaterial.BetaCc(Quiet, new Ec2Settings(settings).Cement, Math.Min(days, 28));
        return days < 3 - 1e-9 ? null : Math.Min(fc, Quiet.InModel(ConcreteMaterial.FckT(Quiet, betaCc, Fcm(fc)), Measure.Stress));
    }

    // Equations 5.7a and 5.7b, with the l0 of an inner span, 0.7l, throughout.
    public double FlangeOverhang(double slab, double available, double clearSpan, bool oneSided) =>
        Math.Min(available, Math.Min(0.2 * available + 0.07 * clearSpan, 0.14 * clearSpan));

    public Cover CoverFor(DesignBasis basis, int member, IEnumerable<Strand> strands)
    {
        var settings = new Ec2Settings(basis.Criteria.Settings);
        return new NominalCover(basis, settings, member, byMix: settings.Bs8500).Usual(strands);
    }

    public IEnumerable<(string Property, string Reason)> Refusals(DesignBasis basis) => Ec2Refusals.Refusals(basis);

    public LongTermLoss LossesOf(DesignBasis basis) =>
        (tendon, transfer, loaded) => Ec2Tendons.Losses(Quiet, basis, tendon, transfer, loaded);

    public FrameRules RulesFor(DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation) =>
        Ec2FrameRules.Of(basis, analysis, cancellation);

    private static Term Fcm(double fc) => ConcreteMaterial.Fcm(Quiet, ConcreteMaterial.Fck(Quiet, fc));
}
