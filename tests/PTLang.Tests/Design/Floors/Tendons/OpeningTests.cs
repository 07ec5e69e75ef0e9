using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Floors.Tendons;

public class OpeningTests
{
    private const string Shaft = "opening shaft { corners = [grid(A, 2) + [2 ft, 9 ft], grid(A, 2) + [10 ft, 15 ft]] }";

    // The middle of 2 ft moves 12 + 3 in, and half a span allows 120/6. Two lines of half a strand each move 9 in over 105 in, and back.
    [Fact]
    public void Spread_tendons_sweep_round_a_small_opening_and_all_pass()
    {
        var file = Bays.Check("opening duct { corners = [grid(A, 2) + [4 ft, 9 ft], grid(A, 2) + [6 ft, 11 ft]] }");
        var (strip, slab) = (file.Line("2"), file.Plates[0].Results.Slab);

        var sweep = strip.Of(CheckKind.TendonPath)[0].Rating!.Value;
        Assert.Equal((15, 20), (sweep.Demand, sweep.Capacity));
        Near.Equal(12, strip.StrandsAt(0, 10));
        Near.Equal(24, strip.Quantities.Anchors);
        Near.Equal(12 * 528 + 2 * (double.Hypot(105, 9) - 105), LengthOf(strip));
        var lines = file.Plates[0].Results.Strips.Single(each => each.Path.Label == "2").Bundles().SelectMany(each => each.Taut).ToList();
        Assert.Equal(12, lines.Count);
        Assert.All(lines.SelectMany(PlanLine.Through), leg => Near.Equal(leg.Length, slab.PartsOf(leg).Sum(part => part.Length)));
    }

    // 8 ft of the 24 stops 4 strands for 6 ft, with an anchor at each side.
    [Fact]
    public void Spread_tendons_are_anchored_at_a_large_opening_at_mid_depth()
    {
        var strip = Bays.Check(Shaft).Line("2");

        Near.Equal(8, strip.StrandsAt(0, 12));
        Near.Equal(24 + 8, strip.Quantities.Anchors);
        Near.Equal(12 * (12 * 44 - 4 * 6), LengthOf(strip));
        Assert.Contains("4 of the 12 strands cannot sweep round shaft", Assert.Single(strip.Of(CheckKind.TendonPath)).Note);

        var first = strip.Analysis.Lengths.Single(length => length.CutRight).Stressed.Path;
        Near.Equal(4, first.HeightIn(0)!.At(108));
        Near.Equal(0, first.Elevation.SlopeAt(108, Side.Left));
        var backUp = strip.Steel.Details.Where(bars => bars.Purpose.StartsWith("back-up") && bars.X is > 1 and < 239).ToList();
        Assert.Equal([108, 180], backUp.Select(bars => Math.Round(bars.X!.Value, 6)).Order());
        Assert.All(backUp, bars => Near.Equal(96, bars.Length, share: 0.15));
    }

    // From near the soffit to mid-depth of 30 in is 13 in, in two parabolas of 2 ft: a radius of about 24²/13 = 44 in, against 80.
    [Theory]
    [InlineData("", Outcome.Passes)]
    [InlineData(Shaft, Outcome.NotChecked)]
    public void The_bend_to_an_anchor_at_an_opening_is_held_to_the_strand_s_radius(string more, Outcome outcome)
    {
        var text = Bays.Text(more, y: "tendon uniform { strands = 12 }; profile all { low = 2 in, left = 8 in, right = 8 in }");
        var strip = Frames.Check(text.Replace("depth = 8 in", "depth = 30 in")).Line("2");

        Assert.Equal(outcome, Assert.Single(strip.Of(CheckKind.BendRadius)).Outcome);
    }

    // Seating takes 0.25 in × 28,500 ksi / 132 in = 54 ksi, so no jack can leave 175.
    [Fact]
    public void A_lump_sum_fails_in_a_length_that_an_opening_cuts_short()
    {
        Assert.DoesNotContain(Bays.Check("").Line("2").Of(CheckKind.Losses), check => check.Outcome is not Outcome.Passes);
        Assert.Contains(Bays.Check(Shaft).Line("2").Failures, check =>
            check.Kind == CheckKind.Losses && check.Note!.Contains("11 ft long")
        );
    }

    [Fact]
    public void With_calculated_losses_a_short_length_has_its_own_force_and_elongation()
    {
        var strip = Bays.Check($"losses = calculated\n{Shaft}").Line("2");
        var (whole, cut) = (strip.Analysis.Lengths[0].Stressed, strip.Analysis.Lengths.Single(length => length.CutRight).Stressed);

        Near.Equal(0.25 * cut.Tendon.Strand.Modulus / 132, cut.MeanJacked - cut.MeanInitial, share: 1e-4);
        Near.Equal(cut.MeanJacked * 132 / cut.Tendon.Strand.Modulus, cut.JackedElongation);
        var station = strip.Analysis.Service.At(0, new(60, Side.Right));
        Near.Equal(0.153 * (8 * whole.Effective.At(60) + 4 * cut.Effective.At(60)), station.Force);
    }

    [Fact]
    public void One_reading_cannot_stand_for_strands_of_several_lengths()
    {
        const string Reading = "losses = calculated\nline 2 { elongation uniform { end = left, measured = 3.8 in } }\n";

        Assert.Equal(Outcome.Passes, Assert.Single(Bays.Check(Reading).Line("2").Of(CheckKind.Elongation)).Outcome);
        Assert.Equal(Outcome.NotChecked, Assert.Single(Bays.Check(Reading + Shaft).Line("2").Of(CheckKind.Elongation)).Outcome);
    }

    // Between the edge and the opening they would be 5 ft long.
    [Fact]
    public void A_length_too_short_to_stress_is_not_counted()
    {
        var strip = Bays.Check("opening shaft { corners = [grid(A, 2) + [2 ft, 3 ft], grid(A, 2) + [10 ft, 9 ft]] }").Line("2");

        Near.Equal(8, strip.StrandsAt(0, 2));
        Near.Equal(12 * (12 * 44 - 4 * 11), LengthOf(strip));
        Assert.Contains(strip.Advice, advice => advice.Kind == "short-tendons");
    }

    // It would have to move 72 + 3 in, and a span allows 288/6.
    [Fact]
    public void A_band_that_stops_at_an_opening_says_so_and_leaves_reinforced_concrete()
    {
        var band = Bays.Check("opening well { corners = [grid(B, 2) + [8 ft, -6 ft], grid(B, 2) + [16 ft, 6 ft]] }").Line("B");

        Assert.Equal(0, band.StrandsAt(1, 12));
        Assert.Contains(band.Advice, advice => advice.Kind == "band-anchored");
        Assert.Contains(band.Checks, check => check.Kind == CheckKind.BarSpacing && check.Site.Index == 1);
    }

    [Theory]
    [InlineData("[1 ft, -18 in]", "[3 ft, 18 in]", true)]
    [InlineData("[-6 in, 14 in]", "[6 in, 26 in]", false)]
    [InlineData("[11 ft, -18 in]", "[13 ft, 18 in]", false)]
    public void A_band_that_an_opening_takes_off_its_column_needs_integrity_bars(string corner, string opposite, bool needs)
    {
        var band = Bays.Check($"opening duct {{ corners = [grid(B, 2) + {corner}, grid(B, 2) + {opposite}] }}").Line("B");

        Near.Equal(16, band.StrandsAt(1, 2));
        var integrity = band.Of(CheckKind.Integrity).Where(check => check.Site.Index == 1).ToList();
        Assert.NotEmpty(integrity);
        Assert.Equal(needs, integrity.Exists(check => check.Note!.StartsWith("bottom bars")));
        Assert.Equal(needs, integrity.Exists(check => check.Outcome is Outcome.NotChecked));
    }

    // The edge leaves 24 − 16 − 2 × 3 = 2 in. The 12 strands before its middle take 3/4 in each, and cannot all go the other way.
    [Fact]
    public void Strands_do_not_pass_through_a_rib_too_narrow_for_them()
    {
        static FrameDesign Band(int far) =>
            Bays.Check($"opening duct {{ corners = [grid(A, 2) + [11 ft, -16 in], grid(A, 2) + [13 ft, {far} in]] }}").Line("A");

        var room = Assert.Single(Band(40).Failures, check => check.Kind == CheckKind.TendonPath).Rating!.Value;
        Near.Equal(9, room.Demand);
        Near.Equal(2, room.Capacity);
        Assert.All(Band(16).Of(CheckKind.TendonPath), check => Assert.Equal(Outcome.Passes, check.Outcome));
    }

    [Fact]
    public void A_row_of_sleeves_with_no_room_between_them_is_one_large_opening()
    {
        static string Sleeve(int i) =>
            $"opening s{i} {{ corners = [grid(A, 2) + [{24 + 16 * i} in, 9 ft], grid(A, 2) + [{36 + 16 * i} in, 10 ft]] }}";
        var strip = Bays.Check(string.Join('\n', Enumerable.Range(0, 6).Select(Sleeve))).Line("2");

        Assert.Equal(Outcome.DoesNotApply, Assert.Single(strip.Of(CheckKind.TendonPath)).Outcome);
        Near.Equal(8, strip.StrandsAt(0, 9.5));
    }

    private static double LengthOf(FrameDesign strip) => strip.Quantities.StrandWeight / TakeOff.SteelDensity / 0.153;
}
