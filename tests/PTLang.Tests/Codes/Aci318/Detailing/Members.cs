using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318.Detailing;

/// <summary>Frames with f′c = 4900 psi, for the tests of detailing and advice.</summary>
internal static class Members
{
    /// <summary>An 8 in slab on a strip of 10 ft: 960 in², and 1 klf of self-weight.</summary>
    public const string Slab = "shape = slab, depth = 8 in, tributary = 10 ft";

    public const string OneSpan = "span A-B { length = 24 ft }";

    public static string Beam(double width = 12) => $"shape = rectangle, width = {width} in, depth = 30 in";

    public static FrameDesign Of(string system, string section, string body, string code = "ACI318-19", string declarations = "") =>
        Frames.Design(
            $$"""
            concrete mix { fc = 4900 psi, modulus = 4000 ksi }
            section typical { {{section}} }
            {{declarations}}
            frame floor {
              code = {{code}}, system = {{system}}, concrete = mix, section = typical
              {{body}}
            }
            """
        );
}
