using PTLang.Tests.Support;

namespace PTLang.Tests.Import.Writing;

public class FloorTextTests
{
    [Theory]
    [InlineData("B'", "B'")]
    [InlineData("B’", "B'")]
    [InlineData("2a", "2a")]
    [InlineData("1.10", "1.10")]
    [InlineData("07", "07")]
    [InlineData("m", "m")]
    [InlineData("x", "x")]
    [InlineData("B-1", "B-1")]
    [InlineData("B^JNORTH", "B NORTH")]
    [InlineData(@"B\U+2028load", "B load")]
    [InlineData("\" } // \\", "\" } // \\")]
    [InlineData("\e[2J", "[2J")]
    [InlineData("all", "all.1")]
    [InlineData("a", "a.1")]
    [InlineData("2", "2.1")]
    public void A_label_stays_a_label(string drawn, string read)
    {
        var sketch = new Sketch { Header = "9|$ACADVER|1|AC1032|9|$INSUNITS|70|1" }.Grid("1", "2", "3", "A", drawn, "C").Edge().Corners();
        var floor = sketch.Column(310, -240).Box("OPENINGS", 200, -240, 40, 40).Text("OPENINGS", 200, -240, drawn).Import();
        var plate = Sketch.PlateOf(floor);

        Assert.Equal($"{read}/2", plate.Columns.Single(column => column.Centre == new PTLang.Engine.Plan.PlanPoint(310, 240)).Name);
        Assert.Contains(new(180, 220), plate.Openings.Single().Points);
    }

    [Fact]
    public void A_layers_name_stays_in_its_comment()
    {
        var floor = Sketch.Usual().Line(@"S-X\U+000Alet a = 1\U+2029let b = 1", 0, 0, 9, 9).Import();

        Assert.Contains("// Left out: layer 'S-X let a = 1 let b = 1'", floor.Text);
        Assert.Single(Frames.Compile(floor.Text).Lets);
    }

    [Theory]
    [InlineData("3 2 1 C B A", "span 3..1 ", "span C..A ")]
    [InlineData("9 10 11 H J K", "span 9..11 ", "span J-K ")]
    public void Equal_bays_are_one_run_where_their_labels_count(string labels, string x, string y)
    {
        var floor = new Sketch().Grid(labels.Split(' ')).Edge().Corners().Import();

        Assert.Equal(4, Sketch.PlateOf(floor).Columns.Count);
        Assert.All([x, y], span => Assert.Contains(span, floor.Text));
    }

    [Fact]
    public void Sizes_are_rounded_as_a_person_would_write_them()
    {
        var text = Sketch.Usual().Box("COLUMNS", 300.1, -239.9, 17.98, 18.03).Box("COLUMNS", 324.47, -6.1, 14, 14).Import().Text;

        Assert.Contains("support B on 2 { below = c18x18, above = c18x18 }", text);
        Assert.Contains("shift = [2'-0 1/2\", 6 in]", text);
    }
}
