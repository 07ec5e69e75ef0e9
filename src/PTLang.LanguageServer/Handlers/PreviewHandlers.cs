using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Server;
using PTLang.Ide;
using PTLang.Ide.Previews;
using PTLang.LanguageServer.Connection;
using PTLang.LanguageServer.Documents;

namespace PTLang.LanguageServer.Handlers;

/// <summary>The requests of PTLang's own: the preview, a dragged tendon, the report and the file's history.</summary>
internal static class PreviewHandlers
{
    public static void Register(LanguageServerOptions options, DocumentRequests requests, ComparedRevisions revisions)
    {
        // A request is served in turn with the edits unless it says otherwise, and would then hold them up.
        var aside = new JsonRpcHandlerOptions { RequestProcessType = RequestProcessType.Parallel };
        options.OnRequest(
            "ptlang/preview",
            (PreviewParams request, CancellationToken cancellation) =>
                requests.OnResultsAsync(
                    request.TextDocument.Uri,
                    (analysis, document) => Preview(request, analysis.Text, document, revisions, cancellation),
                    cancellation
                ),
            aside
        );
        options.OnRequest(
            "ptlang/moveTendon",
            (MoveParams request, CancellationToken cancellation) =>
                requests.OnResultsAsync(
                    request.TextDocument.Uri,
                    (analysis, document) => Move(request, analysis.Text, document),
                    cancellation
                ),
            aside
        );
        options.OnRequest(
            "ptlang/report",
            async (DocumentParams request, CancellationToken cancellation) =>
            {
                // A report is kept and signed, so it cannot wait for the next look at the imports.
                await Task.Run(requests.Documents.Reread, cancellation);
                return await requests.OnResultsAsync(request.TextDocument.Uri, (_, document) => ReportOf(document), cancellation);
            },
            aside
        );
        options.OnRequest(
            "ptlang/revisions",
            (DocumentParams request, CancellationToken cancellation) =>
                requests.OnTextAsync(request.TextDocument.Uri, document => MessageJson.ToJson(revisions.Of(document.Source)), cancellation),
            aside
        );
    }

    private static JObject ReportOf(CheckedDocument document)
    {
        var json = MessageJson.ToJson(DocumentReport.Of(document));
        json["inputs"] = MessageJson.InputsOf(document);
        return json;
    }

    private static JObject Preview(
        PreviewParams request,
        OpenText text,
        CheckedDocument document,
        ComparedRevisions revisions,
        CancellationToken cancellation
    )
    {
        var (baseline, problem) = request.Revision is { } revision ? revisions.At(text.Source, revision) : default;
        var preview = Previewer.Of(document, new(request.Frame, request.Width, request.Trial, baseline), cancellation);
        var json = MessageJson.ToJson(problem is null ? preview : preview with { Comparison = new(request.Revision!, problem, []) });
        json["version"] = text.Version;
        return json;
    }

    private static JObject Move(MoveParams request, OpenText text, CheckedDocument document)
    {
        var moved =
            request.TextDocument.Version == text.Version
                ? Handles.Drag(document, request.Frame, request.Move)
                : new([], "The text has changed since that drawing was made.");
        return MessageJson.ToJson(
            new { Edits = moved.Edits.Select(edit => new { Range = text.Source.RangeOf(edit.Span), edit.NewText }), moved.Problem }
        );
    }
}
