using System.Text;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;
using static PTLang.Syntax.Tree.TokenKind;

namespace PTLang.Syntax.Formatting;

/// <summary>The spaces within a line.</summary>
internal static class Spacing
{
    public static bool Between(TokenKind left, TokenKind right, bool inHead) =>
        (left, right) switch
        {
            (OpenParen or OpenBracket, _) or (_, CloseParen or CloseBracket or Comma) or (Name, OpenParen) => false,
            (Dash or Run, _) or (_, Dash or Run) => !inHead,
            _ => true,
        };

    public static bool IsSign(TokenKind? before, TokenKind token) =>
        token is Plus or Dash && before is TokenKind.Equals or Comma or OpenParen or OpenBracket or Plus or Dash or Star or Slash;

    public static string TextOf(Token token, SourceText source, bool isLetName) =>
        token.Kind switch
        {
            Keyword or Let or Import or TokenKind.Version or On => token.Text.ToLowerInvariant(),
            PropertyName when !isLetName => token.Text.ToLowerInvariant(),
            Run => "..",
            BarSize => token.Text,
            Number => Quantity(source[token.Span]),
            _ => source[token.Span],
        };

    // The digits, marks and unit stay as they were typed. A unit's name gets one space before it, and '%' none.
    private static string Quantity(string written)
    {
        var text = new StringBuilder();
        for (var at = 0; at < written.Length;)
        {
            var next = Characters.SkipSpaces(written, at);
            if (next > 0 && UnitOfMeasure.At(written, next) is { } found && found.End == written.Length)
                return text.Append(found.Unit == UnitOfMeasure.Percent ? "" : " ").Append(written.AsSpan(next)).ToString();
            text.Append(next > at ? " " : "").Append(written[next]);
            at = next + 1;
        }

        return text.ToString();
    }
}
