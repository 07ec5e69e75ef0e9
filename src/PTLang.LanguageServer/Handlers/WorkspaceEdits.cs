using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using PTLang.Ide.Names;
using PTLang.LanguageServer.Connection;
using PTLang.LanguageServer.Documents;

namespace PTLang.LanguageServer.Handlers;

internal static class WorkspaceEdits
{
    /// <summary>With the version of each open file where the editor takes one, so that it refuses an edit made for older text.</summary>
    public static WorkspaceEdit EditOf(this EditorClient client, IEnumerable<FileEdits> files, OpenDocuments documents) =>
        client.Can.Workspace?.WorkspaceEdit.Value?.DocumentChanges is true
            ? new()
            {
                DocumentChanges = new(
                    files.Select(file => new WorkspaceEditDocumentChange(
                        new TextDocumentEdit
                        {
                            TextDocument = new() { Uri = documents.UriOf(file.Source), Version = documents.VersionOf(file.Source) },
                            Edits = new(file.Edits.ToLsp(file.Source)),
                        }
                    ))
                ),
            }
            : new()
            {
                Changes = files.ToDictionary(file => documents.UriOf(file.Source), file => file.Edits.ToLsp(file.Source).AsEnumerable()),
            };
}
