using PTLang.Compiler.Binding;

namespace PTLang.Compiler.Lowering;

/// <summary>A statement that merges takes its twin's place, so one that was written before it may have the last word.</summary>
internal static class Overruled
{
    /// <param name="statements">Those of one keyword, of which the later wins.</param>
    /// <param name="merged">What they come to at each place.</param>
    public static void Warn(FrameContext context, IEnumerable<Block> statements, IEnumerable<Block?> merged)
    {
        var own = statements.Where(block => block.Generation == 0).ToList();
        if (context.Faulty || !own.Exists(block => block.InTwinsPlace))
            return;

        var standing = merged.OfType<Block>().SelectMany(block => block.Settings.Values).ToHashSet();
        var lastWritten = own.SelectMany(block => block.Settings.Where(pair => block.Owns(pair.Value)))
            .GroupBy(pair => pair.Key, pair => pair.Value.Syntax.Span.Start)
            .ToDictionary(property => property.Key, property => property.Max());
        foreach (var block in own.Where(block => block.InTwinsPlace))
        {
            var written = block.Settings.Where(pair => block.Owns(pair.Value) && lastWritten[pair.Key] == pair.Value.Syntax.Span.Start);
            if (written.FirstOrDefault(pair => !standing.Contains(pair.Value)).Key is not { } lost)
                continue;
            context.Say(
                FrameErrors.Doubtful,
                block.Head,
                $"This merges into an inherited statement and takes its place, so a statement that follows that one overrules '{lost}'. "
                    + "To give it the last word, omit the inherited one first: the same head with 'omit = true'."
            );
        }
    }
}
