using PTLang.Tests.Compiler;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class CheckCommandTests
{
    [Fact]
    [Trait("Category", "Long")]
    public void Every_example_and_starter_passes_without_a_warning()
    {
        // Abrol's plate is his own design, which fails in punching; docs/reference/abrol.md says why.
        var run = Ptlang.Run([
            "check",
            .. Repo.Files("examples", "*.ptl").Except(["examples/abrol.ptl"]),
            "src/PTLang.Cli/Starters",
            "--format",
            "json",
        ]);

        Assert.Empty(run.Json["diagnostics"]!.AsArray());
        Assert.Equal((0, true), (run.Status, (bool)run.Json["ok"]!));
    }

    [Theory]
    [InlineData("parking-beam", "live = 40 psf", "live = 600 psf", "service-tension", "24.5.2.1")]
    [InlineData("parking-beam", "live = 40 psf", "live = 600 psf", "shear-section", "22.5.1.2")]
    [InlineData("one-way-slab", "live = 40 psf", "live = 250 psf", "service-tension", "24.5.2.1")]
    [InlineData("flat-plate", "live = 50 psf", "live = 350 psf", "punching", "22.6")]
    public void An_overloaded_example_fails_by_the_right_clause(string example, string load, string overload, string kind, string clause)
    {
        var run = Ptlang.Feed(Repo.Read($"examples/{example}.ptl").Replace(load, overload), "check", "-", "--format", "json");
        var failed = run.Json["frames"]![0]!["checks"]!
            .AsArray()
            .Where(check => !(bool)check!["ok"]! && (string)check["kind"]! == kind)
            .ToList();

        Assert.Equal((1, false), (run.Status, (bool)run.Json["ok"]!));
        Assert.NotEmpty(failed);
        Assert.All(failed, check => Assert.Contains(clause, (string)check!["clause"]!));
        Assert.All(failed, check => Near.Equal((double)check!["demand"]! / (double)check["capacity"]!, (double)check["ratio"]!));
    }

    [Fact]
    public void What_was_not_checked_is_in_the_verdict_and_fails_only_when_strict()
    {
        var (plain, strict) = (
            Ptlang.Run("check", "examples/office-floor.ptl"),
            Ptlang.Run("check", "examples/office-floor.ptl", "--strict")
        );

        Assert.Equal((0, 1), (plain.Status, strict.Status));
        Assert.Matches(@"level-3 passes, \d+ not checked", plain.Out);
        Assert.DoesNotContain('\e', plain.Out);
        Assert.Equal(1, Ptlang.Run("check", "examples/panels.ptl", "--strict").Status);
    }

    [Fact]
    public void A_mistake_is_shown_with_its_place_and_its_fix()
    {
        var run = Ptlang.Feed(Samples.Text("support B { below = psot }"), "check", "-");

        Assert.Equal(2, run.Status);
        Assert.StartsWith(
            """
            <stdin>:8:23: error PT2001: There is no column named 'psot'. Did you mean 'post'?
                8 |   support B { below = psot }
                  |                       ^^^^
                  = fix: Change to 'post'
            """,
            run.Out
        );
    }

    [Fact]
    public void Long_lines_are_clipped_and_messages_are_capped()
    {
        var run = Ptlang.Feed(string.Concat(Enumerable.Range(0, 300).Select(i => $"let a{i} = \"\e[2J\" + nothing; ")), "check", "-");
        var lines = run.Out.Split('\n');

        Assert.Equal(50, lines.Count(line => line.Contains(": error PT")));
        Assert.All(lines.Where(line => line.StartsWith("    1 | ", StringComparison.Ordinal)), line =>
            Assert.InRange(line.Length - 8, 1, 200)
        );
        Assert.DoesNotContain('\e', run.Out);
    }

    [Fact]
    public void Json_lists_every_message()
    {
        var text = string.Concat(Enumerable.Range(0, 80).Select(i => $"let a{i} = nothing\n"));
        var run = Ptlang.Feed(text, "check", "-", "--format", "json");

        Assert.Equal(80, run.Json["diagnostics"]!.AsArray().Count(message => (string?)message!["severity"] is "error"));
    }

    [Theory]
    [InlineData("check", "no-such.ptl")]
    [InlineData("check", "--formt", "json", "examples")]
    [InlineData("check", "--format", "xml", "examples")]
    [InlineData("check")]
    [InlineData("check", "-")]
    [InlineData("explain", "PT0000")]
    [InlineData("frobnicate")]
    public void Bad_usage_exits_2_with_a_message(params string[] arguments)
    {
        var run = Ptlang.Run(arguments);

        Assert.Equal(2, run.Status);
        Assert.NotEqual("", run.Out + run.Error);
        Assert.DoesNotContain("   at ", run.Out + run.Error);
    }

    [Fact]
    public void Help_version_explain_and_new_answer()
    {
        Assert.Contains("check", Ptlang.Run("--help").Out);
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Ptlang.Run("--version").Out);
        Assert.StartsWith("PT2001 (error): Unknown name", Ptlang.Run("explain", "pt2001").Out);
        Assert.Equal(Repo.Read("src/PTLang.Cli/Starters/beam-si.ptl"), Ptlang.Run("new", "beam", "--units", "si").Out);
    }
}
