namespace PTLang.Workspace.Git;

/// <summary>A submodule whose files cannot be read, since it is not checked out or lacks the commit that is pinned.</summary>
/// <param name="Folder">From the repository's root.</param>
public sealed record MissingSubmodule(string Folder, string Commit)
{
    public const string WayOut = "Run 'git submodule update --init --recursive', and 'git fetch' in the submodule.";

    internal MissingSubmodule Within(string outer) => this with { Folder = $"{outer}/{Folder}" };
}
