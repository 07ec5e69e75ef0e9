using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Reports.Geometry;
using PTLang.Reports.Views;
using PTLang.Tests.Design.Floors.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Geometry;

/// <summary>The whole tendons that a supplier makes for the strands that were checked.</summary>
public class TendonTypeTests
{
    private const string Outline = "outline { corners = [grid(A, 1) - [2 ft, 2 ft], grid(C, 4) + [2 ft, 2 ft]] }";

    private const string Slanted =
        "outline { points = [grid(A, 1) - [2 ft, 9 ft], grid(A, 4) + [2 ft, -2 ft], "
        + "grid(C, 4) + [2 ft, 2 ft], grid(C, 1) + [-2 ft, 2 ft]] }";

    private const string Holes =
        "opening shaft { corners = [grid(A, 2) + [2 ft, 9 ft], grid(A, 2) + [9 ft, 15 ft]] }\n"
        + "opening duct { corners = [grid(B, 3) + [-7 ft, 8 ft], grid(B, 3) + [-5 ft, 11 ft]] }\n";

    [Theory]
    [InlineData(Outline, "tendon uniform { spacing = 19 in }", 1)]
    [InlineData(Slanted, "tendon uniform { spacing = 31 in }", 1)]
    [InlineData(Holes + Outline, "tendon uniform { force = 333 kip }", 1)]
    [InlineData(Holes + Slanted, "bundle = 3; tendon uniform { spacing = 17 in }", 3)]
    [InlineData(Holes + Outline, "layout = strips; tendon uniform { strands = 13 }", 1)]
    public void No_section_has_fewer_strands_than_were_checked_nor_many_more(string plan, string tendons, int bundle)
    {
        var floor = FloorOf(Bays.Text("", "tendon band { force = 410 kip }", tendons).Replace(Outline, plan));
        var all = TendonType.Of(floor).SelectMany(type => type.All).ToList();

        foreach (var (line, view) in floor.Frames.Index())
        {
            var lengths = view.Design.Analysis.Lengths;
            var ends = Tolerance.Distinct(lengths.SelectMany(each => new[] { each.Stressed.Path.From, each.Stressed.Path.To }));
            Assert.All(ends.Pairs().Select(pair => (pair.First + pair.Second) / 2), x =>
            {
                var spread = lengths.Where(each => each.Stressed.Path.From < x && x < each.Stressed.Path.To);
                var whole = all.Where(each => each.Line == line && each.Jacked.Path.From < x && x < each.Jacked.Path.To);
                var more = whole.Sum(each => each.Number * each.Strands) - spread.Sum(each => each.Stressed.Tendon.Strands);
                Assert.InRange(more, -0.005, bundle + 2);
            });
        }

        var slab = ((PlateView)floor).Results.Slab.Grown(0.01);
        Assert.All(all.SelectMany(each => each.Bundle.Taut).SelectMany(PlanLine.Through), leg =>
            Near.Equal(leg.Length, slab.PartsOf(leg).Sum(part => part.Length))
        );
    }

    // Three parabolas of 288 in with a drape of 6 in are each 8 × 6²/(3 × 288) = 1/3 in longer than their plan. Without friction the
    // elongation is 200/28,500 of the length, less the seating. The frames' slab ends at the columns' faces, and the plate's 1 ft further.
    [Theory]
    [InlineData(true, "lump", 912)]
    [InlineData(false, "lump", 888)]
    [InlineData(false, "calculated", 888)]
    public void A_length_follows_the_curves_to_the_edge_and_so_does_its_elongation(bool plate, string losses, double inPlan)
    {
        var text = Bays.Text(
            $"strand = smooth, losses = {losses}",
            "tendon band { strands = 16 }; profile all { shape = parabola, left = 7 in, mid = 1 in, right = 7 in }"
        );
        const string Strand = "strand smooth { friction = 0, wobble = 0 /ft, seating = 0.25 in, jacking = 200 ksi, modulus = 28500 ksi }\n";
        var floor = FloorOf(Strand + (plate ? text : text.Replace(Outline, "").Replace(", analysis = plate", "")));
        var band = TendonType.Of(floor).Single(type => type.Tendon.Name == "band");

        Assert.Equal([(0, 16), (1, 16), (2, 16)], band.ByLine);
        Near.Equal(inPlan + 1, band.All[0].Length, floor: 0.002);
        Assert.Equal(inPlan + 1, band.LengthIn(floor.Units));
        Near.Equal(200.0 / 28_500 * inPlan - 0.25, Assert.Single(band.Elongations), share: 1e-4);
        Near.Equal(200_000 * 0.153, band.JackingForce);
    }

    [Fact]
    public void A_duct_is_one_tendon_of_whole_strands()
    {
        var text = Bays.Text("strand = flat", "tendon band { strands = 10, count = 3 }", "tendon uniform { strands = 12, count = 4 }");
        var types = TendonType.Of(FloorOf("strand flat { bonded = true, duct = [3 in, 1 in] }\n" + text));

        var bands = types.Where(type => type.Tendon.Name == "band").Select(type => (type.Number, type.All[0].Strands));
        Assert.Equal([(3, 4), (6, 3)], bands.Order());
    }

    private static FloorView FloorOf(string text) => new DesignViews([Frames.Check(text)]).Floors.Single();
}
