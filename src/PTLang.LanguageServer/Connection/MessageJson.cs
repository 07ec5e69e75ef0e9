using System.Security.Cryptography;
using System.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using PTLang.Ide;
using PTLang.Ide.Plans;
using PTLang.Ide.Previews;
using Location = PTLang.Syntax.Text.Location;

namespace PTLang.LanguageServer.Connection;

// What the server adds to the protocol. editors/vscode/src/protocol.ts is the other side.
internal sealed record DocumentStatus(
    string Uri, int Version, int Errors, IReadOnlyList<FrameStatus> Frames, string Inputs, IReadOnlyList<string> Imports
);

internal sealed record DocumentParams(TextDocumentIdentifier TextDocument) : ITextDocumentIdentifierParams;

internal sealed record PreviewParams(TextDocumentIdentifier TextDocument, string? Frame, int Width, string? Revision, Move? Trial);

internal sealed record MoveParams(VersionedTextDocumentIdentifier TextDocument, string Frame, Move Move);

internal sealed record PlanParams(
    TextDocumentIdentifier TextDocument, string Floor, int Width, int Height, string? Layer, PlanViewpoint? Window, string? Revision
);

internal sealed record PlanMoveParams(VersionedTextDocumentIdentifier TextDocument, string Frame, PlanMove Move);

internal sealed record RevisionList(IReadOnlyList<ListedCommit> Revisions, string? Problem = null);

internal sealed record ListedCommit(string Id, string Subject, string Detail);

internal static class MessageJson
{
    private static readonly JsonSerializer Serializer = JsonSerializer.Create(
        new()
        {
            ContractResolver = new CamelCasePropertyNamesContractResolver(),
            NullValueHandling = NullValueHandling.Ignore,
            Converters = [new StringEnumConverter(new CamelCaseNamingStrategy()), new LocationAsRange()],
        }
    );

    /// <summary>A plain record as it goes to the editor, with a range for each place in the text.</summary>
    public static JObject ToJson(object record) => JObject.FromObject(record, Serializer);

    /// <summary>A hash of a design's text and those of its imports, by which the editor tells whether a report still holds.</summary>
    public static string InputsOf(CheckedDocument? document)
    {
        var texts = document?.File.Compilation.Trees.Select(tree => tree.Source.Text) ?? [];
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', texts))));
    }

    private sealed class LocationAsRange : JsonConverter<Location>
    {
        public override bool CanRead => false;

        public override void WriteJson(JsonWriter writer, Location? value, JsonSerializer serializer) =>
            serializer.Serialize(writer, value?.Source.RangeOf(value.Span));

        public override Location ReadJson(
            JsonReader reader,
            Type objectType,
            Location? existingValue,
            bool hasExistingValue,
            JsonSerializer serializer
        ) => throw new NotSupportedException();
    }
}
