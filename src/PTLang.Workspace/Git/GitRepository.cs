using System.Collections.Concurrent;
using PTLang.Workspace.Files;

namespace PTLang.Workspace.Git;

/// <summary>The repository around a path. It only reads; what git cannot do is a <see cref="GitException"/>.</summary>
public sealed class GitRepository
{
    // The folder that it was found from, as the user names it and as git does. They differ where a link leads there.
    private readonly string anchor,
        realAnchor,
        realRoot;
    private readonly ConcurrentDictionary<string, byte[]> blobs = [];
    private readonly ConcurrentDictionary<string, GitRepository?> submodules = [];

    private GitRepository(string root, string anchor, string prefix) =>
        (realRoot, this.anchor, realAnchor) = (root, anchor, Path.GetFullPath(Path.Combine(root, prefix)));

    public string Root => FullPath(".");

    /// <summary>Null before the first commit.</summary>
    public GitCommit? Head => Find("HEAD");

    /// <param name="path">A file or a folder, which need not exist any more.</param>
    public static GitRepository Around(string path)
    {
        var folder = Path.GetFullPath(path);
        while (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
            folder = parent;

        var reply = GitProgram.Run(folder, ["rev-parse", "--show-toplevel", "--show-prefix"]);
        if (reply.Error.Contains("not a git repository", StringComparison.Ordinal))
            throw new GitException($"'{path}' is not in a git repository.");
        if (reply.Error.Contains("safe.directory", StringComparison.Ordinal))
            throw OwnedByAnother(reply.Error);
        var lines = reply.OrThrow().Text.Split('\n');
        return new(Path.GetFullPath(lines[0]), folder, lines[1]);
    }

    /// <summary>Whether a file seems to lie in a repository, without asking git.</summary>
    public static bool SeemsToHold(string path) =>
        Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder && (HasHead(Path.Combine(folder, ".git")) || SeemsToHold(folder));

    /// <summary>The hash that a revision stands for now, at the cost of one run of git; null if it stands for none.</summary>
    public string? HashOf(string revision) => revision.Length == 0 || revision.Any(char.IsControl) ? null : Check(revision);

    /// <summary>The commit that a branch, a tag, a hash or such as HEAD~2 names; null if there is none.</summary>
    public GitCommit? Find(string revision)
    {
        // On standard input a name cannot be taken for an option, whatever it starts with.
        if (HashOf(revision) is not { } id || Check(id + "^{commit}") is not { } commit)
            return null;
        return GitCommit.Parse(Run(["log", "-1", .. GitCommit.LogOptions, commit, "--"]).OrThrow().Fields[0]);
    }

    public GitCommit Resolve(string revision) =>
        Find(revision) ?? throw new GitException($"There is no revision '{revision}' in this repository. {WayOut(revision)}");

    public GitCommit ForkOf(GitCommit a, GitCommit b) =>
        Run(["merge-base", a.Id, b.Id]) is { Succeeded: true } reply
            ? Resolve(reply.Text.TrimEnd())
            : throw new GitException($"{a.ShortId} and {b.ShortId} have no commit in common. A shallow clone may lack it.");

    public GitFiles FilesAt(GitCommit commit) => new(this, commit.Id);

    /// <summary>Whether a commit has a parent that this clone lacks. Git shows it as if it had added every file.</summary>
    internal bool IsCutOff(GitCommit commit) =>
        Check(commit.Id + "^") is null
        && Run(["cat-file", "commit", commit.Id]).OrThrow().Text.Split('\n', 3)[1].StartsWith("parent ", StringComparison.Ordinal);

    /// <summary>Null if it is not checked out.</summary>
    internal GitRepository? Submodule(string folder) =>
        submodules.GetOrAdd(folder, _ => Path.Exists(Path.Combine(FullPath(folder), ".git")) ? Around(FullPath(folder)) : null);

    internal byte[] Blob(string id) => blobs.GetOrAdd(id, _ => Run(["cat-file", "blob", id]).OrThrow().Bytes);

    internal GitReply Run(IEnumerable<string> arguments, string input = "") => GitProgram.Run(realRoot, arguments, input);

    /// <summary>The hash of the object that a name stands for, or null.</summary>
    internal string? Check(string name)
    {
        var id = Run(["cat-file", "--batch-check=%(objectname)"], name + "\n").Text.TrimEnd();
        return id != "" && id.All(char.IsAsciiHexDigit) ? id : null;
    }

    /// <summary>A path as git names it, from the root; null if it lies outside.</summary>
    internal string? Inside(string path)
    {
        var real = Path.GetFullPath(Path.GetRelativePath(anchor, Path.GetFullPath(path)), realAnchor);
        var relative = Path.TrimEndingDirectorySeparator(Path.GetRelativePath(realRoot, real)).Replace(Path.DirectorySeparatorChar, '/');
        return Path.IsPathRooted(relative) || relative.Split('/')[0] == ".." ? null : relative;
    }

    internal string FullPath(string inside) => Path.GetFullPath(Path.GetRelativePath(realAnchor, Path.Combine(realRoot, inside)), anchor);

    /// <summary>
    /// Of some of git's names, the .ptl files at or under a path. They are named as that path is: in full, or from the current folder.
    /// </summary>
    internal IReadOnlyList<string> Designs(IEnumerable<string> names, string path)
    {
        var inside = Inside(path) ?? throw new GitException($"'{path}' is outside the repository at '{Root}'.");
        return
        [
            .. names
                .Where(name => Holds(inside, name) && (Holds(name, inside) || name.EndsWith(".ptl", StringComparison.OrdinalIgnoreCase)))
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(name => NamedLike(path, FullPath(name))),
        ];
    }

    /// <summary>
    /// Whether one of git's folders holds a path or lies under it. A path that is not inside is taken to hold the whole repository.
    /// </summary>
    internal bool Overlaps(string folder, string path) => Inside(path) is not { } name || Holds(name, folder) || Holds(folder, name);

    /// <summary>Whether it could be a file's path at all.</summary>
    internal static bool IsName(string path) => path.Trim() != "" && !path.Any(char.IsControl);

    internal static bool Holds(string folder, string name) =>
        folder == "." || name.Equals(folder, DiskFiles.NameComparison) || name.StartsWith(folder + "/", DiskFiles.NameComparison);

    internal static string NamedLike(string model, string path) =>
        Path.IsPathRooted(model) ? Path.GetFullPath(path) : Path.GetRelativePath(".", path);

    // In a submodule or a linked work tree, .git is a file.
    private static bool HasHead(string git) => File.Exists(git) || File.Exists(Path.Combine(git, "HEAD"));

    // A repository's settings can make git run any command, so only the user may trust it. Git's last line has the path as its setting
    // wants it, which for a network share is not as Windows writes it.
    private static GitException OwnedByAnother(string error) =>
        new(
            "git refuses this repository because another user owns it, as is usual on a shared drive. "
                + $"If you trust everyone who can write to it, run: {error.Trim().Split('\n')[^1].Trim()}"
        );

    private string WayOut(string revision) =>
        revision switch
        {
            ['-', ..] => "If it is meant for an option, see --help.",
            _ when Head is null => "Nothing has been committed yet.",
            _ when Run(["rev-parse", "--is-shallow-repository"]).Text is ['t', ..] =>
                "The clone is shallow; 'git fetch --unshallow' brings the rest.",
            _ => "'git log --oneline' lists the commits.",
        };
}
