using PTLang.Tests.Ide;

namespace PTLang.Tests.LanguageServer;

public sealed class LifetimeTests
{
    [Fact]
    public async Task A_client_with_no_capabilities_gets_every_feature_and_a_clean_exit()
    {
        using var client = new LspClient();
        var offered = (await client.InitializeAsync(new { capabilities = new { } }))["capabilities"]!;
        string[] features =
        [
            "hover",
            "completion",
            "definition",
            "references",
            "rename",
            "documentSymbol",
            "workspaceSymbol",
            "foldingRange",
            "semanticTokens",
            "documentLink",
            "documentFormatting",
            "inlayHint",
            "codeLens",
            "codeAction",
            "documentHighlight",
        ];
        Assert.All(features, feature => Assert.NotNull(offered[$"{feature}Provider"]));

        // What is not a message, and a question about a document that is not open, do no harm.
        client.SendRaw("{ not json");
        Assert.Null(
            await client.RequestAsync(
                "textDocument/hover",
                new { textDocument = new { uri = "untitled:none" }, position = new { line = 0, character = 0 } }
            )
        );
        client.Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = "untitled:a",
                    languageId = "ptlang",
                    version = 7,
                    text = Fixture.Beam,
                },
            }
        );
        Assert.Equal(7, (int?)(await client.NextAsync("textDocument/publishDiagnostics", "untitled:a"))["version"]);

        await client.RequestAsync("shutdown", new { });
        client.Notify("exit", null);
        Assert.Equal(0, await client.ExitCodeAsync());
    }

    [Fact]
    public async Task The_server_exits_when_its_input_ends()
    {
        using var client = new LspClient();
        await client.InitializeAsync(new { capabilities = new { } });
        client.Process.StandardInput.Close();

        Assert.Equal(1, await client.ExitCodeAsync());
    }

    [Fact]
    public async Task The_server_exits_when_the_editors_process_dies()
    {
        using var client = new LspClient();
        using (var editor = new LspClient())
            await client.InitializeAsync(new { processId = editor.Process.Id, capabilities = new { } });

        Assert.Equal(1, await client.ExitCodeAsync());
    }
}
