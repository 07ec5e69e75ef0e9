using PTLang.Codes.En1992.Shear;
using PTLang.Design.Checks;
using PTLang.Engine.Quantities;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

public class ShearTests
{
    private const string ShortSlab = """
        section s { shape = slab, depth = 300 mm, tributary = 4 m }
        frame f {
          code = EC2-2004, system = one-way, exposure = XC1, concrete = C30/37, section = s
          span A-B { length = 5 m }; support all { width = 300 mm }; load on all { dead = 20 kPa, live = 25 kPa }
          tendon t { strands = 18 }; profile all { shape = straight, left = 150 mm, right = 150 mm }
          cover { bar-bottom = 30 mm }
        """;

    // The values of the first three tests are from the test suite of fib's structuralcodes.
    [Theory]
    [InlineData(20, 100, 250, 200, 5e4 / 30_000, 20_538)]
    [InlineData(20, 100, 250, 0, 5e4 / 30_000, 16_425)]
    [InlineData(37.5, 500, 450, 1000, 400, 283_334)]
    [InlineData(37.5, 500, 450, 0, 400, 272_475)]
    public void Concrete_alone(double fck, double width, double depth, double steel, double precompression, double expected) =>
        Near.Equal(expected, Web(fck, width, depth, steel, precompression).Concrete(Quiet).Value, 0.005);

    [Theory]
    [InlineData(20, 1, 131_100)]
    [InlineData(20, 2.5, 90_409)]
    [InlineData(70, 1, 318_600)]
    [InlineData(70, 2.5, 219_713)]
    public void The_strut(double fck, double cot, double expected) =>
        Near.Equal(expected, Web(fck, 100, 300 / 0.9, 0, 2.5).Strut(Quiet, cot).Value, 1e-3);

    [Theory]
    [InlineData(6.25, 1.25)]
    [InlineData(12.5, 0.15625)]
    public void High_precompression_weakens_the_strut(double precompression, double factor) =>
        Near.Equal(factor * 100 * 300 * 0.552 * 20 / 1.5 / 2, Web(20, 100, 300 / 0.9, 0, precompression).Strut(Quiet, 1).Value);

    // z = 450 mm and bw·ν·fcd = 300 × 0.528 × 20 = 3168 N/mm. At 1.5 mm²/mm, cot²θ = 3168/652.2 − 1, so cotθ = 1.964.
    [Theory]
    [InlineData(0.5, 0.5 * 434.78 * 450 * 2.5)]
    [InlineData(1.5, 1.5 * 434.78 * 450 * 1.9641)]
    [InlineData(5, 3168 * 450 / 2)]
    public void The_strut_takes_its_best_angle(double steel, double expected)
    {
        var web = Web(30, 300, 500, 0, 0);

        Near.Equal(expected, web.Truss(Quiet, steel * Mm).Value, 1e-4);
        Near.Equal(Math.Min(steel, 3168 / 2 / 434.78), web.Needed(expected * Units.Newton) / Mm, 1e-3);
    }

    [Fact]
    public void A_beam_is_checked_at_d_less_what_the_tendon_lifts_and_its_strut_at_the_face()
    {
        // 54 kN/m factored, and the tendon lifts 8 × 669.6 × 0.2/64 = 16.74 kN/m. Four unbonded strands take 1.2 × 62.8 mm from the web.
        var design = Beam(
            $"{Draped}; {Load(40)}; bars on A-B {{ size = 16 mm, count = 4 }}; stirrups on A-B {{ size = 10 mm, spacing = 300 mm }}"
                + "; support all { width = 200 mm }"
        );
        var (shear, strut) = (
            design.Rated(CheckKind.Shear, "A-B").Rating!.Value,
            design.Rated(CheckKind.ShearSection, "A-B").Rating!.Value
        );

        // At 0.652 m the tendon's 600 mm² lie 359.9 mm down, and the bars' 804.2 mm² at 552 mm.
        var depth = (804.2 * 552 * 552 + 600 * 359.9 * 359.9) / (804.2 * 552 + 600 * 359.9);

        // At the face the tendon lies 309.9 mm down, and the bars, hooked at the centreline, have run 100 mm of the 10ϕ that anchors them.
        var anchored = 804.2 * 100 / 160;
        var atFace = (anchored * 552 * 552 + 600 * 309.9 * 309.9) / (anchored * 552 + 600 * 309.9);

        Near.Equal(atFace, design.Rated(CheckKind.ShearSection, "A-B").Step("d"), 1e-4);
        Near.Equal((54 - 16.74) * (4 - 0.1 - 0.552), shear.Demand / KN, 1e-4);
        Near.Equal(157.08 / 300 * 0.9 * depth * 434.78 * 2.5 / 1000, shear.Capacity / KN, 1e-4);
        Near.Equal((54 - 16.74) * 3.9, strut.Demand / KN, 1e-4);
        Near.Equal((1 + 3.72 / 20) * (300 - 75.36) * 0.9 * atFace * 0.528 * 20 / 2000, strut.Capacity / KN, 1e-4);
    }

    [Fact]
    public void A_beam_has_the_least_stirrups_whatever_its_shear()
    {
        var design = Beam($"{Draped}; {Load(13)}");

        Near.Equal(0.08 * Math.Sqrt(30) / 500 * 300, design.Rated(CheckKind.MinimumStirrups, "A-B").Rating!.Value.Demand / Mm);
        Near.Equal(0.75 * 552, design.Rated(CheckKind.StirrupSpacing, "A-B").Rating!.Value.Capacity / Mm);
        Assert.DoesNotContain(design.Failures, check => check.Lever is Lever.Stirrups);
    }

    [Fact]
    public void A_flange_gets_bars_across_it_where_its_shear_is_high()
    {
        // At the support 1.35 × 60 × 4 = 324 kN; a wing is 3/8 of the flange, so v = 0.375 × 324,000/(496.8 × 120) = 2.038 MPa.
        var design = Beam(
            $"span A-B {{ section = tee }}; {Load(60)}; tendon t {{ strands = 4 }}; profile all {{ shape = straight }}".Replace(
                "span A-B",
                "segment on A-B"
            ),
            "section tee { shape = tee, depth = 600 mm, web = 300 mm, slab = 120 mm, flange = 1200 mm, tributary = 1200 mm }"
        );
        var bars = design.Steel.Details.First(detail => detail.Purpose.Contains("flange"));

        Near.Equal(2.038 / (0.528 * 20 / 2.05), design.Rated(CheckKind.ShearSection, "A-B", "between").Rating!.Value.Ratio, 1e-3);

        // 2.038 × 120/(1.25 × 434.78) = 0.450 mm²/mm, which 12 mm bars give at 251 mm.
        Near.Equal(250, bars.Spacing!.Value / Mm);
    }

    [Fact]
    public void A_token_bar_adds_little_depth()
    {
        var design = Frames.Design(ShortSlab + "; bars on all { count = 1, size = 8 mm } }");
        var (bars, tendons) = (Math.PI * 16 * 266, design.Basis.Frame.Tendons[0].Area / Mm / Mm * 150);

        Assert.InRange(design.Rated(CheckKind.Shear, "A-B").Step("d"), 150, (bars * 266 + tendons * 150) / (bars + tendons) + 1e-6);
    }

    // The critical section lies about 0.41 m from the support, and the bars start only 0.2 m before it.
    [Fact]
    public void Bars_that_end_within_d_of_the_section_are_no_Asl() =>
        Assert.Equal(
            0,
            Frames
                .Design(ShortSlab + "; bars on all { count = 16, size = 12 mm, from = 0.21 m, to = 4.79 m } }")
                .Rated(CheckKind.Shear, "A-B")
                .Step("A_sl")
        );

    private static ShearInputs Web(double fck, double width, double depth, double steel, double precompression) =>
        new(Recommended, fck * MPa, 500 * MPa, width * Mm, width * Mm, depth * Mm, steel * Mm * Mm, precompression * MPa);
}
