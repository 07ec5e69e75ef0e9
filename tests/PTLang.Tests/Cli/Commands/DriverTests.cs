using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Cli.Commands;

/// <summary>
/// The root has a 10 in slab and the annex a 7 in one, under the same names. Only the thin one cracks with fewer strands.
/// </summary>
public sealed class DriverTests : IDisposable
{
    private const string Import = "import \"office.ptl\"\n",
        BeginsToFail = @"\(annex/level.ptl[^)]*\): changed[^\n]*\n  Checks\n(    [^\n]*\n)*    Service tension[^\n]*now FAILS";

    private static readonly string Before = Import + Line.With("= 18", "= 20"),
        After = Import + Line.With("= 18", "= 12");

    private readonly TempRepository git = new();

    public DriverTests()
    {
        git.Commit(
            "Start",
            ("office.ptl", Office.With("8 in", "10 in")),
            ("level.ptl", Import + Line),
            ("annex/office.ptl", Office.With("8 in", "7 in")),
            ("annex/level.ptl", Before)
        );
        git.Ptlang(".", "git-setup");
        git.Folder.Write("annex/level.ptl", After);
    }

    public void Dispose() => git.Dispose();

    [Theory]
    [InlineData("annex", "diff --relative")]
    [InlineData("annex", "-c diff.relative=true diff")]
    [InlineData(".", "diff --relative=annex")]
    [Trait("Category", "Long")]
    public void An_edit_is_compared_with_the_imports_beside_it(string folder, string command) =>
        Assert.Matches(BeginsToFail, git.GitIn(folder, command.Split(' ')).Out);

    [Theory]
    [InlineData("annex", "show --ext-diff --relative")]
    [InlineData("annex", "-c log.showRoot=false diff HEAD~1 HEAD")]
    [InlineData(".", "diff --relative=annex HEAD~1 HEAD")]
    [Trait("Category", "Long")]
    public void A_commit_is_compared_with_the_imports_beside_it(string folder, string command)
    {
        git.Commit("Fewer strands");
        git.Folder.Write("annex/office.ptl", Office.With("8 in", "10 in"));

        var shown = git.GitIn(folder, command.Split(' ')).Out;

        Assert.Matches(BeginsToFail, shown);
        Assert.DoesNotContain("imports on disk", shown);
    }

    [Fact]
    public void Two_files_on_disk_each_have_the_imports_beside_them()
    {
        git.Folder.Write("annex/option.ptl", Before);

        Assert.Matches(BeginsToFail, git.GitIn("annex", "diff", "--no-index", "option.ptl", "level.ptl").Out);
    }

    [Fact]
    public void Two_shared_files_on_disk_give_no_verdict_on_what_imports_them() =>
        Assert.DoesNotMatch(@"line-2|[1-9] frame", git.GitIn("annex", "diff", "--no-index", "../office.ptl", "office.ptl").Out);

    [Fact]
    [Trait("Category", "Long")]
    public void Where_two_folders_had_the_same_change_both_are_compared()
    {
        git.Commit("Alike", ("level.ptl", Before), ("annex/level.ptl", Before));
        git.Commit("Fewer strands", ("level.ptl", After), ("annex/level.ptl", After));

        var shown = git.GitIn("annex", "show", "--ext-diff", "--relative").Out;

        Assert.Contains("whether this is annex/level.ptl or level.ptl", shown);
        Assert.Matches(BeginsToFail, shown);
    }
}
