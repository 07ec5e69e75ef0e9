using System.Collections.Concurrent;
using System.Diagnostics;
using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using PTLang.LanguageServer;
using PTLang.Pipeline.Checking;
using PTLang.Tests.Support;

namespace PTLang.Tests.LanguageServer;

/// <summary>An editor's end of the protocol, talking to a real <c>ptlang lsp</c> process, or to the same server in this one.</summary>
internal sealed class LspClient : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> pending = [];
    private readonly ConcurrentDictionary<string, Channel<JsonNode>> heard = [];
    private readonly StringBuilder errors = new();
    private readonly Stream toServer, fromServer;
    private readonly Process? process;
    private int lastId;

    public LspClient()
    {
        process = Process.Start(Ptlang.Start("lsp"))!;
        process.ErrorDataReceived += (_, line) => errors.AppendLine(line.Data);
        process.BeginErrorReadLine();
        (toServer, fromServer) = (process.StandardInput.BaseStream, process.StandardOutput.BaseStream);
        new Thread(Listen) { IsBackground = true }.Start();
    }

    /// <summary>In this process, so that a test can reach into a document's work.</summary>
    public LspClient(Func<DesignCache> newCache)
    {
        var (input, output) = (new Pipe(), new Pipe());
        (toServer, fromServer) = (input.Writer.AsStream(), output.Reader.AsStream());
        _ = Task.Run(() => Server.RunAsync(input.Reader.AsStream(), output.Writer.AsStream(), newCache))
            .ContinueWith(_ => output.Writer.Complete(), TaskScheduler.Default);
        new Thread(Listen) { IsBackground = true }.Start();
    }

    public Process Process => process!;

    public async Task<JsonNode> InitializeAsync(object request)
    {
        var result = await RequestAsync("initialize", request);
        Notify("initialized", new { });
        return result!;
    }

    public void Notify(string method, object? parameters) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = parameters ?? new { },
            }
        );

    /// <summary>The whole response, with its result or its error.</summary>
    public Task<JsonNode> AskAsync(string method, object parameters)
    {
        var id = Interlocked.Increment(ref lastId);
        var response = pending[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Send(
            new
            {
                jsonrpc = "2.0",
                id,
                method,
                @params = parameters,
            }
        );
        return response.Task.WaitAsync(Patience);
    }

    public async Task<JsonNode?> RequestAsync(string method, object parameters)
    {
        var response = await AskAsync(method, parameters);
        Assert.True(response["error"] is null, $"{method}: {response["error"]}\n{errors}");
        return response["result"];
    }

    /// <summary>The parameters of the next notification or request of the server's, in order.</summary>
    /// <param name="uri">The document that it is about, if it names one.</param>
    public async Task<JsonNode> NextAsync(string method, string? uri = null) =>
        await QueueOf(method, uri).Reader.ReadAsync().AsTask().WaitAsync(Patience);

    public int Waiting(string method, string? uri = null) => QueueOf(method, uri).Reader.Count;

    public void SendRaw(string body)
    {
        var bytes = Encoding.UTF8.GetBytes(body);
        lock (pending)
        {
            toServer.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {bytes.Length}\r\n\r\n"), .. bytes]);
            toServer.Flush();
        }
    }

    public async Task<int> ExitCodeAsync()
    {
        await Process.WaitForExitAsync().WaitAsync(Patience);
        return Process.ExitCode;
    }

    public void Dispose()
    {
        if (process is null)
            toServer.Dispose();

        // A native program's server is its child, and would hold the pipes open.
        process?.Kill(entireProcessTree: true);
        process?.WaitForExit();
        process?.Dispose();
    }

    // The server may spell an address with other escapes.
    private Channel<JsonNode> QueueOf(string method, string? uri) =>
        heard.GetOrAdd($"{method} {Uri.UnescapeDataString(uri ?? "").ToUpperInvariant()}", _ => Channel.CreateUnbounded<JsonNode>());

    private void Send(object message) => SendRaw(JsonSerializer.Serialize(message, Json));

    private void Listen()
    {
        try
        {
            using var stream = new BufferedStream(fromServer);
            while (LengthOfNext(stream) is { } length)
            {
                var body = new byte[length];
                stream.ReadExactly(body);
                Receive(JsonNode.Parse(body)!);
            }
        }
        catch (Exception fault) when (fault is IOException or InvalidOperationException)
        {
            errors.AppendLine(fault.Message);
        }

        var stopped = new IOException($"The server stopped.\n{errors}");
        foreach (var response in pending.Values)
            response.TrySetException(stopped);
        foreach (var queue in heard.Values)
            queue.Writer.TryComplete(stopped);
    }

    private static int? LengthOfNext(Stream stream)
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            if (stream.ReadByte() is not (>= 0 and var next))
                return null;
            header += (char)next;
        }

        return header.StartsWith("Content-Length: ", StringComparison.Ordinal)
            ? int.Parse(header.Split(' ', '\r')[1])
            : throw new IOException($"The stream holds '{header}'.");
    }

    private void Receive(JsonNode message)
    {
        if ((string?)message["method"] is not { } method)
        {
            if (message["id"] is { } id && pending.TryRemove((int)id, out var response))
                response.SetResult(message);
            return;
        }

        if (message["id"] is { } request)
            Send(
                new
                {
                    jsonrpc = "2.0",
                    id = request,
                    result = method is "workspace/applyEdit" ? new { applied = true } : null,
                }
            );
        var parameters = message["params"] ?? new JsonObject();
        QueueOf(method, (string?)(parameters as JsonObject)?["uri"]).Writer.TryWrite(parameters);
    }
}
