using PTLang.Design.Floors.TakeDown;
using PTLang.Design.Results;
using PTLang.Engine.Model;
using PTLang.Pipeline.Checking;

namespace PTLang.Tests.Support;

/// <summary>The parts of small structures that hand on their reactions.</summary>
internal static class Linked
{
    /// <summary>The joist weighs 300 plf, the strip 75 psf, the slab of a floor 100 psf, and a post 6 kip.</summary>
    public const string Parts = """
        concrete mix { fc = 5000 psi, fci = 3750 psi }
        section joist { shape = rectangle, width = 12 in, depth = 24 in, tributary = 10 ft }
        section girder { shape = rectangle, width = 24 in, depth = 36 in, tributary = 10 ft }
        section strip { shape = slab, depth = 6 in, tributary = 1 ft }
        section tee { shape = tee, depth = 30 in, web = 12 in, slab = 6 in, tributary = 16 ft }
        section plate { shape = slab, depth = 8 in }
        column post { c1 = 24 in, c2 = 24 in, height = 10 ft }

        """;

    public const string Aci = "code = ACI318-19, exposure = interior";

    public const string Eurocode = "code = EC2-2004, exposure = XC1";

    /// <summary>Each end gives 1.3 × 15 = 19.5 kip of dead load, and 12 kip of live load from 150 ft².</summary>
    public static string Joist(string more = "", string code = Aci) =>
        Beam("joist", "joist", $"span A-B {{ length = 30 ft }}; load office on all {{ dead = 100 psf, live = 80 psf }}; {more}", code);

    public static string Girder(string loads, string code = Aci) =>
        Beam("girder", "girder", $"span 1-3 {{ length = 32 ft }}; {loads}", code);

    public static string Beam(string name, string section, string body, string code = Aci) =>
        $"frame {name} {{\n  {code}, system = beam, concrete = mix, section = {section}\n  {body}\n}}\n";

    /// <summary>Two spans of 16 ft on knife edges.</summary>
    public static string Slab(string more = "") =>
        $$"""
        frame slab {
          {{Aci}}, system = one-way, concrete = mix, section = strip
          span 1..3 { length = 16 ft }; load office on all { dead = 25 psf, live = 50 psf }; {{more}}
        }

        """;

    /// <summary>Two bays by one of 20 ft, out to the columns' faces: 42 ft by 22 ft.</summary>
    public static string Floor(string name, string more = "", string code = Aci) =>
        $$"""
        floor {{name}} {
          {{code}}, concrete = mix, section = plate
          along x { span 1..3 { length = 20 ft }; tendon band { strands = 8 } }
          along y { span A-B { length = 20 ft }; tendon spread { strands = 8 } }
          support all { below = post }
          load office on all { dead = 20 psf, live = 50 psf }
          {{more}}
        }

        """;

    public static CheckedFile Check(params string[] frames) => Frames.Check(Parts + string.Concat(frames));

    public static FrameDesign Named(this CheckedFile file, string name) => file.Frames.Single(frame => frame.Name == name).Design;

    public static LoadLink Link(this FrameDesign design) => design.Basis.Frame.Loads.Select(load => load.Link).OfType<LoadLink>().First();

    public static LoadTakeDown TakeDownOf(this CheckedFile file, string floor) => file.Compilation.TakeDowns![floor];

    public static Reaction Total(this LoadTakeDown takeDown) =>
        takeDown.Supports.Aggregate(new Reaction(), (sum, support) => sum + support.AtFoot);
}
