using PTLang.Syntax.Formatting;
using PTLang.Tests.Compiler;
using PTLang.Tests.Support;

namespace PTLang.Tests.Syntax.Lexing;

public class SoftReturnTests
{
    private const string Storage = "load big on all { live = 200 psf }";

    [Theory]
    [InlineData('\v')]
    [InlineData('\f')]
    [InlineData('\u0085')]
    [InlineData('\u2028')]
    [InlineData('\u2029')]
    public void A_load_after_one_is_read_with_a_warning(char end)
    {
        var text = Samples.Text($"// storage{end}  {Storage}");
        var warning = Samples.OneMessage(Samples.Text($"// storage[|{end}  {Storage}|]"), "PT1011");

        Assert.Equal(Samples.Frame(Storage), Samples.Compiled(text).Basis!.Frame);
        Assert.Contains($"(U+{(int)end:X4}) ends the comment here, so the text after it is read", warning.Message);
        Assert.Equal(
            [Samples.Text($"// storage\n  {Storage}"), Samples.Text($"// storage\n  // {Storage}")],
            warning.Fixes.Select(fix => warning.Location.Source.With(fix.Edits).Text)
        );
    }

    [Fact]
    public void A_lone_carriage_return_is_a_line_end_like_any_other()
    {
        var tree = Parsed.Tree("// storage\ra = 1\n");

        Assert.Equal(("a=1", 0), (Parsed.Outline(tree.Items), tree.Diagnostics.Count));
    }

    [Theory]
    [InlineData("see the architect's drawing")]
    [InlineData("storage")]
    [InlineData("and so on,")]
    [InlineData("an 8\" slab (thin")]
    [InlineData("closes with }")]
    [InlineData("opens with {")]
    [InlineData("/* never closed")]
    [InlineData("w = 50 psf")]
    [InlineData("system = beam")]
    [InlineData("load big on all { live = 200 pfs }")]
    [InlineData("load big on Y-Z { live = 200 psf }")]
    public void What_is_no_input_is_left_out_with_a_warning_and_costs_no_other_load(string prose)
    {
        var alone = Samples.OneMessage(Samples.Text($"// note[|\v{prose}|]"), "PT1011");
        var both = Samples.Compiled(Samples.Text($"// note\v{prose}\n  // storage\v{Storage}"));

        Assert.Contains("is left out", alone.Message);
        Assert.Equal(Samples.Frame(Storage), both.Basis!.Frame);
    }

    [Fact]
    public void A_property_that_a_later_line_gives_again_is_left_out()
    {
        var frame = Samples.Frame(spans: "span A-B { // was\v length = 30 ft\n length = 20 ft }");

        Assert.Equal(240, Assert.Single(frame.Members).Length);
    }

    [Fact]
    public void An_import_is_read_in_the_same_way()
    {
        var file = Frames.Compile(
            Samples.Text(outside: "import \"office.txt\"", spans: "span A-B { length = bay }"),
            ("office.txt", "// bays\vlet bay = 30 ft\n// was\vlet bay = 20 ft\n")
        );

        Assert.Equal(360, Frames.Sound(file).Frames[0].Basis!.Frame.Members[0].Length);
    }

    [Theory]
    [InlineData("// a\vb = 1\vc = 2", "b=1; c=2", 2)]
    [InlineData("// a\vmore prose\vx {\v b = 1\v}\vthe end", "x<|>{b=1}", 5)]
    [InlineData("// a\vx {\n b = 1\n}", "x<|>{b=1}", 1)]
    [InlineData("a = [1, // first\v 2,\n 3]", "a=[1,2,3]", 1)]
    [InlineData("a = 1 // a\v// b\v \f\nb = 2", "a=1; b=2", 0)]
    [InlineData("/* a\vb = 1 */ c = 8\vin", "c=8", 0)]
    [InlineData("a = \"//\vb = 1\"", "a=<//\vb = 1>", 0)]
    public void It_ends_lines_only_after_a_comment_and_formatting_keeps_what_is_read(string text, string outline, int warnings)
    {
        foreach (var tree in new[] { Parsed.Tree(text), Parsed.Tree(Formatter.Format(Parsed.Tree(text))!) })
        {
            Assert.Equal(outline, Parsed.Outline(tree.Items));
            Assert.Equal(Enumerable.Repeat("PT1011", warnings), tree.Diagnostics.Select(diagnostic => diagnostic.Kind.Code));
        }
    }

    [Fact]
    public void Formatting_leaves_the_comment_as_it_is() =>
        Assert.Equal("x {\n  a = 1 // c\v b=2\n}\n", Formatter.Format(Parsed.Tree("x {\na=1 // c\v b=2\n}")));

    [Fact]
    public void No_text_after_one_spoils_a_sound_file()
    {
        var random = new Random(3);
        string[] words = [.. "\v \v \v { } = load live 5psf on all \" /* , ( let x # +".Split(' '), Storage];
        string Comment() => "// c\v" + string.Join(' ', random.GetItems(words, random.Next(1, 7)));
        for (var i = 0; i < 200; i++)
        {
            var text = string.Join('\n', Samples.Text().Split('\n').Select(line => random.Next(4) == 0 ? $"{line} {Comment()}" : line));

            Assert.False(Frames.Compile(text).HasErrors, text);
            Assert.False(Frames.Compile(Formatter.Format(Parsed.Tree(text))!).HasErrors, text);
        }
    }
}
