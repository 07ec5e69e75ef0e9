namespace PTLang.Benchmarks;

/// <summary>Frames of the kinds that are built, at usual span-to-depth ratios, each with 'strands = auto' and the default prices.</summary>
internal static class OptimiserFrames
{
    private const string Office = "dead = 15 psf, live = 50 psf";
    private const string Flats = "dead = 25 psf, live = 40 psf";
    private const string Parking = "dead = 5 psf, live = 40 psf";
    private const string Shops = "dead = 20 psf, live = 100 psf";
    private const string OfficeSi = "dead = 1.5 kPa, live = 2.5 kPa";
    private const string ShopsSi = "dead = 1.5 kPa, live = 4 kPa";

    public static IReadOnlyList<(string Name, string Text)> All { get; } =
    [
        Plate("plate, five equal spans", "8 in", "26 ft", "22 in", "27 27 27 27 27", Office),
        Plate("plate, five unequal spans", "8 in", "24 ft", "22 in", "24 30 22 28 26", Office),
        Plate("plate with balconies", "7 1/2 in", "24 ft", "20 in", "6c 25 25 25 6c", Flats),
        Plate("plate with a corridor", "7 1/2 in", "22 ft", "20 in", "26 12 26", Flats),
        Plate("plate, two spans", "9 in", "28 ft", "24 in", "30 32", Office),
        Plate("plate, eight spans", "8 in", "25 ft", "22 in", "26 26 26 26 26 26 26 26", Office),
        Plate("plate, one cantilever", "8 1/2 in", "27 ft", "24 in", "9c 28 30 27", Office),
        Plate("plate, calculated losses", "8 in", "26 ft", "22 in", "27 27 27 27", Office, "losses = calculated"),
        Plate("plate, ACI 318-14", "8 in", "27 ft", "24 in", "25 29 29 25", Flats, "code = ACI318-14"),
        Plate(
            "shops with drops",
            "9 in",
            "30 ft",
            "24 in",
            "30 30 30 30",
            Shops,
            "drop B..D { depth = 14 in, width = 10 ft, length = 10 ft }"
        ),
        Plate(
            "parking with caps",
            "8 in",
            "28 ft",
            "20 in",
            "28 28 28",
            Parking,
            "exposure = corrosive; cap B..C { depth = 14 in, width = 5 ft, length = 5 ft }"
        ),
        Plate("plate, two-hour fire", "8 1/2 in", "26 ft", "22 in", "28 28 28 28", Office, "fire-rating = 2 hours"),
        Plate("metric plate", "220 mm", "8 m", "550 mm", "8 8 8 8", OfficeSi),
        Plate("metric plate with balconies", "200 mm", "7 m", "500 mm", "2c 7.5 6 7.5 2c", OfficeSi),
        Plate("metric shops", "260 mm", "8.4 m", "650 mm", "8.4 9 8.4", ShopsSi),
        Slab("slab, parking", "5 1/2 in", "18 18 18 18 18 18", Parking, "exposure = corrosive"),
        Slab("slab, office", "6 in", "22 22 22 22", Office),
        Slab("slab, unequal spans", "7 in", "20 26 18 24", Office),
        Slab("slab, one span", "8 in", "26", Flats),
        Slab("slab with cantilevers", "7 in", "7c 24 24 7c", Flats),
        Slab("slab, shops", "7 1/2 in", "23 23 23", Shops),
        Slab("slab, calculated losses", "6 in", "21 21 21 21 21", Office, "losses = calculated"),
        Slab("metric slab", "160 mm", "6.5 6.5 6.5 6.5 6.5", OfficeSi),
        Slab("metric slab, two spans", "200 mm", "7 8", ShopsSi),
        Beam("beam, parking, two spans", "36 in", "16 in", "5 in", "18 ft", "28 in", "60 60", Parking, "exposure = corrosive"),
        Beam("beam, one span", "34 in", "16 in", "5 in", "20 ft", "28 in", "56", Office),
        Beam("beam, three spans", "30 in", "18 in", "6 in", "22 ft", "24 in", "48 32 48", Office),
        Beam("beam with a cantilever", "32 in", "18 in", "6 in", "20 ft", "26 in", "14c 52 46", Office),
        Beam("beam, five spans", "26 in", "18 in", "6 in", "22 ft", "24 in", "40 40 40 40 40", Shops),
        Beam(
            "beam, harped under a column",
            "42 in",
            "24 in",
            "6 in",
            "18 ft",
            "30 in",
            "44 30",
            Office,
            "load post on A-B { dead = 90 kip, live = 35 kip, at = 50% }; profile A-B { shape = harp }"
        ),
        Beam("beam, reversed curves", "28 in", "16 in", "5 in", "18 ft", "24 in", "46 46 46", Office, "profile all { shape = reversed }"),
        Beam("metric band beam", "450 mm", "1500 mm", "180 mm", "8 m", "600 mm", "11 12 11", OfficeSi),
        Beam("metric beam, two spans", "850 mm", "450 mm", "150 mm", "6 m", "700 mm", "17 15", OfficeSi),
    ];

    private static (string, string) Plate(
        string name,
        string depth,
        string width,
        string column,
        string spans,
        string loads,
        string more = ""
    ) => Frame(name, "two-way", $"shape = slab, depth = {depth}, tributary = {width}", column, spans, loads, more);

    private static (string, string) Slab(string name, string depth, string spans, string loads, string more = "") =>
        Frame(
            name,
            "one-way",
            $"shape = slab, depth = {depth}, tributary = {(IsMetric(loads) ? "1 m" : "1 ft")}",
            null,
            spans,
            loads,
            more
        );

    private static (string, string) Beam(
        string name,
        string depth,
        string web,
        string slab,
        string width,
        string column,
        string spans,
        string loads,
        string more = ""
    ) => Frame(name, "beam", $"shape = tee, depth = {depth}, web = {web}, slab = {slab}, tributary = {width}", column, spans, loads, more);

    private static bool IsMetric(string loads) => loads.Contains("kPa");

    /// <param name="spans">Lengths in feet or metres; a cantilever's ends in "c".</param>
    private static (string, string) Frame(
        string name,
        string system,
        string section,
        string? column,
        string spans,
        string loads,
        string more
    )
    {
        var (metric, lengths) = (IsMetric(loads), spans.Split(' '));
        var first = lengths[0].EndsWith('c') ? 'A' - 1 : 'A';
        var members = lengths.Select(
            (length, i) =>
                (length.EndsWith('c') ? $"cantilever {(i == 0 ? "left" : "right")}" : $"span {(char)(first + i)}-{(char)(first + i + 1)}")
                + $" {{ length = {length.TrimEnd('c')} {(metric ? "m" : "ft")} }}"
        );
        return (
            name,
            $$"""
            concrete mix { {{(metric ? "fc = 35 MPa, fci = 25 MPa, weight = 24 kN/m3" : "fc = 5000 psi, fci = 3500 psi")}} }
            section main { {{section}} }
            {{(column is null ? "" : $"column post {{ c1 = {column}, c2 = {column}, height = {(metric ? "3.4 m" : "11 ft")} }}")}}
            frame benchmark {
              {{(more.Contains("code =") ? "" : $"code = {(metric ? "ACI318M-19" : "ACI318-19")}")}}
              {{(more.Contains("exposure =") ? "" : "exposure = interior")}}
              system = {{system}}, concrete = mix, section = main
              {{string.Join("\n  ", members)}}
              support all { {{(column is null ? $"width = {(metric ? "400 mm" : "16 in")}" : "below = post, above = post")}} }
              load floor on all { {{loads}} }
              {{more}}
              tendon through { strands = auto }
            }

            """
        );
    }
}
