using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Codes.Eurocode.Basis;
using PTLang.Design.Codes.Eurocode.Detailing;
using PTLang.Design.Codes.Eurocode.Materials;
using PTLang.Design.Codes.Eurocode.Service;
using PTLang.Design.Coverage;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using static PTLang.Design.Checks.CheckKind;

namespace PTLang.Design.Codes.Eurocode;

/// <summary>EN 1992-1-1:2004 with EN 1990.</summary>
internal sealed class Ec2Code : IDesignCode, IAgeing
{
    private static readonly Sheet Quiet = Sheet.Quiet(metric: true);

    public string Name => "EC2-2004";

    public string Title => "EN 1992-1-1:2004";

    public IReadOnlyDictionary<CheckKind, string> Clauses { get; } =
        new Dictionary<CheckKind, string>
        {
            [ServiceTension] = "7.1(2)",
            [ServiceCompression] = "7.2(2)",
            [SustainedCompression] = "7.2(3)",
            [TransferTension] = "7.1(2), 3.1.2(9)",
            [TransferCompression] = "5.10.2.2(5)",
            [CrackControl] = "7.3.1, 7.3.4",
            [Decompression] = "7.3.1(5)",
            [BarStress] = "7.2(5)",
            [CheckKind.Flexure] = "6.1, 5.10.8, 9.2.1.3",
            [Ductility] = "5.5(4)",
            [CheckKind.Redistribution] = "5.5(4)",
            [CrackingMoment] = "9.2.1.1(4)",
            [CheckKind.MinimumSteel] = "9.2.1.1, 7.3.2, 9.3.1.1",
            [MaximumSteel] = "9.2.1.1(3)",
            [Development] = "8.4, 9.2.1.4, 9.3.1.2",
            [Integrity] = "9.4.1(3)",
            [Temperature] = "9.3.1.1(2)",
            [CheckKind.Shear] = "6.2.2, 6.2.3",
            [ShearSection] = "6.2.3(3), 6.2.4(4)",
            [MinimumStirrups] = "9.2.2(5)",
            [StirrupSpacing] = "9.2.2(6), (8)",
            [CheckKind.Punching] = "6.4",
            [MomentTransfer] = "9.4.2, I.1.2(5)",
            [StudLayout] = "9.4.3",
            [TotalDeflection] = "7.4.1(4), 7.4.3",
            [LaterDeflection] = "7.4.1(5), 7.4.3",
            [CheckKind.Cover] = "4.4.1",
            [Fit] = "8.2, 8.10.1.3",
            [JackingStress] = "5.10.2.1",
            [SeatedStress] = "5.10.3",
            [EffectiveStress] = "7.2(5)",
            [Elongation] = "5.10.3(1)",
            [CheckKind.Anchorage] = "8.10.3, 6.5",
            [CheckKind.Materials] = "3.3",
            [Durability] = "table E.1N",
            [StressingStrength] = "5.10.2.2(3)",
            [Losses] = "5.10.4 to 5.10.6",
            [Restraint] = "2.3.2.2",
            [LiveReduction] = "with EN 1991-1-1, 6.3.1.2(10)",
            [Bearing] = "5.3.2.2",
            [CheckKind.Overhang] = "6.1",
            [JointShear] = "6.2.5",
            [CheckKind.CompressionTies] = "9.2.1.2(3)",
            [PanelDeflection] = "7.4.1",
        };

    public IReadOnlyList<LimitState> LimitStates => Ec2Coverage.All;

    public IReadOnlyList<Omission> Omissions => Ec2Coverage.Omissions;

    public IReadOnlyDictionary<string, string> Defaults => Words.Defaults;

    public Vocabulary Vocabulary => Words.Vocabulary;

    public IAgeing Ageing => this;

    // 5.3.2.2(4) takes F·t/8 off, which is what the shear F/2 does over a quarter of the width.
    public double BearingShare => 0.5;

    public double UsualJacking => 0.75;

    public StressingLimits StressingLimitsOf(Strand strand, CodeSettings settings) =>
        Tendons.TendonLimits.Of(strand, new(settings), new(settings));

    public double ModulusOf(double fc, double weight) => Quiet.InModel(ConcreteClauses.Ecm(Quiet, fc), Measure.Stress);

    public double LambdaOf(double weight) => 1;

    // 3.1.2(5) has no formula for less than three days.
    public double? StrengthAt(double fc, double days, CodeSettings settings) =>
        days < 3 - 1e-9
            ? null
            : Math.Min(fc, Quiet.InModel(ConcreteClauses.StrengthAt(Quiet, fc, new Choices(settings).Cement, days), Measure.Stress));

    // 5.3.2.1, with the l0 of an inner span throughout.
    public double FlangeOverhang(double slab, double available, double clearSpan, bool oneSided) =>
        Math.Min(available, Math.Min(0.2 * available + 0.07 * clearSpan, 0.14 * clearSpan));

    public Cover CoverFor(DesignBasis basis, int member, IEnumerable<Strand> strands) => new NominalCover(basis, member).Usual(strands);

    public IEnumerable<(string Property, string Reason)> Refusals(DesignBasis basis) => Scope.Refusals(basis);

    public IReadOnlyList<Crossing> CrossingsOf(DesignBasis basis) => new Ec2Frame(this, basis, default).Crossings();

    public ServiceRules ServiceRulesOf(DesignBasis basis) => Sizing.Of(new(this, basis, default));

    public FrameDesign Design(DesignBasis basis, CancellationToken cancellation = default) => Ec2Design.Of(new(this, basis, cancellation));
}
