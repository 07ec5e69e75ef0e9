using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PTLang.Benchmarks;

/// <summary>A client that does one thing at a time, so that the stopwatch sees the server alone.</summary>
internal sealed class ServerSession : IDisposable
{
    private readonly Process process;
    private readonly Stream output;
    private readonly Dictionary<string, int> published = [];
    private int documents,
        requests;

    public ServerSession(string program)
    {
        process = Process.Start(new ProcessStartInfo(program, "lsp") { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        output = new BufferedStream(process.StandardOutput.BaseStream);
        Ask("initialize", new { capabilities = new { textDocument = new { publishDiagnostics = new { versionSupport = true } } } });
        Notify("initialized", new { });
    }

    public long Megabytes
    {
        get
        {
            process.Refresh();
            return process.WorkingSet64 >> 20;
        }
    }

    /// <summary>Opens a text, and waits for its diagnostics.</summary>
    public Buffer Open(string text) => new(this, $"untitled:bench-{++documents}", text);

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    private void Notify(string method, object parameters) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = parameters,
            }
        );

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        process.StandardInput.BaseStream.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        process.StandardInput.BaseStream.Flush();
    }

    private void Ask(string method, object parameters)
    {
        var id = ++requests;
        Send(
            new
            {
                jsonrpc = "2.0",
                id,
                method,
                @params = parameters,
            }
        );
        var answer = Next();
        while (answer["method"] is not null || (int?)answer["id"] != id)
            answer = Next();
        if (answer["result"] is null)
            throw new InvalidOperationException($"'{method}' had no answer: {answer}");
    }

    private JsonNode Next()
    {
        var message = JsonNode.Parse(Receive())!;
        if ((string?)message["method"] is "textDocument/publishDiagnostics" && message["params"] is { } about)
            published[(string)about["uri"]!] = (int?)about["version"] ?? 0;
        return message;
    }

    private byte[] Receive()
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
            header += output.ReadByte() is >= 0 and var next ? (char)next : throw new IOException("The server stopped.");
        var body = new byte[int.Parse(header.Split(' ', '\r')[1])];
        output.ReadExactly(body);
        return body;
    }

    /// <summary>An open text, whose first "50 psf" is the load that is edited.</summary>
    internal sealed class Buffer
    {
        private readonly ServerSession server;
        private readonly string uri;
        private readonly int line,
            character;
        private int version = 1;
        private string typed = "50";

        public Buffer(ServerSession server, string uri, string text)
        {
            var at = text.IndexOf("50 psf", StringComparison.Ordinal);
            (this.server, this.uri) = (server, uri);
            (line, character) = (text[..at].Count(c => c == '\n'), at - text.LastIndexOf('\n', at) - 1);
            var textDocument = new
            {
                uri,
                languageId = "ptlang",
                version,
                text,
            };
            server.Notify("textDocument/didOpen", new { textDocument });
            AwaitDiagnostics();
        }

        public void Edit()
        {
            Retype();
            AwaitDiagnostics();
        }

        /// <summary>Makes the load one that it has never been.</summary>
        public void Retype()
        {
            var range = new { start = new { line, character }, end = new { line, character = character + typed.Length } };
            typed = $"{50 + 0.0001 * ++version:0.0000}";
            server.Notify(
                "textDocument/didChange",
                new { textDocument = new { uri, version }, contentChanges = new[] { new { range, text = typed } } }
            );
        }

        /// <summary>Asks about the load, and waits for the answer.</summary>
        public void Ask(string feature) =>
            server.Ask($"textDocument/{feature}", new { textDocument = new { uri }, position = new { line, character } });

        public void AwaitDiagnostics()
        {
            while (server.published.GetValueOrDefault(uri) != version)
                server.Next();
        }
    }
}
