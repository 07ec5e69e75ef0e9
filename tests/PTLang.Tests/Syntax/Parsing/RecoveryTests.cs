using System.Text;
using PTLang.Syntax.Formatting;
using PTLang.Syntax.Tree;
using PTLang.Tests.Support;

namespace PTLang.Tests.Syntax.Parsing;

public class RecoveryTests
{
    private static readonly string[] Mistakes =
    [
        "depth 8 in",
        "depth: 8 in",
        "depth =",
        "depth = = 8 in",
        "depth = 8 in +",
        "depth = (8 in + 1 in",
        "depth = 8 in)",
        "depth = [1 in, 2 in",
        "depth = 8 inn",
        "depth = 8 in 9 in",
        "depth = 8 @ in",
        "fc = 5,000 psi",
        "= 8 in",
        "8 in",
        "depth",
        "title = \"open",
        "title = two words",
        "# a note",
        "span A-B length = 27 ft }",
        "span A-B { length = 27 ft",
        "span A- { length = 27 ft }",
        "span A-B { length 27 ft }",
        "span A-B { length = }",
        "span A B { length = 27 ft }",
        "span A-B ( length = 27 ft )",
        "span A-B { a = 1 b = 2 }",
        "span A-B { a = 1 ft b = 2 ft }",
        "span A-B { title = \"open }",
        "span A-B { a = [1, 2 }",
        "span A-B { a = (1 + 2, b = 3 }",
        "span A-B { a = 1 }}",
        "load on { a = 1 }",
        "{ a = 1 }",
        "depth = 8 in^9",
        "let x 3",
        "let x",
        "import office.ptl",
        "import \"a\\b.ptl\"",
        "ptlang one",
        "span A-B = { a = 1 }",
        "span A-B { a = , b = 2 }",
    ];

    [Fact]
    public void Each_mistake_gets_one_message_on_its_line_and_the_rest_is_read() => Assert.All(Mistakes, mistake =>
        {
            var tree = Parsed.Tree($"frame f {{\n  before = 1\n  {mistake}\n  after = 2\n  span Y-Z {{ length = 3 }}\n}}\nlast = 4\n");

            Assert.Equal([3], tree.Diagnostics.Select(diagnostic => diagnostic.Location.Line));
            Assert.Matches(@"^frame<f\|>\{before=1; .*after=2; span<Y-Z\|>\{length=3\}\}; last=4$", Parsed.Outline(tree.Items));
        });

    [Fact]
    public void Three_mistakes_give_three_messages()
    {
        var random = new Random(3);
        for (var i = 0; i < 400; i++)
        {
            var three = random.GetItems(Mistakes, 3);

            // A brace too many and one too few make a file that is well formed, though not as its author meant.
            if (three.Contains("span A-B { length = 27 ft") && three.Contains("span A-B { a = 1 }}"))
                continue;
            var text = $"frame f {{\n  {three[0]}\n  a = 1\n  {three[1]}\n}}\nframe g {{\n  {three[2]}\n}}\n";

            var lines = Parsed.Tree(text).Diagnostics.Select(diagnostic => diagnostic.Location.Line).ToList();

            Assert.True(lines is [2, 4, 7], $"Messages on lines {string.Join(", ", lines)} of\n{text}");
        }
    }

    [Fact]
    public void The_messages_read_well()
    {
        var page = new StringBuilder();
        foreach (var tree in Mistakes.Select(Parsed.Tree))
        {
            page.AppendLine(tree.Source.Text);
            foreach (var (kind, location, message, fixes) in tree.Diagnostics)
            {
                page.AppendLine(
                    $"{new string('^', Math.Max(1, location.Span.Length)).PadLeft(Math.Max(location.Span.End, location.Column))} {kind.Code} {message}"
                );
                page.AppendJoin("", fixes.Select(fix => $"  fix: {tree.Source.With(fix.Edits).Text}\n"));
            }

            page.AppendLine();
        }

        Repo.AssertCurrent("tests/PTLang.Tests/Syntax/messages.txt", page.ToString().TrimEnd() + "\n");
    }

    [Theory]
    [InlineData("frame f {\n  a = 1\n\nframe g {\n  b = 2\n}", "frame f {\n  a = 1\n}\n\nframe g {\n  b = 2\n}")]
    [InlineData("frame f {\n  tendon t {\n    a = 1\n  b = 2\n}", "frame f {\n  tendon t {\n    a = 1\n  }\n  b = 2\n}")]
    [InlineData("frame f {\n  tendon t {\n    a = 1\n}", "frame f {\n  tendon t {\n    a = 1\n  }\n}")]
    [InlineData("frame f {\na = 1\nspan A-B { b = 2 }", "frame f {\na = 1\nspan A-B { b = 2 }\n}")]
    [InlineData("frame f\n  a = 1\n}\nb = 2", "frame f {\n  a = 1\n}\nb = 2")]
    [InlineData("frame f {\n  tendon t\n    a = 1\n  }\n}", "frame f {\n  tendon t {\n    a = 1\n  }\n}")]
    [InlineData("frame f {\n  a = 1 }\n}", "frame f {\n  a = 1 \n}")]
    public void A_brace_is_added_or_removed_where_the_indentation_says(string text, string mended)
    {
        var tree = Parsed.Tree(text);

        Assert.Equal(mended, tree.Source.With(Assert.Single(Assert.Single(tree.Diagnostics).Fixes).Edits).Text);
        Assert.Equal(Parsed.Outline(Parsed.Tree(mended).Items), Parsed.Outline(tree.Items));
    }

    [Theory]
    [InlineData("x {", "")]
    [InlineData("(", "a = ")]
    [InlineData("[", "a = ")]
    [InlineData("@\n", "")]
    public void Past_a_limit_reading_stops_with_a_message(string piece, string start) =>
        Assert.Equal("PT1009", Parsed.Tree(start + string.Concat(Enumerable.Repeat(piece, 50_000))).Diagnostics[^1].Kind.Code);

    [Theory]
    [InlineData("a = 1", " + 1")]
    [InlineData("a = ", "-")]
    public void A_long_chain_is_no_deep_tree(string start, string piece) =>
        Assert.Single(Parsed.Tree(start + string.Concat(Enumerable.Repeat(piece, 50_000)) + (start[0] == 'x' ? " { }" : "1")).Items, item =>
            item is not BrokenSyntax
        );

    [Fact]
    public void Any_damage_leaves_a_tree_that_covers_the_text_and_a_message_for_what_is_unread()
    {
        const string Whole =
            "ptlang 1\nlet b = 24'-6 1/2\" // c\nframe f {\n  t = \"x\"\n  load q on A..C, D-E { a = [1 kip/ft, -min(b, 2)], s = #5 }\n}\n";
        const string Pieces = "{}[]()=,;\n\r\"'/*\\#.-+ 1e½”…:\uD83D\0on";
        var random = new Random(5);
        for (var i = 0; i < 5000; i++)
        {
            var text = Whole;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length);
                text =
                    random.Next(2) == 0
                        ? text.Remove(at, Math.Min(random.Next(1, 4), text.Length - at))
                        : text.Insert(at, Pieces[random.Next(Pieces.Length)].ToString());
            }

            text = i % 10 == 0 ? text[..random.Next(text.Length)] : text;
            var tree = Parsed.Tree(text);

            Assert.Equal(text, string.Concat(tree.Tokens.Select(token => tree.Source[token.Span])));
            Assert.True(tree.Diagnostics.Count > 0 || !Parsed.Outline(tree.Items).Contains('?'), text);
            Assert.All(tree.Diagnostics.SelectMany(diagnostic => diagnostic.Fixes), fix =>
                Assert.NotEqual(text, tree.Source.With(fix.Edits).Text)
            );
            if (Formatter.Format(tree) is { } tidy)
                Assert.Equal(tidy, Formatter.Format(Parsed.Tree(tidy)));
        }
    }
}
