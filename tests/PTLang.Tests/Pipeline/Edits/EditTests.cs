using PTLang.Compiler.Schema;
using PTLang.Compiler.Writing;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Edits;
using PTLang.Syntax;
using PTLang.Syntax.Tree;
using PTLang.Tests.Support;
using static PTLang.Tests.Compiler.Samples;

namespace PTLang.Tests.Pipeline.Edits;

public class EditTests
{
    [Theory]
    [InlineData(1.25, "1 1/4 in", "0'-1 1/4\"")]
    [InlineData(0.375, "3/8 in", "0'-0 3/8\"")]
    [InlineData(24, "24 in", "2 ft")]
    [InlineData(-150.5, "-150 1/2 in", "-12'-6 1/2\"")]
    [InlineData(13.1, "13.1 in", "1'-1.1\"")]
    public void Lengths_are_written_as_engineers_write_them_and_read_back(double inches, string size, string distance)
    {
        Assert.Equal((size, distance), (Literals.Size(inches, UnitSystem.Us), Literals.Distance(inches, UnitSystem.Us)));
        foreach (var text in new[] { size, distance, Literals.Size(inches, UnitSystem.Si), Literals.Distance(inches, UnitSystem.Si) })
            Near.Equal(inches, ((PTLang.Compiler.Values.NumberValue)Frames.Compile($"let a = {text}").Lets[0].Value).Amount);
    }

    [Theory]
    [InlineData("a { x = 1 } // kept", "a { x = 2 } // kept")]
    [InlineData("a { y = 1 }", "a { y = 1, x = 2 }")]
    [InlineData("a {}", "a { x = 2 }")]
    [InlineData("a {\r\n\ty = 1 // kept\r\n}", "a {\r\n\ty = 1 // kept\r\n\tx = 2\r\n}")]
    public void A_property_is_set_in_the_manner_of_its_block(string before, string after)
    {
        var tree = SyntaxTree.Parse(new("", before));

        Assert.Equal(after, tree.Source.With([SourceEdits.Set(tree.Source, (StatementSyntax)tree.Items[0], OpeningKeys.X, "2")]).Text);
    }

    [Theory]
    [InlineData("load on all { live = 300 psf }; tendon t { strands = 9 }", "service-tension", "9")]
    [InlineData("tendon t { strands = 9 }; profile B-C { low = 0.5 in }", "cover", "0.5 in")]
    [InlineData("tendon t { strands = 9 }; bars B { count = 1 }", "minimum-steel", "bars B")]
    [InlineData("tendon t { strands = 9 }; limits { live-deflection = 90000 }; load on all { live = 50 psf }", "live-deflection", "8 in")]
    public void A_failed_check_stands_on_the_text_to_change(string body, string kind, string text)
    {
        var frame = Frames.Check(Text(body)).Frames[0];

        Assert.Equal(text, CheckMessages.Locate(frame, frame.Design.Failures.First(check => check.Kind.Id == kind)).Text);
    }

    [Fact]
    public void Only_a_changed_frame_is_analysed_again()
    {
        var cache = new DesignCache();
        CheckedFile With(string load) =>
            CheckedFile.Of(Frames.Compile($"// {load}\n" + Text() + $"\nframe g {{ like = f, load on all {{ dead = {load} }} }}"), cache);

        var (first, second) = (With("1 klf"), With("2 klf"));

        Assert.Same(first.Frames[0].Design, second.Frames[0].Design);
        Assert.NotSame(first.Frames[1].Design, second.Frames[1].Design);
        Assert.Equal(2, cache.Count);
    }
}
