using PTLang.Syntax.Text;

namespace PTLang.Syntax;

/// <summary>What can be wrong with the text itself.</summary>
public static class SyntaxErrors
{
    public static readonly DiagnosticKind Unexpected = new(
        "PT1001",
        Severity.Error,
        "Unexpected text",
        "A file is a list of items. An item is a property, such as 'depth = 8 in', or a statement, such as 'span A-B { length = 27 ft }'. "
            + "A new line, a comma or a semicolon ends an item."
    );

    public static readonly DiagnosticKind StrayCharacter = new(
        "PT1002",
        Severity.Error,
        "A character with no meaning",
        "The character is not part of the language here. Comments start with // or lie between /* and */; '#' belongs to bar sizes such "
            + "as #5."
    );

    public static readonly DiagnosticKind Unclosed = new(
        "PT1003",
        Severity.Error,
        "Something is left open",
        "Each '{', '(', '[', '/*' and opening quote needs its partner. A string ends on the line where it starts."
    );

    public static readonly DiagnosticKind UnknownUnit = new(
        "PT1004",
        Severity.Error,
        "Unknown unit",
        "A word after a number is its unit, such as ft, in, m, mm, kip, kN, psf, kPa, psi or MPa. To multiply by a name, write '2 * bay'."
    );

    public static readonly DiagnosticKind AmbiguousComma = new(
        "PT1005",
        Severity.Error,
        "A comma inside a number",
        "A comma marks thousands in some countries and decimals in others, so 5,000 could be five or five thousand. "
            + "Write no separator for thousands and a point for decimals. In a list, put a space after the comma."
    );

    public static readonly DiagnosticKind AmbiguousLength = new(
        "PT1006",
        Severity.Error,
        "A length that reads two ways",
        "On a drawing 24'-6\" is 24 ft 6 in, but in arithmetic a dash subtracts. Use both marks for feet and inches (24'-6\"), "
            + "or unit names and spaces to subtract (24 ft - 6 in)."
    );

    public static readonly DiagnosticKind BadNumber = new(
        "PT1007",
        Severity.Error,
        "A number that cannot be used",
        "The number is too large to hold, or it is a fraction over zero."
    );

    public static readonly DiagnosticKind BadEscape = new(
        "PT1008",
        Severity.Error,
        "A backslash in a string",
        "Inside a string, \\\" is a quote and \\\\ is a backslash. Paths use forward slashes on every system."
    );

    public static readonly DiagnosticKind SoftReturn = new(
        "PT1011",
        Severity.Warning,
        "A hidden line break in a comment",
        "Text pasted from a word processor can hold a line break that editors do not show as one. "
            + "It ends a // comment, as any line end does. The text after it is read if it is valid input there, "
            + "and is otherwise left out. Put that text on a line of its own."
    );

    public static readonly DiagnosticKind DoubtfulNumber = new(
        "PT1012",
        Severity.Warning,
        "A number that may not mean what it seems to",
        "11/4\" is eleven quarters, not 1 1/4\". 26ft -6in is a subtraction, not 26'-6\". 1.200 plf is 1.2 plf, not 1200 plf. "
            + "The number is used as the message says. Write it in either of the ways that the message gives."
    );

    internal static Diagnostic ClosesNothing(Location brace) =>
        Unexpected.At(brace, "This '}' closes nothing.", Fix.Replace(brace.Span, "", "Remove it"));
}
