using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Workspace;
using OmniSharp.Extensions.LanguageServer.Server;
using PTLang.Ide;
using PTLang.Ide.Names;
using PTLang.Ide.Structure;
using PTLang.LanguageServer.Connection;
using PTLang.LanguageServer.Documents;
using PTLang.Syntax;
using SourceText = PTLang.Syntax.Text.SourceText;

namespace PTLang.LanguageServer.Handlers;

/// <summary>Definitions, references, renaming and symbols.</summary>
internal static class NameHandlers
{
    private const int RequestFailed = -32803,
        MostSymbols = 500;

    public static void Register(LanguageServerOptions options, DocumentRequests requests, EditorClient client)
    {
        var documents = requests.Documents;
        Task<T?> AtAsync<T>(TextDocumentPositionParams request, Func<Document, int, T?> answer, CancellationToken cancellation) =>
            requests.OnTextAsync(
                request.TextDocument.Uri,
                document => answer(document, document.Source.OffsetOf(request.Position)),
                cancellation
            );
        Location Located(Syntax.Text.Location place) =>
            new() { Uri = documents.UriOf(place.Source), Range = place.Source.RangeOf(place.Span) };

        options.OnDefinition(
            (request, cancellation) =>
                AtAsync(
                    request,
                    (document, offset) =>
                        Navigation.DefinitionAt(document, offset) is { } home ? new LocationOrLocationLinks(Located(home)) : null,
                    cancellation
                ),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnReferences(
            (request, cancellation) =>
                AtAsync(
                    request,
                    (document, offset) =>
                        new LocationContainer(
                            Navigation
                                .ReferencesAt(document, offset, requests.FilesWith(cancellation))
                                .Where(reference => !reference.Declares || request.Context.IncludeDeclaration)
                                .Select(reference => Located(reference.Place))
                        ),
                    cancellation
                ),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnDocumentHighlight(
            (request, cancellation) => AtAsync(request, Highlights, cancellation),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnPrepareRename(
            (request, cancellation) =>
                AtAsync(
                    request,
                    (document, offset) =>
                        Renaming.NameAt(document, offset) is var (span, name)
                            ? new RangeOrPlaceholderRange(
                                new PlaceholderRange { Range = document.Source.RangeOf(span), Placeholder = name }
                            )
                            : null,
                    cancellation
                ),
            (_, _) => new() { DocumentSelector = Selectors.Designs, PrepareProvider = true }
        );
        options.OnRename(
            (request, cancellation) =>
                requests.OnTextAsync(
                    request.TextDocument.Uri,
                    document =>
                        Renaming.Rename(
                            document,
                            document.Source.OffsetOf(request.Position),
                            request.NewName,
                            requests.FilesWith(cancellation)
                        ) switch
                        {
                            { Refusal: { } refusal } => throw new RpcErrorException(RequestFailed, null!, refusal),
                            var renamed => client.EditOf(renamed.Files, documents),
                        },
                    cancellation
                ),
            (_, _) => new() { DocumentSelector = Selectors.Designs, PrepareProvider = true }
        );
        options.OnDocumentSymbol(
            (request, cancellation) =>
                requests.OnTextAsync(
                    request.TextDocument.Uri,
                    document => new SymbolInformationOrDocumentSymbolContainer(
                        Outline.Of(document.Tree).Select(item => new SymbolInformationOrDocumentSymbol(SymbolOf(item, document.Source)))
                    ),
                    cancellation
                ),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnWorkspaceSymbols(
            (request, cancellation) =>
                Task.Run<Container<WorkspaceSymbol>?>(
                    () =>
                        new(
                            (
                                from source in documents.Files.All(cancellation)
                                from item in Outline.Matching(SyntaxTree.Parse(source), request.Query)
                                select new WorkspaceSymbol
                                {
                                    Name = item.Name,
                                    Kind = KindOf(item.Kind),
                                    Location = Located(new(source, item.Head)),
                                }
                            ).Take(MostSymbols)
                        ),
                    cancellation
                ),
            (_, _) => new()
        );
    }

    private static DocumentHighlightContainer Highlights(Document document, int offset) =>
        new(
            Navigation
                .MentionsAt(document, offset)
                .Select(reference => new DocumentHighlight
                {
                    Range = document.Source.RangeOf(reference.Place.Span),
                    Kind = reference.Declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
                })
        );

    private static DocumentSymbol SymbolOf(OutlineItem item, SourceText source) =>
        new()
        {
            Name = item.Name,
            Detail = item.Detail,
            Kind = KindOf(item.Kind),
            Range = source.RangeOf(item.Span),
            SelectionRange = source.RangeOf(item.Head),
            Children = new(item.Inner.Select(inner => SymbolOf(inner, source))),
        };

    private static SymbolKind KindOf(OutlineKind kind) =>
        kind switch
        {
            OutlineKind.Frame => SymbolKind.Module,
            OutlineKind.Declaration => SymbolKind.Class,
            OutlineKind.Let => SymbolKind.Constant,
            _ => SymbolKind.Field,
        };
}
