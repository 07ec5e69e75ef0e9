using PTLang.Design.Basis;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Compiler.Samples;

namespace PTLang.Tests.Compiler.Semantics;

/// <summary>What a frame says on top of the one that it is like takes effect, or gets a message.</summary>
public class InheritanceTests
{
    private const string Parent = """
        load office on all { dead = 15 psf }
        tendon t { strands = 8 }
        profile all { inflection = 10% }
        support D { below = post }
        """;

    [Theory]
    [InlineData("profile all { [|mid|] = 2 in }", "PT2011")]
    [InlineData("load office { [|reduction|] = 20% }", "PT2011")]
    [InlineData("tendon t { [|tail|] = 2 ft }", "PT2012")]
    [InlineData("[|load office on B-C|] { omit = true }", "PT2011")]
    [InlineData("[|tendon t on A-B|] { omit = true }", "PT2011")]
    [InlineData("load office { omit = true, [|dead|] = 5 psf }", "PT2011")]
    [InlineData("support all { below = none }; [|support D|] { below = post }", "PT3011")]
    public void What_would_be_lost_in_a_merge_has_a_message(string child, string code) => OneMessage(Like(Parent, child), code);

    [Fact]
    public void A_span_of_a_run_is_omitted_with_its_run() =>
        Assert.Contains("'span A..D'", OneMessage(Like(Parent, "[|span C-D|] { omit = true }"), "PT2001").Message);

    [Fact]
    public void A_load_may_be_omitted_by_its_whole_head() => Assert.Empty(Basis(Parent, "load office on all { omit = true }").Frame.Loads);

    [Fact]
    public void A_statement_after_its_omitted_twin_has_the_last_word() =>
        Assert.Equal(
            [null, null, null, "post"],
            Basis(Parent, "support all { below = none }; support D { omit = true }; support D { below = post }")
                .Frame.Supports.Select(support => support.Below?.Name)
        );

    [Fact]
    public void A_new_statement_overrules_every_twin() =>
        Near.Equal(
            10,
            Basis("support B { width = 6 in }; support B { width = 8 in }", "support B { width = 10 in }").Frame.Supports[1].Width
        );

    [Fact]
    public void Bottom_bars_do_not_replace_those_that_are_at_the_top_by_default() =>
        Assert.Equal(
            [(Face.Top, 6), (Face.Bottom, 2)],
            Basis("bars B { count = 6 }", "bars B { face = bottom, count = 2 }").Criteria.Bars.Select(group => (group.Face, group.Count))
        );

    [Fact]
    public void A_span_added_on_the_left_finds_its_place() =>
        Assert.Equal(["Z-A", "A-B", "B-C", "C-D"], Basis("", "span Z-A { length = 9 ft }").Frame.Members.Select(member => member.Name));

    [Theory]
    [InlineData("support B { below = post }", "support B..C { below = post }; [|support B|] { below = none }")]
    [InlineData("support B { below = post }; support all { below = post }", "[|support B|] { below = none }")]
    [InlineData("profile B-C { low = 2 in }; profile all { low = 3 in }", "[|profile B-C|] { low = 4 in }")]
    [InlineData("cover on B-C { bar-top = 1 in }; cover { bar-top = 2 in }", "[|cover on B-C|] { bar-top = 1.5 in }")]
    public void A_statement_that_merges_and_is_then_overruled_is_warned_of(string parent, string child) =>
        OneMessage(Like($"tendon t {{ strands = 9 }}; {parent}", child), "PT3011");

    [Fact]
    public void A_merged_statement_may_be_overruled_in_some_places()
    {
        var text = Like("support all { below = post }; support D { below = post }", "support all { below = none }");

        Assert.DoesNotContain(Frames.Compile(text).Diagnostics, diagnostic => diagnostic.Kind.Code is "PT3011");
    }

    [Fact]
    public void A_high_point_replaces_inherited_ends()
    {
        var basis = Basis("tendon t { strands = 9 }; profile B-C { left = 6 in, right = 6 in }", "profile B-C { high = 7 in }");
        var profile = basis.Frame.Tendons[0].Runs[1].Profile;

        Assert.Equal((7, 7), (profile.Left, profile.Right));
    }

    [Fact]
    public void A_face_in_quotes_is_the_same_face()
    {
        var basis = Basis("bars on A-B { face = top, count = 2 }", "bars on A-B { face = \"top\", count = 3 }");

        Assert.Equal(3, Assert.Single(basis.Criteria.Bars).Count);
    }

    private static string Like(string parent, string child) => $"{Text(parent)}\nframe g {{ like = f; {child} }}";

    private static DesignBasis Basis(string parent, string child) => Compiled(Like(parent, child)).Basis!;
}
