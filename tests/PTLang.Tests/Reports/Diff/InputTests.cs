using PTLang.Design.Basis;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Diff;
using PTLang.Reports.Diff.Matching;
using PTLang.Tests.Codes.En1992;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Reports.Diff;

public class InputTests
{
    [Theory]
    [InlineData("depth = 8 in", "depth = 203.2 mm")]
    [InlineData("fc = 5000 psi", "fc = 34.47379 MPa")]
    [InlineData("length = 24 ft", "length = 7.3152 m")]
    [InlineData("length = 28 ft", "length = 27'-6\" + 6 in /* note */")]
    [InlineData("span B-C { length = 28 ft }", "let bay = 14 ft; SPAN b-c { Length = 2 * Bay }")]
    [InlineData("tributary = 26 ft", "tributary-left = 13 ft, tributary-right = 13 ft")]
    [InlineData("exposure = interior", "exposure = interior, sustained = 30%, live-pattern = skip, units = si")]
    [InlineData(
        "support all { below = post, above = post }",
        "support A..B { above = post }; support C, D { above = post }; support all { below = post }"
    )]
    [InlineData("strands = 18", "force = 18 * 0.153 in2 * 173 ksi")]
    [InlineData("on all", "on A-B, B..D")]
    [InlineData("column post {", "column unused { diameter = 1 ft, height = 9 ft }\ncolumn post { like = base }\ncolumn base {")]
    public void Another_way_to_write_it_is_the_same(string piece, string other) => AssertSame(Plate, Plate.With(piece, other));

    [Theory]
    [InlineData("load on A-B { dead = 1 kip, at = 3 ft }", "load on A-B { dead = 2 kip, at = 9 ft }")]
    [InlineData("load on A..C { live = 9 psf, pattern = together }", "load on B..D { live = 5 psf, pattern = together }")]
    [InlineData("tendon left-end on A-B { strands = 2 }", "tendon right-end on C-D { strands = 3 }")]
    [InlineData("bars B { count = 4 }", "bars B { count = 3, size = #6 }")]
    [InlineData("opening on B { x = [2 ft, 3 ft], y = [0, 1 ft] }", "opening on B { x = [-3 ft, -2 ft], y = [0, 1 ft] }")]
    public void Order_that_means_nothing_is_the_same(string first, string second) =>
        AssertSame(Plate.Plus(first).Plus(second), Plate.Plus(second).Plus(first));

    [Fact]
    public void A_load_statement_split_in_two_is_the_same() =>
        AssertSame(
            Plate.Plus("load on A-B { dead = 5 psf, live = 9 psf }; load on A-B { dead = 1 psf }"),
            Plate.Plus("load on A-B { dead = 1 psf, live = 9 psf }; load on A-B { dead = 5 psf }")
        );

    [Theory]
    [InlineData("depth = 8 in", "depth = 7 1/8 in", "section plate: depth: 8 in → 7.125 in")]
    [InlineData("depth = 8 in", "depth = 8.0001 in", "section plate: depth: 8 in → 8.0001 in")]
    [InlineData("live = 50 psf", "live = 60 psf", "load office on all: live: 50 psf → 60 psf")]
    [InlineData("exposure = interior", "exposure = weather", "frame: exposure: interior → weather")]
    [InlineData("exposure = interior", "exposure = interior, title = \"Level 2\"", "frame: title: not given → \"Level 2\"")]
    [InlineData("concrete c5", "project { number = \"17\" }\nconcrete c5", "project: number: not given → 17")]
    [InlineData("line-2", "grid-2", "frame: line-2 → grid-2 (renamed)")]
    [InlineData("plate", "slab8", "section: plate → slab8 (renamed)")]
    [InlineData("through", "band", "tendon: through → band (renamed)")]
    [InlineData("office", "floor", "load: office → floor (renamed)")]
    [InlineData("C-D", "C-E", "support: D → E (renamed)")]
    [InlineData("tendon through {", "tendon through on A..C {", "tendon through: on: all → A-B to B-C")]
    [InlineData(
        "tendon through",
        "drop B, C { depth = 1 ft, width = 8 ft, length = 9 ft }\ntendon through",
        "drop B, C: added (length = 9 ft, depth = 12 in, width = 8 ft)"
    )]
    public void One_change_is_one_line(string piece, string other, string line) =>
        Assert.Equal([line], DiffOf(Plate, Plate.With(piece, other)).InputLines());

    [Fact]
    public void A_long_run_of_places_is_given_by_its_ends()
    {
        var old = Plate.With("span C-D", "span C..H").Plus("load more on A-B, C..G { live = 5 psf }");

        Assert.Equal(
            ["load more on A-B, C-D to F-G: live: 5 psf → 6 psf"],
            DiffOf(old, old.With("live = 5 psf", "live = 6 psf")).InputLines()
        );
    }

    [Fact]
    public void An_inserted_span_is_that_and_no_more() =>
        Assert.Equal(
            [
                "span: B-C → B2-C (renamed)",
                "span B-B2: added (length = 20 ft)",
                "support B2: added (below = post, above = post)",
                "load office on B-B2: added (dead = 15 psf, live = 50 psf)",
            ],
            DiffOf(Plate, Plate.With("span B-C", "span B-B2 { length = 20 ft }\nspan B2-C")).InputLines()
        );

    [Fact]
    public void A_removed_first_span_moves_no_other() =>
        Assert.Equal(
            [
                "span A-B: removed (was length = 24 ft)",
                "support A: removed (was below = post, above = post)",
                "load office on A-B: removed (was dead = 15 psf, live = 50 psf)",
            ],
            DiffOf(Plate, Plate.With("span A-B { length = 24 ft }", "")).InputLines()
        );

    [Fact]
    public void Labels_that_all_shift_by_one_are_renames_and_change_no_result()
    {
        var diff = DiffOf(Plate, Plate.With("C-D", "D-E", "B-C", "C-D", "A-B", "B-C"));

        Assert.Equal(["A → B", "B → C", "C → D", "D → E"], diff.Inputs.Select(change => $"{change.Old} → {change.New}"));
        Assert.Empty(diff.Results.Concat(diff.OnSite).Concat(diff.Quantities));
    }

    [Fact]
    public void Two_loads_without_names_are_told_apart()
    {
        var old = Plate.Plus("load on A-B { dead = 1 kip, at = 3 ft }; load on A-B { live = 2 kip, at = 9 ft }");
        var now = Plate.Plus("load on A-B { live = 2 kip, at = 10 ft }; load on A-B { dead = 1 kip, at = 3 ft }");

        Assert.Equal(["load on A-B: at: 9 ft → 10 ft"], DiffOf(old, now).InputLines());
    }

    [Fact]
    public void A_frame_that_is_renamed_and_changed_is_still_one_frame() =>
        Assert.Equal(
            ["frame: line-2 → grid-2 (renamed)", "tendon through: strands: 18 → 20"],
            DiffOf(Plate, Plate.With("line-2", "grid-2", "= 18", "= 20")).InputLines()
        );

    [Fact]
    public void Frames_are_matched_by_name_in_any_order()
    {
        static string Named(string name, int strands) => Line.With("line-2", name, "= 18", $"= {strands}");
        const string Other =
            "frame beam { code = ACI318-14, system = one-way, exposure = weather, concrete = c5, section = plate, span 1-2 { length = 15 ft } }\n";

        var frames = Compare(
            Office + Named("a", 18) + Named("b", 19) + Named("c", 20),
            Office + Other + Named("b", 21) + Named("a", 18)
        ).Frames;

        Assert.Equal(["beam Added", "b Changed", "a Same", "c Removed"], frames.Select(frame => $"{frame.Name} {frame.Status}"));
    }

    // Ec = 33 × 150^1.5 × √5000 = 4287 ksi, and with 6000 psi 4696 ksi.
    [Fact]
    public void A_default_that_follows_an_input_is_listed_apart()
    {
        var diff = DiffOf(Plate, Plate.With("fc = 5000", "fc = 6000"));

        Assert.Equal(["concrete c5: fc: 5000 psi → 6000 psi"], diff.InputLines());
        Assert.Equal(["concrete c5.modulus 4287 ksi 4696 ksi"], diff.Defaults.Select(change => $"{change.Path} {change.Old} {change.New}"));
    }

    [Fact]
    public void The_order_of_stages_counts()
    {
        const string First = "stage one { tendons = [through] }",
            Second = "stage two { tendons = [more] }";
        var frame = Plate.Plus("tendon more { strands = 2 }");

        Assert.Equal(["model: stages: changed"], DiffOf(frame.Plus(First).Plus(Second), frame.Plus(Second).Plus(First)).InputLines());
    }

    [Theory]
    [InlineData("depth = 8 in", "depth = 8")]
    [InlineData("frame line-2", "fram line-2")]
    [InlineData("column post", "colum x { }\ncolumn post")]
    public void A_revision_that_does_not_compile_is_never_the_same(string piece, string mistake)
    {
        Revision sound = new("sound", [Frames.Check(Plate)]),
            broken = new("broken", [CheckedFile.Of(Frames.Compile(Plate.With(piece, mistake)))]);

        Assert.All([Comparison.Of(sound, broken), Comparison.Of(broken, sound), Comparison.Of(broken, broken)], comparison =>
        {
            Assert.Equal(DiffStatus.Broken, comparison.Status);
            Assert.All(comparison.Frames, frame => Assert.Equal(DiffStatus.Broken, frame.Status));
        });
    }

    [Fact]
    public void A_word_of_a_code_is_no_name_and_counts_where_names_do_not()
    {
        static DesignBasis Basis(string exposure) => Frames.Compile(Ec2.BeamText($"{Ec2.Draped}; exposure = {exposure}")).Frames[0].Basis!;

        Assert.True(Comparison.AreSame(Basis("XC3"), Basis("XC3")));
        Assert.False(Comparison.AreSame(Basis("XC3"), Basis("XC2")));
    }

    private static void AssertSame(string old, string now)
    {
        var diff = DiffOf(old, now);

        Assert.Empty(diff.InputLines());
        Assert.Equal(DiffStatus.Same, diff.Status);
    }
}
