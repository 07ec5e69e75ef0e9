using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.Detailing;

namespace PTLang.Tests.Design.Torsion;

/// <summary>
/// Beams with √f′c = 70 psi, 29 ft between their faces, and 6 × 0.153 × 175 = 160.65 kip. The plain one is 16 × 30 in, so fpc = 334.7 psi
/// and Acp²/pcp = 480²/92 = 2504.3 in³. Its #4 stirrups are 12.5 × 26.5 in: Aoh = 331.25 in² and ph = 78 in.
/// The critical section lies 15 in from a face, and 159 in from midspan.
/// </summary>
internal static class Twisted
{
    public const string Held = "support all { width = 12 in, monolithic = true }";

    /// <summary>With 14 ft of 7 in slab from its centre, of which 160 in lie beyond the web.</summary>
    public const string Ell = "shape = tee, depth = 30 in, web = 16 in, slab = 7 in, tributary-left = 8 in, tributary-right = 14 ft";

    public static FrameDesign Beam(string body, string? section = null, string code = "ACI318-19", string supports = Held) =>
        Members.Of(
            "beam",
            section ?? Members.Beam(16),
            $$"""
            strand = mono, rebar = cage
            span A-B { length = 30 ft }; {{supports}}
            cover { bar-top = 2 in, bar-bottom = 2 in }
            tendon t { strands = 6 }
            {{body}}
            """,
            code,
            "strand mono { fse = 175 ksi }\nrebar cage { stirrup = #4 }"
        );

    /// <summary>At the critical section Tu = 1.4 × 83.33 × 159 = 18,550 lb times the eccentricity.</summary>
    public static string Wall(double eccentricity) => $"load on all {{ dead = 1 klf, eccentricity = {eccentricity} in }}";
}
