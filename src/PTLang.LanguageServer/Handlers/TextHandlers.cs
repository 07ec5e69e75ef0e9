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
internal sealed class TextHandlers(DocumentRequests requests, EditorClient client)
{
    private static readonly SemanticTokensLegend Legend = new()
    {
        TokenTypes = new(Enum.GetNames<Colour>().Select(name => new SemanticTokenType(JsonNamingPolicy.CamelCase.ConvertName(name)))),
        TokenModifiers = new(SemanticTokenModifier.Declaration),
    };

    public void Register(LanguageServerOptions options)
    {
        options.OnCompletion(
            async (request, stop) => await requests.OnTextAsync(request, Complete, stop) ?? new(),
            (_, _) => new() { TriggerCharacters = new("#") }
        );
        options.OnSemanticTokensFull(
            (SemanticTokensParams request, CancellationToken stop) => requests.OnTextAsync(request, (_, text) => Tokens(text), stop),
            (_, _) => new() { Legend = Legend, Full = true }
        );
        options.OnFoldingRange((request, stop) => requests.OnTextAsync(request, (_, text) => Folds(text), stop), (_, _) => new());
        options.OnDocumentLink((request, stop) => requests.OnTextAsync(request, (_, text) => Links(text), stop), (_, _) => new());
        options.OnDocumentFormatting((request, stop) => requests.OnTextAsync(request, (_, text) => Format(text), stop), (_, _) => new());
    }

    private CompletionList Complete(CompletionParams request, Document document)
    {
        // The extension asks so after "= ". A space is no trigger character, since VS Code would then miss the word typed just after it.
        var afterSpace = request.Context is { TriggerKind: CompletionTriggerKind.TriggerCharacter, TriggerCharacter: " " };
        var (word, suggestions) = TypedCompletions.At(document, document.Source.OffsetOf(request.Position), afterSpace);
        var snippets = client.Can.TextDocument?.Completion.Value?.CompletionItem?.SnippetSupport ?? false;
        return new(
            from each in suggestions.Index()
            let suggestion = each.Item
            where snippets || suggestion.Kind is not SuggestionKind.Snippet
            let snippet = snippets ? suggestion.Snippet : null
            select new CompletionItem
            {
                Label = suggestion.Label,
                LabelDetails = new() { Description = suggestion.Detail },
                Detail = suggestion.Detail,
                Kind = KindOf(suggestion.Kind),
                Documentation = suggestion.Help is { } help ? new(help.AsMarkdown()) : null,
                SortText = $"{each.Index:D5}",
                TextEdit = new TextEdit { Range = document.Source.RangeOf(word), NewText = snippet ?? suggestion.Text },
                InsertTextFormat = snippet is null ? InsertTextFormat.PlainText : InsertTextFormat.Snippet,
                Command = client.IsExtension ? CommandAfter(suggestion) : null,
            },
            // The editor then asks again at each letter, and so learns when the unit is whole.
            isIncomplete: suggestions.Any(suggestion => suggestion.Kind is SuggestionKind.Unit)
        );
    }

    // Tab may come before the list has closed, and then still leads on. Outside a snippet the jump does nothing.
    private static Command? CommandAfter(Suggestion suggestion) =>
        suggestion.LeadsOn ? new() { Title = "Suggest", Name = "editor.action.triggerSuggest" }
        : suggestion.EndsValue ? new() { Title = "Next value", Name = "jumpToNextSnippetPlaceholder" }
        : null;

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
            SuggestionKind.Snippet => CompletionItemKind.Snippet,
            _ => CompletionItemKind.Keyword,
        };

    // Each token is five numbers, and is placed from the one before.
    private static SemanticTokens Tokens(Document document)
    {
        var (data, before) = (ImmutableArray.CreateBuilder<int>(), (Line: 0, Column: 0));
        foreach (var (span, colour, declares) in Highlighting.Of(document))
        {
            var at = document.Source.PositionOf(span.Start);
            var column = at.Line == before.Line ? at.Column - before.Column : at.Column;
            data.AddRange(at.Line - before.Line, column, span.Length, (int)colour, declares ? 1 : 0);
            before = at;
        }

        return new() { Data = data.ToImmutable() };
    }

    private static Container<FoldingRange> Folds(Document document) =>
        new(Folding.Of(document.Tree).Select(fold => new FoldingRange
        {
            StartLine = fold.FirstLine,
            EndLine = fold.LastLine,
            Kind = fold.IsComment ? FoldingRangeKind.Comment : (FoldingRangeKind?)null,
        }));

    private DocumentLinkContainer Links(Document document) =>
        new(
            from link in document.Links
            select new DocumentLink { Range = document.Source.RangeOf(link.Span), Target = requests.Documents.UriOf(link.Target) }
        );

    private static TextEditContainer Format(Document document) => new(document.FormatEdits().ToLsp(document.Source));
}
