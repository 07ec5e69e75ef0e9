using System.Runtime.CompilerServices;
using OmniSharp.Extensions.LanguageServer.Protocol;
using PTLang.Ide;
using PTLang.Pipeline.Checking;
using PTLang.Syntax.Text;
using PTLang.Workspace.Editing;

namespace PTLang.LanguageServer.Documents;

/// <summary>One version of one open document.</summary>
internal sealed record OpenText(DocumentUri Uri, int Version, SourceText Source);

/// <summary>The work on one text: compiled first, which is enough for names, then sized and checked. Disposing of it cancels it.</summary>
internal sealed class DocumentAnalysis : IDisposable
{
    private readonly CancellationTokenSource superseded = new();
    private readonly EditorFiles files;

    /// <summary>The last version of this document that was compiled.</summary>
    private readonly StrongBox<Document?> latest;

    /// <param name="replaced">Each stage waits for the same stage of this one, so that fast typing never piles up threads.</param>
    public DocumentAnalysis(OpenText text, EditorFiles files, DesignCache cache, DocumentAnalysis? replaced)
    {
        (Text, this.files, Superseded) = (text, files, superseded.Token);
        (Cache, latest) = (cache, replaced?.latest ?? new());
        Compiled = CompileAsync(replaced?.Compiled ?? Task.CompletedTask);
        Checked = CheckAsync(replaced?.Checked ?? Task.CompletedTask);
    }

    public OpenText Text { get; }

    /// <summary>The sizes and the designs of this document's recent versions.</summary>
    public DesignCache Cache { get; }

    public CancellationToken Superseded { get; }

    public Task<Document> Compiled { get; }

    public Task<CheckedDocument> Checked { get; }

    /// <summary>Until the imports are known, any file may be one.</summary>
    public bool MayUse(string identity) => !Compiled.IsCompleted || files.HasRead(identity);

    /// <summary>Reads the disk, so it is not for the message loop.</summary>
    public bool IsStale()
    {
        files.NoteIfSaved(Text.Source);
        return files.AnyChanged();
    }

    public void Dispose()
    {
        superseded.Cancel();
        superseded.Dispose();
    }

    private async Task<Document> CompileAsync(Task after)
    {
        await after.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        Superseded.ThrowIfCancellationRequested();

        // Later texts are noted as the watch comes by, so that typing never waits for this file's disk.
        if (latest.Value is null)
            files.NoteIfSaved(Text.Source);
        return latest.Value = Document.Of(Text.Source, files, latest.Value, Superseded);
    }

    private async Task<CheckedDocument> CheckAsync(Task after)
    {
        await after.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var document = await Compiled;

        // This resumes on the compiler's thread, ahead of the requests that wait for the same text. They must not stand behind the checks.
        return await Task.Run(() => document.Check(Cache, Superseded), Superseded);
    }
}
