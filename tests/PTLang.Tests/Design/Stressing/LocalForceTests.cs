using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Support;
using static PTLang.Tests.Engine.Samples;

namespace PTLang.Tests.Design.Stressing;

/// <summary>A level tendon in a symmetric frame, jacked at the left: whatever differs between the two ends comes from friction.</summary>
public class LocalForceTests
{
    private const string Cable = "strand cable { jacking = 70%, wobble = 0.002 /ft, seating = 0 in, long-term-loss = 15 ksi }";

    private static readonly FrameDesign Slab = Plate(
        """
        losses = calculated, cross-precompression = 150 psi
        span A..E { length = 24 ft }
        support all { below = square }
        load on all { live = 50 psf }
        tendon main { strands = 14, strand = cable }
        profile all { shape = straight, left = 4 in, right = 4 in }
        """,
        Cable
    );

    [Fact]
    public void Flexural_strength_starts_from_the_local_stress() =>
        Near.Equal(Stress(12) - Stress(84), Slab.StrengthAt(Slab.At(0, 12)).FpsPositive - Slab.StrengthAt(Slab.At(3, 12)).FpsPositive);

    [Fact]
    public void Minimum_precompression_takes_the_least_force()
    {
        var check = Slab.ChecksOf(CheckKind.Precompression).Single(check => check.Site == Site.Member(3));

        Near.Equal(14 * 0.153 * Stress(96 - 10.0 / 12) / 1920, check.Rating!.Value.Capacity, 0.002);
    }

    [Fact]
    public void Punching_strength_has_the_precompression_at_its_own_column()
    {
        // φ × 0.3 × half of the difference in P/A, since the other direction is the same.
        var expected = 0.75 * 0.3 * 14 * 0.153 * (Stress(24) - Stress(72)) / 1920 / 2;

        Near.Equal(expected, Slab.Punching[1][0].Allowable - Slab.Punching[3][0].Allowable, 0.01);
    }

    [Fact]
    public void Web_shear_strength_has_the_local_precompression()
    {
        var design = Beam(
            """
            losses = calculated
            span A-B { length = 40 ft }
            load on all { live = 1 klf }
            tendon main { strands = 8, strand = cable }
            profile all { shape = straight, left = 12 in, right = 12 in }
            """,
            Cable
        );

        // Vcw = (3.5√f′c + 0.3fpc)·bw·0.8h.
        static double Vcw(double feet) => (3.5 * Math.Sqrt(5000) + 0.3 * 8 * 0.153 * Stress(feet) / 288) * 12 * 19.2;
        Near.Equal(Vcw(1), design.StrengthAt(design.At(0, 1)).Vc);
        Near.Equal(Vcw(39), design.StrengthAt(design.At(0, 39)).Vc);
    }

    private static double Stress(double feet) => 189 * Ksi * Math.Exp(-0.002 * feet) - 15 * Ksi;
}
