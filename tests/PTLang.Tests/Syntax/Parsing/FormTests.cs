using PTLang.Syntax.Tree;
using PTLang.Tests.Support;

namespace PTLang.Tests.Syntax.Parsing;

public class FormTests
{
    [Theory]
    [InlineData("ptlang 1\nimport \"a b/c.ptl\"\nlet bay = 2 ft", "version 1; import a b/c.ptl; let bay=24")]
    [InlineData("PTLANG 1; Import “c.ptl”, LET x = 1", "version 1; import c.ptl; let x=1")]
    [InlineData("a = 1, b = 2; c = 3\r\nd = 4\re = 5", "a=1; b=2; c=3; d=4; e=5")]
    [InlineData("frame f { limits { a = 1 } }", "frame<f|>{limits<|>{a=1}}")]
    [InlineData("// nothing\n/* at\nall */", "")]
    [InlineData("\uFEFFa /* x */ = /* y */ 1 // z", "a=1")]
    [InlineData("x { a = 8\", b = 9\" }", "x<|>{a=8; b=9}")]
    [InlineData("let m = 2, let k = 3 * m", "let m=2; let k=(3 Star m)")]
    public void Items_are_read(string text, string outline) => Check(text, outline);

    [Theory]
    [InlineData("span 2-2.5 { }", "span<2-2.5|>{}")]
    [InlineData("span 1..16 { }", "span<1..16|>{}")]
    [InlineData("span C'-C′′ { }", "span<C'-C''|>{}")]
    [InlineData("span \"GL-4\"–\"GL 5\" { }", "span<GL-4-GL 5|>{}")]
    [InlineData("span 1m-2in { }", "span<1m-2in|>{}")]
    [InlineData("load on left..B, C-D, 2.5..right { }", "load<|left..B,C-D,2.5..right>{}")]
    [InlineData("load add-on on all { }", "load<add-on|all>{}")]
    [InlineData("load on-roof ON all { }", "load<on-roof|all>{}")]
    [InlineData("concrete C30/37 { }", "concrete<C30/37|>{}")]
    [InlineData("frame étage-2.1_東 { }", "frame<étage-2.1_東|>{}")]
    public void A_label_is_never_a_number_or_a_unit(string text, string outline) => Check(text, outline);

    [Theory]
    [InlineData("a =\n  1", "a=1")]
    [InlineData("a = b +  // why\n\n  c * 2\nd = 1", "a=(b Plus (c Star 2)); d=1")]
    [InlineData("a = (1\n + 2)", "a=(1 Plus 2)")]
    [InlineData("a = [\n  [1, 2],\n  [b, c],\n]", "a=[[1,2],[b,c]]")]
    [InlineData("a = max(\n  b,\n  c\n)", "a=max(b,c)")]
    [InlineData("span A-B\n// why\n{\n}", "span<A-B|>{}")]
    public void A_line_goes_on_where_it_is_unfinished(string text, string outline) => Check(text, outline);

    [Theory]
    [InlineData("\"a \\\"b\\\" \\\\ c\"", "a \"b\" \\ c")]
    [InlineData("“curly”", "curly")]
    [InlineData("\"mixed”", "mixed")]
    [InlineData("\"an 8″ “slab”\"", "an 8″ “slab”")]
    [InlineData("“an 8″ slab”", "an 8″ slab")]
    [InlineData("\"{a} “b” // c; d\"", "{a} “b” // c; d")]
    [InlineData("\"\"", "")]
    public void A_string_holds_any_text(string text, string content) => Check($"x {{ a = {text} }}", $"x<|>{{a=<{content}>}}");

    [Fact]
    public void The_reference_frames_parse() =>
        Assert.All(Repo.Files("tests/PTLang.Tests/Reference", "*.ptl"), path => Assert.Empty(Parsed.Tree(Repo.Read(path)).Diagnostics));

    [Fact]
    public void An_offset_leads_to_the_items_around_it()
    {
        const string Text = "a = 1\nframe f {\n  span A-B { length = 2 ft }\n}";

        var items = Parsed.Tree(Text).ItemsAt(Text.IndexOf("2 ft", StringComparison.Ordinal)).ToList();

        Assert.Equal([typeof(StatementSyntax), typeof(StatementSyntax), typeof(PropertySyntax)], items.Select(item => item.GetType()));
        Assert.Equal("length = 2 ft", Text[items[2].Span.Start..items[2].Span.End]);
    }

    private static void Check(string text, string outline)
    {
        var tree = Parsed.Tree(text);

        Assert.Empty(tree.Diagnostics.Select(diagnostic => diagnostic.Message));
        Assert.Equal(outline, Parsed.Outline(tree.Items));
    }
}
