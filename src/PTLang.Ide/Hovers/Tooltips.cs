using PTLang.Compiler.Binding;
using PTLang.Compiler.Semantics;
using PTLang.Design.Basis;

namespace PTLang.Ide.Hovers;

public sealed record Tooltip(TextSpan Span, string Markdown);

public static class Tooltips
{
    public static Tooltip? At(CheckedDocument document, int offset)
    {
        var (statement, mention) = (document.Document.Model.StatementAt(offset), document.Document.Names.At(offset));
        var (span, text) = document.Document.Tree.ItemsAt(offset).LastOrDefault() switch
        {
            StatementSyntax syntax when syntax.Head.Touches(offset) && syntax == statement?.Syntax => InHead(
                document,
                statement!,
                mention,
                offset
            ),
            PropertySyntax property
                when property.Value.Span.Touches(offset) && ReactionCards.Of(document, statement, property) is { } card => (
                property.Value.Span,
                card
            ),
            _ when mention is not null => (mention.Span, OfName(document, mention.Symbol, statement)),
            PropertySyntax property when property.Name.Span.Touches(offset) || ValueCards.IsWord(property.Value) =>
                (property.Span, HelpOf(property, statement, document.Document)),
            PropertySyntax property => ValueCards.In(document, property.Value, offset),
            LetSyntax let => ValueCards.In(document, let.Value, offset),
            _ => default,
        };
        if (PlateCards.PointAt(document.Document, offset) is var (point, coordinates))
            return new(point, Markdown.Paragraphs(coordinates, mention?.Symbol.Keyword == Keyword.Let ? text : null));
        return string.IsNullOrEmpty(text) ? null : new(span, text);
    }

    private static string? HelpOf(PropertySyntax property, BoundStatement? statement, Document document) =>
        statement?.Schema.Property(property.Name.Text) is { } schema
            ? SchemaHelp.Of(schema.Under(document.CodeIn(statement), statement.Keyword))
            : null;

    // A support's label among several stands for that support; anywhere else, the head stands for all that it selects.
    private static (TextSpan, string?) InHead(CheckedDocument document, BoundStatement statement, Mention? mention, int offset)
    {
        var (head, help) = (statement.Syntax.Head, mention is null ? Markdown.Text(statement.Schema.Help) : null);
        if (statement.Outer is null && statement.Syntax.Labels is [var name] && document.Document.Names.At(name.Span.Start) is { } declared)
            return (head, Markdown.Paragraphs(OfName(document, declared.Symbol, statement), help));

        if (document.PlateOf(statement) is { } plate && PlateCards.Of(plate, statement) is { } card)
            return (head, card);

        var parts = document.Parts.Of(statement);
        if (parts.Where(part => part.Site.Kind is SiteKind.Support && part.Name == mention?.Symbol.Name).ToList() is [_, ..] named)
            return (mention!.Span, Results(named));
        var declares = statement.Keyword.Is(Keyword.Span, Keyword.Cantilever, Keyword.Support, Keyword.Tendon);
        var onResults = parts.Count > 0 && (declares || !statement.Syntax.Keyword.Span.Touches(offset));
        return (head, onResults ? Results(parts) : SchemaHelp.Of(statement.Schema));
    }

    private static string Results(IReadOnlyList<FramePart> parts) =>
        parts[0].Site.Kind switch
        {
            SiteKind.Member => MemberCards.Of(parts),
            SiteKind.Support => SupportCards.Of(parts),
            SiteKind.Tendon => TendonCards.Of(parts),
            _ => FrameCards.Of([.. parts.Select(part => part.Frame)]),
        };

    private static string OfName(CheckedDocument document, NameSymbol symbol, BoundStatement? near)
    {
        var text = document.Document;
        if (text.Model.Declared(symbol.Keyword, symbol.Name) is { Schema.HasLets: true } declared)
            return document.Parts.FramesOf(declared.Syntax).ToList() is [_, ..] frames ? FrameCards.Of(frames)
                : document.PlateOf(declared) is { } plate ? plate.Design.Verdict
                : document.IsPending ? "The results are still being calculated."
                : "This has errors, and so no results.";
        return symbol.Keyword == Keyword.Let ? ValueCards.OfLet(text, symbol) : DeclarationCards.Of(text, symbol, near);
    }
}
