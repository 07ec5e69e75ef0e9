using System.Text.Json.Nodes;
using PTLang.Syntax.Text;
using PTLang.Tests.Support;

namespace PTLang.Tests.LanguageServer;

/// <summary>One server for many tests, with a workspace whose path has a space and an accent. Each test uses files of its own.</summary>
public sealed class Editor : IAsyncLifetime, IDisposable
{
    private readonly TempFolder temp = new();

    internal LspClient Client { get; } = new();

    internal JsonNode Capabilities { get; private set; } = new JsonObject();

    internal string Folder => temp.PathOf("Étage 2");

    public async Task InitializeAsync()
    {
        Directory.CreateDirectory(Folder);
        var later = new { dynamicRegistration = true };
        var refreshes = new { refreshSupport = true };
        var result = await Client.InitializeAsync(
            new
            {
                processId = Environment.ProcessId,
                rootUri = UriOf(""),
                initializationOptions = new { extension = true },
                capabilities = new
                {
                    window = new { workDoneProgress = true },
                    workspace = new
                    {
                        applyEdit = true,
                        workspaceEdit = new { documentChanges = true },
                        didChangeWatchedFiles = later,
                        inlayHint = refreshes,
                        codeLens = refreshes,
                    },
                    textDocument = new
                    {
                        synchronization = later,
                        hover = later,
                        documentSymbol = new { hierarchicalDocumentSymbolSupport = true },
                        codeAction = new { codeActionLiteralSupport = new { codeActionKind = new { valueSet = Array.Empty<string>() } } },
                        rename = new { dynamicRegistration = true, prepareSupport = true },
                        completion = new { completionItem = new { snippetSupport = true } },
                    },
                },
            }
        );
        Capabilities = result["capabilities"]!;
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        Client.Dispose();
        temp.Dispose();
    }

    internal string UriOf(string name) => new Uri(Path.Combine(Folder, name)).AbsoluteUri;

    /// <summary>For a file that lies outside the workspace, or at a path of the test's own.</summary>
    internal Buffer OpenAt(string path, string text) => Open(new Uri(path).AbsoluteUri, text);

    internal void Save(string name, string text) => temp.Write(Path.Combine(Folder, name), text);

    /// <param name="name">A file's name, or a whole address.</param>
    internal Buffer Open(string name, string text) => Buffer.Open(Client, name.Contains(':') ? name : UriOf(name), text);
}

[CollectionDefinition(nameof(Editor))]
public sealed class SharedEditor : ICollectionFixture<Editor>;

/// <summary>An open document. Places in it are given by their text.</summary>
internal sealed class Buffer(LspClient client, string uri, string text) : IDisposable
{
    private SourceText source = new(uri, text);

    public string Uri => uri;

    public string Text => source.Text;

    public int Version { get; private set; } = 1;

    public object Id => new { uri };

    public object Whole => RangeOf(0, Text.Length);

    public static Buffer Open(LspClient client, string uri, string text)
    {
        client.Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "ptlang", version = 1, text } });
        return new(client, uri, text);
    }

    public object PositionAt(int offset) => source.PositionOf(offset) is var (line, character) ? new { line, character } : default!;

    public object RangeOf(string found) => RangeOf(Find(found), Find(found) + found.Length);

    public string TextIn(JsonNode? range) => source[SpanOf(range!)];

    /// <summary>Asks about the place just inside the start of some text.</summary>
    public Task<JsonNode?> AtAsync(string method, string found) =>
        client.RequestAsync($"textDocument/{method}", new { textDocument = Id, position = PositionAt(Find(found) + 1) });

    public Task<JsonNode?> AskAsync(string method) =>
        client.RequestAsync(
            $"textDocument/{method}",
            new
            {
                textDocument = Id,
                range = Whole,
                options = new { tabSize = 2, insertSpaces = true },
            }
        );

    public void Replace(string old, string replacement) => Change([new(new(Find(old), Find(old) + old.Length), replacement)]);

    public void Type(string more) => Change([new(new(Text.Length, Text.Length), more)]);

    public void Apply(JsonNode? edits) =>
        Change([.. edits!.AsArray().Select(edit => new TextEdit(SpanOf(edit!["range"]!), (string)edit["newText"]!))]);

    public Task<JsonNode> PublishedAsync() => client.NextAsync("textDocument/publishDiagnostics", uri);

    /// <summary>The next that are published for the text as it stands.</summary>
    public async Task<JsonNode[]> DiagnosticsAsync()
    {
        var published = await PublishedAsync();
        while ((int?)published["version"] != Version)
            published = await PublishedAsync();
        return [.. published["diagnostics"]!.AsArray().OfType<JsonNode>()];
    }

    public async Task<JsonNode[]> ErrorsAsync() => [.. (await DiagnosticsAsync()).Where(diagnostic => (int)diagnostic["severity"]! == 1)];

    public void Dispose() => client.Notify("textDocument/didClose", new { textDocument = Id });

    private int Find(string found) =>
        Text.IndexOf(found, StringComparison.Ordinal) is >= 0 and var at ? at : throw new ArgumentException($"The text has no '{found}'.");

    private object RangeOf(int start, int end) => new { start = PositionAt(start), end = PositionAt(end) };

    private TextSpan SpanOf(JsonNode range) => new(OffsetOf(range["start"]!), OffsetOf(range["end"]!));

    private int OffsetOf(JsonNode position) => source.OffsetOf((int)position["line"]!, (int)position["character"]!);

    // From the last to the first, since each change is placed in the text that the one before it left.
    private void Change(TextEdit[] edits)
    {
        var contentChanges = edits
            .OrderBy(edit => edit.Span.Start)
            .Reverse()
            .Select(edit => new { range = RangeOf(edit.Span.Start, edit.Span.End), text = edit.NewText })
            .ToList();
        source = source.With(edits);
        client.Notify("textDocument/didChange", new { textDocument = new { uri, version = ++Version }, contentChanges });
    }
}
