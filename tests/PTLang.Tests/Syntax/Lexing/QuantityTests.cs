using PTLang.Compiler;
using PTLang.Compiler.Values;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;
using PTLang.Tests.Support;

namespace PTLang.Tests.Syntax.Lexing;

public class QuantityTests
{
    [Theory]
    [InlineData("24'-6\"", 294)]
    [InlineData("24' - 6\"", 294)]
    [InlineData("24'6\"", 294)]
    [InlineData("24' 6 1/2\"", 294.5)]
    [InlineData("24'-6-1/2\"", 294.5)]
    [InlineData("24'-0 3/4\"", 288.75)]
    [InlineData("24'-3/4\"", 288.75)]
    [InlineData("18'-0", 216)]
    [InlineData("24’–6”", 294)]
    [InlineData("24′−6″", 294)]
    [InlineData("24'-6''", 294)]
    [InlineData("24.5'", 294)]
    [InlineData("7 1/2\"", 7.5)]
    [InlineData("7-1/2\"", 7.5)]
    [InlineData("7-1/2 in", 7.5)]
    [InlineData("3/4 in", 0.75)]
    [InlineData("7½\"", 7.5)]
    [InlineData("7 ½ in", 7.5)]
    [InlineData("⅜ in", 0.375)]
    [InlineData(".5in", 0.5)]
    [InlineData("8. in", 8)]
    [InlineData("8\u202FIN", 8)]
    [InlineData("2.54e1 mm", 1)]
    [InlineData("2.54 cm", 1)]
    [InlineData("0.3048m", 12)]
    [InlineData("8 in.", 8)]
    [InlineData("7 1/2 in. // slab", 7.5)]
    [InlineData("24 ft.", 288)]
    public void Lengths_read_as_drawings_print_them(string text, double inches) => Check(text, inches, Dimension.OfLength);

    // The SI figures are the conversion factors of NIST Special Publication 811, appendix B, to their seven figures.
    [Theory]
    [InlineData(1000, 0, 1, "1 kip", "1 kips", "1k", "1000 lb", "4448.222 N", "4.448222 kN", "0.004448222 MN")]
    [InlineData(12000, 1, 1, "1 kip-ft", "1 k-ft", "1 ft-kip", "12 kip-in", "1.355818 kN-m", "1.355818 kNm", "1.355818 kN·m")]
    [InlineData(1000.0 / 12, -1, 1, "1 klf", "1000 plf", "1 kip/ft", "1 k/ft", "14.59390 kN/m")]
    [InlineData(1000.0 / 144, -2, 1, "1 ksf", "1000 psf", "47.88026 kPa", "47.88026 kN/m2", "47.88026 kN/m²")]
    [InlineData(1000, -2, 1, "1 ksi", "1000 psi", "6.894757 MPa", "6.894757 N/mm2", "0.006894757 GPa")]
    [InlineData(1, 2, 0, "1 in2", "1 in²", "1 in^2", "645.16 mm2")]
    [InlineData(1.0 / 1728, -3, 1, "1 pcf", "16.01846 kg/m3", "0.1570875 kN/m3")]
    [InlineData(1.0 / 12, -1, 0, "1 /ft", "1/ft", "3.280840 /m")]
    [InlineData(1000, 0, 1, "1000 lbf", "1000 lbs.")]
    [InlineData(12000, 1, 1, "1.355818 kN.m", "1 kip.ft", "1 ft.-kips", "1000 ft-lbs", "1000 lbf·ft", "12000 in.-lb.")]
    [InlineData(1000.0 / 12, -1, 1, "1000 lbs/ft", "1000 lb./ft.", "1000 lb/lf", "14593.90 N/m")]
    [InlineData(1000.0 / 144, -2, 1, "47880.26 Pa", "47880.26 N/m2", "47880.26 N/m²", "1000 lbs/ft2", "1000 lb/sf", "1 kips/ft^2")]
    [InlineData(1000, -2, 1, "1000 lb/in2", "1000 lbf/in.²", "1 kip/in2", "6.894757 MN/m2")]
    [InlineData(1.0 / 1728, -3, 1, "1 lbs/ft3", "1 lb/cf")]
    [InlineData(0.25, 0, 0, "25%", "25 %", "0.25")]
    public void Each_spelling_of_a_quantity_has_one_value(double value, int length, int force, params string[] spellings)
    {
        foreach (var text in spellings)
            Check(text, value, new(length, force));
    }

    [Fact]
    public void Times_are_in_days() => Check("36 hours", 1.5, Dimension.OfTime);

    // 0.5 √MPa is 0.5 × √145.0377 = 6.02158 √psi.
    [Fact]
    public void A_multiple_of_root_fc_converts_by_the_root() => Check("0.5 root-MPa", 6.021581, Dimension.RootStress);

    [Theory]
    [InlineData("24 ft - 6 in", "(288 Dash 6)")]
    [InlineData("30' - 2'-6\"", "(360 Dash 30)")]
    [InlineData("-24'-6\"", "-294")]
    [InlineData("7 - 1/2 in", "(7 Dash 0.5)")]
    [InlineData("3 / 4 in", "(3 Slash 4)")]
    [InlineData("1/3 * length", "(1 Slash 3 Star length)")]
    [InlineData("bottom + 1 1/2 in", "(bottom Plus 1.5)")]
    [InlineData("6 kip / 2 ft", "(6000 Slash 24)")]
    [InlineData("6 kip/2", "(6000 Slash 2)")]
    [InlineData("bay-2", "bay-2")]
    [InlineData("[1,2]", "[1,2]")]
    [InlineData("[1 in,2 in]", "[1,2]")]
    [InlineData("#5", "#5")]
    [InlineData("# 5", "#5")]
    [InlineData("[8 in., 2 ft.]", "[8,24]")]
    [InlineData("24 ft. - 6 in.", "(288 Dash 6)")]
    [InlineData("C30/37", "C30/37")]
    [InlineData("ACI318M-19", "ACI318M-19")]
    [InlineData("2nd-floor", "2nd-floor")]
    public void Arithmetic_is_told_from_a_single_value(string text, string outline)
    {
        var tree = Parsed.Tree($"a = {text}");

        Assert.Empty(tree.Diagnostics);
        Assert.Equal($"a={outline}", Parsed.Outline(tree.Items));
    }

    [Theory]
    [InlineData("24' - 6 in", "PT1006", "24'-6\"", "24 ft - 6 in")]
    [InlineData("24 ft-6 in", "PT1006", "24'-6\"", "24 ft - 6 in")]
    [InlineData("24 ft 6 in", "PT1006", "24'-6\"")]
    [InlineData("24'-3/4", "PT1006", "24'-3/4\"", "24'-3\" / 4")]
    [InlineData("24'-14\"", "PT1006", "24 ft + 14 in", "24 ft - 14 in")]
    [InlineData("5,000 psi", "PT1005", "5000 psi", "5.000 psi")]
    [InlineData("2,5 m", "PT1005", "2.5 m")]
    [InlineData("1,200,000 lb", "PT1005", "1200000 lb")]
    [InlineData("[2,5 m]", "PT1005", "[2.5 m]", "[2, 5 m]")]
    [InlineData("24 ft. 6 in.", "PT1006", "24'-6\"")]
    [InlineData("24 ft.-6 in.", "PT1006", "24'-6\"", "24 ft - 6 in")]
    [InlineData("50 p.s.f", "PT1004", "50 psf")]
    [InlineData("7 metres", "PT1004", "7 m")]
    [InlineData("5 daN", "PT1004")]
    [InlineData("5000 pis", "PT1004", "5000 psi")]
    [InlineData("1/0 in", "PT1007")]
    [InlineData("1e999 in", "PT1007")]
    public void What_reads_two_ways_is_an_error_with_each_fix(string text, string code, params string[] fixedTexts)
    {
        var tree = Parsed.Tree($"a = {text}");

        var diagnostic = Assert.Single(tree.Diagnostics);
        Assert.Equal(code, diagnostic.Kind.Code);
        Assert.Equal(fixedTexts.Select(value => $"a = {value}"), diagnostic.Fixes.Select(fix => tree.Source.With(fix.Edits).Text));
        Assert.All(fixedTexts, value => Assert.False(Parsed.Tree($"a = {value}").HasErrors));
    }

    [Fact]
    public void A_let_with_the_name_of_a_units_end_still_divides()
    {
        Assert.Equal(5, ValueOf(Frames.Compile("let sf = 2\nlet a = 10 lb/sf")));
        Near.Equal(10.0 / 144, ValueOf(Frames.Compile("// let sf = 2\nlet a = 10 lb/sf")));
    }

    [Theory]
    [InlineData("10 lb/sf", 5)]
    [InlineData("3 * 10 lb/sf + 1 lb", 16)]
    [InlineData("100 lb / 10 lb/sf", 5)]
    [InlineData("100 lb / -10 lb/sf", -5)]
    [InlineData("100 lb / (10 lb/sf)", 20)]
    public void So_does_one_that_is_imported(string text, double value) =>
        Assert.Equal(value, ValueOf(Frames.Compile($"import \"office.ptl\"\nlet a = {text}", ("office.ptl", "let sf = 2"))));

    [Fact]
    public void A_unit_that_is_unknown_is_fixed_as_arithmetic()
    {
        var error = Assert.Single(Frames.Compile("let a = 24 lb/in").Diagnostics);

        Assert.Equal("let a = 24 lb/(1 in)", error.Location.Source.With(Assert.Single(error.Fixes).Edits).Text);
        Assert.Equal(24, ValueOf(Frames.Compile("let a = 24 lb/(1 in)")));
    }

    private static double ValueOf(Compilation file) => ((NumberValue)file.Lets.Single(let => let.Name.Text == "a").Value).Amount;

    private static void Check(string text, double value, Dimension dimension)
    {
        var tree = Parsed.Tree($"a = {text}");

        Assert.Empty(tree.Diagnostics);
        var token = Assert.IsType<LiteralSyntax>(Assert.IsType<PropertySyntax>(Assert.Single(tree.Items)).Value).Token;
        Near.Equal(value, token.Value);
        Assert.Equal(dimension, token.Unit?.Dimension ?? Dimension.None);
    }
}
