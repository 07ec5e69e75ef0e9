using PTLang.Design.Workings;
using PTLang.Tests.Codes.Aci318.Shear;

namespace PTLang.Tests.Codes.Aci318;

/// <summary>What a line of a working cites, under each edition.</summary>
public class CitationTests
{
    // What statics and geometry give, under any code.
    private static readonly string[] Mechanics = [];

    private static readonly Lazy<List<Step>> Steps = new(() => [.. DimensionTests.Workings("ACI").SelectMany(working => working.Steps)]);

    [Fact]
    public void Every_formula_but_those_of_mechanics_is_cited()
    {
        var uncited = Steps
            .Value.Where(step => step is { Formula: not null, Citation: null } && !Mechanics.Contains(step.Result.Name))
            .Select(step => $"{step.Result.Name} = {step.Formula!.Print(symbol => symbol.Name)}")
            .DistinctBy(line => line[..Math.Min(line.Length, 16)]);

        Assert.True(!uncited.Any(), string.Join('\n', uncited.Order()));
    }

    [Theory]
    [InlineData("ACI318-19", "V_ci", "22.5.6.3.1a")]
    [InlineData("ACI318M-19", "M_cre", "22.5.6.3.1d")]
    [InlineData("ACI318-14", "V_ci", "22.5.8.3.1a")]
    [InlineData("ACI318-14", "M_cre", "22.5.8.3.1c")]
    [InlineData("ACI318-14", "V_cn", "Table 22.5.8.2")]
    [InlineData("ACI318-14", "V_s", "22.5.10.5.3")]
    [InlineData("ACI318-14", "d", "22.5.2.1")]
    [InlineData("ACI318-89", "V_cw", "ACI 318-19, 22.5.6.3.2")]
    [InlineData("ACI318-63", "V_ci", "ACI 318-63, 2610")]
    public void A_number_is_the_edition_s_own_or_says_whose_it_is(string code, string symbol, string citation)
    {
        var design = Frames.Design(
            $$"""
            concrete mix { fc = 5000 psi }
            section web { shape = rectangle, width = 14 in, depth = 30 in }
            frame beam {
              code = {{code}}, system = beam, exposure = interior, concrete = mix, section = web
              span A-B { length = 40 ft }
              load on all { dead = 2 klf, live = 2 klf }
              tendon main { strands = 16 }
            }
            """
        );
        var shear = design.Checks.First(check => check.Kind == CheckKind.Shear).Working!();

        Assert.Equal(citation, shear.Steps.First(step => step.Result.Name == symbol).Citation);
    }
}
