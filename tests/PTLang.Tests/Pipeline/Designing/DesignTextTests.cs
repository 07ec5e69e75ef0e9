using PTLang.Design.Checks;
using PTLang.Design.Tendons;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Designing;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Pipeline.Designing;

/// <summary>What 'ptlang design' writes.</summary>
public class DesignTextTests
{
    private const string Spans = "span A..D { length = 28 ft }; load on all { live = 60 psf }\n  ";

    // The span needs 14.4 kip a foot, which is one strand in 22.06 in.
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Only_the_tendon_changes_and_the_comments_stay(string end)
    {
        static string With(string tendon) =>
            Sketch.Strip($"span A-B {{ length = 24 ft }} /* clear */\n  load on all {{ live = 50 psf }}\n  {tendon}");
        var written = Sketch
            .Designer(With("tendon Main { force = auto, end-spans = [0, 0] } // check on site").ReplaceLineEndings(end))
            .Design()
            .Text();

        Assert.Equal(
            With("tendon Main { spacing = 22 in } // check on site\n  profile A-B { left = 4 in, low = 1 in, right = 4 in }")
                .ReplaceLineEndings(end),
            written
        );
    }

    [Theory]
    [InlineData("depth = 8 in, tributary = 20 ft", 0.25)]
    [InlineData("depth = 205 mm, tributary = 6 m", 5 * Units.Millimetre)]
    public void Strands_are_whole_and_heights_are_in_steps_of_the_files_own_units(string size, double step)
    {
        var design = Frames.Design(
            Written(
                Sketch.Of(
                    "one-way",
                    $"shape = slab, {size}",
                    $"units = si; cantilever left {{ length = 5 ft }}; {Spans}tendon t {{ force = auto }}"
                )
            )
        );
        var tendons = design.Basis.Frame.Tendons;

        Assert.InRange(Math.Max(design.Ratio(CheckKind.ServiceTension), design.Ratio(CheckKind.Cover)), 0.9, 1 + 1e-6);
        Assert.All(tendons, tendon => Assert.Equal(Math.Round(tendon.Strands), tendon.Strands));
        Assert.All(tendons[0].Runs.SelectMany(run => new[] { run.Profile.Left, run.Profile.Low, run.Profile.Right }), height =>
            Near.Equal(Math.Round(height / step), height / step)
        );
    }

    [Fact]
    public void The_added_tendons_of_a_strip_are_spacings_too()
    {
        var written = Written(Sketch.Strip(Spans + "tendon t { force = auto }"));

        Assert.Contains("tendon added-left on A-B { spacing = ", written);
        Assert.DoesNotContain("strands", written);
    }

    [Theory]
    [InlineData("tendon t {\n    force = auto\n    end-spans = [2, 1] // two\n  }")]
    [InlineData("tendon t { end-spans = [1, 1]; force = auto }; profile all { high = top - 1.1 in }; profile B-C { low = 1.3 in }")]
    [InlineData("tendon t { force = auto; profile all { shape = harp, low-at = 45% } }; tendon u { strands = 2 }")]
    [InlineData("tendon t { force = auto }; profile all { shape = double-harp, load-ratio = 1.2 }")]
    [InlineData("tendon t { force = auto }; profile A-B { shape = parabola }; profile C-D {}; tendon added-left on A..C { strands = 1 }")]
    [InlineData("tendon t { force = auto, count = 4, strand = duct }; losses = calculated")]
    [InlineData("tendon t { force = auto }; tendon u on A-B { force = auto, tail = centroid }; stage one { tendons = [t, u] }")]
    [InlineData("tendon t { force = auto }; span D-E { length = 20 ft, section = deep }")]
    public void Any_way_of_writing_the_tendons_can_be_designed(string tendons)
    {
        var text =
            "section deep { like = s, depth = 10.1 in }\nstrand duct { bonded = true, duct = [3 in, 1 in], friction = 0.2, wobble = 0.001 /ft }\n"
            + Sketch.Slab(Spans + tendons);
        var written = Written(text);
        var (before, after) = (Frames.Compile(text).Frames[0], Frames.Compile(written));

        Assert.Empty(after.Diagnostics);
        Assert.DoesNotContain(Frames.Design(written).Failures, check =>
            check.Kind == CheckKind.ServiceTension || check.Kind == CheckKind.Cover
        );
        Assert.Equal(text.Contains("// two"), written.Contains("// two"));
        foreach (
            var (was, now) in before.Plans.Zip(after.Frames[0].Plans).SelectMany(pair => pair.First.Profiles.Zip(pair.Second.Profiles))
        )
            Assert.All(Enum.GetValues<Level>().Where(level => was.At(level) is not null), level =>
                Assert.Equal(was.At(level), now.At(level))
            );
    }

    [Fact]
    public void Frames_that_are_like_others_each_get_their_own_design()
    {
        var text =
            "section thin { like = s, depth = 6 in }\n"
            + Sketch.Slab($"let bay = 28 ft; {Spans.Replace("28 ft", "bay")}span D-E {{ length = bay }}; tendon t {{ force = auto }}")
            + """
                frame same { like = f }
                frame short { like = f; let bay = 19 ft; section = thin }
                frame given { like = f; tendon t { strands = 30 } }
                frame fewer { like = f; span D-E { omit = true } }
                frame heir { like = short; load more on B-C { dead = 80 psf } }
                """;
        var (before, written) = (Frames.Compile(text), Written(text));
        var after = Frames.Check(written);

        Assert.Contains("frame same { like = f }", written);
        Assert.All(before.Frames.Zip(after.Frames), pair =>
            Assert.True(TendonTarget.Same(TendonTarget.Of(pair.First).Tendons, pair.Second.Source), pair.First.Name)
        );
        Assert.Equal(before.Frames[3].Basis!.Frame.Tendons, after.Frames[3].Source.Basis!.Frame.Tendons);
    }

    [Fact]
    public void One_frame_can_be_designed_alone()
    {
        var text = Sketch.Slab(Spans + "tendon t { force = auto }") + "frame g { like = f }\n";
        var written = Sketch.Designer(text, "G").Design().Text();

        Assert.Contains("There is no frame 'h'", Sketch.Designer(text, "h").Design().Notes[0]);
        Assert.StartsWith(text[..text.IndexOf("frame g")], written);
        Assert.Equal([true, false], Frames.Compile(written).Frames.Select(frame => frame.Plans[0].Auto));
    }

    [Fact]
    public void A_floor_has_its_commonest_design_in_along_and_the_others_by_line()
    {
        var written = Written(Repo.Read("src/PTLang.Cli/Starters/floor-us.ptl"));

        Assert.DoesNotContain("auto", written);
        Assert.Contains("  line 2, 3 {", written);
        Assert.True(CheckedFile.Of(Frames.Compile(written)).Floors[0].Design.Passes);
    }

    [Fact]
    public void A_frame_that_no_force_suits_is_left_as_it_was()
    {
        var result = Sketch
            .Designer(
                Sketch.Strip("span A-B { length = 40 ft }; tendon t { force = auto }; limits { precompression = [100 psi, 200 psi] }")
            )
            .Design();

        Assert.Equal((RedesignOutcome.NoDesign, false), (result.Outcome, result.Changed));
        Assert.Contains(result.Notes, note => note.Contains("Service tension fails in A-B"));
    }

    // The edge frames are less than 8 ft wide, but they are no sample strips.
    [Fact]
    public void A_floors_narrow_frame_gets_whole_strands()
    {
        var text = Design.Floors.FloorTests.Text(
            x: "span 1..3 { length = 24 ft }; tendon t { force = auto }",
            y: "span A..C { length = 12 ft }; tendon u { strands = 9 }"
        );

        Assert.DoesNotContain("spacing", Sketch.Designer(text).Design().Text());
    }

    // Dear strand makes a cracked beam the cheaper, and 5 strands pass.
    [Fact]
    public void The_optimiser_lets_a_Eurocode_beam_crack()
    {
        static string Beam(int strands) =>
            $$"""
                section b { shape = rectangle, width = 2500 mm, depth = 800 mm, tributary = 25 m }
                frame f {
                  code = EC2-2004, system = beam, exposure = XC1, concrete = C35/45, section = b, stressing-age = 14 days, category = E
                  span A-B { length = 9 m }; support all { width = 500 mm }; load on all { dead = 4 kPa, live = 5 kPa }
                  tendon t { strands = {{strands}}, pin = heights }; profile A-B { left = 400 mm, low = 150 mm, right = 400 mm }
                  limits { later-deflection = 250 }; prices { strand = 12 }; optimize { practice = false }
                }
                """;
        var (cracked, best) = (Frames.Design(Beam(5)), Frames.Design(Sketch.Designer(Beam(50)).Optimise().Text()));

        Assert.True(cracked.Passes && best.Passes);
        Assert.True(best.Quantities.Cost <= cracked.Quantities.Cost + 1e-6);
    }

    private static string Written(string text)
    {
        var written = Sketch.Designer(text).Design().Text();
        Assert.False(Sketch.Designer(written).Design().Changed);
        return written;
    }
}
