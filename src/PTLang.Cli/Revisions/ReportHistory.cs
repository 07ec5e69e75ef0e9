using PTLang.Cli.Shell;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Diff;
using PTLang.Reports.Diff.Formats;
using PTLang.Reports.Html.Chapters;
using PTLang.Reports.Html.Model;
using PTLang.Syntax.Text;
using PTLang.Workspace.Git;

namespace PTLang.Cli.Revisions;

internal sealed class ReportHistory(Terminal terminal, IReadOnlyList<CheckedFile> files)
{
    private const int MostCommits = 30;

    private readonly HashSet<string> told = [];

    /// <summary>Null if neither the log nor the changes are asked for.</summary>
    /// <param name="log">Whether it has a revision table.</param>
    /// <param name="since">A revision to list the changes from.</param>
    public Chapter? Chapter(string[] paths, bool log, string? since, UnitSystem? units)
    {
        if (!log && since is null)
            return null;
        if (paths.Contains("-"))
            throw new GitException("standard input has no history. Name the file, or remove --log and --since.");
        var comparisons = since is null ? [] : files.Where(file => file.Frames.Count > 0).Select(file => Changes(file, since)).ToList();
        if (comparisons.Find(comparison => comparison.IsBroken) is { } broken)
        {
            terminal.Report(broken.Old.Errors);
            throw new GitException($"{broken.Old.Label} does not compile, so the changes since then cannot be listed.");
        }
        static string NameOf(string path) => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        var logs = paths.Where(_ => log).Select(path => (NameOf(path), GitRevisions.Log(terminal, path, most: MostCommits))).ToList();
        return RevisionChapter.Of(logs, comparisons, units);
    }

    // Frames that --frame left out of the report have not been removed from the file.
    private Comparison Changes(CheckedFile file, string since)
    {
        var (all, whole) = (GitRevisions.Since(terminal, file, since), file.Frames.Count == file.Compilation.Frames.Count);
        return all with { Frames = [.. all.Frames.Where(frame => whole || frame.New is not null)] };
    }

    // Git is asked once for each folder. A commit does not account for a file that is outside git, so that counts as a change.
    public List<CommitStamp> Stamps()
    {
        var stamps = files.GroupBy(file => Path.GetDirectoryName(file.Compilation.Source.Path)).Select(StampOf).ToList();
        return [.. stamps.OfType<CommitStamp>().Select(stamp => stamp with { Changed = stamp.Changed || stamps.Contains(null) })];
    }

    private CommitStamp? StampOf(IEnumerable<CheckedFile> folder)
    {
        try
        {
            List<SourceText> sources = [.. folder.SelectMany(file => file.Compilation.Trees.Reverse()).Select(tree => tree.Source)];
            return File.Exists(sources[0].Path) && GitState.Of(sources) is { } state ? new(state.Label, state.Dirty) : null;
        }
        catch (GitException failure)
        {
            if (told.Add(failure.Message))
                terminal.Note($"ptlang: the report's commit is not known: {failure.Message}");
            return CommitStamp.Unknown;
        }
    }
}
