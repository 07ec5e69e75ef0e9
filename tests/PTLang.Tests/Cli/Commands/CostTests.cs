using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class CostTests
{
    private const string Prices = "prices { currency = \"EUR\", strand = 4, rebar = 1, anchor = 1, stud = 1, concrete = 1 }\n";

    private static string Priced(string path) => Repo.Read(path).Replace("  support all", $"{Prices}  support all");

    [Theory]
    [InlineData("examples/flat-plate.ptl")]
    [InlineData("examples/office-floor.ptl")]
    public void Results_and_the_report_say_what_a_cost_is_in(string path)
    {
        var text = Priced(path);

        Assert.Contains("The cost is in EUR.", Ptlang.Feed(text, "results", "-").Out.ReplaceLineEndings(" "));
        Assert.Contains("The cost is in EUR.", Ptlang.Feed(text, "report", "-", "-o", "-").Out);
        Assert.Equal("in EUR", (string?)Ptlang.Feed(text, "results", "-", "--format", "json").Json["frames"]![0]!["costIn"]);
    }

    [Fact]
    public void The_log_and_the_diff_say_it_and_tell_when_it_has_changed()
    {
        using var repository = new TempRepository();
        repository.Commit("First", ("a.ptl", Repo.Read("examples/flat-plate.ptl")));
        repository.Commit("Price it", ("a.ptl", Priced("examples/flat-plate.ptl")));

        Assert.Matches(@"Costs are in EUR\. In \w{7} they are at the default prices", repository.Ptlang("", "log", "a.ptl").Out);
        Assert.Matches("Cost .*at the default prices, in no currency, and then in EUR", repository.Ptlang("", "diff", "HEAD~1").Out);
    }
}
