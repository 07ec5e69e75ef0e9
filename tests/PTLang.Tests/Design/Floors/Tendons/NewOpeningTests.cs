using PTLang.Design.Checks;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Views;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Floors.Tendons;

/// <summary>The 12 strands of line 2 are spread over 24 ft, and the 16 of band B over 4 ft.</summary>
public class NewOpeningTests
{
    private const string Shaft = "corners = [grid(A, 2) + [2 ft, 9 ft], grid(A, 2) + [10 ft, 15 ft]]";

    // 8 ft of the 24 has 4 strands.
    [Fact]
    public void It_cuts_the_strands_that_cross_it_and_they_go_slack_from_edge_to_edge()
    {
        var file = Existing($"opening shaft {{ {Shaft}, new = true }}");
        var strip = file.Line("2");

        Assert.All([(0, 2), (0, 12), (1, 18)], at => Near.Equal(8, strip.StrandsAt(at.Item1, at.Item2)));
        Near.Equal(12, file.Line("3").StrandsAt(1, 10));
        Assert.Contains(strip.NotChecked, check => check.Kind == CheckKind.TendonSpacing && check.Note!.Contains("without prestress"));
        Assert.All(file.Frames, frame => Assert.Empty(frame.Design.Steel.Bars));
        Assert.All(file.Frames, frame => Assert.Empty(frame.Design.Steel.Details));
    }

    // The columns hold back under 3%.
    [Fact]
    public void The_plate_loses_their_compression()
    {
        var file = Existing($"opening shaft {{ {Shaft}, new = true }}");
        var across = new[] { "1", "2", "3", "4" }.Sum(line => file.Line(line).Analysis.MidspanForce(1));

        Near.Equal(44 * 0.153 * file.Line("2").Basis.Frame.Tendons[0].Strand.Fse, across, 0.03);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(3.5)]
    [InlineData(3.77)]
    public void A_core_takes_a_whole_strand_wherever_it_is_drilled(double feet)
    {
        var core = FormattableString.Invariant($"corners = [grid(A, 2) + [{feet} ft, 9 ft], grid(A, 2) + [{feet + 0.4} ft, 9.4 ft]]");

        Near.Equal(11, Existing($"opening core {{ {core}, new = true }}").Line("2").StrandsAt(1, 10));
    }

    [Fact]
    public void Anchored_strands_keep_a_force_on_both_sides()
    {
        var strip = Existing($"opening shaft {{ {Shaft}, new = true, anchored = true }}").Line("2");

        Assert.Equal([12, 8, 12], new[] { 8.9, 12, 15.1 }.Select(feet => Math.Round(strip.StrandsAt(0, feet), 6)));
    }

    // One strand to a duct regains its force in fse/3 × 0.5 in.
    [Fact]
    public void Bonded_strands_are_lost_only_near_it()
    {
        var text = Bays.Text(
            $"existing = true; opening shaft {{ {Shaft}, new = true }}",
            y: "tendon uniform { strands = 12, count = 12, strand = g }"
        );
        var strip = Frames.Check("strand g { bonded = true, fse = 180 ksi }\n" + text).Line("2");

        Assert.Equal([12, 10, 8, 10, 12], new[] { 6.5, 7.75, 12, 16.25, 17.5 }.Select(feet => Math.Round(strip.StrandsAt(0, feet), 6)));
    }

    [Fact]
    public void A_stated_cut_takes_its_strands_from_the_strip() =>
        Near.Equal(13, Existing("line B { cut band on 2-3 { at = 6 ft, strands = 3 } }").Line("B").StrandsAt(0, 10));

    // 26 in of the band has 8.7 strands, so 9 are cut.
    [Fact]
    public void A_band_that_loses_the_strands_through_its_columns_needs_integrity_bars()
    {
        var band = Existing("opening slot { corners = [grid(B, 2) + [6 ft, -13 in], grid(B, 2) + [7 ft, 13 in]], new = true }").Line("B");
        Near.Equal(7, band.StrandsAt(2, 10));
        Assert.Contains(band.Failures, check => check.Kind == CheckKind.Integrity);
    }

    [Fact]
    public void The_plan_shows_the_slack_lines_and_their_number()
    {
        var floor = FloorInPlan.Of(new DesignViews([Existing($"opening shaft {{ {Shaft}, new = true }}")]).Floors.Single());
        var plan = PlanPlot.Of(floor, PlanLayer.Of(floor).Single(layer => layer.Id == "tendons-y"), new(900, 600));

        Assert.Equal(8, floor.Strips.Sum(strip => strip.Slack.Count()));
        Assert.Contains("2: 4 cut, slack", plan.Svg);
    }

    [Theory]
    [InlineData($"opening o {{ {Shaft}, new = true }}", "PT3060")]
    [InlineData($"existing = true; opening o {{ {Shaft}, anchored = true }}", "PT3061")]
    [InlineData("existing = true; opening o { corners = [[30 ft, 9 ft], [40 ft, 31 ft]], new = true }", "PT3061")]
    [InlineData("existing = true; opening o { corners = [[22 ft, 18 ft], [26 ft, 22 ft]], new = true }", "PT3061")]
    public void One_that_cannot_be_assessed_is_refused(string more, string code) =>
        Assert.Contains(Frames.Compile(Bays.Text(more)).Diagnostics, each => each.Kind.Code == code);

    private static CheckedFile Existing(string more) => Bays.Check($"existing = true; {more}");
}
