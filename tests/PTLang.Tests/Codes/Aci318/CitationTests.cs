using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318;

/// <summary>What a line of a working cites, under each edition.</summary>
public class CitationTests
{
    private static readonly Lazy<List<Step>> Steps = new(() =>
        [.. DimensionTests.Workings("ACI").SelectMany(working => working.Steps).Where(step => step.Formula is not null)]
    );

    // Statics has no √f′c and no constant in psi or inches, so a formula with either comes from a code.
    [Fact]
    public void Every_empirical_formula_is_cited()
    {
        var empirical = Steps.Value.FindAll(step => IsEmpirical(step.Formula!));

        Assert.NotEmpty(empirical);
        Assert.Empty(empirical.Where(step => step.Citation is null).Select(step => step.Result.Name).Distinct());
    }

    [Theory]
    [InlineData("f_lim f_r β_1 f_ps ε_t φ ω A_s,min ℓ_dh")]
    [InlineData("V_c V_cn V_ci V_ci,min V_cw M_cre V_s φV_max (A_v/s)_min f_yt")]
    [InlineData("f_max φf_y φf_n ES CR SH RE")]
    public void Every_formula_for_a_symbol_of_the_code_is_cited(string symbols)
    {
        foreach (var symbol in symbols.Split(' '))
        {
            var steps = Steps.Value.FindAll(step => step.Result.Name == symbol);

            Assert.True(steps.Count > 0 && steps.TrueForAll(step => step.Citation is not null), symbol);
        }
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

    private static bool IsEmpirical(Formula formula) =>
        formula switch
        {
            Empirical => true,
            Operation operation => IsEmpirical(operation.Left) || IsEmpirical(operation.Right),
            Call call => call.Arguments.Any(IsEmpirical),
            _ => false,
        };
}
