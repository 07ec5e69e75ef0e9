using PTLang.Cli.Shell;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Diff;
using PTLang.Syntax.Text;
using PTLang.Workspace.Git;

namespace PTLang.Cli.Revisions;

/// <summary>What the commands ask of git. Each throws a <see cref="GitException"/> whose message is for the user.</summary>
internal static class GitRevisions
{
    private const string ShallowClone =
        "This clone is shallow, so the last line only shows how the design stood when its history starts. "
        + "'git fetch --unshallow' brings the rest.";

    /// <summary>The newest commits that changed a file, a folder or their imports.</summary>
    public static RevisionLog Log(Terminal terminal, string path, string revision = "HEAD", int most = int.MaxValue)
    {
        var (repository, checker) = (GitRepository.Around(path), new RevisionChecker(terminal));
        var (entries, missing) = (new List<LogEntry>(), new List<MissingSubmodule>());
        foreach (var (commit, files, isCutOff, left) in GitHistory.Of(path, repository, repository.Resolve(revision)).Take(most))
        {
            var entry = new LogEntry(commit.Id, commit.Date, commit.Author, commit.Subject) { Shallow = isCutOff };
            entries.Add(entry.With(checker.Check(files)));
            missing.AddRange(left);
        }

        return new(entries) { Notes = [.. entries.Where(entry => entry.Shallow).Select(_ => ShallowClone), .. NotesOn(missing)] };
    }

    /// <summary>A file that has been checked, against itself at a revision. If it was not there, each of its frames is added.</summary>
    public static Comparison Since(Terminal terminal, CheckedFile file, string revision)
    {
        var repository = GitRepository.Around(file.Compilation.Source.Path);
        var files = repository.FilesAt(repository.Resolve(revision));
        var earlier = new RevisionChecker(terminal).Check(ComparedFiles.Earlier(file.Compilation.Source, files) is { } twin ? [twin] : []);
        return Comparison.Of(new(LabelOf(revision, files), earlier), new("working tree", [file])) with { Notes = NotesOn(files) };
    }

    public static Comparison Compare(Terminal terminal, ComparedFiles selection, string oldLabel, string newLabel, double threshold)
    {
        var checker = new RevisionChecker(terminal);
        return Comparison.Of(new(oldLabel, checker.Check(selection.Old)), new(newLabel, checker.Check(selection.New)), threshold);
    }

    /// <summary>"HEAD~1 (3f9c2ab)", or the hash alone where that is what was typed.</summary>
    public static string LabelOf(string typed, GitFiles files) =>
        typed.StartsWith(files.Label[..4], StringComparison.OrdinalIgnoreCase) && typed.All(char.IsAsciiHexDigit)
            ? files.Label
            : $"{typed} ({files.Label})";

    public static IEnumerable<string> NotesOn(IEnumerable<MissingSubmodule> missing) =>
        missing
            .Distinct()
            .GroupBy(module => module.Folder, module => module.Commit[..7])
            .Select(module =>
                $"The submodule '{module.Key}' is not here at {Spelling.List(module)}, so any designs in it are left out. "
                + MissingSubmodule.WayOut
            );

    public static string[] NotesOn(params IRevision?[] sides) =>
        [
            .. sides
                .OfType<GitFiles>()
                .SelectMany(side => side.Outside)
                .Distinct()
                .Select(path => $"{path} lies outside the repository, so both revisions use it as it is now."),
        ];
}
