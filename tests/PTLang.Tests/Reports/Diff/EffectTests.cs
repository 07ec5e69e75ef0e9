using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Engine.Quantities;
using PTLang.Reports.Diff.Changes;
using PTLang.Reports.Diff.Formats;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Reports.Diff;

public class EffectTests
{
    private const string Beam = """
        concrete c5 { fc = 5000 psi }
        section beam { shape = rectangle, width = 12 in, depth = 24 in }
        frame b {
          code = ACI318-19, system = beam, exposure = interior, concrete = c5, section = beam
          span A-B { length = 40 ft }
          load floor on all { live = 0.5 klf }
          tendon t { strands = 6 }
          profile all { shape = parabola, mid = 4 in }
        }
        """;

    // P/A = n × 0.153 in² × 173 ksi / (8 in × 312 in) = 10.6n psi. ACI 318-19 8.6.2.1 asks for 125 psi, so 12 strands pass and 11 fail: 125 / 116.65 = 1.0716.
    [Fact]
    public void A_check_that_begins_to_fail_comes_first_and_ceases_the_other_way()
    {
        var (twelve, eleven) = (Plate.With("= 18", "= 12"), Plate.With("= 18", "= 11"));
        var (worse, better) = (DiffOf(twelve, eleven), DiffOf(eleven, twelve));

        var began = worse.Checks.Where(check => check.Kind == CheckKind.Precompression).ToList();
        Assert.Equal(["A-B", "B-C", "C-D"], began.Select(check => check.Where));
        Assert.All(began, check => Assert.Equal(CheckTurn.BeganToFail, check.Turn));
        Near.Equal(1.0716, began[0].New!.Rating!.Value.Ratio, 1e-4);
        Assert.Equal(3, better.Checks.Count(check => check.Kind == CheckKind.Precompression && check.Turn is CheckTurn.CeasedToFail));
        Assert.Equal(
            ["Checks", "Inputs", "Results that moved by more than 2%", "On site", "Quantities"],
            DiffListing.Of(worse, 0.02).Select(part => part.Title)
        );
    }

    [Fact]
    public void A_failure_that_stays_through_a_rename_is_no_news()
    {
        var failing = Plate.With("= 18", "= 11");

        Assert.Empty(DiffOf(failing, failing.With("C-D", "C-E", "through", "band")).Checks);
    }

    [Theory]
    [InlineData(Outcome.Fails, Outcome.NotChecked, CheckTurn.NotChecked)]
    [InlineData(Outcome.Passes, Outcome.NotChecked, CheckTurn.NotChecked)]
    [InlineData(Outcome.NotChecked, Outcome.Fails, CheckTurn.BeganToFail)]
    [InlineData(Outcome.NotChecked, Outcome.Passes, CheckTurn.NowChecked)]
    [InlineData(Outcome.Fails, Outcome.DoesNotApply, CheckTurn.CeasedToFail)]
    [InlineData(Outcome.NotChecked, Outcome.NotChecked, null)]
    public void What_is_not_checked_never_counts_as_mended(Outcome old, Outcome now, CheckTurn? turn)
    {
        static List<Check> Only(Outcome outcome) =>
            [
                new(CheckKind.Shear, "", Site.Frame, outcome)
                {
                    Rating = outcome is Outcome.Passes or Outcome.Fails ? new(outcome is Outcome.Fails ? 2 : 0.5, 1, Measure.Number) : null,
                },
            ];

        Assert.Equal(turn, CheckChange.Turns(Only(old), Only(now)).Select(change => (CheckTurn?)change.Turn).SingleOrDefault());
    }

    // Mu = (1.2 × 0.3 + 1.6w) × 40² / 8: 232 kip-ft with w = 0.5 klf, and 241.6 with 0.53, which is 4% of it.
    [Theory]
    [InlineData(0.039, true)]
    [InlineData(0.041, false)]
    public void A_result_is_listed_only_past_the_threshold(double threshold, bool listed)
    {
        var results = Compare(Beam, Beam.With("0.5 klf", "0.53 klf"), threshold).Frames[0].Results;

        Assert.Equal(
            listed ? ["232 kip-ft → 241.6 kip-ft, +4.1%"] : [],
            results.Where(result => result.Kind is "sagging-moment").Select(result => $"{result.Old} → {result.New}, {result.Share}")
        );
    }

    // Strand: n × 0.153 in² × 40 ft × 490 pcf / 144 = 20.825n lb.
    [Fact]
    public void The_site_sees_strands_heights_bars_and_quantities()
    {
        var diff = DiffOf(
            Beam.Plus("bars on A-B { size = #6, count = 3 }"),
            Beam.With("= 6", "= 7", "4 in }\n}", "5 in }\n}").Plus("bars on A-B { size = #6, count = 4 }")
        );

        var lines = diff.OnSite.Concat(diff.Quantities).Select(change => $"{change.Title}: {change.Old} → {change.New}").ToList();
        Assert.Contains("Strands of tendon t: 6 → 7", lines);
        Assert.Contains("Heights of tendon t in A-B: 12 / 4 / 12 in → 12 / 5 / 12 in", lines);
        Assert.Contains("Bottom bars in A-B: 3 #6, 40 ft from 0 ft → 4 #6, 40 ft from 0 ft", lines);
        Assert.Contains("Strand: 125 lb → 145.8 lb", lines);
        Assert.Contains("3 inputs changed, strand +17%", diff.Summary);
    }

    [Fact]
    public void Studs_are_called_out()
    {
        var old = Plate.Plus("studs B { diameter = 3/8 in, rails = 12, count = 6, first = 3 in, spacing = 4 in }");

        var studs = Assert.Single(DiffOf(old, old.With("count = 6", "count = 7")).OnSite);

        Assert.Equal(("Studs at B", "12 rails of 7 × 0.375 in at 4 in, first 3 in"), (studs.Title, studs.New));
    }

    // One strand more in 36 of equal length.
    [Fact]
    public void The_totals_take_in_the_frames_that_are_the_same()
    {
        var other = Line.With("line-2", "line-3");

        Assert.Equal(
            "+2.8%",
            Compare(Plate + other, Plate + other.With("= 18", "= 19")).Totals.Single(total => total.Kind is "strand-weight").Share
        );
    }

    [Fact]
    public void Users_text_stays_text_in_every_format()
    {
        var comparison = Compare(Beam, Beam.Plus("title = \"<script>a</script> | *b* [c](d) @e #5 \e[31m\""));
        StringWriter text = new(),
            markdown = new(),
            html = new();

        new DiffText(text, colour: false, all: true).Write(comparison);
        new DiffMarkdown(markdown).Write(comparison);
        new DiffHtml(html).Write(comparison);

        Assert.DoesNotContain('\e', $"{text}{markdown}{html}");
        Assert.Contains(@"&lt;script&gt;a&lt;/script&gt; \| \*b\* \[c\](d) @&#8203;e #&#8203;5", markdown.ToString());
        Assert.DoesNotContain("<script", html.ToString());
    }

    [Fact]
    public void The_page_draws_the_old_diagrams_behind_the_new_and_loads_nothing()
    {
        var html = new StringWriter();

        new DiffHtml(html).Write(Compare(Plate, Plate.With("8 in", "7 in", "span B-C", "span B-B2 { length = 20 ft }\nspan B2-C")));

        Assert.Matches("<polyline[^>]*class=\"[^\"]*earlier", html.ToString());
        Assert.DoesNotMatch("(src|href)=\"[^#]|NaN", html.ToString());
    }
}
