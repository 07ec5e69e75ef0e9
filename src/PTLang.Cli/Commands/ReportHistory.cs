using PTLang.Cli.Revisions;
using PTLang.Cli.Shell;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Diff;
using PTLang.Reports.Diff.Formats;
using PTLang.Reports.Html;
using PTLang.Reports.Html.Model;
using PTLang.Workspace.Git;

namespace PTLang.Cli.Commands;

/// <summary>What a report takes from git.</summary>
/// <param name="Log">Whether it has a revision table.</param>
/// <param name="Since">A revision to list the changes from.</param>
internal sealed record ReportHistory(bool Log, string? Since)
{
    private const int MostCommits = 30;

    /// <summary>The options with the commit and the revisions added; null once a mistake has been reported.</summary>
    public ReportOptions? AddTo(ReportOptions options, Terminal terminal, string[] paths, IReadOnlyList<CheckedFile> files)
    {
        options = options with { Commits = Stamps(files) };
        if (!Log && Since is null)
            return options;
        try
        {
            if (paths.Contains("-"))
                throw new GitException("standard input has no history. Name the file, or take out --log and --since.");
            var comparisons = Since is null
                ? []
                : files.Where(file => file.Frames.Count > 0).Select(file => Changes(terminal, file, Since)).ToList();
            if (comparisons.Find(comparison => comparison.IsBroken) is { } broken)
            {
                terminal.Report(broken.Old.Errors);
                throw new GitException($"{broken.Old.Label} does not compile, so the changes since then cannot be listed.");
            }

            static string NameOf(string path) => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            var logs = paths.Where(_ => Log).Select(path => (NameOf(path), GitRevisions.Log(terminal, path, most: MostCommits))).ToList();
            return options with { Revisions = RevisionChapter.Of(logs, comparisons, options.Units) };
        }
        catch (GitException fault)
        {
            terminal.Refuse(fault.Message);
            return null;
        }
    }

    // Frames that --frame left out of the report have not been removed from the file.
    private static Comparison Changes(Terminal terminal, CheckedFile file, string since)
    {
        var all = GitRevisions.Since(terminal, file, since);
        return file.Frames.Count == file.Compilation.Frames.Count
            ? all
            : all with
            {
                Frames = [.. all.Frames.Where(frame => frame.New is not null)],
            };
    }

    // Git is asked once for each folder. A commit does not account for a file that is outside git, so that counts as a change.
    private static List<CommitStamp> Stamps(IReadOnlyList<CheckedFile> files)
    {
        static GitState? StateOf(IEnumerable<CheckedFile> folder) =>
            File.Exists(folder.First().Compilation.Source.Path)
                ? GitState.Of([.. folder.SelectMany(file => file.Compilation.Trees.Reverse()).Select(tree => tree.Source)])
                : null;
        var states = files.GroupBy(file => Path.GetDirectoryName(file.Compilation.Source.Path)).Select(StateOf).ToList();
        return
        [
            .. states
                .OfType<GitState>()
                .Select(state => new CommitStamp(
                    state.Commit.ShortId + (state.UsesOutsideFiles ? " and files outside it" : ""),
                    state.Dirty || states.Contains(null)
                )),
        ];
    }
}
