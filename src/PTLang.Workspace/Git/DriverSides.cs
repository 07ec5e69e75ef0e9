namespace PTLang.Workspace.Git;

/// <summary>One side of a change as git gives it to a diff driver.</summary>
/// <param name="Name">From the repository's root, once <see cref="DriverPaths"/> has placed it.</param>
/// <param name="Copy">Where its content can be read: a temporary file, or the working file itself.</param>
/// <param name="Id">The hash of its content: zeros for a working file that is edited, and "." where the file does not exist.</param>
public sealed record DriverFile(string Name, string Copy, string Id)
{
    public bool Exists => Id != ".";

    /// <summary>Git gives a temporary copy by its full path, and a working file by its path from the root.</summary>
    internal bool IsWorkingFile => Exists && (Copy == Name || !Path.IsPathRooted(Copy));

    internal bool IsOnDisk => Copy == Name || Id.All(digit => digit == '0');
}

/// <summary>
/// Git tells a diff driver the two versions of a file, but not their revisions, which the imports need. This finds the likeliest pair.
/// </summary>
public static class DriverSides
{
    /// <summary>A side is null where no revision holds that version.</summary>
    public static (RevisionFiles? Old, RevisionFiles? New) Of(GitRepository repository, DriverFile old, DriverFile @new)
    {
        var (index, head) = (new GitFiles(repository, commit: null), repository.Head is { } commit ? repository.FilesAt(commit) : null);
        var working = new WorkingTree(repository);
        static bool Has(GitFiles? files, DriverFile file) => files is not null && (files.IdOf(file.Name) ?? ".") == file.Id;
        bool OnDisk(DriverFile file) =>
            file.Exists ? file.IsOnDisk : index.IdOf(file.Name) is not null && working.Read(repository.FullPath(file.Name)).Source is null;
        RevisionFiles? Holding(DriverFile file) =>
            OnDisk(file)
                ? working
                : new[] { head, index }
                    .Concat(Around(repository, file).SelectMany(change => new[] { change.After, change.Before }))
                    .FirstOrDefault(files => Has(files, file));

        if (Has(index, @new) && (head is null || Has(head, old)))
            return (head, index);
        if (OnDisk(old) || OnDisk(@new))
            return (Holding(old), Holding(@new));

        // Most often it is one commit against its parent, as in 'git show'.
        foreach (var (before, after) in Around(repository, @new.Exists ? @new : old))
        {
            if (Has(after, @new) && (before is null ? !old.Exists : Has(before, old)))
                return (before, after);
        }

        return (Holding(old), Holding(@new));
    }

    // The commits that brought this version in or took it out, newest first, each with its parent.
    private static IEnumerable<(GitFiles? Before, GitFiles After)> Around(GitRepository repository, DriverFile file)
    {
        if (!file.Id.All(char.IsAsciiHexDigit))
            yield break;
        var lines = repository
            .Run(["log", "--all", "--no-patch", $"--find-object={file.Id}", .. GitCommit.LogOptions, "--", file.Name])
            .Fields;
        foreach (var id in lines.Select(line => GitCommit.Parse(line).Id))
            yield return (repository.Check(id + "^") is { } parent ? new(repository, parent) : null, new(repository, id));
    }
}
