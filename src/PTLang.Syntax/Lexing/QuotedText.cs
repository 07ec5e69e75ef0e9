using System.Text;
using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using static PTLang.Syntax.Text.Characters;

namespace PTLang.Syntax.Lexing;

/// <summary>Reads a string, which ends on the line where it starts.</summary>
internal static class QuotedText
{
    public static Token Read(SourceText source, string text, int start, List<Diagnostic> diagnostics)
    {
        var (content, end, sound) = (new StringBuilder(), start + 1, true);

        // Straight quotes close with a straight one if the line has it, so that curly ones can stand inside.
        var line = text.AsSpan(end, Math.Min(text.Length - end, Lexer.LookAhead));
        var straight = text[start] == '"' && line.IndexOfAny('"', '\r', '\n') is >= 0 and var first && line[first] == '"';
        bool Closes(char c) => straight ? c == '"' : IsQuote(c) && (c != '″' || text[start] == '″');
        for (; end < text.Length && !IsLineEnd(text[end]) && !Closes(text[end]); end++)
        {
            var escapes = text.AsSpan(end) is ['\\', var next, ..] && (IsQuote(next) || next == '\\');
            if (text[end] == '\\' && !escapes && sound)
            {
                sound = false;
                diagnostics.Add(SyntaxErrors.Backslash.At(new(source, new(end, end + 1))));
            }

            content.Append(text[escapes ? ++end : end]);
        }

        if (end < text.Length && IsQuote(text[end]))
            return new(sound ? TokenKind.String : TokenKind.Bad, new(start, end + 1), content.ToString());
        diagnostics.Add(SyntaxErrors.OpenString.At(new(source, new(start, start + 1))));
        var rest = text.AsSpan(start..end).TrimEnd();
        return new(TokenKind.Bad, new(start, rest.Length > 1 && rest[^1] is '{' or '}' ? start + rest.Length - 1 : end));
    }
}
