using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>Force that the file gives the concrete, and that would not arrive.</summary>
public class PrestressTests
{
    [Fact]
    public void A_lump_sum_that_one_jack_cannot_deliver_is_left_open()
    {
        var design = Cases.Design("lump-sum-too-long", "lump");

        Assert.Contains("stress-from = both", design.Skipped(CheckKind.Losses, "t").Single(), StringComparison.Ordinal);
        Assert.StartsWith("incomplete", design.Verdict, StringComparison.Ordinal);
    }

    // The twin with calculated losses has 115 psi at its far end: 115 × 2304/(13 × 0.153) = 133 ksi, which is 85% of 156.7 ksi.
    [Fact]
    public void It_fails_where_the_file_names_that_one_end()
    {
        var check = Cases
            .Design("lump-sum-too-long", "lump", "strands = 13", "strands = 13, stress-from = left")
            .Rated(CheckKind.Losses, "t");

        Assert.True(check.Fails);
        Near.Equal(156_700, check.Rating!.Value.Capacity, 0.01);
    }

    [Fact]
    public void Two_jacks_deliver_it() =>
        Assert.False(Cases.Design("lump-sum-too-long", "lump", "strands = 13", "strands = 13, stress-from = both").Flags(CheckKind.Losses));

    [Fact]
    public void No_jack_gives_an_fse_of_215_ksi() =>
        Assert.True(Cases.Design("impossible-inputs", "hot").Rated(CheckKind.Losses, "t").Fails);

    [Theory]
    [InlineData("strand s2 { friction = 0 }", "strand = s2")]
    [InlineData("strand s2 { wobble = 0 /ft }", "strand = s2, losses = calculated")]
    [InlineData("strand s2 { seating = 0 }", "strand = s2")]
    [InlineData("strand s2 { long-term-loss = 1 ksi }", "strand = s2, losses = calculated")]
    [InlineData("", "transfer-ratio = 1")]
    public void Losses_that_the_file_wishes_away_are_left_open(string declaration, string properties) =>
        Assert.Single(
            Members
                .Of(
                    "one-way",
                    Members.Slab,
                    $"{properties}; span A..D {{ length = 24 ft }}; tendon t {{ strands = 6 }}",
                    declarations: declaration
                )
                .Skipped(CheckKind.Losses, "t")
        );

    // The 88 psi of 149 that is left in the middle spans was worked by a model, apart from PTLang.
    [Fact]
    public void Stiff_columns_take_the_precompression()
    {
        var design = Cases.Design("restraint", "blades");

        Near.Equal(88, design.Rated(CheckKind.Precompression, "C-D").Rating!.Value.Capacity, 0.01);
        Assert.Single(design.Skipped(CheckKind.Restraint, "C-D"));
        Assert.False(design.Passes);
    }

    [Fact]
    public void A_span_with_prestress_to_spare_may_lose_more()
    {
        const string Tee = "shape = tee, depth = 36 in, web = 14 in, slab = 5 in, tributary = 20 ft";
        FrameDesign Of(string load) =>
            Members.Of(
                "beam",
                Tee,
                $$"""
                span A..D { length = 60 ft }; support all { below = post, above = post }; tendon t { strands = 12 }
                load on all { live = {{load}} }; stirrups on all { size = #4, spacing = 8 in }
                """,
                declarations: "column post { c1 = 24 in, c2 = 24 in, height = 10 ft }"
            );
        var light = Of("20 psf").Rated(CheckKind.Restraint, "B-C");

        Assert.InRange(light.Rating!.Value.Demand, 0.15, 0.3);
        Assert.False(light.Fails);
        Assert.Single(Of("150 psf").Skipped(CheckKind.Restraint, "B-C"));
    }

    [Fact]
    public void Ordinary_columns_do_not() => Assert.False(Cases.Design("restraint", "cols").Flags(CheckKind.Restraint));

    [Theory]
    [InlineData("green-mono", 2500, 1500)]
    [InlineData("mono", 2500, 2400)]
    [InlineData("multi", 4000, 3000)]
    public void Concrete_must_be_strong_enough_to_stress(string frame, double required, double provided)
    {
        var check = Cases.Design("weak-at-stressing", frame).Rated(CheckKind.StressingStrength, "t");

        Assert.Equal((required, provided, true), (check.Rating!.Value.Demand, check.Rating.Value.Capacity, check.Fails));
    }

    [Fact]
    public void Under_Eurocode_2_the_approval_must_allow_it() =>
        Assert.Single(
            Cases
                .Design("weak-at-stressing", "green-mono", "ACI318-19", "EC2-2004", "interior", "XC1")
                .Skipped(CheckKind.StressingStrength, "t")
        );

    [Theory]
    [InlineData("n1", false)]
    [InlineData("n2", true)]
    [InlineData("n3", true)]
    [InlineData("n4", false)]
    public void The_default_jack_is_the_greatest_that_passes(string frame, bool lowered)
    {
        var design = Cases.Design("default-jacking", frame);
        var jack = design.Analysis.Tendons[0].Tendon.Strand.JackingStress;
        var higher = Cases.Design(
            "default-jacking",
            frame,
            "section s {",
            $"strand hard {{ jacking = {jack + 200} psi }}\nsection s {{",
            "losses =",
            "strand = hard, losses ="
        );

        Assert.True(design.Passes);
        Assert.Equal(lowered, jack < 0.8 * 270_000);
        Assert.False(higher.Passes);
    }

    [Theory]
    [InlineData("ACI318-89", "interior", "relaxation = stress-relieved")]
    [InlineData("ACI318-63", "interior", "seating = 0.125 in")]
    [InlineData("EC2-2004", "XC1", "fp01k = 80%")]
    public void It_keeps_to_each_codes_limits(string code, string exposure, string strand)
    {
        var design = Cases.Design(
            "default-jacking",
            "n3",
            "ACI318-19",
            code,
            "interior",
            exposure,
            "section s {",
            $"strand own {{ {strand} }}\nsection s {{",
            "losses =",
            "strand = own, losses ="
        );

        Assert.InRange(
            Math.Max(
                design.Rated(CheckKind.SeatedStress, "t").Rating!.Value.Ratio,
                design.Rated(CheckKind.JackingStress, "t").Rating!.Value.Ratio
            ),
            0.998,
            1 + 1e-6
        );
    }

    [Fact]
    public void Advice_follows_the_cause()
    {
        var over = Cases.Design("too-much-prestress", "over").Rated(CheckKind.ServiceTension, "B-C");
        var upsideDown = Cases.Design("too-much-prestress", "upside-down").Rated(CheckKind.ServiceTension, "B-C");

        Assert.Contains("fewer strands", over.Remedy, StringComparison.Ordinal);
        Assert.Contains("toward the bottom", upsideDown.Remedy, StringComparison.Ordinal);
    }

    // Between its inflections, 0.8 of the span apart, it turns by 2 × 2 × 11/240. The dead load is (1600 in² × 150 pcf + 0.4 klf) × 40 ft.
    [Fact]
    public void A_tendon_that_is_upside_down_pushes_down() =>
        Near.Equal(
            -8 * 0.153 * 173_000 * 4 * 11 / 240 / ((1600 / 144.0 * 150 + 400) * 40),
            Cases.Design("too-much-prestress", "upside-down").Analysis.BalancedShare(1)!.Value
        );

    // A reverse curve of length a that falls e over half a span has R = a·(ℓ/2)/(2e): 2 × 144/12 = 24 in.
    [Theory]
    [InlineData("inflection-left = 2 in", "2 ft")]
    [InlineData("inflection-left = 10%", null)]
    public void A_bend_too_tight_for_the_strand_is_named(string inflection, string? radius)
    {
        var design = Members.Of(
            "one-way",
            Members.Slab,
            $"span A..D {{ length = 24 ft }}; tendon t {{ strands = 6 }}; profile B-C {{ left = 7 in, low = 1 in, right = 7 in, {inflection} }}"
        );

        Assert.Equal(
            radius is null ? [] : [$"its radius in B-C is {radius}, and usual systems need 6.67 ft; lengthen the curve, or use less drape"],
            design.Skipped(CheckKind.BendRadius, "t")
        );
    }

    // The middle of the band must move 3 ft and 3 in, in 5 ft at 1 in 6.
    [Fact]
    public void A_band_cannot_pass_through_an_opening()
    {
        var rating = Cases.Design("band-through-a-hole", "f").Rated(CheckKind.TendonPath, "B").Rating!.Value;

        Assert.Equal((39, 10), (rating.Demand, rating.Capacity));
    }

    [Theory]
    [InlineData("layout = banded", "y = [3 ft, 5 ft]", false)]
    [InlineData("", "y = [-3 ft, 3 ft]", true)]
    [InlineData("layout = distributed", "y = [-1 ft, 1 ft]", false)]
    [InlineData("layout = distributed", "y = [3 ft, 11 ft]", true)]
    public void Other_tendons_sweep_round_an_opening_that_is_small_enough(string layout, string across, bool flagged) =>
        Assert.Equal(
            flagged,
            Cases.Design("band-through-a-hole", "f", "layout = banded", layout, "y = [-3 ft, 3 ft]", across).Flags(CheckKind.TendonPath)
        );

    [Fact]
    public void Strands_that_an_opening_turns_aside_are_no_integrity_steel() =>
        Assert.StartsWith(
            "bottom bars",
            Cases.Design("band-through-a-hole", "f").Rated(CheckKind.Integrity, "B").Note,
            StringComparison.Ordinal
        );
}
