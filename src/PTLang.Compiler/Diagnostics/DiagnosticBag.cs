namespace PTLang.Compiler.Diagnostics;

/// <summary>The diagnostics of one compilation. A place gets each kind once, however many frames or members pass through it.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> all = [];
    private readonly HashSet<(string Code, Location Place, string? Message)> said = [];
    private int others;

    public IReadOnlyList<Diagnostic> All => all;

    /// <summary>Every mistake met so far, those that needed no new message included.</summary>
    public int Errors { get; private set; }

    /// <summary>The same, with the warnings and the notes.</summary>
    public int Met => Errors + others;

    /// <summary>Whether there are so many that looking for more would only take time.</summary>
    public bool Full => all.Count >= InputLimits.Mistakes && Errors >= InputLimits.Mistakes;

    public void Add(Diagnostic diagnostic)
    {
        (Errors, others) = diagnostic.IsError ? (Errors + 1, others) : (Errors, others + 1);
        if (said.Add((diagnostic.Kind.Code, diagnostic.Location, diagnostic.Kind == StatementErrors.Missing ? diagnostic.Message : null)))
            all.Add(diagnostic);
    }

    /// <summary>Always false, for a caller that answers whether its input was sound.</summary>
    public bool Say(Location place, Message message)
    {
        Add(message.At(place));
        return false;
    }

    /// <summary>Whether a place has had this kind of mistake, which then counts again and needs no search for a hint.</summary>
    public bool Repeats(DiagnosticKind kind, Location place) => Echo(said.Contains((kind.Code, place, null)));

    /// <summary>Counts a mistake that has had its message elsewhere, if there is one.</summary>
    public bool Echo(bool mistake = true)
    {
        Errors += mistake ? 1 : 0;
        return mistake;
    }
}
