using PTLang.Syntax.Text;

namespace PTLang.Compiler;

/// <summary>What can be wrong with the names and values of a file.</summary>
public static class CompilerErrors
{
    public static readonly DiagnosticKind UnknownName = new(
        "PT2001",
        Severity.Error,
        "Unknown name",
        "The name is not declared in this file or in one that it imports. Each kind of declaration has its own names, and an import brings in no frames. "
            + "A name may hold hyphens, so subtraction needs spaces: 'bay - 2 ft'."
    );

    public static readonly DiagnosticKind UnknownStatement = new(
        "PT2002",
        Severity.Error,
        "Unknown or misplaced statement",
        "Materials, columns and sections are declared outside the frames. Spans, supports, loads and tendons stand inside one. The language reference lists them all."
    );

    public static readonly DiagnosticKind UnknownProperty = new(
        "PT2003",
        Severity.Error,
        "Unknown property",
        "This statement has no such property. Nothing is ignored, so that a slip of the keys cannot leave a default in force."
    );

    public static readonly DiagnosticKind Twice = new(
        "PT2004",
        Severity.Error,
        "Given twice",
        "A property is set once in a block, and a name is declared once in a file and its imports. To vary a declaration, start a new one with 'like'."
    );

    public static readonly DiagnosticKind BadHead = new(
        "PT2005",
        Severity.Error,
        "A statement's labels",
        "Each statement takes its own kind of labels: a name ('tendon through'), members ('load on A-B', 'profile all') or supports ('support B..D'). "
            + "The words all, left, right, none, auto, on, let and import are reserved."
    );

    public static readonly DiagnosticKind Missing = new(
        "PT2006",
        Severity.Error,
        "Something is missing",
        "PTLang never guesses a dimension, a material or a load. Add the property that the message names."
    );

    public static readonly DiagnosticKind WrongType = new(
        "PT2007",
        Severity.Error,
        "The wrong kind of value",
        "Each property takes certain kinds of value. Every value with a dimension needs its unit, zero excepted: 'depth = 8 in'."
    );

    public static readonly DiagnosticKind Arithmetic = new(
        "PT2008",
        Severity.Error,
        "Arithmetic that does not work out",
        "Only values of one dimension can be added, subtracted or compared, in any mix of units. Nothing can be divided by zero."
    );

    public static readonly DiagnosticKind OutOfRange = new(
        "PT2009",
        Severity.Error,
        "A value out of range",
        "The value lies outside what a real floor can have. The usual cause is the unit: ksi for psi, or feet for inches."
    );

    public static readonly DiagnosticKind Circular = new(
        "PT2010",
        Severity.Error,
        "A circle",
        "A 'let', a 'like' or an 'import' leads back to itself. Give one link of the chain a value of its own."
    );

    public static readonly DiagnosticKind Meaningless = new(
        "PT2011",
        Severity.Error,
        "A property that means nothing here",
        "The property belongs to another shape or form, or says again what another one says. Take it out, or change the shape."
    );

    public static readonly DiagnosticKind NoEffect = new(
        "PT2012",
        Severity.Warning,
        "A property with no effect",
        "The property is understood, but another setting of this frame leaves it nothing to do."
    );

    public static readonly DiagnosticKind Version = new(
        "PT2013",
        Severity.Error,
        "The language version",
        "'ptlang 1' says which version of the language a file is written in. A file of a later version needs a later PTLang."
    );

    public static readonly DiagnosticKind Unsupported = new(
        "PT2014",
        Severity.Error,
        "Not supported",
        "PTLang, or the chosen code, cannot do what this asks. It is refused, so that no result can seem to include it."
    );

    public static readonly DiagnosticKind NoFrame = new(
        "PT2015",
        Severity.Error,
        "No frame",
        "There is nothing to analyse. 'ptlang new two-way' prints a file to start from."
    );

    public static readonly DiagnosticKind HeavyLoad = new(
        "PT2080",
        Severity.Warning,
        "A load whose unit may be a slip",
        "The load is above 2 ksf, 40 klf, 2,000 kip or 10,000 kip-ft (96 kPa, 584 kN/m, 8.9 MN or 13,560 kN-m). It is used as written. "
            + "The usual cause is the unit: ksf for psf, klf for plf, kip for lb, or MN for kN."
    );

    public static readonly DiagnosticKind NoLeastForce = new(
        "PT3080",
        Severity.Warning,
        "'force = auto' found no least force",
        "Either no force on this profile keeps to the limits on service tension and precompression, or the search did not converge. "
            + "The frame is checked with the nearest force that was found, so its verdict holds for that force only."
    );
}
