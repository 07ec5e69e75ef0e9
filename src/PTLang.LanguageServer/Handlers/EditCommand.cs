using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;
using PTLang.LanguageServer.Connection;

namespace PTLang.LanguageServer.Handlers;

/// <summary>A fix for an editor whose actions can only be commands: the command carries the edit, and the server sends it back.</summary>
internal static class EditCommand
{
    public const string Name = "ptlang.server.apply";

    public static Command Of(CodeAction action)
    {
        var edit = new ApplyWorkspaceEditParams { Label = action.Title, Edit = action.Edit! };
        var json = JObject.Parse(LspSerializer.Instance.SerializeObject(edit));
        return new() { Title = action.Title, Name = Name, Arguments = [json] };
    }

    public static void Run(EditorClient client, JArray? arguments)
    {
        if (arguments?.FirstOrDefault() is not JObject edit)
            throw new RpcErrorException(RequiredParameters.Invalid, null!, $"{Name} takes the one argument that its action gave.");
        _ = client.Server.SendRequest("workspace/applyEdit", edit).ReturningVoid(CancellationToken.None);
    }
}
