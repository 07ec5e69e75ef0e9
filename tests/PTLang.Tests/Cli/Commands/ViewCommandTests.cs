using PTLang.Tests.Reports;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

/// <summary><c>results</c>, <c>report</c> and <c>export</c>, as a user runs them.</summary>
public sealed class ViewCommandTests : IDisposable
{
    private static readonly string Beams = Samples.Materials + Samples.Beam() + Samples.Beam("Weak", "load on all { live = 1 klf }");

    private readonly TempFolder folder = new();

    public ViewCommandTests() => folder.Write("beams.ptl", Beams);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Results_print_as_plain_tables_with_units()
    {
        var run = folder.Run("results", "beams.ptl", "--frame", "beam", "--tables", "moments,stresses", "--tables", "reactions");

        Assert.Equal((0, ""), (run.Status, run.Error));
        Repo.AssertCurrent("tests/PTLang.Tests/Cli/Commands/results.txt", run.Out);
    }

    [Fact]
    public void A_pdf_without_a_browser_is_a_warning_and_a_page_under_another_name()
    {
        var start = Ptlang.Start("report", folder.PathOf("beams.ptl"), "--brief", "-o", folder.PathOf("out.pdf"));
        start.Environment["PTLANG_BROWSER"] = folder.PathOf("no-browser");
        var run = Ptlang.Run(start);

        Assert.Equal(0, run.Status);
        Assert.Matches("warning: .*out.pdf' is not written, because the browser .* cannot be started", run.Error);
        Assert.False(File.Exists(folder.PathOf("out.pdf")));
        Assert.StartsWith("<!DOCTYPE html>", File.ReadAllText(folder.PathOf("out.pdf.html")));
    }

    [Fact]
    public void A_design_that_fails_still_has_results()
    {
        var run = Ptlang.Feed(Beams, "results", "-", "--frame", "weak", "--format", "json", "--units", "si");
        var frame = run.Json.Each("frames").Single();

        Assert.Equal((0, "Weak", "si"), (run.Status, (string?)frame["name"], (string?)frame["units"]));
    }

    [Theory]
    [InlineData("The frames are beam, Weak.", "results", "--frame", "joist")]
    [InlineData("--tables has no 'torsion'", "results", "--tables", "torsion")]
    [InlineData("with its unit", "export", "-o", "out.dxf", "--chair-spacing", "3")]
    [InlineData("--format dxf or --format xlsx", "export", "-o", "out.dwg")]
    [InlineData("is the name of an input", "report", "--brief", "-o", "beams.ptl")]
    [InlineData("its folder does not exist", "export", "-o", "missing/out.dxf")]
    [InlineData("not a PNG, JPEG or SVG", "report", "-o", "out.html", "--logo", "beams.ptl")]
    [Trait("Category", "Long")]
    public void A_wrong_option_is_refused_and_nothing_is_written(string message, string command, params string[] options)
    {
        var run = folder.Run([command, "beams.ptl", .. options]);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Equal(Beams, File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(folder.Root))));
    }

    [Fact]
    public void A_report_that_fails_halfway_leaves_the_old_one_whole()
    {
        folder.Write("out.html", "the old report");
        folder.Write("office.sbn", "{{ include 'chapters' }}\n{{ no_such_thing }}");

        var run = folder.Run("report", "beams.ptl", "--brief", "--template", "office.sbn", "-o", "out.html");

        Assert.Equal(2, run.Status);
        Assert.Contains("office.sbn:2:4:", run.Error, StringComparison.Ordinal);
        Assert.Equal("the old report", File.ReadAllText(folder.PathOf("out.html")));
    }

    [Fact]
    public void A_folders_report_names_its_commit_and_says_what_has_changed_since()
    {
        using var git = new TempRepository();
        git.Commit("Size the beams", ("beams.ptl", Beams));
        git.Folder.Write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
        var clean = git.Ptlang(".", "report", ".", "--sections", "summary", "--logo", "logo.svg", "-o", "-").Out;
        git.Folder.Write("beams.ptl", Beams.Replace("150 kip", "160 kip", StringComparison.Ordinal));
        var run = git.Ptlang(".", "report", ".", "--sections", "summary", "--log", "--since", "HEAD", "-o", "out.html");
        var changed = File.ReadAllText(git.Folder.PathOf("out.html"));

        Assert.Contains($"<code>{git.Git("rev-parse", "HEAD")[..7]}</code></dd>", clean, StringComparison.Ordinal);
        Assert.Contains("<img src=\"data:image/svg+xml;base64,", clean, StringComparison.Ordinal);
        Assert.Contains("1 of 2 frames fails", clean, StringComparison.Ordinal);
        Assert.Equal((0, ""), (run.Status, run.Out));
        Assert.All(new[] { "files changed since", "Size the beams", ">150 kip</td>", "line earlier" }, part =>
            Assert.Contains(part, changed, StringComparison.Ordinal)
        );
    }
}
