using System.Collections.Concurrent;
using System.Text;
using PTLang.Compiler.Binding;
using PTLang.Workspace.Files;

namespace PTLang.Workspace.Git;

/// <summary>The files of one commit, or of the index. A file outside the repository has no revisions, and is read from disk.</summary>
/// <param name="commit">Null for the index.</param>
public sealed class GitFiles(GitRepository repository, string? commit) : RevisionFiles(repository)
{
    internal const string Submodule = "160000";
    private const string Link = "120000";

    private readonly ConcurrentDictionary<string, bool> asked = [];
    private readonly ConcurrentDictionary<string, (string Target, string? Text)> outside = [];
    private readonly ConcurrentDictionary<string, GitFiles?> submodules = [];
    private bool followedLink;

    public string? Commit => commit;

    public override string Label => commit?[..7] ?? "index";

    /// <summary>The files that have been read from disk, since they lie outside the repository.</summary>
    public IEnumerable<string> Outside => outside.Keys.Order(StringComparer.Ordinal);

    /// <summary>Whether one of those has changed since it was read.</summary>
    public bool OutsideChanged => outside.Values.Any(file => DiskFiles.Load(file.Target).Content?.Text != file.Text);

    internal override Dictionary<string, string> Pins =>
        field ??= Entries.Where(entry => entry.Value.Mode is Submodule).ToDictionary(entry => entry.Key, entry => entry.Value.Id);

    // ls-tree prints "mode type hash", and ls-files "mode hash stage".
    private Dictionary<string, (string Mode, string Id)> Entries =>
        field ??= Repository
            .Run(commit is null ? ["ls-files", "-z", "--stage"] : ["ls-tree", "-z", "-r", commit])
            .OrThrow()
            .Fields.Select(entry => entry.Split('\t', 2))
            .DistinctBy(parts => parts[1])
            .ToDictionary(parts => parts[1], parts => (parts[0][..6], parts[0].Split(' ')[commit is null ? 1 : 2]));

    public override FileText Read(string path)
    {
        if (!GitRepository.IsName(path))
            return new(null, "it does not exist");
        if (Repository.Inside(path) is not { } name)
            return FromDisk(path, path);

        name = AsCommitted(name);
        asked[name] = true;
        if (Entries.TryGetValue(name, out var entry) && entry.Mode is not (Link or Submodule))
            return Decoded(path, Repository.Blob(entry.Id));
        return Entries.FirstOrDefault(other => other.Value.Mode is Link or Submodule && GitRepository.Holds(other.Key, name)) switch
        {
            { Value.Mode: Link } => ThroughLink(path, name),
            { Value.Mode: Submodule } module => Inner(module.Key)?.Read(path)
                ?? new(null, $"commit {module.Value.Id[..7]} of the submodule '{module.Key}' has not been fetched"),
            _ => new(null, $"it does not exist in {(commit is null ? "the index" : $"commit {Label}")}"),
        };
    }

    /// <summary>Whether a change to one of git's names could alter anything that has been read.</summary>
    internal bool DependsOn(string name) =>
        followedLink || asked.Keys.Any(read => GitRepository.Holds(name.ToUpperInvariant(), read.ToUpperInvariant()));

    internal string? IdOf(string name) => Entries.TryGetValue(name, out var entry) ? entry.Id : null;

    internal IEnumerable<string> NamesOf(string id) => Entries.Where(entry => entry.Value.Id == id).Select(entry => entry.Key);

    private protected override IEnumerable<string> OwnNames() => Entries.Keys;

    // The disks of Windows and macOS ignore letter case, so a commit made there may import a file under another spelling.
    private string AsCommitted(string name) =>
        !Entries.ContainsKey(name)
        && Entries.Keys.Where(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only]
            ? only
            : name;

    private FileText FromDisk(string path, string target)
    {
        var file = DiskFiles.Load(target);
        outside[path] = (target, file.Content?.Text);
        return file.Named(path);
    }

    // The reply is a line such as "<hash> blob <size>", or "symlink <size>" for a link that leaves the repository, and then the content.
    private FileText ThroughLink(string path, string name)
    {
        followedLink = true;
        if (commit is null)
            return DiskFiles.Instance.Read(path);
        var reply = Repository.Run(["cat-file", "--batch", "--follow-symlinks"], $"{commit}:{name}\n").OrThrow().Bytes;
        var content = Array.IndexOf(reply, (byte)'\n') + 1;
        return Encoding.UTF8.GetString(reply, 0, content).Split(' ') switch
        {
            [_, "blob", _] => Decoded(path, reply[content..^1]),
            ["symlink", _] => FromDisk(path, Path.Combine(Repository.Root, Encoding.UTF8.GetString(reply[content..^1]))),
            _ => new(null, $"its link leads nowhere in commit {Label}"),
        };
    }

    private protected override RevisionFiles? Inner(string folder) =>
        submodules.GetOrAdd(
            folder,
            _ => Repository.Submodule(folder) is { } inner && inner.Check(Pins[folder] + "^{commit}") is { } id ? new(inner, id) : null
        );

    private static FileText Decoded(string path, byte[] bytes) => DiskFiles.Load(new MemoryStream(bytes)).Named(path);
}
