using System.Text;
using PTLang.Compiler;
using PTLang.Engine.Plates.Model;
using PTLang.Import;
using PTLang.Import.Dxf;
using PTLang.Import.Layers;
using PTLang.Syntax;
using PTLang.Syntax.Formatting;
using PTLang.Tests.Support;

namespace PTLang.Tests.Import;

/// <summary>
/// Writes a small DXF by hand. Lines 1 to 3 lie at x = 0, 300 and 600, and A to C at y = 0, −240 and −480,
/// so a point (x, y) of the drawing is [x, −y] in the floor.
/// </summary>
internal sealed class Sketch
{
    private readonly StringBuilder blocks = new(), entities = new();

    public string Header { get; init; } = "9|$INSUNITS|70|1";

    public string Tables { get; init; } = "";

    public Dictionary<LayerUse, string[]> Named { get; } = [];

    public string Dxf =>
        Tags($"0|SECTION|2|HEADER|{Header}|0|ENDSEC|0|SECTION|2|TABLES|{Tables}|0|ENDSEC|0|SECTION|2|BLOCKS")
        + $"{blocks}{Tags("0|ENDSEC|0|SECTION|2|ENTITIES")}{entities}{Tags("0|ENDSEC|0|EOF")}";

    /// <summary>With the grid, an edge 24 in outside it, and a column at each corner.</summary>
    public static Sketch Usual() => new Sketch().Grid().Edge().Corners();

    public static Plate PlateOf(ImportedFloor floor)
    {
        Assert.Equal(floor.Text, Formatter.Format(SyntaxTree.Parse(new("floor", floor.Text))));
        Assert.Equal("", floor.Diagnostics.FirstOrDefault(one => one.IsError)?.Message ?? "");
        return Compilation.Of(new("floor.ptl", floor.Text), new Frames.MemoryFiles([])).Plates.Single().Floor.Plate;
    }

    public Sketch Grid(params string[] labels)
    {
        labels = labels is [] ? ["1", "2", "3", "A", "B", "C"] : labels;
        for (var i = 0; i < 3; i++)
        {
            Line("GRID", 300 * i, 100, 300 * i, -580).Text("GRID", 300 * i, 120, labels[i]);
            Line("GRID", -100, -240 * i, 700, -240 * i).Text("GRID", -120, -240 * i, labels[3 + i]);
        }

        return this;
    }

    public Sketch Edge() => Box("SLAB", 300, -240, 648, 528);

    public Sketch Corners() => Column(0, 0).Column(600, 0).Column(0, -480).Column(600, -480);

    public Sketch Column(double x, double y) => Box("COLUMNS", x, y, 20, 20);

    /// <summary>By its centre.</summary>
    public Sketch Box(string layer, double x, double y, double width, double height) =>
        Polyline(
            layer,
            "70|1",
            x - width / 2,
            y - height / 2,
            x + width / 2,
            y - height / 2,
            x + width / 2,
            y + height / 2,
            x - width / 2,
            y + height / 2
        );

    public Sketch Polyline(string layer, string tags, params double[] xy) =>
        Add("LWPOLYLINE", layer, $"{tags}|{string.Join('|', xy.Chunk(2).Select(at => $"10|{at[0]}|20|{at[1]}"))}");

    public Sketch Line(string layer, double x1, double y1, double x2, double y2) => Add("LINE", layer, $"10|{x1}|20|{y1}|11|{x2}|21|{y2}");

    public Sketch Text(string layer, double x, double y, string text) => Add("TEXT", layer, $"10|{x}|20|{y}|40|12|1|{text}");

    /// <param name="tags">Group codes and values, with bars between.</param>
    public Sketch Add(string type, string layer, string tags)
    {
        entities.Append(Tags($"0|{type}|8|{layer}|{tags}"));
        return this;
    }

    public Sketch Block(string name, Sketch content, string tags = "10|0|20|0")
    {
        blocks.Append(Tags($"0|BLOCK|2|{name}|{tags}")).Append(content.entities).Append(Tags("0|ENDBLK"));
        return this;
    }

    public ImportedFloor Import(string? units = null, Encoding? encoding = null) =>
        new PlanImport((encoding ?? Encoding.UTF8).GetBytes(Dxf), Named).Floor(
            "plan.dxf", DrawingUnit.All.FirstOrDefault(unit => unit.Symbol == units), new Frames.MemoryFiles([])
        );

    public Plate Plate() => PlateOf(Import());

    public string Refusal() => Assert.Throws<DrawingException>(() => Import()).Message;

    private static string Tags(string tags) =>
        string.Concat(tags.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(line => line + "\r\n"));
}
