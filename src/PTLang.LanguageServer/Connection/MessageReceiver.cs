using Microsoft.Extensions.Logging.Abstractions;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.JsonRpc.Server.Messages;
using OmniSharp.Extensions.LanguageServer.Server;

namespace PTLang.LanguageServer.Connection;

/// <summary>Keeps the protocol's order of messages, and adjusts those that OmniSharp would mishandle.</summary>
/// <param name="exit">Called for an 'exit' with no 'shutdown' before it.</param>
internal sealed class MessageReceiver(Action exit) : LspServerReceiver(NullLogger<LspServerReceiver>.Instance)
{
    /// <summary>
    /// OmniSharp keeps every serial message, such as an edit, until a parallel one comes. This is one that does nothing,
    /// and it follows every so many edits.
    /// </summary>
    public const string Release = "ptlang/release";

    private const int EditsKept = 50, InvalidRequest = -32600, NotInitialized = -32002;
    private static readonly string[] Groups = ["textDocument", "workspace"];
    private int edits;
    private bool begun, shutDown;

    public override (IEnumerable<Renor> results, bool hasResponse) GetRequests(JToken container)
    {
        var method = ((container as JObject)?["method"] as JValue)?.Value as string;
        if (method is "exit" && !shutDown)
            exit();
        if (method is not (null or "exit") && RefusalOf(method, container["params"]) is { } refusal)
        {
            if (container["id"] is JValue { Value: long or string } id)
                return ([new RpcError(id.Value, method, refusal)], false);
            Console.Error.WriteLine($"A notification was dropped. {refusal.Message}");
            return ([], false);
        }

        (begun, shutDown) = (begun || method is "initialize", shutDown || method is "shutdown");
        if (method is "initialize" && container["params"] is JObject request)
            OfferAllAtOnce(Within(request, "capabilities"));

        var (results, hasResponse) = base.GetRequests(container);
        if (method is "textDocument/didChange" && ++edits % EditsKept == 0)
            results = [.. results, new Notification(Release, null)];
        return (results, hasResponse);
    }

    private ErrorMessage? RefusalOf(string method, JToken? parameters) =>
        shutDown ? new(InvalidRequest, $"The server has been shut down, so {method} is not served.")
        : method is "initialize" && begun ? new(InvalidRequest, "The server has already been initialized.")
        : method is not "initialize" && !begun ? new(NotInitialized, $"'initialize' must come before {method}.")
        : RequiredParameters.MistakeIn(method, parameters) is { } mistake ? new(RequiredParameters.Invalid, mistake)
        : null;

    // OmniSharp would offer no feature to an editor that names no capabilities, and would keep back those that can be registered later,
    // by when the first document may have opened. Only the watching of files has to be registered that way.
    // A feature that is offered at once has no document selector: the editor sends only its designs.
    private static void OfferAllAtOnce(JObject capabilities)
    {
        var features = Groups.SelectMany(group => Within(capabilities, group).Properties());
        foreach (var feature in features.Where(feature => feature.Name is not "didChangeWatchedFiles"))
            (feature.Value as JObject)?.Remove("dynamicRegistration");
    }

    private static JObject Within(JObject outer, string name) => outer[name] as JObject ?? (JObject)(outer[name] = new JObject());
}

/// <summary>OmniSharp holds back all that it sends until 'initialize' is answered, unless a filter lets it through.</summary>
internal sealed class ErrorsAtOnce : IOutputFilter
{
    public bool ShouldOutput(object value) => value is RpcError;
}
