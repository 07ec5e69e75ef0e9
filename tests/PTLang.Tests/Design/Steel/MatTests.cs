using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Design.Steel.Slabs;

namespace PTLang.Tests.Design.Steel;

public class MatTests
{
    private const string Mat = "mat-size = #4, mat-spacing = 24 in";

    private const string Heavy = "load store on all { live = 50 psf }";

    // 26 ft/24 in = 13 bars of 0.2 in².
    [Fact]
    public void A_mat_counts_and_only_the_rest_is_chosen()
    {
        var (bare, laid) = (Frames.Design(FlatPlate(more: Heavy)), Frames.Design(FlatPlate(Mat, Heavy)));
        double Added(FrameDesign design) => design.Chosen().Where(bars => bars.Face is Face.Bottom).Sum(bars => bars.Volume);

        Near.Equal(2.6, BottomAt(Frames.Design(FlatPlate(Mat)), 1));
        Assert.InRange(BottomAt(laid, 0) - BottomAt(bare, 0), -0.2, 0.2);
        Assert.True(Added(laid) < Added(bare));
    }

    [Fact]
    public void A_mat_alone_fails_where_the_file_gives_no_more()
    {
        var design = Frames.Design(FlatPlate("mat-size = #3, mat-spacing = 48 in", $"{Heavy}; bars on A-B {{ count = 0 }}"));

        Near.Equal(6.5 * 0.11, BottomAt(design, 0));
        Assert.Contains(design.Failures, check => check.Site == Site.Member(0) && check.Face is Face.Bottom);
    }

    // The opening takes 6 ft of the 26, which leaves 10 bars.
    [Fact]
    public void Bars_that_an_opening_cuts_do_not_count()
    {
        var design = Frames.Design(FlatPlate(Mat, "opening on B { x = [4 ft, 7 ft], y = [4 ft, 10 ft] }; bars on B-C { count = 0 }"));

        Near.Equal(2.0, BottomAt(design, 1));
    }

    // 0.0018 × 6 in = 0.0108 in² for each inch. #4 at 18 in has 0.0111, and at 24 in only 0.0083.
    [Theory]
    [InlineData(18, false)]
    [InlineData(24, true)]
    public void Across_a_one_way_slab_it_counts_as_temperature_steel(int spacing, bool needsMore)
    {
        var design = Frames.Design(OneWay($"mat-spacing = {spacing} in"));
        var across = design.Steel.Details.Where(bars => bars.Site == Site.Member(0)).Select(bars => bars.Purpose).ToList();

        Assert.True(design.Passes);
        Assert.Contains("bottom mat across the span", across);
        Assert.Equal(needsMore, across.Contains("temperature bars across the span"));
    }

    // These strands are too small to tie the column, so bars must. Of a mat at 25 in, none is sure to lie within its 24 in.
    [Fact]
    public void Only_whole_bars_count_through_a_column()
    {
        var text = FlatPlate("mat-spacing = 25 in", "bars on all { count = 0 }").Replace("strands = 20", "strands = 36, strand = thin");
        var failures = Frames
            .Design($"{text}\nstrand thin {{ diameter = 0.375 in }}")
            .Failures.Where(check => check.Kind == CheckKind.Integrity);

        Assert.Contains(failures, check => check.Rating!.Value.Capacity == 0);
    }

    [Fact]
    public void It_stops_at_a_hinge() =>
        Assert.DoesNotContain(Frames.Design(OneWay(Mat, "hinge on 2-3 { at = 12 ft }")).Steel.Bars, bars =>
            bars.IsMat && bars.From < 360 && bars.To > 360
        );

    // The slab is 150 × 114 ft, so each way has 150 × 114/2 = 8550 ft of bar, before its hooks and laps. The larger mat needs deeper cover.
    [Theory]
    [InlineData(false, "#4")]
    [InlineData(true, "#5")]
    [Trait("Category", "Long")]
    public void A_floor_has_it_both_ways(bool asPlate, string size)
    {
        var frames = Frames.Check(Office(asPlate, $"mat-size = {size}, mat-spacing = 24 in")).Frames.Select(frame => frame.Design).ToList();
        var mats = frames.ConvertAll(frame => Assert.Single(frame.Steel.Bars, bars => bars.IsMat));

        Assert.All(frames, frame => Assert.True(frame.Passes));
        Assert.InRange(mats.Sum(mat => mat.Volume / mat.Size.Area / 12), 2 * 8550, 2 * 8550 * 1.1);
    }

    private static double BottomAt(FrameDesign design, int member) =>
        design.StrengthAt(design.Analysis.Service.At(member, new(14 * 12, Side.Right))).ProvidedBottom;
}
