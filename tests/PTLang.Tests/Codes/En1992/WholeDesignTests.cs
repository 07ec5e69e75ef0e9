using PTLang.Design.Checks;
using PTLang.Design.Tendons.Optimising;
using PTLang.Engine.Quantities;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

public class WholeDesignTests
{
    [Theory]
    [InlineData("examples/ec2-band-beam.ptl")]
    [InlineData("examples/ec2-flat-slab.ptl")]
    public void An_example_passes_and_optimises(string path)
    {
        var frame = Frames.Check(Repo.Read(path)).Frames.Single();
        var optimum = new Optimiser(new(UnitSystem.Si)) { Effort = 0.06 }.Run(frame.Design.Basis, frame.Source.Plans);

        Assert.Equal("passes", frame.Design.Verdict);
        Assert.True(optimum.Design.Passes);
        Assert.True(optimum.Design.Quantities.Cost <= frame.Design.Quantities.Cost);
    }

    [Fact]
    public void Automatic_force_brings_decompression_where_the_exposure_asks_for_it()
    {
        // 24 kN/m gives 10.667 MPa at midspan, which 0.9P must cancel at 1/180,000 + 200/18e6 per newton.
        var design = Beam($"strand = grouted; exposure = XD1; {Draped.Replace("strands = 4", "force = auto")}; {Load(20, 8)}");

        Near.Equal(10.667 / 0.9 * 60, design.Midspan().Force / KN, 0.01);
        Assert.DoesNotContain(design.Failures, check => check.Kind == CheckKind.Decompression);
    }

    [Fact]
    public void A_floor_gives_punching_the_other_directions_moment_depth_and_precompression()
    {
        var frames = Frames
            .Check(
                """
                section plate { shape = slab, depth = 250 mm }
                column post { c1 = 600 mm, c2 = 600 mm, height = 3.4 m }
                floor level {
                  code = EC2-2004, annex = UK, flat-slab = TR43, exposure = XC1, concrete = C35/45, section = plate, stressing-age = 7 days
                  along x { layout = banded; span 1..3 { length = 7 m }; tendon band { force = 300 kN/m } }
                  along y { span A..C { length = 7 m }; tendon uniform { force = 250 kN/m } }
                  support all { below = post, above = post }
                  load on all { live = 2.5 kPa }
                }
                """
            )
            .Frames.ToDictionary(frame => frame.Name, frame => frame.Design);
        var (along, across) = (frames["level.B"], frames["level.2"]);
        var check = along.Rated(CheckKind.Punching, "2", "around");

        Near.Equal(0.9 * 1.0, check.Step("σ_cy"));
        Near.Equal(0.9 * 1.2, check.Step("σ_cx"));
        Near.Equal(250 - (38 + 54) / 2.0, check.Step("d"), floor: 1);
        Assert.Contains(check.Working!().Steps, step => step.Result.Name == "M_Ed,y");
        Assert.Empty(along.Skipped(CheckKind.Punching, "1"));
        Assert.Equal(Outcome.DoesNotApply, along.Records(CheckKind.TendonSpacing, "1-2").Single().Outcome);
        Near.Equal(6 * 250, across.Rated(CheckKind.TendonSpacing, "A-B").Rating!.Value.Capacity / Mm);
    }

    [Fact]
    public void A_one_way_slab_gets_a_fifth_of_its_main_bars_across_the_span()
    {
        var design = Frames.Design(
            """
            section strip { shape = slab, depth = 200 mm, tributary = 1 m }
            frame f {
              code = EC2-2004, system = one-way, exposure = XC1, concrete = C30/37, section = strip
              span A-B { length = 6 m }
              tendon t { strands = 2 }
              bars on A-B { size = 20 mm, spacing = 200 mm }
            }
            """
        );

        // A fifth of 1571 mm²/m is 314 mm²/m, which 12 mm bars give at 360 mm.
        Near.Equal(350, design.Steel.Details.Single(bars => bars.Spacing is not null).Spacing!.Value / Mm);
        Near.Equal(350 / 360.0, design.Rated(CheckKind.Temperature, "A-B").Rating!.Value.Ratio);
    }

    [Fact]
    public void Ducts_side_by_side_keep_their_gap()
    {
        // Two 50 mm ducts and a gap of 50 mm, in 300 mm less twice 60 mm of cover.
        var check = Beam($"strand = grouted; tendon t {{ strands = 3, count = 2 }}; {Load(20)}").Rated(CheckKind.Fit, "A-B", "ducts");

        Near.Equal(150 / 180.0, check.Rating!.Value.Ratio);
    }

    [Fact]
    public void What_is_not_covered_shows_as_not_checked()
    {
        var design = Beam($"strand = grouted; tendon t {{ strands = 4, count = 4 }}; {Load(20)}; load on all {{ seismic = 1 kN/m }}");

        Assert.Equal([CheckKind.Fit, CheckKind.SeismicDrift], design.NotChecked.Select(check => check.Kind));
    }
}
