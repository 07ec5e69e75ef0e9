using PTLang.Codes.En1992.Detailing;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

public class FlexureTests
{
    // 402.1 mm² at d = 552 mm, which yield at 174.84 kN.
    private const string TwoBars = "bars on A-B { size = 16 mm, count = 2 }";

    private static Term Fctd => ConcreteMaterial.Fctd(Quiet, ConcreteMaterial.Fctm(Quiet, 30), Recommended);

    [Theory]
    [InlineData("", 1116 + 100, 20)]
    [InlineData("annex = UK", 0.9 * 1116 + 100, 17)]
    public void An_unbonded_tendon_gains_a_fixed_stress(string annex, double stress, double fcd)
    {
        var design = Beam($"{Draped}; {TwoBars}; {Load(20)}; {annex}");
        var (tendon, strength) = (0.6 * stress, design.StrengthAt(design.Midspan()));
        var block = 1000 * (tendon + 174.84) / (fcd * 300);

        Near.Equal(stress, strength.FpsPositive / MPa);
        Near.Equal((tendon * (500 - block / 2) + 174.84 * (552 - block / 2)) / 1000, strength.CapacityPositive / KNm, 1e-4);
    }

    [Fact]
    public void Under_the_UK_annex_a_tendon_far_from_the_face_gains_nothing()
    {
        var design = Beam($"annex = UK; tendon t {{ strands = 4 }}; profile all {{ shape = straight }}; {Load(5)}");

        Near.Equal(0.9 * 1116, design.StrengthAt(design.Midspan()).FpsPositive / MPa);
    }

    [Fact]
    public void A_bonded_tendon_that_yields_reaches_its_design_strength()
    {
        // fpd = 1636.8/1.15 = 1423.3 MPa, so 854.0 kN; λx = 171.5 mm, x = 214 mm, and the tendon strains a further 0.0047.
        var design = Beam($"strand = grouted; {Draped}; {TwoBars}; {Load(20)}");

        Near.Equal(0.8540 * (500 - 85.74) + 0.17484 * (552 - 85.74), design.StrengthAt(design.Midspan()).CapacityPositive / KNm, 2e-4);
    }

    [Fact]
    public void A_bonded_tendon_that_does_not_yield_follows_the_strain()
    {
        // 4800x = 1500 × (1116 + 682.5 × (500 − x)/x) gives x = 401.2 mm and 1284 MPa.
        var design = Beam($"strand = grouted; {Draped.Replace("= 4", "= 10")}; bars on A-B {{ count = 0 }}; {Load(20)}");
        var strength = design.StrengthAt(design.Midspan());

        Near.Equal(1284, strength.FpsPositive / MPa, 1e-3);
        Near.Equal(1.5 * 1284 * (500 - 0.4 * 401.2) / 1000, strength.CapacityPositive / KNm, 1e-3);
    }

    [Fact]
    public void Strong_concrete_has_a_weaker_and_shorter_block()
    {
        // C70/85: η = 0.9 and λ = 0.75, so the block carries 42 MPa.
        var check = Beam($"{Draped}; {TwoBars}; {Load(20)}", concrete: "C70/85").Rated(CheckKind.Ductility, "A-B");

        Near.Equal((729.6 + 174.84) * 1000 / (42 * 300) / 0.75, check.Step("x_u"), 1e-4);
    }

    [Fact]
    public void The_moment_is_shifted_along_the_beam()
    {
        // With 16 mm bars under 40 mm, al = 0.9 × 552 × 2.5/2 = 621 mm. The factored load is 27 kN/m.
        var check = Beam($"{Draped}; {Load(20)}; bars on A-B {{ count = 0 }}").At(CheckKind.Flexure, "A-B", Face.Bottom);
        var x = Math.Min(check.X!.Value, 8000 * Mm - check.X.Value) / Mm / 1000 + 0.621;

        Near.Equal(27 * x * (8 - x) / 2, check.Rating!.Value.Demand / KNm, 1e-4);
    }

    [Fact]
    public void A_cantilever_without_a_tendon_gets_bars_that_are_enough()
    {
        var design = Beam($"cantilever right {{ length = 2 m }}; tendon t on A-B {{ strands = 4, tail = 0 }}; {Load(20)}");

        Assert.DoesNotContain(design.Failures, check => check.Kind == CheckKind.Flexure && check.Site == Site.Member(1));
    }

    // (δ − k1)/k2, with k2 = 1.25 up to C50/60 and 1.25 × (0.6 + 0.0014/0.002656) at C70/85.
    [Theory]
    [InlineData("", "C30/37", 0.2, (0.8 - 0.44) / 1.25)]
    [InlineData("annex = UK", "C30/37", 0.3, 0.3)]
    [InlineData("", "C70/85", 0.2, (0.8 - 0.54) / 1.4089)]
    public void Redistribution_limits_the_neutral_axis(string annex, string concrete, double share, double most)
    {
        var design = Beam(
            $"span B-C {{ length = 8 m }}; tendon t {{ strands = 2 }}; {Load(30)}; redistribution = {100 * share}%; {annex}",
            concrete: concrete
        );

        Near.Equal(most, design.Rated(CheckKind.Redistribution, "A-B").Rating!.Value.Capacity, 1e-4);
        Assert.False(design.Rated(CheckKind.Redistribution, "A-B").Fails);
    }

    [Fact]
    public void An_unbonded_member_is_stronger_than_its_cracking_moment()
    {
        // W = 18e6 mm³; the prestress gives 3.72 + 7.44 MPa at the bottom.
        var check = Beam($"{Draped}; {Load(10)}").Rated(CheckKind.CrackingMoment, "A-B");

        Near.Equal(1.15 * 18 * (2.8965 + 11.16), check.Rating!.Value.Demand / KNm, 1e-4);
        Assert.Empty(Beam($"strand = grouted; {Draped}; {Load(10)}").Records(CheckKind.CrackingMoment, "A-B"));
    }

    [Theory]
    [InlineData(5, false)]
    [InlineData(6, true)]
    public void A_face_has_at_most_four_percent_of_bars(int count, bool fails)
    {
        // 0.04 × 300 × 600 = 7200 mm², and a 40 mm bar has 1257 mm².
        var check = Beam($"{Draped}; bars on A-B {{ size = 40 mm, count = {count} }}; {Load(10)}").Rated(CheckKind.MaximumSteel, "A-B");

        Near.Equal(7200, check.Rating!.Value.Capacity / Mm / Mm);
        Near.Equal(count * 1256.6, check.Rating.Value.Demand / Mm / Mm, 1e-3);
        Assert.Equal(fails, check.Fails);
    }

    [Fact]
    public void The_least_bars_are_met_by_bonded_tendons_but_not_by_unbonded_ones()
    {
        var check = Beam($"{Draped}; {Load(10)}").At(CheckKind.MinimumSteel, "A-B", Face.Bottom);

        Near.Equal(0.26 * 2.8965 / 500 * 300 * 552, check.Rating!.Value.Demand / Mm / Mm, 1e-4);
        Assert.Equal(
            Outcome.DoesNotApply,
            Beam($"strand = grouted; {Draped}; {Load(10)}").Records(CheckKind.MinimumSteel, "A-B").Single().Outcome
        );
    }

    // At 600 mm, k = 0.79. With P/A = 2 MPa: hcr = 177.5 mm and kc = 0.4 × (1 − 2/(1.5 × 2.8965)) = 0.2159; in a flange, 0.9 × 0.5 is raised to 0.5.
    [Theory]
    [InlineData(0, false, 0.4 * 0.79 * 2.8965 * 90_000 / 500)]
    [InlineData(2, false, 0.2159 * 0.79 * 2.8965 * 300 * 177.5 / 500)]
    [InlineData(0, true, 0.5 * 0.79 * 2.8965 * 90_000 / 500)]
    public void Bars_against_cracks_follow_the_zone_in_tension(double precompression, bool flange, double expected) =>
        Near.Equal(
            expected,
            Ec2MinimumBars.ForCracks(Quiet, new([new(0, 600 * Mm, 300 * Mm, 300 * Mm)]), 2.8965, 500, precompression, flange).Value,
            1e-3
        );

    // fbd = 2.25 × 0.7 × 2.8965/1.5 = 3.041 MPa in good bond, and η2 = 0.92 at 40 mm.
    [Theory]
    [InlineData(16, true, 4 * 434.78 / 3.0413)]
    [InlineData(16, false, 4 * 434.78 / 3.0413 / 0.7)]
    [InlineData(40, true, 10 * 434.78 / 3.0413 / 0.92)]
    public void The_basic_anchorage_length_goes_by_bond(double diameter, bool good, double expected) =>
        Near.Equal(expected, BarAnchorage.LbRqd(Quiet, diameter, 434.78, BarAnchorage.Fbd(Quiet, good, diameter, Fctd)).Value, 1e-4);

    [Theory]
    [InlineData(572, 10, 572)]
    [InlineData(572, 32, 0.85 * 572)]
    [InlineData(572, 100, 0.7 * 572)]
    [InlineData(100, 16, 160)]
    public void Cover_shortens_the_design_anchorage_length(double basic, double clear, double expected) =>
        Near.Equal(expected, BarAnchorage.Lbd(Quiet, basic, 16, clear).Value);

    [Fact]
    public void A_bar_counts_by_the_share_of_its_anchorage_length_that_it_has()
    {
        // 286 mm is half of lbd = 572 mm.
        var design = Beam($"{Draped}; {Load(20)}; bars on A-B {{ size = 16 mm, count = 2, from = 4 m - 286 mm }}");
        var block = (729.6 + 87.44) / 6;

        Near.Equal(
            (729.6 * (500 - block / 2) + 87.44 * (552 - block / 2)) / 1000,
            design.StrengthAt(design.Midspan()).CapacityPositive / KNm,
            2e-4
        );
    }

    // A strip of 1.2 m holds 4.8 spaces of 250 mm, and one of 1 m holds 4.5 of 2 × 110 mm.
    [Theory]
    [InlineData(140, 1200, 250)]
    [InlineData(110, 1000, 220)]
    public void Main_bars_in_a_slab_are_within_two_depths_and_250_mm(int depth, int strip, int widest)
    {
        string Slab(string bars) =>
            $$"""
                section s { shape = slab, depth = {{depth}} mm, tributary = {{strip}} mm }
                frame f {
                  code = EC2-2004, system = one-way, exposure = XC1, concrete = C32/40, section = s
                  span A-B { length = 3 m }; tendon t { strands = 1 }; {{bars}}
                }
                """;

        Assert.InRange(Frames.Design(Slab("")).Steel.Bars.Max(bars => bars.Spacing)!.Value / Mm, 100, widest + 1e-6);
        Assert.Contains(Frames.Design(Slab("bars on all { count = 4 }")).Failures, check => check.Kind == CheckKind.MinimumSteel);
    }

    // Nine bars at 435 MPa would need a block 0.5 m deep in this web, and two 0.12 m.
    [Fact]
    public void A_deep_neutral_axis_without_redistribution_gives_advice()
    {
        string Beam(int bars) =>
            $$"""
                section s { shape = rectangle, width = 300 mm, depth = 700 mm }
                frame f {
                  code = EC2-2004, system = beam, exposure = XC1, concrete = C30/37, section = s
                  span A-B { length = 9 m }; tendon t { strands = 3 }; bars on all { size = 32 mm, count = {{bars}} }
                }
                """;

        Assert.Contains(Frames.Design(Beam(9)).Advice, advice => advice.Kind is "ductility");
        Assert.DoesNotContain(Frames.Design(Beam(2)).Advice, advice => advice.Kind is "ductility");
    }
}
