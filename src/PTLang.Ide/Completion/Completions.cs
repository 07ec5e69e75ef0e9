using System.Text.RegularExpressions;
using PTLang.Compiler.Binding;

namespace PTLang.Ide.Completion;

/// <summary>Works out what is being typed. It goes by the tokens before the cursor, since a half-typed item has no tree.</summary>
internal static partial class Completions
{
    public static Suggestions At(Document document, int offset)
    {
        var (text, tokens) = (document.Source.Text, document.Tree.Tokens);
        if (tokens.Any(token => Hides(token, offset, text)))
            return new(new(offset, offset), []);

        var word = WordBefore(text, offset);
        var block = document.Model.StatementAround(word.Start);
        var (schema, scope) = (block?.Schema ?? Language.File, document.Names.ScopeIn(block));
        var item = ItemBefore(tokens, word.Start);
        var named = text.AsSpan(Characters.EndOfName(text, offset)).TrimStart(" \t") is ['=', ..];
        if (GridSuggestions.Labels(item, document, block) is { } labels)
            return new(word, [.. labels]);
        return item switch
        {
            [{ Kind: TokenKind.PropertyName } name, { Kind: TokenKind.Equals }]
                when schema.Property(name.Text)?.Name == ReactionKeys.Reaction.Name => new(
                word,
                [.. ReactionSuggestions.For(document, document.Source[word], block!)]
            ),
            [] => new(word, [.. ItemSuggestions.In(block, document.CodeIn(block), word, named)]),
            [{ Kind: TokenKind.Keyword } keyword, ..] when schema.Statement(keyword.Text) is { } statement =>
                new(word, [.. LabelSuggestions.After(item, statement, scope)]),
            [{ Kind: TokenKind.PropertyName } name, { Kind: TokenKind.Equals } equals, ..] when schema.Property(name.Text) is { } own =>
                InValue(document, word, equals, item[^1], own.Under(document.CodeIn(block), schema.Keyword), block),
            [{ Kind: TokenKind.Let }, _, { Kind: TokenKind.Equals } equals, ..] => InValue(document, word, equals, item[^1], null, block),
            _ => new(word, []),
        };
    }

    private static Suggestions InValue(
        Document document, TextSpan word, Token equals, Token last, PropertySchema? property, BoundStatement? block
    )
    {
        var typed = document.Source[new(equals.Span.End, word.End)];
        if (NumberAtEnd().Match(typed) is { Success: true } number)
        {
            // Nothing is offered straight after a digit, where Enter is to end the line.
            var unit = number.Groups["unit"];
            var started = unit.Length > 0 || typed[^1] == ' ';
            var units = started ? ValueSuggestions.Units(property?.Type, document.PrefersMetric) : [];
            return new(new(word.End - unit.Length, word.End), [.. units]);
        }

        var afterValue =
            last.Kind is TokenKind.Number or TokenKind.Name or TokenKind.String or TokenKind.BarSize
            || last.Kind is TokenKind.CloseParen or TokenKind.CloseBracket;
        return new(word, afterValue ? [] : [.. ValueSuggestions.For(property, document.Names.ScopeIn(block), block)]);
    }

    // Comments and strings, closed or not. A lone '#' is read as a comment, but is more likely the start of a bar size.
    private static bool Hides(Token token, int offset, string text) =>
        token.Span.Start < offset
        && offset <= token.Span.End
        && token.Kind switch
        {
            TokenKind.Comment when text[token.Span.Start] == '#' => offset > token.Span.Start + 1,
            TokenKind.Comment => offset < token.Span.End || !text.AsSpan(token.Span.Start, token.Span.Length).EndsWith("*/"),
            TokenKind.String => offset < token.Span.End,
            TokenKind.Bad => Characters.IsQuote(text[token.Span.Start]),
            _ => false,
        };

    private static TextSpan WordBefore(string text, int offset)
    {
        bool Joins(int at) =>
            text[at] is '-' or '.' && at > 0 && Characters.IsNamePart(text[at - 1]) && (at + 1 == offset || text[at + 1] != '.');
        var start = offset;
        while (start > 0 && (Characters.IsNamePart(text[start - 1]) || text[start - 1] == '#' || Joins(start - 1)))
            start--;
        return new(start, offset);
    }

    private static Token[] ItemBefore(IReadOnlyList<Token> tokens, int offset) =>
        [
            .. tokens
                .TakeWhile(token => token.Span.Start < offset)
                .Where(token => !token.IsTrivia && token.Span.Length > 0)
                .Reverse()
                .TakeWhile(token => token.Kind is not (TokenKind.Separator or TokenKind.OpenBrace or TokenKind.CloseBrace))
                .Reverse(),
        ];

    [GeneratedRegex(@"(?<![\w#.]|\w-)(\d+\.?\d*|\.\d+|\d*[½¼¾⅛⅜⅝⅞]) ?(?<unit>[A-Za-z][\w/-]*|/[a-z]+)?\z", RegexOptions.RightToLeft)]
    private static partial Regex NumberAtEnd();
}
