using PTLang.Syntax.Text;
using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;
using PTLang.Workspace.Files;
using PTLang.Workspace.Git;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Workspace.Git;

public sealed class GitTests : IDisposable
{
    private const string Level = "import \"office.ptl\"\n" + Line;

    private readonly TempRepository git = new();

    public void Dispose() => git.Dispose();

    [Fact]
    public void The_history_follows_imports_renames_and_merges_and_passes_over_the_rest()
    {
        git.Commit("Before", ("notes.txt", "a"));
        git.Commit("Start", ("office.ptl", Office), ("a.ptl", Level));
        git.Commit("Import", ("office.ptl", Office.With("8 in", "9 in")));
        git.Commit("Other", ("b.ptl", Level.With("line-2", "line-9")), ("notes.txt", "b"));
        git.Commit("Rename, with a new layout", ("a.ptl", null), ("c.ptl", Level.With(" = ", "=")));
        git.Git("commit", "-q", "--allow-empty", "-m", "Empty");
        git.Git("checkout", "-q", "-b", "side");
        git.Commit("On a branch", ("c.ptl", Level));
        git.Git("checkout", "-q", "main");
        git.Git("merge", "-q", "--no-ff", "-m", "Merge", "side");

        string[] Subjects(string path) =>
            [.. GitHistory.Of(git.Folder.PathOf(path), git.Repository, git.Repository.Head!).Select(step => step.Commit.Subject)];

        Assert.Equal(["Merge", "Rename, with a new layout", "Import", "Start"], Subjects("c.ptl"));
        Assert.Equal(["Merge", "Rename, with a new layout", "Other", "Import", "Start"], Subjects("."));
        Assert.Equal(["Rename, with a new layout", "Import", "Start"], Subjects("a.ptl"));
    }

    [Fact]
    public void The_state_is_dirty_only_where_a_file_that_was_used_differs()
    {
        Assert.Null(GitState.Of([new(git.Folder.Write("a.ptl", Level), Level)]));
        git.Commit("Start", ("office.ptl", Office));
        git.Folder.Write("notes.txt", "not committed");
        SourceText level = new(git.Folder.PathOf("a.ptl"), Level),
            office = new(git.Folder.PathOf("office.ptl"), Office.ReplaceLineEndings("\r\n"));

        Assert.Equal(git.Git("rev-parse", "HEAD")[..7], GitState.Of([level, office])!.Commit.ShortId);
        Assert.True(GitState.Of([level, office]) is { Dirty: false, UsesOutsideFiles: false });
        Assert.True(GitState.Of([level, new(office.Path, Office + "// more")])!.Dirty);
        Assert.True(GitState.Of([new(git.Folder.Write("new.ptl", Level), Level)])!.Dirty);
    }

    [Fact]
    public void A_revision_finds_an_import_in_another_letter_case_as_a_Windows_disk_does()
    {
        var level = Level.With("office.ptl", "Shared/OFFICE.ptl");
        git.Commit("Start", ("shared/office.ptl", Office), ("a.ptl", level));
        git.Commit("Deepen", ("shared/office.ptl", Office.With("8 in", "9 in")));
        var steps = GitHistory.Of(git.Folder.PathOf("a.ptl"), git.Repository, git.Repository.Head!).ToList();

        Assert.Equal(["Deepen", "Start"], steps.Select(step => step.Commit.Subject));
        Assert.All(steps, step => Assert.False(step.Files[0].HasErrors));
        if (OperatingSystem.IsLinux())
            Assert.Contains("has 'shared' and not 'Shared'", git.Ptlang(".", "check", "a.ptl").Out);
    }

    // With this variable, git takes every repository for another user's.
    [Fact]
    public void A_repository_that_git_refuses_is_named_with_the_way_out_and_stays_refused()
    {
        git.Commit("Start", ("office.ptl", Office), ("a.ptl", Level));
        Run Refused(params string[] arguments)
        {
            var start = git.Start(Ptlang.Program, ".", arguments);
            start.Environment["GIT_TEST_ASSUME_DIFFERENT_OWNER"] = "1";
            return Ptlang.Run(start);
        }

        var (report, diff) = (Refused("report", "a.ptl", "--brief", "-o", "-"), Refused("diff"));

        Assert.Equal((0, 2), (report.Status, diff.Status));
        Assert.Contains("<code>not known</code>", report.Out);
        Assert.All([report, diff], run => Assert.Matches("another user owns it.*git config --global --add safe.directory .", run.Error));
        git.Git("config", "--global", "--add", "safe.directory", git.Git("rev-parse", "--show-toplevel").Trim());
        Assert.Equal(0, Refused("diff").Status);
    }

    [Fact]
    public void A_submodule_is_read_at_the_commit_that_was_pinned()
    {
        using var standards = new TempRepository();
        standards.Commit("Start", ("office.ptl", Office));
        git.AddSubmodule(standards, "standards");
        git.Commit("Start");
        var path = git.Folder.Write("standards/office.ptl", "// edited");

        Assert.Equal(Office, git.Repository.FilesAt(git.Repository.Head!).Read(path).Source!.Text);
    }

    [Fact]
    public void A_file_outside_the_repository_comes_from_disk_and_is_named()
    {
        using var elsewhere = new Support.TempFolder();
        var path = elsewhere.Write("office.ptl", Office);
        git.Commit("Start", ("a.ptl", Level));
        var files = git.Repository.FilesAt(git.Repository.Head!);

        Assert.Equal(Office, files.Read(path).Source!.Text);
        Assert.Equal([path], files.Outside);
    }

    // Made through the index, since not every system lets a test make a link on disk.
    [Fact]
    public void A_link_is_followed_within_its_commit()
    {
        git.Commit("Start", ("shared/office.ptl", Office), ("target", "shared/office.ptl"));
        git.Git("update-index", "--add", "--cacheinfo", $"120000,{git.Git("rev-parse", "HEAD:target").Trim()},link.ptl");
        git.Git("commit", "-q", "-m", "Link");

        Assert.Equal(Office, git.Repository.FilesAt(git.Repository.Head!).Read(git.Folder.PathOf("link.ptl")).Source!.Text);
    }

    [Fact]
    public void A_file_that_was_moved_and_not_yet_staged_has_its_earlier_self()
    {
        git.Commit("Start", ("office.ptl", Office), ("a.ptl", Level));
        File.Move(git.Folder.PathOf("a.ptl"), git.Folder.PathOf("b.ptl"));
        var head = git.Repository.FilesAt(git.Repository.Head!);

        Assert.EndsWith("a.ptl", ComparedFiles.Earlier(DiskFiles.Instance.Read(git.Folder.PathOf("b.ptl")).Source!, head)!.Source.Path);
        Assert.Null(ComparedFiles.Earlier(new(git.Folder.PathOf("c.ptl"), "frame other { }"), head));
    }

    [Theory]
    [InlineData("nowhere")]
    [InlineData("HEAD~5")]
    [InlineData("--all")]
    [InlineData("HEAD:a.ptl")]
    [InlineData("HEAD\nHEAD")]
    [InlineData("$(echo HEAD)")]
    public void What_names_no_commit_is_no_revision(string name)
    {
        git.Commit("Start", ("a.ptl", Level));

        Assert.StartsWith("There is no revision", Assert.Throws<GitException>(() => git.Repository.Resolve(name)).Message);
    }

    [Fact]
    public void A_floor_is_followed_through_a_rename_with_a_new_layout()
    {
        var floor = Compiler.Samples.Floor("");
        git.Commit("Start", ("a.ptl", floor));
        var repository = GitRepository.Around(git.Folder.Root);
        SourceText moved = new(git.Folder.PathOf("b.ptl"), floor.Replace(" = ", "=").Replace("{ ", "{"));
        File.Delete(git.Folder.PathOf("a.ptl"));

        Assert.Equal(git.Folder.PathOf("a.ptl"), ComparedFiles.Earlier(moved, repository.FilesAt(repository.Head!))?.Source.Path);
    }
}
