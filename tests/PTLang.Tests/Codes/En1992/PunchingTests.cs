using PTLang.Codes.En1992.Punching;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Punching;
using PTLang.Design.Punching.Geometry;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

public class PunchingTests
{
    private const double Far = double.PositiveInfinity;

    // A 600 × 400 mm column and d = 200 mm, under 500 kN.
    private const double Inner = 2000 + 4 * Math.PI * 200;

    [Fact]
    public void An_inner_column_has_the_perimeter_and_the_modulus_of_6_41()
    {
        var section = Column(new(Far, Far, Far, Far));
        var modulus = 600 * 600 / 2 + 600 * 400 + 4 * 400 * 200 + 16 * 200 * 200 + 2 * Math.PI * 200 * 600;

        Near.Equal(Inner, section.Basic!.Length / Mm, 5e-4);
        Near.Equal(modulus, section.Basic.PlasticModulus / Mm / Mm, 1e-3);
        Near.Equal(2000, section.AtFace(200 * Mm) / Mm);
        Near.Equal(1 + 0.65 * 200 * Inner / modulus, Beta(section, 100, null), 1e-3);
    }

    [Fact]
    public void An_unknown_moment_across_keeps_beta_at_the_usual_value() =>
        Near.Equal(1.15, Beta(Column(new(Far, Far, Far, Far)), 0, null));

    // The perimeter measures 1400 × 1200 mm.
    [Fact]
    public void Moments_both_ways_follow_6_43() =>
        Near.Equal(
            1 + 1.8 * double.Hypot(200 / 1200.0, 100 / 1400.0),
            Beta(Column(new(Far, Far, Far, Far)), 100, 50),
            1e-6
        );

    [Fact]
    public void A_round_column_follows_6_42()
    {
        var section = Column(new(Far, Far, Far, Far), 443, 443) with { Diameter = 500 * Mm };

        Near.Equal(Math.PI * 1300, section.Basic!.Length / Mm, 1e-3);
        Near.Equal(Math.PI * 500, section.AtFace(200 * Mm) / Mm);
        Near.Equal(1 + 0.6 * Math.PI * 200 / 1300, Beta(section, 100, null), 1e-3);
    }

    [Fact]
    public void An_edge_column_has_the_reduced_perimeter_of_6_44()
    {
        var section = Column(new(300 * Mm, Far, Far, Far));
        var (basic, reduced) = (1600 + 400 * Math.PI, 1000 + 400 * Math.PI);
        var modulus = 400 * 400 / 4 + 600 * 400 + 4 * 600 * 200 + 8 * 200 * 200 + Math.PI * 200 * 400;

        Near.Equal(400 + 600, section.AtFace(200 * Mm) / Mm);
        Near.Equal(basic / reduced, Beta(section, 100, null), 1e-3);
        Near.Equal(basic / reduced + 0.525 * 100 * basic / modulus, Beta(section, 100, 50), 1e-3);
    }

    // eurocode.us, "Punching shear edge column": 400 mm square, d = 250 mm, C30 and ρl = 0.0074.
    [Fact]
    public void The_published_edge_column()
    {
        var section = new ControlSection(
            "column",
            new(200 * Mm, 200 * Mm, 200 * Mm, 200 * Mm),
            null,
            new(200 * Mm, Far, Far, Far),
            [],
            250 * Mm
        );

        Near.Equal(1150, section.AtFace(250 * Mm) / Mm);
        Near.Equal(2771, section.Basic!.Length / Mm, 1e-3);
        Near.Equal(0.64, PunchingResistance.VRdc(Quiet, 0.18 / 1.5, 1 + Math.Sqrt(0.8), 0.0074, 30, 0.5, 0.1, 0).Value, 5e-3);
    }

    [Fact]
    public void A_moment_toward_the_edge_is_taken_about_the_centroid()
    {
        // From the column's centre: two legs at 0, the face at 700 mm, and the arcs at 300 + 800/π.
        var section = Column(new(300 * Mm, Far, Far, Far));
        var centroid = (400 * 700 + 400 * Math.PI * (300 + 800 / Math.PI)) / (1600 + 400 * Math.PI);

        Near.Equal(1 + 0.65 * (100 + centroid) * Mm * section.Basic!.Length / section.Basic.PlasticModulus, Beta(section, -50, null), 1e-3);
    }

    [Fact]
    public void A_corner_column_follows_6_46()
    {
        var section = Column(new(300 * Mm, Far, 200 * Mm, Far));

        Near.Equal(600, section.AtFace(200 * Mm) / Mm);
        Near.Equal((1000 + 200 * Math.PI) / (500 + 200 * Math.PI), Beta(section, 100, 50), 1e-3);
    }

    [Fact]
    public void An_opening_takes_its_shadow_from_the_perimeter()
    {
        // Its near corners at x = 700 mm lie on the perimeter, 300 mm apart.
        var section = Column(new(Far, Far, Far, Far)) with { Openings = [Hole.Of(new(700 * Mm, 1000 * Mm, -150 * Mm, 150 * Mm))] };

        Near.Equal(Inner - 300, section.Basic!.Length / Mm, 5e-4);
    }

    [Fact]
    public void Steel_prestress_and_studs_add_to_the_resistance()
    {
        // k = 2 and ρl = √(0.012 × 0.003) = 0.006: 0.24 × 18^(1/3) = 0.629 MPa. Eight 10 mm studs at 150 mm reach 300 MPa.
        var (slab, basic) = (
            new PunchedSlab(Recommended, 30 * MPa, 200 * Mm, 0.012, 0.003, 2 * MPa, 1 * MPa),
            Column(new(Far, Far, Far, Far)).Basic!
        );
        var studs = new StudRails(0, 10 * Mm, 8, 4, 100 * Mm, 150 * Mm, 500 * MPa);

        Near.Equal(0.629 + 0.15, slab.Concrete(Quiet).Value, 1e-4);
        Near.Equal(0.75 * 0.779 + 1.5 * 628.3 * 300 / (150 * Inner), slab.WithStuds(Quiet, studs, studs.RingArea, basic).Value, 1e-3);
        Near.Equal(1.5 * 0.779, slab.WithStuds(Quiet, studs, 5 * studs.RingArea, basic).Value, 1e-4);
        Near.Equal(0.5 * 0.528 * 20, (slab with { Annex = Uk }).AtFace(Quiet).Value);
    }

    [Fact]
    public void Chosen_studs_reach_the_outer_perimeter_and_keep_their_rules()
    {
        var design = Plate("annex = UK; cross-precompression = 1.2 MPa; load on all { live = 2.5 kPa }");
        var (studs, outer) = (design.Steel.Studs.Single(rails => rails.Support == 1), design.Rated(CheckKind.Punching, "B", "beyond"));

        Near.Equal(1600 + 2 * Math.PI * (studs.Reach / Mm + 1.5 * outer.Step("d")), outer.Step("u_out"), 1e-3);
        Assert.All(design.Records(CheckKind.Punching, "B").Concat(design.Records(CheckKind.StudLayout, "B")), check =>
            Assert.Equal(Outcome.Passes, check.Outcome)
        );
        Assert.Single(design.Skipped(CheckKind.Punching, "A"));
    }

    [Fact]
    public void The_depth_is_that_of_the_bars_though_the_tendons_end_at_the_centroid()
    {
        // 30 mm of cover, then a layer of 16 mm bars each way.
        var design = Plate("load on all { live = 2.5 kPa }; bars A { size = 16 mm, count = 14 }");

        Near.Equal(250 - 30 - 16, design.Punching[0][0].Perimeter.Depth / Mm);
    }

    // The perimeter lies 200 + 2 × 204 = 608 mm from the centreline. Without bars, d is that of the anchors at mid-depth, less half a strand.
    [Theory]
    [InlineData("count = 14, right = 500 mm")]
    [InlineData("count = 2")]
    public void Bars_that_stop_short_of_the_perimeter_or_are_a_token_do_not_set_the_depth(string bars) =>
        Assert.InRange(
            Plate($"load on all {{ live = 2.5 kPa }}; bars A {{ size = 16 mm, {bars} }}").Punching[0][0].Perimeter.Depth / Mm,
            115,
            125
        );

    // lbd of a 16 mm bar in C30/37 is at least 0.7 × 4 × 435 / 3.04 = 400 mm.
    [Fact]
    public void Chosen_bars_are_anchored_beyond_the_perimeter()
    {
        var design = Plate("load on all { live = 1 kPa }");

        Assert.Contains(design.Steel.Bars, bars => bars.Face is Face.Top && bars.Home == Site.Support(0) && bars.To > 1008 * Mm);
        Near.Equal(250 - 30 - 16, design.Punching[0][0].Perimeter.Depth / Mm);
    }

    [Fact]
    public void Studs_that_lie_too_far_apart_fail()
    {
        var design = Plate(
            "load on all { live = 4 kPa }; studs B { diameter = 12 mm, rails = 6, count = 6, first = 150 mm, spacing = 200 mm }"
        );

        Assert.Equal(
            [
                "the first ring, maximum distance",
                "between rings",
                "between rails, within u1",
                "between rails, at the last ring",
                "the minimum area",
            ],
            design.Records(CheckKind.StudLayout, "B").Where(check => check.Fails).Select(check => check.Note)
        );
    }

    [Theory]
    [InlineData("1 m", "cap")]
    [InlineData("2.4 m", "column cap")]
    public void A_short_head_is_checked_only_outside(string side, string sections)
    {
        var design = Plate($"cap B {{ depth = 450 mm, width = {side}, length = {side} }}; cross-precompression = 2 MPa");

        Assert.Equal(sections, string.Join(' ', design.Punching[1].Select(section => section.Name)));
        Near.Equal(200, (design.Rated(CheckKind.Punching, "B", "at the").Step("d") - design.Punching[1][^1].Perimeter.Depth / Mm));
    }

    [Fact]
    public void An_edge_column_takes_a_limited_moment_over_a_limited_width()
    {
        // be = 400 + 400 mm, and d = 250 − 30 − 8 mm. An inner column has two bottom bars through it.
        var design = Plate("load on all { live = 3 kPa }");

        Near.Equal(
            0.17 * 800 * 212 * 212 * 30 / 1e6,
            design.Rated(CheckKind.MomentTransfer, "A", "the maximum").Rating!.Value.Capacity / KNm
        );
        Assert.Equal(Outcome.Passes, design.Rated(CheckKind.Integrity, "B").Outcome);
    }

    // A part of a live load may act, so more of it can never lower the stress. The couple turns the dead load's moment outward.
    [Fact]
    public void A_live_load_is_checked_where_it_has_just_failed_to_turn_the_moment_inward()
    {
        double Stress(int live) =>
            Plate(
                $$"""
                bars A { size = 16 mm, count = 16, left = 0 m, right = 2.4 m }
                load on A-B { dead = -120 kN-m, at = 0 m }; load on A-B { live = {{live}} kN, at = 0.5 m }
                """
            )
                .Punching[0][0]
                .Stress;
        var stresses = Enumerable.Range(0, 16).Select(step => Stress(40 * step)).ToList();

        Assert.All(stresses.Zip(stresses.Skip(1)), pair =>
            Assert.True(pair.Second >= pair.First * (1 - 1e-6), string.Join(", ", stresses))
        );
    }

    [Fact]
    public void A_short_cantilever_leaves_its_column_an_edge_column()
    {
        // The slab ends 700 mm from the column's inner face, so be = 400 + 700 mm. A long cantilever makes it an inner column.
        var design = Plate("cantilever left { length = 500 mm }; cantilever right { length = 2 m }; load on all { live = 3 kPa }");

        Near.Equal(1100, design.Rated(CheckKind.MomentTransfer, "A", "the maximum").Step("b_e"));
        Assert.Empty(design.Records(CheckKind.MomentTransfer, "D"));
    }

    // The perimeter lies 608 mm out, so the short bars end on it, on the cantilever's side at A and on the span's side at D.
    [Fact]
    public void Bars_that_stop_in_a_cantilever_count_as_little_as_in_a_span()
    {
        double Resistance(string more, int support) =>
            Plate(
                $$"""
                cantilever left, right { length = 2.5 m }; cross-steel = 1%
                bars A, D { size = 16 mm, count = 16, left = 2.4 m, right = 2.4 m }
                {{more}}
                """
            )
                .Punching[support][0]
                .Allowable;
        const string Short = "bars A, D { size = 16 mm, count = 20, left = 610 mm, right = 2.4 m }";

        Near.Equal(Resistance("", 0), Resistance(Short, 0), 2e-3);
        Near.Equal(Resistance("", 3), Resistance(Short, 3), 2e-3);
    }

    // uout lies 200 + 700 + 1.5 × 204 = 1,206 mm out.
    [Fact]
    public void Bars_that_stop_short_of_the_outer_perimeter_do_not_count_there()
    {
        IReadOnlyList<PunchingResult> Sections(string more) =>
            Plate(
                $$"""
                load on all { live = 5 kPa }; cross-steel = 1%
                bars B { size = 16 mm, count = 16, left = 2.4 m, right = 2.4 m }; {{more}}
                studs B { diameter = 12 mm, rails = 18, count = 5, first = 100 mm, spacing = 150 mm }
                """
            ).Punching[1];
        var (few, many) = (Sections(""), Sections("bars B { size = 16 mm, count = 24, left = 1.2 m, right = 1.2 m }"));

        Assert.True(many[0].Allowable > 1.1 * few[0].Allowable);
        Near.Equal(few[1].Allowable, many[1].Allowable);
    }

    // The slab runs 500 mm past the column, and the perimeter is open there. At its centroid the reaction needs no β at all.
    [Fact]
    public void A_column_set_back_from_the_edge_has_no_reduced_perimeter()
    {
        var section = Column(new(800 * Mm, Far, Far, Far));

        Assert.Equal(3, section.Basic!.Sides);
        Near.Equal(1, Beta(section, 0.5 * section.Basic.Centroid.X / Mm, null));
    }

    // 1 m of slab beyond the column closes u1, but uout runs to the edge.
    [Fact]
    public void An_outer_perimeter_that_reaches_the_edge_loses_the_precompression_toward_it()
    {
        var sections = Plate(
            """
            support A { overhang = 1 m }; load on all { live = 8 kPa }; bars A { size = 16 mm, count = 16, right = 3 m }
            studs A { diameter = 12 mm, rails = 16, count = 5, first = 100 mm, spacing = 150 mm }
            """
        ).Punching[0];

        Assert.Equal([4, 3], sections.Select(section => section.Perimeter.Sides));
        Assert.True(sections[1].Allowable < sections[0].Allowable - 0.03 * PTLang.Engine.Quantities.Units.Megapascal);
    }

    // The tendons lift more than the weight, so at transfer the slab sags over its drops.
    [Fact]
    public void Tension_in_the_soffit_of_a_drop_is_not_passed_by_the_slabs_bars()
    {
        const string Body = "flat-slab = TR43; tendon more { strands = 12 }";
        static bool Skips(string body) => Plate(body).NotChecked.Any(check => check.Note!.Contains("soffit of a drop"));

        Assert.True(Skips(Body + "; drop all { depth = 400 mm, width = 3 m, length = 3 m }"));
        Assert.False(Skips(Body));
    }

    private static ControlSection Column(Footprint slab, double along = 600, double across = 400) =>
        new("column", new(along / 2 * Mm, along / 2 * Mm, across / 2 * Mm, across / 2 * Mm), null, slab, [], 200 * Mm);

    private static double Beta(ControlSection section, double moment, double? cross) =>
        new LoadEccentricity(section, cross is not null).Effective(Quiet, new(500 * KN, moment * KNm, cross * KNm)).Value / 500_000;
}
