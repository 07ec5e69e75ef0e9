using System.Collections.Concurrent;
using System.Diagnostics;
using PTLang.Ide;
using PTLang.Ide.History;
using PTLang.Ide.Previews;
using PTLang.LanguageServer.Connection;
using PTLang.Syntax.Text;
using PTLang.Workspace.Editing;
using PTLang.Workspace.Git;

namespace PTLang.LanguageServer.Documents;

/// <summary>
/// The earlier revisions that open files are compared with. Typing asks for them often, so git is asked only now and then.
/// </summary>
internal sealed class ComparedRevisions(EditorClient client)
{
    private const int MostKept = 8,
        MostListed = 40;
    private static readonly TimeSpan Trusted = TimeSpan.FromSeconds(10);

    private readonly List<Known> known = [];
    private readonly Lock gate = new();
    private long moved;

    // What each revision stood for when an open file was last compared with it.
    private readonly ConcurrentDictionary<(string Path, string Revision), Seen> shown = [];

    private sealed record Seen(GitRepository? Repository, string? Hash);

    private sealed record Known(string Path, string Revision, long Asked, GitFiles? Files, Baseline? Baseline, string? Problem);

    /// <summary>When HEAD last moved, as a timestamp.</summary>
    public long LastMove => Volatile.Read(ref moved);

    /// <summary>HEAD has moved, so every name may mean another commit.</summary>
    public void Moved()
    {
        Volatile.Write(ref moved, Stopwatch.GetTimestamp());
        client.Refresh();
        client.Server.SendNotification("ptlang/revisionsMoved");
    }

    /// <summary>Asks git whether a revision that is on show now stands for another commit.</summary>
    /// <param name="open">The paths of the open files.</param>
    public void Recheck(IReadOnlyList<string> open)
    {
        foreach (var closed in shown.Keys.Where(key => !client.MayRunGit || !open.Contains(key.Path)))
            shown.TryRemove(closed, out _);

        var changed = false;
        foreach (var alike in shown.GroupBy(entry => (Path.GetDirectoryName(entry.Key.Path), entry.Key.Revision)))
        {
            var ((path, revision), seen) = alike.First();
            var now = Look(path, revision, seen.Repository);
            foreach (var (key, was) in alike)
                changed |= shown.TryUpdate(key, now, was) && was.Hash != now.Hash;
        }

        if (changed)
            Moved();
    }

    /// <summary>The file at a revision, or why that cannot be had.</summary>
    public (Baseline? Baseline, string? Problem) At(SourceText file, string revision)
    {
        if (Refusal(file) is { } refusal)
            return (null, refusal);
        lock (gate)
        {
            var old = known.Find(other => other.Path == file.Path && other.Revision == revision);
            var sound = old?.Files?.OutsideChanged is true ? null : old;
            var now =
                sound is not null
                && sound.Asked > LastMove
                && Stopwatch.GetElapsedTime(sound.Asked) < Trusted
                && shown.ContainsKey((file.Path, revision))
                    ? sound
                    : Read(file, revision, sound);
            known.RemoveAll(other => ReferenceEquals(other, old));
            known.Add(now);
            known.RemoveRange(0, Math.Max(0, known.Count - MostKept));
            return (now.Baseline, now.Problem);
        }
    }

    /// <summary>The commits that changed a file or its imports, newest first.</summary>
    public RevisionList Of(SourceText file)
    {
        if (Refusal(file) is { } refusal)
            return new([], refusal);
        try
        {
            var repository = GitRepository.Around(file.Path);
            if (repository.Head is not { } head)
                return new([], "This repository has no commit yet.");
            var commits = GitHistory.Of(file.Path, repository, head).Take(MostListed).Select(step => new ListedCommit(
                step.Commit.ShortId,
                step.IsCutOff ? "The start of this shallow clone's history" : step.Commit.Subject,
                (step.IsCutOff ? "" : $"{step.Commit.Author}, ") + $"{step.Commit.Date:yyyy-MM-dd}"
            ));
            return new([.. commits]);
        }
        catch (GitException fault)
        {
            return new([], fault.Message);
        }
    }

    /// <summary>For a report's title block, with the reason if it is not known. There is none outside a repository.</summary>
    public (ReportCommit? Commit, string? Problem) CommitOf(CheckedDocument document)
    {
        if (SavedFiles.IsUnsaved(document.Source.Path) || !GitRepository.SeemsToHold(document.Source.Path))
            return default;
        if (Refusal(document.Source) is { } refusal)
            return (new(null), refusal);
        try
        {
            var state = GitState.Of([.. document.File.Compilation.Trees.Reverse().Select(tree => tree.Source)]);
            return (state is null ? null : new(state.Label, state.Dirty), null);
        }
        catch (GitException fault)
        {
            return (new(null), fault.Message);
        }
    }

    private string? Refusal(SourceText file) =>
        !client.MayRunGit ? "Git is not run in a workspace that is not trusted."
        : SavedFiles.IsUnsaved(file.Path) ? "Save this file in a git repository first."
        : null;

    private static Seen Look(string path, string revision, GitRepository? repository = null)
    {
        try
        {
            repository ??= GitRepository.Around(path);
            return new(repository, repository.HashOf(revision));
        }
        catch (GitException)
        {
            return new(null, null);
        }
    }

    private Known Read(SourceText file, string revision, Known? old)
    {
        var unknown = new Known(file.Path, revision, Stopwatch.GetTimestamp(), null, null, null);

        // Only Recheck replaces this, since it alone tells the editor.
        var seen = Look(file.Path, revision);
        shown.TryAdd((file.Path, revision), seen);
        try
        {
            var repository = seen.Repository ?? GitRepository.Around(file.Path);
            var commit = repository.Resolve(revision);
            var files = repository.FilesAt(commit);
            return files.Commit == old?.Files?.Commit
                ? old! with { Asked = unknown.Asked }
                : unknown with { Files = files, Baseline = new(revision, ComparedFiles.Earlier(file, files), commit.Subject) };
        }
        catch (GitException fault)
        {
            return unknown with { Problem = fault.Message };
        }
    }
}
