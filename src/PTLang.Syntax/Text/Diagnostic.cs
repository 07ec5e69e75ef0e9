namespace PTLang.Syntax.Text;

public enum Severity
{
    Error,
    Warning,
    Note,
}

/// <summary>One kind of message. Scripts rely on its code, and <c>ptlang explain</c> prints the rest.</summary>
public sealed record DiagnosticKind(string Code, Severity Severity, string Title, string Explanation)
{
    public Diagnostic At(Location location, string message, params IEnumerable<Fix?> fixes) =>
        new(this, location, message, [.. fixes.OfType<Fix>()]);

    public Message Says(string text, string? replacement = null) => new(this, text, replacement);
}

/// <summary>One wording of a diagnostic, still without its place.</summary>
/// <param name="Replacement">The text that a fix puts at that place.</param>
public sealed record Message(DiagnosticKind Kind, string Text, string? Replacement = null, string? FixTitle = null)
{
    public Diagnostic At(Location place) =>
        Kind.At(place, Text, Replacement is null ? null : Fix.Replace(place.Span, Replacement, FixTitle));
}

/// <summary>Edits to the file that the diagnostic is in.</summary>
public sealed record Fix(string Title, IReadOnlyList<TextEdit> Edits)
{
    public static Fix Replace(TextSpan span, string text, string? title = null) => new(title ?? $"Change to '{text}'", [new(span, text)]);
}

public sealed record Diagnostic(DiagnosticKind Kind, Location Location, string Message, IReadOnlyList<Fix> Fixes)
{
    public bool IsError => Kind.Severity is Severity.Error;
}
