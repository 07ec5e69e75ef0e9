namespace PTLang.Tests.Design.Coverage;

/// <summary>One piece of concrete in two texts.</summary>
internal sealed record Twin(string One, string Other);

/// <summary>Seeded twins of ordinary proportions. Both state their cover, since the default follows the kind of member.</summary>
internal sealed class RandomTwins(int seed, string code)
{
    private const string Cover = "cover { tendon-top = 1.5 in, tendon-bottom = 1.5 in, bar-top = 1.5 in, bar-bottom = 1.5 in }";
    private const string BeamCover = "cover { tendon-top = 2.5 in, tendon-bottom = 2.5 in, bar-top = 2.5 in, bar-bottom = 2.5 in }";
    private const string InnerCover = "cover { tendon-top = 2.25 in, tendon-bottom = 1.5 in, bar-top = 2.25 in, bar-bottom = 2.25 in }";

    private readonly Random random = new(seed);

    private string Common => $"code = {code}, exposure = {(code is "EC2-2004" ? "XC1" : "interior")}, concrete = mix";

    /// <summary>The second has cantilevers, in which the tendons lie level as an overhang's do.</summary>
    public Twin Overhangs()
    {
        var (span, width, side) = (random.Next(18, 26), random.Next(16, 23), 2 * random.Next(10, 15));
        var (depth, reach, last) = (Depth(span, 28, 40), 6 * random.Next(2, 15), Pick("C", "D"));
        var head = Mix() + $"section plate {{ shape = slab, depth = {depth} in, tributary = {width} ft }}\n" + Column("post", side, side);
        var body = $"{Cover}\n{Load()}\ntendon t {{ strands = {Strands(depth * width * 12)} }}\n{Supports(columns: true)}";
        var ends = $"support A, {last} {{ cross-moment = {Pick(0, 20)} kip-ft }}";
        var spans = $"span A..{last} {{ length = {span} ft }}";
        return new(
            head + Frame("two-way", $"{spans}\n{body}\n{ends.Replace(" }", $", overhang = {reach} in }}")}"),
            head
                + Frame(
                    "two-way",
                    $"cantilever left, right {{ length = {reach + side / 2} in }}\n{spans}\n{body}\n{ends}\n"
                        + "profile left, right { shape = straight, left = centroid, right = centroid }"
                )
        );
    }

    /// <summary>A floor of two bays each way, and its six frames by hand.</summary>
    public Twin Floor()
    {
        int[][] bays = [[random.Next(19, 24), random.Next(19, 24)], [random.Next(18, 22), random.Next(18, 22)]];
        int[] sides = [2 * random.Next(11, 15), 2 * random.Next(11, 15)];
        int[] tips = [Pick(0, 0, 48), Pick(0, 0, 60)];
        string[][] labels = [["1", "2", "3"], ["A", "B", "C"]];
        var (depth, edge, wall, load) = (Depth(bays.Max(way => way.Max()), 28, 36), Pick(0, 6, 18), Pick(0, 0.3), Load());
        int[]? cap = Pick(true, false) ? [Pick(48, 60), Pick(48, 72)] : null;
        var (spacing, text) = (Math.Round(26_500 / (depth * random.Next(135, 170))), Mix() + Column("post0", sides[0], sides[1]));

        string Along(int way) =>
            $"layout = {(way == 0 ? "banded" : "distributed")}\n{(way == 0 ? Cover : InnerCover)}\n"
            + (tips[way] > 0 ? $"cantilever left, right {{ length = {tips[way]} in }}\n" : "")
            + string.Concat(bays[way].Select((bay, i) => $"span {labels[way][i]}-{labels[way][i + 1]} {{ length = {bay} ft }}\n"))
            + $"tendon t {{ spacing = {spacing} in }}\n";
        string Cap(string at, int way) =>
            cap is null ? "" : $"cap {at} {{ depth = {depth + 5} in, length = {cap[way]} in, width = {cap[1 - way]} in }}\n";
        string ByHand(int way, int line)
        {
            var (across, own, name) = (1 - way, labels[way], $"line{labels[1 - way][line]}");
            var rim = tips[across] > 0 ? tips[across] : sides[across] / 2 + edge;
            var (left, right) = (line == 0 ? rim : 6 * bays[across][line - 1], line == 2 ? rim : 6 * bays[across][line]);
            var (first, last) = tips[way] > 0 ? ("left", "right") : ($"{own[0]}-{own[1]}", $"{own[1]}-{own[2]}");
            return $"section {name} {{ shape = slab, depth = {depth} in, tributary-left = {left} in, tributary-right = {right} in }}\n"
                + $"frame {name} {{\n{Common}, system = two-way, section = {name}, line = {labels[across][line]}\n"
                + $"free-edge = {new[] { "left", "none", "right" }[line]}\n{Along(way)}{load}\n"
                + $"support all {{ below = post{way}, above = post{way} }}\n{(line == 1 ? Cap(own[1], way) : "")}"
                + (tips[way] > 0 ? "" : $"support {own[0]}, {own[2]} {{ overhang = {edge} in }}\n")
                + $"load on {first} {{ dead = {Wall()} klf, at = 0 }}\nload on {last} {{ dead = {Wall()} klf, at = length }}\n"
                + (line == 1 ? "" : $"load on all {{ dead = {Wall()} klf }}\n")
                + "}\n";
        }

        // A frame's load cannot stand on the tip of an overhang, as a floor's edge load does.
        double Wall() => edge == 0 || tips.All(tip => tip > 0) ? wall : 0;
        return new(
            text
                + $"section plate {{ shape = slab, depth = {depth} in }}\nfloor level {{\n{Common}, section = plate, edge = {edge} in\n"
                + $"along x {{\n{Along(0)}}}\nalong y {{\n{Along(1)}}}\nsupport all {{ below = post0, above = post0 }}\n{Cap("B on 2", 0)}"
                + $"{load}\nload on edge {{ dead = {Wall()} klf }}\n}}\n",
            text
                + Column("post1", sides[1], sides[0])
                + string.Concat(Enumerable.Range(0, 6).Select(i => ByHand(i / 3, i % 3)))
                + "link level { x = [lineA, lineB, lineC], y = [line1, line2, line3] }\n"
        );
    }

    /// <summary>A slab, and a rectangle as wide as it.</summary>
    public Twin WideBeam()
    {
        var (system, span) = (Pick("beam", "beam", "one-way", "two-way"), random.Next(18, 33));
        var (depth, width) = (Depth(span, 24, 40), system is "two-way" ? 12 * random.Next(16, 25) : 12 * random.Next(5, 15));
        var rest = Spans(span) + Supports(system is "two-way" || Pick(true, false)) + $"{Cover}\n{Load()}\n{Tendon(depth * width)}";
        var head = Mix() + Column("post", Pick(14, 18, 24), Pick(14, 18, 24));
        string Text(string shape, string of) =>
            $"{head}section plate {{ shape = {shape}, depth = {depth} in, tributary = {width} in }}\n{Frame(of, rest)}";
        return new(Text("slab", system is "beam" ? "one-way" : system), Text($"rectangle, width = {width} in", system));
    }

    /// <summary>One section in two of the three systems. A tee states its flange, whose default follows the system.</summary>
    public Twin Systems()
    {
        var (shape, width) = (Pick("slab", "slab", "tee", "rectangle"), 12 * random.Next(12, 22));
        var span = shape is "slab" ? random.Next(18, 29) : random.Next(28, 45);
        var (depth, web) = (shape is "slab" ? Depth(span, 32, 42) : Depth(span, 14, 22), Pick(16, 20, 24, 60));
        var (section, area) = shape switch
        {
            "slab" => ("slab", depth * width),
            "tee" => ($"tee, web = {web} in, slab = 6 in, flange = {web + 72} in", 0.5 * (6 * width + (depth - 6) * web)),
            _ => ($"rectangle, width = {web} in", 1.2 * depth * web),
        };
        var head = Mix() + Column("post", Pick(18, 24), Pick(18, 24));
        head += $"section plate {{ shape = {section}, depth = {depth} in, tributary = {width} in }}\n";
        var rest = Spans(span) + Supports(Pick(true, false)) + $"{(shape is "slab" ? Cover : BeamCover)}\n{Load()}\n{Tendon(area)}";
        var (one, other) = Pick(("beam", "one-way"), ("beam", "two-way"), ("one-way", "two-way"));
        return new(head + Frame(one, rest), head + Frame(other, rest));
    }

    private static string Column(string name, int c1, int c2) => $"column {name} {{ c1 = {c1} in, c2 = {c2} in, height = 11 ft }}\n";

    private string Frame(string system, string body) => $"frame f {{\n{Common}, system = {system}, section = plate\n{body}\n}}\n";

    private string Mix() => $"concrete mix {{ fc = {Pick(5000, 6000)} psi, fci = 3750 psi }}\n";

    private string Spans(int longest) =>
        $"span A-B {{ length = {longest - random.Next(4)} ft }}\nspan B-C {{ length = {longest} ft }}\n"
        + Pick("", $"span C-D {{ length = {longest - random.Next(6)} ft }}\n", "cantilever right { length = 6 ft }\n");

    private string Supports(bool columns) =>
        columns
            ? "support all { below = post, above = post }\n"
            : $"support all {{ width = 12 in, monolithic = {Pick("true", "false")} }}\n";

    // Any four seeds in a row run from a light load to one that few floors can carry.
    private string Load() =>
        $"load on all {{ dead = {Pick(10, 20, 30)} psf, live = {Math.Round(20 * Math.Pow(2.2, 3 * seed % 4 + random.NextDouble()))} psf }}";

    private string Tendon(double area) => $"tendon t {{ strands = {Strands(area)} }}";

    private double Strands(double area) => Math.Ceiling(area * random.Next(130, 210) / 26_500);

    private double Depth(int feet, int stocky, int slender) => Math.Max(7, Math.Round(24.0 * feet / random.Next(stocky, slender)) / 2);

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
