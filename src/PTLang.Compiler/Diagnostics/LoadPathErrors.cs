namespace PTLang.Compiler.Diagnostics;

internal static class LoadPathErrors
{
    public static readonly DiagnosticKind Unplaceable = new(
        "PT3040", Severity.Error, "A reaction that cannot be placed",
        "A beam's or a column's reaction is a force, which stands 'at' one place. A slab's or a wall's is a line load. "
            + "A floor finds its place under another by the grid lines that have the same labels."
    );

    public static readonly DiagnosticKind Cycle = new(
        "PT3041", Severity.Error, "A circular load path",
        "Loads go one way, from what is carried to what carries it. Members that hold each other up must be analysed together, as a plate."
    );

    public static readonly DiagnosticKind NoReaction = new(
        "PT3042", Severity.Error, "A reaction that is not known",
        "The frame or the floor that gives this load has no results, so what carries it has none either. Fix that one first."
    );

    public static readonly Message
        AutoWithoutReaction = Unplaceable.Says("Only a 'reaction' knows the area that it comes from. Give this reduction as a percentage."),
        Anywhere = Unplaceable.Says("A reaction cannot stand 'anywhere'. Give its place."),
        NeedsPoint = Unplaceable.Says("In a bay of a floor, a reaction needs 'at = [x, y]'."),
        WallOnFrames = Unplaceable.Says("A wall can stand only on a plate. Write 'analysis = plate' in this floor.");

    public static Message WithoutReaction(string property) =>
        PropertyErrors.Meaningless.Says($"'{property}' does not apply without a 'reaction'.");

    public static Message NoSource(string name, string? closest) =>
        NameErrors.UnknownName.Says(
            $"{Spelling.Quote(name)} names no frame or floor of this file. Write the frame, a dot and its support, as in beam.C.",
            closest
        );

    public static Message NoSupport(string owner, string name, IReadOnlyList<string> supports) =>
        NameErrors.UnknownName.Says($"{Spelling.Quote(owner)} has no support {Spelling.Quote(name)}. It has {Some(supports)}.");

    public static Message NeedsSupport(string owner, IReadOnlyList<string> supports) =>
        Unplaceable.Says($"Name one support of {Spelling.Quote(owner)}, as in {owner}.{(supports is [var first, ..] ? first : "A")}.");

    public static Message NeedsAt(string source) =>
        Unplaceable.Says($"The reaction of {source} is a force, which needs 'at' to say where it stands.");

    public static Message LongerThanWall(string source, string wall, string loaded) =>
        Unplaceable.Says($"The wall {source} is {wall} long, and would be spread over {loaded}. Load only the length that it stands on.");

    public static Message FramedOnColumn(string source) =>
        Unplaceable.Says(
            $"{source} has a column or a wall below, so it cannot frame in. Give that support 'below = none', or remove this."
        );

    public static Message GridsDiffer(string upper) =>
        Unplaceable.Says(
            $"This floor cannot be placed under {Spelling.Quote(upper)}. They must share a grid line each way, and those that they share "
                + "must be equally far apart. Otherwise give each reaction its 'at'."
        );

    public static Message OffSlab(string source, string place) =>
        Unplaceable.Says(
            $"{source} comes down at {place}, where this floor has no bay and no support. Extend the floor, or name each support."
        );

    public static Message NarrowStrip(string source, string width) =>
        InputWarnings.Doubtful.Says($"With 'at', this is the force of a strip {width} wide. Without it, {source} is a line load.");

    public static Message NothingAbove(string source) =>
        InputWarnings.Doubtful.Says(
            $"{source} has a column or a wall above with no load on it, so this is the reaction of one floor alone."
        );

    public static Message Circle(IEnumerable<string> names) =>
        Cycle.Says($"This load path is circular: {string.Join(", which carries ", names)}. Remove one of these reactions.");

    public static Message TooLong(int most) => Cycle.Says($"A load path may pass through at most {most} frames and floors.");

    public static Message Unknown(string owner) =>
        NoReaction.Says($"{Spelling.Quote(owner)} has errors, so this reaction is not known, and what carries it is not checked.");

    private static string Some(IReadOnlyList<string> names) =>
        names.Count > 8 ? $"{string.Join(", ", names.Take(8))} and {names.Count - 8} more" : Spelling.List(names, "and");
}
