using PTLang.Tests.Ide;
using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;

namespace PTLang.Tests.LanguageServer;

/// <summary>The editor sends no file event here, as it sends none for these files.</summary>
[Collection(nameof(Editor))]
public sealed class WatchTests : IDisposable
{
    private const string Joist = "section joist { shape = rectangle, width = 12 in, depth = 30 in }";

    private static readonly string Shallow = Joist.With("30 in", "22 in");

    private readonly TempFolder elsewhere = new();
    private readonly Editor editor;
    private readonly Buffer design;

    public WatchTests(Editor editor)
    {
        elsewhere.Write("office/all.ptl", "import \"sections/joists.ptl\"");
        elsewhere.Write("office/sections/joists.ptl", Joist);
        this.editor = editor;
        design = editor.OpenAt(elsewhere.PathOf("job/beam.ptl"), Fixture.Beam.With(Joist, "import \"../office/all.ptl\""));
    }

    public void Dispose()
    {
        design.Dispose();
        elsewhere.Dispose();
    }

    [Fact]
    public async Task An_imports_import_is_followed_as_it_is_changed_deleted_and_made_again()
    {
        await UntilAsync("passes");
        var path = elsewhere.Write("office/sections/joists.ptl", Shallow);
        await UntilAsync("fails");
        File.Delete(path);
        await UntilAsync("broken");
        elsewhere.Write(path, Joist);
        await UntilAsync("passes");

        Assert.NotEqual(0, editor.Client.Waiting("ptlang/analysing", design.Uri));
    }

    [Fact]
    public async Task A_renamed_folder_takes_its_import_with_it()
    {
        Assert.Empty(await design.ErrorsAsync());
        Directory.Move(elsewhere.PathOf("office"), elsewhere.PathOf("old office"));

        Assert.Contains("does not exist", (string?)Assert.Single(await design.ErrorsAsync())["message"]);
    }

    [Fact]
    public async Task A_report_reads_the_imports_again_and_names_its_inputs()
    {
        var before = await UntilAsync("passes");
        elsewhere.Write("office/sections/joists.ptl", Joist.With("30 in", "22.25 in"));
        var report = await editor.Client.RequestAsync("ptlang/report", new { textDocument = design.Id });

        Assert.Contains("22.25 in", (string?)report!["html"]);
        Assert.NotEqual(before, (string?)report["inputs"]);
        Assert.Equal(await UntilAsync("fails"), (string?)report["inputs"]);
    }

    [Fact]
    public async Task An_open_import_hides_its_file_only_while_it_has_unsaved_edits()
    {
        using var tab = editor.OpenAt(elsewhere.PathOf("office/sections/joists.ptl"), Joist);
        Assert.Empty(await tab.ErrorsAsync());
        elsewhere.Write("office/sections/joists.ptl", Shallow);
        await UntilAsync("fails");

        tab.Type(" // edited");
        await UntilAsync("passes");
    }

    // Gives the inputs of the first status with this state.
    private async Task<string?> UntilAsync(string state)
    {
        while (true)
        {
            var status = await editor.Client.NextAsync("ptlang/status", design.Uri);
            if ((string?)status["frames"]![0]!["state"] == state)
                return (string?)status["inputs"];
        }
    }
}
