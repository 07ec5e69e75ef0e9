using PTLang.Tests.Support;
using static PTLang.Tests.Compiler.Samples;

namespace PTLang.Tests.Compiler.Diagnostics;

/// <summary>One mistake gives one message, on its own text.</summary>
public class MistakeTests
{
    [Theory]
    [InlineData("[|lod|] on all { dead = 1 klf }", "PT2002")]
    [InlineData("[|section|] s { shape = slab }", "PT2002")]
    [InlineData("load on all { [|daed|] = 1 klf }", "PT2003")]
    [InlineData("load on all { dead = 1 klf, [|dead|] = 2 klf }", "PT2004")]
    [InlineData("load a on all { dead = 1 klf }; [|load A on all|] { live = 1 klf }", "PT2004")]
    [InlineData("[|segment A-B|] { section = plate }", "PT2005")]
    [InlineData("load [|all|] { dead = 1 klf }", "PT2005")]
    [InlineData("[|load office|] { dead = 1 klf }", "PT2006")]
    [InlineData("[|load on all|] { at = 3 ft }", "PT2006")]
    [InlineData("[|tendon t|] { }", "PT2006")]
    [InlineData("[|bars B|] { size = #5 }", "PT2006")]
    [InlineData("load on all { dead = [|15|] }", "PT2007")]
    [InlineData("load on all { dead = [|15 ft|] }", "PT2007")]
    [InlineData("load on all { dead = 1 kip, at = [|0.5|] }", "PT2007")]
    [InlineData("divisions = [|2.5|]", "PT2007")]
    [InlineData("title = [|Level2|]", "PT2007")]
    [InlineData("losses = [|calcualted|]", "PT2007")]
    [InlineData("limits { tension = [|6|] }", "PT2007")]
    [InlineData("load on all { dead = 1 klf + [|5 psf|] }", "PT2008")]
    [InlineData("load on all { dead = 1 klf / [|(2 - 2)|] }", "PT2008")]
    [InlineData("load on all { dead = [|1e60 klf * 1e60|] }", "PT2009")]
    [InlineData("sustained = [|30|]", "PT2009")]
    [InlineData("divisions = [|1001|]", "PT2009")]
    [InlineData("tendon t { strands = [|0|] }", "PT2009")]
    [InlineData("bars B { size = [|#2|], count = 4 }", "PT2009")]
    [InlineData("let [|a|] = b; let b = a + 1 ft", "PT2010")]
    [InlineData("tendon t { strands = 4, [|force|] = 100 kip }", "PT2011")]
    [InlineData("tendon t { strands = 4 }; profile all { shape = parabola, [|low|] = 1 in }", "PT2011")]
    [InlineData("load on all { dead = 1 klf, [|reduction|] = 20% }", "PT2011")]
    [InlineData("[|studs B|] { diameter = 0.5 in, rails = 8, count = 5, first = 3 in, spacing = 4 in }", "PT2011")]
    [InlineData("[|cross-precompression|] = 150 psi", "PT2012")]
    [InlineData("redistribution = [|25%|]", "PT2014")]
    [InlineData("load on [|A-C|] { dead = 1 klf }", "PT3002")]
    [InlineData("load on [|C-B|] { dead = 1 klf }", "PT3002")]
    [InlineData("load on [|left|] { dead = 1 klf }", "PT3002")]
    [InlineData("load on D-[|E|] { dead = 1 klf }", "PT3002")]
    [InlineData("support [|A-B|] { below = post }", "PT3002")]
    [InlineData("load on A-B { dead = 1 kip, at = [|21 ft|] }", "PT3003")]
    [InlineData("load on A-B { dead = 1 klf, from = 9 ft, to = [|4 ft|] }", "PT3003")]
    [InlineData("load on A..C { dead = 1 kip, [|at|] = 4 ft }", "PT3003")]
    [InlineData("bars on C-D { count = 4, to = [|25 ft|] }", "PT3003")]
    [InlineData("segment on A-B { to = 9 ft, section = plate }; [|segment on A-B|] { from = 8 ft, section = plate }", "PT3004")]
    [InlineData("drop B { depth = [|4 in|], width = 8 ft, length = 8 ft }", "PT3004")]
    [InlineData("drop B { depth = 12 in, width = [|21 ft|], length = 8 ft }", "PT3004")]
    [InlineData("support B { below = post }; [|opening on B|] { x = [0, 2 ft], y = [0, 2 ft] }", "PT3004")]
    [InlineData("load on A-B { dead = [|5 kip|] }", "PT3005")]
    [InlineData("load on A-B { dead = [|5 psf|], at = 3 ft }", "PT3005")]
    [InlineData("load on A-B { dead = [|[5 psf, 1 klf]|] }", "PT3005")]
    [InlineData("load on A-B { dead = [|5 kip|], at = anywhere }", "PT3005")]
    [InlineData("[|tendon t on A-B, C-D|] { strands = 4 }", "PT3006")]
    [InlineData("tendon t { strands = 4 }; profile A-B { inflection = [|60%|] }", "PT3006")]
    [InlineData("tendon t { strands = 4 }; profile A-B { low = [|-1 in|] }", "PT3007")]
    [InlineData("tendon t { strands = 4 }; profile all { high = [|9 in|] }", "PT3007")]
    [InlineData("tendon t { strands = 4 }; profile A-B { shape = parabola, left = 0.5 in, mid = [|0.2 in|], right = 7 in }", "PT3007")]
    [InlineData("tendon t { strands = 4 }; profile A-B { right = 7 in }; profile B-C { left = [|6 in|] }", "PT3008")]
    [InlineData("[|joint on A-B|] { at = 5 ft, first = left }", "PT3009")]
    [InlineData("[|tendon t|] { strands = 4 }; tendon u { strands = 4 }; stage s { tendons = [u] }", "PT3009")]
    [InlineData("load on all { live = [|50 psi|] }", "PT3011")]
    [InlineData("load on A..D { dead = [|[0, 1 klf]|] }", "PT3011")]
    [InlineData("load [|\"\"|] on all { dead = 1 klf }", "PT2005")]
    [InlineData("support A { [|overhang|] = 1 ft }", "PT2012")]
    public void In_a_frame(string body, string code) => OneMessage(Text(body), code);

    [Theory]
    [InlineData("span A-B { length = 20 ft }; span [|C-D|] { length = 20 ft }", "PT3001")]
    [InlineData("span A-B { length = 20 ft }; span [|B-A|] { length = 20 ft }", "PT3001")]
    [InlineData("span A..C { length = 20 ft }; span [|B-C|] { length = 20 ft }", "PT2004")]
    [InlineData("span [|A|] { length = 20 ft }", "PT2005")]
    [InlineData("span [|A..7|] { length = 20 ft }", "PT2005")]
    [InlineData("[|span A-B|] { }", "PT2006")]
    [InlineData("span A-B { length = [|0|] }", "PT2009")]
    [InlineData("span A-B { length = [|-20 ft|] }", "PT2009")]
    [InlineData("span A-B { length = [|bay|] }", "PT2001")]
    [InlineData("span A-B { length = [|20 in|] }; support all { below = post }", "PT3004")]
    [InlineData("span [|1..1000000000|] { length = 20 ft }", "PT1009")]
    public void In_the_spans(string spans, string code) => OneMessage(Text(spans: spans), code);

    [Theory]
    [InlineData("[|concrete C5|] { fc = 4000 psi }", "PT2004")]
    [InlineData("concrete unused { fc = [|5000 ksi|] }", "PT2009")]
    [InlineData("concrete unused { fc = [|5000 psf|] }", "PT2009")]
    [InlineData("section a { like = b }; section b { like = [|a|] }", "PT2010")]
    [InlineData("let [|length|] = 4 ft", "PT2005")]
    [InlineData("let unused = [|bya|]", "PT2001")]
    [InlineData("[|fc|] = 5000 psi", "PT2003")]
    [InlineData("[|span|] A-B { length = 20 ft }", "PT2002")]
    [InlineData("import [|\"missing.ptl\"|]", "PT1010")]
    [InlineData("ptlang [|2|]", "PT2013")]
    public void Outside_the_frames(string outside, string code) => OneMessage(Text(outside: outside), code);

    [Theory]
    [InlineData("support B { below = [|psot|] }", "PT2001", "post")]
    [InlineData("load on all { [|lvie|] = 1 klf }", "PT2003", "live")]
    [InlineData("load on [|A-D|] { dead = 1 klf }", "PT3002", "A..D")]
    [InlineData("let x = 4 ft; load on A-B { dead = 1 kip, at = [|x-2ft|] }", "PT2001", "x - 2ft")]
    [InlineData("tendon t { strands = 4 }; profile all { [|mid|] = 1 in }", "PT2011", "low")]
    public void A_fix_mends_it(string body, string code, string replacement)
    {
        var message = OneMessage(Text(body), code);

        Assert.Equal(replacement, Assert.Single(Assert.Single(message.Fixes).Edits).NewText);
        Frames.Sound(Frames.Compile(message.Location.Source.With(message.Fixes[0].Edits).Text));
    }

    [Fact]
    public void Three_mistakes_give_three_messages()
    {
        var compilation = Frames.Compile(
            Text("load on A-B { dead = 15 }\nsupport B { below = pots }\nload on B-C { live = 2 kip, at = 30 ft }")
        );

        Assert.Equal(["PT2007", "PT2001", "PT3003"], compilation.Diagnostics.Select(diagnostic => diagnostic.Kind.Code));
    }

    [Fact]
    public void A_mistake_spoils_only_the_frames_that_it_touches()
    {
        var compilation = Frames.Compile(
            Text()
                + """

                section bad { shape = slab, depth = 8, tributary = 20 ft }
                frame g { like = f, section = bad }
                frame h { like = f, section = bad }
                frame i { like = f, load on all { dead = } }
                frame j { like = f }
                """
        );

        Assert.Equal(2, compilation.Diagnostics.Count);
        Assert.Equal(["f", "j"], compilation.Frames.Where(frame => frame.Basis is not null).Select(frame => frame.Name));
    }

    [Fact]
    public void A_frame_without_cover_or_exposure_is_told_what_was_assumed()
    {
        var note = Assert.Single(Frames.Compile(Text().Replace(", exposure = interior", "")).Diagnostics);

        Assert.Equal("PT3010", note.Kind.Code);
        Assert.Contains("0.75 in", note.Message);
        Assert.Contains("nothing for fire", note.Message);
    }

    [Fact]
    public void A_let_in_a_frame_does_not_reach_a_declaration() =>
        OneMessage(
            Text(
                "let [|h|] = 9 in",
                "let h = 8 in; section thick { like = plate, depth = h }",
                "span A-B { length = 20 ft, section = thick }"
            ),
            "PT2012"
        );

    [Fact]
    public void A_taper_on_a_run_is_doubted() =>
        OneMessage(Text("segment on A..C { section = [|[plate, thick]|] }", "section thick { like = plate, depth = 12 in }"), "PT3011");

    [Fact]
    public void A_crossbeam_is_idle_at_the_column_of_a_beam() =>
        OneMessage(Text("support B { below = post }; [|crossbeam B|] { width = 16 in, depth = 30 in }", system: "beam"), "PT2012");

    [Theory]
    [InlineData("load on all { dead = 150 [|kg|]/m2 }", "PT1004", "as a force")]
    [InlineData("load on A-B { dead = [|150kg|], at = 0 }", "PT2001", "as a force")]
    [InlineData("limits { compression = 0.45 [|fc|] }", "PT1004", "45%")]
    [InlineData("limits { tension = 6 * [|sqrt|](5000) }", "PT2001", "root-psi")]
    [InlineData("load on A-B { dead = 5 kip [|ft|], at = 0 }", "PT1001", "kip-ft")]
    [InlineData("load on A-B { dead = 5 kip * [|ft|], at = 0 }", "PT2001", "is a unit")]
    [InlineData("support A { width = 8 in[|.|]. }", "PT1002", "one word")]
    [InlineData("bars B { count = 4, size = [|T16|] }", "PT2007", "16 mm")]
    [InlineData("[|depth|] = 8 in", "PT2003", "section")]
    public void A_habit_from_elsewhere_gets_advice_and_no_false_fix(string body, string code, string advice)
    {
        var diagnostic = OneMessage(Text(body), code);

        Assert.Contains(advice, diagnostic.Message);
        Assert.Empty(diagnostic.Fixes);
    }

    [Theory]
    [InlineData("opening [|B|] on C { x = [2 ft, 6 ft], y = [-2 ft, 2 ft] }")]
    [InlineData("support [|1..2|] on 3 { above = post }")]
    [InlineData("support B on 2, [|C|] { above = post }")]
    public void Lines_of_a_floor_that_never_cross_select_no_column(string statement) => OneMessage(Floor(statement), "PT3002");

    [Theory]
    [InlineData("all on B")]
    [InlineData("2 on all")]
    [InlineData("A, 1 on B, 2")]
    public void Lines_that_cross_may_be_named_either_way(string head) =>
        Frames.Sound(Frames.Compile(Floor($"support {head} {{ above = post }}")));

    [Theory]
    [InlineData("stirrups on all { spacing = 12 in }; [|stirrups on A-B|] { spacing = 6 in }", "", "PT3011")]
    [InlineData("strand = s; tendon t { strands = 9 }", "strand s { [|long-term-loss|] = 30 ksi }", "PT2012")]
    [InlineData("tendon t { strands = 9 }; profile B-C { [|high|] = 7 in, left = 6 in, right = 6 in }", "", "PT2012")]
    [InlineData("tendon t { strands = 9 }; profile B-C { [|inflection|] = 9%, inflection-left = 5%, inflection-right = 5% }", "", "PT2012")]
    [InlineData("tendon t { strands = 9 }", "[|project a|] { name = \"A\" }; project b { name = \"B\" }", "PT2012")]
    public void What_is_idle_or_counts_twice_is_warned_of(string body, string outside, string code) =>
        OneMessage(Text(body, outside), code);

    [Fact]
    public void An_overhang_between_two_cantilevers_is_warned_of() =>
        OneMessage(
            Text("cantilever left, right { length = 5 ft }; support all { below = post, [|overhang|] = 1 ft }", system: "two-way"),
            "PT2012"
        );

    [Fact]
    public void A_floors_load_in_psi_is_doubted() => OneMessage(Floor("load on all { live = [|50 psi|] }"), "PT3011");

    [Fact]
    public void A_floors_bay_has_no_section_of_its_own() =>
        Assert.True(Frames.Compile(Floor("").Replace("1..3 { length = 20 ft", "1..3 { length = 20 ft, section = plate")).HasErrors);
}
