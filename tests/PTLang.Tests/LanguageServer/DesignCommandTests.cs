using System.Text.Json.Nodes;
using PTLang.Tests.Ide;

namespace PTLang.Tests.LanguageServer;

[Collection(nameof(Editor))]
public sealed class DesignCommandTests(Editor editor)
{
    private LspClient Client => editor.Client;

    [Fact]
    public async Task The_line_of_an_automatic_tendon_shows_its_strands_and_offers_to_write_them_out()
    {
        using var buffer = editor.Open("auto.ptl", Fixture.Plate.With("strands = 16", "force = auto"));
        Assert.Matches(@"^[\d.]+ strands.* · [\d.]+ kip · P/A", (string?)(await buffer.AskAsync("inlayHint"))!.AsArray()[^1]!["label"]);
        var actions = await Client.RequestAsync(
            "textDocument/codeAction",
            new
            {
                textDocument = buffer.Id,
                range = buffer.RangeOf("auto"),
                context = new { diagnostics = Array.Empty<object>(), triggerKind = 2 },
            }
        );
        Assert.Equal(["Design the tendons", "Optimize the tendons"], actions!.AsArray().Select(action => (string?)action!["title"]));

        await Client.RequestAsync("workspace/executeCommand", actions[0]!["command"]!);
        var change = (await Client.NextAsync("workspace/applyEdit"))["edit"]!["documentChanges"]![0]!;
        Assert.StartsWith("line-2", (string?)(await Client.NextAsync("ptlang/designed"))["notes"]![0]);
        await ProgressAsync("end");

        buffer.Apply(change["edits"]);
        Assert.Matches(@"tendon through \{ strands = \d+ \}", buffer.Text);
        Assert.Empty(await buffer.ErrorsAsync());
    }

    // Ten spans keep the optimiser busy for far longer than a message takes.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_optimiser_stops_without_an_edit_when_it_is_cancelled_or_the_text_changes(bool edit)
    {
        using var buffer = editor.Open($"long {edit}.ptl", Fixture.Plate.With("span C-D", "span C-1, 1..8"));
        await Client.RequestAsync(
            "workspace/executeCommand",
            new { command = "ptlang.server.optimize", arguments = new[] { buffer.Uri, "line-2" } }
        );
        var begun = await ProgressAsync("begin");
        Assert.True((bool?)begun["value"]!["cancellable"]);

        if (edit)
            buffer.Replace("50 psf", "40");
        else
            Client.Notify("window/workDoneProgress/cancel", new { token = (string?)begun["token"] });
        await ProgressAsync("end");

        Assert.Equal((0, edit ? 1 : 0), (Client.Waiting("workspace/applyEdit"), Client.Waiting("window/showMessage")));
        if (edit)
            Assert.Contains("was stopped", (string?)(await Client.NextAsync("window/showMessage"))["message"]);
    }

    private async Task<JsonNode> ProgressAsync(string kind)
    {
        var progress = await Client.NextAsync("$/progress");
        return (string?)progress["value"]!["kind"] == kind ? progress : await ProgressAsync(kind);
    }
}
