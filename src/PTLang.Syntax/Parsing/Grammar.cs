using Pidgin;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using static Pidgin.Parser;
using static PTLang.Syntax.Tree.TokenKind;

namespace PTLang.Syntax.Parsing;

// Apart from the others, since dotnet format swaps it with Pidgin.Parser on every run.
using static Pidgin.Parser<Token>;

/// <summary>The productions of grammar/ptlang.ebnf, over tokens. Each item recovers by itself, so parsing never fails.</summary>
internal static class Grammar
{
    private const string AValue = "a value", AnItem = "a property or a statement";

    private static readonly Parser<Token, Token> Here = Lookahead(Any);
    private static readonly Parser<Token, Token> ItemEnd =
        Lookahead(Of(Mistake.EndOfItem, TokenKind.Separator, CloseBrace, TokenKind.End));
    private static readonly Parser<Token, Unit> Separators = Of(TokenKind.Separator).SkipMany();

    // What is left of a broken item, with any block that it opens.
    private static readonly Parser<Token, Token> SkippedBlock = Of(OpenBrace)
        .Then(AnyBut(OpenBrace, CloseBrace, TokenKind.End).Or(Rec(() => SkippedBlock!)).SkipMany())
        .Then(Of(CloseBrace));

    private static readonly Parser<Token, Token?> Rest =
        Repeated(SkippedBlock.Or(AnyBut(TokenKind.Separator, CloseBrace, TokenKind.End))).Select(skipped => skipped.LastOrDefault());

    // values = value { "," value } [ "," ]
    private static readonly Parser<Token, List<ValueSyntax>> Values = Wrapped(Rec(() => Sum!))
        .SeparatedAndOptionallyTerminated(Of("','", Comma))
        .Select(Unwrapped);

    // primary = number | string | bar size | name [ "(" values ")" ] | "(" value ")" | "[" values "]"
    private static readonly Parser<Token, ValueSyntax> Primary = OneOf(
        Of(Number, TokenKind.String, BarSize, Bad).Select<ValueSyntax>(token => new LiteralSyntax(token)),
        Map(
            ValueSyntax (name, call) =>
                call.HasValue ? new CallSyntax(name.Span.To(call.Value.Span), name, call.Value.Inner) : new LiteralSyntax(name),
            Of(Name),
            Enclosed(OpenParen, Values, CloseParen, "')'").Optional()
        ),
        Enclosed(OpenParen, Rec(() => Sum!), CloseParen, "')'").Select<ValueSyntax>(group => new GroupSyntax(group.Span, group.Inner)),
        Enclosed(OpenBracket, Values, CloseBracket, "']'").Select<ValueSyntax>(list => new ListSyntax(list.Span, list.Inner)),
        Wanting<ValueSyntax>(AValue)
    );

    // signed = { "+" | "-" } primary
    private static readonly Parser<Token, ValueSyntax> Signed =
        Primary.Or(Map(WithSigns, Wrapped(Of(AValue, Plus, Dash)).AtLeastOnce().Select(Unwrapped), Primary));

    private static readonly Parser<Token, ValueSyntax> Sum = Chain(Chain(Signed, Star, Slash), Plus, Dash);

    private static readonly Parser<Token, ValueSyntax> Value = Map(
        (equals, result) => result.Value ?? new MissingSyntax(new(equals.Span.End, Math.Max(equals.Span.End, result.End)), result.Mistake!),
        Of("'='", TokenKind.Equals),
        Recovering(Sum.Before(ItemEnd))
    );

    // label = grid { ( "-" | ".." ) grid }
    private static readonly Parser<Token, Token> GridLabel = Of("a label", TokenKind.Label, TokenKind.String);

    private static readonly Parser<Token, LabelSyntax> WholeLabel = Map(
        (first, more) => LabelOf(first, [.. more]),
        GridLabel,
        Map((join, part) => (Join: join, Part: part), Of(Dash, Run), GridLabel).Many()
    );

    private static readonly Parser<Token, IReadOnlyList<LabelSyntax>> Labels =
        Wrapped(WholeLabel).SeparatedAtLeastOnce(Of(Comma)).Select<IReadOnlyList<LabelSyntax>>(Unwrapped);

    // statement = keyword [ labels ] [ "on" labels ] "{" { item } "}"
    private static readonly Parser<Token, ItemSyntax> Statement = Map(
        (keyword, labels, on, open, items, close) =>
            (ItemSyntax)new StatementSyntax(keyword, labels.GetValueOrDefault([]), on.GetValueOrDefault([]), open, items, close),
        Of(Keyword),
        Labels.Optional(),
        Of(On).Then(Labels).Optional(),
        Of("'{'", OpenBrace),
        Rec(() => Items(CloseBrace)),
        Of("'}'", CloseBrace)
    );

    private static readonly Parser<Token, ItemSyntax> Item = OneOf(
        Map((name, value) => (ItemSyntax)new PropertySyntax(name, value), Of(PropertyName), Value),
        Statement,
        Map((keyword, name, value) => (ItemSyntax)new LetSyntax(keyword, name, value), Of(Let), Of("a name", PropertyName), Value),
        Map(
            (keyword, path) => (ItemSyntax)new ImportSyntax(keyword, path),
            Of(Import),
            Of("a path in quotes", TokenKind.String).Before(ItemEnd)
        ),
        Map(
            (keyword, number) => (ItemSyntax)new VersionSyntax(keyword, number),
            Of(TokenKind.Version),
            Of("a version number", Number).Before(ItemEnd)
        ),
        Wanting<ItemSyntax>(AnItem)
    );

    public static Parser<Token, IReadOnlyList<ItemSyntax>> File { get; } = Items(TokenKind.End);

    private static LabelSyntax LabelOf(Token first, (Token Join, Token Part)[] more) =>
        new((Token[])[first, .. Array.ConvertAll(more, next => next.Part)], Array.ConvertAll(more, next => next.Join));

    private static ValueSyntax WithSigns(List<Token> signs, ValueSyntax operand) =>
        new SignedSyntax(signs[0].Span.To(operand.Span), signs.Count(sign => sign.Kind is Dash) % 2 == 1, operand);

    // The last of some alternatives, which names them all. Labelled would also rename a mistake deep inside one of them.
    private static Parser<Token, T> Wanting<T>(string label) => Fail<T>().Labelled(label);

    private static Parser<Token, Token> Of(params TokenKind[] kinds) => Token(token => Array.IndexOf(kinds, token.Kind) >= 0);

    private static Parser<Token, Token> Of(string label, params TokenKind[] kinds) => Of(kinds).Labelled(label);

    private static Parser<Token, Token> AnyBut(params TokenKind[] kinds) => Token(token => Array.IndexOf(kinds, token.Kind) < 0);

    private static Parser<Token, (TextSpan Span, T Inner)> Enclosed<T>(
        TokenKind open, Parser<Token, T> inner, TokenKind close, string label
    ) => Map((first, value, last) => (first.Span.To(last.Span), value), Of(open), inner, Of(label, close));

    private static Parser<Token, ValueSyntax> Chain(Parser<Token, ValueSyntax> operand, params TokenKind[] operators) =>
        Map(
            (first, more) =>
                more.Any()
                    ? new ChainSyntax([first, .. more.Select(next => next.Operand)], [.. more.Select(next => next.Operator)])
                    : first,
            operand,
            Map((op, next) => (Operator: op, Operand: next), Of(operators), operand).Many()
        );

    private static Parser<Token, IReadOnlyList<ItemSyntax>> Items(TokenKind closer)
    {
        var stray = Of(CloseBrace).Select<ItemSyntax>(brace => new BrokenSyntax(brace.Span, brace, new(brace, AnItem)));
        var item = Map(
            (first, result) =>
                result.Value ?? new BrokenSyntax(new(first.Span.Start, Math.Max(first.Span.End, result.End)), first, result.Mistake!),
            Lookahead(AnyBut(CloseBrace, TokenKind.End)),
            Recovering(Item)
        );
        return Separators
            .Then(Repeated((closer is TokenKind.End ? item.Or(stray) : item).Before(Separators)))
            .Select<IReadOnlyList<ItemSyntax>>(items => items);
    }

    private static Parser<Token, List<T>> Repeated<T>(Parser<Token, T> parser) => Wrapped(parser).Many().Select(Unwrapped);

    // Parsers of all classes share their native code, so Pidgin's repetition of one would need lists of lists without end.
    private static Parser<Token, ValueTuple<T>> Wrapped<T>(Parser<Token, T> parser) => parser.Select(ValueTuple.Create);

    private static List<T> Unwrapped<T>(IEnumerable<ValueTuple<T>> wrapped) => [.. wrapped.Select(each => each.Item1)];

    private static Parser<Token, (T? Value, Mistake? Mistake, int End)> Recovering<T>(Parser<Token, T> parser)
        where T : class =>
        parser
            .Select<(T?, Mistake?, int)>(value => (value, null, 0))
            .RecoverWith(error =>
                Map(
                    (found, skipped) => ((T?)null, (Mistake?)new Mistake(found, Wanted(error)), skipped?.Span.End ?? found.Span.Start),
                    Here,
                    Rest
                )
            );

    private static string Wanted(ParseError<Token> error) =>
        Spelling.List(error.Expected.Select(expected => expected.Label).OfType<string>().Distinct().Order(StringComparer.Ordinal));
}
