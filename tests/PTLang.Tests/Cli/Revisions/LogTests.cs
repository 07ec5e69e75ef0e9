using System.Text.RegularExpressions;
using PTLang.Cli.Revisions;
using PTLang.Reports.Terminal;
using PTLang.Tests.Ide;
using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;
using PTLang.Workspace.Git;

namespace PTLang.Tests.Cli.Revisions;

public sealed class LogTests : IDisposable
{
    private const string Floor = """
        concrete c5 { fc = 5000 psi }
        section plate { shape = slab, depth = 8 in }
        column post { c1 = 24 in, c2 = 24 in, height = 10 ft }
        floor f {
          code = ACI318-19, exposure = interior, concrete = c5, section = plate
          along x { layout = banded, span 1..3 { length = 26 ft }, tendon band { force = 16 klf } }
          along y { span A-B { length = 25 ft }, tendon uniform { force = 15 klf } }
          support all { below = post }
          load office on all { live = 50 psf }
        }

        """;

    private const string Strip = "\nsection strip { like = plate, tributary = 26 ft }";

    private readonly TempRepository git = new();

    public LogTests()
    {
        git.Commit("Start", ("a.ptl", Floor.With("8 in", "10 in")));
        git.Commit("Thinner", ("a.ptl", Floor.With("8 in", "9 in")));
        git.Commit("Thinner still", ("a.ptl", Floor));
    }

    public void Dispose() => git.Dispose();

    // The log cannot get as far as the oldest commit, so whatever it has printed did not wait for that one.
    [Fact]
    [Trait("Category", "Long")]
    public void Json_gives_a_commit_before_it_reads_the_older_ones()
    {
        var whole = git.Ptlang(".", "log", "--format", "json").Out;
        LoseTheOldestText();

        var run = git.Ptlang(".", "log", "--format", "json");

        Assert.Equal(2, run.Status);
        Assert.Contains("Thinner still", run.Out);
        Assert.StartsWith(run.Out, whole);
    }

    [Fact]
    public void Piped_text_gives_a_row_before_the_older_commits_are_read()
    {
        var whole = git.Ptlang(".", "log").Out;
        LoseTheOldestText();

        var run = git.Ptlang(".", "log");

        Assert.Equal(2, run.Status);
        Assert.Contains("Thinner still", run.Out);
        Assert.StartsWith(run.Out, whole);
    }

    [Fact]
    public void Rows_that_come_one_by_one_are_those_of_the_whole_table_and_stay_under_their_heads()
    {
        git.Commit("Slip", ("a.ptl", Floor.With("8 in", "8")));
        var (live, whole) = (new StringWriter(), new StringWriter());
        static IEnumerable<string> Rows(StringWriter text) =>
            Regex.Matches(text.ToString(), @"(?m)^  [0-9a-f]{7} .*").Select(row => Regex.Replace(row.Value, " +", " "));

        var log = GitRevisions.Log(new(), git.Folder.Root);
        new TableText(live, colour: false).Write(log.AsItGrows(), log.Units);
        new TableText(whole, colour: false).Write(log.Table, log.Units);

        Assert.Equal(4, Rows(whole).Count());
        Assert.Equal(Rows(whole), Rows(live));
        Assert.All(live.ToString().Split("  Commit ").Skip(1).Select(part => $"  Commit {part}".Split('\n')), lines =>
            Assert.All(lines.Where(line => line.Contains("Tester")), row =>
                Assert.Equal(lines[0].IndexOf("By", StringComparison.Ordinal), row.IndexOf("Tester", StringComparison.Ordinal))
            )
        );
    }

    [Fact]
    public void Frames_that_a_commit_leaves_as_they_were_are_not_checked_again_even_in_a_renamed_file()
    {
        git.Commit("Remark", ("a.ptl", "// Issued.\n" + Floor));
        git.Commit("Rename, and add a frame", ("a.ptl", null), ("b.ptl", Floor + DiffSamples.Line.With("= plate", "= strip") + Strip));
        var checker = new RevisionChecker(new());

        var floors = History().Select(step => checker.Check(step.Files)[0].Floors[0].Design.Frames).ToList();

        Assert.Equal([5, 5, 0, 0], floors.Zip(floors.Skip(1), (a, b) => a.Intersect(b, ReferenceEqualityComparer.Instance).Count()));
    }

    [Fact]
    public void A_change_along_y_analyses_no_line_along_x_though_a_commit_without_changes_came_between()
    {
        git.Commit("Stronger", ("a.ptl", Floor.With("15 klf", "17 klf")));
        git.Commit("Remark", ("a.ptl", "// Issued.\n" + Floor.With("15 klf", "17 klf")));
        var checker = new RevisionChecker(new());

        var lines = History().Take(3).Select(step => checker.Check(step.Files)[0].Frames).ToList();

        Assert.Equal(
            ["f.A", "f.B"],
            lines[0].Zip(lines[2]).Where(pair => pair.First.Design.Analysis == pair.Second.Design.Analysis).Select(pair => pair.First.Name)
        );
    }

    [Fact]
    public void The_designs_of_the_commits_before_the_last_are_let_go()
    {
        var checker = new RevisionChecker(new());

        var designs = History().Select(step => new WeakReference(checker.Check(step.Files)[0].Frames[0].Design.Analysis)).ToList();
        GC.Collect();

        Assert.Equal([false, false, true], designs.Select(design => design.IsAlive));
        GC.KeepAlive(checker);
    }

    private IEnumerable<HistoryStep> History() => GitHistory.Of(git.Folder.Root, git.Repository, git.Repository.Head!);

    private void LoseTheOldestText()
    {
        var id = git.Git("rev-parse", "HEAD~2:a.ptl").Trim();
        new FileInfo(git.Folder.PathOf($".git/objects/{id[..2]}/{id[2..]}")) { IsReadOnly = false }.Delete();
    }
}
