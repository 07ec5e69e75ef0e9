using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;

namespace PTLang.Compiler.Lowering.Reading;

/// <summary>A statement that merges takes its twin's place, so one that was written before it may have the last word.</summary>
internal static class OverruledProperties
{
    /// <param name="statements">Those of one keyword, of which the later wins.</param>
    /// <param name="merged">What they come to at each place.</param>
    public static void Warn(FrameContext context, IEnumerable<BoundStatement> statements, IEnumerable<BoundStatement?> merged)
    {
        var own = statements.Where(block => block.Generation == 0).ToList();
        if (context.Faulty || !own.Exists(block => block.InInheritedPlace))
            return;

        var standing = merged.OfType<BoundStatement>().SelectMany(block => block.Settings.Values).ToHashSet();
        var lastWritten = own.SelectMany(block => block.Settings.Where(pair => block.Owns(pair.Value)))
            .GroupBy(pair => pair.Key, pair => pair.Value.Syntax.Span.Start)
            .ToDictionary(property => property.Key, property => property.Max());
        foreach (var block in own.Where(block => block.InInheritedPlace))
        {
            var written = block.Settings.Where(pair => block.Owns(pair.Value) && lastWritten[pair.Key] == pair.Value.Syntax.Span.Start);
            if (written.FirstOrDefault(pair => !standing.Contains(pair.Value)).Key is { } lost)
                context.Say(block.Head, InputWarnings.Overruled(lost));
        }
    }
}
