using PTLang.Reports.Terminal;

namespace PTLang.Tests.Reports.Terminal;

public class LikeSentenceTests
{
    [Fact]
    public void Figures_that_differ_become_their_range() =>
        Assert.Equal(
            "They balance 9.5 to 140% of it; the range is 50% to 125%.",
            LikeSentences.Merged("49 140 9.5".Split(' ').Select(share => $"They balance {share}% of it; the range is 50% to 125%."))
        );

    [Theory]
    [InlineData("beside wall w1", "beside wall w2")]
    [InlineData("in 1-2 only", "in 2-3 only")]
    [InlineData("see 22.6.5.", "see 22.6.8.")]
    [InlineData("at [4 ft, 7 ft].", "at [4 ft, 9 ft].")]
    [InlineData("the range is 125 psi to 300 psi.", "the range is 125 psi to 600 psi.")]
    [InlineData("the range is 50% to 125%.", "the range is 60% to 125%.")]
    public void Names_clauses_points_and_ranges_are_no_figures(string one, string other) =>
        Assert.NotEqual(LikeSentences.Form(one), LikeSentences.Form(other));
}
