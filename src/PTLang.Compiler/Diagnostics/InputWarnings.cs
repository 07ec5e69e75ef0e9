using PTLang.Compiler.Schema;

namespace PTLang.Compiler.Diagnostics;

/// <summary>Input that is accepted, but does nothing or may not do what it seems to.</summary>
internal static class InputWarnings
{
    public static readonly DiagnosticKind NoEffect = new(
        "PT2012", Severity.Warning, "A property with no effect",
        "The property is understood, but another setting of this frame leaves it nothing to do."
    );
    public static readonly DiagnosticKind AssumedCover = new(
        "PT3010", Severity.Note, "Cover was assumed",
        "Cover sets the drape and the depth of the bars, and so decides the design. "
            + "State 'exposure' and 'fire-rating', or a 'cover' of your own."
    );
    public static readonly DiagnosticKind Doubtful = new(
        "PT3011", Severity.Warning, "An input that may not mean what it seems to",
        "The input is used as the message says. Make sure that this is what you intend."
    );

    internal static readonly Wording OutsideTwoWay = Idle("outside a two-way frame");
    internal static readonly Wording WithCalculatedLosses = Idle("with calculated losses");
    internal static readonly Wording WithLumpLosses = Idle("without 'losses = calculated': 'fse' gives the effective stress");
    internal static readonly Wording WithoutLayout = Idle("without a 'layout'");
    internal static readonly Wording OutsideStrips = Idle("unless the layout is 'strips'");
    internal static readonly Wording InBand = Idle("in a band, whose spacing is not checked");
    internal static readonly Wording WithoutFlatSlabRules =
        Idle("without 'flat-slab = TR43', whose rules alone limit the spacing of tendons");
    internal static readonly Wording FloorCountsBars = Idle("in a floor, which counts its own bars");
    internal static readonly Wording FloorSetsTributaries = Idle("in a floor, whose grid sets the tributaries");
    internal static readonly Wording InLowSeismicCategory = Idle("in seismic design categories A to C");
    internal static readonly Wording WithoutDrift = Idle("without a 'drift-ratio'");
    internal static readonly Wording WithoutPunching = Idle("where no column can punch");
    internal static readonly Wording DriftWithoutPunching =
        Idle("where no column can punch: PTLang takes it only for the drift of a slab's joints");
    internal static readonly Wording WithoutColumn = Idle("without a column");
    internal static readonly Wording WithoutColumnAbove = Idle("without a column above");
    internal static readonly Wording WithoutColumnBelow = Idle("without a column below");
    internal static readonly Wording WithoutFlange = Idle("without a flanged section");
    internal static readonly Wording WithoutBondedTendon = Idle("without a bonded tendon");
    internal static readonly Wording WithoutBearing = Idle("without a 'width'");
    internal static readonly Wording AtBareSupport = Idle("at a support without a column");
    internal static readonly Wording AtBearing = Idle("at a support that has a 'width' of its own");
    internal static readonly Wording CastWithColumn = Idle("at a column, which is cast with the member");
    internal static readonly Wording AtColumnFaces = Idle("at a column, whose faces are its own");
    internal static readonly Wording AtInnerColumn = Idle("where the frame goes on past the column");
    internal static readonly Wording AtFrameEnd = Idle("at an end of the frame");
    internal static readonly Wording OnUnbonded = Idle("on unbonded strand");
    internal static readonly Wording WithoutDuct = Idle("on the checks of strand without a duct, outside a two-way frame");
    internal static readonly Wording BehindSlabAnchors = Idle("in a slab, where the code prescribes the bars behind single strands");
    internal static readonly Wording BesideLow = Idle("where 'low' is given");
    internal static Wording BesideBoth(PropertySchema one, PropertySchema other) => Idle($"beside both '{one.Name}' and '{other.Name}'");

    internal static Message ProjectReplaced => NoEffect.Says("A later 'project' takes the place of this one. Join the two.");
    internal static Message LetHidesInVain => NoEffect.Says(
        "Nothing in this frame uses this let. Sections, columns, materials and lets outside the frame keep the file's value: "
            + "to change one, declare another with 'like'."
    );
    internal static Message IdleStuds =>
        NoEffect.Says("Studs have no effect where no column can punch. For one-way shear, give 'stirrups'.");
    internal static Message IdleCrossbeam =>
        NoEffect.Says("A crossbeam has no effect at the column of a beam frame. Give its reaction as a 'load'.");
    internal static Message ProfileMissesTendon(string tendon) =>
        NoEffect.Says($"This profile has no effect, since tendon {tendon} does not enter its members.");
    internal static Message ProfileWithoutTendon => NoEffect.Says("This profile has no effect, since the frame has no tendon.");

    internal static Message CoverTaken(string top, string bottom, string? exposure, bool fire) => AssumedCover.Says(
        $"Cover is taken as {top} at the top and {bottom} at the bottom, for an {exposure} exposure"
            + $"{(fire ? "" : ", and allows nothing for fire")}. State 'exposure' or 'cover'."
    );

    internal static Message Overruled(string name) => Doubtful.Says(
        $"This merges into an inherited statement and takes its place, so a statement that follows that one overrules '{name}'. "
            + "To give it the last word, omit the inherited one first: the same head with 'omit = true'."
    );
    internal static Message TaperInRun => Doubtful.Says(
        "This taper starts again in each member of the run. If that is meant, list the members; if not, give each its own pair."
    );
    internal static Message VaryingLoadInRun => Doubtful.Says(
        "This load varies within each member of the run, and starts again in the next. "
            + "If that is meant, list the members; if not, give each its own pair."
    );
    internal static Message LoadInStressUnit(string load) =>
        Doubtful.Says($"This is an area load of {load}. Floor loads are usually in psf or kPa.");
    internal static Message LoadOnOneLine =>
        Doubtful.Says("This load acts on this line's frame alone. The frames that cross it carry only the floor's own loads.");
    internal static Message ShearShrinksDownward =>
        Doubtful.Says("The shear above is greater than the shear below, though wind adds up toward the ground.");
    internal static Message RoofWithColumnsAbove =>
        Doubtful.Says("One storey makes this floor the roof, yet it has columns above. List every storey from the roof down.");
    internal static Message StoreyHeight(string side, string storey, string columns) => Doubtful.Says(
        $"The storey {side} this floor is {storey} high, which the wind moments use, but its columns are {columns}. "
            + "The last row is the storey below this floor."
    );
    internal static Message BondedWithoutDuct => Doubtful.Says("This bonded strand has no 'duct', so cover is taken to the bare strand.");
    internal static Message ForceAsStrands(double strands) => Doubtful.Says(
        $"With calculated losses this is taken as {Figures.Short(strands)} strands, by the strand's 'fse', and the force then "
            + "follows from the losses. Give 'strands' to be sure."
    );
    internal static Message StirrupsOverlap(Member member) =>
        Doubtful.Says($"These overlap other stirrups in {member.Name}, and both sets count. To replace those, shorten or omit them.");

    private static Wording Idle(string where) => name => NoEffect.Says($"'{name}' has no effect {where}.");
}
