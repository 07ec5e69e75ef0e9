using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Punching;
using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.TwoWayShear.Plates;

namespace PTLang.Tests.Codes.Aci318.TwoWayShear;

public class CrossingTests
{
    // 1.6L on one span puts wL²/8 = 1,658,880 lb-in into the column, either way.
    [Fact]
    public void A_frame_brings_its_precompression_its_tendons_and_its_moments()
    {
        var crossing = CrossingsOf(Interior(load: "load on all { dead = 100 psf, live = 50 psf }"))[1];

        Assert.Equal(1, crossing.Crossing.Support);
        Near.Equal(200, crossing.Precompression);
        Near.Equal(1, crossing.Layer.Inset);
        Near.Equal(-1_658_880, crossing.Loads!.Envelope().Least);
        Near.Equal(1_658_880, crossing.Loads!.Envelope().Greatest);
    }

    // wL²/12 of 57.6 kip, times 1.2 and 1.4. It bears toward the span at both ends.
    [Fact]
    public void At_an_end_the_moment_is_signed_toward_the_span()
    {
        var crossings = CrossingsOf(End(load: "load on all { dead = 100 psf, live = 1 psf }"));

        Near.Equal(1.2 * 57_600 * 24, crossings[0].Loads!.Envelope().Least);
        Near.Equal(1.4 * 57_600 * 24, crossings[0].Loads!.Envelope().Greatest);
        Near.Equal(-1.2 * 57_600 * 24, crossings[1].Loads!.Envelope().Greatest);
        Near.Equal(-1.4 * 57_600 * 24, crossings[1].Loads!.Envelope().Least);
        Near.Equal(4, crossings[1].Layer.Inset);
    }

    [Fact]
    public void Where_no_tendon_passes_the_usual_top_bars_give_the_depth()
    {
        var design = End();

        var bare = design.Basis with { Frame = design.Basis.Frame with { Tendons = [] } };
        var crossing = CrossingsOf(bare.Design())[0];

        Assert.Equal((0, 0.75 + 0.625 / 2), (crossing.Precompression, crossing.Crossing.Inset));
    }

    // d = 8 − (1 + 2)/2 = 6.5 in.
    [Fact]
    public void An_interior_column_takes_the_real_depth_the_real_precompression_and_both_moments()
    {
        var result = Crossed(
            Interior(load: "load on all { dead = 100 psf, live = 50 psf }"),
            Across(1, 300, 2, -500_000, 200_000)
        ).Punching[1][0];

        Near.Equal(6.5, result.Perimeter.Depth);
        Near.Equal(0.75 * (245 + 0.3 * 250), result.Allowable);
        Near.Equal(115_200 / (106 * 6.5) + 0.4 * (1_658_880 + 500_000) * 13.25 / Polar(26.5, 6.5), result.Stress);
    }

    [Fact]
    public void Too_little_precompression_across_the_frame_takes_the_credit_away() =>
        Near.Equal(0.75 * 4 * 70, Crossed(Interior(), Across(1, 100, 1.5, 0, 0)).Punching[1][0].Allowable);

    [Theory]
    [InlineData(300_000, 600_000)]
    [InlineData(0, 900_000)]
    [InlineData(-800_000, 100_000)]
    public void A_corner_is_checked_about_both_axes_with_the_eccentricity_taken_once(double least, double greatest)
    {
        var design = Crossed(End(tributary: EdgeColumnTests.FlushLeft), Across(0, 200, 4, least, greatest));

        Near.Equal(Math.Max(EdgeColumnTests.CornerStress(least), EdgeColumnTests.CornerStress(greatest)), design.Punching[0][0].Stress);
        Assert.Empty(design.Skipped(CheckKind.Punching, "A"));
        Assert.Single(design.Skipped(CheckKind.Punching, "B"));
    }

    [Fact]
    public void A_stated_cross_moment_still_counts_where_it_is_worse() =>
        Near.Equal(
            100_800 / (107 * 6.75) + 0.4 * 480_000 * 13.375 / Polar(26.75, 6.75),
            Crossed(Interior("support B { cross-moment = 40 kip-ft }"), Across(1, 200, 1.5, -100_000, 100_000)).Punching[1][0].Stress
        );

    private static List<CrossingStrip> CrossingsOf(FrameDesign design)
    {
        var strip = design.Basis.Reinforce(design.Analysis).Punching;
        return [.. design.Punching.Select((_, i) => strip.StripAt(i, StripPunching.CrossingAt(design.Basis, design.Analysis, i)))];
    }

    // Its one combination is none of the frame's own, so its moments act with each of those.
    private static CrossingStrip Across(int support, double precompression, double inset, double least, double greatest) =>
        new(new(support, inset), precompression)
        {
            Layer = new(inset, 0.5, IsBars: false),
            Loads = new([new(0, Live: 1)], 0, default, new(least, greatest)),
        };

    private static FrameDesign Crossed(FrameDesign design, CrossingStrip crossing) => design.Basis.Design([crossing]);
}
