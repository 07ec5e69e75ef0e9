using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;
using static PTLang.Tests.Codes.Aci318.OneWayShear.Findings;

namespace PTLang.Tests.Codes.Aci318.Bars;

public class MinimumSteelTests
{
    private const string Plate = "span B-C { length = 30 ft }; support all { below = post }; load on all { dead = 100 psf }";

    // A 48 × 4 in flange on a 12 × 20 in stem has its centroid 8.667 in down: 248 in² above it and 184 below.
    [Fact]
    public void Each_face_of_a_tee_has_its_own_area_over_its_own_length()
    {
        var design = Beam(
            $"{SecondSpan}; {Concentric}; {Dead(0.5)}",
            section: "shape = tee, depth = 24 in, web = 12 in, slab = 4 in, tributary = 10 ft, flange = 48 in"
        );
        double Top(double feet) => design.StrengthAt(design.StationAt(feet)).MinimumTop;
        double Bottom(double feet) => design.StrengthAt(design.StationAt(feet)).MinimumBottom;

        Near.Equal(0.004 * 248, Top(25.1));
        Assert.Equal(0, Top(24.9));

        // The span sags over its first 22.5 ft.
        Near.Equal(0.004 * 184, Bottom(6.35));
        Near.Equal(0.004 * 184, Bottom(16.15));
        Assert.Equal((0, 0), (Bottom(6.15), Bottom(16.35)));
    }

    [Theory]
    [InlineData("ACI318-19", "#5", 10, 0.62)]
    [InlineData("ACI318-19", "#4", 10, 0.40)]
    [InlineData("ACI318-19", "#5", 10.25, 0)]
    [InlineData("ACI318-89", "#5", 10, 0)]
    [InlineData("ACI318-89", "#5", 0, 0.62)]
    public void Given_bars_must_cover_the_middle_third_or_in_1989_all_that_sags(string code, string size, double from, double provided) =>
        Beam(
                $"{Draped}; {Dead(0.2)}; bars on A-B {{ face = bottom, size = {size}, count = 2, from = {from} ft, to = {30 - from} ft }}",
                code
            )
            .WorstOf(CheckKind.MinimumSteel)
            .Is(0.004 * 144, provided);

    [Fact]
    public void A_cantilever_has_top_bars_to_its_tip()
    {
        var design = Beam($"cantilever right {{ length = 8 ft }}; {Concentric}; {Dead(0.5)}");

        Near.Equal(0.576, design.StrengthAt(design.StationAt(7.5, member: 1)).MinimumTop);
        Assert.False(design.WorstOf(CheckKind.MinimumSteel).Fails);
    }

    [Fact]
    public void A_beam_with_bonded_tendons_needs_none() =>
        Assert.Equal(
            Outcome.DoesNotApply,
            Beam($"{Draped}; {Dead(1)}", strand: "bonded = true").AllOf(CheckKind.MinimumSteel).Single().Outcome
        );

    // Under 1.5 klf the bottom has 195.31 psi and the top 1236.98, so 3.2727 in are in tension and Nc = 3835 lb.
    [Theory]
    [InlineData(1.33, 0)]
    [InlineData(1.5, 3835.2 / 30_000)]
    public void In_1963_bars_carry_whatever_tension_there_is(double load, double area)
    {
        var design = Beam($"{Draped}; {Dead(load)}", "ACI318-63");

        Near.Equal(area, design.StrengthAt(design.StationAt(15)).MinimumBottom, 1e-4);
    }

    // 192 kip is 200 psi, and 2√f′c = 141.4 psi. Under 1 klf the faces have 268.75 and 668.75 psi, so 2.2933 in are in tension and Nc = 36,980 lb.
    [Theory]
    [InlineData(0.72, 60, 0)]
    [InlineData(0.74, 60, 0.5 * 146.875 * 120 * 8 * 146.875 / 693.75 / 30_000)]
    [InlineData(1, 60, 36_980 / 30_000.0)]
    [InlineData(1, 75, 36_980 / 30_000.0)]
    [InlineData(1, 40, 36_980 / 20_000.0)]
    public void A_two_way_span_needs_bars_above_two_roots(double load, double fy, double area)
    {
        var design = Slab(
            $"tendon t {{ force = 192 kip }}; profile all {{ shape = straight, left = 4 in, right = 4 in }}; {Dead(load)}",
            rebar: $"fy = {fy} ksi"
        );

        Near.Equal(area, design.StrengthAt(design.StationAt(10)).MinimumBottom, 1e-4);
        Near.Equal(area, design.StrengthAt(design.StationAt(6.7)).MinimumBottom, 1e-4);
    }

    // 30 kip at 2.5 in: 308.59 psi over 3.632 in, so Nc = 67,252 lb. At 4 in: 343.75 psi over 3.667 in, which the tendon lies outside, and 75,625 lb.
    [Theory]
    [InlineData("ACI318-19", 2.5, 67_252 / 30_000.0 - 0.2)]
    [InlineData("ACI318-19", 4, 75_625 / 30_000.0)]
    [InlineData("ACI318-89", 4, 0)]
    public void Bonded_tendons_count_where_they_lie_in_the_tension(string code, double height, double area)
    {
        var design = Slab(
            $"tendon t {{ force = 30 kip }}; profile all {{ shape = straight, left = {height} in, right = {height} in }}; {Dead(0.8)}",
            code,
            strand: "bonded = true"
        );

        Near.Equal(area, design.StrengthAt(design.StationAt(10)).MinimumBottom, 1e-3);
    }

    // The frame's strip is 8 × 240 in. The crossing one is 8 × (10 + 144) in at A, and 8 × 324 in at B.
    [Theory]
    [InlineData("ACI318-19", 0, "", 1920)]
    [InlineData("ACI318-19", 1, "", 2592)]
    [InlineData("ACI318-19", 1, "drop B { depth = 12 in, width = 8 ft, length = 8 ft }", 2592 + 4 * 96)]
    [InlineData("ACI318-89", 0, "", 8 * 288)]
    [InlineData("ACI318-89", 1, "", 8 * 324)]
    public void Over_a_column_the_larger_strip_counts_or_in_1989_the_span(string code, int support, string more, double concrete)
    {
        var check = Slab($"{Plate}; {Concentric}; {more}", code, tributary: "20 ft", span: "24 ft")
            .WorstOf(CheckKind.MinimumSteel, site: Site.Support(support));

        Near.Equal(0.00075 * concrete, check.Rating!.Value.Demand);
        Assert.False(check.Fails);
    }

    // B needs 1.944 in² in four bars within 44 in, reaching 10 + 268/6 = 54.67 in to the left and 66.67 in to the right.
    [Theory]
    [InlineData("size = #5, count = 7, left = 55 in, right = 67 in", 1.944, 2.17)]
    [InlineData("size = #5, count = 6, left = 55 in, right = 67 in", 1.944, 1.86)]
    [InlineData("size = #5, count = 7, left = 54 in, right = 67 in", 1.944, 0)]
    [InlineData("size = #5, count = 7, left = 55 in, right = 66 in", 1.944, 0)]
    [InlineData("size = #8, count = 3, left = 55 in, right = 67 in", 4, 3)]
    [InlineData("size = #5, spacing = 11 in, left = 55 in, right = 67 in", 1.944, 1.24)]
    public void Bars_over_a_column_need_their_area_number_length_and_band(string bars, double demand, double capacity) =>
        Slab($"{Plate}; {Concentric}; bars B {{ face = top, {bars} }}", tributary: "20 ft", span: "24 ft")
            .WorstOf(CheckKind.MinimumSteel, site: Site.Support(1))
            .Is(demand, capacity);

    [Fact]
    public void Two_strands_through_a_column_give_integrity() =>
        Slab($"{Plate}; tendon t {{ strands = 2 }}").Rated(CheckKind.Integrity, "B", "two of them").Is(2, 2);

    // Top bars count within 20 + 3 × 8 = 44 in. With gaps of an inch, 27 #5 take 42.9 in and 28 take 44.5 in.
    [Theory]
    [InlineData(27, false)]
    [InlineData(28, true)]
    public void Bars_must_fit_in_the_band_that_they_count_in(int count, bool fails)
    {
        var design = Slab($"{Plate}; tendon t {{ strands = 2 }}; bars B {{ face = top, size = #5, count = {count} }}");

        Assert.Equal(fails, design.Failures.Any(check => check.Kind == CheckKind.Fit));
    }

    // Twelve #5 take 18.5 in of the column's 20, and fifteen take 23.4 in.
    [Theory]
    [InlineData(12, 20)]
    [InlineData(15, 24)]
    public void Bottom_bars_that_the_column_has_no_room_for_lie_beside_it(int count, double within)
    {
        var design = Slab($"{Plate}; tendon t {{ strands = 1 }}; bars B {{ face = bottom, size = #5, count = {count} }}");

        Assert.Equal(within, design.Steel.Bars.Single(bars => bars is { Face: Face.Bottom, Chosen: false }).Within!.Value, 6);
        Assert.DoesNotContain(design.Failures, check => check.Kind == CheckKind.Fit);
    }

    // c2·d = 20 × 7 in², at 4.5√5000 = 318.2 psi or at 300.
    [Theory]
    [InlineData("strands = 1", "", 5000, 318.2 * 140 / 60_000)]
    [InlineData("strands = 1", "", 4000, 300.0 * 140 / 60_000)]
    [InlineData("strands = 6", "diameter = 0.375 in", 4000, 300.0 * 140 / 60_000)]
    public void Otherwise_bottom_bars_do(string tendon, string strand, double fc, double area)
    {
        var check = Slab($"{Plate}; tendon t {{ {tendon} }}", concrete: $"fc = {fc} psi", strand: strand)
            .Rated(CheckKind.Integrity, "B", "bottom bars through");

        Near.Equal(area, check.Rating!.Value.Demand, 1e-4);
        Assert.Equal((Face.Bottom, Outcome.Passes), (check.Face, check.Outcome));
    }
}
