using PTLang.Compiler.Binding;
using PTLang.Workspace.Files;

namespace PTLang.Workspace.Git;

/// <summary>
/// The files on disk. A folder leaves out what git is told to ignore. A file that a sparse checkout leaves out is as the index has it.
/// </summary>
public sealed class WorkingTree(GitRepository repository) : IRevision
{
    private readonly GitFiles index = new(repository, commit: null);

    public GitRepository Repository => repository;

    public string Label => "working tree";

    // With -t, ls-files puts a letter and a space before each name: S for one that is not meant to be on disk.
    private HashSet<string> Skipped =>
        field ??= [.. repository.Run(["ls-files", "-z", "-t"]).OrThrow().Fields.Where(line => line[0] == 'S').Select(line => line[2..])];

    public string Locate(string importer, string relative) => DiskFiles.Instance.Locate(importer, relative);

    public string Identity(string path) => DiskFiles.Instance.Identity(path);

    public FileText Read(string path)
    {
        var file = DiskFiles.Instance.Read(path);
        if (file.Source is not null || !GitRepository.IsName(path) || Path.Exists(path) || repository.Inside(path) is not { } name)
            return file;
        return Skipped.Contains(name) ? index.Read(path) : index.SubmodulesAt(path).Select(Inner).FirstOrDefault()?.Read(path) ?? file;
    }

    public IReadOnlyList<string> DesignsUnder(string path) =>
        repository.Designs(File.Exists(path) ? [repository.Inside(path) ?? ""] : Names(path), path);

    public IReadOnlyList<MissingSubmodule> MissingUnder(string path) =>
        [
            .. index
                .SubmodulesAt(path)
                .SelectMany(folder =>
                    Inner(folder)?.MissingUnder(path).Select(inner => inner.Within(folder)) ?? [new(folder, index.Pins[folder])]
                ),
        ];

    private WorkingTree? Inner(string folder) => repository.Submodule(folder) is { } inner ? new(inner) : null;

    private IEnumerable<string> Names(string path) =>
        repository
            .Run(["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
            .OrThrow()
            .Fields.Except(index.Pins.Keys)
            .Where(name => File.Exists(repository.FullPath(name)) || Skipped.Contains(name))
            .Concat(index.SubmodulesAt(path).SelectMany(folder => Inner(folder)?.Names(path).Select(name => $"{folder}/{name}") ?? []));
}
