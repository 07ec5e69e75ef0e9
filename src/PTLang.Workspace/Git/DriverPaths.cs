namespace PTLang.Workspace.Git;

/// <summary>
/// Finds where the files lie that git names to a diff driver. The driver runs at the root, but with --relative or --no-index
/// the names start at another folder. GIT_PREFIX cannot settle it: it is set without those options too, and --relative=FOLDER leaves it
/// empty.
/// </summary>
public static class DriverPaths
{
    /// <summary>
    /// The two sides with their names from the root: more than one pair only where several folders have had both versions.
    /// </summary>
    /// <param name="started">The folder that git was started in, from the root.</param>
    public static IEnumerable<(DriverFile Old, DriverFile New)> Of(
        GitRepository repository,
        DriverFile old,
        DriverFile @new,
        string started
    )
    {
        if (old.IsWorkingFile && @new.IsWorkingFile)
            return [(AtItsCopy(repository, old), AtItsCopy(repository, @new))];

        var sides = new[] { old, @new }.Where(side => side.Exists).ToList();
        var folders = sides.Find(side => side.IsWorkingFile) is { } working
            ? FoldersOf(working, [working.Copy])
            : sides
                .Where(side => !side.IsOnDisk)
                .Select(side => FoldersOf(side, PathsOf(repository, side.Id)))
                .DefaultIfEmpty([])
                .Aggregate((some, others) => some.Intersect(others));
        return folders
            .Distinct()
            .DefaultIfEmpty(File.Exists(repository.FullPath(started + @new.Name)) ? started : "")
            .OrderBy(folder => folder != started)
            .ThenBy(folder => folder, StringComparer.Ordinal)
            .Select(folder => (old with { Name = folder + old.Name }, @new with { Name = folder + @new.Name }));
    }

    private static DriverFile AtItsCopy(GitRepository repository, DriverFile file)
    {
        var path = repository.Inside(file.Copy) ?? file.Copy;
        return file with { Name = path, Copy = path };
    }

    private static IEnumerable<string> FoldersOf(DriverFile file, IEnumerable<string> paths) =>
        paths.Where(path => $"/{path}".EndsWith($"/{file.Name}", StringComparison.Ordinal)).Select(path => path[..^file.Name.Length]);

    // Wherever the index or any commit has had this content.
    private static IEnumerable<string> PathsOf(GitRepository repository, string id) =>
        GitLog
            .Changes(repository, "--all", "--reflog", $"--find-object={id}")
            .SelectMany(commit => commit.Changes)
            .Select(change => change.Name)
            .Concat(new GitFiles(repository, commit: null).NamesOf(id));
}
