namespace PTLang.Ide.Fixes;

/// <summary>A change to the document that the editor may offer.</summary>
/// <param name="Solves">Empty for a rewrite that changes no result.</param>
public sealed record CodeFix(string Title, IReadOnlyList<TextEdit> Edits, IReadOnlyList<Problem> Solves)
{
    /// <summary>Whether it is the one to take without asking.</summary>
    public bool Preferred { get; init; }
}
