using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Steel;

/// <summary>Small slabs under an office's rules.</summary>
internal static class Slabs
{
    /// <summary>Three spans of 28 ft on 24 in columns, 8.5 in deep and 26 ft wide.</summary>
    public static string FlatPlate(string rules = "", string more = "") =>
        $$"""
        concrete c5 { fc = 5000 psi }
        section plate { shape = slab, depth = 8.5 in, tributary = 26 ft }
        column post { c1 = 24 in, c2 = 24 in, height = 12 ft }
        detailing house { {{rules}} }
        frame f {
          code = ACI318-19, system = two-way, exposure = interior, concrete = c5, section = plate, detailing = house
          span A..D { length = 28 ft }
          support all { below = post, above = post }
          load office on all { dead = 15 psf, live = 50 psf }
          tendon band { strands = 20 }
          {{more}}
        }
        """;

    /// <summary>Eight spans of 18 ft, 6 in deep and 10 ft wide.</summary>
    public static string OneWay(string rules = "", string more = "") =>
        $$"""
        concrete c5 { fc = 5000 psi }
        section deck { shape = slab, depth = 6 in, tributary = 10 ft }
        detailing house { {{rules}} }
        frame f {
          code = ACI318-19, system = one-way, exposure = interior, concrete = c5, section = deck, detailing = house
          span 1..9 { length = 18 ft }
          support all { width = 16 in }
          load cars on all { dead = 5 psf, live = 40 psf }
          tendon through { spacing = 22 in }
          {{more}}
        }
        """;

    public static string Office(bool asPlate, string? rules = null) =>
        Repo.Read("examples/office-floor.ptl")
            .Replace("floor level-3 {", $"detailing house {{ {rules} }}\nfloor level-3 {{")
            .Replace(
                "  section = plate",
                $"  section = plate{(asPlate ? ", analysis = plate" : "")}{(rules is null ? "" : ", detailing = house")}"
            );

    public static BarGroup[] Chosen(this FrameDesign design) => [.. design.Steel.Bars.Where(bars => bars.Chosen)];

    public static double Feet(this BarGroup bars) => Math.Round((bars.To - bars.From) / 12, 4);
}
