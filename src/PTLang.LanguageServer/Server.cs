using System.Diagnostics;
using System.IO.Pipelines;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Server;
using PTLang.LanguageServer.Connection;
using PTLang.LanguageServer.Documents;
using PTLang.LanguageServer.Handlers;
using PTLang.Pipeline.Checking;
using PTLang.Workspace.Editing;

namespace PTLang.LanguageServer;

/// <summary>The language server on standard input and output.</summary>
public static class Server
{
    /// <summary>Serves until the editor says to exit, or goes. As the protocol asks, the status is 0 only after a shutdown.</summary>
    public static async Task<int> RunAsync()
    {
        // Anything else that is printed would corrupt the stream.
        await using var output = Console.OpenStandardOutput();
        await using var input = Console.OpenStandardInput();
        Console.SetOut(Console.Error);
        return await RunAsync(input, output, () => new());
    }

    /// <param name="newCache">Gives each document that is opened its own.</param>
    internal static async Task<int> RunAsync(Stream input, Stream output, Func<DesignCache> newCache)
    {
        // The analyses fill the pool's usual threads, and an edit or a cancellation must not wait behind them.
        ThreadPool.SetMinThreads(4 * Environment.ProcessorCount + 16, 1);

        var (relayed, gone, shutDown) = (new Pipe(), new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously), false);
        var (client, saved) = (new EditorClient(), new SavedFiles());
        var (requests, revisions) = (new DocumentRequests(new(saved, new(client), newCache)), new ComparedRevisions(client));
        var server = OmniSharp.Extensions.LanguageServer.Server.LanguageServer.PreInit(options =>
        {
            options
                .WithInput(relayed.Reader)
                .WithOutput(output)
                .WithReceiver(new MessageReceiver(() => gone.TrySetResult()))
                .WithServices(services => services.AddSingleton<IOutputFilter, ErrorsAtOnce>())
                .WithServerInfo(new() { Name = "ptlang", Version = typeof(Server).Assembly.GetName().Version?.ToString(3) });
            options.OnInitialize(
                (started, request, cancellation) =>
                {
                    (client.Server, client.Can) = (started, request.Capabilities ?? new());
                    client.Configure(request.InitializationOptions as JToken);
                    saved.Folders = Synchronisation.FoldersOf(request);
                    _ = WatchProcessAsync(request.ProcessId, gone);
                    return Task.CompletedTask;
                }
            );
            new Synchronisation(requests.Documents, client, saved, revisions).Register(options);
            new TextHandlers(requests, client).Register(options);
            new NameHandlers(requests, client).Register(options);
            new ResultHandlers(requests, client, new(revisions, client)).Register(options);
            new PreviewHandlers(requests, revisions).Register(options);
            new DesignCommands(requests.Documents, client).Register(options);
        });

        using var watching = server.Shutdown.Subscribe(requested => shutDown = requested);
        using var exiting = server.Exit.Subscribe(_ => gone.TrySetResult());
        using var watch = new DiskWatch(requests.Documents, revisions);
        var started = server.Initialize(CancellationToken.None);
        await Task.WhenAny(gone.Task, RelayAsync(input, relayed.Writer));
        return shutDown && !started.IsFaulted ? 0 : 1;
    }

    // OmniSharp does not notice the end of its input. The pause lets it answer what came last.
    private static async Task RelayAsync(Stream input, PipeWriter writer)
    {
        await input.CopyToAsync(writer);
        await Task.Delay(200);
    }

    // A crashed editor may leave the pipe open, held by another of its children. One in a container has an id that means nothing here.
    private static async Task WatchProcessAsync(long? id, TaskCompletionSource gone)
    {
        if (id is not (> 0 and <= int.MaxValue))
            return;
        try
        {
            await Process.GetProcessById((int)id).WaitForExitAsync();
            gone.TrySetResult();
        }
        catch (ArgumentException)
        {
            await Console.Error.WriteLineAsync($"There is no process {id} here to watch. The server will stop when its input ends.");
        }
    }
}
