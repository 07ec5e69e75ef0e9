using PTLang.Design.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.Sample;

namespace PTLang.Tests.Codes.Aci318.Flexure;

// With f′c = 4 ksi the block is at 3.4 ksi, and in a width of 12 in it carries 34.68 kip for each inch of c.
public class SectionStrengthTests
{
    [Theory]
    [InlineData("ACI318-19", 60, 34.68 * 5 / 60, 5, 0.90)]
    [InlineData("ACI318-19", 60, 34.68 * 7.5 / 60, 7.5, 0.90)]
    [InlineData("ACI318-19", 60, 34.68 * 10 / 60, 10, 0.65 + 0.25 * (0.003 - 0.002) / 0.003)]
    [InlineData("ACI318-19", 60, 34.68 * 12.5 / (29_000 * 0.0018), 12.5, 0.65)]
    [InlineData("ACI318-19", 80, 34.68 * 7.5 / 80, 7.5, 0.65 + 0.25 * (0.005 - 80 / 29_000.0) / 0.003)]
    [InlineData("ACI318-14", 80, 34.68 * 7.5 / 80, 7.5, 0.90)]
    [InlineData("ACI318-14", 80, 34.68 * 10 / 80, 10, 0.65 + 0.25 * (0.003 - 80 / 29_000.0) / (0.005 - 80 / 29_000.0))]
    public void Phi_follows_the_strain(string code, double fy, double area, double axis, double phi)
    {
        var resistance = Strength(code).Of(Rectangle(4).WithBars(area, 0) with { Fy = fy * 1000 });

        Near.Equal(axis, resistance.NeutralAxis);
        Near.Equal(phi * 34_680 * axis * (20 - 0.85 * axis / 2), resistance.Design);
    }

    // fps = 150 + 10 + 4/(100 × 1/120) = 164.8 ksi, so c = 4.752 in. The tendon alone has a strain of 0.003313; with 0.1 in² at 20 in it is 0.0092.
    [Theory]
    [InlineData(0, 0.65 + 0.25 * 0.001313 / 0.003)]
    [InlineData(0.1, 0.90)]
    public void The_strain_is_that_of_the_outermost_steel(double bars, double phi)
    {
        var resistance = Strength().Of(Rectangle(4).WithTendon(Unbonded, 1, 10, 150).WithBars(bars, 0));

        Near.Equal(phi, resistance.Design / resistance.Nominal, 1e-4);
    }

    [Fact]
    public void A_flange_helps_only_where_it_is_in_compression()
    {
        var (sagging, hogging) = (Layers(4, (48, 4), (12, 20)), Layers(4, (12, 20), (48, 4)));

        // 180 kip needs 1.103 in of flange or 4.412 in of web. Of 720 kip the flange takes 652.8, and 1.647 in of web the rest.
        Near.Equal(180_000 * (20 - 1.103 / 2), Strength().Of(sagging.WithBars(3, 0)).Nominal, 1e-4);
        Near.Equal(180_000 * (20 - 4.412 / 2), Strength().Of(hogging.WithBars(3, 0)).Nominal, 1e-4);
        Near.Equal(652_800 * (20 - 2) + 67_200 * (20 - 4 - 1.647 / 2), Strength().Of(sagging.WithBars(12, 0)).Nominal, 1e-4);
    }

    // The bars at 2 in reach 87(c − 2)/c ksi up to fy, less the 3.4 ksi of the concrete that they displace.
    [Theory]
    [InlineData(8, 60 - 3.4)]
    [InlineData(5, 52.2 - 3.4)]
    [InlineData(1.5, 0)]
    public void Compression_bars_work_at_their_strain(double axis, double stress)
    {
        var resistance = Strength().Of(Rectangle(4).WithBars((34.68 * axis + 2 * stress) / 60, 2));

        Near.Equal(axis, resistance.NeutralAxis);
        Near.Equal(34_680 * axis * (20 - 0.85 * axis / 2) + 2000 * stress * 18, resistance.Nominal);
    }

    [Fact]
    public void A_section_that_its_tendons_would_crush_has_no_strength() =>
        Assert.Equal(0, Strength().Of(Rectangle(4).WithTendon(Unbonded, 7, 20, 173)).Design); // 3.4 × 288 = 979 kip, against 7 × 184.

    // The block may be 0.36 × 20 = 7.2 in deep in 318-89, and 0.30 × 20/0.85 = 7.059 in in 318-63. It is 1.4706 in for each in² of bars.
    [Theory]
    [InlineData("ACI318-89", 4.85, 7.1324)]
    [InlineData("ACI318-89", 6, 7.2)]
    [InlineData("ACI318-63", 4.7, 6.9118)]
    [InlineData("ACI318-63", 4.85, 7.0588)]
    public void An_over_reinforced_section_counts_only_the_concrete_within_the_limit(string code, double area, double block) =>
        Near.Equal(0.9 * 40_800 * block * (20 - block / 2), Strength(code).Of(Rectangle(4).WithBars(area, 0)).Design, 1e-4);

    // The tendon pulls 2 × (173 + 10 + 4/(100 × 2/216)) = 374.6 kip, more than the 264.4 kip of a block 0.36 × 18 in deep, so d is its own.
    [Fact]
    public void An_over_reinforced_section_pulls_on_its_tendons_first() =>
        Near.Equal(
            0.9 * 264_384 * (18 - 3.24),
            Strength("ACI318-89").Of(Rectangle(4).WithTendon(Unbonded, 2, 18, 173).WithBars(1, 0)).Design,
            1e-4
        );

    [Theory]
    [InlineData(16, 16)]
    [InlineData(12, 12)]
    [InlineData(11, 13)]
    [InlineData(2, 20)]
    public void The_index_takes_the_mirror_image_of_a_tendon_in_the_compression_half(double tendon, double depth)
    {
        var strength = Strength("ACI318-89");

        Near.Equal(
            0.36 * depth / 0.85,
            strength.Ductility.DeepestAxis(strength.Quiet, Rectangle(4).WithTendon(Unbonded, 1, tendon, 173).WithBars(1, 0))
        );
    }

    [Theory]
    [InlineData("ACI318-19", 0, 20 * 3 / 8.0)]
    [InlineData("ACI318-19", 0.05, 20 * 3 / 10.5)]
    [InlineData("ACI318-19", 0.15, 20 * 3 / 18.0)]
    [InlineData("ACI318-89", 0, 20 * 0.36 / 0.85)]
    [InlineData("ACI318-89", 0.05, 20 * 0.24 / 0.85)]
    [InlineData("ACI318-89", 0.15, 20 * 0.09 / 0.85)]
    public void A_hinge_must_have_a_shallower_axis_the_more_it_gives_up(string code, double share, double deepest)
    {
        var (strength, section) = (Strength(code), Rectangle(4).WithBars(1, 0));

        Near.Equal(deepest, strength.Ductility.DeepestAxis(strength.Quiet, section, share));
        Assert.True(strength.Ductility.Rate(strength.Quiet, section, 0.99 * deepest, share).Passes);
        Assert.False(strength.Ductility.Rate(strength.Quiet, section, 1.01 * deepest, share).Passes);
    }

    // For 3000 kip-in, Rn = 0.69444 ksi and ρ = (3.4/60)(1 − √(1 − 2Rn/3.4)) = 0.013085.
    // For 5000, c stops at 7.5 in with 260.1 kip and 4372.9 kip-in; a couple of (5555.6 − 4372.9)/18 = 65.70 kip carries the rest.
    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(3000, 0.013085 * 240, 0)]
    [InlineData(5000, (260.1 + 65.70) / 60, 65.70 / 56.6)]
    public void The_required_bars_are_in_tension_alone_until_the_section_would_lose_its_ductility(
        double moment,
        double tension,
        double compression
    )
    {
        var areas = RequiredSteel.For(Strength(), Rectangle(4), moment * 1000)!.Value;

        Near.Equal(tension, areas.Tension, 1e-4);
        Near.Equal(compression, areas.Compression, 1e-4);
    }

    // 4% of the section is 11.52 in² at each face, which gives less than 0.9 × 691 × 18 = 11,200 kip-in.
    [Fact]
    public void Beyond_what_can_be_placed_no_amount_of_steel_is_enough() => Assert.Null(RequiredSteel.For(Strength(), Rectangle(4), 12e6));

    // With 4 in² the bars pull 240 kip, and at c = 5 in the block carries 173.4.
    [Fact]
    public void Compression_bars_raise_the_axis_unless_they_lie_too_near_it()
    {
        Near.Equal((240 - 173.4) / 48.8, RequiredSteel.ToRaiseAxis(Strength(), Rectangle(4).WithBars(4, 0), 5)!.Value, 1e-4);
        Assert.Null(RequiredSteel.ToRaiseAxis(Strength(), Rectangle(4).WithBars(4, 0), 2.2));
    }
}
