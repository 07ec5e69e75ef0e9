using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Tendons.Usual;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Tendons.Usual;

public class UsualDesignTests
{
    private const string Garage = """
        concrete deck { fc = 5000 psi, fci = 3000 psi }
        section strip { shape = slab, depth = 5 1/2 in, tributary = 1 ft }
        section girder { shape = tee, depth = 35 in, web = 30 in, slab = 5 1/2 in, tributary = 8 ft }
        rebar heavy { top = #8, bottom = #8, stirrup = #4 }
        column outer { c1 = 24 in, c2 = 24 in, height = 10'-2" }
        frame slab {
          code = ACI318-19, system = one-way, exposure = corrosive, fire-rating = 2 hours, concrete = deck, section = strip
          span 1..6 { length = 18 ft }
          support all { width = 16 in }
          load cars on all { dead = 5 psf, live = 40 psf }
          tendon main { strands = auto }
          temperature { spacing = 48 in }
        }
        frame girder {
          code = ACI318-19, system = beam, exposure = corrosive, fire-rating = 2 hours, concrete = deck, rebar = heavy, section = girder
          span 1-3 { length = 36 ft }
          support all { below = outer, above = outer }
          load b2 on 1-3 { dead = 45 kip, live = 20 kip, at = 50% }
          tendon main { strands = auto }
        }
        """;

    internal const string Balconies = """
        concrete c6 { fc = 6000 psi, fci = 3000 psi }
        section plate { shape = slab, depth = 8 in }
        column post { c1 = 24 in, c2 = 30 in, height = 9'-8" }
        floor typ {
          code = ACI318-19, exposure = interior, concrete = c6, section = plate, fire-rating = 2 hours, edge = 6 in
          along x { span 1-2 { length = 24 ft }; span 2-3 { length = 26 ft }; span 3-4 { length = 23 ft }; tendon band { strands = auto } }
          along y {
            cantilever left, right { length = 7 ft }
            span A-B { length = 26 ft }; span B-C { length = 20 ft }; span C-D { length = 26 ft }
            tendon uniform { strands = auto }
          }
          support all { below = post, above = post }
          load homes on all { dead = 25 psf, live = 40 psf }
          load facade on edge { dead = 0.15 klf }
        }
        """;

    [Fact]
    public void A_light_span_gets_the_least_usual_precompression_and_only_the_drape_that_it_needs()
    {
        // 125 psi × 1920 in² is 9.07 strands, so 10. They lift 8Pa/L, and 80% of 40 kip needs a = 3.63 in: more than the 3 in that it has.
        var design = Designed(Sketch.Slab("span A-B { length = 20 ft }; tendon t { strands = auto }"));
        Assert.Equal((10, 1), (design.Basis.Frame.Tendons[0].Strands, design.Basis.Frame.Tendons[0].Runs[0].Profile.Low));

        // Over 14 ft, 80% of 28 kip needs a = 1.78 in, which is 1 3/4 in below the centroid.
        var shorter = Designed(Sketch.Slab("span A-B { length = 14 ft }; tendon t { strands = auto }")).Basis.Frame.Tendons[0];
        Assert.Equal((10, 2.25), (shorter.Strands, shorter.Runs[0].Profile.Low));
    }

    [Fact]
    public void A_long_span_gets_the_force_that_balances_the_least_usual_share()
    {
        // 60% of 2 klf × 24 ft = 8P × 3 in / 288 in gives P = 345.6 kip, or 13.06 strands.
        Assert.Equal(14, Designed(Sketch.Slab("span A-B { length = 24 ft }; tendon t { strands = auto }")).Basis.Frame.Tendons[0].Strands);
    }

    [Fact]
    public void A_salted_slab_and_a_girder_get_200_psi()
    {
        // 26.469 kip over 200 psi × 5.5 in is 24.06 in. The girder has 1413 in², which is 10.7 strands.
        var frames = Frames.Check(Garage).Frames;
        Assert.All(frames, frame => Assert.True(frame.Design.Passes && !TendonFindings.AdviceOn(frame.Design).Any()));
        Assert.InRange(12 / frames[0].Design.Basis.Frame.Tendons[0].Strands, 20, 24);
        Assert.InRange(frames[1].Design.Basis.Frame.Tendons[0].Strands, 11, 12);
    }

    [Fact]
    public void A_floor_has_its_high_points_at_the_top_and_its_spans_in_the_usual_range()
    {
        var floor = Frames.Check(Balconies).Floors[0].Design;
        Assert.True(floor.Passes);
        foreach (var strip in floor.Frames)
        {
            var (frame, cover) = (strip.Basis.Frame, strip.Basis.Criteria.Covers);
            Assert.Empty(TendonFindings.AdviceOn(strip));
            Assert.All(frame.Tendons, tendon => Assert.Equal(Math.Round(tendon.Strands), tendon.Strands));
            Assert.All(frame.Tendons[0].Runs.SkipLast(1), run =>
                Assert.InRange(8 - cover[run.Member].TendonTop - 0.25 - run.Profile.Right, -1e-9, 0.24)
            );
            Assert.All(frame.Tendons[0].Runs.Where(run => !frame.Members[run.Member].IsCantilever), run =>
                Assert.InRange(strip.Analysis.BalancedShare(run.Member)!.Value, 0.6, 1)
            );
        }
    }

    [Fact]
    public void Each_starter_finds_its_tendons_and_passes_with_no_advice_on_them() =>
        Assert.All(Repo.Files("src/PTLang.Cli/Starters", "*.ptl").SelectMany(path => Frames.Check(Repo.Read(path)).Frames), frame =>
        {
            Assert.True(frame.Source.IsUsual && frame.Design.Passes);
            Assert.Empty(TendonFindings.AdviceOn(frame.Design));
        });

    // Line B narrows at the corner, where an added tendon gives too much precompression; the other one overloads the core's face.
    [Fact]
    [Trait("Category", "Long")]
    public void A_strip_that_each_added_tendon_harms_does_without_them()
    {
        var strips = Frames.Check(Repo.Read("examples/tower-floor.ptl")).Frames;
        Assert.All(strips, strip => Assert.True(strip.Design.Passes && !strip.Design.NotChecked.Any()));
        Assert.Empty(strips.Where(strip => strip.Source.IsUsual).SelectMany(strip => TendonFindings.AdviceOn(strip.Design)));
    }

    [Fact]
    public void Strips_that_nearly_need_the_same_get_the_same()
    {
        // Lines 2 and 3 carry 25 and 24.5 ft.
        var frames = Frames.Check(Balconies).Frames.ToDictionary(frame => frame.Name, frame => frame.Design.Basis.Frame.Tendons);
        Assert.Equal(frames["typ.2"], frames["typ.3"]);
        Assert.NotEqual(frames["typ.1"], frames["typ.2"]);
    }

    [Theory]
    [InlineData("strands")]
    [InlineData("force")]
    public void A_flat_duct_holds_the_strands_that_lie_side_by_side_in_it(string amount)
    {
        // 70 mm takes five of 12.9 mm.
        var text = "strand flat { diameter = 12.9 mm, bonded = true, duct = [70 mm, 20 mm] }\n"
            + Sketch.Slab($"span A-B {{ length = 24 ft }}; load on all {{ live = 50 psf }}; tendon t {{ {amount} = auto, strand = flat }}");
        var tendon = Sketch.Model(Sketch.Designer(text).Design().Text()).Tendons[0];
        Assert.Equal(Math.Ceiling(tendon.Strands / 5), tendon.Count!.Value);
        Assert.True(tendon.Count > 1);
    }

    [Fact]
    public void More_strands_mend_a_deflection_that_the_stresses_do_not_see()
    {
        const string Body = "span A-B { length = 26 ft }; load on all { live = 30 psf }; tendon t { strands = auto }";
        var (free, strict) = (Designed(Sketch.Slab(Body)), Designed(Sketch.Slab($"{Body}; limits {{ total-deflection = 600 }}")));
        Assert.True(free.Ratio(CheckKind.TotalDeflection) * 600 / 240 > 1);
        Assert.True(strict.Passes && strict.Basis.Frame.Tendons[0].Strands > free.Basis.Frame.Tendons[0].Strands);
    }

    [Fact]
    public void No_strand_is_spent_on_a_failure_that_stays()
    {
        const string Body = "span A-B { length = 24 ft }; load on all { live = 30 psf }; tendon t { strands = auto }";
        var (free, strict) = (Designed(Sketch.Slab(Body)), Designed(Sketch.Slab($"{Body}; limits {{ live-deflection = 5000 }}")));
        Assert.False(strict.Passes);
        Assert.Equal(free.Basis.Frame.Tendons, strict.Basis.Frame.Tendons);
    }

    [Fact]
    public void A_long_tendon_is_stressed_from_both_ends_and_is_written_so()
    {
        var text = Sketch.Slab("losses = calculated; span A..H { length = 24 ft }; tendon t { strands = auto }");
        Assert.DoesNotContain(Designed(text).Advice, advice => advice.Kind == "stressing-length");
        Assert.Contains("stress-from = both", Sketch.Designer(text).Design().Text());
    }

    [Theory]
    [InlineData("strands", 0.9, 1)]
    [InlineData("force", 0.9, 1)]
    [InlineData("force", 0.3, 0.45)]
    public void A_stated_range_of_balanced_load_is_kept(string amount, double least, double most)
    {
        var text = Sketch.Slab(
            $"span A-B {{ length = 22 ft }}; span B-C {{ length = 18 ft }}; load on all {{ live = 40 psf }}; "
                + $"limits {{ balanced = [{least:0%}, {most:0%}] }}; tendon t {{ {amount} = auto }}"
        );
        foreach (var design in new[] { Designed(text), Designed(Sketch.Designer(text).Design().Text()) })
        {
            Assert.True(design.Passes);
            Assert.All([0, 1], span => Assert.InRange(design.Analysis.BalancedShare(span)!.Value, least, most));
        }
    }

    [Theory]
    [InlineData("frames")]
    [InlineData("plate")]
    [Trait("Category", "Long")]
    public void Writing_it_out_changes_no_result(string analysis)
    {
        var text = Balconies.Replace("edge = 6 in", $"edge = 6 in, analysis = {analysis}");
        var written = Sketch.Designer(text).Design().Text();
        Assert.DoesNotContain("auto", written);
        foreach (var (before, after) in Frames.Check(text).Frames.Zip(Frames.Check(written).Frames))
        {
            Assert.Equal(before.Design.Verdict, after.Design.Verdict);
            Near.Equal(before.Design.Quantities.Cost, after.Design.Quantities.Cost);
        }
    }

    private static FrameDesign Designed(string text) => Frames.Check(text).Frames[0].Design;
}
