using PTLang.Reports.Tables;
using PTLang.Reports.Views;
using PTLang.Tests.Design.Steel;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Tables;

public class MarkTableTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_office_floor_has_few_marks_and_few_types_of_rail(bool asPlate)
    {
        var floor = new DesignViews([Frames.Check(Slabs.Office(asPlate))]).Floors[0];
        var pieces = floor.Design.Frames.SelectMany(frame => frame.Steel.Bars).SelectMany(bars => bars.Pieces).ToList();
        var rails = floor.Design.Frames.SelectMany(frame => frame.Steel.Studs).Select(each => each with { Support = 0, Rails = 0 });

        Assert.True(floor.Design.Passes);
        Assert.InRange(MarkTables.Bars(floor).Rows.Count, 1, 20);
        Assert.InRange(MarkTables.Rails(floor).Rows.Count, 1, 4);
        Assert.Equal(rails.Distinct().Count(), MarkTables.Rails(floor).Rows.Count);
        Assert.Equal(
            pieces.DistinctBy(piece => (piece.Size, Math.Round(piece.To - piece.From, 2), piece.Left ?? piece.Right)).Count(),
            MarkTables.Bars(floor).Rows.Count
        );
    }
}
