using PTLang.Ide.Editing;

namespace PTLang.Ide.Fixes;

internal sealed record Proposal(string Title, Rewrite? Rewrite);

/// <summary>One way to fix a check, in ever larger steps.</summary>
/// <param name="Id">The same for every check that the same change may fix.</param>
/// <param name="At">The change at a step, counted from one.</param>
/// <param name="Spares">A kind of check that it must not make fail, since no engineer would then want it.</param>
internal sealed record Remedy(string Id, int Steps, Func<int, Proposal> At, Design.Checks.CheckKind? Spares = null)
{
    /// <summary>What it changes, where another frame's remedy may change the same thing under another name.</summary>
    public string? Subject { get; init; }
}
