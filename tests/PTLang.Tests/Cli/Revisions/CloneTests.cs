using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Cli.Revisions;

/// <summary>Clones that are not plain: with submodules, with settings of their own, shallow, or sparse.</summary>
public sealed class CloneTests : IDisposable
{
    private static readonly string Fewer = Plate.With("= 18", "= 12");

    private readonly TempRepository git = new(),
        annex = new();

    public void Dispose()
    {
        git.Dispose();
        annex.Dispose();
    }

    [Fact]
    [Trait("Category", "Long")]
    public void A_design_in_a_submodule_is_compared_and_logged()
    {
        AddAnnex();
        git.Folder.Write("annex/level.ptl", Fewer);
        Assert.Equal(["line-2 changed", "own same"], DiffOf().Order());

        CommitAnnex();
        git.Git("rm", "-q", "--cached", "annex");
        git.Git("commit", "-q", "-m", "Drop the annex");
        git.Git("commit", "-q", "--allow-empty", "-m", "Nothing");

        Assert.Contains("line-2 changed", DiffOf("HEAD~3", "HEAD~2"));
        Assert.Equal(["Drop the annex", "Move the annex on", "Add the annex", "Start"], Subjects());
    }

    [Fact]
    public void A_submodule_that_is_not_here_is_named_and_is_never_the_same_once_it_has_moved()
    {
        AddAnnex();
        git.Folder.Write("annex/level.ptl", Fewer);
        CommitAnnex();
        git.Git("submodule", "-q", "deinit", "annex");

        var (unmoved, moved) = (git.Ptlang(".", "diff"), git.Ptlang(".", "diff", "HEAD~1", "HEAD"));

        Assert.Equal((0, 2), (unmoved.Status, moved.Status));
        Assert.Contains("The submodule 'annex' is not here", unmoved.Out);
        Assert.Contains("git submodule update", moved.Error);
        Assert.Contains("The submodule 'annex' is not here", git.Ptlang(".", "log").Out);
        Assert.Equal(0, git.Ptlang(".", "diff", "HEAD~1", "HEAD", "own.ptl").Status);
    }

    [Theory]
    [InlineData("log.diffMerges", "combined")]
    [InlineData("log.diffMerges", "dense-combined")]
    [InlineData("log.diffMerges", "remerge")]
    [InlineData("log.diffMerges", "off")]
    [Trait("Category", "Long")]
    public void The_log_names_the_merge_whatever_git_is_set_to_show(string setting, string value)
    {
        git.Commit("Start", ("a.ptl", Plate));
        git.Git("checkout", "-q", "-b", "side");
        git.Commit("Fewer strands", ("a.ptl", Fewer));
        git.Git("checkout", "-q", "main");
        git.Commit("Notes", ("notes.txt", "a"));
        git.Git("merge", "-q", "--no-ff", "-m", "Merge", "side");
        string[] others = ["log.showRoot=false", "log.follow=true", "log.decorate=full", "color.ui=always", "diff.renames=copies"];
        foreach (var pair in others.Append($"{setting}={value}"))
            git.Git(["config", .. pair.Split('=')]);

        Assert.Equal(["Merge", "Start"], Subjects());
    }

    [Fact]
    [Trait("Category", "Long")]
    public void A_shallow_clone_blames_nobody_for_what_came_before_it()
    {
        annex.Commit("Start", ("a.ptl", Plate));
        annex.Commit("Write the notes", ("notes.txt", "a"));
        annex.Commit("Fewer strands", ("a.ptl", Fewer));
        git.Git("clone", "-q", "--depth=2", new Uri(annex.Folder.Root).AbsoluteUri, "clone");
        static IEnumerable<bool> Shallow(Run run) => run.Json["commits"]!.AsArray().Select(commit => (bool)commit!["shallow"]!);

        var table = git.Ptlang("clone", "log").Out;

        Assert.Contains("Fewer strands", table);
        Assert.DoesNotContain("Write the notes", table);
        Assert.Contains("--unshallow", table);
        Assert.Equal([false, true], Shallow(git.Ptlang("clone", "log", "--format", "json")));
        Assert.Equal([false, false], Shallow(annex.Ptlang(".", "log", "--format", "json")));
    }

    [Theory]
    [InlineData("--no-sparse-index")]
    [InlineData("--sparse-index")]
    [Trait("Category", "Long")]
    public void What_a_sparse_checkout_leaves_out_is_not_removed(string kind)
    {
        const string Import = "import \"../shared/office.ptl\"\n";
        git.Folder.Write("shared/office.ptl", Office);
        git.Commit("Start", ("a/level.ptl", Import + Line), ("b/level.ptl", Import + Line.With("line-2", "line-3")));
        git.Git("sparse-checkout", "set", "--cone", kind, "a");
        Assert.False(Directory.Exists(git.Folder.PathOf("b")));
        Assert.Equal(["line-2 same", "line-3 same"], DiffOf());

        File.Delete(git.Folder.PathOf("a/level.ptl"));
        Assert.Equal(["line-2 removed", "line-3 same"], DiffOf().Order());
    }

    private IEnumerable<string?> Subjects() =>
        git.Ptlang(".", "log", "--format", "json").Json["commits"]!.AsArray().Select(commit => (string?)commit!["subject"]);

    private IEnumerable<string> DiffOf(params string[] revisions) =>
        git.Ptlang(".", ["diff", .. revisions, "--format", "json"]).Json["frames"]!
            .AsArray()
            .Select(frame => $"{frame!["name"]} {frame["status"]}");

    private void AddAnnex()
    {
        annex.Commit("Start", ("level.ptl", Plate));
        git.Commit("Start", ("own.ptl", Plate.With("line-2", "own")));
        git.AddSubmodule(annex, "annex");
        git.Commit("Add the annex");
    }

    private void CommitAnnex()
    {
        git.Git("-C", "annex", "commit", "-q", "-am", "Fewer strands");
        git.Commit("Move the annex on");
    }
}
