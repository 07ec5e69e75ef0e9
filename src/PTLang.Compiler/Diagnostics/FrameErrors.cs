using PTLang.Syntax.Text;

namespace PTLang.Compiler.Diagnostics;

/// <summary>What is wrong with whole frames and floors, and what their checks find.</summary>
public static class FrameErrors
{
    public static readonly DiagnosticKind NoFrame = new(
        "PT2015", Severity.Error, "No frame",
        "There is nothing to analyse. 'ptlang new two-way' prints a file to start from."
    );
    public static readonly DiagnosticKind Floor = new(
        "PT3012", Severity.Error, "Frames that do not make a floor",
        "A floor has a column at every crossing of its grid. Linked frames must agree about each column that they share, and c1 in one "
            + "direction is c2 in the other."
    );
    public static readonly DiagnosticKind NoLeastForce = new(
        "PT3080", Severity.Warning, "'force = auto' found no least force",
        "Either no force on this profile keeps to the limits on service tension and precompression, or the search did not converge. "
            + "The frame is checked with the nearest force that was found, so its verdict holds for that force only."
    );
    public static readonly DiagnosticKind Failed = new(
        "PT4001", Severity.Error, "A check fails",
        "The demand is above the capacity that the clause gives. "
            + "The message stands on the line that is usually the one to change; the report shows the working."
    );
    public static readonly DiagnosticKind NotChecked = new(
        "PT4002", Severity.Warning, "Not checked",
        "This lies outside what PTLang can check, so the engineer must check it by other means. "
            + "It changes the exit status only with --strict."
    );
    public static readonly DiagnosticKind Advice = new(
        "PT4003", Severity.Note, "Advice",
        "The design is outside usual practice. No code asks for this, and it never changes the verdict."
    );
    public static readonly DiagnosticKind Fault = new(
        "PT9001", Severity.Error, "A fault in PTLang",
        "PTLang could not finish this frame, and gives no result for it. That is a bug: please report it with the file."
    );

    internal static Message TendonFault(Exception fault) => Fault.Says(
        $"PTLang failed to design this tendon ({fault.GetType().Name} in {fault.TargetSite?.DeclaringType?.Name}). "
            + "Please report this with the file."
    );
    internal static Message FrameInTwoFloors(string floor) =>
        Floor.Says($"A frame of this link is already in '{floor}'. A frame belongs to one floor: copy it with 'like'.");
}
