using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using PTLang.Ide;
using PTLang.LanguageServer.Connection;
using PTLang.Syntax.Text;
using Diagnostic = OmniSharp.Extensions.LanguageServer.Protocol.Models.Diagnostic;

namespace PTLang.LanguageServer.Documents;

internal sealed class DiagnosticPublisher(EditorClient client)
{
    public static Diagnostic ToLsp(Problem problem, SourceText source, Func<SourceText, DocumentUri> uriOf) =>
        new()
        {
            Range = source.RangeOf(problem.Span),
            Severity = problem.Severity switch
            {
                Severity.Error => DiagnosticSeverity.Error,
                Severity.Warning => DiagnosticSeverity.Warning,
                _ => DiagnosticSeverity.Information,
            },
            Code = problem.Code,
            Source = "ptlang",
            Message = problem.Message,
            RelatedInformation = problem.Elsewhere is not { } other
                ? null
                : new(
                    new DiagnosticRelatedInformation
                    {
                        Location = new() { Uri = uriOf(other.Source), Range = other.Source.RangeOf(other.Span) },
                        Message = "It is here.",
                    }
                ),
        };

    /// <param name="edited">False where only an import changed, of which the editor knows nothing.</param>
    public void Publish(DocumentAnalysis analysis, Func<SourceText, DocumentUri> uriOf, bool edited)
    {
        var (uri, version, source) = analysis.Text;
        var fault = analysis.Checked.Exception?.InnerException;
        var document = analysis.Checked.IsCompletedSuccessfully ? analysis.Checked.Result : null;
        if (fault is not null)
            Console.Error.WriteLine(fault);

        var problems = document?.Problems ?? [Problem.OurFault(source, fault)];
        var diagnostics = problems.Select(problem => ToLsp(problem, source, uriOf));
        client.Server.TextDocument.PublishDiagnostics(new() { Uri = uri, Version = version, Diagnostics = new(diagnostics) });
        var (errors, frames) = (document?.InputErrors ?? 1, document?.Frames ?? []);
        var read = document?.Document.Imported ?? [];
        List<string> imports = [.. read.Select(import => uriOf(import).ToString()).Distinct()];
        client.Notify(
            "ptlang/status",
            new DocumentStatus(uri.ToString(), version, errors, frames, MessageJson.InputsOf(document), imports)
        );

        // VS Code drops its own request for lenses when the text loses the focus, as it does in a drag, and would keep the old verdict.
        if (edited)
            client.RefreshLenses();
        else
            client.Refresh();
    }

    /// <summary>An import has changed, so the last status no longer holds, though its version does.</summary>
    public void Withdraw(DocumentUri uri) =>
        client.Notify("ptlang/analysing", new { Uri = uri.ToString() });

    public void Clear(DocumentUri uri) => client.Server.TextDocument.PublishDiagnostics(new() { Uri = uri, Diagnostics = new() });
}
