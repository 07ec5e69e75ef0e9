using PTLang.Design.Assumptions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Clearances;
using PTLang.Design.Flexure;

namespace PTLang.Design.Coverage;

/// <summary>The limit states, and the omissions, that every code has alike.</summary>
public static class CommonStates
{
    public static IReadOnlyList<LimitState> All { get; } =
    [
        new(CheckKind.ServiceTension, Element.Members),
        new(CheckKind.ServiceCompression, Element.Members),
        new(CheckKind.TransferTension, Element.Members),
        new(CheckKind.TransferCompression, Element.Members),
        new LimitState(CheckKind.Flexure, Element.Members).Unless("no load bends the member", IsUnbent),
        new LimitState(CheckKind.Ductility, Element.Members).Unless(
            "no peak of moment is left elastic",
            (design, member) => design.PeaksIn(member).All(design.Loads.IsHinge)
        ),
        new(CheckKind.MinimumSteel, Element.Members),
        new LimitState(CheckKind.Development, Element.Members).Unless(
            "flexure counts each bar only as far as it is developed",
            (design, member) =>
                design.Has(CheckKind.Flexure, member) || IsUnbent(design, member) || DeepBeams.IsDeep(design.Frame, member.Index)
        ),
        new(CheckKind.Temperature, Element.OneWaySlab),
        new(CheckKind.Shear, Element.Members),
        new(CheckKind.ShearSection, Element.Beam),
        new(CheckKind.MinimumStirrups, Element.Beam),
        new LimitState(CheckKind.MinimumStirrups, Element.Slabs)
        {
            Gap = "segments make a beam of most of this slab, which is detailed as a slab; make the beam the member's own section",
        }.Unless("a slab needs none", (design, member) => !design.Frame.IsBeamInPart(member.Index)),
        new LimitState(CheckKind.StirrupSpacing, Element.Beam).Unless(
            "no stirrups are both wanted and present",
            (design, member) => design.Of(CheckKind.MinimumStirrups, member).All(check => check.Outcome is not Outcome.Passes)
        ),
        new(CheckKind.Punching, Element.Supports),
        new(CheckKind.TotalDeflection, Element.Members),
        new LimitState(CheckKind.PanelDeflection, Element.TwoWaySlab)
        {
            Gap = "a like deflection across the frame would take the middle of the panel past the limit; write a floor, or link the frames",
        }.Unless(
            "a floor checks its panels; by itself, a frame is within the limit with a like deflection across it",
            (design, member) => design.Design.Criteria.Crossings.Count > 0 || PanelIsLikelyWithin(design, member)
        ),
        new(CheckKind.Cover, Element.Members),
        new(CheckKind.Fit, Element.Members),
        new LimitState(CheckKind.JackingStress, Element.Tendon).Unless(
            "PTLang takes the stress at the jack within the code's limit",
            (design, tendon) => design.Frame.Tendons[tendon.Index].Strand.JackedWithin is not null
        ),
        new(CheckKind.SeatedStress, Element.Tendon),
        new LimitState(CheckKind.Elongation, Element.Tendon).Unless(
            "the file has no readings",
            (design, tendon) => design.Design.Criteria.Measurements.All(reading => reading.Tendon != tendon.Index)
        ),
        new LimitState(CheckKind.Anchorage, Element.Frame).Unless("there is no tendon", (design, _) => design.Frame.Tendons.Count == 0),
        new LimitState(CheckKind.DeepBeam, Element.Members)
        {
            Gap = "the clear span is within four depths, so flexure and shear need a strut-and-tie model",
        }.Unless("the member is slender", (design, member) => !DeepBeams.IsDeep(design.Frame, member.Index)),
        new LimitState(CheckKind.Torsion, Element.Beam) { Gap = "the slab on one side twists an L-beam" }.Unless(
            "the beam carries a like width of floor on each side",
            (design, member) => !LoadPaths.IsTwisted(design.Frame.Members[member.Index])
        ),
        new LimitState(CheckKind.Uplift, Element.Supports).Unless(
            "the reaction always bears down",
            (design, support) => !HoldingDown.Lifts(design.Design, design.Loads, support.Index)
        ),
        new(CheckKind.Materials, Element.Frame),
        new(CheckKind.StressingStrength, Element.Tendon),
        new LimitState(CheckKind.Losses, Element.Tendon).Unless(
            "the analysis has the calculated force",
            (design, _) => design.Frame.Options.CalculatedLosses
        ),
        new LimitState(CheckKind.BendRadius, Element.Tendon).Unless(
            "the tendon is straight",
            (design, tendon) => !TendonBends.Bends(design.Design.Analysis.Tendons[tendon.Index].Path)
        ),
        new LimitState(CheckKind.TendonPath, Element.Supports).Unless(
            "no tendon meets an opening",
            (design, support) => !TendonsPastOpenings.Meet(design.Design, support.Index)
        ),
        new LimitState(CheckKind.TrimBars, Element.Supports) { Gap = "the bars that trim an opening are not designed" }.Unless(
            "there is no opening",
            (design, support) => design.Frame.Supports[support.Index].Openings.Count == 0
        ),
        new LimitState(CheckKind.Restraint, Element.Frame).Unless(
            "no two columns below hold a prestressed span",
            (design, _) => !ElasticRestraint.Holds(design.Design)
        ),
        new LimitState(CheckKind.LoadPattern, Element.Frame).Unless(
            "live load is patterned wherever the code asks for it",
            (design, _) => !StatedLoads.LacksPatterns(design.Design)
        ),
        new LimitState(CheckKind.LiveReduction, Element.Members).Unless(
            "no live load is reduced",
            (design, member) => !design.Design.Analysis.LoadsOn(member.Index).Any(StatedLoads.IsReduced)
        ),
        new LimitState(CheckKind.SelfWeight, Element.Members)
        {
            Gap = "'self-weight = false' leaves it out, and the spread dead load is less than the concrete weighs",
        }.Unless("the dead load includes it", (design, member) => StatedLoads.HasWeight(design.Design, member.Index)),
        new LimitState(CheckKind.Bearing, Element.Supports).Unless(
            "the support has no width, is cast with the member, or has its moment taken at the centreline",
            (design, support) => !Bearings.IsInDoubt(design.Design, design.Loads, support.Index)
        ),
        new LimitState(CheckKind.Overhang, Element.Supports).Unless(
            "no load stands beyond the column",
            (design, support) => !OverhangChecks.IsLoaded(design.Design, design.Loads, support.Index)
        ),
        new LimitState(CheckKind.Step, Element.Supports)
        {
            Gap = "the members that meet here share too little of their depth to be continuous, so the joint needs a strut-and-tie model",
        }.Unless("the members are in line", (design, support) => !SectionSteps.AtSupport(design.Frame, support.Index)),
        new LimitState(CheckKind.Step, Element.Members)
        {
            Gap = "a face steps where it is in tension, so its bars must be lapped across the step",
        }.Unless(
            "no face steps where it is in tension",
            (design, member) => !SectionSteps.InMember(design.Design, design.Loads, member.Index)
        ),
        new LimitState(CheckKind.TwoWayAction, Element.OtherSupport)
        {
            Gap = "a slab on a column spans both ways, and has the rules of a two-way slab; write system = two-way",
        }.Unless(
            "no one-way slab stands on a column",
            (design, support) => !LoadPaths.IsSlabOnPoint(design.Frame, support.Index)
        ),
        new LimitState(CheckKind.TwoWayAction, Element.Slabs)
        {
            Gap = "a point load is spread over the whole strip, which is wider than the slab that it bends; check a narrower strip",
        }.Unless("no heavy point load is spread too far", (design, member) => !LoadPaths.OverspreadsLoad(design.Design, member.Index)),
        new LimitState(CheckKind.FloorShare, Element.SlabColumn)
        {
            Gap = "the tributary is less than half of the span that 'l2' states across the frame",
        }.Unless(
            "the tributary reaches the middle of each span across, as far as the file gives them",
            (design, support) => !Tributaries.IsShortOfStatedSpan(design.Frame, support.Index)
        ),
        new LimitState(CheckKind.Buckling, Element.Beam)
        {
            Gap = "the beam is over 50 widths long, and the file shows no floor to brace it",
        }.Unless(
            "a floor braces the beam, or it is within 50 widths",
            (design, member) => !LoadPaths.MayBuckle(design.Frame, member.Index)
        ),
        new LimitState(CheckKind.Hangers, Element.Beam) { Gap = "the slab hangs from the bottom of an upturned beam" }.Unless(
            "the slab lies on top of the beam",
            (design, member) => !LoadPaths.HangsFrom(design.Frame.Members[member.Index])
        ),
        new LimitState(CheckKind.Hangers, Element.Supports) { Gap = "the member hangs from its support, which needs hanger steel" }.Unless(
            "the support bears from below",
            (design, support) => !LoadPaths.Hangs(design.Frame, support.Index)
        ),
        new LimitState(CheckKind.JointShear, Element.Members).Unless(
            "there is no construction joint",
            (design, member) => design.Frame.Joints.All(joint => joint.Member != member.Index)
        ),
        new LimitState(CheckKind.CompressionTies, Element.Frame).Unless(
            "strength needs no compression bars",
            (design, _) => !design.NeedsCompressionBars
        ),
    ];

    public static IReadOnlyList<Omission> Omissions { get; } =
    [
        new("Other members", "Columns, walls, crossbeams and footings, and the shear in a joint of a beam and a column"),
        new(
            "The other direction",
            "The slab that spans onto a beam, and the frames that cross a two-way frame that is not in a floor or a link"
        ),
        new("Loads", "Loads that the file does not give, such as rain, ponding, temperature, settlement and construction loads"),
        new("Stability", "The lateral analysis, diaphragms, and the sway of the frame"),
        new("Restraint", "By walls and by bearings that cannot slide, and the cracks that creep and shrinkage then open"),
        new(
            "Torsion and hangers",
            "From a load that stands off a beam's line or frames into its side, since a load has no place across the frame"
        ),
        new(
            "Punching",
            "At the ends of a wall that is given as a bearing, at transfer without stages, and by the cross moment between like bays"
        ),
        new("Bars", "Bars across a band, laps and couplers, coatings, the anchorage of stirrups, and cover at the sides of a beam"),
        new("Tendons", "The local zone at each anchor, which is the supplier's, curves in plan, and the sealing and cover of anchors"),
        new("Movement", "The order of construction in deflection, and vibration beyond the first frequency"),
    ];

    /// <summary>
    /// For a frame by itself: with the slab across it deflecting alike, scaled by its span to the fourth where that is shorter.
    /// </summary>
    private static bool PanelIsLikelyWithin(FinishedDesign design, Site site)
    {
        var (member, section) = (design.Frame.Members[site.Index], design.Frame.Members[site.Index].Section);
        var across = Math.Min(1, 2 * Math.Max(section.Left.Tributary, section.Right.Tributary) / member.Length);
        var raised = (1 + Math.Pow(across, 4)) / double.Hypot(1, across);
        return member.IsCantilever
            || CheckKind
                .Deflections.SelectMany(kind => design.Of(kind, site))
                .All(check => check.Fails || !(check.Rating?.Ratio * raised > 1));
    }

    private static bool IsUnbent(FinishedDesign design, Site member) => !design.PeaksIn(member).Any();
}
