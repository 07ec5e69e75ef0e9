using PTLang.Compiler.Binding;

namespace PTLang.Workspace.Git;

/// <summary>A repository's files at one moment, under the paths that they would have on disk.</summary>
public interface IRevision : IFiles
{
    GitRepository Repository { get; }

    /// <summary>"3f9c2ab", "index" or "working tree".</summary>
    string Label { get; }

    /// <summary>The file at a path, or the .ptl files under a folder and in its submodules, in order.</summary>
    IReadOnlyList<string> DesignsUnder(string path);

    /// <summary>The submodules whose designs <see cref="DesignsUnder"/> had to leave out.</summary>
    IReadOnlyList<MissingSubmodule> MissingUnder(string path);
}
