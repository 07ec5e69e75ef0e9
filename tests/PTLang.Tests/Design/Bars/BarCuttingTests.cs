using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Pipeline.Edits;
using PTLang.Reports.Views;
using PTLang.Tests.Support;
using static PTLang.Tests.Design.Steel.Slabs;

namespace PTLang.Tests.Design.Bars;

public class BarCuttingTests
{
    // Table 25.3.1. A right angle adds 12db + D/2 + db, with D = 6db up to #8 and 8db above: 10 in for a #5, and 19.2 for a #9.
    // A half turn of a #5 adds π(D + db)/2 + 2.5 in − (D/2 + db) = 6.9 in.
    [Theory]
    [InlineData(5, 10, 90, 10)]
    [InlineData(5, 9.9, 180, 7)]
    [InlineData(9, 30, 90, 20)]
    public void A_hook_is_a_right_angle_where_that_fits(int number, double room, int angle, double added)
    {
        var hook = BarHook.Standard(BarSize.Us[number - 3], room);

        Assert.Equal((angle, added), (hook.Angle, hook.Added));
    }

    // From 3/4 in inside the column's outer face to 6 ft past its centre is 83.25 in: 7 ft, and 7 in for the hook.
    [Fact]
    public void A_given_bar_has_its_hook_in_its_mark_and_its_weight()
    {
        var bars = Frames.Design(FlatPlate(more: "bars A { size = #5, count = 10, right = 6 ft }")).Steel.Bars.Single(each => !each.Chosen);

        Assert.Equal("5J7", BarMarks.Of(bars));
        Near.Equal(10 * 0.31 * (84 + 7), bars.Volume);
    }

    // A #4 has ld = 60000 × 0.5/(25 × 70.7) = 17 in, and a class B lap is 1.3ld = 22.06 in.
    [Theory]
    [InlineData(20)]
    [InlineData(40)]
    [InlineData(60)]
    public void A_bar_longer_than_the_stock_is_lapped_over_the_supports(int stock)
    {
        var pieces = Frames.Design(OneWay($"mat-spacing = 18 in, longest = {stock} ft")).Steel.Bars.Single(bars => bars.IsMat).Pieces;

        Assert.All(pieces, piece => Assert.True(piece.CutLength <= stock * 12));
        Assert.Equal((true, true), (pieces[0].Left is not null, pieces[^1].Right is not null));
        Assert.All(pieces.Zip(pieces.Skip(1)), pair =>
        {
            Assert.True(pair.First.To - pair.Second.From >= 22.06);
            Assert.True(stock == 20 || Math.Ceiling(pair.Second.From / 216) * 216 < pair.First.To);
        });
    }

    [Fact]
    public void Steel_that_is_written_out_has_the_same_marks_and_weight()
    {
        const string Rules = "mat-spacing = 36 in";
        var chosen = Frames.Design(FlatPlate(Rules));
        var given = Frames.Design(FlatPlate(Rules, string.Join('\n', SteelText.Of(chosen, UnitSystem.Us))));
        static IEnumerable<string> Marks(FrameDesign design) => design.Steel.Bars.Select(BarMarks.Of).Order();

        Assert.Empty(given.Chosen());
        Assert.Equal(Marks(chosen), Marks(given));
        Near.Equal(chosen.Quantities.RebarWeight, given.Quantities.RebarWeight);
    }

    [Fact]
    public void Under_eurocode_a_hook_runs_from_cover_to_cover()
    {
        var design = Frames.Design(Repo.Read("examples/ec2-flat-slab.ptl"));
        var (depth, cover) = (design.Basis.Frame.Members[0].Section.Depth, design.Basis.Criteria.Covers[0]);
        var hook = design.Steel.Bars.Where(bars => bars.Face is Face.Top).MinBy(bars => bars.From)!.Pieces[0].Left!;

        Assert.InRange((hook.Added - (depth - cover.BarTop - cover.BarBottom)) / Units.Millimetre, -1e-6, 10);
    }
}
