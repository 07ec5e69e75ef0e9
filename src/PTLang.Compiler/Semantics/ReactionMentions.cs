using PTLang.Compiler.Binding;
using PTLang.Compiler.Schema;

namespace PTLang.Compiler.Semantics;

/// <summary>The names inside a 'reaction': a frame or a floor, and its support, its wall or the two lines of its column.</summary>
internal static class ReactionMentions
{
    /// <param name="scopeOf">That of a frame or a floor.</param>
    public static List<Mention> In(ValueSyntax value, SemanticModel model, Func<BoundStatement, NameScope> scopeOf)
    {
        if (value is not LiteralSyntax { Token: var token } || ReactionName.Of(token.Text, model) is not var (owner, support))
            return [];

        // An escape inside quotes would move the parts.
        var quotes = token.Kind is TokenKind.String ? 1 : 0;
        if (token.Span.Length != token.Text.Length + 2 * quotes)
            return [];

        var (scope, start) = (scopeOf(owner), token.Text.Length - support.Length);
        Mention? Part(int from, int to, params Keyword[] kinds) =>
            kinds.Select(kind => scope.Find(kind, token.Text[from..to])).FirstOrDefault(symbol => symbol is not null) is { } symbol
                ? new(symbol, new(token.Span.Start + quotes + from, token.Span.Start + quotes + to)) { Whole = token }
                : null;
        var crossings =
            from at in Enumerable.Range(start, support.Length)
            where token.Text[at] is '.' or '/'
            select new[] { Part(start, at, Keyword.GridLine), Part(at + 1, token.Text.Length, Keyword.GridLine) };
        var parts = crossings.Prepend([Part(start, token.Text.Length, Keyword.GridLine, Keyword.Wall)]);
        return
        [
            .. parts.FirstOrDefault(all => !all.Contains(null), []).Prepend(Part(0, owner.Name.Length, owner.Keyword)).OfType<Mention>(),
        ];
    }
}
