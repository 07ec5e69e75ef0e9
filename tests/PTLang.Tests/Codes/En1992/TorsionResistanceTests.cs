using PTLang.Codes.En1992.Shear;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Design.Coverage;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

/// <summary>
/// The beam is 300 × 600 mm, with 16 mm bars under 40 mm of cover: t = A/u = 100 mm, Ak = 100,000 mm² and uk = 1400 mm.
/// fctd = 1.352 MPa, so TRd,c = 27.03 kN·m. P/A = 3.72 MPa, and with γP = 1 αcw = 1.186.
/// </summary>
public class TorsionResistanceTests
{
    // The spreadsheets of xcfem/xc, test_ec2_torsion_check_01 and _02, with αcc = 0.85.
    [Theory]
    [InlineData(300, 500, 30, 2.0, 93.75, 56.40)]
    [InlineData(400, 600, 28, 2.5, 120, 94.02)]
    public void The_strut_has_its_published_resistance(double b, double h, double fck, double cot, double wall, double most)
    {
        var t = TorsionResistance.Wall(Quiet, b, h, 40);
        var core = TorsionResistance.Enclosed(Quiet, b, h, t);

        Near.Equal(wall, t.Value);
        Near.Equal(
            most * 1e6,
            TorsionResistance.Strut(Quiet, ShearResistance.Nu(Quiet, fck), 1, 0.85 * fck / 1.5, core, t, cot).Value,
            1e-3
        );
    }

    [Fact]
    public void The_cracking_torque_is_the_published_one() =>
        Near.Equal(41.64e6, TorsionResistance.Cracking(Quiet, 280 * 480, 120, 0.7 * 0.3 * Math.Pow(28, 2.0 / 3) / 1.5).Value, 1e-3);

    [Theory]
    [InlineData(45, 100)]
    [InlineData(60, 120)]
    [InlineData(90, 150)]
    public void The_wall_holds_the_bars(double inset, double wall) =>
        Near.Equal(wall, TorsionResistance.Wall(Quiet, 300, 600, inset).Value);

    // TEd = 1.35 × 10 × 4 × e: 5.4 kN·m is a fifth of TRd,c, and 27.5 kN·m is more than all of it.
    [Theory]
    [InlineData(100, false)]
    [InlineData(510, true)]
    public void The_minimum_will_do_while_equation_6_31_holds(double eccentricity, bool needsMore)
    {
        var design = Twisted(eccentricity);

        Assert.Equal(needsMore, design.Rated(CheckKind.TorsionBars, "A-B", "area").Rating!.Value.Demand > 0);
        Assert.All(design.Steel.Stirrups, zone => Assert.True(zone.Closed));
        Assert.False(design.Flags(CheckKind.Torsion) || design.Flags(CheckKind.TorsionBars));
    }

    // TEd = 32.4 kN·m. At cot θ = 2.5 one leg needs 32.4e6/(2 × 100,000 × 434.8 × 2.5) = 0.149 mm²/mm.
    // Ample links allow 45°, where ΣAsl = 32.4e6 × 1400/(2 × 100,000 × 434.8) = 521.6 mm².
    [Fact]
    public void Links_and_bars_share_one_strut()
    {
        var ample = Twisted(600, "stirrups on A-B { size = 12 mm, spacing = 100 mm, closed = true }");
        var sparse = Twisted(600, "stirrups on A-B { size = 8 mm, spacing = 200 mm, closed = true }")
            .Rated(CheckKind.TorsionBars, "A-B", "area");

        Near.Equal(0.14904, ample.Rated(CheckKind.Torsion, "A-B", "closed").Step("A_t/s"), 1e-3);
        Near.Equal(521.6, ample.Rated(CheckKind.TorsionBars, "A-B", "area").Step("ΣA_sl"), 1e-3);
        Assert.InRange(sparse.Step("ΣA_sl"), 521.6 * 2.5 * 0.149 / 0.2513, 521.6 * 2.5);
    }

    // At 45°, TRd,max = 0.528 × 1.186 × 20 × 100,000 × 100 = 125.2 kN·m, which is 2.32 m of eccentricity without any shear.
    [Theory]
    [InlineData(2000, false)]
    [InlineData(2330, true)]
    public void The_strut_limits_torsion_and_shear_together(double eccentricity, bool fails)
    {
        var limit = Twisted(eccentricity).Rated(CheckKind.TorsionSection, "A-B");

        Near.Equal(125.2e6, limit.Step("T_Rd,max"), 1e-3);
        Assert.Equal(fails, limit.Fails);
    }

    // u/8 = 225 mm. The corner bars are 204 and 504 mm apart, so there are six.
    [Theory]
    [InlineData(220, 6, false)]
    [InlineData(230, 6, true)]
    [InlineData(220, 4, true)]
    public void The_details_of_9_2_3_hold(double spacing, int bars, bool fails)
    {
        var design = Twisted(
            100, $"stirrups on A-B {{ spacing = {spacing} mm, closed = true }}; torsion-bars on A-B {{ count = {bars}, size = 12 mm }}"
        );

        Assert.Equal(fails, design.Flags(CheckKind.StirrupSpacing) || design.Flags(CheckKind.TorsionBars));
        Assert.False(design.Flags(CheckKind.Torsion));
    }

    [Fact]
    public void Compatibility_torsion_needs_only_those()
    {
        var design = Frames.Design(
            BeamText($"{Draped}; load on all {{ dead = 6 kPa }}")
                .Replace(
                    "shape = rectangle, width = 300 mm",
                    "shape = tee, web = 300 mm, slab = 180 mm, tributary-left = 150 mm, tributary-right = 4 m"
                )
        );

        Assert.Equal(0, design.Rated(CheckKind.TorsionBars, "A-B", "area").Rating!.Value.Demand);
        Assert.All(design.Steel.Stirrups, zone => Assert.True(zone.Closed && zone.Spacing <= 225.01 * Mm));
    }

    private static FrameDesign Twisted(double eccentricity, string more = "") =>
        Beam(
            $$"""
            rebar = cage
            {{Draped}}
            load on all { dead = 10 kN/m, eccentricity = {{eccentricity}} mm }
            support all { width = 0.01 mm, monolithic = true }
            {{more}}
            """,
            "rebar cage { top = 16 mm, bottom = 16 mm, stirrup = 10 mm }"
        );
}
