using System.Text.Json.Nodes;
using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Cli.Commands;

public sealed class DiffCommandTests : IDisposable
{
    private const string Floors = "étage 2",
        Import = "import \"../office.ptl\"\n";

    private readonly TempRepository git = new();

    public DiffCommandTests() =>
        git.Commit(
            "Start",
            ("office.ptl", Office),
            ($"{Floors}/côté est.ptl", Import + Line),
            ($"{Floors}/west.ptl", Import + Line.With("line-2", "line-3", "24 ft", "20 ft"))
        );

    public void Dispose() => git.Dispose();

    [Fact]
    public void A_changed_import_shows_in_every_frame_that_it_touches()
    {
        git.Commit("Thinner", ("office.ptl", Office.With("8 in", "7.5 in")));
        git.Folder.Write("office.ptl", "not what either commit has");

        var run = git.Ptlang(Floors, "diff", "HEAD~1", "HEAD", "../office.ptl", "--format", "json");

        Assert.Equal(1, run.Status);
        Assert.Equal(["line-2 changed", "line-3 changed"], Statuses(run));
        Assert.All(run.Json["frames"]!.AsArray(), frame =>
            Assert.Equal(
                """[{"path":"section plate.depth","change":"changed","old":8,"oldUnit":"in","new":7.5,"newUnit":"in"}]""",
                frame!["inputs"]!.ToJsonString()
            )
        );
    }

    [Fact]
    public void The_working_tree_is_compared_without_touching_the_index()
    {
        git.Folder.Write($"{Floors}/west.ptl", Import);
        git.Folder.Write($"{Floors}/côté est.ptl", Import + "// A comment.\n" + Line);
        git.Folder.Write(".gitignore", "scratch.ptl");
        git.Folder.Write($"{Floors}/scratch.ptl", "ignored");
        var index = File.ReadAllBytes(git.Folder.PathOf(".git/index"));

        var run = git.Ptlang(Floors, "diff", "--format", "json");

        Assert.Equal(1, run.Status);
        Assert.Equal(["line-2 same", "line-3 removed"], Statuses(run));
        Assert.Equal(index, File.ReadAllBytes(git.Folder.PathOf(".git/index")));
    }

    [Fact]
    public void A_renamed_file_is_the_same_and_names_with_a_dash_stay_names()
    {
        git.Git("update-ref", "refs/tags/--issued", "HEAD");
        git.Commit("Rename", ($"{Floors}/côté est.ptl", null), ($"{Floors}/-east.ptl", Import + Line));

        var run = git.Ptlang(Floors, "diff", "--", "--issued", "-east.ptl");

        Assert.Equal(0, run.Status);
        Assert.Contains("line-2 (-east.ptl, moved from côté est.ptl): same", run.Out);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Three_dots_leave_out_what_the_other_branch_did_since()
    {
        git.Git("checkout", "-q", "-b", "side");
        git.Commit("Side", ($"{Floors}/côté est.ptl", Import + Line.With("= 18", "= 19")));
        git.Git("checkout", "-q", "main");
        git.Commit("Main", ("office.ptl", Office.With("8 in", "9 in")));

        var run = git.Ptlang(".", "diff", "main...side", "--format", "markdown");

        Assert.Contains("| tendon through: strands | 18 | 19 |", run.Out);
        Assert.Contains("2 frames: 1 changed, 1 same.", run.Out);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void A_revision_that_does_not_compile_is_bad_input_and_the_log_says_so()
    {
        git.Commit("Too few", ($"{Floors}/côté est.ptl", Import + Line.With("= 18", "= 9")));
        git.Commit("Slip", ("office.ptl", Office.With("8 in", "8")));

        var diff = git.Ptlang(".", "diff", "HEAD", "HEAD");
        var log = git.Ptlang(Floors, "log", "côté est.ptl", "--format", "json").Json["commits"]!.AsArray();

        Assert.Equal(2, diff.Status);
        Assert.Contains("does not compile", diff.Out);
        Assert.DoesNotContain("same", diff.Out);
        Assert.Equal(
            ["Slip does", "Too few fails", "Start incomplete"],
            log.Select(commit => $"{commit!["subject"]} {commit["verdict"]!.ToString().Split(' ', ',')[0]}")
        );

        // 18 × 0.153 in² × (77 ft + 22 in) × 490 pcf / 144 = 738.8 lb.
        // With 9 strands P/A is 95.4 psi, against the 125 psi that is asked for.
        Near.Equal(738.8, (double)log[2]!["quantities"]!["strandWeight"]!, 1e-4);
        Assert.True((double)log[1]!["worst"]!["ratio"]! >= 125 / 95.5);
    }

    [Theory]
    [InlineData("There is no revision 'v9'", "diff", "v9", "HEAD", ".")]
    [InlineData("There is no .ptl file at 'nothing.ptl'", "diff", "HEAD", "nothing.ptl")]
    [InlineData("no commit up to HEAD has a .ptl file at 'nothing.ptl'", "log", "nothing.ptl")]
    [InlineData("there is no frame on either side", "diff", "office.ptl", "office.ptl")]
    public void What_cannot_be_compared_is_refused(string message, params string[] arguments) =>
        AssertRefused(message, git.Ptlang(".", arguments));

    [Fact]
    public void Outside_a_repository_or_without_git_it_says_so_and_folders_still_compare()
    {
        using var folder = new TempFolder();
        folder.Write("old/a.ptl", Plate);
        folder.Write("new/a.ptl", Plate.With("= 18", "= 19"));
        Run Run(string name, string value, params string[] arguments)
        {
            var start = Ptlang.Start(arguments);
            (start.WorkingDirectory, start.Environment[name]) = (folder.Root, value);
            return Ptlang.Run(start);
        }

        AssertRefused(
            "is not in a git repository",
            Run("GIT_CEILING_DIRECTORIES", Path.GetDirectoryName(folder.Root)!, "diff", "HEAD~1", "old")
        );
        AssertRefused("git was not found", Run("PATH", folder.Root, "log"));
        Assert.Equal(1, Run("PATH", folder.Root, "diff", "old", "new", "--format", "html", "-o", "page.html").Status);
        Assert.Contains("tendon through: strands", File.ReadAllText(folder.PathOf("page.html")));
    }

    [Fact]
    public void After_the_set_up_git_shows_the_engineering_diff()
    {
        git.Commit("Thinner", ("office.ptl", Office.With("8 in", "7.5 in")));
        git.Commit("Thicker", ("office.ptl", Office.With("8 in", "9 in")));
        git.Folder.Write(".git/info/attributes", "*.dwg binary");
        git.Folder.Write($"{Floors}/côté est.ptl", Import + Line.With("= 18", "= 19"));

        Assert.Equal(0, git.Ptlang(Floors, "git-setup").Status);

        Assert.Matches(@"tendon through: strands +18 → 19", git.Git("diff"));
        Assert.Matches(@"(?s)line-2.*depth +8 in → 7.5 in.*line-3.*depth +8 in → 7.5 in", git.Git("show", "--ext-diff", "HEAD~1"));
        Assert.Equal(0, git.Ptlang(".", "git-setup", "--remove").Status);
        Assert.Contains("+  tendon through { strands = 19 }", git.Git("diff"));
        Assert.Equal("*.dwg binary\n", File.ReadAllText(git.Folder.PathOf(".git/info/attributes")));
    }

    private static IEnumerable<string> Statuses(Run run) =>
        run.Json["frames"]!.AsArray().OfType<JsonNode>().Select(frame => $"{frame["name"]} {frame["status"]}");

    private static void AssertRefused(string message, Run run)
    {
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error);
    }
}
