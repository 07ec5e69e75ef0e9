using PTLang.Design.Basis;
using PTLang.Ide.Hovers;
using PTLang.Ide.Results;
using PTLang.Syntax.Text;

namespace PTLang.Tests.Ide.Hovers;

/// <summary>The figures are those worked out beside <see cref="Fixture.Beam"/>.</summary>
public sealed class HoverTests
{
    // Top at midspan: −735.25 + (264.69 × 11 − 1.875 × 40² / 8 × 12) / 1.8 = −1618 psi. The bottom is −735.25 + 882.45 = 147 psi.
    // The tendon lifts 8 × 264.69 × (11 / 12) / 40² = 1.213 kip/ft, which is 139% of 0.875.
    [Theory]
    [InlineData(
        "sp$0an A-B",
        "| Factored moment | 530 kip-ft | 20 ft |",
        "| Factored shear | 53 kip | 0 ft | -53 kip | 40 ft |",
        "-1618 psi | 20 ft",
        "| Bottom stress | 147 psi | 20 ft |",
        "| ✓ Service tension | 147 psi | 530 psi | 0.28 |"
    )]
    [InlineData("support $0all", "| A | 37.5 kip | 53 kip |")]
    [InlineData("tendon m$0ain", "| Effective | 264.7 kip | 173 ksi |", "| A-B | 735 psi | 139% |")]
    [InlineData("section = jo$0ist", "| I | 27000 in⁴ |", "| S, top | 1800 in³ |", "| Self-weight | 0.375 kip/ft |")]
    [InlineData("concrete m$0ix {", "| weight | 150 pcf | default |")]
    [InlineData("4$00 ft", "40 ft = **12.19 m**")]
    [InlineData("5000 p$0si", "5000 psi = **34.47 MPa**")]
    [InlineData("exp$0osure", "Under ACI318: sets the cover", "Default: `interior`")]
    [InlineData("lo$0ad floor", "Loads on members.")]
    [InlineData("frame b$01", "**Frame b1** · passes")]
    public void Each_thing_has_its_card(string cursor, params string[] expected) =>
        Assert.All(expected, part => Assert.Contains(part, HoverIn(Fixture.Beam.With(cursor.Replace("$0", ""), cursor))));

    [Fact]
    public void A_support_has_its_reactions_column_moments_and_punching()
    {
        var card = HoverIn(Fixture.Plate.With("support all", "support A, $0B, C, D"));

        Assert.All(
            ["**Support B**", "| Reaction, kip |", "| Column below, kip-ft |", "| Column above, kip-ft |", "| column |", "Punching shear"],
            part => Assert.Contains(part, card)
        );
    }

    [Fact]
    public void Several_supports_each_have_their_punching_ratio() =>
        Assert.Matches(
            @"\| Punching \| Checks \|[^$]*\| B \|.*kip-ft \| \d\.\d\d \|",
            HoverIn(Fixture.Plate.With("support all", "support $0all"))
        );

    // 240 × 8³ / 12 = 10,240 in⁴. The tee's flange is the least of 16 + 2 × 8 × 5, 16 + 360 / 4 and its tributary.
    [Theory]
    [InlineData("shape = slab, depth = 8 in, tributary = 20 ft", "| I | 10240 in⁴ |")]
    [InlineData("shape = tee, web = 16 in, depth = 36 in, slab = 5 in, tributary = 18 ft", "| Effective flange | 96 in |")]
    public void A_section_that_no_frame_uses_has_its_properties(string body, string expected) =>
        Assert.Contains(expected, HoverIn($"section sp$0are {{ {body} }}"));

    // Without friction, 0.8 × 270 ksi × 480 in / 28,500 ksi = 3.638 in, less 0.25 in of seating.
    [Fact]
    public void A_tendon_with_calculated_losses_has_its_elongation() =>
        Assert.Contains(
            "3.638 in jacked, 3.388 in after seating",
            HoverIn(
                "strand s { jacking = 80%, friction = 0, wobble = 0 }\n"
                    + Fixture.Beam.With("tendon main", "losses = calculated, strand = s\n  $0tendon main")
            )
        );

    [Theory]
    [InlineData("mid = $0top - 26 in", "= **4 in (101.6 mm)**")]
    [InlineData("mid = 1$000 mm", "100 mm = **3.94 in**")]
    public void A_value_is_given_in_both_systems(string value, string expected) =>
        Assert.Contains(expected, HoverIn(Fixture.Beam.With("mid = 4 in", value)));

    [Fact]
    public void A_name_is_never_taken_for_markup() =>
        Assert.Contains(
            @"\[x\](y)\<b\>\|-B",
            HoverIn(Fixture.Beam.With("span A-B", "$0span \"[x](y)<b>|\"-B").With("profile A-B", "profile all"))
        );

    [Fact]
    public void Hints_are_short_and_follow_their_statements()
    {
        var fixture = Fixture.Of("let half = 40 ft / 2\n" + Fixture.Beam);
        var hints = Hints.In(fixture.Checked, new(0, fixture.Source.Text.Length), HintChoice.Usual & ~HintChoice.Ratios);

        Assert.Equal(
            [
                "ft / 2 = 20 ft",
                "0 ft } Mu +530 kip-ft · σt 147 psi",
                " = 0 } R 37.5 kip",
                "= 10 } 265 kip · P/A 735 psi",
                "4 in } lifts 139% DL · 15/4/15 in",
            ],
            hints.Select(hint => $"{fixture.Source[new(hint.Offset - 6, hint.Offset)]} {hint.Text}")
        );
    }

    // Eight strands leave 2500 − 8 × 235.3 = 618 psi of tension, against 530.
    [Fact]
    public void A_hint_starts_with_its_ratio_and_has_a_tick_only_where_all_was_checked()
    {
        static List<string> Of(string text) =>
            [.. Hints.In(Fixture.Of(text).Checked, new(0, text.Length), HintChoice.Usual).Select(hint => hint.Text)];

        Assert.StartsWith("✗ 1.16 · Mu +530", Of(Fixture.Beam.With("strands = 10", "strands = 8"))[0]);
        Assert.Matches(@"^✓ [01]\.\d\d · Mu", Of(Fixture.Plate)[0]);
        Assert.Matches(@"^[01]\.\d\d punching.* · R ", Of(Fixture.Plate)[3]);
        Assert.StartsWith("⚠", Of(Fixture.Plate.Adding("factors { live = 1.5 }"))[0]);
    }

    [Fact]
    public void Advice_that_repeats_along_a_run_is_given_once_with_its_places()
    {
        var text = Fixture.Plate.With("span A-B", "span 1..6").With("  span B-C { length = 28 ft }\n  span C-D { length = 24 ft }\n", "");
        var fixture = Fixture.Of(text.With("strands = 16", "strands = 34"));
        var given = fixture.Checked.File.Frames[0].Design.Advice.Where(advice => advice.Site.Kind is SiteKind.Member).ToList();
        var shown = fixture.Checked.Problems.Where(one => one.Severity is Severity.Note && fixture.Source[one.Span] == "span 1..6");

        Assert.True(given.Count >= 5);
        Assert.Equal(given.DistinctBy(advice => advice.Kind).Count(), shown.Count());
        Assert.Contains(shown, one => one.Message.EndsWith("Likewise in 2-3, in 3-4, in 4-5 and in 5-6.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_hint_takes_the_codes_symbol_and_keeps_its_unit()
    {
        var fixture = Fixture.Of(
            Fixture.Beam.With("ACI318-19", "EC2-2004").With("concrete = mix", "concrete = C35/45").With("  exposure = interior\n", "")
        );

        Assert.Matches(
            @"^MEd \+\d+ kip.ft$",
            Hints.In(fixture.Checked, new(0, fixture.Source.Text.Length), HintChoice.Moments).Single().Text
        );
    }

    [Fact]
    public void A_twisted_span_shows_its_section_limit()
    {
        var alone = Fixture.Of(Fixture.Beam.With("load floor", "load wall on all { dead = 1 klf, eccentricity = 2 ft }; load floor"));

        Assert.Matches(@"· torsion \d\.\d\d$", Hints.In(alone.Checked, new(0, alone.Source.Text.Length), HintChoice.Moments).Single().Text);
    }

    [Fact]
    public void An_inherited_statement_speaks_for_its_own_frame_and_a_failure_on_it_names_the_other()
    {
        var fixture = Fixture.Of(Fixture.Beam + "frame heavy {\n  like = b1\n  load floor { live = 1.5 klf }\n}\n");

        Assert.StartsWith(
            "Mu +530 kip-ft",
            Hints.In(fixture.Checked, new(0, fixture.Source.Text.Length), HintChoice.Moments).Single().Text
        );
        Assert.StartsWith(
            "heavy: Service tension fails",
            fixture.Checked.Problems.First(problem => fixture.Source[problem.Span] == "10").Message
        );
    }

    // 10 × 0.153 in² × 40 ft × 490 pcf / 144 = 208 lb of strand, and a tendon that passes gives no "✗".
    [Fact]
    public void The_lens_gives_the_verdict_the_worst_ratio_and_the_quantities() =>
        Assert.Collection(
            Lenses.In(Fixture.Of(Fixture.Beam).Checked),
            verdict => Assert.Matches(@"^✓ passes · [a-z -]+ [01]\.\d\d in A-B$", verdict.Title),
            quantities => Assert.StartsWith("strand 208 lb · bars ", quantities.Title)
        );

    private static string HoverIn(string marked)
    {
        var fixture = Fixture.Of(marked);
        return Tooltips.At(fixture.Checked, fixture.Cursor)?.Markdown.Replace(Markdown.Gap, "") ?? "";
    }
}
