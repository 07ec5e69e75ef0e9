using System.Text;
using PTLang.Engine.Plan;
using PTLang.Import;
using PTLang.Import.Dxf;
using PTLang.Import.Layers;
using PTLang.Tests.Support;

namespace PTLang.Tests.Import.Dxf;

/// <summary>The format itself. .ci/import reads drawings that ezdxf has written.</summary>
public class ReadingTests
{
    [Theory]
    [InlineData("AC1032\0\0\0\0\0", "is a DWG file")]
    [InlineData("AutoCAD Binary DXF\r\n\u001a\0", "is a binary DXF")]
    [InlineData("%PDF-1.7\n1 0 obj", "is not a DXF file")]
    [InlineData("", "is not a DXF file")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nLINE\n", "is cut short")]
    [InlineData("0\nSECTION\n2\nENTITIES\nten\n1\n0\nEOF\n", "is damaged at line 5")]
    public void What_is_no_ascii_dxf_is_refused_by_name(string content, string message) =>
        Assert.StartsWith(
            message,
            Assert.Throws<DrawingException>(() => new PlanImport(Encoding.ASCII.GetBytes(content), new Sketch().Named)).Message
        );

    [Theory]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("1,5")]
    public void A_coordinate_must_be_a_number(string number) =>
        Assert.Contains("a number should stand there", Sketch.Usual().Add("CIRCLE", "COLUMNS", $"10|{number}|20|0|40|10").Refusal());

    // The block is 30 by 12, with its centre 40 to the right of its base point and 10 above it.
    [Theory]
    [InlineData("", 340, 230, 30, 12, 0)]
    [InlineData("41|2|42|1.5", 380, 225, 60, 18, 0)]
    [InlineData("41|-1", 260, 230, 30, 12, 0)]
    [InlineData("50|90", 290, 200, 12, 30, 0)]
    [InlineData("50|90|42|-1", 310, 200, 12, 30, 0)]
    [InlineData("50|30", 329.64, 211.34, 30, 12, -30)] // 300 + 40 cos 30° − 10 sin 30°, 240 − 40 sin 30° − 10 cos 30°
    public void A_block_is_scaled_turned_and_mirrored(string tags, double x, double y, double c1, double c2, double degrees)
    {
        var sketch = Sketch.Usual().Block("C", new Sketch().Box("0", 140, 110, 30, 12), "10|100|20|100");
        var column = sketch.Add("INSERT", "COLUMNS", $"2|c|10|300|20|-240|{tags}").Plate().Columns.Single(one => one.Below.C1 != 20);

        Assert.InRange(column.Centre.DistanceTo(new(x, y)), 0, 0.36);
        Assert.Equal((c1, c2), (column.Below.C1, column.Below.C2));
        Near.Equal(degrees, double.RadiansToDegrees(column.Angle));
    }

    [Fact]
    public void An_entity_that_faces_down_has_its_x_reversed()
    {
        var plate = Sketch
            .Usual()
            .Add("CIRCLE", "COLUMNS", "10|-300|20|0|40|9|210|0|220|0|230|-1")
            .Block("C", new Sketch().Add("CIRCLE", "0", "10|-30|20|0|40|9"))
            .Add("INSERT", "COLUMNS", "2|C|10|-300|20|-240|230|-1")
            .Plate();

        Assert.Equal([new(300, 0), new(330, 240)], plate.Columns.Where(one => one.Below.Diameter == 18).Select(one => one.Centre));
    }

    [Fact]
    public void An_array_of_nested_blocks_takes_the_layer_of_the_outermost()
    {
        var floor = new Sketch()
            .Grid()
            .Edge()
            .Block("INNER", new Sketch().Box("0", 0, 0, 1, 1).Box("NOTES", 0, 0, 3, 3))
            .Block("OUTER", new Sketch().Add("INSERT", "0", "2|INNER|41|18|42|18"))
            .Add("INSERT", "COLUMNS", "2|OUTER|10|0|20|-480|70|3|71|3|44|300|45|240")
            .Import();

        Assert.Equal(9, Sketch.PlateOf(floor).Columns.Count);
        Assert.Single(floor.Text.Split('\n'), line => line.Contains("support"));
        Assert.Contains("support all { below = c18x18, above = c18x18 }", floor.Text);
    }

    [Fact]
    public void A_block_on_a_frozen_layer_holds_no_column_whatever_its_own_layers()
    {
        var sketch = new Sketch { Tables = "0|LAYER|2|OLD|70|1" }.Grid().Edge().Corners().Block("C", new Sketch().Column(300, 0));

        Assert.Equal(4, sketch.Add("INSERT", "OLD", "2|C").Plate().Columns.Count);
        Assert.Equal(5, sketch.Add("INSERT", "NEW", "2|C").Plate().Columns.Count);
    }

    [Fact]
    public void Floors_that_are_drawn_over_each_other_are_noticed() =>
        Assert.Equal(
            ["Assumed: that all is one floor, though it is drawn at several heights."],
            Sketch.Usual().Block("C", new Sketch().Column(300, 0)).Add("INSERT", "0", "2|C|30|120").Import().Notes
        );

    [Fact]
    public void A_donut_is_a_column_as_wide_as_it_shows() =>
        Assert.Contains(
            "diameter = 24 in",
            Sketch.Usual().Add("LWPOLYLINE", "COLUMNS", "70|1|43|12|10|294|20|0|42|1|10|306|20|0|42|1").Import().Text
        );

    [Fact]
    public void Blocks_that_never_end_are_refused()
    {
        var own = Sketch.Usual().Block("A", new Sketch().Add("INSERT", "0", "2|A")).Add("INSERT", "0", "2|A");
        var array = Sketch.Usual().Block("A", new Sketch()).Add("INSERT", "0", "2|A|70|30000|71|30000");

        Assert.Contains("holds itself", own.Refusal());
        Assert.Contains("more than 2,000,000 entities", array.Refusal());
    }

    // A half circle of radius 264 in on the right edge. Chords within 1 in of it lose under ⅔ × 1 in × its length.
    [Theory]
    [InlineData("LWPOLYLINE")]
    [InlineData("POLYLINE")]
    [InlineData("ARC")]
    [InlineData("ELLIPSE")]
    public void An_arc_becomes_chords_that_keep_to_it(string type)
    {
        var sketch = new Sketch().Grid().Corners();
        string[] vertices = ["10|-24|20|-504", "10|624|20|-504|42|1", "10|624|20|24", "10|-24|20|24"];
        if (type is "LWPOLYLINE")
            sketch.Add(type, "SLAB", $"70|1|{string.Join('|', vertices)}");
        else if (type is "POLYLINE")
            sketch.Add(type, "SLAB", $"70|1|{string.Concat(vertices.Select(vertex => $"0|VERTEX|{vertex}|"))}0|SEQEND");
        else
            sketch
                .Polyline("SLAB", "", 624, 24, -24, 24, -24, -504, 624, -504)
                .Add(type, "SLAB", $"10|624|20|-240|{(type is "ARC" ? "40|264|50|270|51|90" : $"11|0|21|-264|40|1|41|0|42|{Math.PI}")}");
        var outline = sketch.Plate().Outline;

        Assert.InRange(648 * 528 + Math.PI * 264 * 264 / 2 - Math.Abs(Polygons.Area([.. outline])), 0, 2.0 / 3 * Math.PI * 264);
        Assert.All(outline.Where(at => at.X > 624), at => Assert.InRange(at.DistanceTo(new(624, 240)), 263.6, 264.4));
    }

    [Fact]
    public void The_unit_is_the_drawings_unless_the_option_gives_one()
    {
        static Sketch With(string header) => new Sketch { Header = header }.Grid().Edge().Corners();

        Assert.Contains("--units in, ft, mm, cm", With("").Refusal());
        Assert.Contains("648.0 by 528.0 millimetres, which is no floor's size", With("9|$INSUNITS|70|4").Refusal());
        Assert.Contains("span 1..3 { length = 25 ft }", With("").Import("in").Text);
        Assert.Contains("span 1..3 { length = 3 m }", With("9|$INSUNITS|70|5").Import().Text);
        Assert.Equal(4, With("9|$INSUNITS|70|5").Plate().Columns.Count);
        Assert.Contains("Assumed: inches, as --units says, though the drawing states metres.", With("9|$INSUNITS|70|6").Import("in").Notes);
    }

    [Theory]
    [InlineData("9|$ACADVER|1|AC1015|9|$DWGCODEPAGE|3|ANSI_1251", 1251, "Б")]
    [InlineData("9|$ACADVER|1|AC1027|9|$DWGCODEPAGE|3|ANSI_1251", 65001, "Б")]
    [InlineData("9|$ACADVER|1|AC1009", 1252, @"\U+0411")]
    public void Text_is_in_the_encoding_that_the_file_states(string header, int page, string label)
    {
        var sketch = new Sketch { Header = header }.Grid("1", "2", "3", "A", label, "C").Edge().Corners();

        Assert.Contains("span A-Б ", sketch.Import("in", CodePagesEncodingProvider.Instance.GetEncoding(page)).Text);
    }

    [Fact]
    public void Formatted_text_loses_its_codes() =>
        Assert.Contains(
            "opening lift-2 ",
            Sketch
                .Usual()
                .Box("OPENINGS", 150, -120, 60, 60)
                .Add("MTEXT", "OPENINGS", @"10|150|20|-120|3|\A1;{\fArial;LI|1|FT}\P2")
                .Import()
                .Text
        );

    [Theory]
    [InlineData("S-COLS", LayerUse.Columns)]
    [InlineData("Column Grid", LayerUse.Grid)]
    [InlineData("core$0$S-WALL", LayerUse.Walls)]
    [InlineData("A-WALL-CONC", LayerUse.Walls)]
    [InlineData("edge_of_slab", LayerUse.Outline)]
    [InlineData("S-SLAB-OPNG", LayerUse.Openings)]
    [InlineData("A-WALL", null)]
    [InlineData("S-COLS-ABOVE", null)]
    [InlineData("L2-COLUMNS", null)]
    [InlineData("A-CLNG-GRID", null)]
    public void A_layer_is_used_only_if_its_whole_name_is_plain(string layer, LayerUse? use)
    {
        Assert.Equal(use, LayerNames.PlainUse(layer));
        Assert.True(LayerNames.MayBeStructure(layer));
    }

    [Fact]
    public void All_that_is_not_read_is_named()
    {
        var notes = new Sketch { Tables = "0|LAYER|2|S-COLS|70|1" }
            .Grid()
            .Edge()
            .Corners()
            .Box("S-COLS", 300, 0, 20, 20)
            .Line("S-BEAM", 0, 0, 600, 0)
            .Add("HATCH", "COLUMNS", "")
            .Add("CIRCLE", "COLUMNS", "40|10|210|1|230|0")
            .Add("SPLINE", "SLAB", "")
            .Block("CORE", new Sketch(), "70|4")
            .Add("INSERT", "XREFS", "2|CORE")
            .Add("LINE", "SLAB", "67|1")
            .Import()
            .Notes;

        Assert.Equal(
            [
                "Left out: what cannot be read on layer 'COLUMNS': 1 hatch, 1 tilted circle.",
                "Left out: layer 'S-BEAM', which may be structure: 1 line.",
                "Left out: layer 'S-COLS', which may be structure: 1 polyline.",
                "Left out: what cannot be read on layer 'SLAB': 1 spline.",
                "Left out: blocks that cannot be read on layer 'XREFS': 1 external reference 'CORE'.",
                "Left out: what is drawn in paper space: 1 item.",
            ],
            notes
        );
    }
}
