using System.Text.Json.Nodes;
using PTLang.Tests.Ide;

namespace PTLang.Tests.LanguageServer;

[Collection(nameof(Editor))]
public sealed class DiagnosticsTests(Editor editor)
{
    private const string Joist = "section joist { shape = rectangle, width = 12 in, depth = 30 in }";

    [Fact]
    public async Task A_mistake_and_a_failed_check_stand_on_their_own_text_after_astral_letters_and_crlf()
    {
        var text = Fixture.Beam.With("tendon main { strands = 10 }", "/* 𝕏😀 */ tendon 𝐦ain { strands = 10 }").ReplaceLineEndings("\r\n");
        using var buffer = editor.Open("beam 𝕏 #1 (50%).ptl", text);
        Assert.Empty(await buffer.ErrorsAsync());

        buffer.Replace("strands = 10", "strands = 7");
        var failed = Assert.Single(await buffer.ErrorsAsync());
        Assert.Equal(("PT4001", "7"), ((string?)failed["code"], buffer.TextIn(failed["range"])));

        buffer.Replace("strands = 7", "strnds = 7");
        Assert.Equal("strnds", buffer.TextIn(Assert.Single(await buffer.ErrorsAsync())["range"]));
    }

    [Fact]
    public async Task A_soft_return_is_no_line_of_the_editors()
    {
        using var buffer = editor.Open("soft.ptl", "// a\u2028b\v\n// c\flet d = 11/4\"\nlet e = 1 + f\n");

        Assert.Equal(
            ["PT1011 0:4", "PT1011 1:4", "PT1012 1:13", "PT2001 2:12"],
            (await buffer.DiagnosticsAsync()).Select(found =>
                $"{found["code"]} {found["range"]!["start"]!["line"]}:{found["range"]!["start"]!["character"]}"
            )
        );
    }

    [Fact]
    public async Task A_burst_of_edits_ends_with_one_word_on_the_last_version_and_never_goes_back()
    {
        using var buffer = editor.Open("burst.ptl", Fixture.Beam);
        for (var load = 1; load <= 60; load++)
            buffer.Replace($"live = {load} klf", $"live = {load + 1} klf");
        buffer.Replace("live = 61 klf", "live = 1 klf");

        var versions = new List<int>();
        JsonNode last;
        do versions.Add((int)(last = await buffer.PublishedAsync())["version"]!);
        while (versions[^1] < buffer.Version);
        await buffer.AtAsync("hover", "span A-B");

        Assert.Equal(versions.Distinct().Order(), versions);
        Assert.DoesNotContain(last["diagnostics"]!.AsArray(), diagnostic => (int)diagnostic!["severity"]! == 1);
        Assert.Equal(0, editor.Client.Waiting("textDocument/publishDiagnostics", buffer.Uri));
    }

    [Fact]
    public async Task An_edit_that_changes_no_result_is_published_too()
    {
        using var buffer = editor.Open("same.ptl", Fixture.Beam.With("strands = 10", "strands = 7"));
        var before = Assert.Single(await buffer.ErrorsAsync());
        buffer.Replace("concrete mix", "// a remark\nconcrete mix");
        var after = Assert.Single(await buffer.ErrorsAsync());

        Assert.Equal((string?)before["message"], (string?)after["message"]);
        Assert.Equal((int)before["range"]!["start"]!["line"]! + 1, (int)after["range"]!["start"]!["line"]!);
    }

    [Fact]
    public async Task A_request_straight_after_an_edit_waits_for_its_results()
    {
        using var buffer = editor.Open("waits.ptl", Fixture.Beam);
        buffer.Replace("live = 1 klf", "live = 0.5 klf");

        // (1.2 × 0.875 + 1.6 × 0.5) × 40² / 8
        Assert.Contains("Mu +370 kip-ft", (string?)(await buffer.AskAsync("inlayHint"))![0]!["label"]);
        Assert.Contains("370 kip-ft", (string?)(await buffer.AtAsync("hover", "span A-B"))!["contents"]!["value"]);
    }

    [Fact]
    public async Task An_import_is_followed_while_it_is_unsaved_when_it_is_closed_and_when_it_changes_on_disk()
    {
        editor.Save("shared/joists.ptl", Joist);
        using var design = editor.Open("uses joists.ptl", Fixture.Beam.With(Joist, "import \"shared/joists.ptl\""));
        Assert.Empty(await design.ErrorsAsync());

        using (var library = editor.Open("shared/joists.ptl", Joist.With("30 in", "22 in")))
        {
            Assert.Contains(await design.ErrorsAsync(), error => (string?)error["code"] == "PT4001");
            await editor.Client.NextAsync("workspace/inlayHint/refresh");

            library.Replace("22 in", "22 psi");
            var error = Assert.Single(await design.ErrorsAsync());
            Assert.Equal("\"shared/joists.ptl\"", design.TextIn(error["range"]));
            Assert.Equal("22 psi", library.TextIn(error["relatedInformation"]![0]!["location"]!["range"]));
        }

        Assert.Empty(await design.ErrorsAsync());
        File.Delete(Path.Combine(editor.Folder, "shared/joists.ptl"));
        editor.Client.Notify(
            "workspace/didChangeWatchedFiles",
            new { changes = new[] { new { uri = editor.UriOf("shared/joists.ptl"), type = 3 } } }
        );
        Assert.Contains("does not exist", (string?)Assert.Single(await design.ErrorsAsync())["message"]);
    }

    [Fact]
    public async Task An_untitled_document_is_analysed_and_imports_from_the_workspace()
    {
        editor.Save("for untitled.ptl", Joist);
        var buffer = editor.Open(
            "untitled:Untitled-1",
            Fixture.Beam.With(Joist, "import \"for untitled.ptl\"").With("strands = 10", "strands = 7")
        );
        Assert.Equal("7", buffer.TextIn(Assert.Single(await buffer.ErrorsAsync())["range"]));
        Assert.Equal("untitled:Untitled-1", (string?)(await buffer.AtAsync("definition", "mix\n"))!["uri"]);

        buffer.Dispose();
        Assert.Empty((await buffer.PublishedAsync())["diagnostics"]!.AsArray());
    }

    [Fact]
    public async Task A_broken_frame_leaves_the_others_their_results()
    {
        using var buffer = editor.Open("two frames.ptl", Fixture.Beam + "frame b2 {\n  like = b1\n  span A-B { length = 40 }\n}\n");
        var status = await editor.Client.NextAsync("ptlang/status", buffer.Uri);

        Assert.Equal(["b1 passes", "b2 broken"], status["frames"]!.AsArray().Select(frame => $"{frame!["name"]} {frame["state"]}"));
        Assert.Equal((1, 1), ((int)status["version"]!, (int)status["errors"]!));
        Assert.Contains("Mu +530", (string?)(await buffer.AskAsync("inlayHint"))![0]!["label"]);
    }
}
