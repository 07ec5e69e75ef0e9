using PTLang.Compiler.Schema;
using static PTLang.Syntax.Text.Spelling;

namespace PTLang.Compiler.Diagnostics;

/// <summary>A message about one property or one statement, given its name or its keyword.</summary>
internal delegate Message Wording(string name);

/// <summary>Statements that do not have the form that the schema gives them.</summary>
internal static class StatementErrors
{
    public static readonly DiagnosticKind UnknownStatement = new(
        "PT2002", Severity.Error, "Unknown or misplaced statement",
        "Materials, columns and sections are declared outside the frames. Spans, supports, loads and tendons stand inside one. "
            + "The language reference lists them all."
    );
    public static readonly DiagnosticKind UnknownProperty = new(
        "PT2003", Severity.Error, "Unknown property",
        "This statement has no such property. Nothing is ignored, so that a typing error cannot leave a default in force."
    );
    public static readonly DiagnosticKind BadHead = new(
        "PT2005", Severity.Error, "A statement's labels",
        "Each statement takes its own kind of labels: a name ('tendon through'), members ('load on A-B', 'profile all') or supports "
            + "('support B..D'). "
            + "The words all, left, right, none, auto, on, let and import are reserved."
    );
    public static readonly DiagnosticKind Missing = new(
        "PT2006", Severity.Error, "Something is missing",
        "PTLang never guesses a dimension, a material or a load. Add the property that the message names."
    );

    internal static readonly Message
        LetInBlock = UnknownStatement.Says("A 'let' stands in a frame or outside the frames, not in this block."),
        OnlyInFile = UnknownStatement.Says("This stands outside every block."),
        EmptyName = BadHead.Says("A name cannot be empty."),
        UncountableRun = BadHead.Says("A run of new spans counts in whole numbers or in single letters, as 'span 1..5' or 'span A..E'."),
        SpanLabel = BadHead.Says("A span is named by its two supports, as 'span A-B'. A label that holds a hyphen goes in quotes."),
        CantileverLabel = BadHead.Says("A cantilever is 'left' or 'right'."),
        DirectionLabel = BadHead.Says("A floor's two directions are 'along x' and 'along y'."),
        NeedsTestedStrength =
            Missing.Says("At so early an age the strength must come from tests. Give the concrete an 'fci', or stress later.");

    internal static readonly Wording
        NeedsSpan = Needs("a span, such as 'span A-B { length = 27 ft }'"),
        NeedsSpanOrSupport =
            Needs("a span, such as 'span A-B { length = 27 ft }', or a support for its cantilever, such as 'support A { fixed = true }'"),
        NeedsSection = Needs("'section': the name of a section"),
        NeedsLayers = Needs("'layers': from 1 to 100 rows of [width, thickness], from the top"),
        NeedsColumnSize = Needs("'c1' and 'c2', or 'diameter'"),
        NeedsStrandArea = Needs("'area', since its diameter is not a standard one"),
        NeedsFriction =
            Needs("'friction', and 'wobble' or 'angular-wobble', before losses are calculated: the defaults are those of greased strand"),
        NeedsMembers = Needs("its members, as 'on all' or 'on A-B'"),
        NeedsLoad = Needs("a value for 'dead', 'live', 'roof-live', 'snow', 'wind' or 'seismic'"),
        NeedsMoment = Needs("'left' or 'right': a moment"),
        NeedsStoreyShear = Needs("'shear-below', or 'storeys'"),
        NeedsTendonAmount = Needs("'strands', 'spacing' or 'force'"),
        NeedsBarAmount = Needs("'count' or 'spacing'"),
        NeedsMatSpacing = Needs("'mat-spacing' with its 'mat-size'"),
        NeedsReading = Needs("at least one reading in 'measured'"),
        NeedsStorey = Needs("at least one row in 'storeys'");

    internal static Message NoStatement(string keyword, StatementSchema outer)
    {
        if (Language.File.Statement(keyword) is not null)
            return UnknownStatement.Says($"A {Quote(keyword)} is declared outside the frames, with a name. Move it there.");
        string[] homes = [.. Language.All.Where(other => other.Statement(keyword) is not null).Select(home => home.Keyword.Text)];
        if (homes is [var first, ..])
        {
            var orFloor = first != Keyword.Floor.Text && homes.Contains(Keyword.Floor.Text) ? " or a floor" : "";
            return UnknownStatement.Says($"{Quote(keyword)} belongs directly inside a {first}{orFloor}. Move it there.");
        }

        var closest = Closest(keyword, outer.Statements.Select(inner => inner.Keyword.Text));
        return UnknownStatement.Says($"There is no statement {Quote(keyword)} here.{Suggest(closest)}", closest);
    }

    internal static Message PropertyInFile(string name) =>
        UnknownProperty.Says($"{Quote(name)} stands outside every block. Move it into one, or put 'let' before it to name a value.");

    internal static Message NoProperty(string name, StatementSchema schema)
    {
        var known = schema.Properties.Select(property => property.Name);
        var closest = Closest(name, known);
        var home = Language
            .File.Statements.Where(declared => schema.HasLets && schema.Property(declared.Keyword.Text) is not null)
            .Concat(schema.Statements)
            .FirstOrDefault(inner => inner.Property(name) is not null);
        var hint =
            closest is not null ? Suggest(closest)
            : schema.Statement(name) is { } inner ? $" It is a statement: {Usage(inner.Heads[0])}."
            : home is not null ? $" It belongs in {Usage(home.Heads[0])}."
            : schema.Properties.Count <= 16 ? $" It has {List(known, "and")}."
            : "";
        return UnknownProperty.Says($"'{schema.Keyword}' has no property {Quote(name)}.{hint}", closest);
    }

    internal static Message WrongHead(StatementSchema schema) =>
        BadHead.Says($"This statement is written as {List(schema.Heads.Select(Usage))}.");
    internal static Message ReservedName(string name, StatementSchema schema) => BadHead.Says(
        $"{Quote(name)} is reserved, and cannot name a {schema.Keyword}."
            + (schema.Heads.Any(known => known.On is Naming.Members) ? " Members come after 'on'." : "")
    );
    internal static Message ReservedLet(string name) => BadHead.Says($"{Quote(name)} has a meaning of its own. Give the let another name.");
    internal static Message ReservedSupport(string name) =>
        BadHead.Says($"{Quote(name)} cannot label a support. A cantilever has its own statement: 'cantilever left {{ … }}'.");

    internal static Wording NeedsProperty(PropertySchema property) => Needs($"'{property.Name}': {property.Type.Description}");
    internal static Wording NeedsDirection(string axis) =>
        Needs($"its grid in both directions, such as 'along {axis} {{ span A..E {{ length = 27 ft }} }}'");

    private static Wording Needs(string what) => keyword => Missing.Says($"This {keyword} needs {what}.");

    private static string Usage(Head head) => $"'{head.Usage} {{ … }}'";
}
