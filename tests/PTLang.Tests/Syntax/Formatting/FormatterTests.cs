using PTLang.Syntax;
using PTLang.Syntax.Formatting;
using PTLang.Syntax.Tree;
using PTLang.Tests.Support;

namespace PTLang.Tests.Syntax.Formatting;

public class FormatterTests
{
    private const string Tidy = """
        ptlang 1
        import "office.ptl"                // shared materials and criteria

        concrete c5 { fc = 5000 psi, fci = 3000 psi }
        section plate { shape = slab, depth = 8 in, tributary = 25 ft }
        column edge { c1 = 14 in, c2 = 20 in, height = 12 ft }
        column inner { like = edge, c1 = 20 in }

        let bay = 27'-0"

        frame line-3 {
          title = "Level 2, grid line 3"
          code = ACI318-19
          system = two-way
          exposure = interior
          concrete = c5
          section = plate

          cantilever left { length = 6 ft }
          span A-B { length = bay }
          span B-C { length = 30 ft }
          span C-D { length = bay }

          support all { below = inner, above = inner }
          support D { below = edge, above = edge }

          load office on all { dead = 15 psf, live = 50 psf }
          load files on B-C { live = 6 kip, at = 12'-6" }

          tendon through { strands = 18 }
          tendon extra on C-D { strands = 4 }

          profile all { shape = reversed }
          profile B-C { low = bottom + 1 1/2 in }
        }

        """;

    [Fact]
    public void A_tidy_file_stays_as_it_is() => Check(Tidy, Tidy);

    [Theory]
    [InlineData("concrete   c5{fc=5000psi;fci  =  3000\u00A0psi,}", "concrete c5 { fc = 5000 psi, fci = 3000 psi }")]
    [InlineData("SPAN A - B\n{ Length = Bay }", "span A-B { length = Bay }")]
    [InlineData("LET Bay=27'-0\"", "let Bay = 27'-0\"")]
    [InlineData("load x ON A .. C ,D…right{at=25 %}", "load x on A..C, D..right { at = 25% }")]
    [InlineData("span \"GL-4\" - C' {}", "span \"GL-4\"-C' { }")]
    [InlineData("a=- 2*( b+-c )/min ( 1,2 )", "a = -2 * (b + -c) / min(1, 2)")]
    [InlineData("a = [ [1in,2in] ,[ 3 in,4 in ] ]", "a = [[1 in, 2 in], [3 in, 4 in]]")]
    [InlineData(
        "a = 24'  -  6 1/2\" + 7½″ + 3/4in + 1e3mm + 0.153in² + 0.001/ft + 6kip/ft",
        "a = 24' - 6 1/2\" + 7½″ + 3/4 in + 1e3 mm + 0.153 in² + 0.001 /ft + 6 kip/ft"
    )]
    [InlineData("title=“A,  b”", "title = “A,  b”")]
    public void Spaces_are_made_regular_and_values_keep_their_spelling(string before, string after) => Check(before, after + "\n");

    [Theory]
    [InlineData("frame f { a = 1; span A-B { b = 2 } }", "frame f {\n  a = 1\n  span A-B { b = 2 }\n}\n")]
    [InlineData("x { a = 1,\n\t\tb = 2 }", "x {\n  a = 1\n  b = 2\n}\n")]
    [InlineData("\n\nx {\n\n\na = 1\n\n\n\nb = 2\n\n}\n\n\n", "x {\n  a = 1\n\n  b = 2\n}\n")]
    [InlineData("x { } y { }", "x { }\ny { }\n")]
    [InlineData("a = [\n[1, 2],\n\n      [3,\n4],\n   ]", "a = [\n  [1, 2],\n  [3,\n    4],\n]\n")]
    [InlineData("a = 24' -\n6\"", "a = 24' -\n  6\"\n")]
    [InlineData(" \n\n", "")]
    public void Blocks_have_one_line_or_an_item_to_a_line(string before, string after) => Check(before, after);

    [Theory]
    [InlineData(
        "  // first  \nx {// why\n\n// this\na = 1,// one\n      // last\n}// end",
        "// first\nx { // why\n  // this\n  a = 1 // one\n  // last\n} // end\n"
    )]
    [InlineData("x { a = 1/* one */,/* two */b = 2, /* end */ }", "x { a = 1 /* one */, /* two */ b = 2 /* end */ }\n")]
    [InlineData("a = 1; /* two */ b = 2", "a = 1\n/* two */ b = 2\n")]
    [InlineData("a=1       // one\nbbb=22    // two", "a = 1     // one\nbbb = 22  // two\n")]
    [InlineData("span A-B // why\n   { a = 1 }", "span A-B // why\n{ a = 1 }\n")]
    [InlineData("x { /* a\n     b */ a = 1 }", "x {\n  /* a\n     b */ a = 1\n}\n")]
    public void Comments_stay_beside_what_they_speak_of(string before, string after) => Check(before, after);

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Line_ends_are_kept(string end) => Check($"x {{ a=1;b=2{end}}} // c{end}", $"x {{{end}  a = 1{end}  b = 2{end}}} // c{end}");

    [Theory]
    [InlineData("x {  a = 1")]
    [InlineData("a  =  5,000 psi")]
    [InlineData("a  =")]
    [InlineData("# note")]
    public void A_file_with_a_syntax_error_is_not_formatted(string text) => Assert.Null(Format(text));

    [Fact]
    public void Scattered_spaces_and_comments_format_once_and_lose_nothing()
    {
        var random = new Random(8);
        string[] scatter = ["", "", "", "", " ", "\t ", " /* c */", " /* c */ /* d\ne */  "];
        string[] ends = ["\n", "\n\n\n", ";", ";\n", " // note\n", "    // note\n\n  // more\n", ", /* c */\n"];
        foreach (var text in Repo.Files("tests/PTLang.Tests/Reference", "*.ptl").Select(Repo.Read).Concat(Enumerable.Repeat(Tidy, 30)))
        {
            var tree = SyntaxTree.Parse(new("a.ptl", text));
            var messy = string.Concat(
                tree.Tokens.Select(token =>
                    token.Kind switch
                    {
                        TokenKind.Separator => ends[random.Next(ends.Length)],
                        TokenKind.Comment => tree.Source[token.Span] + "\n",
                        _ => tree.Source[token.Span] + scatter[random.Next(scatter.Length)],
                    }
                )
            );

            var once = Assert.IsType<string>(Format(messy));

            Assert.Equal(once, Format(once));
            Assert.Equal(Comments(messy), Comments(once));
        }
    }

    private static string[] Comments(string text) =>
        [
            .. SyntaxTree
                .Parse(new("a.ptl", text))
                .Tokens.Where(token => token.Kind is TokenKind.Comment)
                .Select(token => text[token.Span.Start..token.Span.End]),
        ];

    private static string? Format(string text) => Formatter.Format(SyntaxTree.Parse(new("a.ptl", text)));

    private static void Check(string before, string after)
    {
        Assert.Equal(after, Format(before));
        Assert.Equal(after, Format(after));
    }
}
