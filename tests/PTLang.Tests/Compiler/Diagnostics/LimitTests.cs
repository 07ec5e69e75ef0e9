using PTLang.Tests.Support;
using static PTLang.Tests.Compiler.Samples;

namespace PTLang.Tests.Compiler.Diagnostics;

/// <summary>Each limit just below and just above, and what multiplies.</summary>
public class LimitTests
{
    private static readonly Dictionary<string, (int Limit, Func<int, string> Text)> Limits = new()
    {
        ["spans"] = (200, count => Text(spans: $"span 0..{count} {{ length = 20 ft }}")),
        ["brackets"] = (64, depth => $"let a = {new string('(', depth)}1{new string(')', depth)}"),
        ["like"] = (64, depth => "concrete m0 { fc = 4000 psi }\n" + Lines(depth, i => $"concrete m{i + 1} {{ like = m{i} }}")),
        ["like, written backward"] = (64, depth =>
            Lines(depth, i => $"concrete m{i} {{ like = m{i + 1} }}") + $"concrete m{depth} {{ fc = 4000 psi }}"
        ),
        ["frames"] = (10_000, count =>
            Text(spans: "span A-B { length = 20 ft }") + "\n" + Lines(count - 1, i => $"frame g{i} {{ like = f }}")
        ),
        ["design points"] = (25, count =>
            Text("divisions = 999", spans: "span 0..200 { length = 20 ft }") + "\n" + Lines(count - 1, i => $"frame g{i} {{ like = f }}")
        ),
        ["loads"] = (500, count => Text(Lines(count, _ => "load on A-B { dead = 1 plf }"))),
        ["alternatives"] = (8, count =>
            Text(Lines(count, i => $"load a{i} on A-B {{ live = 1 plf }}; load b{i} on A-B {{ live = 2 plf, instead-of = a{i} }}"))
        ),
        ["parts of a label"] = (1000, count => Text($"load {string.Join('-', Enumerable.Repeat('a', count))} on all {{ dead = 1 klf }}")),
        ["tendons"] = (400, count => Text(Lines(count, i => $"tendon t{i} {{ strands = 0.04 }}"))),
        ["joints"] = (200, count => Text(Lines(count, i => $"joint on C-D {{ at = {10 + i} in }}"))),
        ["stages"] = (50, count => Text(Lines(count, i => $"stage s{i} {{ }}"))),
        ["openings"] = (1000, count => Text(Lines(count, _ => "opening on B { x = [2 ft, 3 ft], y = [0, 1 ft] }"))),
        ["elongations"] = (1000, count =>
            Text("losses = calculated; tendon t { strands = 16 }\n" + Lines(count, _ => "elongation t { measured = 5 in }"))
        ),
        ["bars"] = (5000, count =>
            Text(Lines(count, i => $"bars on {i % 20}-{i % 20 + 1} {{ count = 1 }}"), spans: "span 0..20 { length = 20 ft }")
        ),
        ["bars on a member"] = (500, count => Text(Lines(count, _ => "bars on all { count = 1 }"))),
        ["bars at a support"] = (500, count => Text(Lines(count, _ => "bars B { count = 1 }"))),
        ["stirrups"] = (5000, count => Text(Lines(count, _ => "stirrups on A-B { spacing = 4 in }"))),
        ["segments"] = (200, count => Text(Lines(count, i => $"segment on A-B {{ from = {i} in, to = {i + 1} in, section = plate }}"))),
        ["loads on a floor"] = (500, count => Floor(Lines(count, _ => "load on all { dead = 1 psf }"))),
        ["bytes"] = (16 * 1024 * 1024, count => "//" + new string('x', count - 2)),
    };

    public static TheoryData<string> Names => [.. Limits.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    [Trait("Category", "Long")]
    public void A_limit_is_exact(string name)
    {
        var (limit, text) = Limits[name];

        Frames.Sound(Frames.Compile(text(limit)));
        Assert.Contains(Frames.Compile(text(limit + 1)).Diagnostics, diagnostic =>
            diagnostic.Kind.Code == "PT1009" && diagnostic.Message.Contains("limit")
        );
    }

    // 2,273 × 200 × 11 points; and 1,667 floors of 6 frames, or 1,666 and then 5 frames.
    [Theory]
    [InlineData("points", "5 million design points")]
    [InlineData("floors", "10,000 frames")]
    [InlineData("floors, then frames", "10,000 frames")]
    public void Too_much_is_refused_before_any_frame_is_lowered(string of, string words)
    {
        string Floors(int count) => Floor("") + "\n" + Lines(count - 1, i => $"floor g{i} {{ like = f }}");
        var compilation = Frames.Compile(
            of switch
            {
                "points" => Text(spans: "span 0..200 { length = 20 ft }") + "\n" + Lines(2272, i => $"frame g{i} {{ like = f }}"),
                "floors" => Floors(1667),
                _ => Floors(1666) + Lines(5, i => $"frame h{i} {{ }}"),
            }
        );

        Assert.Contains(words, Assert.Single(compilation.Diagnostics).Message);
        Assert.Empty(compilation.Frames);
    }

    [Fact]
    public void Divisions_that_are_worked_out_count_in_full()
    {
        var text = Text("divisions = 2 * 500", spans: "span 0..200 { length = 20 ft }") + Lines(24, i => $"\nframe g{i} {{ like = f }}");

        Assert.Contains("5 million design points", Assert.Single(Frames.Compile(text).Diagnostics).Message);
    }

    [Fact]
    public void No_frame_of_a_file_past_a_limit_is_checked()
    {
        var run = Ptlang.Feed(Text() + "\nframe g { like = f; span 0..201 { length = 20 ft } }", "check", "-");

        Assert.Equal(2, run.Status);
        Assert.Contains("2 frames could not be checked", run.Out);
    }

    [Fact]
    public void Divisions_go_to_1000()
    {
        Frames.Sound(Frames.Compile(Text("divisions = 1000")));
        Assert.Contains("limit of 1000", OneMessage(Text("divisions = [|1001|]"), "PT2009").Message);
    }

    [Theory]
    [InlineData(32, false)]
    [InlineData(33, true)]
    public void Imports_go_32_deep_and_are_read_once_however_often_named(int depth, bool refused)
    {
        var files = Enumerable
            .Range(1, depth)
            .Select(i => ($"{i}.ptl", i == depth ? "let x = 1" : Lines(3, _ => $"import \"{i + 1}.ptl\"")))
            .ToArray();

        Assert.Equal(
            refused ? ["PT1009"] : [],
            Frames.Compile("import \"1.ptl\"", files).Diagnostics.Select(diagnostic => diagnostic.Kind.Code).Distinct()
        );
    }

    [Fact]
    public void Long_chains_do_not_overflow_a_small_stack()
    {
        var text = Text(
            spans: "span A-B { length = a0 }",
            outside: Lines(20_000, i => $"let a{i} = (a{i + 1} + a{i + 1}) / 2")
                + $"let a20000 = 0{string.Concat(Enumerable.Repeat(" + 0.01 in", 24_000))}"
        );
        var length = 0.0;
        var thread = new Thread(() => length = Frames.Compile(text).Frames[0].Basis?.Frame.Members[0].Length ?? 0, 1 << 20);

        thread.Start();
        thread.Join();

        Near.Equal(240, length);
    }

    [Fact]
    public void Lists_cannot_double_without_end() =>
        Assert.Equal(
            "PT2007",
            Assert.Single(Frames.Compile("let a0 = 1\n" + Lines(100, i => $"let a{i + 1} = [a{i}, a{i}]")).Diagnostics).Kind.Code
        );

    [Theory]
    [InlineData("frames")]
    [InlineData("members")]
    [InlineData("lets")]
    public void Text_that_is_read_again_and_again_has_a_limit(string by)
    {
        var (padding, spans) = (new string(' ', 1_000_000), Lines(200, i => $"span {i}-{i + 1} {{ length = {240 + i} in }}"));
        var text = by switch
        {
            "frames" => Text($"let a = 1 +{padding}1") + "\n" + Lines(100, i => $"frame g{i} {{ like = f }}"),
            "members" => Text($"load on all {{ dead = 1 klf +{padding}1 klf }}", spans: spans),
            _ => Text("load on all { dead = 1 kip, at = a }", $"let a = length -{padding}1 ft", spans),
        };

        Assert.Contains("50 MB", Assert.Single(Frames.Compile(text).Diagnostics).Message);
    }

    [Fact]
    public void Prose_is_given_up_early() =>
        Assert.Contains("Is this a PTLang file?", Assert.Single(Frames.Compile(Lines(20_000, _ => "some words")).Diagnostics).Message);

    [Fact]
    public void Padding_takes_few_tokens_and_keeps_the_line_numbers()
    {
        var compilation = Frames.Compile(new string('\n', 100_000) + new string(';', 100_000) + "let a = unknown");

        Assert.Equal(100_001, Assert.Single(compilation.Diagnostics).Location.Line);
        Assert.InRange(compilation.Tree.Tokens.Count, 1, 20);
    }

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
