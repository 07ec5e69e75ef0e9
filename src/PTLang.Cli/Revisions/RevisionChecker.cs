using PTLang.Cli.Shell;
using PTLang.Compiler;
using PTLang.Pipeline.Checking;

namespace PTLang.Cli.Revisions;

/// <summary>Checks one revision after another. It keeps only the last one's designs, and reuses those of unchanged frames.</summary>
internal sealed class RevisionChecker(Terminal terminal)
{
    private Dictionary<string, DesignCache> caches = [];
    private int done;

    /// <param name="root">The file or folder that paths are compared from, where each revision has its own.</param>
    public IReadOnlyList<CheckedFile> Check(IReadOnlyList<Compilation> files, string? root = null)
    {
        string NameOf(Compilation file) => Path.GetRelativePath(root ?? ".", file.Source.Path);
        void Count() => terminal.Progress($"Checked {Interlocked.Increment(ref done)} frames");

        // A file that has gone may have been renamed, so it hands its designs to one that has come.
        var names = files.Select(NameOf).ToHashSet();
        var spare = new Queue<DesignCache>(caches.Keys.Except(names).Select(name => caches[name]));
        caches = names.ToDictionary(name => name, name => caches.GetValueOrDefault(name) ?? (spare.Count > 0 ? spare.Dequeue() : new()));

        var results = files.AsParallel().AsOrdered().Select(file => CheckedFile.Of(file, caches[NameOf(file)], Count)).ToList();
        terminal.EndProgress();
        return results;
    }
}
