using PTLang.Codes.Aci318.TwoWayShear;
using PTLang.Design.Basis;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Workings;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;
using static PTLang.Tests.Codes.Aci318.OneWayShear.ConcreteShearTests;
using static PTLang.Tests.Codes.Aci318.TwoWayShear.PerimeterTests;

namespace PTLang.Tests.Codes.Aci318.TwoWayShear;

/// <summary>√f′c = 60 psi and d = 6 in, unless a test says otherwise.</summary>
public class PunchingStrengthTests
{
    private static readonly Sheet Us = Sheet.Quiet(metric: false);

    [Theory]
    [InlineData(4, 100, 1, 4)]
    [InlineData(4, 100, 2, 4)]
    [InlineData(4, 100, 4, 2 + 4 / 4.0)]
    [InlineData(4, 240, 1, 2 + 40 * 6 / 240.0)]
    [InlineData(3, 240, 1, 2 + 30 * 6 / 240.0)]
    [InlineData(2, 240, 1, 2 + 20 * 6 / 240.0)]
    public void Without_prestress_the_least_of_three_formulas_counts(int sides, double length, double aspect, double roots) =>
        Near.Equal(0.75 * roots * 60, (Strength("ACI318-19", length, sides: sides) with { Aspect = aspect }).Concrete(Us).Value);

    [Theory]
    [InlineData("ACI318-19", 10, 0.75)]
    [InlineData("ACI318-19", 21.25, 0.75 * 0.8)] // √(2/3.125)
    [InlineData("ACI318-14", 21.25, 0.75)]
    [InlineData("ACI318-89", 21.25, 0.85)]
    public void The_size_effect_came_in_2019(string edition, double depth, double factor) =>
        Near.Equal(factor * 4 * 60, Strength(edition, 160, depth).Concrete(Us).Value);

    [Fact]
    public void In_1963_it_was_four_roots_whatever_the_shape_or_the_prestress() =>
        Near.Equal(0.85 * 4 * 60, (Strength("ACI318-63", 240) with { Aspect = 4, Precompression = (200, 200) }).Concrete(Us).Value);

    [Theory]
    [InlineData(100, 6, 200, 3.5 * 60 + 0.3 * 175)]
    [InlineData(240, 6, 200, (1.5 + 1) * 60 + 0.3 * 175)]
    [InlineData(100, 6, 800, 3.5 * 60 + 0.3 * 475)]
    [InlineData(100, 6, 900, 3.5 * 60 + 0.3 * 500)]
    [InlineData(160, 21.25, 200, 3.5 * 60 + 0.3 * 175)] // no size effect
    public void Prestress_adds_its_mean_up_to_500_psi(double length, double depth, double along, double expected) =>
        Near.Equal(0.75 * expected, (Strength("ACI318-19", length, depth) with { Precompression = (along, 150) }).Concrete(Us).Value);

    [Theory]
    [InlineData("ACI318-19", 0.75, 70)]
    [InlineData("ACI318-14", 0.75, 70)]
    [InlineData("ACI318-89", 0.85, 70.710678)] // √5000
    public void The_prestressed_formula_gives_strong_concrete_nothing(string edition, double phi, double root) =>
        Near.Equal(phi * (3.5 * root + 90), (Strength(edition, 100) with { Fc = 6400, Precompression = (300, 300) }).Concrete(Us).Value);

    [Fact]
    public void Lambda_acts_on_the_root_alone()
    {
        var light = Strength("ACI318-19", 100) with { Lambda = 0.75 };

        Near.Equal(0.75 * 4 * 45, light.Concrete(Us).Value);
        Near.Equal(0.75 * (3.5 * 45 + 60), (light with { Precompression = (200, 200) }).Concrete(Us).Value);
    }

    // Eight 1/2 in studs are π/2 in² on a ring.
    [Theory]
    [InlineData("ACI318-19", 1, 51_000, 4, 180 + Math.PI / 2 * 51_000 / 400)]
    [InlineData("ACI318-19", 8, 51_000, 4, 150 + Math.PI / 2 * 51_000 / 400)]
    [InlineData("ACI318-14", 8, 51_000, 4, 180 + Math.PI / 2 * 51_000 / 400)]
    [InlineData("ACI318-19", 1, 75_000, 4, 180 + Math.PI / 2 * 60_000 / 400)]
    [InlineData("ACI318-19", 1, 51_000, 2, 8 * 60)]
    public void Studs_take_the_concrete_down_to_three_roots_with_no_credit_for_prestress(
        string edition,
        double aspect,
        double fy,
        double spacing,
        double expected
    )
    {
        var strength = Strength(edition, 100) with { Aspect = aspect, Precompression = (300, 300) };

        Near.Equal(0.75 * expected, strength.WithStuds(Us, new StudRails(0, 0.5, 8, 6, 3, spacing, fy), 8 * Math.PI / 16).Value);
    }

    [Theory]
    [InlineData(6, 1)]
    [InlineData(21.25, 0.8)]
    public void Beyond_the_studs_the_concrete_has_two_roots(double depth, double size) =>
        Near.Equal(0.75 * 2 * size * 60, (Strength("ACI318-19", 300, depth) with { Precompression = (300, 300) }).BeyondStuds(Us).Value);

    // In megapascals, with √f′c = 6 and d = 150 mm.
    [Fact]
    public void The_metric_edition_has_its_own_coefficients()
    {
        var si = Sheet.Quiet(metric: true);
        TwoWaySection Of(double length, double depth = 150) =>
            Strength("ACI318M-19", length * Millimetre, depth * Millimetre) with
            {
                Fc = 36 * Megapascal,
            };
        (double, double) both = (4 * Megapascal, 4 * Megapascal);

        Near.Equal(0.75 * 0.33 * 6, Of(2400).Concrete(si).Value);
        Near.Equal(0.75 * 0.17 * 1.5 * 6, (Of(2400) with { Aspect = 4 }).Concrete(si).Value);
        Near.Equal(0.75 * 0.083 * 3 * 6, Of(6000).Concrete(si).Value);
        Near.Equal(0.75 * 0.33 * 0.8 * 6, Of(4000, 531.25).Concrete(si).Value);
        Near.Equal(0.75 * (0.29 * 5.8 + 0.3 * 3.5), (Of(2400) with { Precompression = both }).Concrete(si).Value);
        Near.Equal(0.75 * (0.083 * 2.5 * 5.8 + 0.3 * 3.5), (Of(6000) with { Precompression = both }).Concrete(si).Value);
        var studs = new StudRails(0, 10 * Millimetre, 8, 6, 75 * Millimetre, 100 * Millimetre, 350 * Megapascal);
        Near.Equal(0.75 * (0.25 * 6 + 200 * Math.PI * 350 / (2400 * 100)), Of(2400).WithStuds(si, studs, studs.RingArea).Value);
        Near.Equal(0.75 * 0.66 * 6, Of(2400).Ceiling(si).Value);
        Near.Equal(0.75 * 0.17 * 6, Of(2400).BeyondStuds(si).Value);
    }

    // A square section with so many equal sides.
    private static TwoWaySection Strength(string edition, double length, double depth = 6, int sides = 4)
    {
        var half = length / sides / 2;
        var perimeter = Perimeter.Around(
            new(half, half, half, half),
            0,
            new(sides < 4 ? half : Far, Far, sides < 3 ? half : Far, Far),
            [],
            depth
        )!;
        return new(EditionOf(edition).Punching, EditionOf(edition).Factors.ShearPhi, 3600, 1, perimeter, 1, null);
    }
}
