using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Syntax.Formatting;

/// <summary>The one layout of a file. Only spaces, line breaks, separators and the case of keywords change.</summary>
public static class Formatter
{
    /// <summary>Null for a file with syntax errors, whose meaning is not known.</summary>
    public static string? Format(SyntaxTree tree)
    {
        if (tree.HasErrors)
            return null;

        // A comment keeps its soft returns and their warnings, since only the author knows what the text after one is.
        var lines = tree.SoftReturns.Count > 0 ? SyntaxTree.WithWholeComments(tree.Source) : tree;
        if (lines.HasErrors)
            return tree.Source.Text;

        // Spaces can carry meaning, as in "bay - 2 ft", so the result is read again before anyone saves it.
        var text = LineBreaker.Of(lines);
        return text == tree.Source.Text || SameReading(tree, SyntaxTree.Parse(new SourceText(tree.Source.Path, text)))
            ? text
            : throw new InvalidOperationException($"Formatting would have changed the meaning of {tree.Source.Path}.");
    }

    private static bool SameReading(SyntaxTree before, SyntaxTree after) =>
        after.Diagnostics.Count == before.Diagnostics.Count && Reading(before).SequenceEqual(Reading(after));

    private static IEnumerable<Token> Reading(SyntaxTree tree) =>
        tree
            .Tokens.Where(token => !token.IsTrivia && token.Kind is not TokenKind.Separator)
            .Select(token => token with { Span = default, Text = token.Text.ToLowerInvariant() });
}
