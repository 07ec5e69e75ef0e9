namespace PTLang.Benchmarks;

/// <param name="Within">The size to try at the limit; null where only the refusal is tried.</param>
/// <param name="Words">What the refusal must say.</param>
/// <param name="Text">The file for a size.</param>
internal sealed record LimitCase(string Name, int? Within, int Past, string Words, Func<int, string> Text);

/// <summary>A file for each limit of docs/limits.md, and for what multiplies. Each is as plain as its limit allows.</summary>
internal static class LimitCases
{
    private const int Bytes = 16 * 1024 * 1024;
    private const string ThreeSpans = "span A..D { length = 20 ft }";

    private const string Declarations = """
        concrete c5 { fc = 5000 psi }
        section plate { shape = slab, depth = 8 in, tributary = 20 ft }
        section flat { shape = slab, depth = 8 in }
        column post { c1 = 20 in, c2 = 20 in, height = 10 ft }

        """;

    public static LimitCase[] All(Bench bench) => [.. OfFile(), .. OfNesting(bench), .. OfFrame()];

    private static LimitCase[] OfFile() =>
        [
            Exact("Bytes, of one comment", Bytes, "16 MB", size => Padded(Frame(), size)),
            Exact("Bytes, of a million lets", Bytes, "16 MB", size => Padded(Frame() + Lines(980_000, i => $"let a{i} = 1"), size)),
            Exact("Frames", 10_000, "10,000 frames", count => Frame() + Copies(count - 1)),
            Exact("Floors of 4 frames", 2500, "10,000 frames", count => Floor() + Copies(count - 1, "floor")),
            // 200 members of 1,000 points each, and of 11 each.
            Exact("Frames of 200,000 design points", 25, "5 million design", count => Frame("divisions = 999", 200) + Copies(count - 1)),
            new("Frames of 2,200 design points", null, 2273, "5 million design", count => Frame("", 200) + Copies(count - 1)),
            // Each counts once for itself, and once for each of 201 supports.
            Exact("Statements on 201 supports", 24_752, "5 million places", count =>
                Frame(Lines(count, _ => "support all { width = 1 in }"), 200)
            ),
            Exact("Copies of a 1 MB frame", 49, "50 MB", count => Frame($"let a = 1 +{new string(' ', 1_000_000)}1") + Copies(count)),
        ];

    private static LimitCase[] OfNesting(Bench bench) =>
        [
            Exact("Brackets", 64, "64 levels", depth => $"{Frame()}let a = {new string('(', depth)}1{new string(')', depth)}"),
            new("Blocks", null, 1_000_000, "64 levels", depth => Lines(depth, _ => "frame f {")),
            Exact("Steps of `like`, each adding a load", 64, "64 levels", Heirs),
            new("Steps of `like`, far past", null, 9999, "64 levels", Heirs),
            Exact("Imports deep, each named 100 times", 32, "32 deep", depth => Imports(bench, depth)),
            Exact("Parts of a label", 1000, "1,000 parts", count =>
                Frame($"load {string.Join('-', Enumerable.Repeat('a', count))} on all {{ dead = 1 psf }}")
            ),
        ];

    private static LimitCase[] OfFrame() =>
        [
            Exact("Spans", 200, "200 spans", count => Frame("", count)),
            new("`span 1..1000000000`", null, 999_999_999, "200 spans", count => Frame("", count)),
            Exact("Divisions", 1000, "limit of 1000", count => Frame($"divisions = {count}")),
            Statements("Tendons", 400, "400 'tendon'", i => $"tendon t{i} {{ strands = 0.04 }}"),
            Statements("Joints", 200, "200 'joint'", i => $"joint on C-D {{ at = {10 + i} in }}", "tendon t { strands = 16 }"),
            Statements("Stages", 50, "50 'stage'", i => $"tendon t{i} {{ strands = 0.3 }}; stage s{i} {{ tendons = t{i} }}"),
            Exact("Openings", 1000, "1000 'opening'", count =>
                WithSpans($"{ThreeSpans}; support all {{ below = post }}; tendon t {{ strands = 16 }}\n{Lines(count, Opening)}", "two-way")
            ),
            Statements(
                "Elongations",
                1000,
                "1000 'elongation'",
                _ => "elongation t { measured = 5 in }",
                "losses = calculated; tendon t { strands = 16 }"
            ),
            Exact("Bars", 5000, "5000 'bars'", count => Frame(Lines(count, i => Bars(1 + i % 200, i / 200 * 8)), 200)),
            Exact("Bars on a member", 500, "500 'bars'", count => Frame(Lines(count, i => Bars(1, i / 2.5)))),
            Statements("Stirrups", 5000, "5000 'stirrups'", i =>
                $"stirrups on A-B {{ spacing = 4 in, from = {i / 25.0} in, to = {(i + 1) / 25.0} in }}"
            ),
            Statements("Pairs of alternative loads", 8, "256 choices", i =>
                $"load a{i} on all {{ live = 1 psf }}; load b{i} on all {{ live = 2 psf, instead-of = a{i} }}"
            ),
            Statements("Segments", 200, "200 segments", i => $"segment on A-B {{ from = {i} in, to = {i + 1} in, section = plate }}"),
            Statements("Loads on a member", 500, "500 loads", i => $"load on A-B {{ live = 10 lb, at = {i / 2.5} in }}"),
            Exact("Loads on a floor", 500, "500 loads", count => Floor(Lines(count, _ => "load on all { live = 0.1 psf }"))),
        ];

    private static LimitCase Exact(string name, int limit, string words, Func<int, string> text) =>
        new(name, limit, limit + 1, words, text);

    private static LimitCase Statements(string name, int limit, string words, Func<int, string> line, string beside = "") =>
        Exact(name, limit, words, count => WithSpans($"{ThreeSpans}\n{beside}\n{Lines(count, line)}"));

    private static string Frame(string body = "", int spans = 1) => WithSpans($"span 1..{spans + 1} {{ length = 20 ft }}\n{body}");

    private static string WithSpans(string body, string system = "one-way") =>
        $"{Declarations}frame f {{\ncode = ACI318-19, system = {system}, concrete = c5, section = plate, exposure = interior\n{body}\n}}\n";

    private static string Floor(string body = "") =>
        $$"""
            {{Declarations}}floor f {
              code = ACI318-19, concrete = c5, section = flat, exposure = interior
              along x { span 1-2 { length = 20 ft } }
              along y { span A-B { length = 20 ft } }
              support all { below = post }
              {{body}}
            }

            """;

    private static string Bars(int span, double from) =>
        $"bars on {span}-{span + 1} {{ count = 1, from = {from} in, to = {from + 30} in }}";

    private static string Opening(int i) =>
        $"opening on B {{ x = [{20 + i % 40} in, {20.5 + i % 40} in], y = [{i / 40} in, {0.5 + i / 40} in] }}";

    private static string Copies(int count, string keyword = "frame") => Lines(count, i => $"{keyword} g{i} {{ like = f }}");

    private static string Heirs(int depth) =>
        Frame() + Lines(depth, i => $"frame g{i} {{ like = {(i == 0 ? "f" : $"g{i - 1}")}; load on all {{ dead = 1 psf }} }}");

    // Read once for each time that it is named, the last file would be read 100^32 times.
    private static string Imports(Bench bench, int depth)
    {
        static string Naming(int file) => Lines(100, _ => $"import \"import-{file}.ptl\"");
        for (var file = 1; file <= depth; file++)
            bench.Write($"import-{file}.ptl", file < depth ? Naming(file + 1) : "let last = 1");
        return Naming(1) + Frame();
    }

    private static string Padded(string text, int size) => $"{text}//".PadRight(size, 'x');

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
