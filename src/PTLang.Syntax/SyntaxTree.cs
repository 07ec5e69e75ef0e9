using Pidgin;
using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Parsing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Syntax;

/// <summary>A parsed file. Whatever the text, there is a tree, and the tokens keep every comment and space.</summary>
public sealed record SyntaxTree(
    SourceText Source, IReadOnlyList<Token> Tokens, IReadOnlyList<ItemSyntax> Items, IReadOnlyList<Diagnostic> Diagnostics
)
{
    /// <summary>Those after which the text is read as input.</summary>
    public IReadOnlyList<SoftReturn> SoftReturns { get; private init; } = [];

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    public static SyntaxTree Parse(SourceText source) => Parse(source, []);

    /// <param name="unread">Soft returns after which the text is to be left out, though it could be parsed.</param>
    public static SyntaxTree Parse(SourceText source, IReadOnlyCollection<SoftReturn> unread)
    {
        var plain = WithWholeComments(source);
        var all = SoftReturn.In(source, plain.Tokens).ToList();
        if (all.Count == 0)
            return plain;

        SyntaxTree Without(IEnumerable<SoftReturn> more)
        {
            var left = unread.Concat(more).ToHashSet();
            var tree = Read(source, SoftReturn.Resolved(source.Text, all, left));
            var warnings = all.Take(InputLimits.Mistakes).Select(each => each.Warning(source, read: !left.Contains(each)));
            return tree with
            {
                SoftReturns = all.FindAll(each => !left.Contains(each)),
                Diagnostics = [.. tree.Diagnostics.Concat(warnings).OrderBy(diagnostic => diagnostic.Location.Span.Start)],
            };
        }

        return SoftReturnTrials.Settle(all, Without(all), Without, tree => tree.Diagnostics);
    }

    /// <summary>As an editor lays the text out: a comment runs on over any soft return.</summary>
    internal static SyntaxTree WithWholeComments(SourceText source) => Read(source, source.Text);

    private static SyntaxTree Read(SourceText source, string text)
    {
        var diagnostics = new List<Diagnostic>();
        if (source.Text.Length > InputLimits.FileBytes)
            diagnostics.Add(LimitErrors.FileSize.At(new(source, default)));
        if (diagnostics.Count > 0 || Lexer.Read(source, text, diagnostics) is not { } read)
            return new(source, [new(TokenKind.Bad, new(0, source.Text.Length))], [], diagnostics);

        var tokens = MissingBraces.Supplied(source, SurplusBraces.Repaired(source, read, diagnostics), diagnostics);
        var items = Grammar.File.Parse(tokens.Where(token => !token.IsTrivia).ToArray()).Value;
        var bad = tokens.Where(token => token.Kind is TokenKind.Bad).Select(token => token.Span.Start).ToArray();
        bool HasMessage(TextSpan span)
        {
            var found = Array.BinarySearch(bad, span.Start);
            return found >= 0 || (~found < bad.Length && bad[~found] < span.End);
        }

        var unsaid = Mistakes(items).Where(broken => !HasMessage(broken.Span));
        diagnostics.AddRange(unsaid.Take(InputLimits.Mistakes).Select(broken => SyntaxErrors.Explain(source, broken)));
        diagnostics.AddRange(DoubtfulNumbers.In(source, tokens).Take(InputLimits.Mistakes));
        return new(source, tokens, items, [.. diagnostics.OrderBy(diagnostic => diagnostic.Location.Span.Start)]);
    }

    /// <summary>The items that hold an offset, from the outermost inward.</summary>
    public IEnumerable<ItemSyntax> ItemsAt(int offset)
    {
        var items = Items;
        while (items.FirstOrDefault(item => item.Span.Touches(offset)) is { } item)
        {
            yield return item;
            items = (item as StatementSyntax)?.Items ?? [];
        }
    }

    private static IEnumerable<BrokenSyntax> Mistakes(IEnumerable<ItemSyntax> items) =>
        items.SelectMany(item =>
            item switch
            {
                BrokenSyntax broken => [broken],
                PropertySyntax { Value: MissingSyntax missing } property => [new(item.Span, property.Name, missing.Mistake)],
                LetSyntax { Value: MissingSyntax missing } let => [new(item.Span, let.Name, missing.Mistake)],
                StatementSyntax statement => Mistakes(statement.Items),
                _ => [],
            }
        );
}
