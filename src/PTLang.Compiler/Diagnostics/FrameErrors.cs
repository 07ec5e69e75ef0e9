using System.Diagnostics;
using PTLang.Design.Tendons.Automatic;

namespace PTLang.Compiler.Diagnostics;

/// <summary>What is wrong with whole frames, and what their checks find.</summary>
public static class FrameErrors
{
    public const string NotConverged = "The search for the minimum force did not converge";

    public static readonly DiagnosticKind NoFrame = new(
        "PT2015", Severity.Error, "No frame",
        "There is nothing to analyse. 'ptlang new two-way' prints a file to start from."
    );
    public static readonly DiagnosticKind NoLeastForce = new(
        "PT3080", Severity.Warning, "No automatic force was found",
        "Either no force on this profile keeps to the limits on service tension and precompression, or the search did not converge. "
            + "The frame is checked with the nearest force that was found, so its verdict holds for that force only."
    );
    public static readonly DiagnosticKind Failed = new(
        "PT4001", Severity.Error, "A check fails",
        "The demand is above the capacity that the clause gives. "
            + "The message stands on the line that is usually the one to change; the report shows the calculation."
    );
    public static readonly DiagnosticKind NotChecked = new(
        "PT4002", Severity.Warning, "Not checked",
        "This lies outside what PTLang can check, so the engineer must check it by other means. "
            + "It changes the exit status only with --strict."
    );
    public static readonly DiagnosticKind Advice = new(
        "PT4003", Severity.Note, "Advice",
        "The design is outside usual practice. No code requires this, and it never changes the verdict."
    );
    public static readonly DiagnosticKind Fault = new(
        "PT9001", Severity.Error, "A fault in PTLang",
        "PTLang could not finish this frame, and gives no result for it. That is a bug: please report it with the file."
    );

    /// <summary>Why 'force = auto' is not the least force that keeps to the limits; null if it is.</summary>
    /// <param name="strip">Its name, for one of a floor's strips, which share the word 'auto'.</param>
    public static Message? Shortfall(AutoResult found, string? strip)
    {
        var why = found switch
        {
            { Converged: false, MeetsLimits: true } =>
                $"{NotConverged}. The force that is used keeps to the limits, but less may be enough: try 'ptlang design --optimize'.",
            { Converged: false } => $"{NotConverged}, and the last force that it tried misses the limits. "
                + "Give the tendon an amount, or try 'ptlang design --optimize'.",
            { MeetsLimits: false } =>
                "No force on this profile keeps to the limits on service tension and precompression, so the nearest is used. "
                    + "Deepen the section, free a written height, or relax a stated limit.",
            _ => null,
        };
        return why is null ? null : NoLeastForce.Says(strip is null ? why : $"{strip}: {why}");
    }

    public static Message PlateShortfall(string strip) =>
        NoLeastForce.Says(
            $"{strip}: In the plate, no reasonable force on this profile keeps to the limits on service tension and precompression, so the "
                + "nearest is used. Deepen the slab, free a written height, or let the walls that take the prestress 'slip'."
        );

    public static Message TendonFault(Exception fault) => Ours("PTLang failed to design this tendon", fault);

    public static Message FrameFault(Exception fault) => Ours("PTLang failed here, and has no result", fault);

    private static Message Ours(string what, Exception fault)
    {
        var where = new StackTrace(fault).GetFrame(0) is { } frame ? DiagnosticMethodInfo.Create(frame)?.DeclaringTypeName : null;
        return Fault.Says($"{what} ({fault.GetType().Name} in {where?.Split('.')[^1]}). Please report this with the file.");
    }
}
