using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Engine.Samples;

namespace PTLang.Tests.Design.Stressing;

/// <summary>A 24 × 48 in girder over 40 ft: A = 1152 in², S = 9216 in³, e = 18 in, and 240 kip-ft of self-weight.</summary>
public class StageTests
{
    private const string Stages = """
        stage one { fci = 3000 psi, tendons = [first] }
        stage two { fci = 5000 psi, loads = [lower], tendons = [second] }
        """;

    private static readonly FrameDesign Staged = Girder(Stages);

    [Fact]
    public void Each_stage_has_its_own_strength_tendons_and_loads()
    {
        var stressings = Staged.Analysis.Stressings;
        static double Bottom(double kips, double kipFeet) => -kips * Kip / 1152 + (kipFeet * KipFt - kips * Kip * 18) / 9216;

        Assert.Equal(
            [("stage one, after stressing", 3000), ("stage two, before stressing", 5000), ("stage two, after stressing", 5000)],
            stressings.Select(condition => (condition.Name, condition.Fc))
        );
        Near.Equal(Bottom(490, 240), stressings[0].At(0, 20).StressAt(Face.Bottom));
        Near.Equal(Bottom(420, 1040), stressings[1].At(0, 20).StressAt(Face.Bottom));
        Near.Equal(Bottom(980, 1040), stressings[2].At(0, 20).StressAt(Face.Bottom));
        Near.Equal(Bottom(840, 1840), Staged.At(0, 20).StressAt(Face.Bottom));
    }

    [Theory]
    [InlineData("transfer-compression")]
    [InlineData("flexure")]
    [InlineData("shear")]
    public void Each_stage_is_checked_in_place_of_the_single_transfer(string kind) =>
        Assert.Equal(
            Staged.Analysis.Stressings.Select(condition => condition.Name).Order(),
            Staged.Checks.Where(check => check.Kind.Id == kind).Select(check => check.Stage).OfType<string>().Distinct().Order()
        );

    [Fact]
    public void Stages_save_a_girder_that_one_stressing_would_crush()
    {
        // 980 kip under self-weight alone gives 2452 psi, against 0.6 × 3500 psi.
        Assert.Contains(Girder("").ChecksOf(CheckKind.TransferCompression), check => check.Fails);
        Assert.DoesNotContain(Staged.ChecksOf(CheckKind.TransferCompression), check => check.Fails);
    }

    [Fact]
    public void Too_much_load_before_a_stressing_fails_that_stage()
    {
        var check = Girder(Stages.Replace("[lower]", "[lower, upper]")).ChecksOf(CheckKind.TransferTension).Single(check => check.Fails);

        Assert.Equal("stage two, before stressing", check.Stage);
        Near.Equal(-420 * Kip / 1152 + (1840 * KipFt - 420 * Kip * 18) / 9216, check.Rating!.Value.Demand);
    }

    private static FrameDesign Girder(string stages) =>
        Beam(
            $$"""
            span A-B { length = 40 ft, section = girder }
            load lower on all { dead = 80 kip, at = 50% }
            load upper on all { dead = 80 kip, at = 50% }
            tendon first { force = 420 kip }
            tendon second { force = 420 kip }
            profile all { shape = harp, low = 6 in }
            {{stages}}
            """,
            "section girder { shape = rectangle, width = 24 in, depth = 48 in }"
        );
}
