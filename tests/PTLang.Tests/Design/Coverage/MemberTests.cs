using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Codes.En1992;
using PTLang.Tests.Engine;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>Members that are not what their frame calls them, or not what a plane frame takes them for.</summary>
public class MemberTests
{
    [Theory]
    [InlineData("shape = rectangle, depth = 30 in, width = 14 in")]
    [InlineData("shape = rectangle, depth = 30 in, width = 14 in, tributary = 4 ft")]
    [InlineData("shape = slab, depth = 30 in, tributary = 14 in")]
    public void A_beam_has_a_beams_stirrups_and_cover_whatever_it_is_called(string section)
    {
        string[] edits = ["shape = rectangle, depth = 30 in, width = 14 in", section];
        var (called, beam) = (Cases.Design("beam-called-a-slab", "oneway", edits), Cases.Design("beam-called-a-slab", "beam", edits));

        Assert.NotEmpty(called.Steel.Stirrups);
        Assert.Equal(beam.Steel.Stirrups, called.Steel.Stirrups);
        Assert.Equal(1.5, called.Basis.Criteria.Covers[0].BarBottom);
    }

    [Theory]
    [InlineData("shape = slab, depth = 14 in, tributary = 1 ft")]
    [InlineData("shape = rectangle, depth = 8 in, width = 12 in")]
    [InlineData("shape = rectangle, depth = 12 in, width = 61 in")]
    public void A_strip_of_slab_stays_one(string section) =>
        Assert.False(Members.Of("one-way", section, $"{Members.OneSpan}; tendon t {{ strands = 1 }}").Basis.Frame.IsBeam(0));

    // The flange is 18 + 2 × 48 in wide, and the centroid 8.624 in down: 0.004 × (114 × 7 + 18 × 1.624).
    [Theory]
    [InlineData("two")]
    [InlineData("beam")]
    public void A_beam_in_a_two_way_frame_has_its_own_minimum(string frame) =>
        Near.Equal(
            3.309,
            Cases.Design("beam-called-two-way", frame).At(CheckKind.MinimumSteel, "B-C", Face.Top).Rating!.Value.Demand,
            1e-3
        );

    [Theory]
    [InlineData("3 ft", true)]
    [InlineData("18 in", true)]
    [InlineData("6 in", false)]
    public void Beams_that_hardly_touch_are_not_continuous(string offset, bool flagged) =>
        Assert.Equal(flagged, Cases.Design("beams-that-do-not-touch", "beam", "offset = 3 ft", $"offset = {offset}").Flags(CheckKind.Step));

    [Fact]
    public void Strands_that_stop_at_a_column_do_not_tie_the_beams() =>
        Assert.Single(Cases.Design("beams-that-do-not-touch", "beam").Skipped(CheckKind.Integrity, "A-B"));

    // Vu = 1.4 × 56.91 klf × 7 ft at the face, against φ(2 + 8)√6000 × 18 in × d, with d under 34.5 in.
    [Fact]
    public void A_beam_without_tendons_fails_the_section_limit()
    {
        var check = Cases.Design("no-tendon-at-all", "f").Rated(CheckKind.ShearSection, "A-B");

        Near.Equal(1.4 * 56_912.5 * 7, check.Rating!.Value.Demand, 1e-4);
        Near.Equal(0.75 * 10 * Math.Sqrt(6000) * 18 * check.Step("d"), check.Rating.Value.Capacity);
        Assert.InRange(check.Step("d"), 32, 34.5);
    }

    [Fact]
    public void And_under_Eurocode_2() =>
        Assert.True(
            Cases
                .Design("no-tendon-at-all", "f", "ACI318-19", "EC2-2004", "interior", "XC1", "55 klf", "95 klf")
                .Rated(CheckKind.ShearSection, "A-B")
                .Fails
        );

    // IBC table 722.2.1.1, for 3 hours: 5.7 in with carbonate aggregate, and 6.2 in with siliceous.
    [Theory]
    [InlineData("4.5 in", Outcome.Fails)]
    [InlineData("6 in", Outcome.NotChecked)]
    [InlineData("6.25 in", Outcome.Passes)]
    public void A_fire_rating_needs_a_thickness(string depth, Outcome outcome) =>
        Assert.Equal(outcome, Cases.Design("fire-thickness", "f", "4.5 in", depth).Records(CheckKind.Fire, "A-B").Single().Outcome);

    [Fact]
    public void The_UK_annex_takes_its_cover_from_BS_8500()
    {
        var usual = Cases.Design("uk-annex", "f", "cover { bar-bottom = 30 mm }", "");

        Assert.Contains("40 mm", Cases.Design("uk-annex", "f").Skipped(CheckKind.Cover, "A-B").Single(), StringComparison.Ordinal);
        Near.Equal(40 * Ec2.Mm, usual.Basis.Criteria.Covers[1].BarBottom);
        Assert.False(usual.Flags(CheckKind.Cover));
    }

    // The two directions are alike but for their cover, so a corner panel has about twice an end span's deflection.
    [Fact]
    public void The_middle_of_a_panel_deflects_by_both_directions()
    {
        var floor = Frames.Check(Cases.Text("panel-deflection")).Floors.Single().Design;
        double Sag(int line, string span) => floor.Frames[line].Rated(CheckKind.TotalDeflection, span).Rating!.Value.Demand;
        var check = floor.Frames[0].Rated(CheckKind.PanelDeflection, "1-2");

        Assert.All(floor.Frames, frame => Assert.False(frame.Flags(CheckKind.TotalDeflection)));
        Near.Equal((Sag(0, "1-2") + Sag(1, "1-2") + Sag(4, "A-B") + Sag(5, "A-B")) / 2, check.Rating!.Value.Demand);
        Near.Equal(29 * 12 * Math.Sqrt(2) / 480, check.Rating.Value.Capacity);
        Assert.True(check.Fails);
    }

    [Theory]
    [InlineData("concrete weak { fc = 2000 psi }", "span A-B { length = 12 ft }", "weak", "materials")]
    [InlineData("concrete weak { fc = 4500 psi }", "exposure = corrosive; span A-B { length = 24 ft }", "weak", "durability")]
    [InlineData("concrete light { fc = 5000 psi, weight = 100 pcf, lambda = 1 }", "span A-B { length = 24 ft }", "light", "materials")]
    [InlineData("strand fat { area = 0.2 in2 }", "strand = fat; span A-B { length = 24 ft }", "mix", "materials")]
    [InlineData("", "long-term-factor = 1; span A-B { length = 24 ft }", "mix", "total-deflection")]
    [InlineData("", "limits { total-deflection = 50 }; span A-B { length = 36 ft }", "mix", "total-deflection")]
    public void Inputs_that_the_code_does_not_allow_are_flagged(string declarations, string body, string concrete, string kind) =>
        Assert.True(
            Frames
                .Design(
                    $$"""
                    concrete mix { fc = 5000 psi }
                    section s { {{Members.Slab}} }
                    {{declarations}}
                    frame f { code = ACI318-19, system = one-way, concrete = {{concrete}}, section = s; {{body}}; tendon t { strands = 6 } }
                    """
                )
                .Flags(CheckKind.All.Single(one => one.Id == kind))
        );

    [Theory]
    [InlineData("shape = upturned, web = 14 in, slab = 5 in, depth = 30 in, tributary = 18 ft", "", "A-B")]
    [InlineData("shape = rectangle, width = 14 in, depth = 30 in", "support B { above = post }", "B")]
    [InlineData("shape = rectangle, width = 14 in, depth = 30 in", "crossbeam B { width = 20 in, depth = 30 in }", "B")]
    public void A_load_that_hangs_needs_hangers(string section, string support, string place) =>
        Assert.Single(
            Members
                .Of(
                    "beam",
                    section,
                    $"{Members.OneSpan}; {support}; tendon t {{ strands = 4 }}",
                    declarations: "column post { diameter = 20 in, height = 10 ft }"
                )
                .Skipped(CheckKind.Hangers, place)
        );

    // φμP = 0.75 × 0.6 × 6 × 0.153 × 173.
    [Fact]
    public void A_construction_joint_carries_its_shear_by_friction() =>
        Near.Equal(
            71_466,
            Members
                .Of("one-way", Members.Slab, "span A..D { length = 24 ft }; joint on B-C { at = 6 ft }; tendon t { strands = 6 }")
                .Rated(CheckKind.JointShear, "B-C")
                .Rating!.Value.Capacity,
            1e-4
        );

    // 0.7μ = 0.35 of the force, with μ = 0.5 against a form. ACI 318 has φμ = 0.45.
    [Fact]
    public void Under_Eurocode_2_its_face_is_very_smooth()
    {
        var design = Frames.Design("""
            section strip { shape = slab, depth = 200 mm, tributary = 1 m }
            frame f {
              code = EC2-2004, system = one-way, exposure = XC1, concrete = C30/37, section = strip, losses = calculated
              span A..D { length = 7 m }; support all { width = 300 mm }; joint on B-C { at = 2 m }; tendon t { strands = 2 }
            }
            """);
        var force = design.Analysis.Service.At(1, new(2 / 0.0254, Side.Right)).Force;

        Near.Equal(0.35 * force, design.Rated(CheckKind.JointShear, "B-C").Rating!.Value.Capacity, 0.06);
    }
}
