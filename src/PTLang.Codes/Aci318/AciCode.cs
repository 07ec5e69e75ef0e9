using PTLang.Codes.Aci318.Checks.Detailing;
using PTLang.Codes.Aci318.Checks.Tendons;
using PTLang.Codes.Aci318.Detailing;
using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.Tendons;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Coverage;
using PTLang.Design.Procedure;
using PTLang.Engine.Conditions;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318;

internal sealed class AciCode(Edition edition) : IDesignCode
{
    public string Name => edition.Name;

    public string Title => edition.Title;

    public IReadOnlyDictionary<CheckKind, string> Clauses => edition.Clauses;

    public IReadOnlyList<LimitState> LimitStates => field ??= AciCoverage.Of(edition);

    public IReadOnlyList<Omission> Omissions => AciCoverage.Omissions;

    public IReadOnlyDictionary<string, string> Defaults => edition.Defaults;

    public StressingLimits StressingLimitsOf(Strand strand, CodeSettings settings) => PermissibleTendonStress.Of(edition).For(strand);

    // 19.2.2.1
    public double ModulusOf(double fc, double weight) =>
        edition.Metric
            ? 0.043
                * Math.Pow(weight * Math.Pow(Units.Metre, 3) / Units.Kilogram, 1.5)
                * Math.Sqrt(fc / Units.Megapascal)
                * Units.Megapascal
            : 33 * Math.Pow(weight / Units.Pcf, 1.5) * Math.Sqrt(fc);

    // 19.2.4
    public double LambdaOf(double weight) => Math.Clamp(0.0075 * weight / Units.Pcf, 0.75, 1);

    // 6.3.2.1. Before 2014 the quarter of the span held for the whole flange, which is a little less.
    public double FlangeOverhang(double slab, double available, double clearSpan, bool oneSided) =>
        Math.Min(available, oneSided ? Math.Min(6 * slab, clearSpan / 12) : Math.Min(8 * slab, clearSpan / 8));

    public Cover CoverFor(DesignBasis basis, int member, IEnumerable<Strand> strands) =>
        CoverRules.Required(
            edition,
            basis.Frame,
            member,
            basis.Criteria.Exposure,
            basis.Criteria.FireHours,
            basis.Criteria.Rebar.Stirrup.Diameter
        );

    public IEnumerable<(string Property, string Reason)> Refusals(DesignBasis basis)
    {
        var (frame, criteria) = basis;
        if (criteria.Redistribution != 0 && !edition.Has(CheckKind.Redistribution))
            yield return ("redistribution", $"{Title} allows no redistribution in prestressed members. Take it out.");
        else if (criteria.Redistribution > 0.2 + 1e-9)
            yield return ("redistribution", $"{Title} allows at most 20% redistribution.");
        else if (criteria.Redistribution != 0 && criteria.ThreeQuarterPatterns)
            yield return (
                "redistribution",
                "Moments from the 75% patterns may not be redistributed. Use live-pattern = skip, or no redistribution."
            );
        if (criteria.ThreeQuarterPatterns && frame.System is not StructuralSystem.TwoWay)
            yield return ("live-pattern", "The 75% patterns are for two-way slabs only. Use live-pattern = skip.");
        if (criteria.Rebar.Fy > (edition.GradeFactor ? 690 : 552) * Units.Megapascal)
            yield return (
                "rebar",
                $"{Title} allows bars of at most {(edition.GradeFactor ? "100 ksi (690 MPa)" : "80 ksi (550 MPa)")}. Lower fy."
            );
        if (CoverRules.FireRefusal(frame, criteria.FireHours) is { } reason)
            yield return ("fire-rating", reason);
    }

    public bool PrescribesSlabAnchorsOf(Strand strand) => GeneralZone.IsPrescribed(strand);

    public LongTermLoss LossesOf(DesignBasis basis) => new ZiaLosses(basis).Of;

    FrameRules IDesignCode.RulesFor(DesignBasis basis, FrameAnalysis analysis, CancellationToken cancellation) =>
        new AciFrameRules(new(edition, basis, analysis, cancellation));
}
