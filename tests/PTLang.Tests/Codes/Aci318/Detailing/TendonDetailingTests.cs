using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Detailing.Members;

namespace PTLang.Tests.Codes.Aci318.Detailing;

public class TendonDetailingTests
{
    private const string Grouted = "strand grouted { bonded = true, duct = [3 in, 1 in] }; strand round { bonded = true, duct = 2 in }";

    // 125 psi is 120 kip, and 0.9 MPa is 125.3 kip.
    [Theory]
    [InlineData("ACI318-19", 120, false)]
    [InlineData("ACI318-19", 119, true)]
    [InlineData("ACI318-89", 119, true)]
    [InlineData("ACI318M-19", 126, false)]
    [InlineData("ACI318M-19", 125, true)]
    public void A_two_way_slab_has_a_least_precompression(string code, double kips, bool fails) =>
        Assert.Equal(
            fails,
            Of("two-way", Slab, $"{OneSpan}; tendon main {{ force = {kips} kip }}", code).Rated(CheckKind.Precompression, "A-B").Fails
        );

    // On 16 ft the slab's own weight gives 300 psi, so the tension asks for less than the least precompression.
    [Fact]
    public void An_automatic_force_keeps_to_it_under_a_lower_stated_one()
    {
        var design = Of(
            "two-way",
            Slab,
            "span A-B { length = 16 ft }; tendon main { force = auto }; limits { precompression = [100 psi, 300 psi] }"
        );

        Near.Equal(120_000, design.StationAt(0, 96).Force, 1e-3);
    }

    [Theory]
    [InlineData("one-way", "ACI318-19")]
    [InlineData("two-way", "ACI318-63")]
    public void Others_have_none(string system, string code) =>
        Assert.Empty(Of(system, Slab, $"{OneSpan}; tendon main {{ force = 60 kip }}", code).Records(CheckKind.Precompression, "A-B"));

    [Fact]
    public void The_precompression_must_hold_through_a_drop()
    {
        var design = Of(
            "two-way",
            Slab,
            $"{OneSpan}; support all {{ below = post }}; drop B {{ depth = 12 in, width = 5 ft, left = 4 ft }}; tendon main {{ force = 144 kip }}",
            declarations: "column post { c1 = 16 in, c2 = 16 in, height = 10 ft }"
        );

        Near.Equal(144_000 / (960 + 240.0), design.Rated(CheckKind.Precompression, "A-B").Rating!.Value.Capacity);
    }

    // P/A is 200 psi, and the tendon lifts 8 × 192 × 0.25/24² = 0.667 klf of the 1 klf.
    [Theory]
    [InlineData("precompression = [200 psi, 200 psi], balanced = [66%, 67%]", null)]
    [InlineData("precompression = [201 psi, 300 psi]", "precompression")]
    [InlineData("precompression = [100 psi, 199 psi]", "precompression")]
    [InlineData("balanced = [67%, 100%]", "balanced-load")]
    [InlineData("balanced = [50%, 66%]", "balanced-load")]
    public void The_files_own_bounds_are_checks(string limits, string? failure)
    {
        var design = Of(
            "one-way",
            Slab,
            $"{OneSpan}; tendon main {{ force = 192 kip }}; profile all {{ shape = parabola, mid = 1 in }}; limits {{ {limits} }}"
        );

        Assert.Equal(
            failure is null ? [] : [failure],
            design.Failures.Where(check => check.Clause == "stated limit").Select(check => check.Kind.Id)
        );
    }

    [Theory]
    [InlineData(8, "strands = 2", Outcome.Passes)] // 60 in
    [InlineData(8, "strands = 1", Outcome.NotChecked)]
    [InlineData(7, "strands = 2", Outcome.NotChecked)] // 8h = 56 in
    [InlineData(7, "strands = 3", Outcome.Passes)]
    [InlineData(8, "strands = 8, count = 2, strand = grouted", Outcome.Passes)]
    [InlineData(8, "strands = 8, strand = grouted", Outcome.NotChecked)]
    public void Tendons_that_cannot_be_spread_leave_the_spacing_to_the_other_direction(double depth, string tendon, Outcome outcome)
    {
        var design = Of(
            "two-way",
            $"shape = slab, depth = {depth} in, tributary = 10 ft",
            $"{OneSpan}; tendon main {{ {tendon} }}",
            declarations: Grouted
        );

        Assert.Equal(outcome, Assert.Single(design.Records(CheckKind.TendonSpacing, "A-B")).Outcome);
    }

    // A 2 in duct has π in², which is twice 10.27 strands. The flat one has 2 + π/4, which is twice 9.1.
    [Theory]
    [InlineData("strand = round, strands = 10", false)]
    [InlineData("strand = round, strands = 11", true)]
    [InlineData("strand = round, strands = 11, count = 2", false)]
    [InlineData("strand = grouted, strands = 9", false)]
    [InlineData("strand = grouted, strands = 10", true)]
    public void A_duct_has_twice_the_area_of_its_strands(string tendon, bool fails) =>
        Assert.Equal(
            fails,
            Of("beam", Beam(), $"{OneSpan}; tendon main {{ {tendon} }}", declarations: Grouted).Rated(CheckKind.Fit, "A-B").Fails
        );

    // Inside its cover the web is 9 in, which holds five #8 bars with 1 in gaps, in each of three layers.
    [Theory]
    [InlineData(15, false)]
    [InlineData(16, true)]
    public void Bars_fit_in_three_layers_of_a_web(int count, bool fails) =>
        Assert.Equal(
            fails,
            Of(
                    "beam",
                    Beam(),
                    $$"""
                    {{OneSpan}}; tendon main { strands = 4 }
                    profile all { shape = straight, left = 15 in, right = 15 in }
                    bars on A-B { face = bottom, size = #8, count = {{count}} }
                    """
                )
                .Rated(CheckKind.Fit, "A-B")
                .Fails
        );

    // Over B the nine bars of one span take 18 in, and the nine that lap with them 9 in more.
    [Fact]
    public void Bars_that_lap_touch_each_other()
    {
        var basis = Of(
            "beam",
            Beam(),
            $$"""
            span A..C { length = 24 ft }; tendon main { strands = 4 }
            profile all { shape = straight, left = 15 in, right = 15 in }
            bars on all { face = bottom, size = #8, count = 9 }
            """
        ).Basis;
        var lapped = basis.Criteria with
        {
            Bars = [.. basis.Criteria.Bars.Select(bars => bars with { From = bars.From - 24, To = bars.To + 24 })],
        };

        var check = DesignProcedure.Design(basis with { Criteria = lapped }).Rated(CheckKind.Fit, "A-B");

        Assert.Equal(("bottom bars", 27), (check.Note, check.Rating!.Value.Demand));
    }

    // Each strand takes 0.75 in of a 12 in strip.
    [Theory]
    [InlineData(16, false)]
    [InlineData(17, true)]
    public void Strands_fit_in_one_layer_of_a_slab(int strands, bool fails)
    {
        var design = Of(
            "one-way",
            "shape = slab, depth = 20 in, tributary = 1 ft",
            $"{OneSpan}; tendon main {{ strands = {strands} }}; profile all {{ shape = straight, left = 10 in, right = 10 in }}"
        );

        Assert.Equal(fails, design.Rated(CheckKind.Fit, "A-B").Fails);
    }

    // A strand has 26,469 lb, which is 100 psi on 8 × 33.09 in.
    [Theory]
    [InlineData(1, 33, null, false)]
    [InlineData(1, 34, "precompression across the span", false)]
    [InlineData(3, 54, null, false)]
    [InlineData(3, 72, null, true)]
    [InlineData(3, 73, "spacing", true)]
    public void Temperature_tendons_give_100_psi_and_lie_within_6_ft(int strands, double spacing, string? fault, bool edgeBars)
    {
        var design = Of(
            "one-way",
            Slab,
            $"{OneSpan}; tendon main {{ force = 192 kip }}; temperature {{ strands = {strands}, spacing = {spacing} in }}"
        );

        Assert.Equal(
            fault is null ? [] : [fault],
            design.Records(CheckKind.Temperature, "A-B").Where(check => check.Fails).Select(check => check.Note)
        );
        Assert.Equal(edgeBars, design.Advice.Any(advice => advice.Kind == "temperature-edge"));
    }

    [Theory]
    [InlineData(8, 60, "#4", 13)] // 0.20/(0.0018 × 8) = 13.9
    [InlineData(8, 40, "#4", 12)] // 0.20/(0.0020 × 8) = 12.5
    [InlineData(5, 60, "#4", 18)]
    [InlineData(3.5, 60, "#4", 17)] // 5h
    [InlineData(20, 60, "#5", 8)] // #4 would be at 5 in
    public void Without_them_a_one_way_slab_gets_bars(double depth, double ksi, string size, double spacing)
    {
        var design = Of(
            "one-way",
            $"shape = slab, depth = {depth} in, tributary = 10 ft",
            "span A-B { length = 12 ft }; rebar = bars; tendon main { force = 100 kip }",
            declarations: $"rebar bars {{ fy = {ksi} ksi }}"
        );

        var bars = design.Steel.Details.Single(detail => detail.Purpose.StartsWith("temperature", StringComparison.Ordinal));
        Assert.Equal((size, spacing), (bars.Size.Name, bars.Spacing!.Value));
        Near.Equal(144 / spacing * 120 * bars.Size.Area, bars.Volume);
        Assert.False(design.Rated(CheckKind.Temperature, "A-B").Fails);
    }
}
