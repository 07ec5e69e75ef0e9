using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Drawings;
using PTLang.Reports.Json;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;
using PTLang.Tests.Design.Floors.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Drawings;

/// <summary>A floor's plans, as the DXF has them.</summary>
public partial class PlanDrawingTests
{
    private const string Shaft = "opening shaft { corners = [grid(A, 2) + [2 ft, 9 ft], grid(A, 2) + [10 ft, 15 ft]] }";

    private const string Beam = """
        beam b { width = 24 in, depth = 20 in, points = [grid(B, 1), grid(B, 4)] }
        load wall { dead = 4 klf, path = [grid(B, 1), grid(B, 4)] }
        """;

    private static readonly Lazy<FloorView> Plate = new(() => FloorOf(Bays.Check(Shaft)));

    private static readonly Dictionary<string, Func<CheckedFile>> Files = new()
    {
        ["office"] = () => Examples.Checked("office-floor"),
        ["tower"] = () => Examples.Checked("tower-floor"),
        ["bands"] = () => Examples.Checked("band-floor"),
        ["reinforced"] = () => Examples.Checked("reinforced-floor"),
        ["pour strip"] = () =>
            Frames.Check(Bays.Text("", "tendon band { strands = 16 }; closure on 2-3 { from = 4 ft, to = 8 ft, shored = true }")),
        ["beams"] = () => Frames.Check(Bays.Text(Beam, "band-width = 16 in; tendon band { strands = 12 }")),
    };

    private static readonly Dictionary<string, Lazy<(FloorView View, List<Entity> Drawn)>> Sheets = Files.ToDictionary(
        each => each.Key,
        each => new Lazy<(FloorView, List<Entity>)>(() =>
        {
            var floor = FloorOf(each.Value());
            return (floor, Drawn(floor, floor.Units));
        })
    );

    public static TheoryData<string> Floors => [.. Files.Keys];

    // Letters are taken as 0.8 of their height wide, before the width factor.
    [Theory]
    [MemberData(nameof(Floors))]
    [Trait("Category", "Long")]
    public void No_text_lies_over_another_and_none_is_missing(string example)
    {
        var texts = Sheets[example].Value.Drawn.Where(entity => entity.Kind == "TEXT").ToList();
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
    [MemberData(nameof(Floors))]
    [Trait("Category", "Long")]
    public void The_call_outs_add_up_to_the_schedules_and_to_the_results(string example)
    {
        var (floor, drawn) = Sheets[example].Value;
        var notes = drawn.Select(entity => entity.Words.Split(": ")).Where(parts => Note().IsMatch(parts[0]) && parts.Length == 2).ToList();
        var called =
            from entity in drawn
            where entity.Layer is "S-RBAR-IDEN" or "S-TNDN-IDEN"
            from match in CallOut().Matches(Note().Replace(entity.Words, tag => notes.Single(parts => parts[0] == tag.Value)[1]))
            from mark in match.Groups[2].Value.Split(" + ")
            select (mark, double.Parse(match.Groups[1].Value));
        static IEnumerable<(string, double)> Listed(Table table, string mark, string number)
        {
            var heads = table.Columns.Select(column => column.Head).ToList();
            return from row in table.Rows
                   where !row.Cells[heads.IndexOf(mark)].IsEmpty
                   select (row.Cells[heads.IndexOf(mark)].Text!, row.Cells[heads.IndexOf(number)].Number!.Value);
        }

        static IEnumerable<(string, double)> Summed(IEnumerable<(string Mark, double Number)> all) =>
            all.GroupBy(each => each.Mark, (mark, alike) => (mark, alike.Sum(each => each.Number))).Order();
        Table[] tables = [MarkTables.Tendons(floor), MarkTables.Bars(floor), MarkTables.Details(floor)];
        var rails = Listed(MarkTables.Rails(floor), "Type", "Rails").ToList();
        Assert.Equal(Summed(tables.SelectMany(table => Listed(table, "Mark", "Count")).Concat(rails)), Summed(called));
        Assert.Equal(Summed(InResults(floor).Concat(rails)), Summed(called));
    }

    // 16 × 0.153 × 173 = 423.5 kip at the default fse, and 12 strands in 24 ft are 13.23 kip/ft. The shaft stops 4 of those on line 2.
    [Fact]
    public void A_band_has_its_force_and_spread_tendons_their_force_for_a_foot()
    {
        var words = Drawn(Plate.Value).Where(entity => entity.Layer == "S-TNDN-IDEN").Select(entity => entity.Words).ToList();

        Assert.Contains("band on B: (16) T1, 423.5 kip", words);
        Assert.Contains("uniform on 3: (12) T2 at 24\", 13.23 kip/ft", words);
        Assert.Contains("uniform on 2: up to 12 strands at 24\", 13.23 kip/ft", words);
        Assert.Equal(2, words.Count(each => each is "(4) T3" or "(4) T4"));
    }

    [Fact]
    public void A_shorter_tendon_has_its_own_heights_where_they_differ()
    {
        const string Tendons = """
            tendon band { strands = 16 }
            tendon extra on 1-2 { strands = 2; profile 1-2 { mid = 2 1/2 in } }
            profile all { shape = parabola, high = 7 in, mid = 1 in }
            """;
        var heights = Drawn(FloorOf(Frames.Check(Bays.Text("", Tendons)))).Where(entity => entity.Layer == "S-TNDN-HGHT").ToList();

        Assert.Equal(3, heights.Count(entity => Regex.IsMatch(entity.Words, "^L 2 [0-9/]+ extra")));
        Assert.DoesNotContain(heights, entity => Regex.IsMatch(entity.Words, "^H .* extra"));
        Assert.Equal(3, heights.Count(entity => entity.Words.StartsWith("E ", StringComparison.Ordinal)));
    }

    // The bands on A, B and C each end at both sides of it.
    [Fact]
    public void Anchors_at_a_pour_strip_have_their_heights() =>
        Assert.Equal(6, Sheets["pour strip"].Value.Drawn.Count(each => each.Layer == "S-TNDN-HGHT" && each.Words.StartsWith('E')));

    // The band is 450 mm deep, and a flat duct lies 55 mm from each of its faces.
    [Fact]
    public void Heights_in_a_band_are_from_its_own_soffit()
    {
        var heights = Sheets["bands"].Value.Drawn.Where(entity => entity is { Kind: "TEXT", Layer: "S-TNDN-HGHT" } && entity[50] == 0);

        Assert.Equal(
            ["H 395", "L 55"],
            heights.Select(each => each.Words.Split(" at ")[0]).Where(each => each[0] != 'E').Distinct().Order()
        );
    }

    // The slab is 8 in deep, with 3/4 in of cover to its outer bars. Three rails of 1/2 in studs are 1 1/4 in wide, and the outer two lie
    // flush with a column of 24 in: (24 − 1.25)/2 = 11 3/8 in apart.
    [Fact]
    public void Each_type_of_rail_has_a_section_and_each_layout_a_plan()
    {
        const string Studs = "studs B on 2..3 { diameter = 1/2 in, rails = 12, count = 7, first = 3 in, spacing = 4 in }";
        var words = Drawn(FloorOf(Frames.Check(Bays.Text(Studs).Replace("live = 40 psf", "live = 0 psf")))).ConvertAll(each => each.Words);
        var title = words.FindIndex(each => each.EndsWith(": 7 studs of %%c 1/2\"", StringComparison.Ordinal));

        Assert.Equal(["3\"", "6 at 4\"", "6 1/2\""], words.Skip(title + 1).Where(each => each != "").Take(3));
        Assert.Equal("11 3/8\" apart", words[words.IndexOf("at B/2, B/3") + 1]);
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

    [GeneratedRegex(@"\((\d+)\) ([^\s,]+(?: \+ [^\s,]+)*)")]
    private static partial Regex CallOut();

    [GeneratedRegex(@"\bN\d+\b")]
    private static partial Regex Note();

    private static IEnumerable<(string, double)> InResults(FloorView floor)
    {
        static JsonNode Written(Action<JsonBuilder> body)
        {
            var text = new StringWriter();
            JsonBuilder.Write(text, body);
            return JsonNode.Parse(text.ToString())!;
        }

        static IEnumerable<(string, double)> Marked(JsonNode all, string name) =>
            from each in all[name]!.AsArray()
            from marked in each!["pieces"]?.AsArray().ToArray() ?? [each]
            where marked!["mark"] is not null
            select ((string)marked["mark"]!, Math.Ceiling((double)each["count"]! - 1e-6));
        return floor
            .Frames.Select(view => Written(json => SteelJson.Write(json, view)))
            .SelectMany(steel => Marked(steel, "bars").Concat(Marked(steel, "stirrups")).Concat(Marked(steel, "details")))
            .Concat(Marked(Written(json => FloorJson.Write(json, floor)), "tendons"));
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
