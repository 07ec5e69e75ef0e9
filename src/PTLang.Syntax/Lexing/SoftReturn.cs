using System.Buffers;
using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Syntax.Lexing;

/// <summary>
/// A line break of a word processor inside a <c>//</c> comment, with the text from there to the next break.
/// Some programs show that text on a line of its own, where it looks like input, and others show it as part of the comment.
/// </summary>
/// <param name="Path">A file is read anew for each trial, so its text object cannot stand for it.</param>
public sealed record SoftReturn(string Path, TextSpan Span)
{
    // Vertical tab, form feed, next line, line separator and paragraph separator. Editors count none of them as a line.
    private static readonly SearchValues<char> Breaks = SearchValues.Create("\v\f\u0085\u2028\u2029");

    /// <summary>Leaves out those before nothing or before another comment, which change nothing.</summary>
    /// <param name="tokens">With each comment running to the end of its line.</param>
    internal static IEnumerable<SoftReturn> In(SourceText source, IEnumerable<Token> tokens)
    {
        bool IsLineComment(Token token) => token.Kind is TokenKind.Comment && source.Text.AsSpan(token.Span.Start) is ['/', '/', ..];
        foreach (var comment in tokens.Where(IsLineComment))
        {
            int Next(int from) =>
                source.Text.AsSpan(from..comment.Span.End).IndexOfAny(Breaks) is >= 0 and var at ? from + at : comment.Span.End;
            for (int start = Next(comment.Span.Start), end; start < comment.Span.End; start = end)
            {
                end = Next(start + 1);
                if (source[new(start, end)].SkipWhile(Characters.IsSpace).Take(2).ToArray() is not ([] or ['/', '/']))
                    yield return new(source.Path, new(start, end));
            }
        }
    }

    /// <summary>The text as the lexer is to see it, with every offset as it was.</summary>
    internal static string Resolved(string text, IEnumerable<SoftReturn> all, IReadOnlySet<SoftReturn> unread)
    {
        var resolved = text.ToCharArray();
        foreach (var each in all)
            (unread.Contains(each) ? "//" : "\n").CopyTo(resolved.AsSpan(each.Span.Start));
        return new(resolved);
    }

    internal Diagnostic Warning(SourceText source, bool read)
    {
        var line = source.Text.AsSpan((Span.Start - source.PositionOf(Span.Start).Column)..Span.Start);
        var newLine = source.LineEnd + line[..^line.TrimStart(" \t").Length].ToString();
        var gap = new TextSpan(Span.Start, Characters.SkipSpaces(source.Text, Span.Start));
        return SyntaxErrors.HiddenBreak(new(source, Span), read, gap, newLine);
    }
}
