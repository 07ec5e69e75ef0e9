using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;

namespace PTLang.Tests.Design.Coverage;

/// <summary>Rules of detailing that strength counts on.</summary>
public class DetailingTests
{
    private const string Post = "column post { c1 = 20 in, c2 = 20 in, height = 10 ft }";

    // d = 30 − 1.5 in. Stirrups d/8 = 3.56 in apart round down to 3 in, and 0.75d holds eight of them.
    [Fact]
    public void A_beam_gets_more_stirrups_where_a_bar_ends_in_tension_under_high_shear()
    {
        var design = Members.Of(
            "beam",
            Members.Beam(),
            $"{Members.OneSpan}; load on all {{ dead = 3 klf, live = 3 klf }}; tendon t {{ strands = 3 }}; "
                + "bars on A-B { size = #9, count = 3 }; bars on A-B { size = #9, count = 2, from = 5 ft, to = 19 ft }"
        );

        var added = design.Steel.Details.Where(bars => bars.Purpose.StartsWith("added stirrups", StringComparison.Ordinal));
        Assert.Equal([(60, 8, 3), (228, 8, 3)], added.Select(bars => (bars.X, bars.Count, bars.Spacing)));
    }

    // 15 × 0.5 in = 7.5 in.
    [Theory]
    [InlineData(7, false)]
    [InlineData(8, true)]
    public void Compression_bars_that_strength_needs_are_tied(double spacing, bool flagged) =>
        Assert.Equal(
            flagged,
            Members
                .Of(
                    "beam",
                    Members.Beam(),
                    $"{Members.OneSpan}; load on all {{ dead = 9.5 klf }}; tendon t {{ strands = 10 }}; "
                        + $"bars on A-B {{ face = top, size = #4, count = 8 }}; stirrups on A-B {{ spacing = {spacing} in }}"
                )
                .Flags(CheckKind.CompressionTies)
        );

    // 0.175 × 20 ft is 42 in.
    [Theory]
    [InlineData(84, false)]
    [InlineData(140, true)]
    public void The_face_of_a_very_wide_column_is_not_the_section_that_governs(double side, bool recorded) =>
        Assert.Equal(
            recorded,
            Members
                .Of(
                    "two-way",
                    "shape = slab, depth = 8 in, tributary = 20 ft",
                    "span A..C { length = 20 ft }; support all { below = post }; support B { below = wall }; tendon t { strands = 12 }",
                    declarations: $"{Post}\ncolumn wall {{ c1 = {side} in, c2 = 12 in, height = 10 ft }}"
                )
                .Records(CheckKind.Bearing, "B")
                .Any()
        );

    [Theory]
    [InlineData("from = 10 ft, to = 14 ft", true)]
    [InlineData("to = 1 ft", false)]
    public void A_soffit_that_steps_where_it_cracks_is_named(string stretch, bool flagged) =>
        Assert.Equal(
            flagged,
            Members
                .Of(
                    "beam",
                    Members.Beam(),
                    $"{Members.OneSpan}; segment on A-B {{ {stretch}, section = deep }}; load on all {{ dead = 3 klf }}; tendon t {{ strands = 3 }}",
                    declarations: "section deep { shape = rectangle, width = 12 in, depth = 36 in }"
                )
                .Flags(CheckKind.Step)
        );

    [Theory]
    [InlineData("D", true)]
    [InlineData("C", false)]
    public void A_beam_that_only_sways_with_the_building_has_seismic_detailing_too(string category, bool flagged) =>
        Assert.Equal(
            flagged,
            Members
                .Of(
                    "beam",
                    Members.Beam(),
                    $"{Members.OneSpan}; support all {{ below = post }}; seismic-category = {category}; tendon t {{ strands = 4 }}",
                    declarations: Post
                )
                .Flags(CheckKind.SeismicDetailing)
        );
}
