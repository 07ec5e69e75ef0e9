using PTLang.Reports.Html;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>What the real command says of a design that is not whole.</summary>
public class WordingTests
{
    private const string Folder = "tests/PTLang.Tests/Design/Coverage/Cases";

    [Fact]
    public void Without_a_check_of_strength_the_verdict_is_not_a_pass_and_the_status_is_as_it_was()
    {
        var (text, json) = (
            Ptlang.Run("check", $"{Folder}/equilibrium.ptl"),
            Ptlang.Run("check", $"{Folder}/equilibrium.ptl", "--format", "json")
        );
        var frame = json.Json["frames"]![0]!;

        Assert.Contains("\nf is incomplete, 1 not checked\n", text.Out, StringComparison.Ordinal);
        Assert.Equal((0, true, false), (json.Status, (bool)frame["ok"]!, (bool)frame["strengthChecked"]!));
        Assert.Equal("incomplete, 1 not checked", (string)frame["verdict"]!);
        Assert.Contains(json.Json["notLookedFor"]!.AsArray(), one => (string)one!["subject"]! == "Accidents");
        Assert.Equal(1, Ptlang.Run("check", $"{Folder}/equilibrium.ptl", "--strict").Status);
    }

    [Fact]
    public void What_is_left_open_in_service_still_lets_it_pass() =>
        Assert.StartsWith("passes, ", Cases.Design("uk-annex", "f").Verdict, StringComparison.Ordinal);

    [Fact]
    [Trait("Category", "Long")]
    public void A_share_of_a_strand_cannot_be_built()
    {
        var text = Cases.Edited(Cases.Text("overhang-unloaded"), "strands = 14", "force = auto");

        Assert.Contains(
            "\ncantilever passes; cannot be built until its strands are whole\n",
            Ptlang.Feed(text, "check", "-").Out,
            StringComparison.Ordinal
        );
        Assert.False((bool)Ptlang.Feed(text, "check", "-", "--format", "json").Json["frames"]![1]!["buildable"]!);
        Assert.DoesNotContain(
            "cannot be built",
            Ptlang.Feed(Ptlang.Feed(text, "design", "-").Out, "check", "-").Out,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Strands_at_a_spacing_can() =>
        Assert.True(Members.Of("one-way", Members.Slab, $"{Members.OneSpan}; tendon t {{ spacing = 26 in }}").Standing.Buildable);

    [Theory]
    [InlineData("strands", true)]
    [InlineData("force", false)]
    public void So_can_the_spacing_that_is_chosen_for_a_strip(string amount, bool buildable) =>
        Assert.Equal(buildable, Linked.Check(Linked.Slab($"tendon t {{ {amount} = auto }}")).Named("slab").Standing.Buildable);

    [Fact]
    public void A_failure_names_its_frame_and_a_minimum_says_what_is_required() =>
        Assert.Contains(
            "Concrete at stressing fails in tendon t of green-mono (single strands): 2500 psi required, 1500 psi provided, ratio 1.67",
            Ptlang.Run("check", $"{Folder}/weak-at-stressing.ptl").Out,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_report_has_one_list_of_what_it_does_not_look_for_and_claims_nothing_that_the_file_lacks()
    {
        var file = Frames.Check(Cases.Edited(Cases.Text("default-jacking"), "ACI318-19", "EC2-2004", "interior", "XC1"));
        var page = HtmlReport.Render(new([file]), new() { AllWorkings = true });

        Assert.Equal(2, page.Split("ties against collapse").Length);
        Assert.Contains("Coverage of the code", page, StringComparison.Ordinal);
        Assert.DoesNotContain("stated in the file", page, StringComparison.Ordinal);
        Assert.DoesNotContain("includes the stirrups", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_example_and_starter_but_the_historic_ones_passes_with_its_strength_checked()
    {
        var examples = Examples.Names.Where(name => !name.Contains("abrol", StringComparison.Ordinal)).Select(Examples.Checked);
        var starters = Repo.Files("src/PTLang.Cli/Starters", "*.ptl").Select(path => Frames.Check(Repo.Read(path)));

        Assert.All(examples.Concat(starters).SelectMany(file => file.Frames), frame =>
            Assert.StartsWith("passes", frame.Design.Verdict, StringComparison.Ordinal)
        );
    }
}
