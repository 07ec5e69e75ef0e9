using System.Collections.Immutable;
using System.Text.Json;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;
using PTLang.Ide;
using PTLang.Ide.Completion;
using PTLang.Ide.Structure;
using PTLang.LanguageServer.Connection;
using PTLang.LanguageServer.Documents;

namespace PTLang.LanguageServer.Handlers;

/// <summary>Completion, colours, folding, links and formatting.</summary>
internal static class TextHandlers
{
    private static readonly SemanticTokensLegend Legend = new()
    {
        TokenTypes = new(Enum.GetNames<Colour>().Select(name => new SemanticTokenType(JsonNamingPolicy.CamelCase.ConvertName(name)))),
        TokenModifiers = new(SemanticTokenModifier.Declaration),
    };

    public static void Register(LanguageServerOptions options, DocumentRequests requests, EditorClient client)
    {
        options.OnCompletion(
            async (request, cancellation) =>
                await requests.OnTextAsync(request.TextDocument.Uri, document => Complete(document, request.Position, client), cancellation)
                ?? new(),
            (_, _) => new() { DocumentSelector = Selectors.Designs, TriggerCharacters = new("#") }
        );
        options.OnSemanticTokensFull(
            (SemanticTokensParams request, CancellationToken cancellation) =>
                requests.OnTextAsync(request.TextDocument.Uri, Tokens, cancellation),
            (_, _) =>
                new()
                {
                    DocumentSelector = Selectors.Designs,
                    Legend = Legend,
                    Full = true,
                }
        );
        options.OnFoldingRange(
            (request, cancellation) => requests.OnTextAsync(request.TextDocument.Uri, Folds, cancellation),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnDocumentLink(
            (request, cancellation) =>
                requests.OnTextAsync(request.TextDocument.Uri, document => Links(document, requests.Documents), cancellation),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnDocumentFormatting(
            (request, cancellation) =>
                requests.OnTextAsync(
                    request.TextDocument.Uri,
                    document => new TextEditContainer(FormatEdits.Of(document.Tree).ToLsp(document.Source)),
                    cancellation
                ),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
    }

    private static CompletionList Complete(Document document, Position position, EditorClient client)
    {
        var (word, suggestions) = Completions.At(document, document.Source.OffsetOf(position));
        var snippets = client.Can.TextDocument?.Completion.Value?.CompletionItem?.SnippetSupport ?? false;
        return new(
            suggestions.Select(
                (suggestion, i) =>
                    new CompletionItem
                    {
                        Label = suggestion.Label,
                        LabelDetails = new() { Description = suggestion.Detail },
                        Detail = suggestion.Detail,
                        Kind = KindOf(suggestion.Kind),
                        Documentation = suggestion.Help is { } help
                            ? new(new MarkupContent { Kind = MarkupKind.Markdown, Value = help })
                            : null,
                        SortText = $"{i:D5}",
                        TextEdit = new TextEdit
                        {
                            Range = document.Source.RangeOf(word),
                            NewText = (snippets ? suggestion.Snippet : null) ?? suggestion.Text,
                        },
                        InsertTextFormat =
                            snippets && suggestion.Snippet is not null ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
                        Command =
                            suggestion.LeadsOn && client.IsExtension
                                ? new() { Title = "Suggest", Name = "editor.action.triggerSuggest" }
                                : null,
                    }
            )
        );
    }

    private static CompletionItemKind KindOf(SuggestionKind kind) =>
        kind switch
        {
            SuggestionKind.Property => CompletionItemKind.Property,
            SuggestionKind.Statement => CompletionItemKind.Struct,
            SuggestionKind.Word => CompletionItemKind.EnumMember,
            SuggestionKind.Name => CompletionItemKind.Class,
            SuggestionKind.Let => CompletionItemKind.Constant,
            SuggestionKind.Label => CompletionItemKind.Reference,
            SuggestionKind.Unit => CompletionItemKind.Unit,
            SuggestionKind.Function => CompletionItemKind.Function,
            _ => CompletionItemKind.Keyword,
        };

    // Each token is five numbers, and is placed from the one before.
    private static SemanticTokens Tokens(Document document)
    {
        var (data, before) = (ImmutableArray.CreateBuilder<int>(), (Line: 0, Column: 0));
        foreach (var (span, colour, declares) in Highlighting.Of(document))
        {
            var at = document.Source.PositionOf(span.Start);
            data.AddRange(
                at.Line - before.Line,
                at.Line == before.Line ? at.Column - before.Column : at.Column,
                span.Length,
                (int)colour,
                declares ? 1 : 0
            );
            before = at;
        }

        return new() { Data = data.ToImmutable() };
    }

    private static Container<FoldingRange> Folds(Document document) =>
        new(
            Folding
                .Of(document.Tree)
                .Select(fold => new FoldingRange
                {
                    StartLine = fold.FirstLine,
                    EndLine = fold.LastLine,
                    Kind = fold.IsComment ? FoldingRangeKind.Comment : (FoldingRangeKind?)null,
                })
        );

    private static DocumentLinkContainer Links(Document document, OpenDocuments documents) =>
        new(
            document.Links.Select(link => new DocumentLink
            {
                Range = document.Source.RangeOf(link.Span),
                Target = documents.UriOf(link.Target),
            })
        );
}
