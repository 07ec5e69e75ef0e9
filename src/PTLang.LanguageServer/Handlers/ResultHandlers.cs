using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;
using PTLang.Ide;
using PTLang.Ide.Fixes;
using PTLang.Ide.Hovers;
using PTLang.Ide.Results;
using PTLang.LanguageServer.Connection;
using PTLang.LanguageServer.Documents;

namespace PTLang.LanguageServer.Handlers;

/// <summary>Hovers, hints, lenses and fixes: all that shows results. Only a hover does not wait for them.</summary>
internal static class ResultHandlers
{
    public static void Register(LanguageServerOptions options, DocumentRequests requests, EditorClient client, ChangeLenses changes)
    {
        options.OnHover(
            (request, cancellation) =>
                requests.OnWhatIsKnownAsync(request.TextDocument.Uri, document => HoverAt(document, request.Position), cancellation),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnInlayHints(
            (InlayHintParams request, CancellationToken cancellation) =>
                requests.OnResultsAsync(
                    request.TextDocument.Uri,
                    (_, document) =>
                        new InlayHintContainer(
                            Hints
                                .In(document, document.Source.SpanOf(request.Range), client.Hints)
                                .Select(hint => new InlayHint
                                {
                                    Position = document.Source.PositionAt(hint.Offset),
                                    Label = hint.Text!,
                                    PaddingLeft = true,
                                })
                        ),
                    cancellation
                ),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnCodeLens(
            (request, cancellation) => LensesAsync(request, requests, client, changes, cancellation),
            (_, _) => new() { DocumentSelector = Selectors.Designs }
        );
        options.OnCodeAction(
            (request, cancellation) =>
                requests.OnResultsAsync(
                    request.TextDocument.Uri,
                    (_, document) =>
                        new CommandOrCodeActionContainer(
                            Actions(request, document, requests.Documents, client, cancellation)
                                .Select(action => new CommandOrCodeAction(action))
                        ),
                    cancellation
                ),
            (_, _) =>
                new()
                {
                    DocumentSelector = Selectors.Designs,
                    CodeActionKinds = new(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite),
                }
        );
    }

    private static Hover? HoverAt(CheckedDocument document, Position position) =>
        Tooltips.At(document, document.Source.OffsetOf(position)) is { } tooltip
            ? new()
            {
                Range = document.Source.RangeOf(tooltip.Span),
                Contents = new(new MarkupContent { Kind = MarkupKind.Markdown, Value = tooltip.Markdown }),
            }
            : null;

    private static async Task<CodeLensContainer?> LensesAsync(
        CodeLensParams request,
        DocumentRequests requests,
        EditorClient client,
        ChangeLenses changes,
        CancellationToken cancellation
    )
    {
        var (document, superseded) = await requests.OnResultsAsync(
            request.TextDocument.Uri,
            (analysis, document) => (document, analysis.Superseded),
            cancellation
        );
        if (document is null)
            return null;
        CodeLens ToLsp(Lens lens, string command, params string[] arguments) =>
            new()
            {
                Range = document.Source.RangeOf(lens.Span),
                Command = new()
                {
                    Title = lens.Title,
                    Name = client.IsExtension ? command : "",
                    Arguments = JArray.FromObject(arguments),
                },
            };
        return new(
            Lenses
                .In(document)
                .Select(lens => ToLsp(lens, "ptlang.showPreview", lens.Frame))
                .Concat(
                    (await changes.OfAsync(document, superseded, cancellation)).Select(lens =>
                        ToLsp(lens, "ptlang.compareWithRevision", "HEAD", lens.Frame)
                    )
                )
        );
    }

    // An editor asks by itself at every move of the cursor. The rewrites are worked out only when the user asks.
    private static IEnumerable<CodeAction> Actions(
        CodeActionParams request,
        CheckedDocument document,
        OpenDocuments documents,
        EditorClient client,
        CancellationToken cancellation
    )
    {
        bool Wants(string kind) => request.Context.Only?.Any(only => $"{kind}.".StartsWith($"{only}.", StringComparison.Ordinal)) ?? true;
        CodeAction ToLsp(CodeFix fix, CodeActionKind kind) =>
            new()
            {
                Title = fix.Title,
                Kind = kind,
                IsPreferred = fix.Preferred,
                Diagnostics = new(fix.Solves.Select(problem => DiagnosticPublisher.ToLsp(problem, document.Source, documents.UriOf))),
                Edit = client.EditOf([new(document.Source, fix.Edits)], documents),
            };

        var range = document.Source.SpanOf(request.Range);
        var (rewrites, asked) = (Wants(CodeActionKind.RefactorRewrite), request.Context.TriggerKind is not CodeActionTriggerKind.Automatic);
        var designs = rewrites
            ? TendonDesign
                .At(document.Document, range.Start, asked)
                .Select(offer => DesignCommands.Of(offer.Task, request.TextDocument.Uri, offer.Frame))
            : [];
        return
        [
            .. Wants(CodeActionKind.QuickFix)
                ? QuickFixes.At(document, range, cancellation).Select(fix => ToLsp(fix, CodeActionKind.QuickFix))
                : [],
            .. designs.Select(command => new CodeAction
            {
                Title = command.Title,
                Kind = CodeActionKind.RefactorRewrite,
                Command = command,
            }),
            .. rewrites && asked
                ? WriteOuts.At(document, range.Start, cancellation).Select(fix => ToLsp(fix, CodeActionKind.RefactorRewrite))
                : [],
        ];
    }
}
