using PTLang.Engine.Tendons;
using PTLang.Tests.Engine;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Design.Stressing;

internal sealed class NinetyFootGirder : IPublishedExample
{
    private const string Linear = "The sheet takes friction as linear.";

    public string Title => "Friction and seating in a 90 ft girder";

    public string Source =>
        "A loss sheet whose author is unknown. Jacked to 202.5 ksi, with 0.375 in of seating, Ep = 28,000 ksi, "
        + "μ = 0.25, K = 0.0002 /ft, and 0.2 rad in each 30 ft.";

    /// <summary>A parabola with a drape of 81 in turns through 8a/L = 0.6 rad.</summary>
    public static StressedLength Pull() =>
        Samples
            .Beam(
                """
                losses = calculated
                span A-B { length = 90 ft, section = girder }
                tendon main { strands = 12, strand = sheet }
                profile all { shape = parabola, left = 88 in, mid = 7 in, right = 88 in }
                """,
                """
                section girder { shape = rectangle, width = 18 in, depth = 96 in }
                strand sheet { jacking = 75%, modulus = 28000 ksi, friction = 0.25, wobble = 0.0002 /ft, seating = 0.375 in }
                """
            )
            .Analysis.Tendons[0]
            .Pulls.Single();

    public IEnumerable<PublishedValue> Values()
    {
        var seated = Pull().Seated;
        return
        [
            new("Stress at the anchor after seating", "ksi", "166.6", seated.At(0) / 1000, 0.001, Linear),
            new("Stress at 30 ft after seating", "ksi", "177.7", seated.At(360) / 1000, 0.001, Linear),
        ];
    }
}
