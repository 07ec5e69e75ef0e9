using PTLang.Engine.Plan;
using PTLang.Tests.Support;

namespace PTLang.Tests.Import.Plans;

/// <summary>From lines to a slab, its columns, its walls and its grid.</summary>
public class PlanTests
{
    private const string Rectangle = "outline { corners = [grid(A, 1) - [2 ft, 2 ft], grid(C, 3) + [2 ft, 2 ft]] }";

    private static Sketch Gapped(double gap) =>
        new Sketch()
            .Grid()
            .Corners()
            .Line("SLAB", 624, -504, 624, 25.5)
            .Line("SLAB", -24 + gap, 24, 624, 24)
            .Line("SLAB", 300, -504, -24, -504)
            .Line("SLAB", -24, 23, -24, -504)
            .Line("SLAB", -24, 23, -24, -504)
            .Line("SLAB", 301, -504, 623.5, -504);

    [Fact]
    public void Small_gaps_close_at_the_true_corner()
    {
        var floor = Gapped(1.5).Import();

        Assert.Contains(Rectangle, floor.Text);
        Assert.StartsWith("Assumed: that small gaps in the outline are closed", Assert.Single(floor.Notes));
    }

    [Fact]
    public void A_wide_gap_is_refused_where_cad_would_show_it_though_a_smaller_loop_is_closed()
    {
        var message = Gapped(12).Box("SLAB", 150, -120, 120, 120).Refusal();

        Assert.StartsWith("has no closed outline", message);
        Assert.Contains("(-12.00, 24.00)", message);
    }

    [Fact]
    public void A_balcony_joins_the_slab_and_a_loop_is_an_opening_and_both_are_named()
    {
        var floor = Sketch.Usual().Box("SLAB", 150, 54.5, 120, 60).Box("SLAB", 450, -120, 60, 40).Box("SLAB", 3000, 0, 200, 200).Import();

        Near.Equal(648 * 528 + 120 * 60.5 - 60 * 40, Sketch.PlateOf(floor).SlabArea().Area);
        Assert.Contains(floor.Notes, note => note.Contains("may be steps or joints"));
        Assert.Contains(floor.Notes, note => note.Contains("a loop within the outline is an opening"));
        Assert.Contains(floor.Notes, note => note.Contains("smaller outlines"));
    }

    [Theory]
    [InlineData("OPENINGS", 900, -120, 50, 50, "openings that are off the slab")]
    [InlineData("OPENINGS", 150, -240, 30, 900, "openings that would cut the slab in parts")]
    [InlineData("OPENINGS", 150, -120, 1.5, 50, "openings too narrow")]
    [InlineData("COLUMNS", 900, -120, 20, 20, "columns that are off the slab")]
    [InlineData("COLUMNS", 300, -240, 3, 3, "shapes too small")]
    [InlineData("COLUMNS", 0, 0, 44, 44, "shapes around or against a smaller column")]
    [InlineData("COLUMNS", 15, 0, 24, 20, "shapes around or against a smaller column")]
    [InlineData("WALLS", 300, 30, 200, 12, "walls with no slab over their centrelines")]
    public void What_would_make_no_floor_is_left_out_by_name(string layer, double x, double y, double width, double height, string note)
    {
        var floor = Sketch.Usual().Box(layer, x, y, width, height).Import();
        var plate = Sketch.PlateOf(floor);

        Assert.StartsWith($"Left out: {note}", Assert.Single(floor.Notes));
        Assert.Contains($"// Left out: {note}", floor.Text);
        Assert.Equal([20.0, 20, 20, 20], plate.Columns.Select(column => column.Below.C1));
        Assert.Equal((0, 0), (plate.Openings.Count, plate.Walls.Count));
    }

    [Fact]
    public void A_column_may_be_lines_a_solid_or_two_arcs_and_be_drawn_twice()
    {
        var floor = Sketch
            .Usual()
            .Column(0, 0)
            .Polyline("COLUMNS", "", 292, 6, 308, 6, 308, -6)
            .Polyline("COLUMNS", "", 292, 5, 292, -6, 308, -6)
            .Line("COLUMNS", 292, 6, 308, -6)
            .Add("SOLID", "COLUMNS", "10|290|20|-250|11|310|21|-250|12|290|22|-220|13|310|23|-220")
            .Add("LWPOLYLINE", "COLUMNS", "70|1|10|288|20|-480|42|1|10|312|20|-480|42|1")
            .Import();
        var columns = Sketch.PlateOf(floor).Columns.Where(column => column.Centre.X == 300).ToList();

        Assert.Empty(floor.Notes);
        Assert.Equal([(0, 16, 12), (235, 20, 30)], columns[..2].Select(column => (column.Centre.Y, column.Below.C1, column.Below.C2)));
        Assert.Equal(24, columns[2].Below.Diameter);
    }

    [Fact]
    public void A_column_of_another_shape_is_not_made_a_larger_rectangle() =>
        Assert.StartsWith(
            "Left out: columns that are neither rectangles nor circles, at grid(B, 2)",
            Assert.Single(
                Sketch.Usual().Polyline("COLUMNS", "70|1", 290, -250, 320, -250, 320, -240, 300, -240, 300, -220, 290, -220).Import().Notes
            )
        );

    [Fact]
    public void Columns_stand_where_they_are_drawn_and_nowhere_else()
    {
        // The second has its centre beyond the slab's edge, and the last is in the middle of a bay.
        PlanPoint[] more = [new(300, 0), new(300, 508), new(0, 240), new(630, 240), new(150, 360)];
        var floor = more.Aggregate(Sketch.Usual(), (sketch, at) => sketch.Box("COLUMNS", at.X, -at.Y, 24, 24)).Import();

        Assert.Equal(
            more.Concat([new(0, 0), new(600, 0), new(0, 480), new(600, 480)]).ToHashSet(),
            Sketch.PlateOf(floor).Columns.Select(column => column.Centre).ToHashSet()
        );
        Assert.Contains("support K1 { below = c24x24, above = c24x24, at = grid(B, 1) + [12'-6\", 10 ft] }", floor.Text);
    }

    private static IEnumerable<string> WallsOf(Sketch sketch) =>
        sketch.Plate().Walls.Select(wall => $"{wall.Thickness}: {string.Join(' ', wall.Points)}").Order(StringComparer.Ordinal);

    [Fact]
    public void Walls_meet_at_their_centrelines()
    {
        var tee = Sketch
            .Usual()
            .Polyline("WALLS", "70|1", 100, -94, 300, -94, 300, -106, 204, -106, 204, -200, 196, -200, 196, -106, 100, -106);
        var shaft = Sketch.Usual().Box("WALLS", 200, -120, 110, 90).Box("WALLS", 200, -120, 90, 70);

        Assert.Equal(["12: (100, 100) (300, 100)", "8: (200, 100) (200, 200)"], WallsOf(tee));
        Near.Equal(2 * (100 + 80), PlanLine.Through(Assert.Single(shaft.Plate().Walls).Points).Sum(line => line.Length));
    }

    [Fact]
    public void A_door_and_a_cavity_are_no_walls()
    {
        var door = Sketch.Usual().Box("WALLS", 150, -100, 100, 12).Box("WALLS", 286, -100, 100, 12);
        var cavity = Sketch.Usual().Box("WALLS", 150, -100, 100, 12).Box("WALLS", 150, -118, 100, 12);

        Assert.Equal(["12: (100, 100) (200, 100)", "12: (236, 100) (336, 100)"], WallsOf(door));
        Assert.Equal(["12: (100, 100) (200, 100)", "12: (100, 118) (200, 118)"], WallsOf(cavity));
    }

    [Fact]
    public void A_wall_may_be_two_lines_a_wide_polyline_or_two_arcs()
    {
        var lines = Sketch.Usual().Line("WALLS", 100, -95, 200, -95).Line("WALLS", 200, -105, 100, -105);
        var wide = Sketch.Usual().Polyline("WALLS", "43|10", 100, -100, 200, -100);
        var curved = Sketch
            .Usual()
            .Add("ARC", "WALLS", "10|300|20|-240|40|95|50|0|51|90")
            .Add("ARC", "WALLS", "10|300|20|-240|40|105|50|0|51|90");
        var wall = Assert.Single(curved.Plate().Walls);

        Assert.All([lines, wide], sketch => Assert.Equal(["10: (100, 100) (200, 100)"], WallsOf(sketch)));
        Near.Equal(Math.PI / 2 * 100, PlanLine.Through(wall.Points).Sum(line => line.Length), share: 0.01);
        Assert.All(wall.Points, at => Assert.InRange(at.DistanceTo(new(300, 240)), 99.5, 100.5));
    }

    [Fact]
    public void A_single_line_carries_nothing_until_someone_gives_its_thickness()
    {
        var floor = Sketch.Usual().Line("WALLS", 0, -240, 300, -240).Import();

        Assert.Empty(Sketch.PlateOf(floor).Walls);
        Assert.Contains("// wall w1 { thickness = …, height = storey, above = true, points = [grid(B, 1), grid(B, 2)] }", floor.Text);
    }

    [Fact]
    public void A_turned_plan_far_from_the_origin_is_set_square()
    {
        var floor = new Sketch().Block("PLAN", Sketch.Usual()).Add("INSERT", "0", "2|PLAN|10|21000000|20|173000000|50|-23.4").Import();

        Assert.Equal(Sketch.Usual().Import().Text.Split("let storey")[1], floor.Text.Split("let storey")[1]);
        Assert.Contains("turned by -23.40°", Assert.Single(floor.Notes));
    }

    [Fact]
    public void Without_a_grid_the_rows_of_columns_make_one()
    {
        var floor = new Sketch()
            .Edge()
            .Corners()
            .Column(300, 0)
            .Column(300, -480)
            .Column(0, -240)
            .Column(600, -240)
            .Column(170, -100)
            .Import();

        Assert.Contains(Rectangle, floor.Text);
        Assert.Contains(floor.Notes, note => note.Contains("labels for the grid lines that have none: 1, 2, 3, A, B, C"));
        Assert.Equal(9, Sketch.PlateOf(floor).Columns.Count);
    }

    [Fact]
    public void Grid_lines_that_cannot_serve_are_named()
    {
        var floor = Sketch.Usual().Line("GRID", 0, 0, 600, -480).Line("GRID", 1200, 100, 1200, -580).Import();

        Assert.Contains(Rectangle, floor.Text);
        Assert.Equal(
            [
                "Left out: grid lines that are skewed or curved, at grid(B, 2).",
                "Left out: grid lines that miss the slab, at grid(B, 3) + [50 ft, 0].",
            ],
            floor.Notes
        );
    }

    [Fact]
    public void Of_two_lines_that_are_too_near_the_one_with_the_columns_stays()
    {
        var floor = Sketch
            .Usual()
            .Line("GRID", 324, 100, 324, -580)
            .Text("GRID", 324, 120, "2.1")
            .Column(324, 0)
            .Column(324, -480)
            .Import();

        Assert.Contains("span 1-2.1 { length = 27 ft }", floor.Text);
        Assert.StartsWith("Left out: grid line '2', too near another", Assert.Single(floor.Notes));
        Assert.Equal(6, Sketch.PlateOf(floor).Columns.Count);
    }

    [Fact]
    public void A_plan_without_an_edge_or_a_support_is_refused()
    {
        Assert.Contains("with --outline", new Sketch().Grid().Corners().Refusal());
        Assert.Contains("--columns and --walls", new Sketch().Grid().Edge().Refusal());
    }
}
