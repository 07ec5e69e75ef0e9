using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Engine.Samples;

namespace PTLang.Tests.Design.Sequence;

public class PartialStressingTests
{
    private const string Span = """
        span A-B { length = 20 ft }
        tendon main { force = 120 kip }
        profile all { shape = straight, left = 8 in, right = 8 in }

        """;

    // At midspan 140 kip give −486.1 − 486.1 psi in the bottom, and the weight's 15 kip-ft gives 156.25 psi.
    [Theory]
    [InlineData("", 0.3 * (-972.22 + 156.25))]
    [InlineData(", shored = false", 0.3 * -972.22 + 156.25)]
    public void A_share_of_the_force_comes_first_and_the_rest_follows(string formwork, double bottom)
    {
        var stages = Beam(Span + $"stage early {{ share = 30%, fci = 1800 psi{formwork} }}").Analysis.Stressings;

        Near.Equal(bottom, stages[0].At(0, 10).StressAt(Face.Bottom), 1e-4);
        Near.Equal(-972.22 + 156.25, stages[^1].At(0, 10).StressAt(Face.Bottom), 1e-4);
        Assert.Equal((1800, 3500, formwork == "" ? 2 : 3), (stages[0].Fc, stages[^1].Fc, stages.Count));
    }

    // The whole force waits for 3500 psi. Eurocode 2 asks for 0.5 + 0.5 × 35/70 of that at 65%.
    [Theory]
    [InlineData("ACI318-19", 50, 1750, Outcome.Passes)]
    [InlineData("ACI318-19", 50, 1740, Outcome.Fails)]
    [InlineData("ACI318-19", 51, 3400, Outcome.Fails)]
    [InlineData("EC2-2004", 20, 1740, Outcome.Fails)]
    [InlineData("EC2-2004", 65, 2630, Outcome.Passes)]
    [InlineData("EC2-2004", 65, 2620, Outcome.Fails)]
    public void The_concrete_must_be_strong_enough_for_the_share(string code, int share, int fci, Outcome expected)
    {
        var design = Frames.Design(
            $$"""
            concrete mix { fc = 5000 psi, fci = 3500 psi }
            section beam { shape = rectangle, width = 12 in, depth = 24 in }
            frame f {
              code = {{code}}, system = beam, concrete = mix, section = beam, exposure = {{(code is "EC2-2004" ? "XC1" : "interior")}}
              {{Span}}
              stage early { share = {{share}}%, fci = {{fci}} psi }
            }
            """
        );

        Assert.Equal(expected, design.ChecksOf(CheckKind.StressingStrength).Single(check => check.Stage == "stage early").Outcome);
        Assert.Equal(Outcome.Passes, design.ChecksOf(CheckKind.StressingStrength).Single(check => check.Stage is null).Outcome);
    }
}
