using System.Text.Json.Nodes;
using PTLang.Tests.Ide;

namespace PTLang.Tests.LanguageServer;

/// <summary>The rules of LSP 3.17 that VS Code never puts to the test.</summary>
public sealed class ProtocolTests
{
    private const string Document = """ "textDocument": { "uri": "untitled:a" } """, Start = """{ "line": 0, "character": 0 }""";

    [Fact]
    public async Task Requests_are_served_only_between_initialize_and_shutdown()
    {
        using var client = new LspClient();
        async Task<int?> CodeAsync(string method) => (int?)(await client.AskAsync(method, new { query = "" }))["error"]?["code"];

        Assert.Equal(-32002, await CodeAsync("workspace/symbol"));
        Assert.Equal(-32002, await CodeAsync("shutdown"));
        await client.InitializeAsync(new { capabilities = new { } });
        Assert.Null(await CodeAsync("workspace/symbol"));
        Assert.Equal(-32600, await CodeAsync("initialize"));
        Assert.Equal(-32601, await CodeAsync("textDocument/none"));
        Assert.Null(await CodeAsync("shutdown"));
        Assert.Equal(-32600, await CodeAsync("workspace/symbol"));
        client.Notify("exit", null);
        Assert.Equal(0, await client.ExitCodeAsync());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_exit_without_a_shutdown_ends_the_server_with_status_one(bool initialized)
    {
        using var client = new LspClient();
        if (initialized)
            await client.InitializeAsync(new { capabilities = new { } });

        client.Notify("exit", null);

        Assert.Equal(1, await client.ExitCodeAsync());
    }

    [Fact]
    public async Task Bad_parameters_are_the_clients_mistake()
    {
        using var client = new LspClient();
        await client.InitializeAsync(new { capabilities = new { workspace = new { applyEdit = true } } });
        Buffer.Open(client, "untitled:a", Fixture.Beam);
        (string Method, string Json)[] requests =
        [
            ("textDocument/hover", "{}"),
            ("textDocument/hover", "[1]"),
            ("textDocument/hover", $"{{ {Document} }}"),
            ("textDocument/hover", $$"""{ {{Document}}, "position": { "line": "one", "character": 0 } }"""),
            ("textDocument/completion", $$"""{ {{Document}}, "position": { "line": -1, "character": 0 } }"""),
            ("textDocument/rename", $$"""{ {{Document}}, "position": {{Start}} }"""),
            ("textDocument/codeAction", $$"""{ {{Document}}, "range": { "start": {{Start}}, "end": {{Start}} } }"""),
            ("textDocument/codeLens", """{ "textDocument": { "uri": 5 } }"""),
            ("textDocument/codeLens", """{ "textDocument": { "uri": "no scheme: here" } }"""),
            ("textDocument/formatting", $$"""{ {{Document}}, "options": 7 }"""),
            ("workspace/symbol", "{}"),
            ("workspace/executeCommand", """{ "command": "ptlang.server.apply" }"""),
            ("ptlang/preview", $$"""{ {{Document}}, "width": "wide" }"""),
            ("ptlang/preview", $$"""{ {{Document}}, "width": 600, "trial": 3 }"""),
            ("ptlang/moveTendon", $"{{ {Document} }}"),
        ];

        var answers = await Task.WhenAll(requests.Select(request => client.AskAsync(request.Method, JsonNode.Parse(request.Json)!)));

        Assert.All(answers, answer => Assert.True((int?)answer["error"]?["code"] == -32602, answer.ToJsonString()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    [Trait("Category", "Long")]
    public async Task A_client_gets_only_the_forms_that_it_declared(bool applyEdit)
    {
        using var client = new LspClient();
        await client.InitializeAsync(new { capabilities = new { workspace = new { applyEdit } } });
        using var buffer = Buffer.Open(client, "untitled:a", Fixture.Beam.With("strands = 10", "strands = 8"));

        var symbols = (await buffer.AskAsync("documentSymbol"))!.AsArray();
        Assert.All(symbols, symbol => Assert.True(symbol!["location"] is not null && symbol["children"] is null));
        Assert.Contains(symbols, symbol => symbol!["containerName"] is not null);

        var asked = new { textDocument = buffer.Id, range = buffer.RangeOf("strands"), context = new { diagnostics = Array.Empty<int>() } };
        var actions = (await client.RequestAsync("textDocument/codeAction", asked))!.AsArray();
        Assert.All(actions, action => Assert.StartsWith("ptlang.server.", (string?)action!["command"]));
        if (applyEdit)
        {
            await client.RequestAsync("workspace/executeCommand", actions[0]!);
            buffer.Apply((await client.NextAsync("workspace/applyEdit"))["edit"]!["changes"]![buffer.Uri]);
            Assert.Contains("strands = 9", buffer.Text);
            return;
        }

        Assert.Empty(actions);
        await client.RequestAsync("workspace/executeCommand", new { command = "ptlang.server.design", arguments = new[] { buffer.Uri } });
        Assert.Contains("ptlang design --write", (string?)(await client.NextAsync("window/showMessage"))["message"]);
        Assert.Equal(0, client.Waiting("workspace/applyEdit"));
    }
}
