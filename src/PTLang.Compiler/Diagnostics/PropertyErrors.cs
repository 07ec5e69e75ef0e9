using PTLang.Compiler.Schema;
using static PTLang.Syntax.Text.Spelling;

namespace PTLang.Compiler.Diagnostics;

/// <summary>Properties that are sound in themselves, but are refused where they stand.</summary>
internal static class PropertyErrors
{
    public static readonly DiagnosticKind Meaningless = new(
        "PT2011", Severity.Error, "A property that does not apply here",
        "The property belongs to another shape or form, or says again what another one says. Remove it, or change the shape."
    );
    public static readonly DiagnosticKind Unsupported = new(
        "PT2014", Severity.Error, "Not supported",
        "PTLang, or the chosen code, cannot do what this asks. It is refused, so that no result can seem to include it."
    );

    internal static readonly Wording
        InSlab = MeansNothing("in a slab, which is as wide as its tributary"),
        InRectangle = MeansNothing("in a rectangle"),
        InLayers = MeansNothing("in a section of layers"),
        InFlanged = MeansNothing("in a flanged section, whose width is its 'web'"),
        WithoutLive = MeansNothing("without a 'live' load"),
        WithoutAnyLive = MeansNothing("without a live load"),
        WithoutSeismic = MeansNothing("without a 'seismic' load"),
        WithoutStoreys = MeansNothing("without 'storeys'"),
        WithoutAuto = MeansNothing("without 'force = auto' or 'strands = auto'"),
        WithoutDepth = MeansNothing("without 'depth'"),
        WithoutInteriorSupport = MeansNothing("in a frame with no interior support"),
        OnMember = MeansNothing("on a member, whose bars take 'from' and 'to'"),
        AtSupport = MeansNothing("at a support, whose bars take 'left' and 'right'"),
        OffMember = MeansNothing("at a support; give bars that have a place 'on' their member"),
        OnWalls = MeansNothing("on walls, where no tendon rises above mid-depth"),
        InPlateMethod = MeansNothing("for brotchie-russell, where the plate's moments share out the load");

    internal static readonly Message
        HarpedCantilever = Meaningless.Says("A cantilever has no low point to harp at. Use 'straight'.", "straight"),
        TemperatureOutsideSlab =
            Meaningless.Says("Temperature tendons run across a one-way slab, and this frame is not one. Remove them."),
        ElongationWithoutLosses = Meaningless.Says("Elongations are known only with 'losses = calculated'. Add that to the frame."),
        FloorOfBeams = Unsupported.Says("A floor's section must be a slab. Draw its beams with 'beam', or write frames.");

    internal static Wording OutsideMethods(params string[] methods) => MeansNothing($"outside {List(methods, "and")}");

    internal static Message Rivals(string name, string rival) =>
        Meaningless.Says($"'{name}' and '{rival}' cannot both be given. Keep one.");
    internal static Message PartOmitted(Keyword keyword) => Meaningless.Says(
        $"'omit' drops the whole {keyword}, not a part of it. "
            + "Remove 'on' to drop it, or remove 'omit' and name the members that keep it."
    );
    internal static Message BesideOmit(string name) =>
        Meaningless.Says($"'{name}' does not apply beside 'omit = true', which drops the whole statement. Remove one of them.");
    internal static Message LikeOtherCode(Keyword keyword, string owner, IBuildingCode code) =>
        Meaningless.Says($"This {keyword} is like one of {owner}, and the frame's code is {code.Name}. Give its values.");
    internal static Message NotInCode(Keyword keyword, PropertySchema property, IBuildingCode code) => Meaningless.Says(
        code.Vocabulary.Unused.TryGetValue($"{keyword}.{property.Name}", out var instead)
            ? $"'{property.Name}' does not apply under {code.Name}. {instead}"
            : $"'{property.Name}' belongs to {List(property.Codes)}, and the frame's code is {code.Name}. Remove it, or change the code."
    );
    internal static Message WordOfOtherCode(PropertySchema property, string word, IEnumerable<string> allowed, IBuildingCode code) =>
        (property.Codes.Count == 0 ? Unsupported : Meaningless).Says(
            $"Under {code.Name}, '{property.Name}' cannot be '{word}'. It takes {List(allowed.Select(Quote))}."
        );

    internal static Message NameOfOtherCode(Keyword keyword, string name, string owner, IBuildingCode code) =>
        Meaningless.Says($"'{name}' is a {keyword} of {owner}, and the frame's code is {code.Name}. Declare it: '{keyword} NAME {{ … }}'.");
    internal static Message NotInShape(string name, ProfileShape shape, bool cantilever, string? instead) => Meaningless.Says(
        $"'{name}' does not apply in a {(shape is ProfileShape.DoubleHarp ? "double-harp" : shape.ToString().ToLowerInvariant())} profile"
            + (cantilever ? " in a cantilever. " : ". ")
            + (instead is null ? "Remove it, or set another 'shape'." : $"Use '{instead}'."),
        instead
    );
    internal static Message StudsWithoutColumn(Support support) =>
        Meaningless.Says($"Studs resist punching, which only a column has. Support {support.Name} has none.");

    internal static Message RefusedByCode(string reason) => Unsupported.Says(reason);
    internal static Message UnderUpturnedBeam(Keyword keyword, Support support) =>
        Unsupported.Says($"The {keyword} at {support.Name} lies under an upturned beam, which is not supported. Use a 'segment'.");
    internal static Message ClosurePour => Unsupported.Says(
        "The part before this joint would be cast after both of its neighbours, where no jack can reach it. "
            + "Write it as a pour strip, with 'closure'."
    );
    internal static Message NoDepthToTry => Unsupported.Says(
        "The depth that is tried is that of the frame's own 'section', which a member must use, and which cannot be of layers."
    );

    private static Wording MeansNothing(string where) => name => Meaningless.Says($"'{name}' does not apply {where}. Remove it.");
}
