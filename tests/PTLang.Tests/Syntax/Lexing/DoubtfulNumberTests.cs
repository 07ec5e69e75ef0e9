using PTLang.Syntax.Formatting;
using PTLang.Tests.Compiler;
using PTLang.Tests.Support;

namespace PTLang.Tests.Syntax.Lexing;

public class DoubtfulNumberTests
{
    // The last fix is the number as it is read.
    [Theory]
    [InlineData("11/4\"", "1 1/4\"", "2 3/4\"")]
    [InlineData("71/2 in", "7 1/2 in", "35 1/2 in")]
    [InlineData("101⁄2in", "10 1/2in", "50 1/2in")]
    [InlineData("113/16\"", "1 13/16\"", "11 3/16\"", "7 1/16\"")]
    [InlineData("26'-11/2\"", "26'-1 1/2\"", "26'-5 1/2\"")]
    [InlineData("261/2 ft", "26 1/2 ft", "130 1/2 ft")]
    [InlineData("26ft -6in", "26'-6\"", "26 ft - 6 in")]
    [InlineData("26 feet- 6 1/2 inches", "26'-6 1/2\"", "26 ft - 6 1/2 in")]
    [InlineData("26 ft – 6\"", "26'-6\"", "26 ft - 6 in")]
    [InlineData("1.200 plf", "1200 plf", "1.2 plf")]
    [InlineData("5.000 psi", "5000 psi", "5 psi")]
    [InlineData("12.345 lb", "12345 lb", "12.3450 lb")]
    [InlineData("7.200 mm", "7200 mm", "7.2 mm")]
    [InlineData("1.250 kN", "1250 kN", "1.25 kN")]
    public void It_is_read_as_written_with_a_warning_that_formatting_keeps(string text, params string[] readings)
    {
        var tree = Parsed.Tree($"a  =  {text}");

        var warning = Assert.Single(tree.Diagnostics);
        Assert.Equal(("PT1012", text, false), (warning.Kind.Code, warning.Location.Text, warning.IsError));
        Assert.StartsWith($"{text} is read as {readings[^1]}. ", warning.Message);
        Assert.Equal(readings.Select(value => $"a  =  {value}"), warning.Fixes.Select(fix => tree.Source.With(fix.Edits).Text));
        Assert.All(readings, value => Assert.Empty(Parsed.Tree($"a = {value}").Diagnostics));
        Assert.Equal(Parsed.Outline(Parsed.Tree($"a = {readings[^1]}").Items), Parsed.Outline(tree.Items));
        Assert.Equal("PT1012", Assert.Single(Parsed.Tree(Formatter.Format(tree)!).Diagnostics).Kind.Code);
    }

    [Theory]
    [InlineData("13/16\"")]
    [InlineData("5/4 in")]
    [InlineData("25/2 ft")]
    [InlineData("100/3 psf")]
    [InlineData("11/4 * bay")]
    [InlineData("26 ft - 6 in")]
    [InlineData("26 ft -18 in")]
    [InlineData("26'-6\" -2\"")]
    [InlineData("60 ft - 26 ft -6 in")]
    [InlineData("7.200 m")]
    [InlineData("1.125 in")]
    [InlineData("1.200 klf")]
    [InlineData("0.153 lb")]
    [InlineData("15.875 mm")]
    [InlineData("1.200e3 plf")]
    public void An_ordinary_number_has_none(string text) => Assert.Empty(Parsed.Tree($"a = {text}").Diagnostics);

    [Fact]
    public void A_frame_with_one_is_still_designed_and_its_other_mistakes_are_still_told()
    {
        const string Span = "span A-B { length = 26ft -6in }";

        Assert.Equal(25.5 * 12, Samples.Frame(spans: Span).Members[0].Length);
        Assert.Contains(
            Frames.Compile(Samples.Text("support all { below = bare }", "column bare { c1 = 11/4 ft }")).Diagnostics,
            diagnostic => diagnostic.Kind.Code == "PT2006"
        );
    }

    [Fact]
    public void A_thousand_warnings_do_not_stop_the_reading()
    {
        var lets = string.Concat(Enumerable.Range(0, 1200).Select(i => $"let a{i} = 11/4 in\n"));

        Assert.Equal(3, Samples.Frame(outside: lets).Members.Count);
    }
}
