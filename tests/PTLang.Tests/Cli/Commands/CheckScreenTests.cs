using System.Text.RegularExpressions;
using PTLang.Reports.Terminal;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

/// <summary>What one screen leaves out must never be a failure, or something that was not checked.</summary>
public class CheckScreenTests
{
    private const string Office = "examples/office-floor.ptl";

    private const string Building = """
        concrete c5 { fc = 5000 psi }
        section plate { shape = slab, depth = 8 in }
        column post { c1 = 24 in, c2 = 24 in, height = 10 ft }
        floor L1 {
          code = ACI318-19, exposure = interior, concrete = c5, section = plate
          along x { layout = banded; span 1..3 { length = 22 ft }; tendon band { force = 15 klf } }
          along y { span A..C { length = 22 ft }; tendon uniform { force = 15 klf } }
          support all { below = post, above = post }
          load office on all { dead = 15 psf, live = 50 psf }
        }
        floor L2 { like = L1 }
        floor L3 { like = L1; load office on all { live = 250 psf } }
        floor L4 { like = L1 }

        """;

    [Fact]
    public void A_floor_has_one_screen_and_verbose_has_every_frame()
    {
        var (brief, verbose) = (Ptlang.Run("check", Office).Out, Ptlang.Run("check", Office, "--verbose").Out);

        Assert.InRange(brief.Count(c => c == '\n'), 20, 45);
        Assert.Equal(11, Regex.Count(verbose, @"^level-3\.\w passes", RegexOptions.Multiline));
        Assert.Equal(verbose.Split('\n')[^2], brief.Split('\n')[^2]);
        Assert.Single(Regex.Matches(brief, "The columns restrain"));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void A_building_names_its_failing_floor_and_the_worst_failure_of_each_kind()
    {
        var (run, json) = (Ptlang.Feed(Building, "check", "-"), Ptlang.Feed(Building, "check", "-", "--format", "json").Json);
        var failures = json["frames"]!.AsArray()
            .SelectMany(frame => frame!["checks"]!.AsArray())
            .Where(check => !(bool)check!["ok"]!)
            .GroupBy(check => (string)check!["kind"]!, check => (double)check!["ratio"]!)
            .ToList();

        Assert.Equal(1, run.Status);
        Assert.Matches(@"\nEach of L1, L2 and L4 passes.*\nL3 fails in \d of 6 frames", run.Out);
        Assert.Equal(failures.Sum(kind => kind.Count()), json["diagnostics"]!.AsArray().Count);
        Assert.Equal(failures.Count, Regex.Count(run.Out, "error PT4001"));
        Assert.All(failures, kind => Assert.Matches($@" L3\.\w .* {kind.Max():F2}\d* +{kind.Count()} .*FAILS\n", run.Out));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void One_frame_has_its_own_status_and_says_that_others_fail()
    {
        var (sound, failing) = (
            Ptlang.Feed(Building, "check", "-", "--frame", "l2.b"),
            Ptlang.Feed(Building, "check", "-", "--frame", "L3")
        );

        Assert.Equal((0, 1), (sound.Status, failing.Status));
        Assert.StartsWith("L2.B (ACI 318-19)", sound.Out);
        Assert.Matches(@"Left out by --frame: 23 frames, [1-6] failing\.\n$", sound.Out);
        Assert.Contains("Floor L3 (ACI 318-19)", failing.Out);
        Assert.Contains("there is no frame named 'L9'", Ptlang.Feed(Building, "check", "-", "--frame", "L9").Error);
    }

    [Fact]
    public void A_mistake_elsewhere_is_still_an_error_with_frame()
    {
        var run = Ptlang.Feed(Building + "floor L5 { like = L0 }", "check", "-", "--frame", "L5");

        Assert.Equal(2, run.Status);
        Assert.Contains("PT2001", run.Out);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Many_lone_frames_share_a_screen_for_each_code()
    {
        var copies = string.Concat(Enumerable.Range(1, 4).Select(i => $"frame copy{i} {{ like = line-2 }}\n"));
        var text = Ptlang.Run("new", "two-way").Out + copies + "frame old { like = line-2, code = ACI318-14 }";
        var screen = Ptlang.Feed(text, "check", "-").Out;

        Assert.StartsWith("5 frames (ACI 318-19)", screen);
        Assert.Contains("\nEach of line-2, copy1, copy2, copy3 and copy4 passes", screen);
        Assert.Contains("\nold (ACI 318-14)", screen);
    }

    [Theory]
    [InlineData("", "at the default prices, in no currency")]
    [InlineData("prices { currency = \"EUR\" }", "at the default prices, in no currency")]
    [InlineData("prices { currency = \"EUR\", strand = 1, rebar = 1, anchor = 1, stud = 1, concrete = 1 }", "in EUR")]
    [InlineData(
        "prices { strand = 1, rebar = 1, concrete = 1 }",
        "in the currency of 'prices', with the default price for anchor and stud"
    )]
    public void A_cost_says_what_it_is_in(string prices, string words)
    {
        var screen = new StringWriter { NewLine = "\n" };
        var file = Frames.Check(Building.Split("floor L2")[0].Replace("support all", $"{prices}\nsupport all"));
        new CheckSummary(screen, colour: false, new([file]), verbose: false).Write();

        Assert.Matches($@"; cost \d+ {words}\n", screen.ToString());
    }
}
