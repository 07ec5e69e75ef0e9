using PTLang.Ide.Fixes;

namespace PTLang.Tests.Ide.Fixes;

public sealed class InputFixTests
{
    private const string Bays = "span A-B { length = 24 ft }\n  span B-C { length = 28 ft }\n  span C-D { length = 24 ft }";

    [Theory]
    [InlineData("depth = 8 in", "depth = $08", "8 in", "8 ft")]
    [InlineData("fc = 5000 psi", "fc = $05000", "5000 psi")]
    [InlineData("live = 50 psf", "live = $050", "50 psf", "50 plf")]
    [InlineData("strands = 16", "strands = $0-2")]
    public void A_bare_number_is_offered_the_units_that_fit_and_only_a_lone_one_is_preferred(string old, string bare, params string[] units)
    {
        var fixture = Fixture.Of(Fixture.Plate.With(old, bare));
        var fixes = FixesAt(fixture);

        Assert.Equal(units.Select(unit => $"Change to '{unit}'"), fixes.Select(fix => fix.Title).Take(Math.Max(1, units.Length)));
        Assert.All(fixes, fix => Assert.Empty(fixture.After(fix.Edits).Document.Compilation.Diagnostics));
        Assert.All(fixes, fix => Assert.Equal(fixes.Count == 1, fix.Preferred));
    }

    [Fact]
    public void A_metric_file_is_offered_metric_units() =>
        Assert.Equal(
            "Change to '200 mm'", FixesAt(Fixture.Of("section s { shape = slab, tributary = 7 m, depth = $0200 }"))[0].Title
        );

    [Theory]
    [InlineData("3-4", "span 1..3 { length = 24 ft }\n  span 3-4 { length = 30 ft }\n  span 4..6 { length = 24 ft }")]
    [InlineData("1-2", "span 1-2 { length = 30 ft }\n  span 2..6 { length = 24 ft }")]
    [InlineData("2..6", "span 1-2 { length = 24 ft }\n  span 2..6 { length = 30 ft }")]
    public void A_bay_that_is_declared_again_takes_its_place_in_the_run(string bay, string split)
    {
        var fixture = Fixture.Of(Fixture.Plate.With(Bays, "span 1..6 { length = 24 ft }").Adding($"span $0{bay} {{ length = 30 ft }}"));

        Assert.Equal(Fixture.Plate.With(Bays, split), fixture.Source.With(Assert.Single(FixesAt(fixture)).Edits).Text);
    }

    [Fact]
    public void A_run_can_be_written_out_span_by_span()
    {
        var fixture = Fixture.Of(Fixture.Plate.With(Bays, "span $0A..D { length = 24 ft }"));
        var rewrite = WriteOuts.At(fixture.Checked, fixture.Cursor, CancellationToken.None).First();

        Assert.Equal(Fixture.Plate.With("28 ft", "24 ft"), fixture.Source.With(rewrite.Edits).Text);
    }

    [Fact]
    public void A_floors_column_is_offered_one_cap_though_it_stands_in_two_frames()
    {
        var floor = Fixture.SmallFloor.With("span 1-2", "span 1..3").With("span A-B", "span A..C").With("strands = 8", "strands = 16");
        var thin = floor.With("50 psf", "120 psf").Adding("$0support B on 2 { below = thin }");
        var fixture = Fixture.Of("column thin { like = post, c1 = 8 in, c2 = 8 in }\n" + thin);

        Assert.Equal(2, fixture.Checked.Problems.Count(problem => problem.Span.Touches(fixture.Cursor) && problem.Code == "PT4001"));
        Assert.Single(FixesAt(fixture), fix => fix.Title.StartsWith("Add a cap", StringComparison.Ordinal));
    }

    private static IReadOnlyList<CodeFix> FixesAt(Fixture fixture) =>
        QuickFixes.At(fixture.Checked, new(fixture.Cursor, fixture.Cursor), CancellationToken.None);
}
