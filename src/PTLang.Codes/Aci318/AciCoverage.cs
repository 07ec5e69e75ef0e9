using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Checks;
using PTLang.Codes.Aci318.Checks.Detailing;
using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Common;
using PTLang.Design.Coverage;

namespace PTLang.Codes.Aci318;

/// <summary>What an edition of ACI 318 requires of each kind of member and support.</summary>
internal static class AciCoverage
{
    public static IReadOnlyList<Omission> Omissions { get; } =
    [
        .. CommonStates.Omissions,
        new("Earthquake", "Chapter 18, unless the file gives a seismic load or a seismic design category"),
        new("Shear", "Ducts and small holes through a web"),
        new("Deflection", "The curvature that shrinkage adds"),
        new("Fire", "Anything without a 'fire-rating'; and any added cover for siliceous aggregate"),
        new("Durability", "The mix, beyond its strength"),
    ];

    /// <summary>Those of the edition's own clauses.</summary>
    private static IEnumerable<LimitState> ByClause(Edition edition) =>
        [
            CommonStates.OfPrestress(CheckKind.SustainedCompression, Element.Members),
            new LimitState(CheckKind.CrackControl, Element.Beam | Element.OneWaySlab).Unless(
                "the member is not of class C",
                (design, member) =>
                    design.Of(CheckKind.ServiceTension, member).All(check => !(check.Rating?.Demand > Aci(design).ClassT * (1 + 1e-6)))
            ),
            UsualStates.Redistribution,
            new LimitState(CheckKind.CrackingMoment, Element.Members).Unless(
                "no bonded tendon passes, or no load bends the member",
                (design, member) => !edition.MinimumStrength.AppliesTo(design.Design, member.Index) || !design.PeaksIn(member).Any()
            ),
            new LimitState(CheckKind.MinimumSteel, Element.SlabColumn).Unless(
                "this edition asks for no more bars there with these tendons, or without any",
                (design, support) => !edition.MinimumBars.WantsTopBars(design.Design, support.Index)
            ),
            new LimitState(CheckKind.Integrity, Element.SlabColumn | Element.Beam).Unless(
                "the beam is a reinforced cantilever",
                (design, at) =>
                    at.Kind is SiteKind.Member
                    && design.Frame.Members[at.Index].IsCantilever
                    && design.Design.Reinforced.In(at.Index).Count > 0
            ),
            new LimitState(CheckKind.MomentTransfer, Element.SlabColumn).Unless(
                "the column takes no moment that bends the slab beside it",
                (design, support) => design.Of(CheckKind.Punching, support).Any()
            ),
            UsualStates.StudLayout,
            new LimitState(CheckKind.SeismicDrift, Element.Supports).Unless(
                "there is no column, or the file gives no seismic load, category or drift",
                (design, support) => design.Frame.Supports[support.Index].Column is null || !DriftScope.HasEarthquake(design.Design)
            ),
            new(CheckKind.LiveDeflection, Element.Members),
            CommonStates.OfPrestress(CheckKind.Precompression, Element.TwoWaySlab),
            CommonStates.OfPrestress(CheckKind.TendonSpacing, Element.TwoWaySlab),
            new(CheckKind.EffectiveStress, Element.Tendon),
        ];

    public static IReadOnlyList<LimitState> Of(Edition edition) =>
        [
            .. CommonStates.All,
            .. ByClause(edition).Where(state => edition.Has(state.Kind)),
            new LimitState(CheckKind.Durability, Element.Frame)
                .Unless("the exposure is not corrosive", (design, _) => Aci(design).Settings.Exposure is not Exposure.Corrosive),
            new LimitState(CheckKind.LoadFactors, Element.Frame)
            {
                Gap = "the file's factors are lower than the code's, so the strength that the code requires is not shown",
            }.Unless("the code's factors are kept or raised", (design, _) => !edition.Factors.IsLoweredBy(Aci(design).Settings)),
            new LimitState(CheckKind.SeismicDetailing, Element.Frame)
            {
                Gap = "the detailing of chapter 18, and the vertical part of E in flexure and shear, are not covered",
            }.Unless("the frame has no seismic load, and no beam on a column in categories D to F",
                (design, _) => !design.Design.Analysis.Service.Variable.Has(LoadKind.Seismic) && !HasSwayingBeam(design)),
            new LimitState(CheckKind.Fire, Element.Members)
                .Unless("there is no fire rating, or no slab", (design, member) => FireThickness.SlabOf(Aci(design), member.Index) is null),
        ];

    // 18.14.3 holds beams that resist no earthquake to its detailing too.
    private static bool HasSwayingBeam(FinishedDesign design) =>
        design.Design.Criteria.Drift is { Category: >= SeismicCategory.D } or { Category: null, Ratio: not null }
        && design.Frame.Supports.Index().Any(at => at.Item.Column is not null && !design.Frame.IsSlabOnColumn(at.Index));

    private static AciContext Aci(FinishedDesign design) => (AciContext)design.Design;
}
