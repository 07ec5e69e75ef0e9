using PTLang.Design.Checks;
using PTLang.Design.Punching;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.TwoWayShear.Plates;

namespace PTLang.Tests.Codes.Aci318.TwoWayShear;

public class EdgeColumnTests
{
    internal const string FlushLeft = "tributary-left = 10 in, tributary-right = 134 in";

    private const double D = 6.4,
        Open = 20 + D / 2,
        Closed = 20 + D;

    // 1.4D is 80.64 kip on the bay: half of it is the reaction, and wL²/12 the moment. The moment is large, so the free ends govern.
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, -1)]
    public void At_an_end_the_moment_moves_to_the_centroid_and_both_faces_are_checked(int support, int sign)
    {
        var result = End().Punching[support][0];

        const double Length = 2 * Open + Closed,
            C = Open * Open / Length,
            Moment = 80_640 * 24 - 40_320 * (Closed / 2 - C);
        var polar = D * Math.Pow(Open, 3) / 6 + Open * Math.Pow(D, 3) / 6 + 2 * Open * D * Math.Pow(Open / 2 - C, 2) + Closed * D * C * C;
        Near.Equal(sign * Moment, result.Moment);
        Near.Equal(GammaV(Open, Closed), result.GammaV);
        Near.Equal(GammaV(Open, Closed) * Moment * (Open - C) / polar - 40_320 / (Length * D), result.Stress);
        Near.Equal(0.75 * 4 * 70, result.Allowable);
    }

    [Theory]
    [InlineData(31, 0.75 * 4 * 70)]
    [InlineData(32, 0.75 * (245 + 0.3 * 162.5))]
    public void Prestress_counts_from_four_depths_inside_an_edge(double overhang, double allowable)
    {
        var design = End($"support A {{ overhang = {overhang} in }}");

        Assert.Equal(4, design.Punching[0][0].Perimeter.Sides);
        Near.Equal(allowable, design.Punching[0][0].Allowable);
    }

    [Theory]
    [InlineData("tributary = 24 ft", "", "this edge column was checked about one axis only")]
    [InlineData(FlushLeft, "", "this corner column was checked about one axis only")]
    [InlineData(FlushLeft, "support all { cross-moment = 50 kip-ft }", null)]
    public void Without_a_cross_moment_an_edge_or_a_corner_says_what_was_left_out(string tributary, string more, string? reason) =>
        Assert.Equal(
            reason is null ? [] : [reason],
            End(more, tributary).Skipped(CheckKind.Punching, "A").Select(note => note.Split(';')[0])
        );

    [Theory]
    [InlineData(FlushLeft)]
    [InlineData("tributary-left = 134 in, tributary-right = 10 in")]
    public void At_a_corner_the_cross_moment_bears_toward_the_slab(string tributary) =>
        Near.Equal(CornerStress(600_000), End("support A { cross-moment = 50 kip-ft }", tributary).Punching[0][0].Stress);

    // 1.4D is 40.32 kip on the 12 ft strip. The two equal sides have their centroid a quarter of a side from the inner corner.
    // The principal axes are the diagonals, with J ∓ db³/8.
    internal static double CornerStress(double crossMoment, double d = D)
    {
        var (side, shear) = (20 + d / 2, 20_160);
        var (inner, outer, e) = (side / 4, -3 * side / 4, 10 + d / 2 - side / 4);
        var polar = 5 * d * Math.Pow(side, 3) / 24 + side * Math.Pow(d, 3) / 12;
        var (product, own, cross) = (d * Math.Pow(side, 3) / 8, 40_320 * 24 - shear * e, crossMoment - shear * e);
        double At(double x, double y) =>
            shear / (2 * side * d) + 0.4 * ((own + cross) * (x + y) / (polar - product) + (own - cross) * (x - y) / (polar + product)) / 2;
        return new[] { At(inner, inner), At(inner, outer), At(outer, inner) }.Max(Math.Abs);
    }

    [Fact]
    public void A_drop_at_an_end_runs_to_the_edge()
    {
        var sections = End("drop A { depth = 12 in, width = 6 ft, right = 3 ft }").Punching[0];

        Assert.Equal([3, 3], sections.Select(section => section.Perimeter.Sides));
        Near.Equal(9.6, sections[0].Perimeter.Depth);
        Near.Equal(2 * (10 + 36 + D / 2) + 72 + D, sections[1].Perimeter.Length);
    }

    // The band is 20 + 3 × 8 = 44 in wide. It holds 44/288 of the tendons: 0.4069 in² at fps = 173 + 10 + 4.9/(100 × 0.002312) = 204.2 ksi.
    // Its six #5 bars are hooked, with d = 8 − 0.75 − 0.3125 in.
    [Fact]
    public void The_band_over_the_column_carries_the_share_of_flexure()
    {
        var check = End("bars A { face = top, size = #5, count = 6, left = 10 in, right = 8 ft }").Rated(CheckKind.MomentTransfer, "A");

        const double Aps = 460.8 / 173 * 44 / 288,
            Tendons = Aps * (183_000 + 4900 / (100 * Aps / (44 * 4))),
            Bars = 6 * 0.31 * 60_000;
        const double Block = (Tendons + Bars) / (0.85 * 4900 * 44),
            C = Open * Open / (2 * Open + Closed);
        Near.Equal((1 - GammaV(Open, Closed)) * (80_640 * 24 - 40_320 * (Closed / 2 - C)), check.Rating!.Value.Demand);
        Near.Equal(0.9 * (Tendons * (4 - Block / 2) + Bars * (6.9375 - Block / 2)), check.Rating.Value.Capacity, 1e-5);
        Assert.True(check.Fails);
    }

    // 0.9D − W leaves 1,244,160 − 2,400,000 lb-in at the column, with a reaction of 25,920 − 2,400,000/288 lb.
    [Fact]
    public void Where_wind_reverses_the_moment_at_an_end_the_bottom_of_the_band_carries_it()
    {
        var check = End("wind A-B { left = 200 kip-ft, right = 0 }")
            .Records(CheckKind.MomentTransfer, "A")
            .Single(check => check.Face is Face.Bottom);

        const double E = Closed / 2 - Open * Open / (2 * Open + Closed);
        Near.Equal((1 - GammaV(Open, Closed)) * (2_400_000 - 1_244_160 + (25_920 - 2_400_000 / 288.0) * E), check.Rating!.Value.Demand);
    }

    [Fact]
    public void A_band_that_no_steel_can_save_points_at_the_support()
    {
        var check = End(load: "load on all { dead = 600 psf }").Rated(CheckKind.MomentTransfer, "A");

        Assert.Equal((true, Lever.Support), (check.Fails, check.Lever));
    }

    [Fact]
    public void Chosen_bars_meet_the_band() => Assert.InRange(End().Rated(CheckKind.MomentTransfer, "A").Rating!.Value.Ratio, 0.8, 1);

    [Theory]
    [InlineData(FlushLeft, "", 10 + 22)]
    [InlineData("tributary = 24 ft", "drop A { depth = 12 in, width = 6 ft, right = 3 ft }", 20 + 36)]
    [InlineData("tributary = 24 ft", "opening on A { x = [0, 12 in], y = [14 in, 30 in] }", 44 - 8)]
    public void The_band_stops_at_edges_and_openings_and_widens_with_a_drop(string tributary, string more, double width) =>
        Near.Equal(width, End(more, tributary, "load on all { dead = 60 psf }").Rated(CheckKind.MomentTransfer, "A").Step("b"));

    [Fact]
    public void Beyond_a_narrow_drop_the_band_has_only_the_slabs_reach()
    {
        var basis = End("drop A { depth = 12 in, width = 2 ft, right = 3 ft }").Basis;

        Assert.Equal((-24, 24), ColumnBand.Of(basis.Frame, 0));
    }
}
