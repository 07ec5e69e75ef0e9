using PTLang.Codes.Aci318.Serviceability;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Service;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318.Serviceability;

/// <summary>A weightless 12 × 24 in beam over 20 ft: E = 4000 ksi, I = 13,824 in⁴, S = 1152 in³, √f′c = 70 psi and P/A = 500 psi.</summary>
public class DeflectionTests
{
    private const double E = 4e6,
        I = 13_824,
        L = 240,
        Klf = 1000 / 12.0;

    /// <summary>wL⁴/EI for 1 klf.</summary>
    private const double Unit = Klf * L * L * L * L / (E * I);

    /// <summary>S(fr + P/A).</summary>
    private const double Cracking = 1152 * (525 + 500);

    // A tendon 4 in below the centroid lifts the span by F·e·L²/8EI.
    [Theory]
    [InlineData("", 3, 0.3)]
    [InlineData("long-term-factor = 2.5, sustained = 50%", 2.5, 0.5)]
    public void Creep_multiplies_what_is_sustained(string more, double factor, double share)
    {
        var design = Beam($"load on all {{ dead = 1.5 klf, live = 1 klf }}; {more}", height: 8);

        const double Load = 5 * Unit / 384,
            Camber = 144_000 * 4 * L * L / (8 * E * I);
        var (live, total) = (
            design.Rated(CheckKind.LiveDeflection, "A-B").Rating!.Value,
            design.Rated(CheckKind.TotalDeflection, "A-B").Rating!.Value
        );
        Near.Equal(Load, live.Demand);
        Near.Equal(factor * (1.5 * Load - Camber + share * Load) + (1 - share) * Load, total.Demand);
        Assert.Equal((L / 360, L / 240), (live.Capacity, total.Capacity));
    }

    [Fact]
    public void Camber_is_checked_without_the_live_load()
    {
        var check = Beam("load on all { live = 0.2 klf }", height: 8).Rated(CheckKind.TotalDeflection, "A-B");

        Near.Equal(3 * 144_000 * 4 * L * L / (8 * E * I), check.Rating!.Value.Demand);
        Assert.Equal("upward", check.Note);
    }

    [Theory]
    [InlineData("load on all { roof-live = 1 klf }", 180, false)]
    [InlineData("load on all { snow = 1 klf }", 180, false)]
    [InlineData("load on all { live = 0.5 klf, snow = 0.5 klf }", 360, false)]
    [InlineData("load on all { live = 1 klf }; limits { live-deflection = 480 }", 480, true)]
    public void The_limit_is_that_of_a_roof_of_a_floor_or_of_the_file(string more, double ratio, bool stated)
    {
        var check = Beam(more).Rated(CheckKind.LiveDeflection, "A-B");

        Near.Equal(5 * Unit / 384, check.Rating!.Value.Demand);
        Near.Equal(L / ratio, check.Rating.Value.Capacity);
        Assert.Equal(stated, check.Clause == "stated limit");
    }

    // 5wL⁴/384EI is L/3686.4.
    [Theory]
    [InlineData(3686, false)]
    [InlineData(3687, true)]
    public void It_fails_just_beyond_its_limit(double ratio, bool fails) =>
        Assert.Equal(
            fails,
            Beam($"load on all {{ live = 1 klf }}; limits {{ live-deflection = {ratio} }}").Rated(CheckKind.LiveDeflection, "A-B").Fails
        );

    [Fact]
    public void Without_live_load_that_check_does_not_apply() =>
        Assert.Equal(
            Outcome.DoesNotApply,
            Assert.Single(Beam("load on all { dead = 1 klf }").Records(CheckKind.LiveDeflection, "A-B")).Outcome
        );

    // With both of two spans loaded the middle sinks by only 2/384.
    [Fact]
    public void Deflection_is_patterned()
    {
        var design = Beam("span B-C { length = 20 ft }; load on all { live = 1 klf }");

        Near.Equal(7 * Unit / 768, design.DeflectionAt(design.StationAt(0, L / 2), 1).Live);
        Near.Equal(-Unit / 256, design.DeflectionAt(design.StationAt(0, L / 2), -1).Live);
        Assert.Equal([0], design.Rated(CheckKind.LiveDeflection, "A-B").Pattern!().Members);
    }

    // Its own load sinks the tip by wa³(4L + 3a)/24EI, and the span's lifts it by wL³a/24EI.
    [Theory]
    [InlineData(120, 120 * 120 * 120.0 * (4 * L + 360), "downward")]
    [InlineData(72, L * L * L * 72, "upward")]
    public void A_cantilever_is_patterned_on_its_own_and_has_the_limit_of_twice_its_length(double length, double product, string direction)
    {
        var check = Beam($"cantilever right {{ length = {length} in }}; load on all {{ live = 1 klf }}")
            .Rated(CheckKind.LiveDeflection, "right");

        Near.Equal(Klf * product / (24 * E * I), check.Rating!.Value.Demand);
        Near.Equal(2 * length / 360, check.Rating.Value.Capacity);
        Assert.Equal(direction, check.Note);
    }

    // Cracking comes at 98.4 kip-ft. In the third case neither load cracks the beam alone, and in the fourth the dead load has cracked it already.
    [Theory]
    [InlineData(0, 98)]
    [InlineData(0, 120)]
    [InlineData(60, 60)]
    [InlineData(110, 10)]
    public void A_cracked_live_deflection_is_the_difference_of_two_total_states(double dead, double live) =>
        Near.Equal(Bilinear(dead + live) - Bilinear(dead), Middle(Bent(dead, live)).Live, 1e-5);

    // No part of a downward load lifts a simple span. At its supports the deflection is rounding, whose sign varies with the load.
    [Fact]
    public void A_load_that_cannot_lift_a_cracked_span_adds_nothing_to_its_upward_deflection() =>
        Assert.All(
            Enumerable.Range(1, 19).Select(feet => Beam($"load on all {{ live = 3.1 klf, from = {feet / 3.0} ft, to = 19.3 ft }}")),
            design => Assert.Equal(0, design.DeflectionAt(design.StationAt(0, L / 2), -1).Live, 1e-9)
        );

    // Sustained, the tension is 78/96 × 1000 − 500 = 312.5 psi of the full 750, and the crack keeps that share of its curvature.
    [Fact]
    public void A_crack_that_the_full_load_opened_stays_soft_under_the_sustained_load()
    {
        var crack = Bilinear(120) - Elastic(120);
        var sustained = Elastic(78) + crack * 312.5 / 750;

        Near.Equal(3 * sustained + (Bilinear(120) - sustained), Middle(Bent(60, 60)).LongTerm, 1e-5);
    }

    // The tendon is 144/173 in² at 12 in, with n = 28.5/4.
    [Fact]
    public void Only_a_bonded_tendon_stiffens_the_cracked_section() =>
        Near.Equal(Bilinear(120, 28.5 / 4 * 144 / 173), Middle(Bent(0, 120, bonded: true)).Live, 1e-5);

    // 120 kip-ft gives 750 psi, which is 10.71√f′c.
    [Theory]
    [InlineData("ACI318-89", "")]
    [InlineData("ACI318-19", "cracked-stiffness = pti")]
    public void The_manuals_method_softens_the_whole_section(string code, string more) =>
        Near.Equal(Elastic(120) / (1 - 0.3 * (750 / 70.0 - 6) / 6), Middle(Bent(0, 120, more, code)).Live, 1e-5);

    [Theory]
    [InlineData(5, 1)]
    [InlineData(6, 1)]
    [InlineData(12, 0.7)]
    [InlineData(21, 0.25)]
    [InlineData(30, 0.25)]
    public void The_manuals_inertia_falls_from_six_roots_to_a_quarter(double roots, double share) =>
        Near.Equal(share, DeflectionFactors.PtiShare(roots).Value);

    // A load of 30 kip gives 150 kip-ft. The extra curvature is a triangle over the cracked length 2a, whose moment about a support is the deflection.
    [Fact]
    public void A_beam_cracks_only_where_its_tension_is_high()
    {
        var design = Beam("load on all { live = 30 kip, at = 50% }");

        const double Peak = 1_800_000,
            A = L / 2 * (1 - Cracking / Peak);
        var extra = (Peak - Cracking) / E * (1 / CrackedInertia(0) - 1 / I);
        Near.Equal(30_000 * L * L * L / (48 * E * I) + extra * A / 2 * (L / 2 - A / 3), Middle(design).Live, 2e-3);
    }

    // A couple at the pinned end of a propped beam cracks a length a there. A unit load at the middle has a moment of 5/16 of the way from that end.
    [Fact]
    public void In_a_continuous_beam_cracking_follows_the_frames_own_unit_load()
    {
        var design = Beam("support A { fixed = true }; load on all { live = -150 kip-ft, at = length }");

        const double Peak = 1_800_000,
            A = L * (Peak - Cracking) / (1.5 * Peak);
        var extra = (Peak - Cracking) / E * (1 / CrackedInertia(0) - 1 / I);
        Near.Equal(Peak * L * L / (32 * E * I) + extra * 5 / 16 * A * A / 6, Middle(design).Live, 2e-3);
    }

    private static double Elastic(double kipFeet) => kipFeet * 12_000 * L * L / (8 * E * I);

    private static double Bilinear(double kipFeet, double tendon = 0) =>
        Elastic(kipFeet) + Math.Max(0, kipFeet * 12_000 - Cracking) * L * L / (8 * E) * (1 / CrackedInertia(tendon) - 1 / I);

    // Three #8 bars at 22 in, with n = 7.25.
    private static double CrackedInertia(double tendon)
    {
        const double Bars = 7.25 * 2.37;
        var axis = (Math.Sqrt(Math.Pow(Bars + tendon, 2) + 24 * (22 * Bars + 12 * tendon)) - Bars - tendon) / 12;
        return 4 * Math.Pow(axis, 3) + Bars * Math.Pow(22 - axis, 2) + tendon * Math.Pow(12 - axis, 2);
    }

    private static CrackedDeflection Middle(FrameDesign design) => design.DeflectionAt(design.StationAt(0, L / 2), 1);

    // Equal and opposite couples at the ends give one moment all along.
    private static FrameDesign Bent(double dead, double live, string more = "", string code = "ACI318-19", bool bonded = false) =>
        Beam(
            $$"""
            load on all { dead = {{dead}} kip-ft, live = {{live}} kip-ft, at = 0 }
            load on all { dead = -{{dead}} kip-ft, live = -{{live}} kip-ft, at = length }
            {{more}}
            """,
            code,
            bonded: bonded
        );

    private static FrameDesign Beam(string more, string code = "ACI318-19", double height = 12, bool bonded = false) =>
        Frames.Design(
            $$"""
            concrete mix { fc = 4900 psi, modulus = 4000 ksi }
            strand cable { {{(bonded ? "bonded = true, duct = 2 in" : "")}} }
            section web { shape = rectangle, width = 12 in, depth = 24 in }
            frame beam {
              code = {{code}}, system = beam, concrete = mix, section = web, strand = cable, self-weight = false
              span A-B { length = 20 ft }
              tendon main { force = 144 kip }
              profile all { shape = straight, left = {{height}} in, right = {{height}} in }
              bars on A-B { face = bottom, size = #8, count = 3 }
              {{more}}
            }
            """
        );
}
