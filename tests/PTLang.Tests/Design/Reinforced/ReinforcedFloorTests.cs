using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Reinforced;

public class ReinforcedFloorTests
{
    private const string Aci = "code = ACI318-19, exposure = interior", Ec2 = "code = EC2-2004, exposure = XC1";

    // Both analyses must carry the same static moment, and most of the steel is the minimum.
    [Theory]
    [InlineData(Aci)]
    [InlineData(Ec2)]
    public void A_floor_without_tendons_passes_as_frames_and_as_a_plate_with_like_steel(string code)
    {
        var (frames, plate) = (Floor($"{code}, analysis = frames"), Floor($"{code}, analysis = plate"));

        Assert.All(frames.Concat(plate), design => Assert.Equal("passes", design.Verdict));
        Assert.All(plate, design => Assert.Contains(design.Steel.Bars, bars => bars.Strip is SlabStrip.Middle));
        Near.Equal(frames.Sum(design => design.Quantities.RebarWeight), plate.Sum(design => design.Quantities.RebarWeight), 0.2);
    }

    [Theory]
    [InlineData("frames")]
    [InlineData("plate")]
    public void With_tendons_one_way_only_punching_takes_no_credit_and_a_band_has_nothing_across_it(string analysis)
    {
        var floor = Floor($"{Aci}, analysis = {analysis}", "layout = banded; tendon t { strands = 14 }");
        var (band, across) = (floor[1], floor[^2]);

        Assert.DoesNotContain("reinforced", band.Classes);
        Assert.All(across.Classes, name => Assert.Equal("reinforced", name));
        Assert.Contains("none cross them", Assert.Single(band.Skipped(CheckKind.TendonSpacing, "1-2")), StringComparison.Ordinal);

        // 0.75 × 4√5000.
        Near.Equal(212.13, band.Rated(CheckKind.Punching, "2").Rating!.Value.Capacity, 1e-4);
    }

    // Ten bars across the 20 ft span leave five in the 10 ft balcony.
    [Fact]
    public void A_narrower_member_has_only_the_bars_that_lie_in_its_width()
    {
        var design = Frames.Design(
            $$"""
            concrete mix { fc = 5000 psi }
            section wide { shape = slab, depth = 8 in, tributary = 20 ft }
            section narrow { shape = slab, depth = 8 in, tributary = 10 ft }
            column post { c1 = 20 in, c2 = 20 in, height = 10 ft }
            frame f {
              {{Aci}}, system = two-way, concrete = mix, section = wide
              span A-B { length = 20 ft }; cantilever right { length = 6 ft, section = narrow }; support all { below = post }
              bars B { strip = middle, size = #5, count = 10, left = 8 ft, right = 6 ft }
            }
            """
        );

        Near.Equal(5 * 0.31, design.Rated(CheckKind.MinimumSteel, "right", "middle strip").Rating!.Value.Capacity);
    }

    // An opening of 4 ft cuts 48/6 = 8 bars of the mat, which is 4.8 in². The minimum for cracks is 0.0018 × 9 × 24 = 0.39 in².
    [Fact]
    public void The_bars_that_an_opening_cuts_are_put_back_at_its_sides()
    {
        var plate = Plate("opening o { corners = [[8 ft, 17 ft], [12 ft, 21 ft]] }", "bars on all { size = #7, spacing = 6 in }");
        var sides = plate.SelectMany(design => design.AllOf(CheckKind.TrimBars)).Where(check => check.Note == "along an opening");

        Assert.Equal(2, sides.Count(check => Math.Abs(check.Rating!.Value.Demand - 4.8) < 0.01));
    }

    // The face of column B-1 is at 11 in, and a #4 or #5 bar develops in less than 3 ft.
    [Theory]
    [InlineData("[[2 ft, 18 ft], [4 ft, 20 ft]]", true)]
    [InlineData("[[8 ft, 18 ft], [10 ft, 20 ft]]", false)]
    [InlineData("[[3 ft, 21 ft], [5 ft, 23 ft]]", false)]
    public void An_opening_on_the_line_of_a_column_leaves_its_integrity_bars_unchecked(string corners, bool open) =>
        Assert.Equal(open, OpenChecks($"opening o {{ corners = {corners} }}").Contains(CheckKind.Integrity));

    // The opening starts 25 in from the face. Over 25√5000, a #4 needs 60000 × 0.5 or 17 in; over 20√5000, a #9 needs 48 in.
    [Theory]
    [InlineData("#4", false)]
    [InlineData("#9", true)]
    public void Larger_integrity_bars_need_more_room_before_an_opening(string size, bool open)
    {
        var plate = Plate(
            "opening o { corners = [[3 ft, 18 ft], [5 ft, 20 ft]] }",
            $"bars on all {{ size = {size}, spacing = 4 in, from = -9 in }}"
        );

        Assert.Equal(open, plate.SelectMany(design => design.NotChecked).Any(check => check.Kind == CheckKind.Integrity));
    }

    [Theory]
    [InlineData("[[0 ft, 8 ft], [3 ft, 11 ft]]", true)]
    [InlineData("[[8 ft, 8 ft], [11 ft, 11 ft]]", false)]
    public void Bars_that_replace_cut_ones_need_room_to_lap(string corners, bool open) =>
        Assert.Equal(open, OpenChecks($"opening o {{ corners = {corners} }}").Contains(CheckKind.TrimBars));

    // The slab's edge is at −12 in.
    [Fact]
    public void Trim_bars_keep_their_cover_from_an_edge_that_stops_them()
    {
        var bars = Plate("opening o { corners = [[0 ft, 8 ft], [3 ft, 11 ft]] }").SelectMany(design => design.Steel.Details);
        var sides = bars.Where(each => each.Purpose.Contains("along an opening")).SelectMany(each => each.InPlan);

        Near.Equal(-9, sides.Min(line => Math.Min(line.Start.X, line.End.X)), 1e-3);
    }

    [Fact]
    public void An_inch_of_slab_beyond_a_column_needs_no_bars() =>
        Assert.DoesNotContain(Plate("").SelectMany(design => design.Failures), check => check.Kind == CheckKind.Overhang);

    private static IEnumerable<CheckKind> OpenChecks(string more) =>
        Plate(more).SelectMany(design => design.NotChecked).Select(check => check.Kind);

    private static IEnumerable<FrameDesign> Plate(string more, string alongX = "") =>
        Frames
            .Check(
                $$"""
                concrete mix { fc = 5000 psi }
                section plate { shape = slab, depth = 9 in }
                column post { c1 = 22 in, c2 = 22 in, height = 10 ft }
                floor f {
                  {{Aci}}, concrete = mix, section = plate
                  along x { span 1-2 { length = 20 ft }; {{alongX}} }; along y { span A..C { length = 19 ft } }
                  outline { corners = [[-1 ft, -1 ft], [21 ft, 39 ft]] }
                  support all { below = post, above = post }; load on all { live = 40 psf }; {{more}}
                }
                """
            )
            .Frames.Select(frame => frame.Design);

    private static FrameDesign[] Floor(string basis, string alongX = "") =>
        [
            .. Frames
                .Check(
                    $$"""
                    concrete mix { fc = 5000 psi }
                    section plate { shape = slab, depth = 9 in }
                    column post { c1 = 24 in, c2 = 24 in, height = 10 ft }
                    floor f {
                      {{basis}}, concrete = mix, section = plate
                      along x { cantilever left, right { length = 4 ft }; span 1..3 { length = 20 ft }; {{alongX}} }
                      along y { cantilever left, right { length = 4 ft }; span A..C { length = 19 ft } }
                      support all { below = post, above = post }
                      load on all { dead = 20 psf, live = 40 psf }
                    }
                    """
                )
                .Frames.Select(frame => frame.Design),
        ];
}
