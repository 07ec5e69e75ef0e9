using System.Text.RegularExpressions;
using PTLang.Codes;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Reports.Html;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Html.Workings;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Html.Workings;

public partial class WorkingTests
{
    public static TheoryData<string> Files =>
        [
            .. Repo.Files("examples", "*.ptl")
                .Where(path =>
                    !Repo.Read(path).Contains("import ", StringComparison.Ordinal)
                    && Repo.Read(path).Contains("\nframe ", StringComparison.Ordinal)
                ),
            "tests/PTLang.Tests/Reference/koons-maximum-drape.ptl",
            "tests/PTLang.Tests/Reference/metric-beam.ptl",
            "tests/PTLang.Tests/Reference/two-way-with-drops.ptl",
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_printed_substitution_gives_the_printed_result(string path) => AssertRepeatable(Repo.Read(path));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void So_it_does_on_random_frames(int seed) => AssertRepeatable(RandomFrames.Text(seed));

    [Fact]
    public void So_it_does_under_every_code() =>
        Assert.All(DesignCodes.All, code =>
            AssertRepeatable(
                Samples.Materials
                    + Samples
                        .Beam()
                        .Replace("ACI318-19", code.Name, StringComparison.Ordinal)
                        .Replace("exposure = interior, ", "", StringComparison.Ordinal)
            )
        );

    [Fact]
    public void A_check_shows_its_clause_symbols_numbers_result_and_pattern()
    {
        var html = Samples.Html(Samples.SimpleBeam, "workings");
        var tension = html.Split("<div class=\"calculation")[1];

        // (2,160,000 − 1,200,000)/1,152 − 150,000/288 = 312.5 psi, against 7.5√5000 = 530.3.
        Assert.Contains("ACI 318-19, 24.5.2.1", tension, StringComparison.Ordinal);
        Assert.Contains(
            "<span class=\"frac\"><span><var>P</var></span><span><var>A</var></span></span>",
            tension,
            StringComparison.Ordinal
        );
        Assert.Contains("<span>150<i> kip</i></span><span>288<i> in²</i></span>", tension, StringComparison.Ordinal);
        Assert.Contains("<b class=\"result\">312.5<i> psi</i></b>", tension, StringComparison.Ordinal);
        Assert.Contains("ratio 0.59", tension, StringComparison.Ordinal);
        Assert.Contains("data-loaded=\"A-B\"", tension, StringComparison.Ordinal);
    }

    [Fact]
    public void A_difference_of_near_equals_gets_the_figures_that_it_needs()
    {
        SymbolValue Moment(string name, double value) => new(name, value, Measure.Moment);
        var difference = new Operation('−', Moment("a", 1_234_567.8), Moment("b", 1_234_000));

        var block = WorkingLines.Block("", new(false, [new(Moment("c", 567.8), difference, null)], difference, difference), UnitSystem.Us);

        var line = Assert.Single((IEnumerable<TemplateObject>)block["steps"]!);
        Assert.Equal(new RawHtml("1,234.568<i> kip-in</i> − 1,234<i> kip-in</i>"), line["numbers"]);
    }

    [Fact]
    public void A_citation_stands_on_the_line_of_its_step_and_stays_text()
    {
        var (given, result) = (new SymbolValue("a", 2, Measure.Number), new SymbolValue("b", 4, Measure.Number));
        Step[] steps = [new(given, null, null, "Table 1 <a>"), new(result, new Operation('+', given, given), null, "Eq. (6.47)")];
        var report = new TemplateObject { ["block"] = WorkingLines.Block("", new(false, steps, given, result), UnitSystem.Us) };

        var html = Templates.Render(new("office.sbn", "{{ include 'calculation' }}"), report);

        Assert.Matches("<li><var>a</var>.*<cite>Table 1 &lt;a&gt;</cite></li>", html);
        Assert.Matches(@"(?s)class=""step"">.*<var>b</var>.*<cite>Eq. \(6.47\)</cite></div>", html);
    }

    [Theory]
    [InlineData("f′_ci", "f′<sub>ci</sub>")]
    [InlineData("A_s,req", "A<sub>s,req</sub>")]
    [InlineData("A_v/s", "A<sub>v</sub>/s")]
    [InlineData("γ_fM_sc", "γ<sub>f</sub>M<sub>sc</sub>")]
    public void Subscripts_end_where_an_engineer_would_end_them(string name, string expected) =>
        Assert.Equal($"<var>{expected}</var>", Typesetter.Name(name));

    private static void AssertRepeatable(string text) =>
        AssertRepeatableIn(HtmlReport.Render(new([Frames.Check(text)]), new() { Sections = ["workings", "losses"], AllWorkings = true }));

    // A result may miss by a twentieth of a percent, or by what is nothing in its unit.
    internal static void AssertRepeatableIn(string html)
    {
        var lines = Substitution().Matches(html);

        Assert.True(lines.Count > 20);
        Assert.Equal(html.Split("class=\"numbers\"").Length - 1, lines.Count);
        foreach (Match line in lines)
        {
            var keyed = Calculator.Evaluate(line.Groups[1].Value);
            var printed = Calculator.Evaluate($"{line.Groups[2]}<i> {line.Groups[3]}</i>");
            var nothing = line.Groups[3].Value switch
            {
                "kN·m" => 100,
                "kip-in" => 0.12,
                "kN" or "psi" or "kip" or "mm²" or "MPa" => 0.1,
                _ => 1e-4,
            };
            Assert.True(
                keyed == printed || Math.Abs(keyed - printed) <= Math.Max(5.01e-4 * Math.Abs(printed), nothing),
                $"{line.Groups[1]} gives {keyed}, not {printed}."
            );
        }
    }

    [GeneratedRegex("""<span class="numbers">(.*)</span></span>\n<span class="part">= <b class="result">([^<]*)(?:<i> (.*?)</i>)?</b>""")]
    private static partial Regex Substitution();
}
