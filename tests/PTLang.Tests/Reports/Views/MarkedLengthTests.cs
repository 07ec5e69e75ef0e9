using System.Text;
using System.Text.RegularExpressions;
using PTLang.Engine.Plan;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Drawings;
using PTLang.Reports.Geometry;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;
using PTLang.Tests.Design.Floors.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Views;

/// <summary>Of the 12 strands on line 2, 8 run the 44 ft. The shaft stops 4 at 9 ft from A, and they start again at 15 ft.</summary>
public class MarkedLengthTests
{
    private static readonly CheckedFile File = Bays.Check(
        "opening shaft { corners = [grid(A, 2) + [2 ft, 9 ft], grid(A, 2) + [10 ft, 15 ft]] }"
    );

    private static FrameView Strip => new(File.Line("2"), UnitSystem.Us);

    [Fact]
    public void The_json_and_the_schedule_have_each_length_that_was_checked()
    {
        var tendons = Plans.Json(File)["frames"]!.AsArray().Single(frame => (string?)frame!["name"] == "f.2")!["tendons"]!.AsArray();
        double[] Of(string field) => [.. tendons.Select(tendon => Math.Round((double)tendon![field]!, 6))];

        Assert.Equal([4, 8, 4], Of("strands"));
        Assert.Equal([11, 44, 27], Of("length"));
        Assert.Equal([-2, -2, 15], Of("from"));
        Assert.Equal(["uniform.1", "uniform.2", "uniform.3"], TendonTables.Schedule(Strip).Rows.Select(row => row.Cells[0].Text));
    }

    [Fact]
    public void The_elevation_has_an_anchor_at_each_side_of_the_opening_and_no_chair_in_it_for_those_strands()
    {
        var anchors = MarkedLength.Of(Strip).SelectMany(FrameOutline.Anchors).Select(anchor => Math.Round(anchor.Distance / 12, 6));
        var drawing = new DxfDrawing(UnitSystem.Us);
        ElevationDrawing.Draw(drawing, [Strip]);
        var chairs = Chairs.Of(Strip).Where(chair => chair.Member == 0).ToLookup(chair => Math.Round(chair.X));

        Assert.Equal([-2, -2, 9, 15, 42, 42], anchors.Order());
        var labels = Encoding.Latin1.GetString(drawing.ToBytes()).Split("\r\n").Where(line => line.Contains("strands,"));
        Assert.Matches("^uniform.1: 4 strands, .* effective, 11'-0\" long$", labels.First());
        Assert.Equal(("uniform.1", 4), (Assert.Single(chairs[108]).Tendon, Math.Round(chairs[108].Single().Centroid, 6)));
        Assert.Equal(["uniform.1", "uniform.2"], chairs[80].Select(chair => chair.Tendon));
        Assert.Equal("uniform", Assert.Single(chairs[40]).Tendon);
    }

    [Fact]
    public void The_plan_has_each_trim_bar_at_its_scheduled_length_and_in_the_slab()
    {
        var floor = FloorInPlan.Of(new DesignViews([File]).Floors.Single());
        var bars = floor.Strips.SelectMany(strip => strip.TrimBars).ToList();

        // Two sides of 8 ft and two of 6 ft, each 2 ft past its corners, and four diagonals.
        Assert.Equal([4, 4, 4, 4, 10, 10, 12, 12], bars.Select(each => Math.Round(each.InPlan.Single().Length / 12, 6)).Order());
        Assert.All(bars, each => Near.Equal(each.Length, floor.Slab.PartsOf(each.InPlan[0]).Sum(part => part.Length)));
        Assert.Equal(8 + 1, AddedIn(floor, "bars-other"));
    }

    [Fact]
    public void The_plan_has_hairpins_where_a_band_turns_sharply()
    {
        var floor = FloorInPlan.Of(new DesignViews([Bays.Check("support B on 2 { shift = [0, 3 ft] }")]).Floors.Single());
        var lines = floor.Strips.SelectMany(strip => strip.Hairpins).SelectMany(bars => bars.InPlan).ToList();

        // At columns 1, 2 and 3 of line B.
        Assert.Equal([0, 288, 576], lines.Select(line => Math.Round(line.Start.X)).Distinct().Order());
        Assert.Contains(lines, line => line.DistanceTo(new PlanPoint(288, 276)) < 0.01);
        Assert.True(AddedIn(floor, "tendons-x") > 1);
    }

    // One is in the key.
    private static int AddedIn(DrawnFloor floor, string id) =>
        Regex.Count(PlanPlot.Of(floor, PlanLayer.Of(floor).Single(layer => layer.Id == id), new(900, 600)).Svg, "class=\"line added\"");
}
