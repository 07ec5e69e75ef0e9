using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;

namespace PTLang.LanguageServer.Connection;

/// <summary>What each message must hold. OmniSharp would pass on a null, or fail as if the mistake were the server's.</summary>
internal static class RequiredParameters
{
    /// <param name="Path">In JSONPath.</param>
    private sealed record Field(string Path, string Kind, Func<JToken?, bool> Fits);

    public const int Invalid = -32602;

    private static readonly Field Document = new("textDocument.uri", "a URI", IsUri);

    /// <summary>The first mistake, in words; null if there is none.</summary>
    public static string? MistakeIn(string method, JToken? parameters)
    {
        var (type, fields) = Of(method);
        if (fields.FirstOrDefault(field => !field.Fits((parameters as JObject)?.SelectToken(field.Path))) is { } wrong)
            return $"In {method}, '{wrong.Path}' must be {wrong.Kind}.";
        try
        {
            _ = type is null ? null : parameters?.ToObject(type, LspSerializer.Instance.JsonSerializer);
            return null;
        }
        catch (Exception fault)
        {
            // The library's converters throw many kinds, and each means the same.
            return $"The parameters of {method} cannot be read. {fault.Message}";
        }
    }

    // The type checks the optional fields. Edits and the first message have none, so that they are not read twice.
    private static (Type? Type, Field[] Required) Of(string method) =>
        method switch
        {
            "initialize" => (null, [Optional(Whole("processId")), Optional(Text("rootUri")), Optional(Object("capabilities"))]),
            "textDocument/didOpen" => (null, [Document, Text("textDocument.text")]),
            "textDocument/didChange" => (null, [Document, List("contentChanges")]),
            "textDocument/hover" or "textDocument/definition" or "textDocument/documentHighlight" or "textDocument/prepareRename" =>
                (typeof(HoverParams), [Document, .. Position("position")]),
            "textDocument/completion" => (typeof(CompletionParams), [Document, .. Position("position")]),
            "textDocument/references" => (typeof(ReferenceParams), [Document, .. Position("position"), Object("context")]),
            "textDocument/rename" => (typeof(RenameParams), [Document, .. Position("position"), Text("newName")]),
            "textDocument/inlayHint" => (typeof(InlayHintParams), [Document, .. Range]),
            "textDocument/codeAction" => (typeof(CodeActionParams), [Document, .. Range, Object("context")]),
            "textDocument/formatting" => (typeof(DocumentFormattingParams), [Document]),
            "textDocument/documentSymbol" or "textDocument/semanticTokens/full" or "textDocument/foldingRange" or "textDocument/codeLens"
                or "textDocument/documentLink" or "textDocument/didClose" or "ptlang/report" or "ptlang/revisions" =>
                (typeof(DocumentSymbolParams), [Document]),
            "workspace/symbol" => (typeof(WorkspaceSymbolParams), [Text("query")]),
            "workspace/executeCommand" => (typeof(ExecuteCommandParams), [Text("command")]),
            "ptlang/preview" => (typeof(PreviewParams), [Document]),
            "ptlang/plan" => (typeof(PlanParams), [Document, Text("floor")]),
            "ptlang/moveTendon" => (typeof(MoveParams), [Document, Text("frame"), Text("move.handle")]),
            "ptlang/moveInPlan" => (typeof(PlanMoveParams), [Document, Text("frame"), Text("move.handle")]),
            _ => (null, []),
        };

    private static Field[] Range => [.. Position("range.start"), .. Position("range.end")];

    private static Field[] Position(string path) => [Whole($"{path}.line"), Whole($"{path}.character")];

    private static Field Whole(string path) =>
        new(path, "a whole number, zero or more", token => token is JValue { Value: long and >= 0 and <= int.MaxValue });

    private static Field Text(string path) => new(path, "a string", token => token?.Type is JTokenType.String or JTokenType.Date);

    private static Field Object(string path) => new(path, "an object", token => token is JObject);

    private static Field List(string path) => new(path, "an array", token => token is JArray);

    private static Field Optional(Field field) =>
        field with { Fits = token => token is null or { Type: JTokenType.Null } || field.Fits(token) };

    private static bool IsUri(JToken? token) =>
        token is JValue { Value: string text } && text.Split(':', 2) is [var scheme, _] && Uri.CheckSchemeName(scheme);
}
