using PTLang.Compiler.Schema;
using static PTLang.Syntax.Text.Spelling;

namespace PTLang.Compiler.Diagnostics;

/// <summary>Names that are unknown, given twice or circular.</summary>
internal static class NameErrors
{
    public static readonly DiagnosticKind UnknownName = new(
        "PT2001", Severity.Error, "Unknown name",
        "The name is not declared in this file or in one that it imports. "
            + "Each kind of declaration has its own names, and an import brings in no frames. "
            + "A name may hold hyphens, so subtraction needs spaces: 'bay - 2 ft'."
    );
    public static readonly DiagnosticKind Twice = new(
        "PT2004", Severity.Error, "Given twice",
        "A property is set once in a block, and a name is declared once in a file and its imports. "
            + "To vary a declaration, start a new one with 'like'."
    );
    public static readonly DiagnosticKind Circular = new(
        "PT2010", Severity.Error, "A circular reference",
        "A 'let', a 'like' or an 'import' leads back to itself. Give one link of the chain a value of its own."
    );
    public static readonly DiagnosticKind Version = new(
        "PT2013", Severity.Error, "The language version",
        "'ptlang 1' says which version of the language a file is written in. A file of a later version needs a later PTLang."
    );

    /// <param name="otherKind">The keyword of a declaration that has this name.</param>
    internal static Message NoDeclaration(Keyword keyword, string name, string? closest, Keyword? otherKind, bool notImported)
    {
        var hint =
            closest is not null ? Suggest(closest)
            : otherKind is not null ? $" That is the name of a {otherKind}."
            : $" Declare it: '{keyword} NAME {{ … }}'.";
        var imports = notImported ? $" An import brings in no {keyword}s." : "";
        return UnknownName.Says($"There is no {keyword} named {Quote(name)}.{hint}{imports}", closest);
    }

    internal static Message NotInFrame(Keyword keyword, string name, string? closest) =>
        UnknownName.Says($"This frame has no {keyword} named {Quote(name)}.{Suggest(closest)}", closest);
    internal static Message NoLet(string name, string? closest) =>
        UnknownName.Says($"There is no let named {Quote(name)}.{Suggest(closest)}", closest);
    internal static Message MeasureOutOfPlace(string name) => UnknownName.Says(
        $"{Quote(name)} has no meaning here. 'length' belongs in a position; 'top', 'bottom' and 'centroid' in a tendon's height."
    );
    internal static Message DashInName(string name, int dash) => UnknownName.Says(
        $"{Quote(name)} is read as one name. To subtract, put spaces around the dash.",
        $"{name[..dash]} - {name[(dash + 1)..]}"
    );
    /// <param name="joined">The unit before it with its operator, such as "kN/".</param>
    internal static Message UnitAlone(string name, string? joined) =>
        joined is null
            ? UnknownName.Says($"{Quote(name)} is a unit, and stands right after its number: '27 ft', '0.001 /ft', '6 kip/ft'.")
            : UnknownName.Says($"'{joined}{name}' is not among the units. Write it as arithmetic: '{joined}(1 {name})'.", $"(1 {name})");
    internal static Message NoUnit(string digits, string word, (string? Closest, string? Advice) hint) => UnknownName.Says(
        $"{Quote(word)} is not a unit.{(hint.Advice is null ? Suggest(hint.Closest) : $" {hint.Advice}")}",
        hint.Closest is null ? null : $"{digits} {hint.Closest}"
    );
    internal static Message NoFunction(string name) => UnknownName.Says(
        $"There is no function {Quote(name)}; there are min(a, b) and max(a, b), and in a floor x(3), y(B) and grid(B, 3). "
            + (name.ToLowerInvariant() is "sqrt" ? UnitHints.RootOfStrength : "To multiply, put '*' before the bracket.")
    );

    /// <param name="heads">Some inherited statements with this keyword.</param>
    internal static Message NothingToOmit(Keyword keyword, string name, IReadOnlyList<string> heads)
    {
        var hint =
            keyword == Keyword.Load && name == "" ? "A load is omitted by its name."
            : heads.Count > 0 ? $"One is omitted whole, by its own head, such as {List(heads.Select(Quote))}."
            : $"No '{keyword}' is inherited.";
        return UnknownName.Says($"No inherited statement has this keyword and label, so there is nothing to omit. {hint}");
    }

    internal static Message LetTwice(string name, Location first, SourceText here) =>
        Twice.Says($"There is already a let named {Quote(name)}, {Where(first, here)}.");
    internal static Message PropertyTwice(string name, Location first) =>
        Twice.Says($"'{name}' is already set in this block, on line {first.Line}. Keep one.");
    internal static Message DeclarationTwice(Keyword keyword, Location first, SourceText here) =>
        Twice.Says($"There is already a {keyword} of this name, {Where(first, here)}. Rename one of them.");
    internal static Message FrameTwice(string name) =>
        Twice.Says($"A floor already yields, or the file already has, a frame named {Quote(name)}. Rename one of them.");
    internal static Message NameTwice(Keyword keyword, string name) =>
        Twice.Says($"This frame already has a {keyword} named {Quote(name)}. Rename one of them.");
    internal static Message StatementTwice(Keyword keyword) =>
        Twice.Says($"This frame already has its '{keyword}' statement. Join the two.");
    internal static Message SpanTwice(string from, string to) =>
        Twice.Says($"Span {from}-{to} is already declared. Each span stands once: to change one bay of 1..6, write 1..3, 3-4 and 4..6.");
    internal static Message CantileverTwice(string end) => Twice.Says($"The {end} cantilever is already declared.");
    internal static Message DirectionTwice => Twice.Says("This direction is already given. Join the two.");

    internal static Message CircularLet(string name, string? through) =>
        Circular.Says($"{Quote(name)} is defined by itself{(through is null ? "" : $", through {Quote(through)}")}.");
    internal static Message CircularLike(Keyword keyword, string name) =>
        Circular.Says($"{Quote(name)} is in turn like this {keyword}. One of them must stand by itself.");
    internal static Message CircularImport(string path) =>
        Circular.Says($"{Quote(path)} imports this file in turn. Move what both need into a third file.");

    internal static Message LaterVersion => Version.Says(
        $"This file is in a later version of the language. This PTLang reads version {Language.Version}: install a newer one."
    );
    internal static Message NoSuchVersion => Version.Says($"There is no such version of the language. Write 'ptlang {Language.Version}'.");

    private static string Where(Location other, SourceText here) =>
        other.Source == here ? $"on line {other.Line}" : $"on line {other.Line} of {other.Source.Path}";
}
