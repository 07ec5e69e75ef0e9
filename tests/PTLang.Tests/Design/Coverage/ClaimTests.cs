using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>What a file claims for its materials, its details and its share of a floor is not taken on trust.</summary>
public class ClaimTests
{
    private const string OneSpan = $"{Members.OneSpan}; tendon t {{ strands = 8 }}";

    private const string Link = """
        concrete mix { fc = 5000 psi }
        section plate { shape = slab, depth = 8 in, tributary = 28 ft }
        column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
        frame b {
          code = ACI318-19, system = two-way, concrete = mix, section = plate, line = B
          span 1..3 { length = 28 ft }; support all { below = post }; tendon t { strands = 20 }
          load on all { dead = 20 psf, live = 80 psf }
        }
        frame two {
          code = ACI318-19, system = two-way, concrete = mix, section = plate, line = 2
          span A..C { length = 28 ft }; support all { below = post }; tendon t { strands = 20 }
          load on all { live = 80 psf, dead = 20 psf }
        }
        link level { x = [b], y = [two] }
        """;

    private const string Head = """
        section plate { shape = slab, depth = 250 mm, tributary = 7.5 m }
        column post { c1 = 500 mm, c2 = 500 mm, height = 3.4 m }
        frame f {
          code = EC2-2004, system = two-way, concrete = C32/40, section = plate
          span A..C { length = 8 m }; support all { below = post }; tendon t { strands = 12 }
          cap B { depth = 450 mm, length = 1.25 m, width = 1.25 m }
        }
        """;

    [Theory]
    [InlineData("tributary = 28 ft", "tributary = 14 ft", "b two")]
    [InlineData("live = 80 psf, dead = 20 psf", "live = 40 psf, dead = 20 psf", "two")]
    [InlineData("live = 80 psf, dead = 20 psf", "live = 2.24 klf, dead = 0.56 klf", "")]
    [InlineData("line = B", "line = B; load on 1-2 { dead = 1 klf }", "")]
    [InlineData("line = B", "line = B; support 1 { l2-left = 40 ft }", "b")]
    public void Each_direction_of_a_link_carries_the_whole_floor(string text, string edit, string flagged)
    {
        var frames = Frames.Check(Cases.Edited(Link, text, edit)).Frames;

        Assert.Equal(
            flagged,
            string.Join(' ', frames.Where(frame => frame.Design.Flags(CheckKind.FloorShare)).Select(frame => frame.Name))
        );
    }

    // 4900 psi gives 33 × 150^1.5 × 70 = 4244 ksi by ACI, and 22 × 4.178^0.3 = 33.8 GPa or 4900 ksi by Eurocode 2.
    [Theory]
    [InlineData("ACI318-19", "concrete = own", "concrete own { fc = 4900 psi, modulus = 5050 ksi }", false)]
    [InlineData("ACI318-19", "concrete = own", "concrete own { fc = 4900 psi, modulus = 5150 ksi }", true)]
    [InlineData("EC2-2004", "concrete = own", "concrete own { fc = 4900 psi, modulus = 5800 ksi }", false)]
    [InlineData("EC2-2004", "concrete = own", "concrete own { fc = 4900 psi, modulus = 5950 ksi }", true)]
    [InlineData("EC2-2004", "concrete = C32/40, strand = own", "strand own { fpu = 2300 MPa }", true)]
    public void Materials_better_than_the_codes_are_not_checked(string code, string names, string declarations, bool flagged)
    {
        var text =
            $"{declarations}\nsection s {{ {Members.Slab} }}\nframe f {{ code = {code}, system = one-way, section = s, {names}; {OneSpan} }}";

        Assert.Equal(flagged, Frames.Design(text).Flags(CheckKind.Materials));
    }

    // The ties take 0.25 × (1 − 0.7) of the factored force at the least.
    [Theory]
    [InlineData("30 in", false)]
    [InlineData("31 in", true)]
    public void Tall_anchors_still_burst_the_concrete(string height, bool flagged)
    {
        var design = Members.Of("beam", Members.Beam(), $"{Members.OneSpan}; tendon t {{ strands = 8, anchor-height = {height} }}");
        var check = design.Rated(CheckKind.Anchorage, "A-B", "bursting");

        Near.Equal(0.075, check.Step("T_burst") / check.Step("P_pu"));
        Assert.Equal(flagged, design.Flags(CheckKind.Anchorage));
    }

    [Theory]
    [InlineData("beam", "shape = rectangle, width = 14 in, depth = 30 in", "size = #5, legs = 20, spacing = 6 in", true)]
    [InlineData("beam", "shape = rectangle, width = 14 in, depth = 30 in", "size = #5, legs = 4, spacing = 6 in", false)]
    [InlineData("beam", "shape = rectangle, width = 14 in, depth = 30 in", "size = #5, legs = 2, spacing = 1 in", true)]
    [InlineData("one-way", "shape = slab, depth = 5 in, tributary = 10 ft", "size = #3, legs = 10, spacing = 2 in", true)]
    [InlineData("one-way", Members.Slab, "size = #3, legs = 10, spacing = 3 in", false)]
    public void Stirrups_must_fit_and_be_anchored(string system, string section, string stirrups, bool flagged) =>
        Assert.Equal(
            flagged,
            Members.Of(system, section, $"{OneSpan}; stirrups on all {{ {stirrups} }}").Skipped(CheckKind.Shear, "A-B").Length > 0
        );

    // 50 widths of 5 in are 20.8 ft, and of 6 in 25 ft.
    [Theory]
    [InlineData("width = 5 in", true)]
    [InlineData("width = 6 in", false)]
    [InlineData("width = 5 in, tributary = 10 ft", false)]
    public void A_slender_beam_needs_a_brace(string width, bool flagged) =>
        Assert.Equal(flagged, Members.Of("beam", $"shape = rectangle, depth = 30 in, {width}", OneSpan).Flags(CheckKind.Buckling));

    // 5.9(3): 50/∛2 = 39.7 widths of 200 mm are 7.94 m, and no beam is more than 2.5 widths deep.
    [Theory]
    [InlineData(400, 7.9, false)]
    [InlineData(400, 8, true)]
    [InlineData(500, 5, false)]
    [InlineData(510, 5, true)]
    public void Under_Eurocode_2_a_deeper_beam_needs_it_sooner(int depth, double span, bool flagged)
    {
        var design = Frames.Design($$"""
            section web { shape = rectangle, width = 200 mm, depth = {{depth}} mm }
            frame f { code = EC2-2004, system = beam, exposure = XC1, concrete = C30/37, section = web; span A-B { length = {{span}} m } }
            """);

        Assert.Equal(flagged, design.Flags(CheckKind.Buckling));
    }

    [Fact]
    public void Stated_wind_cannot_cancel_the_portals()
    {
        double Ratio(int sign) =>
            Members
                .Of(
                    "two-way",
                    Members.Slab,
                    $$"""
                    {{OneSpan}}; support all { below = post }; portal { shear-above = 0 kip, shear-below = 10 kip }
                    wind A-B { left = {{sign * 30}} kip-ft, right = {{-sign * 30}} kip-ft }
                    """,
                    declarations: "column post { c1 = 24 in, c2 = 24 in, height = 10 ft }"
                )
                .Rated(CheckKind.Punching, "A", "around the column")
                .Rating!.Value.Demand;

        Near.Equal(Ratio(1), Ratio(-1));
    }

    [Theory]
    [InlineData("ACI318-89")]
    [InlineData("ACI318-63")]
    public void An_edition_without_a_method_for_anchorages_takes_the_newest(string code)
    {
        double Ties(string edition) =>
            Members.Of("beam", Members.Beam(), OneSpan, edition).Rated(CheckKind.Anchorage, "A-B", "bursting").Step("T_burst");

        Near.Equal(Ties("ACI318-19"), Ties(code));
    }

    [Fact]
    public void A_beam_gets_no_tendon_whose_anchors_cannot_be_checked()
    {
        const string Tee = "shape = tee, depth = 36 in, web = 16 in, slab = 5 in, tributary = 18 ft";
        const string Body = "span A-B { length = 62 ft }; span B-C { length = 45 ft }; load on all { live = 40 psf }";
        int Tendons(string more) => Members.Of("beam", Tee, $"{Body}; tendon t {{ force = auto{more} }}").Basis.Frame.Tendons.Count;

        Assert.Equal([1, 2], new[] { "", ", end-spans = [1, 1]" }.Select(Tendons));
    }

    // NA.2.5: 24 ft by 10 ft is 22.30 m².
    [Fact]
    public void The_UK_annex_has_its_own_reduction()
    {
        const string Section = "shape = rectangle, width = 12 in, depth = 30 in, tributary = 10 ft";
        var design = Members.Of("beam", Section, $"{OneSpan}; annex = UK; load on all {{ live = 50 psf, reduction = 5% }}", "EC2-2004");

        Near.Equal(0.0223, design.Rated(CheckKind.LiveReduction, "A-B").Rating!.Value.Capacity, 1e-3);
    }

    // 6.34 and 6.35: 0.56 × 1250 = 700 mm; and 0.69 × 1050 = 724.5 mm, which is less than 0.56√(1050 × 2000) = 811.5 mm.
    [Theory]
    [InlineData("length = 1.25 m, width = 1.25 m", 700)]
    [InlineData("length = 1.05 m, width = 2 m", 724.5)]
    public void A_column_head_has_the_codes_circle(string plan, double radius)
    {
        var check = Frames
            .Design(Cases.Edited(Head, "length = 1.25 m, width = 1.25 m", plan))
            .Rated(CheckKind.Punching, "B", "around the cap");

        Near.Equal(2 * Math.PI * (radius + 2 * check.Step("d")), check.Step("u_cont"), 2e-3);
    }

    [Fact]
    public void A_column_far_from_the_edges_has_all_of_its_face()
    {
        var text = Cases.Edited(
            Head,
            "tributary = 7.5 m",
            "tributary-left = 1.1 m, tributary-right = 4 m",
            "span A..C",
            "cantilever left { length = 1.1 m }; span A..C"
        );

        Near.Equal(2000, Frames.Design(text).Rated(CheckKind.Punching, "A", "at the column's face").Step("u_0"));
    }
}
