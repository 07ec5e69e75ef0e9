using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Punching;

/// <summary>Small designs, each with one kind of joint that is easily got wrong.</summary>
internal static class Joints
{
    public const string CornerColumn = """
        concrete c { fc = 5000 psi, fci = 3000 psi }
        section s { shape = slab, depth = 8 in }
        column p { c1 = 24 in, c2 = 24 in, height = 10 ft }
        floor f {
          code = ACI318-19, exposure = interior, concrete = c, section = s
          along x { span 1..4 { length = 24 ft }; tendon band { force = 16 klf } }
          along y { span A..D { length = 24 ft }; tendon uni { force = 16 klf } }
          support all { below = p, above = p }
          load on all { dead = 15 psf, live = 50 psf }
        }
        """;

    public const string CapInOneQuadrant = """
        concrete c5 { fc = 5000 psi, fci = 3000 psi }
        section rim { shape = slab, depth = 8 in, tributary-left = 30 in, tributary-right = 12 ft }
        column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
        frame quadrant {
          code = ACI318-19, system = two-way, exposure = interior, concrete = c5, section = rim
          span A..C { length = 24 ft }
          support all { below = post, above = post, cross-moment = 60 kip-ft }
          support A { overhang = 20 in }
          cap A { depth = 14 in, width = 50 in, left = 10 in, right = 40 in }
          load on all { dead = 15 psf, live = 50 psf }
          tendon t { strands = 10 }
        }
        frame with-cantilever { like = quadrant
          cantilever left { length = 30 in }
        }
        frame full-cap { like = quadrant
          cap A { left = 30 in }
        }
        """;

    public const string CapAtAnEdge = """
        concrete c5 { fc = 5000 psi, fci = 3000 psi }
        section plate { shape = slab, depth = 8 in }
        section rim { shape = slab, depth = 8 in, tributary-left = 10 in, tributary-right = 12 ft }
        column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
        floor deck {
          code = ACI318-19, exposure = interior, concrete = c5, section = plate
          along x { span 1..3 { length = 24 ft }
            tendon t { force = 16 kip/ft } }
          along y { span A..C { length = 24 ft }
            tendon t { force = 16 kip/ft } }
          support all { below = post, above = post }
          cap all { depth = 14 in, width = 80 in, length = 80 in }
          load on all { dead = 15 psf, live = 50 psf }
        }
        frame by-hand {
          code = ACI318-19, system = two-way, exposure = interior, concrete = c5, section = rim
          span 1..3 { length = 24 ft }
          support all { below = post, above = post }
          cap all { depth = 14 in, width = 80 in, length = 80 in }
          load on all { dead = 15 psf, live = 50 psf }
          tendon t { force = 16 kip/ft }
        }
        frame trimmed { like = by-hand
          cap all { width = 50 in }
        }
        """;

    public const string StatedBarDepth = """
        concrete c4 { fc = 4000 psi }
        section plate { shape = slab, depth = 10 in, tributary = 24 ft }
        column post { c1 = 12 in, c2 = 36 in, height = 10 ft }
        frame joint {
          code = ACI318-14, system = two-way, concrete = c4, section = plate, self-weight = false
          cantilever left, right { length = 10 ft }
          support B { below = post, cross-moment = 156.39 kip-in / 0.49551 }
          cover { bar-top = 0.5 in }
          bars B { size = #8, count = 10 }
          load shear on all { dead = 189.45 kip / 1.4 / 20 ft }
          load turn on right { dead = 91.538 kip-in / 0.31152 / 1.4, at = 5 ft }
        }
        """;

    public const string RadialSlot = """
        section s { shape = slab, depth = 250 mm, tributary = 7 m }
        column p { c1 = 400 mm, c2 = 400 mm, height = 3.2 m }
        frame f {
          code = EC2-2004, system = two-way, exposure = XC1, concrete = C35/45, section = s, layout = distributed
          cross-precompression = 1.2 MPa
          cantilever left, right { length = 2.5 m }
          span A..E { length = 7 m }
          support all { below = p, above = p }
          opening on C { x = [300 mm, 1800 mm], y = [-100 mm, 100 mm] }
          load on all { dead = 1 kPa, live = 2 kPa }
          tendon t { strands = 13 }
        }
        frame code-width { like = f; opening on C { x = [300 mm, 1800 mm], y = [-274 mm, 274 mm] } }
        """;

    public const string CrossSteel = """
        section s { shape = slab, depth = 250 mm }
        column p { c1 = 450 mm, c2 = 450 mm, height = 3.2 m }
        floor f {
          code = EC2-2004, exposure = XC1, concrete = C35/45, section = s
          cross-steel = 2%
          along x { cantilever left, right { length = 2 m }; span 1..4 { length = 8 m }; tendon band { strands = 15 } }
          along y { cantilever left, right { length = 2 m }; span A..D { length = 8 m }; tendon uni { strands = 15 } }
          support all { below = p, above = p }
          load on all { dead = 1.5 kPa, live = 2.5 kPa }
        }
        """;

    public const string BandPunching = """
        concrete c5 { fc = 5000 psi }
        section band { shape = tee, depth = 14 in, web = 96 in, slab = 7 in, tributary = 30 ft }
        column post { c1 = 16 in, c2 = 16 in, height = 12 ft }
        frame band {
          code = ACI318-19, system = beam, exposure = interior, concrete = c5, section = band
          span A..D { length = 34 ft }
          support all { below = post, above = post }
          load retail on all { dead = 30 psf, live = 100 psf }
          tendon main { force = auto }
        }
        """;

    public const string Drift = """
        concrete c { fc = 5000 psi, fci = 3000 psi }
        section s { shape = slab, depth = 8 in, tributary = 26 ft }
        column p { c1 = 24 in, c2 = 24 in, height = 10 ft }
        frame gravity-only {
          code = ACI318-19, system = two-way, exposure = interior, concrete = c, section = s
          cantilever left, right { length = 8 ft }
          span A..E { length = 26 ft }
          support all { below = p, above = p }
          load on all { dead = 20 psf, live = 50 psf }
          tendon t { strands = 16 }
        }
        """;

    public const string ImpossibleStuds = """
        concrete c { fc = 5000 psi, fci = 3750 psi }
        section s { shape = slab, depth = 8 in, tributary = 25 ft }
        column p { c1 = 16 in, c2 = 16 in, height = 12 ft }
        frame f {
          code = ACI318-19, system = two-way, exposure = interior, concrete = c, section = s
          cantilever left, right { length = 5 ft }
          span A..D { length = 26 ft }
          support all { below = p, above = p }
          load on all { dead = 15 psf, live = 50 psf }
          tendon t { strands = 18 }
          studs all { diameter = 0.75 in, rails = 100, count = 60, first = 2 in, spacing = 0.5 in }
        }
        """;

    public const string StrongConcrete = """
        concrete c { fc = 8000 psi, fci = 4000 psi }
        section s { shape = slab, depth = 8 in, tributary = 26 ft }
        column p { c1 = 22 in, c2 = 22 in, height = 10 ft }
        frame credit {
          code = ACI318-19, system = two-way, exposure = interior, concrete = c, section = s
          cantilever left, right { length = 9 ft }
          span A..E { length = 26 ft }
          support all { below = p, above = p }
          load on all { dead = 25 psf, live = 60 psf }
          tendon t { strands = 16 }
        }
        frame no-credit { like = credit, cross-precompression = 100 psi }
        """;

    public const string EndlessStuds = """
        concrete c5 { fc = 5000 psi }
        section pod { shape = slab, depth = 12 in }
        column post { c1 = 18 in, c2 = 24 in, height = 12 ft }
        floor podium {
          code = ACI318-19, exposure = interior, concrete = c5, section = pod, edge = 6 in
          along x { span 1..4 { length = 28 ft }; tendon a { force = auto } }
          along y { span A..D { length = 27 ft }; tendon b { force = auto } }
          support all { below = post }
          load wood on all { dead = 190 psf, live = 100 psf }
        }
        """;

    public const string UkAnnex = """
        section s { shape = slab, depth = 250 mm, tributary = 7 m }
        column p { c1 = 400 mm, c2 = 400 mm, height = 3.2 m }
        frame f {
          code = EC2-2004, annex = UK, system = two-way, exposure = XC3, concrete = C32/40, section = s, layout = distributed, category = F
          cross-precompression = 1.2 MPa
          cantilever left, right { length = 2.2 m }
          span A..E { length = 6 m }
          support all { below = p, above = p }
          load on all { live = 2.5 kPa }
          tendon t { strands = 10 }
          cover { bar-bottom = 30 mm }
        }
        """;

    public static FrameDesign Named(string text, string frame) => Frames.Check(text).Frames.Single(one => one.Name == frame).Design;

    /// <summary>The text with more statements at the end of its last frame or floor.</summary>
    public static string With(this string text, string more) => text.Insert(text.LastIndexOf('}'), $"\n{more}\n");
}
