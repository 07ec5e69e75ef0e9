using PTLang.Compiler;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Model;
using PTLang.Pipeline.Checking;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Pipeline.Checking;

public class LoadPathTests
{
    private const string FromJoist = "load j on 1-3 { reaction = joist.B, at = 50% }";

    private const string Straight =
        "tendon t { force = 100 kip }; profile all { shape = straight, left = 6 in, right = 6 in }; limits { tension = 2000 psi }";

    // The girder comes first in the text. It weighs 900 plf: M = 0.9 × 32²/8 + 19.5 × 8 = 271.2 kip-ft, and 12 × 8 = 96 under live load.
    [Fact]
    public void A_girder_takes_the_reaction_of_a_beam_kind_by_kind()
    {
        var file = Check(Girder(FromJoist), Joist("load roof on all { snow = 0.2 klf, roof-live = 0.1 klf, wind = -0.4 klf }"));
        var middle = FrameResults.Of(file.Named("girder")).Members[0].At(16 * Foot).Moment;

        Assert.Equal(
            new Reaction(19.5 * Kip, Live: 12 * Kip, RoofLive: 1.5 * Kip, Snow: 3 * Kip, Wind: -6 * Kip),
            file.Named("girder").Link().Reaction
        );
        Near.Equal(271.2 * Kip * Foot, middle.Dead);
        Near.Equal(96 * Kip * Foot, middle.LiveMax);
        Near.Equal(-48 * Kip * Foot, middle.Wind!.Value);
    }

    // Two equal spans with a straight tendon 6 in below the centroid: M2 = 1.5Pe = 900 kip-in at B, so A gets 900/360 = 2.5 kip.
    // Its dead reaction is 3/8 × 1.3 × 30 = 14.625 kip, and its live one from 7/16 × 24 = 10.5 to −1/16 × 24 = −1.5 kip.
    [Fact]
    public void The_secondary_reaction_keeps_its_factor_and_the_least_live_load_lifts()
    {
        var file = Check(
            Joist($"span B-C {{ length = 30 ft }}; {Straight}"),
            Girder("self-weight = false; load j on 1-3 { reaction = joist.A, at = 50% }")
        );
        var middle = FrameResults.Of(file.Named("girder")).Members[0].At(16 * Foot).Moment;

        Near.Equal(2.5 * 8 * Kip * Foot, middle.Secondary, 1e-5);
        Near.Equal(10.5 * 8 * Kip * Foot, middle.LiveMax, 1e-5);
        Near.Equal(-1.5 * 8 * Kip * Foot, middle.LiveMin, 1e-5);
        Near.Equal((1.2 * 14.625 + 1.6 * 10.5 + 2.5) * 8 * Kip * Foot, middle.FactoredMax, 1e-5);
        Near.Equal((1.2 * 14.625 - 1.6 * 1.5 + 2.5) * 8 * Kip * Foot, middle.FactoredMin, 1e-5);
    }

    [Fact]
    public void The_greatest_live_load_is_not_lessened_by_the_least_where_live_load_is_not_skipped()
    {
        var girder = Check(
                Joist("span B-C { length = 30 ft }"),
                Girder("live-pattern = full; load j on 1-3 { reaction = joist.A, at = 50% }")
            )
            .Named("girder");

        Near.Equal(10.5 * Kip / 2, girder.Analysis.Service.AtSupport(0).Live.Most(new(0, 1, 0)), 1e-5);
    }

    [Fact]
    public void A_reaction_and_its_secondary_part_arrive_with_the_stage_that_names_them()
    {
        var girder = Check(
                Joist($"span B-C {{ length = 30 ft }}; {Straight}"),
                Girder("load j on 1-3 { reaction = joist.A, at = 50% }; tendon t { strands = 8 }; stage one { loads = [j], tendons = [t] }")
            )
            .Named("girder");
        var atStage = girder.Analysis.Stressings[^1].AtSupport(0);

        Near.Equal((0.9 * 16 + 14.625 / 2) * Kip, atStage.Dead.Shear, 1e-5);
        Near.Equal(1.25 * Kip, atStage.Secondary.Shear, 1e-5);
    }

    // The middle support has 1.25 × 100 psf × 16 ft = 2 klf. The stem below the slab weighs 300 plf, so the beam carries 2.3 klf in all.
    // An end support has 3/8 of 1.6 klf, and takes the place of 8 ft of the beam's 16 ft of slab: 0.6 + 0.3 + 0.6 = 1.5 klf.
    [Theory]
    [InlineData("load s on all { reaction = slab.2 }", 2.3)]
    [InlineData("load s on all { reaction = slab.1 }", 1.5)]
    [InlineData("load s on all { reaction = slab.1 }; load t on all { reaction = slab.3 }", 1.5)]
    [InlineData("load s on all { reaction = slab.2 }; load t on all { reaction = slab.2 }", 4.3)]
    [InlineData("load s on all { reaction = slab.2, connection = seated }", 3.5)]
    [InlineData("self-weight = false; load s on all { reaction = slab.2 }", 2)]
    [InlineData("load s on A-B { reaction = slab.2, to = 20 ft }", (2.3 + 1.5) / 2)]
    public void The_weight_of_a_slab_is_counted_once(string loads, double klf)
    {
        var beam = Check(Slab(), Beam("beam", "tee", $"span A-B {{ length = 40 ft }}; {loads}")).Named("beam");

        Near.Equal(klf * 40 * Kip, beam.Analysis.DeadLoadOn(0), 1e-6);
    }

    [Fact]
    public void A_slab_gives_the_same_line_load_whatever_the_width_of_its_strip()
    {
        static Reaction From(string parts) =>
            Frames
                .Check(parts + Slab() + Beam("beam", "tee", "span A-B { length = 40 ft }; load on all { reaction = slab.2 }"))
                .Named("beam")
                .Link()
                .Reaction;

        Assert.Equal(From(Parts), From(Parts.Replace("tributary = 1 ft", "tributary = 20 ft")));
        Near.Equal(1.25 * 50 * 16 / 12, From(Parts).Live, 1e-6);
    }

    // Cars give 1 klf, and so 200 kip-ft. A wheel of 30 kip gives 300 by itself, and not 30 kip on every foot of the beam.
    [Theory]
    [InlineData(", instead-of = office", 300)]
    [InlineData("", 500)]
    public void A_wheel_on_a_slab_is_one_wheel_on_its_beam(string alone, double moment)
    {
        var slab = Slab($"load wheel on all {{ live = 30 kip, at = anywhere{alone} }}");
        var beam = Check(slab, Beam("beam", "tee", "span A-B { length = 40 ft }; load s on all { reaction = slab.2 }")).Named("beam");

        Near.Equal(moment * Kip * Foot, FrameResults.Of(beam).Members[0].At(20 * Foot).Moment.LiveMax, 1e-4);
    }

    [Fact]
    public void A_column_brings_its_own_weight_and_a_reduction_above_is_not_handed_on()
    {
        var joist = Joist("support B { below = post }; support A { below = post }").Replace("80 psf", "80 psf, reduction = 10%");
        var link = Check(joist, Girder(FromJoist)).Named("girder").Link();

        Near.Equal(25.5 * Kip, link.Reaction.Dead);
        Near.Equal(12 * Kip, link.Reaction.Live);
        Assert.Null(link.Beam);
    }

    // The middle support sinks 1 in: 6EIδ/L³ leaves it, and half of that comes to each end. The section is 12 in by 24 in.
    [Theory]
    [InlineData("A", 14.625, 0.5, -1.5)]
    [InlineData("B", 48.75, 0, 0)]
    public void A_reaction_is_handed_on_both_with_and_without_a_settlement(string support, double dead, double gained, double least)
    {
        var file = Check(
            Joist("span B-C { length = 30 ft }; support B { settlement = 1 in }"),
            Girder(FromJoist.Replace(".B", $".{support}"))
        );
        var (load, moved) = (
            file.Named("girder").Link().Reaction,
            6 * file.Named("joist").Basis.Frame.Concrete.Modulus * 13_824 / Math.Pow(360, 3)
        );

        Near.Equal(dead * Kip + gained * moved, load.Dead, 1e-5);
        Near.Equal(least * Kip - (1 - gained) * moved, load.LeastLive, 1e-5);
    }

    [Theory]
    [InlineData("span B-C { length = 30 ft }; tendon t { strands = 4 }; redistribution = 10%", "redistributes its moments")]
    [InlineData("support B { fixed = true }", "that no column takes")]
    [InlineData("support all { monolithic = true }; load wall on all { dead = 1 klf, eccentricity = 6 in }", "that no column takes")]
    public void A_reaction_that_is_not_the_whole_of_the_load_leaves_the_girder_incomplete(string more, string reason)
    {
        var girder = Check(Joist(more), Girder($"{FromJoist}; tendon t {{ strands = 8 }}")).Named("girder");

        Assert.Contains(reason, Assert.Single(girder.NotChecked, check => check.Kind == CheckKind.LinkedLoad).Note);
        Assert.True(girder.Standing.LacksStrength);
    }

    // The finishes come after the strip is cast. They are dead load from then on, so no pattern may take them off again.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Dead_load_that_comes_after_a_pour_strip_is_not_handed_on_as_live_load(bool shored)
    {
        var strip = $"closure on A-B {{ from = 13 ft, to = 17 ft, shored = {(shored ? "true" : "false")} }}";
        var load = Check(Joist($"support all {{ below = post }}; {strip}"), Girder(FromJoist)).Named("girder").Link().Reaction;

        Near.Equal(12 * Kip, load.Live, 1e-5);
        Assert.InRange(load.LeastLive, -1, 1);
    }

    // The joist has 80 psf in service.
    [Theory]
    [InlineData(20, false)]
    [InlineData(200, true)]
    public void A_construction_load_that_outweighs_the_live_load_is_not_left_out(int psf, bool open)
    {
        var strip = $"closure on A-B {{ from = 13 ft, to = 17 ft, construction-load = {psf} psf }}";
        var joist = Joist($"support all {{ below = post }}; {strip}");

        Assert.Equal(open, Check(joist, Girder(FromJoist)).Named("girder").NotChecked.Any(check => check.Kind == CheckKind.LinkedLoad));
    }

    [Theory]
    [InlineData("reaction = jiost.B, at = 50%", "PT2001", "names no frame or floor")]
    [InlineData("reaction = joist.Z, at = 50%", "PT2001", "It has A and B")]
    [InlineData("reaction = joist, at = 50%", "PT3040", "as in joist.A")]
    [InlineData("reaction = joist.B", "PT3040", "needs 'at'")]
    [InlineData("reaction = joist.B, at = anywhere", "PT3040", "cannot stand 'anywhere'")]
    [InlineData("reaction = joist.A, at = 50%, connection = framed", "PT3040", "has a column or a wall below")]
    [InlineData("reaction = joist.B, at = 40 ft", "PT3003", "40 ft")]
    [InlineData("reaction = joist.B, at = 50%, dead = 1 kip", "PT2011", "cannot both be given")]
    [InlineData("live = 50 psf, reduction = auto", "PT3040", "Only a 'reaction'")]
    [InlineData("live = 50 psf, connection = seated", "PT2011", "without a 'reaction'")]
    [InlineData("reaction = girder.1, at = 50%", "PT3041", "girder, which carries girder.")]
    public void A_link_with_a_mistake_has_one_message_and_spoils_only_its_frame(string load, string code, string words)
    {
        var file = CheckedFile.Of(Frames.Compile(Parts + Joist("support A { below = post }") + Girder($"load j on 1-3 {{ {load} }}")));
        var error = Assert.Single(file.InputDiagnostics, diagnostic => diagnostic.IsError);

        Assert.Equal(code, error.Kind.Code);
        Assert.Contains(words, error.Message);
        Assert.Equal(["joist"], file.Frames.Select(frame => frame.Name));
    }

    [Fact]
    public void A_circle_is_named_before_any_analysis_and_nothing_below_it_has_results()
    {
        static string On(string name, string source) =>
            Beam(name, "joist", $"span A-B {{ length = 20 ft }}; load on A-B {{ reaction = {source}.A, at = 50% }}");
        var written = Compilation.Of(
            new("test.ptl", Parts + On("a", "c") + On("b", "a") + On("c", "b") + On("d", "c") + Joist()),
            new Frames.MemoryFiles([])
        );
        var file = CheckedFile.Of(written);

        Assert.Equal(["PT3041", "PT3041", "PT3041"], written.Diagnostics.Select(error => error.Kind.Code));
        Assert.Contains("a, which carries c, which carries b, which carries a.", written.Diagnostics[0].Message);
        Assert.Equal("PT3042", file.InputDiagnostics[^1].Kind.Code);
        Assert.Equal(["joist"], file.Frames.Select(frame => frame.Name));
    }

    [Theory]
    [InlineData("span B-C { length = 30 }")]
    [InlineData("tendon t { strands = 4 }; profile all { low = 40 in }")]
    [InlineData("span B-C { length = 30 ft")]
    public void Nothing_that_a_frame_with_errors_stands_on_has_a_verdict(string mistake)
    {
        var below = Beam("below", "girder", "span X-Y { length = 20 ft }; load on X-Y { reaction = girder.1, at = 50% }");
        var file = CheckedFile.Of(Frames.Compile(Parts + below + Girder(FromJoist) + Joist(mistake)));

        Assert.Empty(file.Frames);
        Assert.Equal(2, file.InputDiagnostics.Count(error => error.Kind.Code == "PT3042"));
    }

    [Fact]
    public void An_edit_reaches_all_that_is_below_it_and_nothing_else_is_worked_again()
    {
        var text = Parts + Slab("tendon t { force = auto }") + Joist()
            + Beam("beam", "tee", "span A-B { length = 40 ft }; load s on all { reaction = slab.2 }; tendon t { force = auto }")
            + Girder("load b on 1-3 { reaction = beam.B, at = 50% }; tendon t { force = auto }");
        var (cache, files, edited) = (new DesignCache(), new Frames.MemoryFiles([]), text.Replace("live = 50 psf", "live = 125 psf"));
        var written = Compilation.Of(new("test.ptl", text), files);
        var before = CheckedFile.Of(written, cache);
        var after = CheckedFile.Of(Compilation.Of(new("test.ptl", edited), files, written), cache);

        Assert.Equal(Frames.Check(edited).Frames.Select(frame => frame.Design.Basis), after.Frames.Select(frame => frame.Design.Basis));
        Near.Equal(2.5 * before.Named("girder").Link().Reaction.Live, after.Named("girder").Link().Reaction.Live, 1e-6);
        Assert.Same(before.Named("joist"), after.Named("joist"));
    }
}
