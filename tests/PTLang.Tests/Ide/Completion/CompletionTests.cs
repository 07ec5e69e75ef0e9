using System.Text.RegularExpressions;
using PTLang.Compiler.Schema;
using PTLang.Ide.Completion;
using PTLang.Syntax;

namespace PTLang.Tests.Ide.Completion;

public sealed partial class CompletionTests
{
    private const string Spans = "frame f {\n  cantilever right { length = 2 m }\n  span A..C { length = 9 m }\n  ";

    /// <summary>Each list is what comes first, in order; an empty one means that nothing is offered.</summary>
    [Theory]
    [InlineData("concrete c { $0 }", "fc", "fci")]
    [InlineData("concrete c { fc = 4 ksi, $0", "fci", "weight")]
    [InlineData("column c { diameter = 1 m\n  he$0\n}", "height", "far-end")]
    [InlineData("frame f {\n  code = ACI318-19\n  $0", "system", "concrete", "span")]
    [InlineData("frame f { system = $0 }", "beam", "one-way", "two-way")]
    [InlineData("frame f { system = two-$0\n  span A-B {", "beam")]
    [InlineData("column a {}\ncolumn b { like = $0 }", "a")]
    [InlineData("let h = 1 in\nframe f { profile all { low = $0", "top", "bottom", "centroid", "h", "min")]
    [InlineData("let h = 1 in\nsection s { depth = 2 * (3 in + $0) }", "h", "min")]
    [InlineData("section s { depth = 8 $0 }", "in", "ft")]
    [InlineData("let a = 3 m\nsection s { tributary = 7.5m$0 }", "m")]
    [InlineData("frame f { load on all { live = 2 kip/$0 } }", "kip", "kip-ft", "klf", "psf")]
    [InlineData("rebar r { top = #$0 }", "#3", "#4")]
    [InlineData(Spans + "load on $0", "all", "right", "A-B", "B-C")]
    [InlineData(Spans + "load $0", "on")]
    [InlineData(Spans + "tendon added $0", "on")]
    [InlineData(Spans + "support A, $0 { }\n}", "all", "A", "B", "C")]
    [InlineData(Spans + "profile B..$0", "A", "B", "C", "right")]
    [InlineData(Spans + "span $0", "C-D")]
    [InlineData(Spans + "tendon t {}\n  stage s { tendons = [$0] }", "t")]
    [InlineData("section s { depth = 8$0 }")]
    [InlineData("section s { depth = 8 in $0 }")]
    [InlineData("frame f { // sp$0")]
    [InlineData("frame f { title = \"sp$0")]
    public void What_is_offered_fits_the_place_even_in_half_typed_text(string marked, params string[] first)
    {
        var labels = At(marked).Items.Select(item => item.Label).ToList();

        Assert.Equal(first, first.Length == 0 ? labels : labels.Take(first.Length));
    }

    [Theory]
    [InlineData("ACI318-19", false)]
    [InlineData("EC2-2004", true)]
    public void Only_what_the_frames_code_has_is_offered(string code, bool eurocode)
    {
        Assert.Equal(eurocode, At($"frame f {{ code = {code}, concrete = $0 }}").Items.Any(item => item.Label == "C30/37"));
        Assert.Equal(eurocode, At($"frame f {{ code = {code}, $0 }}").Items.Any(item => item.Label == "annex"));
    }

    [Fact]
    public void Names_come_from_the_imports_too() =>
        Assert.Equal(
            "c6",
            At("import \"office.ptl\"\nframe f { concrete = $0 }", ("office.ptl", "concrete c6 { fc = 6 ksi }")).Items[0].Label
        );

    [Theory]
    [InlineData("frame f { system = [|two-w$0|] }")]
    [InlineData("frame f { load on all { live = 2[|kip/f$0|] } }")]
    [InlineData(Spans + "load on A..[|$0|]")]
    [InlineData(Spans + "load on A..[|C$0|]")]
    public void A_suggestion_replaces_the_whole_half_typed_word(string marked) =>
        Assert.Equal(Fixture.Of(marked).Spans[0], At(marked).Word);

    [Fact]
    public void Every_statements_snippet_parses_once_its_values_are_filled_in()
    {
        var snippets = new[] { "$0", "frame f { $0 }", "floor f { $0 }" }
            .SelectMany(place => At(place).Items)
            .Where(item => item.Kind is SuggestionKind.Statement)
            .ToList();

        Assert.Equal(
            Language.File.Statements.Count,
            snippets.Take(Language.File.Statements.Sum(statement => statement.Heads.Count)).DistinctBy(item => item.Label).Count()
        );
        Assert.All(snippets, item =>
            Assert.Empty(
                SyntaxTree
                    .Parse(
                        new(
                            "snippet",
                            TabStop().Replace(item.Snippet!.Replace("$0", ""), stop => stop.Groups[1].Success ? stop.Groups[1].Value : "1")
                        )
                    )
                    .Diagnostics
            )
        );
    }

    private static Suggestions At(string marked, params (string, string)[] others)
    {
        var fixture = Fixture.Of(marked, others);
        return Completions.At(fixture.Document, fixture.Cursor);
    }

    [GeneratedRegex(@"\$\{\d+:([^}]*)\}|\$\{\d+\|[^}]*\}|\$\d+")]
    private static partial Regex TabStop();
}
