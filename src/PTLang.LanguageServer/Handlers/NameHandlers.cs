using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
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
internal sealed class NameHandlers(DocumentRequests requests, EditorClient client)
{
    private const int RequestFailed = -32803, MostSymbols = 500;

    public void Register(LanguageServerOptions options)
    {
        options.OnDefinition((request, stop) => requests.OnTextAsync(request, Definition, stop), (_, _) => new());
        options.OnReferences(ReferencesAsync, (_, _) => new());
        options.OnDocumentHighlight((request, stop) => requests.OnTextAsync(request, Highlights, stop), (_, _) => new());
        options.OnPrepareRename((request, stop) => requests.OnTextAsync(request, NameAt, stop), RenameOptions);
        options.OnRename(RenameAsync, RenameOptions);
        options.OnDocumentSymbol((request, stop) => requests.OnTextAsync(request, (_, text) => Symbols(text), stop), (_, _) => new());
        options.OnWorkspaceSymbols((request, stop) => Task.Run(() => Matching(request.Query, stop), stop), (_, _) => new());
    }

    private static RenameRegistrationOptions RenameOptions(RenameCapability? rename, ClientCapabilities all) =>
        new() { PrepareProvider = rename?.PrepareSupport is true };

    private LocationOrLocationLinks? Definition(DefinitionParams request, Document document) =>
        Navigation.DefinitionAt(document, document.Source.OffsetOf(request.Position)) is { } home ? new(Located(home)) : null;

    private Task<LocationContainer?> ReferencesAsync(ReferenceParams request, CancellationToken stop) =>
        requests.OnTextAsync(request, (_, document) => new LocationContainer(
            from reference in Navigation.ReferencesAt(document, document.Source.OffsetOf(request.Position), requests.FilesWith(stop))
            where !reference.Declares || request.Context.IncludeDeclaration
            select Located(reference.Place)
        ), stop);

    private static DocumentHighlightContainer Highlights(DocumentHighlightParams request, Document document) =>
        new(Navigation.MentionsAt(document, document.Source.OffsetOf(request.Position)).Select(reference => new DocumentHighlight
        {
            Range = document.Source.RangeOf(reference.Place.Span),
            Kind = reference.Declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        }));

    private static RangeOrPlaceholderRange? NameAt(PrepareRenameParams request, Document document) =>
        Renaming.NameAt(document, document.Source.OffsetOf(request.Position)) is var (span, name)
            ? new(new PlaceholderRange { Range = document.Source.RangeOf(span), Placeholder = name })
            : null;

    private Task<WorkspaceEdit?> RenameAsync(RenameParams request, CancellationToken stop) =>
        requests.OnTextAsync(request, (_, document) =>
        {
            var offset = document.Source.OffsetOf(request.Position);
            var (files, refusal) = Renaming.Rename(document, offset, request.NewName, requests.FilesWith(stop));
            return refusal is null ? client.EditOf(files, requests.Documents) : throw new RpcErrorException(RequestFailed, null!, refusal);
        }, stop);

    private SymbolInformationOrDocumentSymbolContainer Symbols(Document document) =>
        new(Outline.Of(document.Tree).SelectMany(item =>
            client.NestsSymbols ? [new(SymbolOf(item, document.Source))] : Flattened(item, document.Source, outer: null)
        ));

    private IEnumerable<SymbolInformationOrDocumentSymbol> Flattened(OutlineItem item, SourceText source, string? outer)
    {
        var place = Located(new(source, item.Span));
        var symbol = new SymbolInformation { Name = item.Name, Kind = KindOf(item.Kind), Location = place, ContainerName = outer };
        return item.Inner.SelectMany(inner => Flattened(inner, source, item.Name)).Prepend(new(symbol));
    }

    private Container<WorkspaceSymbol>? Matching(string query, CancellationToken stop)
    {
        var symbols =
            from source in requests.Documents.Files.All(stop)
            from item in Outline.Matching(SyntaxTree.Parse(source), query)
            select new WorkspaceSymbol { Name = item.Name, Kind = KindOf(item.Kind), Location = Located(new(source, item.Head)) };
        return new(symbols.Take(MostSymbols));
    }

    private Location Located(Syntax.Text.Location place) =>
        new() { Uri = requests.Documents.UriOf(place.Source), Range = place.Source.RangeOf(place.Span) };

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
