using PTLang.Compiler.Schema;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Ide.Names;
using PTLang.Ide.Results;
using PTLang.Ide.Structure;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;

namespace PTLang.Ide.Hovers;

public sealed record Tooltip(TextSpan Span, string Markdown);

/// <summary>Finds what the pointer is on.</summary>
public static class Tooltips
{
    public static Tooltip? At(CheckedDocument document, int offset)
    {
        var (tree, statement) = (document.Document.Tree, Statement.At(document.Document.Tree, offset));
        var mention = document.Document.Names.At(offset);
        var (span, text) = tree.ItemsAt(offset).LastOrDefault() switch
        {
            StatementSyntax syntax when syntax.Head.Touches(offset) && ReferenceEquals(syntax, statement?.Syntax) => InHead(
                document,
                statement!,
                mention,
                offset
            ),
            _ when mention is not null => (mention.Span, OfName(document, mention.Symbol, statement)),
            PropertySyntax property when property.Name.Span.Touches(offset) || ValueCards.IsWord(property.Value) => (
                property.Span,
                HelpOf(property, statement, document.Document)
            ),
            PropertySyntax property => ValueCards.In(document, property.Value, offset),
            LetSyntax let => ValueCards.In(document, let.Value, offset),
            _ => default,
        };
        return string.IsNullOrEmpty(text) ? null : new(span, text);
    }

    private static string? HelpOf(PropertySyntax property, Statement? statement, Document document) =>
        statement?.Schema.Property(property.Name.Text) is { } schema
            ? SchemaHelp.Of(schema.Under(document.CodeIn(statement), statement.Keyword))
            : null;

    // A support's label among several stands for that support; anywhere else, the head stands for all that it selects.
    private static (TextSpan, string?) InHead(CheckedDocument document, Statement statement, Mention? mention, int offset)
    {
        if (statement.Outer is null && statement.Syntax.Labels is [var name] && document.Document.Names.At(name.Span.Start) is { } declared)
            return (
                statement.Syntax.Head,
                Markdown.Paragraphs(
                    OfName(document, declared.Symbol, statement),
                    mention is null ? Markdown.Text(statement.Schema.Help) : null
                )
            );
        var parts = document.Subjects.Of(statement);
        if (
            mention is not null
            && parts.Where(part => part.Site.Kind is SiteKind.Support && part.Name == mention.Symbol.Name).ToList() is [_, ..] named
        )
            return (mention.Span, Results(named));
        if (
            parts.Count > 0
            && (statement.Keyword is "span" or "cantilever" or "support" or "tendon" || !statement.Syntax.Keyword.Span.Touches(offset))
        )
            return (statement.Syntax.Head, Results(parts));
        return (statement.Syntax.Head, SchemaHelp.Of(statement.Schema));
    }

    private static string Results(IReadOnlyList<FramePart> parts) =>
        parts[0].Site.Kind switch
        {
            SiteKind.Member => MemberCards.Of(parts),
            SiteKind.Support => SupportCards.Of(parts),
            SiteKind.Tendon => TendonCards.Of(parts),
            _ => FrameCards.Of([.. parts.Select(part => part.Frame)]),
        };

    private static string OfName(CheckedDocument document, Symbol symbol, Statement? near)
    {
        var declared = Statement
            .In(document.Document.Tree)
            .FirstOrDefault(statement => symbol.Home.Source == document.Source && statement.Syntax.Span == symbol.Body);
        if (declared is { Schema.HasLets: true })
            return document.Subjects.FramesOf(declared.Syntax).ToList() is [_, ..] frames
                ? FrameCards.Of(frames)
                : "This has errors, and so no results.";
        return symbol.Keyword is Symbol.Let ? ValueCards.OfLet(document, symbol) : DeclarationCards.Of(document, symbol, near);
    }
}
