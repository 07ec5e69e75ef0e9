using System.Text.Json.Nodes;
using PTLang.Tests.Ide;
using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;

namespace PTLang.Tests.LanguageServer;

[Collection(nameof(Editor))]
public sealed class RevisionTests(Editor editor)
{
    private LspClient Client => editor.Client;

    [Fact]
    public async Task The_unsaved_text_is_compared_with_head_in_the_lens_and_with_any_revision_in_the_preview()
    {
        using var repository = new TempRepository();
        string UriOf(string name) => new Uri(repository.Folder.PathOf(name)).AbsoluteUri;
        repository.Commit("Issue for tender", ("beam.ptl", Fixture.Beam));
        using var buffer = editor.Open(UriOf("beam.ptl"), Fixture.Beam.With("strands = 10", "strands = 11"));
        Task<JsonNode?> PreviewAsync(string revision) =>
            Client.RequestAsync(
                "ptlang/preview",
                new
                {
                    textDocument = buffer.Id,
                    width = 600,
                    revision,
                }
            );

        Assert.StartsWith("since HEAD: 1 input changed, strand +10%", await ChangeLensAsync(buffer));
        var listed = (await Client.RequestAsync("ptlang/revisions", new { textDocument = buffer.Id }))!["revisions"]!.AsArray().Single()!;
        Assert.Equal("Issue for tender", (string?)listed["subject"]);
        var preview = await PreviewAsync((string)listed["id"]!);
        Assert.Contains(preview!["comparison"]!["items"]!.AsArray(), item => (string?)item!["how"] == "10 → 11");
        Assert.Equal("Issue for tender", (string?)preview["comparison"]!["subject"]);
        Assert.Contains("line earlier", (string?)preview["view"]!["figures"]![1]!["svg"]);
        Assert.Contains("There is no revision '--nothing'", (string?)(await PreviewAsync("--nothing"))!["comparison"]!["summary"]);

        repository.Commit("Add a strand and some load", ("beam.ptl", buffer.Text.With("live = 1 klf", "live = 1.1 klf")));
        Client.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = UriOf(".git/logs/HEAD"), type = 2 } } });
        Assert.DoesNotContain("strand", await ChangeLensAsync(buffer));
    }

    [Fact]
    public async Task A_report_has_its_commit_and_says_when_the_unsaved_text_differs()
    {
        using var repository = new TempRepository();
        repository.Commit("Start", ("beam.ptl", Fixture.Beam));
        using var buffer = editor.OpenAt(repository.Folder.PathOf("beam.ptl"), Fixture.Beam);
        async Task<string?> ReportAsync() =>
            (string?)(await Client.RequestAsync("ptlang/report", new { textDocument = buffer.Id }))!["html"];
        var stamp = $"<code>{repository.Git("rev-parse", "HEAD")[..7]}</code>";

        Assert.Contains($"{stamp}</dd>", await ReportAsync());
        buffer.Replace("strands = 10", "strands = 11");
        Assert.Contains($"{stamp} <strong class=\"changed\">", await ReportAsync());
    }

    [Fact]
    public async Task A_commit_that_the_editor_does_not_report_moves_the_comparison()
    {
        using var repository = new TempRepository();
        repository.Commit("Issue for tender", ("level 2/beam.ptl", Fixture.Beam));
        using var buffer = editor.OpenAt(repository.Folder.PathOf("level 2/beam.ptl"), Fixture.Beam.With("strands = 10", "strands = 11"));
        Assert.Contains("strand +10%", await ChangeLensAsync(buffer));

        repository.Commit("Add strands", ("level 2/beam.ptl", Fixture.Beam.With("strands = 10", "strands = 20")));

        // 11 against 20.
        while (!(await ChangeLensAsync(buffer)).Contains("strand -45%"))
            await Client.NextAsync("ptlang/revisionsMoved");
        Assert.StartsWith("since HEAD: ", await ChangeLensAsync(buffer));
    }

    [Fact]
    public async Task An_import_from_outside_the_repository_is_as_it_is_now_on_both_sides()
    {
        const string Mix = "concrete mix { fc = 5000 psi, fci = 4500 psi }";
        using var repository = new TempRepository();
        using var office = new Support.TempFolder();
        var text = Fixture.Beam.With(Mix, $"import \"{office.Write("mix.ptl", Mix).Replace('\\', '/')}\"");
        repository.Commit("Issue for tender", ("beam.ptl", text));
        using var buffer = editor.OpenAt(repository.Folder.PathOf("beam.ptl"), text.With("strands = 10", "strands = 11"));
        Assert.Contains("1 input changed", await ChangeLensAsync(buffer));

        office.Write("mix.ptl", Mix.With("5000 psi", "6000 psi"));
        await Client.RequestAsync("ptlang/report", new { textDocument = buffer.Id });

        Assert.Contains("1 input changed", await ChangeLensAsync(buffer));
    }

    [Fact]
    public async Task An_untitled_document_has_no_revisions()
    {
        using var buffer = editor.Open("untitled:no-history", Fixture.Beam);

        Assert.Equal(
            "Save this file in a git repository first.",
            (string?)(await Client.RequestAsync("ptlang/revisions", new { textDocument = buffer.Id }))!["problem"]
        );
    }

    // The verdict comes at once, and the server says when there is more.
    private async Task<string> ChangeLensAsync(Buffer buffer)
    {
        while (true)
        {
            if ((await buffer.AskAsync("codeLens"))!.AsArray() is [_, _, var change])
                return (string)change!["command"]!["title"]!;
            await Client.NextAsync("workspace/codeLens/refresh");
        }
    }
}
