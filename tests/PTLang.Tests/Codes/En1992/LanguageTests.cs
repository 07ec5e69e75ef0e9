using PTLang.Codes.En1992;
using PTLang.Codes.En1992.Basis;
using PTLang.Design.Basis;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

public class LanguageTests
{
    [Theory]
    [InlineData("sustained = 30%", "", "'sustained' does not apply under EC2-2004")]
    [InlineData("fire-rating = 2 hours", "", "EN 1992-1-2 is not covered")]
    [InlineData("exposure = weather", "", "Under EC2-2004, 'exposure' cannot be 'weather'")]
    [InlineData("factors { dead = 1.2 }", "", "Give 'gamma-g' in an annex")]
    [InlineData("flat-slab = TR43", "", "for two-way slabs only")]
    [InlineData("stressing-age = 2 days", "", "must come from tests")]
    [InlineData("redistribution = 35%", "", "at most 30%")]
    [InlineData("redistribution = 25%; rebar = r", "rebar r { ductility = A }", "at most 20%")]
    [InlineData("redistribution = 10%; span B-C { length = 3 m }", "", "more than twice the next")]
    [InlineData("rebar = r", "rebar r { fy = 300 MPa }", "from 400 MPa to 600 MPa")]
    [InlineData("annex = UKK", "", "Did you mean 'UK'?")]
    public void What_the_Eurocode_has_no_use_for_is_refused_by_name(string body, string declarations, string message) =>
        Assert.Contains(message, Errors(BeamText(body, declarations)).Single());

    [Theory]
    [InlineData("fc = 30 MPa, weight = 18 kN/m3", "lightweight")]
    [InlineData("fc = 100 MPa", "C20/25 to C90/105")]
    public void Concrete_outside_its_range_is_refused(string properties, string message) =>
        Assert.Contains(message, Errors(BeamText("", $"concrete c {{ {properties} }}", "c")).Single());

    [Theory]
    [InlineData("category = B", "fc = 30 MPa", "c", "'category' belongs to EC2-2004")]
    [InlineData("annex = UK", "fc = 30 MPa", "c", "'annex' belongs to EC2-2004")]
    [InlineData("exposure = XC1", "fc = 30 MPa", "c", "Under ACI318M-19, 'exposure' cannot be 'XC1'")]
    [InlineData("limits { elongation = 4% }", "fc = 30 MPa", "c", "'elongation' belongs to EC2-2004")]
    [InlineData("", "fc = 30 MPa, cement = R", "c", "'cement' belongs to EC2-2004")]
    [InlineData("", "like = C30/37", "c", "is like one of EC2-2004")]
    [InlineData("", "fc = 30 MPa", "C30/37", "'C30/37' is a concrete of EC2-2004")]
    public void What_the_Eurocode_brings_is_refused_under_another_code(string body, string properties, string concrete, string message) =>
        Assert.Contains(
            message,
            Errors(BeamText(body, $"concrete c {{ {properties} }}", concrete).Replace("EC2-2004", "ACI318M-19")).Single()
        );

    [Fact]
    public void A_files_own_name_hides_a_built_in_one() =>
        Near.Equal(31, Beam("", "concrete C30/37 { fc = 31 MPa }").Basis.Frame.Concrete.Fc / MPa);

    [Fact]
    public void The_source_map_lists_every_parameter_in_force_and_nothing_of_another_code()
    {
        var map = Frames.Compile(BeamText("annex = own; category = E", "annex own { like = UK, gamma-c = 1.4 }")).Frames[0].Map;
        string Of(string name) => map.Find(new(new("annex"), "own"), name)!.Value.Format(UnitSystem.Si);

        Assert.Equal(["1.4", "0.85", "1.15", "0.8"], new[] { "gamma-c", "alpha-cc", "gamma-s", "psi2" }.Select(Of));
        // With the annex's two choices, and without 'cover-durability', which it does not give.
        Assert.Equal(Ndp.All.Count + 2 - 1, map.Inputs.Count(input => input.Subject.Keyword.Text is "annex"));
        Assert.DoesNotContain(map.Inputs, input => input.Property is "sustained" or "long-term-factor" or "lambda" or "fire-rating");
        Assert.All(map.Inputs, input => Assert.True(input.Place is null || input.Place.Source.Path is "test.ptl"));
    }

    [Fact]
    public void A_parameter_is_part_of_the_frame_as_a_value()
    {
        static DesignBasis Basis(string factor) =>
            Frames.Compile(BeamText("annex = own", $"annex own {{ gamma-c = {factor} }}")).Frames[0].Basis!;

        Assert.Equal(Basis("1.4"), Basis("1.40"));
        Assert.NotEqual(Basis("1.4"), Basis("1.5"));
    }

    [Fact]
    public void One_strand_takes_the_defaults_of_each_frames_code()
    {
        var frames = Frames
            .Check(
                BeamText($"strand = s; {Draped}", "strand s { }; concrete c { fc = 30 MPa }", "c")
                    + "\nframe g { like = f, code = ACI318-19 }"
            )
            .Frames;

        Near.Equal(150, frames[0].Design.Basis.Frame.Tendons[0].Strand.Area / Mm / Mm);
        Near.Equal(0.153, frames[1].Design.Basis.Frame.Tendons[0].Strand.Area);
    }

    [Fact]
    public void Labels_take_the_codes_symbols() =>
        Assert.Equal(
            ["MEd", "MRd", "VRd,c", "Mcr"],
            new[] { Sym.Mu, Sym.phiMn, Sym.Vc, Sym.Mcr }.Select(new Ec2Code().Vocabulary.Notation.Label)
        );

    [Fact]
    public void The_table_of_parameters_is_current()
    {
        string Row(Ndp parameter)
        {
            var property = parameter.Property;
            var uk = Ndp
                .UnitedKingdom.Split(", ")
                .Select(pair => pair.Split(" = "))
                .FirstOrDefault(pair => pair[0] == property.Name)
                ?[1];
            return $"| `{property.Name}` | {property.Default ?? property.Derived?.Text} | {uk} | {property.Help} |\n";
        }

        Repo.AssertCurrent(
            "docs/reference/annex.md",
            "parameters",
            "| Property | Recommended | UK | Meaning |\n|---|---|---|---|\n" + string.Concat(Ndp.All.Select(Row))
        );
    }

    private static IEnumerable<string> Errors(string text) =>
        Frames.Compile(text).Diagnostics.Where(one => one.IsError).Select(one => one.Message);
}
