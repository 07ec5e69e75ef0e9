using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Serviceability;

// Each case picks the neutral axis c and works back to the load. With Ec = 4000 ksi, three #6 at 21.625 in are 9.57 in² of concrete and a bonded
// tendon at 20 in is 7.125. The stress gradient is 150 kip over the first moment about the axis, and M is the moment of the forces that follow.
public class CrackControlTests
{
    private const string ThreeBars = "bars on A-B { face = bottom, size = #6, count = 3 }";
    private const string Bonded = "bonded = true";

    // c = 10 in: 600 − 9.57 × 11.625 = 488.75 in³ and fs = 25,866 psi. c = 8 in: 253.61 in³ and 58,425 psi.
    [Theory]
    [InlineData(2.31448, 10, 25_866)]
    [InlineData(3.00896, 8, 58_425)]
    public void Bars_beside_unbonded_tendons_are_held_to_two_thirds_of_yield(double load, double axis, double stress)
    {
        var check = Crack(load, ThreeBars);

        check.Is(stress, 40_000);
        Near.Equal(axis, check.StepOf("c")!.Value, 1e-3);
        Near.Equal((12 - 2 * 2.375) / 2, check.StepOf("s")!.Value);
        Near.Equal(15 * 40_000 / stress - 2.5 * 2, check.StepOf("s_max")!.Value, 1e-3);
    }

    // c = 10 in: 417.5 in³ and Δfps = 25,599 psi, so k = 1.5626.
    [Fact]
    public void Bars_with_bonded_tendons_get_five_sixths_of_the_spacing()
    {
        var check = Crack(2.70947, ThreeBars, Bonded);

        Near.Equal(25_599, check.StepOf("Δf_ps")!.Value, 1e-3);
        Near.Equal((12 - 2 * 2.375) / 3, check.StepOf("s")!.Value);
        Near.Equal(5 / 6.0 * (15 * 1.5626 - 5), check.StepOf("s_max")!.Value, 1e-3);
    }

    // c = 11 in: 560.19 in³ and Δfps = 17,170 psi.
    [Fact]
    public void Below_20_ksi_the_spacing_is_waived()
    {
        var check = Crack(2.38473, ThreeBars, Bonded);

        Near.Equal(17_170, check.StepOf("Δf_ps")!.Value, 1e-3);
        Assert.Null(check.StepOf("s_max"));
    }

    // Two #11 stand 24 − 2 × 2.705 = 18.59 in apart in the corners of a 24 in web. Half of the web, 12 in, would pass.
    [Fact]
    public void The_bars_of_a_web_stand_in_its_corners()
    {
        const string Wide = "shape = rectangle, width = 24 in, depth = 24 in",
            Bars = "bars on A-B { face = bottom, size = #11, count = 2 }";
        var check = Beam($"{Concentric}; {Dead(2.3)}; {Bars}", section: Wide).WorstOf(CheckKind.CrackControl);

        Near.Equal(18.59, check.Rating!.Value.Demand);
        Assert.True(check.Fails);
    }

    // The duct is at mid-depth, 9.6 in behind the bars, and gains far less than they do.
    [Fact]
    public void A_duct_far_from_the_face_does_not_waive_the_spacing_of_the_bars()
    {
        var check = Beam($"{Concentric}; {Dead(1.5)}; {ThreeBars}", strand: Bonded).WorstOf(CheckKind.CrackControl);

        Assert.InRange(check.StepOf("Δf_ps")!.Value, 0, 20_000);
        Assert.Equal(3, check.StepOf("n")!.Value);
        Near.Equal(15 * 40_000 / check.StepOf("f_s")!.Value - 2.5 * 2, check.StepOf("s_max")!.Value);
    }

    // c = 10 in: 528.75 in³ and Δfps = 20,213 psi, so k = 1.9789 and 12k is less than 15k − 2.5 × 1.5.
    [Fact]
    public void Bonded_tendons_alone_get_two_thirds_of_the_spacing() => Crack(2.10139, NoBottomBars, Bonded).Is(12, 2 / 3.0 * 12 * 1.9789);

    // c = 8 in: 298.5 in³ and Δfps = 42,965 psi.
    [Fact]
    public void A_bonded_tendon_may_gain_36_ksi() => Crack(2.47757, NoBottomBars, Bonded, ducts: 3).Is(42_965, 36_000);

    [Fact]
    public void Unbonded_tendons_control_no_cracks() => Assert.Equal(0, Crack(2.2, NoBottomBars).Rating!.Value.Capacity);

    [Fact]
    public void Chosen_bars_control_the_cracks() => Assert.False(Crack(3, "").Fails);

    [Theory]
    [InlineData(18)]
    [InlineData(20)]
    public void Bars_in_a_class_C_slab_stand_no_more_than_18_inches_apart(double spacing)
    {
        var design = Slab(
            $"{Concentric}; {Dead(2.2)}; bars on A-B {{ face = bottom, size = #11, spacing = {spacing} in }}",
            system: "one-way"
        );

        design.WorstOf(CheckKind.CrackControl).Is(spacing, 18);
    }

    [Theory]
    [InlineData(36, false)]
    [InlineData(37, true)]
    public void Skin_bars_are_reported_as_not_checked(double depth, bool reported) =>
        Assert.Equal(
            reported,
            Beam($"{Concentric}; {Dead(4)}", section: $"shape = rectangle, width = 12 in, depth = {depth} in")
                .NotChecked.Any(check => check.Kind == CheckKind.CrackControl)
        );

    private static Check Crack(double load, string bars, string strand = "", int ducts = 1) =>
        Beam(
                $$"""
                tendon t { force = 150 kip, count = {{ducts}} }; profile all { shape = parabola, left = 12 in, mid = 4 in, right = 12 in }
                {{Dead(load)}}; {{bars}}
                """,
                concrete: "fc = 5000 psi, modulus = 4000 ksi",
                strand: strand
            )
            .WorstOf(CheckKind.CrackControl);
}
