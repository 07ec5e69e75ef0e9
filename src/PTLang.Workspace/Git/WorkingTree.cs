using PTLang.Compiler.Binding;
using PTLang.Workspace.Files;

namespace PTLang.Workspace.Git;

/// <summary>
/// The files on disk. A folder leaves out what git is told to ignore. A file that a sparse checkout leaves out is as the index has it.
/// </summary>
public sealed class WorkingTree(GitRepository repository) : RevisionFiles(repository)
{
    private readonly GitFiles index = new(repository, commit: null);

    public override string Label => "working tree";

    internal override Dictionary<string, string> Pins => index.Pins;

    // With -t, ls-files puts a letter and a space before each name: S for one that is not meant to be on disk.
    private HashSet<string> Skipped =>
        field ??= [.. Repository.Run(["ls-files", "-z", "-t"]).OrThrow().Fields.Where(line => line[0] == 'S').Select(line => line[2..])];

    public override FileText Read(string path)
    {
        var file = DiskFiles.Instance.Read(path);
        if (file.Source is not null || !GitRepository.IsName(path) || Path.Exists(path) || Repository.Inside(path) is not { } name)
            return file;
        return Skipped.Contains(name) ? index.Read(path) : SubmodulesAt(path).Select(Inner).FirstOrDefault()?.Read(path) ?? file;
    }

    public override IReadOnlyList<string> DesignsUnder(string path) =>
        File.Exists(path) ? Repository.Designs([Repository.Inside(path) ?? ""], path) : base.DesignsUnder(path);

    private protected override RevisionFiles? Inner(string folder) =>
        Repository.Submodule(folder) is { } inner ? new WorkingTree(inner) : null;

    private protected override IEnumerable<string> OwnNames() =>
        Repository
            .Run(["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
            .OrThrow()
            .Fields.Where(name => File.Exists(Repository.FullPath(name)) || Skipped.Contains(name));
}
