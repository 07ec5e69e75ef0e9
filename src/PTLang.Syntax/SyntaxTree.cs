using Pidgin;
using PTLang.Syntax.Lexing;
using PTLang.Syntax.Parsing;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;

namespace PTLang.Syntax;

/// <summary>A parsed file. Whatever the text, there is a tree, and the tokens keep every comment and space.</summary>
public sealed record SyntaxTree(
    SourceText Source,
    IReadOnlyList<Token> Tokens,
    IReadOnlyList<ItemSyntax> Items,
    IReadOnlyList<Diagnostic> Diagnostics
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
            diagnostics.Add(LimitErrors.PastLimit.At(new(source, default), "This file is larger than 16 MB, which is the limit."));
        if (diagnostics.Count > 0 || Lexer.Read(source, text, diagnostics) is not { } read)
            return new(source, [new(TokenKind.Bad, new(0, source.Text.Length))], [], diagnostics);

        var tokens = Braces.Balanced(source, SurplusBraces.Mended(source, read, diagnostics), diagnostics);
        var items = Grammar.File.Parse(tokens.FindAll(token => !token.IsTrivia).ToArray()).Value;
        var bad = tokens.Where(token => token.Kind is TokenKind.Bad).Select(token => token.Span.Start).ToArray();
        bool HasMessage(TextSpan span) =>
            Array.BinarySearch(bad, span.Start) is var found && (found >= 0 || (~found < bad.Length && bad[~found] < span.End));
        diagnostics.AddRange(
            Mistakes(items).Where(broken => !HasMessage(broken.Span)).Take(InputLimits.Mistakes).Select(broken => Explain(source, broken))
        );
        diagnostics.AddRange(DoubtfulNumbers.In(source, tokens).Take(InputLimits.Mistakes));
        return new(source, tokens, items, [.. diagnostics.OrderBy(diagnostic => diagnostic.Location.Span.Start)]);
    }

    /// <summary>The items that hold an offset, from the outermost inward.</summary>
    public IEnumerable<ItemSyntax> ItemsAt(int offset)
    {
        for (
            var items = Items;
            items.FirstOrDefault(item => item.Span.Touches(offset)) is { } item;
            items = (item as StatementSyntax)?.Items ?? []
        )
            yield return item;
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

    private static Diagnostic Explain(SourceText source, BrokenSyntax broken)
    {
        var (first, (found, expected)) = (broken.First, broken.Mistake);
        var ended = found.Kind is TokenKind.Separator or TokenKind.End or TokenKind.CloseBrace;
        var (here, name, shown) = (new Location(source, found.Span), Spelling.Quote(first.Text), Spelling.Quote(source[found.Span]));
        if (ended && found != first)
            here = new(source, new(first.Span.Start, first.Span.Start + source[broken.Span].TrimEnd().Length));
        if (first.Kind is TokenKind.CloseBrace)
            return SyntaxErrors.ClosesNothing(here);
        if (first.Kind is TokenKind.Keyword && !source[broken.Span].Contains('{'))
            return WithoutBlock(source, broken);
        if (ended && (expected.Contains("')'") || expected.Contains("']'")))
            return SyntaxErrors.Unclosed.At(here, $"A closing {(expected.Contains("')'") ? "')'" : "']'")} is missing.");
        return SyntaxErrors.Unexpected.At(
            here,
            (first.Kind, ended) switch
            {
                (TokenKind.Keyword, false) when found.Kind is TokenKind.Label && expected.Contains("'{'") =>
                    $"{shown} cannot follow a label. A name has no spaces, a span is written A-B, and a list has commas.",
                (_, true) => $"{name} stops short: {expected} must follow.",
                _ when found.Kind is TokenKind.CloseParen or TokenKind.CloseBracket && expected == Grammar.EndOfItem =>
                    $"This {shown} closes nothing.",
                _ when expected == Grammar.EndOfItem && UnitHints.After(source[found.Span]) is not "" and var hint =>
                    $"{shown} cannot follow this value.{hint}",
                _ when expected == Grammar.EndOfItem && first.Text.Equals("code", StringComparison.OrdinalIgnoreCase) =>
                    "A code's name has no spaces, as in 'ACI318-19'.",
                _ when expected == Grammar.EndOfItem => $"{shown} cannot follow this value. Is an operator or a comma missing?",
                _ => $"{shown} cannot stand here; {expected} was expected.",
            }
        );
    }

    private static Diagnostic WithoutBlock(SourceText source, BrokenSyntax broken)
    {
        var (word, here) = (broken.First, new Location(source, broken.Span));
        if (char.IsAsciiDigit(word.Text[0]))
            return SyntaxErrors.Unexpected.At(here, "A value needs a property's name and '=' before it.");
        var rest = source.Text.AsSpan(word.Span.End..broken.Span.End);
        return SyntaxErrors.Unexpected.At(
            here,
            $"{Spelling.Quote(word.Text)} needs '=' and a value if it is a property, or '{{ … }}' after its labels if it is a statement.",
            rest.IsEmpty || rest.Contains('=') ? null : Fix.Replace(new(word.Span.End, word.Span.End), " =", "Add '='")
        );
    }
}
