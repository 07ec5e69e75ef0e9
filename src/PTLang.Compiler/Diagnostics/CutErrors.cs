namespace PTLang.Compiler.Diagnostics;

/// <summary>Existing floors, and their cuts.</summary>
internal static class CutErrors
{
    public static readonly DiagnosticKind NotAsBuilt = new(
        "PT3060", Severity.Error, "An existing floor that is not described as built",
        "Only a frame or a floor with 'existing = true' can be cut, so that no steel is chosen to make it pass. Its tendons need an amount."
    );

    public static readonly DiagnosticKind Misplaced = new(
        "PT3061", Severity.Error, "A cut that cannot be made",
        "A cut takes strands that pass its place. A new opening must leave a plate's strips as they were, since its tendons follow them."
    );

    internal static readonly Message
        NotExisting = NotAsBuilt.Says(
            "Only an existing floor can be cut. Write 'existing = true' in the frame or the floor, and give the bars that it has."
        ),
        NotNew = Misplaced.Says("An opening that is cast with the slab cuts no strand. Write 'new = true', or remove this."),
        ChangesStrips = Misplaced.Says(
            "A new opening here takes a crossing of the grid, or the whole width or length of a strip, which is not covered. "
                + "Make it smaller, or describe what is left as a floor of its own."
        );

    internal static Message Automatic(string tendon) =>
        NotAsBuilt.Says($"Tendon '{tendon}' is in an existing floor, so it cannot be 'auto'. Give the strands that it has.");

    internal static Message NotThere(string tendon, Member member) =>
        Misplaced.Says($"Tendon '{tendon}' does not pass this place in {member.Phrase()}.");

    internal static Message TooMany(Tendon tendon) =>
        Misplaced.Says(
            $"Tendon '{tendon.Name}' has only {Figures.Short(tendon.Strands, 2)} strands. Cut fewer, or give the frame a wider tributary."
        );
}
