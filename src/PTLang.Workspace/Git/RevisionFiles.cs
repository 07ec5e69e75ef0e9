using PTLang.Compiler.Binding;
using PTLang.Workspace.Files;

namespace PTLang.Workspace.Git;

/// <summary>A repository's files at one moment, under the paths that they would have on disk.</summary>
public abstract class RevisionFiles(GitRepository repository) : IFiles
{
    public GitRepository Repository => repository;

    /// <summary>"3f9c2ab", "index" or "working tree".</summary>
    public abstract string Label { get; }

    /// <summary>The commit of each submodule, by its folder.</summary>
    internal abstract Dictionary<string, string> Pins { get; }

    public string Locate(string importer, string relative) => DiskFiles.Instance.Locate(importer, relative);

    public string Identity(string path) => DiskFiles.Instance.Identity(path);

    public abstract FileText Read(string path);

    /// <summary>The file at a path, or the .ptl files under a folder and in its submodules, in order.</summary>
    public virtual IReadOnlyList<string> DesignsUnder(string path) => repository.Designs(Names(path), path);

    /// <summary>The submodules whose designs <see cref="DesignsUnder"/> had to leave out.</summary>
    public IReadOnlyList<MissingSubmodule> MissingUnder(string path) =>
        SubmodulesAt(path)
            .SelectMany(folder => Inner(folder)?.MissingUnder(path).Select(inner => inner.Within(folder)) ?? [new(folder, Pins[folder])])
            .ToList();

    /// <summary>Git's names for its own files and submodules.</summary>
    private protected abstract IEnumerable<string> OwnNames();

    /// <summary>A submodule's files; null if they are not here.</summary>
    private protected abstract RevisionFiles? Inner(string folder);

    private protected IEnumerable<string> SubmodulesAt(string path) => Pins.Keys.Where(folder => repository.Overlaps(folder, path));

    // Only the submodules at the path are opened, since each costs several runs of git.
    private IEnumerable<string> Names(string path) =>
        OwnNames()
            .Except(Pins.Keys)
            .Concat(SubmodulesAt(path).SelectMany(folder => Inner(folder)?.Names(path).Select(name => $"{folder}/{name}") ?? []));
}
