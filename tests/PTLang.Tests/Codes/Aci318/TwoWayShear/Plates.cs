using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318.TwoWayShear;

/// <summary>
/// Weightless 8 in plates with 24 ft bays, 20 in columns, √f′c = 70 psi and P/A = 200 psi. The columns do not turn and the secondary
/// effects have no factor, so the reactions and moments are those of the textbook beams. A load of 100 psf is 57.6 kip on a bay.
/// </summary>
internal static class Plates
{
    public const string Dead = "load on all { dead = 100 psf }";

    /// <summary>Two spans on knife edges, with a column at B. There d = 8 − 1 − 0.25 = 6.75 in, b1 = b2 = 26.75 in, and 1.4D gives 100.8 kip.</summary>
    public static FrameDesign Interior(
        string more = "",
        string load = Dead,
        string code = "ACI318-19",
        string sides = "c1 = 20 in, c2 = 20 in",
        double kips = 460.8
    ) =>
        Plate(
            code,
            sides,
            "tributary = 24 ft",
            $$"""
            span B-C { length = 24 ft }
            support B { below = post, fixed = true }
            tendon main { force = {{kips}} kip }
            profile all { shape = reversed, high = 7 in }
            {{load}}
            {{more}}
            """
        );

    /// <summary>One span fixed at both ends, with a straight tendon at mid-depth, so d = 0.8h = 6.4 in.</summary>
    public static FrameDesign End(string more = "", string tributary = "tributary = 24 ft", string load = Dead) =>
        Plate(
            "ACI318-19",
            "c1 = 20 in, c2 = 20 in",
            tributary,
            $$"""
            support all { below = post, fixed = true }
            tendon main { force = 19.2 kip/ft }
            profile all { shape = straight, left = 4 in, right = 4 in }
            {{load}}
            {{more}}
            """
        );

    public static double GammaV(double b1, double b2) => 1 - 1 / (1 + 2 * Math.Sqrt(b1 / b2) / 3);

    /// <summary>Jc of a square section with four sides.</summary>
    public static double Polar(double side, double d) => 2 * d * Math.Pow(side, 3) / 3 + side * Math.Pow(d, 3) / 6;

    private static FrameDesign Plate(string code, string sides, string tributary, string body) =>
        Frames.Design(
            $$"""
            concrete mix { fc = 4900 psi }
            section plate { shape = slab, depth = 8 in, {{tributary}} }
            column post { {{sides}}, height = 10 ft }
            frame floor {
              code = {{code}}, system = two-way, concrete = mix, section = plate, self-weight = false, joint-zones = none
              factors { secondary = 0 }
              span A-B { length = 24 ft }
              {{body}}
            }
            """
        );
}
