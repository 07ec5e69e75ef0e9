using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class ShorteningCommandTests
{
    [Fact]
    public void The_results_give_the_movement_in_their_own_units()
    {
        var shortening = Ptlang.Run("results", "examples/abrol-strip.ptl", "--format", "json", "--units", "si").Json["frames"]![0]![
            "shortening"
        ]!;

        // Half of 60 ft, and a little less than the free shrinkage of that length.
        Near.Equal(9.144, (double)shortening["stillPoint"]!);
        Assert.InRange((double)shortening["leftEnd"]!["shrinkage"]!, 0.85 * 0.0003 * 9144, 0.0003 * 9144);
        Assert.Contains("Column forces from shortening", Ptlang.Run("results", "examples/abrol-strip.ptl").Out);
    }
}
