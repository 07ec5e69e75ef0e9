using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Stressing;

public class StressingExampleTests
{
    [Theory]
    [InlineData("long-slab", "transfer, pour 2")]
    [InlineData("transfer-girder", "stage two, after stressing")]
    public void The_example_passes_with_nothing_left_unchecked(string name, string lastStressing)
    {
        var design = Frames.Design(Repo.Read($"examples/{name}.ptl"));

        Assert.Equal("passes", design.Verdict);
        Assert.Equal(lastStressing, design.Analysis.Stressings[^1].Name);
    }
}
