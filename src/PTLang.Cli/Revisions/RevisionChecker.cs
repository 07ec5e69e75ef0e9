using System.Collections.Concurrent;
using PTLang.Cli.Shell;
using PTLang.Compiler;
using PTLang.Pipeline.Checking;

namespace PTLang.Cli.Revisions;

/// <summary>Checks one revision after another. A frame that is as it was in the last is not analysed again.</summary>
internal sealed class RevisionChecker(Terminal terminal)
{
    private readonly ConcurrentDictionary<string, DesignCache> caches = [];
    private int done;

    /// <param name="root">The file or folder that paths are compared from, where each revision has its own.</param>
    public IReadOnlyList<CheckedFile> Check(IEnumerable<Compilation> files, string? root = null)
    {
        DesignCache CacheOf(Compilation file) => caches.GetOrAdd(Path.GetRelativePath(root ?? ".", file.Source.Path), _ => new());
        var results = files
            .AsParallel()
            .AsOrdered()
            .Select(file =>
                CheckedFile.Of(file, CacheOf(file), () => terminal.Progress($"Checked {Interlocked.Increment(ref done)} frames"))
            )
            .ToList();
        terminal.EndProgress();
        return results;
    }
}
