using System.Globalization;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;
using static PTLang.Syntax.Text.Spelling;

namespace PTLang.Syntax.Diagnostics;

/// <summary>What can be wrong with the text itself.</summary>
public static class SyntaxErrors
{
    private const string UnitSpelling = " A unit is one word: 'in', 'kip-ft', 'kN-m'.";

    public static readonly DiagnosticKind Unexpected = new(
        "PT1001", Severity.Error, "Unexpected text",
        "A file is a list of items. An item is a property, such as 'depth = 8 in', or a statement, such as 'span A-B { length = 27 ft }'. "
            + "A new line, a comma or a semicolon ends an item."
    );
    public static readonly DiagnosticKind StrayCharacter = new(
        "PT1002", Severity.Error, "A character with no meaning",
        "The character is not part of the language here. Comments start with // or lie between /* and */; '#' belongs to bar sizes such "
            + "as #5."
    );
    public static readonly DiagnosticKind Unclosed = new(
        "PT1003", Severity.Error, "An unclosed bracket, comment or string",
        "Each '{', '(', '[', '/*' and opening quote needs its partner. A string ends on the line where it starts."
    );
    public static readonly DiagnosticKind UnknownUnit = new(
        "PT1004", Severity.Error, "Unknown unit",
        "A word after a number is its unit, such as ft, in, m, mm, kip, kN, psf, kPa, psi or MPa. To multiply by a name, write '2 * bay'."
    );
    public static readonly DiagnosticKind AmbiguousComma = new(
        "PT1005", Severity.Error, "A comma inside a number",
        "A comma marks thousands in some countries and decimals in others, so 5,000 could be five or five thousand. "
            + "Write no separator for thousands and a point for decimals. In a list, put a space after the comma."
    );
    public static readonly DiagnosticKind AmbiguousLength = new(
        "PT1006", Severity.Error, "An ambiguous length",
        "On a drawing 24'-6\" is 24 ft 6 in, but in arithmetic a dash subtracts. Use both marks for feet and inches (24'-6\"), "
            + "or unit names and spaces to subtract (24 ft - 6 in)."
    );
    public static readonly DiagnosticKind BadNumber = new(
        "PT1007", Severity.Error, "A number that cannot be used",
        "The number is too large to hold, or it is a fraction over zero."
    );
    public static readonly DiagnosticKind BadEscape = new(
        "PT1008", Severity.Error, "A backslash in a string",
        "Inside a string, \\\" is a quote and \\\\ is a backslash. Paths use forward slashes on every system."
    );
    public static readonly DiagnosticKind SoftReturn = new(
        "PT1011", Severity.Warning, "A hidden line break in a comment",
        "Text pasted from a word processor can hold a line break that editors do not show as one. "
            + "It ends a // comment, as any line end does. The text after it is read if it is valid input there, "
            + "and is otherwise left out. Put that text on a line of its own."
    );
    public static readonly DiagnosticKind DoubtfulNumber = new(
        "PT1012", Severity.Warning, "A number that may not mean what it seems to",
        "11/4\" is eleven quarters, not 1 1/4\". 26ft -6in is a subtraction, not 26'-6\". 1.200 plf is 1.2 plf, not 1200 plf. "
            + "The number is used as the message says. Write it in either of the ways that the message gives."
    );

    internal static readonly Message
        ClosesNothing = new(Unexpected, "This '}' closes nothing.", "", "Remove it"),
        HashComment = StrayCharacter.Says("A comment starts with '//'; '#' belongs to bar sizes such as #5.", "//"),
        Colon = new(StrayCharacter, "A property takes '=', not ':'.", " =", "Change to '='"),
        OpenComment = Unclosed.Says("This comment has no '*/' to end it."),
        OpenString = Unclosed.Says("This string has no closing quote on its line."),
        OverZero = BadNumber.Says("This fraction divides by zero."),
        TooLarge = BadNumber.Says("This number is too large."),
        Backslash = BadEscape.Says("A backslash here must be doubled. In a path, use '/'.", "/");

    internal static Diagnostic NoBraceBefore(Location property) =>
        Unexpected.At(property, "A '{' must come before the first property.", Insert(property.Span.Start, "{ ", "Add the '{'"));
    internal static Diagnostic NoBraceAfter(Location head) =>
        Unexpected.At(head, "A '{' must open this statement.", Insert(head.Span.End, " {", "Add the '{'"));
    internal static Diagnostic NoComma(Location property, int at) =>
        Unexpected.At(property, "A comma or a new line must come before the next property.", Insert(at, ",", "Add a comma"));

    /// <summary>For an item that the grammar could not read.</summary>
    internal static Diagnostic Explain(SourceText source, BrokenSyntax broken)
    {
        var (first, (found, expected)) = (broken.First, broken.Mistake);
        var ended = found.Kind is TokenKind.Separator or TokenKind.End or TokenKind.CloseBrace;
        var (here, shown) = (new Location(source, found.Span), Quote(source[found.Span]));
        if (ended && found != first)
            here = new(source, new(first.Span.Start, first.Span.Start + source[broken.Span].TrimEnd().Length));
        if (first.Kind is TokenKind.CloseBrace)
            return ClosesNothing.At(here);
        if (first.Kind is TokenKind.Keyword && !source[broken.Span].Contains('{'))
            return NoBlock(first, new(source, broken.Span));
        if (ended && (expected.Contains("')'") || expected.Contains("']'")))
            return Unclosed.At(here, $"A closing {(expected.Contains("')'") ? "')'" : "']'")} is missing.");

        return Unexpected.At(
            here,
            ended ? $"{Quote(first.Text)} stops short: {expected} must follow."
            : first.Kind is TokenKind.Keyword && found.Kind is TokenKind.Label && expected.Contains("'{'")
                ? $"{shown} cannot follow a label. A name has no spaces, a span is written A-B, and a list has commas."
            : expected != Mistake.EndOfItem ? $"{shown} cannot stand here; {expected} was expected."
            : found.Kind is TokenKind.CloseParen or TokenKind.CloseBracket ? $"This {shown} closes nothing."
            : IsPartOfUnit(source[found.Span]) ? $"{shown} cannot follow this value.{UnitSpelling}"
            : first.IsWord("code") ? "A code's name has no spaces, as in 'ACI318-19'."
            : $"{shown} cannot follow this value. Is an operator or a comma missing?"
        );
    }

    internal static Message Stray(char c, TokenKind before)
    {
        var shown = char.IsControl(c) || char.GetUnicodeCategory(c) is UnicodeCategory.Format ? $"U+{(int)c:X4}" : $"'{c}'";
        var hint =
            c == '√' ? $" {UnitHints.RootOfStrength}"
            : before is TokenKind.Number && IsPartOfUnit($"{c}") ? UnitSpelling
            : before is TokenKind.Name && Characters.IsFootMark(c) ? " As a value, a label with a prime goes in double quotes."
            : "";
        return StrayCharacter.Says($"The character {shown} has no meaning here.{hint}");
    }

    internal static Diagnostic OpenBrace(Location brace, int at, string closing) =>
        Unclosed.At(brace, "This '{' has no '}' to close it.", Insert(at, closing, "Add the '}'"));

    internal static Message NoUnit(string word, (string? Closest, string? Advice) hint) => UnknownUnit.Says(
        $"{Quote(word)} is not a unit."
            + (hint.Closest is null ? $" {hint.Advice ?? "To multiply by a name, put '*' before it."}" : Suggest(hint.Closest)),
        hint.Closest
    );

    /// <param name="digits">The part of the quantity before its unit.</param>
    internal static Diagnostic CommaInNumber(Location quantity, TextSpan digits, bool inList)
    {
        var written = quantity.Source[digits];
        var thousands = written.Split(',').Skip(1).All(group => group.Split('.')[0].Length == 3);
        return AmbiguousComma.At(
            quantity,
            $"{Quote(written)} is ambiguous: a comma marks thousands in some countries and decimals in others.",
            thousands ? Fix.Replace(digits, written.Replace(",", "")) : null,
            written.Count(c => c is ',' or '.') == 1 ? Fix.Replace(digits, written.Replace(',', '.')) : null,
            inList ? Fix.Replace(digits, written.Replace(",", ", "), "Make it two values") : null
        );
    }

    internal static Diagnostic FractionOrDivision(Location at, string length, string divisor) => Either(
        AmbiguousLength, at, $"{Quote(at.Text)} could end in a fraction of an inch, or be a division.",
        $"{at.Text}\"", $"{length}\" / {divisor}"
    );
    internal static Diagnostic TooManyInches(Location at, string feet, string inches) => Either(
        AmbiguousLength, at, $"{Quote(at.Text)} has 12 inches or more. Add or subtract them with unit names.",
        $"{feet} ft + {inches} in", $"{feet} ft - {inches} in"
    );
    internal static Diagnostic InchesOrSubtraction(Location at, string feet, string inches) => Either(
        AmbiguousLength, at, $"{Quote(at.Text)} could be feet and inches, or a subtraction.",
        $"{feet}'-{inches}\"", $"{feet} ft - {inches} in"
    );
    internal static Message UnmarkedInches(string feet, string inches) =>
        AmbiguousLength.Says("Feet and inches are written with their marks.", $"{feet}'-{inches}\"");

    /// <param name="gap">The break, with the spaces after it.</param>
    internal static Diagnostic HiddenBreak(Location at, bool read, TextSpan gap, string newLine) => SoftReturn.At(
        at,
        $"A hidden line break (U+{(int)at.Text[0]:X4}) ends the comment here"
            + (read ? ", so the text after it is read as input." : ". The text after it is not valid input, and is left out.")
            + " Put it on a line of its own, with '//' if it is a comment.",
        read ? Fix.Replace(gap, newLine, "Put it on a line of its own") : null,
        Fix.Replace(gap, newLine + "// ", "Make it a comment on a line of its own")
    );

    internal static Diagnostic LostSpace(Location at, string read, string[] meant) =>
        Doubt(at, read, "A mixed number needs a space", meant);
    internal static Diagnostic ThousandsPoint(Location at, string read, string meant) =>
        Doubt(at, read, "A point never marks thousands", meant);
    internal static Diagnostic SubtractedInches(Location at, string feet, string inches) =>
        Doubt(at, $"{feet} ft - {inches} in", "The dash subtracts, and feet and inches need their marks", $"{feet}'-{inches}\"");

    private static Diagnostic NoBlock(Token word, Location item)
    {
        if (char.IsAsciiDigit(word.Text[0]))
            return Unexpected.At(item, "A value needs a property's name and '=' before it.");
        var rest = item.Source.Text.AsSpan(word.Span.End..item.Span.End);
        return Unexpected.At(
            item,
            $"{Quote(word.Text)} needs '=' and a value if it is a property, or '{{ … }}' after its labels if it is a statement.",
            rest.IsEmpty || rest.Contains('=') ? null : Insert(word.Span.End, " =", "Add '='")
        );
    }

    private static Diagnostic Doubt(Location at, string read, string rule, params string[] meant) =>
        Either(DoubtfulNumber, at, $"{at.Text} is read as {read}. {rule}: did you mean {List(meant)}?", [.. meant, read]);

    private static Diagnostic Either(DiagnosticKind kind, Location at, string message, params string[] readings) =>
        kind.At(at, message, readings.Select(text => Fix.Replace(at.Span, text)));

    private static Fix Insert(int offset, string text, string title) => Fix.Replace(new(offset, offset), text, title);

    private static bool IsPartOfUnit(string text) => text == "." || UnitHints.IsUnit(text);
}
