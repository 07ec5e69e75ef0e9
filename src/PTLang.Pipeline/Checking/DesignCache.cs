using System.Collections.Concurrent;
using PTLang.Compiler;
using PTLang.Compiler.Output;
using PTLang.Design.Basis;
using PTLang.Design.Procedure;
using PTLang.Design.Punching;
using PTLang.Design.Results;

namespace PTLang.Pipeline.Checking;

/// <summary>The designs of one file's latest text. A frame is a value, so one that an edit leaves as it was is not analysed again.</summary>
public sealed class DesignCache
{
    private readonly ConcurrentDictionary<DesignBasis, Entry> entries = [];
    private int round;

    public int Count => entries.Count;

    /// <summary>One that starts with these designs, for a trial text that must not push them out.</summary>
    public DesignCache Copy()
    {
        var copy = new DesignCache();
        foreach (var (basis, entry) in entries)
            copy.entries[basis] = new() { Design = entry.Design, Crossings = entry.Crossings };
        return copy;
    }

    internal FrameDesign DesignOf(DesignBasis basis, CancellationToken cancellation) =>
        Use(basis).Design ??= DesignProcedure.Design(basis, cancellation);

    internal IReadOnlyList<Crossing> CrossingsOf(DesignBasis basis) => Use(basis).Crossings ??= DesignProcedure.CrossingsOf(basis, basis.Analyse());

    internal int Begin() => Interlocked.Increment(ref round);

    /// <summary>Forgets what was last used before a round. A frame that is broken for a keystroke keeps its design, for when it is mended.</summary>
    internal void Forget(int before, IReadOnlyList<CompiledFrame> frames)
    {
        var broken = frames.Where(frame => frame.Basis is null).Select(frame => frame.Name).ToHashSet();
        foreach (var stale in entries.Where(pair => pair.Value.Round < before && !broken.Contains(pair.Key.Frame.Name)))
            entries.TryRemove(stale);
    }

    private Entry Use(DesignBasis basis)
    {
        var entry = entries.GetOrAdd(basis, _ => new());
        entry.Round = round;
        return entry;
    }

    private sealed class Entry
    {
        public int Round { get; set; }

        public FrameDesign? Design { get; set; }

        public IReadOnlyList<Crossing>? Crossings { get; set; }
    }
}
