using PTLang.Engine.Plan;
using PTLang.Tests.Import;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class ImportCommandTests
{
    [Fact]
    public void The_towers_drawing_gives_the_floor_that_was_written_by_hand()
    {
        var run = Ptlang.Run("import", "examples/tower-plan.dxf");
        var (drawn, written) = (
            Frames.Compile(run.Out).Plates[0].Floor.Plate,
            Frames.Compile(Repo.Read("examples/tower-floor.ptl")).Plates[0].Floor.Plate
        );

        Assert.Equal(0, run.Status);
        Assert.Equal(
            written.Columns.Select(one => (one.Centre, one.Below.C1, one.Below.C2, one.Angle)),
            drawn.Columns.Select(one => (one.Centre, one.Below.C1, one.Below.C2, one.Angle))
        );
        Assert.Equal(written.Walls.Select(one => (one.Thickness, one.Points)), drawn.Walls.Select(one => (one.Thickness, one.Points)));
        Assert.Equal(written.Openings, drawn.Openings);

        // The bow has a chord of 216 in and a rise of 24 in, so R = 255 in. It takes the place of a rectangle of that size.
        var angle = 2 * Math.Asin(108.0 / 255);
        var lost = 216 * 24 - 255 * 255 / 2.0 * (angle - Math.Sin(angle));
        Assert.InRange(
            Math.Abs(Polygons.Area([.. written.Outline])) - lost - Math.Abs(Polygons.Area([.. drawn.Outline])),
            0,
            2.0 / 3 * 255 * angle
        );
        Assert.Contains("Left out: layer 'A-WALL', which may be structure: 2 lines.", run.Error);
    }

    [Fact]
    public void Options_name_the_layers_whose_names_say_nothing()
    {
        var drawing = new Sketch()
            .Grid()
            .Box("Decke", 300, -240, 648, 528)
            .Corners()
            .Box("St 1", 300, 0, 9, 9)
            .Box("St 2", 300, -480, 9, 9)
            .Dxf;
        var (bare, named) = (
            Ptlang.Feed(drawing, "import", "-"),
            Ptlang.Feed(drawing, "import", "-", "--outline", "decke", "--columns", "st*")
        );

        Assert.Equal((2, ""), (bare.Status, bare.Out));
        Assert.Matches(@"\nDecke +no +1 polyline\n[^$]*--outline", bare.Error);
        Assert.Equal(2, Frames.Compile(named.Out).Plates[0].Floor.Plate.Columns.Count);
        Assert.Contains("Left out: layer 'COLUMNS'", named.Error);
    }

    [Theory]
    [InlineData("does not exist", "no-such.dxf")]
    [InlineData("is a folder", "examples")]
    [InlineData("is not a DXF file", "examples/tower-floor.ptl")]
    [InlineData("nothing on a layer 'PIERS'", "examples/tower-plan.dxf", "--columns", "PIERS")]
    [InlineData("by both --columns and --walls", "examples/tower-plan.dxf", "--columns", "S-COLS", "--walls", "S-WALL,S-COLS")]
    [InlineData("no column or wall", "examples/tower-plan.dxf", "--columns", "none", "--walls", "none")]
    [InlineData("'mm'", "examples/tower-plan.dxf", "--units", "si")]
    public void What_gives_no_floor_exits_2_and_prints_none(string message, params string[] arguments)
    {
        var run = Ptlang.Run(["import", .. arguments]);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(message, run.Error);
    }
}
