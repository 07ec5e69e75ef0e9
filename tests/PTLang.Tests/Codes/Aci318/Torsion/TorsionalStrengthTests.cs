using PTLang.Codes.Aci318.Torsion;
using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Edits;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Design.Coverage;
using PTLang.Tests.Design.Torsion;
using PTLang.Tests.Support;
using static PTLang.Tests.Design.Torsion.Twisted;

namespace PTLang.Tests.Codes.Aci318.Torsion;

/// <summary>The beam is that of <see cref="Twisted"/>.</summary>
public class TorsionalStrengthTests
{
    private static readonly Sheet Us = Sheet.Quiet(metric: false), Si = Sheet.Quiet(metric: true);

    // McCormac and Brown, 9th edition, example 15.1: 16 × 26 in, d = 23.5 in, Tu = 30 kip-ft, Vu = 60 kip.
    [Fact]
    public void The_equations_give_a_published_example()
    {
        var leg = TorsionalStrength.AtPerS(Us, 360_000, 0.75, 281.25, 60_000, 1);

        Near.Equal(97_723, 0.75 * TorsionalStrength.Threshold(Us, 1, Math.Sqrt(4000), 416, 84, 0).Value, 1e-4);
        Near.Equal(246, TorsionalStrength.Stress(Us, 60_000, 16, 23.5, 360_000, 70, 281.25).Value, 1e-3);
        Near.Equal(0.0167, leg.Value, 3e-3);
        Near.Equal(1.17, TorsionalStrength.Bars(Us, leg, 70, 1, 0).Value, 2e-3);
        Near.Equal(1.02, TorsionalStrength.LeastBars(Us, 4000, 416, 60_000, leg, 16, 70).Value, 2e-3);
    }

    // The same beam, whole. 1.4 × 4.762 klf on the 9 ft from midspan to d give Vu = 60 kip, and 6 in off the centre Tu = 30 kip-ft.
    // The book has Av/s = 0.0230 in²/in.
    [Fact]
    public void A_beam_without_tendons_gives_it_too()
    {
        var design = Frames.Design(
            """
            concrete mix { fc = 4000 psi }
            section web { shape = rectangle, width = 16 in, depth = 26 in }
            rebar cage { top = #8, bottom = #8, stirrup = #4 }
            frame f {
              code = ACI318-14, system = beam, exposure = interior, concrete = mix, section = web, rebar = cage, self-weight = false
              span A-B { length = 275 in }; support all { width = 12 in, monolithic = true }
              cover { bar-top = 2 in, bar-bottom = 2 in }
              load on all { dead = 60 kip / 1.4 / 9 ft, eccentricity = 6 in }
              bars on A-B { count = 5, size = #8, from = -4 in, to = 279 in }
              stirrups on A-B { spacing = 7 in, closed = true }
            }
            """
        );
        var (limit, stirrups) = (
            design.Rated(CheckKind.TorsionSection, "A-B").Rating!.Value,
            design.Rated(CheckKind.Torsion, "A-B", "closed")
        );

        Near.Equal(246, limit.Demand, 2e-3);
        Near.Equal(474, limit.Capacity, 2e-3);
        Near.Equal(0.0230 + 2 * 0.0167, stirrups.Rating!.Value.Demand, 3e-3);
        Assert.False(design.Flags(CheckKind.Torsion));
    }

    // 400 × 600 mm of 25 MPa: Acp²/pcp = 28.8e6 mm³. With 1.65 MPa of precompression the root is of 2.
    [Fact]
    public void The_metric_edition_has_its_own_coefficients()
    {
        Near.Equal(0.083 * 5 * 28.8e6 * Math.Sqrt(2), TorsionalStrength.Threshold(Si, 1, 5, 240_000, 2000, 1.65).Value);
        Near.Equal(0.33 * 5 * 28.8e6, TorsionalStrength.Cracking(Si, 1, 5, 240_000, 2000, 0).Value);
        Near.Equal(1200 - 0.175 * 400 / 420 * 1600, TorsionalStrength.LeastBars(Si, 25, 240_000, 420, 0.1, 400, 1600).Value);
        Near.Equal(300, TorsionalStrength.SMax(Si, 2500).Value);
        Near.Equal(10, TorsionalStrength.DbMin(Si, 200).Value);
    }

    // φTth = 0.75 × 70 × 2504.3 × √(1 + 334.7/280) = 194,810 lb-in, which the wall gives at 10.5 in.
    [Theory]
    [InlineData("ACI318-19", 10.4, false)]
    [InlineData("ACI318-19", 10.6, true)]
    [InlineData("ACI318-14", 10.4, false)]
    [InlineData("ACI318-14", 10.6, true)]
    [InlineData("ACI318M-19", 10.3, false)]
    [InlineData("ACI318M-19", 10.7, true)]
    public void Below_the_threshold_torsion_is_neglected(string code, double eccentricity, bool counts)
    {
        var design = Beam(Wall(eccentricity), code: code);

        Assert.Equal(counts, design.Steel.Stirrups.Any(zone => zone.Closed));
        Assert.Equal(counts, design.Records(CheckKind.TorsionBars, "A-B").Any());
        Assert.False(design.Flags(CheckKind.Torsion));
    }

    // Tu = 593,600 lb-in. At/s = Tu/(0.75 × 1.7 × 331.25 × 60,000 × cot 37.5°) = 0.017974 in²/in, and Al = At/s × 78 × 1.6984 = 2.381 in².
    // The bars are 11.4 and 25.4 in apart at the corners, so there are 2 × (1 + 3) of them, and eight #5 give 2.48 in².
    [Fact]
    public void Prestress_flattens_the_struts()
    {
        var design = Beam(Wall(32));
        var bars = Assert.Single(design.Steel.Details, detail => detail.Purpose.StartsWith("torsion", StringComparison.Ordinal));

        Near.Equal(0.017974, design.Rated(CheckKind.TorsionBars, "A-B", "area").Step("A_t/s"), 1e-3);
        Near.Equal(2.381, design.Rated(CheckKind.TorsionBars, "A-B", "area").Rating!.Value.Demand, 1e-3);
        Assert.Equal(("#5", 8), (bars.Size.Name, bars.Count));
        Assert.Equal("passes", design.Verdict);
    }

    // Bars enough that Aps·fse < 0.4(Aps·fpu + As·fy) leave θ at 45°: at 30 in, At/s = 0.016851 × 1.3032.
    [Fact]
    public void With_many_bars_the_struts_stay_at_45_degrees()
    {
        const string Bars = "bars on A-B { face = bottom, size = #9, count = 4 }; bars on A-B { face = top, size = #9, count = 4 }";

        Near.Equal(0.021961, Beam($"{Wall(30)}; {Bars}").Rated(CheckKind.Torsion, "A-B", "closed").Step("A_t/s"), 1e-3);
    }

    // Just past the threshold, Al,min = 5 × 70 × 480/60,000 − 25 × 16/60,000 × 78 = 2.28 in².
    [Fact]
    public void A_small_torque_needs_the_minimum_bars() =>
        Near.Equal(2.28, Beam(Wall(11)).Rated(CheckKind.TorsionBars, "A-B", "area").Rating!.Value.Demand, 1e-3);

    // Vu = 1.4 × 125 × 159 = 27.8 kip on 16 × 24 in is 72 psi. Each inch of eccentricity adds 18,550 × 78/(1.7 × 331.25²) = 7.757 psi.
    // With Vc between 2 and 6 times √f′c the limit is 525 to 735 psi.
    [Theory]
    [InlineData(60, false)]
    [InlineData(100, true)]
    public void The_section_limits_shear_and_torsion_together(double eccentricity, bool fails)
    {
        var limit = Beam(Wall(eccentricity)).Rated(CheckKind.TorsionSection, "A-B");

        Near.Equal(
            7.757 * eccentricity * Math.Abs(180 - limit.X!.Value) / 159,
            Math.Sqrt(Math.Pow(limit.Step("v_u"), 2) - Shear(limit)),
            1e-3
        );
        Assert.Equal(fails, limit.Fails);
    }

    // With 23 in of the slab, Acp = 480 + 161 and pcp = 92 + 46: 2977.4 in³. P/A = 160,650/1600 = 100.4 psi.
    // φTcr = 0.75 × 280 × 2977.4 × √(1 + 100.4/280) = 728,790 lb-in. A wall that gives more is not reduced.
    [Theory]
    [InlineData(0, 728_790)]
    [InlineData(20, 728_790)]
    [InlineData(50, 18_550 * 50)]
    public void Only_compatibility_torsion_falls_to_the_cracking_torque(double eccentricity, double torque)
    {
        var design = Beam($"{Wall(eccentricity)}; stirrups on A-B {{ spacing = 4 in, closed = true }}", Ell);

        Near.Equal(torque, design.Rated(CheckKind.Torsion, "A-B", "closed").Step("T_u"), 1e-3);
    }

    // Two legs need 2 × 0.016851 in²/in: #4 at 11.87 in, and #3, whose hoop is a little smaller, at 6.4 in. No more than 78/8 = 9.75 in.
    [Theory]
    [InlineData("size = #4, spacing = 9.7 in", null)]
    [InlineData("size = #4, spacing = 9.8 in", "spacing")]
    [InlineData("size = #3, spacing = 6.3 in", null)]
    [InlineData("size = #3, spacing = 6.6 in", "closed")]
    [InlineData("size = #3, spacing = 8 in, legs = 4", "an outer leg")]
    [InlineData("size = #4, spacing = 4 in, legs = 1", "an outer leg")]
    [InlineData("size = #4, spacing = 6 in, from = 5 ft", "closed")]
    [InlineData("legs = 0", "closed")]
    public void Stated_stirrups_are_checked(string stirrups, string? fault)
    {
        var design = Beam($"{Wall(30)}; stirrups on A-B {{ {stirrups}, closed = true }}");
        var (kind, note) = fault is "spacing" ? (CheckKind.StirrupSpacing, "spacing of the closed") : (CheckKind.Torsion, fault ?? "");

        Assert.Equal(fault is not null, design.Flags(CheckKind.Torsion) || design.Flags(CheckKind.StirrupSpacing));
        Assert.Equal(fault is not null, design.Rated(kind, "A-B", note).Fails);
    }

    // The torque passes the threshold 55.7 in from midspan, and the steel goes on for bt + d = 40 in or more.
    [Theory]
    [InlineData(5, false)]
    [InlineData(30, true)]
    public void Closed_stirrups_go_on_past_the_threshold(double gap, bool fails)
    {
        var design = Beam(
            $$"""
            {{Wall(30)}}
            stirrups on A-B { spacing = 6 in, closed = true, to = {{180 - gap}} in }
            stirrups on A-B { spacing = 18 in, closed = true, from = {{180 - gap}} in, to = {{180 + gap}} in }
            stirrups on A-B { spacing = 6 in, closed = true, from = {{180 + gap}} in }
            """
        );

        Assert.Equal(fails, design.Rated(CheckKind.StirrupSpacing, "A-B", "spacing of the closed").Fails);
    }

    [Fact]
    public void Stirrups_are_not_taken_to_be_closed() =>
        Assert.Single(Beam($"{Wall(30)}; stirrups on A-B {{ spacing = 6 in }}").Skipped(CheckKind.Torsion, "A-B").Distinct());

    // The minimum of 2.28 in², eight bars, and a diameter of 0.042 × 9 = 0.378 in.
    [Theory]
    [InlineData("count = 8, size = #5", null)]
    [InlineData("count = 11, size = #4", "area")]
    [InlineData("count = 6, size = #8", "number")]
    [InlineData("count = 22, size = #3", "diameter")]
    public void Stated_bars_are_checked(string bars, string? fault)
    {
        var design = Beam($"{Wall(30)}; stirrups on A-B {{ spacing = 9 in, closed = true }}; torsion-bars on A-B {{ {bars} }}");

        Assert.Equal(fault, design.Records(CheckKind.TorsionBars, "A-B").SingleOrDefault(check => check.Fails)?.Note!.Split(' ', ',')[0]);
    }

    [Fact]
    public void The_chosen_steel_passes_when_it_is_written_out()
    {
        var chosen = Beam(Wall(45), Ell);
        var stated = Beam($"{Wall(45)}\n{string.Join('\n', SteelText.Of(chosen, UnitSystem.Us))}", Ell);

        Assert.False(stated.Flags(CheckKind.Torsion) || stated.Flags(CheckKind.TorsionBars));
        Near.Equal(chosen.Quantities.RebarWeight, stated.Quantities.RebarWeight, 1e-3);
    }

    private static double Shear(Check limit) => Math.Pow(limit.Step("V_u") / (16 * limit.Step("d")), 2);
}
