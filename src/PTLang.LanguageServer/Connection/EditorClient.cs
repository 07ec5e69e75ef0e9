using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using PTLang.Ide.Results;

namespace PTLang.LanguageServer.Connection;

/// <summary>The editor at the other end: what it can do, and what its user has chosen.</summary>
internal sealed class EditorClient
{
    public ILanguageServer Server
    {
        get => field ?? throw new InvalidOperationException("The editor has not yet sent 'initialize'.");
        set;
    }

    public ClientCapabilities Can { get; set; } = new();

    public HintChoice Hints { get; private set; } = HintChoice.Usual;

    /// <summary>An editor turns this off in a folder that its user does not trust, since a repository can make git run commands.</summary>
    public bool MayRunGit { get; private set; } = true;

    /// <summary>Whether it is the VS Code extension, which has the commands that lenses and completions name.</summary>
    public bool IsExtension { get; private set; }

    public bool ShowsChanges { get; private set; } = true;

    public bool RefreshesLenses => Can.Workspace?.CodeLens.Value?.RefreshSupport is true;

    public bool AppliesEdits => Can.Workspace?.ApplyEdit.Value is true;

    /// <summary>Whether an action may hold its edit. Otherwise it can only be a command.</summary>
    public bool TakesActionLiterals => Can.TextDocument?.CodeAction.Value?.CodeActionLiteralSupport is not null;

    public bool NestsSymbols => Can.TextDocument?.DocumentSymbol.Value?.HierarchicalDocumentSymbolSupport is true;

    /// <summary>
    /// Takes the settings as the extension's manifest names them, without "ptlang.". What is absent, or of the wrong type, is left as it
    /// is.
    /// </summary>
    public void Configure(JToken? settings)
    {
        bool? Flag(string path) => (settings as JObject)?.SelectToken(path) is { Type: JTokenType.Boolean } flag ? (bool)flag : null;
        foreach (var choice in Enum.GetValues<HintChoice>().Where(choice => int.IsPow2((int)choice)))
        {
            if (Flag($"inlayHints.{choice.ToString().ToLowerInvariant()}") is { } wanted)
                Hints = wanted ? Hints | choice : Hints & ~choice;
        }

        (MayRunGit, ShowsChanges) = (Flag("git") ?? MayRunGit, Flag("codeLens.changes") ?? ShowsChanges);
        IsExtension = Flag("extension") ?? IsExtension;
    }

    /// <summary>Has the editor ask again for what it shows in the text.</summary>
    public void Refresh()
    {
        Ask("workspace/inlayHint/refresh", Can.Workspace?.InlayHint.Value?.RefreshSupport);
        RefreshLenses();
        Ask("workspace/semanticTokens/refresh", Can.Workspace?.SemanticTokens.Value?.RefreshSupport);
    }

    public void RefreshLenses() => Ask("workspace/codeLens/refresh", RefreshesLenses);

    public void Notify(string method, object record) => Server.SendNotification(method, MessageJson.ToJson(record));

    private void Ask(string method, bool? supported)
    {
        if (supported is true)
            _ = Server.SendRequest(method).ReturningVoid(CancellationToken.None);
    }
}
