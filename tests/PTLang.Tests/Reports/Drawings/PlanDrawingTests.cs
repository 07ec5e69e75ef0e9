using System.Text;
using System.Text.RegularExpressions;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Drawings;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;
using PTLang.Tests.Design.Floors.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Drawings;

/// <summary>A floor's plans, as the DXF has them.</summary>
public class PlanDrawingTests
{
    private const string Shaft = "opening shaft { corners = [grid(A, 2) + [2 ft, 9 ft], grid(A, 2) + [10 ft, 15 ft]] }";

    private static readonly Lazy<FloorView> Plate = new(() => FloorOf(Bays.Check(Shaft)));

    private static readonly Dictionary<string, Lazy<FloorView>> Examples = new[] { "office-floor", "tower-floor" }.ToDictionary(
        name => name,
        name => new Lazy<FloorView>(() => FloorOf(Frames.Check(Repo.Read($"examples/{name}.ptl"))))
    );

    // Letters are taken as 0.8 of their height wide, before the width factor.
    [Theory]
    [InlineData("office-floor")]
    [InlineData("tower-floor")]
    public void No_text_lies_over_another_and_none_is_missing(string example)
    {
        var texts = Drawn(Examples[example].Value).Where(entity => entity.Kind == "TEXT").ToList();
        var boxes = texts.ConvertAll(text =>
        {
            var (length, tall) = (0.8 * text.Words.Length * text[40] * text[41], text[40]);
            var (x, y) = (text[10] + (1 - text[72]) * length / 2, text[20]);
            var (wide, high) = text[50] == 90 ? (tall, length) : (length, tall);
            return (text.Words, Box: new PixelBox(x - wide / 2, y - high / 2, x + wide / 2, y + high / 2));
        });

        Assert.DoesNotContain(texts, text => text.Words.StartsWith("no room", StringComparison.Ordinal));
        Assert.Empty(boxes.SelectMany((one, i) => boxes.Take(i).Where(other => other.Box.Meets(one.Box)).Select(other => (one, other))));
    }

    [Theory]
    [InlineData("office-floor")]
    [InlineData("tower-floor")]
    public void The_call_outs_add_up_to_the_schedules(string example)
    {
        var floor = Examples[example].Value;
        var called = Drawn(floor)
            .Where(entity => entity.Layer == "S-RBAR-IDEN")
            .Select(entity => Regex.Match(entity.Words, @"^\((\d+)\) (\S+)"))
            .Where(match => match.Success)
            .GroupBy(match => match.Groups[2].Value, (mark, all) => (mark, all.Sum(match => double.Parse(match.Groups[1].Value))));
        static IEnumerable<(string, double)> Listed(Table table, string head) =>
            table.Rows.Select(row =>
                (row.Cells[0].Text!, row.Cells[table.Columns.ToList().FindIndex(each => each.Head == head)].Number!.Value)
            );

        Assert.Equal(Listed(MarkTables.Bars(floor), "Count").Concat(Listed(MarkTables.Rails(floor), "Rails")).Order(), called.Order());
    }

    // 16 × 0.153 × 173 = 423.5 kip, at the default fse. The shaft stops 4 of line 2's 12 strands.
    [Fact]
    public void Each_length_of_tendon_is_called_out()
    {
        var words = Drawn(Plate.Value).Where(entity => entity.Layer == "S-TNDN-IDEN").Select(entity => entity.Words).ToList();

        Assert.Contains("band on B: 16 strands, 423.5 kip", words);
        Assert.Contains(words, each => Regex.IsMatch(each, @"^uniform\.\d on 2: 8 strands, 211.8 kip$"));
    }

    // The slab runs from x = 0 to 76 ft. A crossbar stands a little inside the edge.
    [Theory]
    [InlineData("left", 0, 912)]
    [InlineData("right", 912, 0)]
    public void Arrowheads_are_at_the_jacks_and_crossbars_at_the_other_end(string end, double jack, double dead)
    {
        var floor = FloorOf(Frames.Check(Bays.Text("", x: $"tendon band {{ strands = 16, stress-from = {end} }}")));
        var anchors = Drawn(floor).Where(entity => entity.Layer == "S-TNDN-ANCH").ToList();
        bool HasTipBeyond(double edge) =>
            anchors.Exists(each =>
                each.Kind == "VERTEX" && Math.Abs(Math.Abs(each[10] - 456) - 462.2) < 0.1 && Math.Abs(each[10] - edge) < 7
            );
        bool HasBarAt(double edge) => anchors.Exists(each => each.Kind == "LINE" && each[10] == each[11] && Math.Abs(each[10] - edge) < 3);

        Assert.Equal([true, false, true, false], [HasTipBeyond(jack), HasTipBeyond(dead), HasBarAt(dead), HasBarAt(jack)]);
    }

    // ACI 318 8.7.5.3: the column's 24 in and 1.5 × 8 in to each side.
    [Fact]
    public void Top_bars_lie_in_their_band_over_the_column()
    {
        var floor = FloorInPlan.Of(Plate.Value);
        var strip = floor.Strips.Single(each => each.Label == "B");
        var width = BarWidth.Of(floor, strip, strip.View.Design.Steel.Bars.First(bars => bars.IsBanded && bars.Home.Index == 2));

        Assert.Equal([(-24, 24)], width.Parts);
        Assert.Equal("in 48\"", width.Words);
    }

    [Theory]
    [InlineData(UnitSystem.Us, 1, "inches")]
    [InlineData(UnitSystem.Si, 25.4, "millimetres")]
    public void The_file_opens_on_its_first_plan_and_names_its_units(UnitSystem units, double perInch, string name)
    {
        var all = Drawn(Plate.Value, units);
        var view = all.Single(entity => entity.Kind == "VPORT");
        var slab = all.Where(entity => entity is { Kind: "VERTEX", Layer: "S-CONC" } && entity[10] < 913 * perInch).ToList();

        Near.Equal(912 * perInch, slab.Max(corner => corner[10]));
        Assert.All(slab, corner =>
            Assert.True(Math.Abs(corner[10] - view[12]) < 0.75 * view[40] && Math.Abs(corner[20] - view[22]) < view[40] / 2)
        );
        Assert.InRange(view[40], 528 * perInch, 2 * 528 * perInch);
        Assert.Contains(all, entity => entity.Words.StartsWith($"Full size, in {name}.", StringComparison.Ordinal));
    }

    private static FloorView FloorOf(CheckedFile file) => new DesignViews([file]).Floors.Single();

    private static List<Entity> Drawn(FloorView floor, UnitSystem units = UnitSystem.Us)
    {
        var (drawing, all) = (new DxfDrawing(units), new List<Entity>());
        PlanDrawing.Draw(drawing, floor);
        foreach (var pair in Encoding.ASCII.GetString(drawing.ToBytes()).Split("\r\n").SkipLast(1).Chunk(2))
        {
            if (pair[0].Trim() == "0")
                all.Add(new(pair[1], []));
            else
                all[^1].Values[int.Parse(pair[0])] = pair[1];
        }

        return all;
    }

    private sealed record Entity(string Kind, Dictionary<int, string> Values)
    {
        public string Layer => Values.GetValueOrDefault(8, "");

        public string Words => Values.GetValueOrDefault(1, "");

        public double this[int code] => double.Parse(Values[code]);
    }
}
