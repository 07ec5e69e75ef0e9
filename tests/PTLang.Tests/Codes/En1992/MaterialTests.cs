using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Materials;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

public class MaterialTests
{
    // Table 3.1, as it rounds them.
    [Theory]
    [InlineData(20, 2.2, 30, 3.5)]
    [InlineData(30, 2.9, 33, 3.5)]
    [InlineData(50, 4.1, 37, 3.5)]
    [InlineData(60, 4.4, 39, 2.9)]
    [InlineData(90, 5.0, 44, 2.6)]
    public void A_class_has_the_values_of_its_table(double fck, double fctm, double ecm, double strain)
    {
        Near.Equal(fctm, ConcreteMaterial.Fctm(Quiet, fck).Value, floor: 0.05);
        Near.Equal(ecm, ConcreteMaterial.Ecm(Quiet, ConcreteMaterial.Fcm(Quiet, fck)).Value / 1000, floor: 0.5);
        Near.Equal(strain, ConcreteMaterial.EpsilonCu(Quiet, fck).Value * 1000, floor: 0.05);
    }

    // At 7 days βcc = exp(−s), so fck(t) = 38·exp(−s) − 8.
    [Theory]
    [InlineData("R", 7, 23.112)]
    [InlineData("N", 7, 21.594)]
    [InlineData("S", 7, 17.987)]
    [InlineData("N", 90, 30)]
    public void The_strength_at_stressing_follows_from_the_age(string cement, int days, double fci) =>
        Near.Equal(
            fci,
            Beam($"stressing-age = {days} days", $"concrete c {{ like = C30/37, cement = {cement} }}", "c").Basis.Frame.Concrete.Fci / MPa,
            1e-4
        );

    [Fact]
    public void Young_concrete_is_softer_and_weaker_in_tension()
    {
        // βcc = (22 + 8)/38 = 0.7895.
        var betaCc = ConcreteMaterial.BetaCcFrom(Quiet, 22, 38);

        Near.Equal(32_837 * 0.9315, ConcreteMaterial.EcmT(Quiet, betaCc, Beam("").Basis.Frame.Concrete.Modulus / MPa).Value, 1e-4);
        Near.Equal(2.8965 * 0.7895, ConcreteMaterial.FctmT(Quiet, betaCc, ConcreteMaterial.Fctm(Quiet, 30)).Value, 1e-4);
    }

    // The values of this test and the next are from the test suite of fib's structuralcodes. Its shrinkage strains are the final ones, with βds = 1.
    [Theory]
    [InlineData(138.5, 35, 0.50, "R", 2.567)]
    [InlineData(136.5, 30, 0.55, "N", 3.083)]
    [InlineData(136.5, 20, 0.55, "N", 3.748)]
    public void Creep_from_seven_days_to_fifty_years(double size, double fck, double humidity, string cement, double expected) =>
        Near.Equal(
            expected,
            new AgeingConcrete(fck * MPa, Enum.Parse<Cement>(cement), humidity, size * Mm).Coefficient(Quiet, 7).Value,
            floor: 1e-3
        );

    [Theory]
    [InlineData(138.5, 35, 0.50, "R", 0.00065817)]
    [InlineData(500, 35, 0.50, "N", 0.00038040)]
    [InlineData(136.8, 30, 0.55, "N", 0.00048427)]
    [InlineData(100, 30, 0.55, "N", 0.00050943)]
    public void Final_shrinkage(double size, double fck, double humidity, string cement, double expected)
    {
        var time = new AgeingConcrete(fck * MPa, Enum.Parse<Cement>(cement), humidity, size * Mm);

        Near.Equal(expected, time.Drying(Quiet, 1e9).Value + time.Autogenous(Quiet, 0).Value, floor: 1e-6);
    }

    // At μ = 0.7: 0.66 × 2.5 × e^6.37 × 500^0.225 × 1e-5 = 0.03901, and 5.39 × 8 × e^4.69 × 500^0.225 × 1e-5 = 0.19001.
    [Theory]
    [InlineData(true, 0.025, 0.03901)]
    [InlineData(false, 0.08, 0.19001)]
    public void Relaxation_goes_by_the_class(bool low, double rho, double share) =>
        Near.Equal(share * 1302, SteelProperties.DeltaSigmaPr(Quiet, low, 1302, 1860, 100 * rho, SteelProperties.FinalHours).Value, 1e-3);

    [Fact]
    public void A_concentric_tendon_loses_what_the_hand_calculation_gives()
    {
        // No friction or seating: 600 mm² at 1302 MPa on 180,000 mm² is 4.34 MPa. h0 = 2 × 180,000/1800 = 200 mm.
        var tendon = Beam(
            "losses = calculated; stressing-age = 28 days; strand = s; tendon t { strands = 4 }; profile all { shape = straight }",
            "strand s { jacking = 70%, friction = 0, wobble = 0, seating = 0 }"
        ).Analysis.Tendons[0];

        // φ = 1.7777 × 2.7253 × 0.48845 × 0.9914; εcs = 0.85 × 482.2e-6 × 0.9938 + 50e-6 × 0.3470.
        var (creep, strain, ratio) = (2.3461, 424.7e-6, 195_000 / 32_837.0);
        var restraint = 1 + ratio * 600 / 180_000 * (1 + 0.8 * creep);
        double[] expected =
        [
            0.5 * ratio * 4.34,
            ratio * creep * 4.34 / restraint,
            strain * 195_000 / restraint,
            0.8 * 0.03901 * 1302 / restraint,
        ];
        Assert.All(expected.Zip(tendon.Losses), pair => Near.Equal(pair.First, pair.Second.Stress / MPa, 2e-3));
        Near.Equal(1302 - expected.Sum(), tendon.MeanEffective / MPa, 1e-3);
    }

    [Fact]
    public void A_tendon_is_held_to_its_three_limits()
    {
        // fp0,1k = 0.88 × 1860 = 1636.8 MPa, which governs at the jack and after seating.
        var design = Beam($"{Draped}; strand = s", "strand s { jacking = 80%, fse = 1210 MPa }");

        Assert.Equal(
            [CheckKind.JackingStress, CheckKind.SeatedStress],
            design.Failures.Where(check => check.Site.Kind is SiteKind.Tendon && check.Kind != CheckKind.Losses).Select(check => check.Kind)
        );
        Near.Equal(0.9 * 1636.8, design.Rated(CheckKind.JackingStress, "t").Rating!.Value.Capacity / MPa);
        Near.Equal(0.85 * 1636.8, design.Rated(CheckKind.SeatedStress, "t").Rating!.Value.Capacity / MPa);
        Near.Equal(0.75 * 1860, design.Rated(CheckKind.EffectiveStress, "t").Rating!.Value.Capacity / MPa);
    }
}
