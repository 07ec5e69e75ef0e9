using PTLang.Codes.Aci318.Serviceability;
using PTLang.Design.Checks;
using PTLang.Design.Reinforced;
using PTLang.Design.Results;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Design.Coverage;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Nonprestressed;

/// <summary>A weightless 8 in slab. As a flat plate it has 20 ft bays on 20 in columns, so ℓn = 220 in and each strip is 120 in.</summary>
public class ReinforcedSlabTests
{
    // On 960 in², against #4 bars at 12 in or 15 in.
    [Theory]
    [InlineData("ACI318-19", 60, 12, 1.728, 2)]
    [InlineData("ACI318-19", 80, 15, 1.728, 1.6)]
    [InlineData("ACI318-14", 80, 15, 1.344, 1.6)]
    [InlineData("ACI318-14", 40, 12, 1.92, 2)]
    public void A_one_way_slab_has_its_minimum(string code, int fy, int spacing, double least, double provided) =>
        Slab($"{Dead(0.2)}; bars on all {{ size = #4, spacing = {spacing} in }}", code, "one-way", rebar: $"fy = {fy} ksi")
            .WorstOf(CheckKind.MinimumSteel)
            .Is(least, provided);

    [Theory]
    [InlineData(12)]
    [InlineData(13)]
    [InlineData(19)]
    public void Its_bars_keep_to_18_in_and_for_cracks_to_12(int spacing)
    {
        var design = Slab($"{Dead(0.2)}; bars on all {{ size = #6, spacing = {spacing} in }}", system: "one-way");

        design.WorstOf(CheckKind.BarSpacing).Is(spacing, 18);
        design.WorstOf(CheckKind.CrackControl).Is(spacing, 12);
    }

    [Theory]
    [InlineData("ACI318-19", 1)]
    [InlineData("ACI318-14", 0)]
    public void Since_2019_its_bottom_bars_are_continuous(string code, int failures) =>
        Assert.Equal(
            failures,
            Slab($"span B-C {{ length = 20 ft }}; {Dead(0.5)}; bars on all {{ size = #4, spacing = 10 in }}", code, "one-way")
                .Records(CheckKind.Integrity, "A-B")
                .Count(check => check.Fails)
        );

    // McCormac and Brown, example 16.4: 22 × 18 ft panels on stiff beams. The book prints 86% for the last, having dropped a βt.
    [Theory]
    [InlineData(MomentPlace.InnerSupport, 22.0 / 18, 0, 0.683)]
    [InlineData(MomentPlace.InnerSupport, 18.0 / 22, 0, 0.805)]
    [InlineData(MomentPlace.Span, 18.0 / 22, 0, 0.805)]
    [InlineData(MomentPlace.EndSupport, 18.0 / 22, 1.62, 0.873)]
    public void The_column_strip_takes_its_published_share(MomentPlace place, double aspect, double torsion, double share) =>
        Near.Equal(share, new StripMoment(place, aspect, 1, torsion).ColumnShare, floor: 6e-4);

    [Fact]
    public void McCormac_example_16_1_needs_6_79_in() =>
        Near.Equal(6.788, NonprestressedDeflection.HMinTwoWay(224, exterior: false, drops: false, 60_000), 1e-4);

    // An outer panel wants 220/30 = 7.33 in, and with 22 ft spans 8.13 in.
    [Theory]
    [InlineData(20, 0)]
    [InlineData(22, 2)]
    public void A_plate_that_is_thinner_than_the_table_gets_advice(int span, int spans) =>
        Assert.Equal(spans, Plate("", span: span).Advice.Count(advice => advice.Kind == "span-depth"));

    [Theory]
    [InlineData("B-C", Face.Top, "column", 0.75)]
    [InlineData("B-C", Face.Top, "middle", 0.25)]
    [InlineData("B-C", Face.Bottom, "column", 0.6)]
    [InlineData("B-C", Face.Bottom, "middle", 0.4)]
    public void Each_strip_of_a_flat_plate_has_its_share(string span, Face face, string strip, double share) =>
        Near.Equal(share, Strip(Plate(""), span, face, strip).Step("k"));

    // Two #5 are all that is at A. A 12 × 20 in edge beam has C = 7165.4 + 1187.8 in⁴ against Is = 10,240 in⁴, so βt = 0.4079.
    [Theory]
    [InlineData("", 1)]
    [InlineData("crossbeam A { width = 12 in, depth = 20 in }", 0.95921)]
    public void At_an_end_the_column_strip_takes_all_but_what_an_edge_beam_spreads(string beam, double share) =>
        Near.Equal(
            share,
            Strip(Plate($"bars A {{ strip = column, count = 2, right = 9 ft }}; {beam}"), "A-B", Face.Top, "column").Step("k"),
            1e-4
        );

    // Ten #5 in 120 in at d = 6.6875 in: a = 0.3647 in, and φMn = 0.9 × 186,000 × 6.5051 lb-in. Spread evenly, twenty are the same.
    [Theory]
    [InlineData("strip = column, count = 10")]
    [InlineData("strip = column, spacing = 12 in")]
    [InlineData("spacing = 12 in")]
    public void A_strip_counts_only_the_bars_that_lie_in_it(string bars)
    {
        var design = Plate($"bars B, C {{ size = #5, {bars}, left = 10 ft, right = 10 ft }}");
        var check = Strip(design, "B-C", Face.Top, "column");

        check.Is(-0.75 * design.DesignMomentAt(design.StationAt(1, check.X!.Value), -1), 1_088_960);
        Assert.Equal(
            bars.StartsWith("strip", StringComparison.Ordinal),
            Strip(design, "B-C", Face.Top, "middle").Rating!.Value.Capacity == 0
        );
    }

    [Theory]
    [InlineData(8, 15)]
    [InlineData(7, 17.143)]
    public void At_a_peak_the_bars_are_within_two_thicknesses(int count, double spacing) =>
        Plate($"bars on B-C {{ strip = middle, size = #5, count = {count} }}")
            .Records(CheckKind.BarSpacing, "B-C")
            .Single(check => check.Face is Face.Bottom && check.Note!.StartsWith("middle", StringComparison.Ordinal))
            .Is(spacing, 16);

    // From the centre, half of the column strip's bars reach 10 + 0.30 × 220 = 76 in, and the middle strip's 10 + 0.22 × 220 = 58.4 in.
    [Theory]
    [InlineData("column", 76, false)]
    [InlineData("column", 75, true)]
    [InlineData("middle", 59, false)]
    [InlineData("middle", 58, true)]
    public void Top_bars_have_the_lengths_of_the_figure(string strip, int reach, bool fails) =>
        Assert.Equal(
            fails,
            Plate($"bars B {{ strip = {strip}, size = #5, count = 20, left = {reach} in, right = {reach} in }}")
                .Rated(CheckKind.Development, "B-C", $"{strip} strip")
                .Fails
        );

    [Fact]
    public void The_column_strip_s_bottom_bars_pass_through_the_columns()
    {
        Assert.All(Plate("").AllOf(CheckKind.Integrity), check => Assert.Equal(Outcome.Passes, check.Outcome));
        Assert.True(Plate("bars on B-C { size = #5, spacing = 10 in }").Rated(CheckKind.Integrity, "B").Fails);
    }

    // d = 6.375 in and bo = 105.5 in, so the rule starts at 106.07 psi × 672.6 in² = 71.3 kip. B carries about 1.4 × 21.3 ft of load.
    [Theory]
    [InlineData("ACI318-19", 2.2, false)]
    [InlineData("ACI318-19", 2.6, true)]
    [InlineData("ACI318-14", 2.6, false)]
    public void High_shear_asks_for_bars_over_the_column(string code, double klf, bool asks)
    {
        var design = Plate("", klf, code);
        var checks = design.Records(CheckKind.MinimumSteel, "B").ToList();
        var vuv = 1.4 * design.Analysis.Service.AtSupport(1).Dead.Shear / (105.5 * 6.375);

        Assert.Equal(asks ? 1 : 0, checks.Count);
        Assert.All(checks, check => Near.Equal(5 * vuv * 44 * 105.5 / (0.75 * 40 * 60_000), check.Rating!.Value.Demand, 1e-4));
    }

    [Fact]
    public void A_slab_beside_a_beam_gets_bars_of_its_own()
    {
        const string Tee = "shape = tee, depth = 24 in, web = 14 in, slab = 7 in, tributary = 20 ft";
        var design = Beam(
            $"span B-C {{ length = 20 ft }}; support all {{ below = post }}; {Dead(3)}",
            section: Tee,
            system: "two-way",
            span: "20 ft"
        );

        // On a stiff beam a square panel's middle strip takes a quarter of each moment, on half of the width.
        Near.Equal(0.5, design.Rated(CheckKind.Flexure, "A-B", "the slab beside").Step("k"));
        Assert.Equal(4, design.Steel.Details.Count(detail => detail.Purpose.EndsWith("beside the beam", StringComparison.Ordinal)));
    }

    // The least is 0.0018 × 8 in × 24 ft = 4.147 in², on each face of the span that has no tendons.
    [Fact]
    public void A_span_without_tendons_beside_prestressed_ones_is_reinforced_concrete()
    {
        var design = Cases.Design("without-tendons", "mixed");
        var (middle, face) = (design.StrengthAt(design.StationAt(2, 108)), design.StrengthAt(design.StationAt(2, 12)));

        Near.Equal(4.1472, middle.MinimumBottom);
        Near.Equal(4.1472, face.MinimumTop);
        Assert.True(middle.ProvidedBottom >= 4.1472 && face.ProvidedTop >= 4.1472);
        Assert.Equal(["U", "U", "reinforced"], design.Classes);
        Assert.Empty(design.Failures);
        Assert.Equal([CheckKind.Punching], design.NotChecked.Select(check => check.Kind).Distinct());
    }

    [Theory]
    [InlineData("rc", "A-B")]
    [InlineData("edge", "1-2")]
    public void A_beam_with_no_tendon_or_a_token_gets_stirrups(string frame, string span)
    {
        var design = Cases.Design("without-tendons", frame);
        var shear = design.Rated(CheckKind.Shear, span);

        Assert.Empty(design.Failures);
        Assert.Contains("22.5.5", shear.Clause, StringComparison.Ordinal);
        Assert.InRange(design.Steel.Stirrups[0].Spacing, 4, shear.Step("d") / 2);
        Assert.Equal(design.Basis.Frame.Members.Count, design.Steel.Stirrups.DistinctBy(zone => zone.Member).Count());
    }

    private static FrameDesign Plate(string body, double klf = 2.5, string code = "ACI318-19", int span = 20) =>
        Slab(
            $"span B..D {{ length = {span} ft }}; support all {{ below = post, above = post }}; {Dead(klf)}; {body}",
            code,
            rebar: "top = #5, bottom = #5",
            tributary: "20 ft",
            span: $"{span} ft"
        );

    private static Check Strip(FrameDesign design, string span, Face face, string strip) =>
        design.Records(CheckKind.Flexure, span).Single(check => check.Face == face && check.Note == $"{strip} strip");
}
