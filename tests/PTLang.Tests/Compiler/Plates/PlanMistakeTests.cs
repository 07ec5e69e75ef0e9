using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Plates.Solving;
using PTLang.Pipeline.Checking;
using PTLang.Syntax.Text;
using PTLang.Tests.Support;
using static PTLang.Tests.Compiler.Plates.PlanSamples;

namespace PTLang.Tests.Compiler.Plates;

/// <summary>One mistake in a plan gives one message, on the text between [| and |].</summary>
public class PlanMistakeTests
{
    private const string Beam = "width = 12 in, depth = 24 in", Bay = "corners = [[4 ft, 4 ft], [8 ft, 8 ft]]";
    private const string Hinged = "column hinged { like = post, far-end = pinned }";

    [Theory]
    [InlineData("probe p { at = grid(A, 1) + [|2 ft|] }", "A point can be added")]
    [InlineData("probe p { at = grid(B, 2) * [|grid(B, 2)|] }", "A point can be added")]
    [InlineData("probe p { at = [|grid(A)|] }", "grid() takes two")]
    [InlineData("probe p { at = [[|x(1, 2)|], 0] }", "take one grid line")]
    [InlineData("probe p { at = [x([|B|]), 0] }", "no grid line 'B' along x. Those that give x are 1 to 3")]
    [InlineData("probe p { at = grid([|Q|], 2) }", "no grid line 'Q' along y")]
    [InlineData("probe p { at = [|[50 ft, 0]|] }", "This probe is off the slab at [50")]
    [InlineData("slab s { points = [|[[0, 0], [9 ft, 0], [9 ft, 0.5 in]]|] }", "at least three different points")]
    [InlineData("slab s { corners = [|[[0, 0], [9 ft, 0], [9 ft, 9 ft]]|] }", "two opposite corners")]
    [InlineData("slab s { corners = [|[[0, 0], [9 ft, 0.9 in]]|] }", "nowhere wider than 1 in")]
    [InlineData("[|slab s|] { depth = 9 in }", "needs its 'points'")]
    [InlineData("slab s { points = [[0, 0], [20 ft, 20 ft], [20 ft, 0], [|[3 ft, 5 ft]|]] }", "crosses or touches itself")]
    [InlineData("slab s { corners = [[|[50 ft, 0]|], [60 ft, 9 ft]] }", "This slab is off the slab")]
    [InlineData($"wall w {{ {Thin}, points = [|[[4 ft, 4 ft], [4 ft, 4 ft]]|] }}", "two different points")]
    [InlineData($"wall w {{ {Thin}, points = [[|[50 ft, 0]|], [50 ft, 9 ft]] }}", "This wall's centreline is off the slab")]
    [InlineData($"beam b {{ {Beam}, points = [[0, 0], [|[50 ft, 0]|]] }}", "This beam's centreline is off the slab")]
    [InlineData("beam b { width = 12 in, depth = [|8 in|], points = [[0, 0], [20 ft, 0]] }", "wholly within the slab")]
    [InlineData($"beam b {{ {Beam}, offset = [|9 in|], points = [[0, 0], [20 ft, 0]] }}", "does not touch the slab")]
    [InlineData($"[|opening B on 2|] {{ {Bay} }}", "has one name and no 'on'")]
    [InlineData("opening o { corners = [[|[50 ft, 0]|], [60 ft, 9 ft]] }", "This opening is off the slab")]
    [InlineData("opening o { corners = [[|[-3 ft, -3 ft]|], [50 ft, 50 ft]] }", "leave no slab")]
    [InlineData("opening o { corners = [[|[30 ft, -3 ft]|], [32 ft, 40 ft]] }", "does not touch the rest")]
    [InlineData("support B on 2 { [|at|] = [4 ft, 4 ft] }", "To move a column on the grid")]
    [InlineData("support K { below = post, at = [|[50 ft, 0]|] }", "Column K is off the slab")]
    [InlineData("support A on 1 { shift = [|[-5 ft, 0]|] }", "Column A/1 is off the slab")]
    [InlineData("support K { below = post, at = [|grid(B, 2) + [20 in, 0]|] }", "Columns B/2 and K touch")]
    [InlineData("[|support B on 2|] { below = none, above = post }", "its load must be stated")]
    [InlineData("[|drop B on 2|] { depth = 7 in, length = 6 ft, width = 6 ft }", "must be deeper than the slab")]
    [InlineData("[|cap B on 2|] { depth = 14 in, length = 18 in, width = 4 ft }", "larger than its column")]
    [InlineData("load l on all { dead = 10 psf, corners = [|[[0, 0], [9 ft, 9 ft]]|] }", "Remove one of them")]
    [InlineData($"load l {{ dead = [|1 klf|], {Bay} }}", "a line load takes a 'path'")]
    [InlineData("load l { dead = [|10 psf|], at = [4 ft, 4 ft] }", "a force takes 'at'")]
    [InlineData("[|load l|] { dead = 10 psf }", "needs a place")]
    [InlineData("load l { dead = 1 kip, at = [|[50 ft, 0]|] }", "This load is off the slab")]
    [InlineData($"opening o {{ {Bay} }}; load l {{ dead = 1 kip, at = [|[6 ft, 6 ft]|] }}", "or in an opening")]
    [InlineData($"opening o {{ {Bay} }}; load l {{ dead = 1 klf, path = [[|[2 ft, 6 ft]|], [14 ft, 6 ft]] }}", "or in an opening")]
    [InlineData("edge = [|1 ft|]", "no cantilever and no 'edge'")]
    [InlineData("upper-columns = [|live-only|]", "does not support 'live-only'")]
    [InlineData("joint-zones = [|none|]", "joints without stiffness")]
    [InlineData("line B { [|load on all|] { dead = 1 klf } }", "a 'load' in a strip")]
    [InlineData("line B { [|live-pattern|] = full }", "for some of its strips")]
    [InlineData("line B { through = [|[1, Q]|] }", "'Q' gives line B no support")]
    public void A_statement_is_refused(string body, string words) => Says(Drawn(body), words);

    [Theory]
    [InlineData(
        "outline { points = [[0, 0], [40 ft, 32 ft], [40 ft, 0], [|[6 ft, 10 ft]|]] }",
        "",
        "This outline crosses or touches itself"
    )]
    [InlineData("[|outline|] { corners = [[-2 ft, -2 ft], [42 ft, 34 ft]] }", "analysis = frames", "frames cannot take 'outline'")]
    public void An_outline_is_refused(string outline, string body, string words) => Says(Drawn(body, outline), words);

    [Fact]
    public void An_outline_leaves_no_room_for_a_cantilever() =>
        Says(Drawn("", grid: Grid.Replace("x {", "x { [|cantilever left|] { length = 5 ft },")), "no cantilever and no 'edge'");

    [Fact]
    public void A_grid_line_has_no_place_outside_the_points() =>
        Says(Drawn("", grid: Grid.Replace("16 ft", "[|x(2)|]")), "A grid line has no meaning here");

    [Fact]
    public void A_slender_stub_is_no_column() =>
        Says(Drawn("[|support B on 2|] { below = thin }", outside: "column thin { c1 = 3 in, c2 = 12 in, height = 10 ft }"), "too small");

    [Theory]
    [InlineData("", "Nothing holds this slab up")]
    [InlineData("support B { below = post, stiffness = 0% }", "can turn about its supports")]
    [InlineData("support B { below = hinged }", "can turn about its supports")]
    [InlineData("support B on 2 { below = hinged }", "can turn about its supports")]
    public void A_slab_must_be_held_still(string supports, string words) =>
        Says(Drawn("", supports: supports, outside: Hinged).Replace("floor f", "[|floor f|]"), words);

    [Theory]
    [InlineData("support B { below = hinged, above = hinged }")]
    [InlineData("support A, B { below = hinged }")]
    public void Pinned_columns_hold_it_where_they_go_on_upward_or_stand_in_two_lines(string supports) =>
        Assert.NotEmpty(Plans.Design(Drawn("", supports: supports, outside: Hinged)).Results.Columns);

    [Fact]
    public void One_straight_wall_that_takes_no_moment_holds_nothing() =>
        Says(Drawn("", supports: $"[|wall w|] {{ {Thin}, fixed = false, points = [grid(B, 1), grid(B, 3)] }}"), "can turn about");

    [Fact]
    public void A_step_deeper_than_the_slab_is_doubted() =>
        Says(Drawn($"slab s {{ offset = [|9 in|], {Bay} }}"), "shares no level", Severity.Warning);

    [Fact]
    public void A_beam_that_stands_out_beyond_the_edge_is_doubted() =>
        Says(Drawn("beam b { width = [|24 in|], depth = 2 ft, points = [[0, -2 ft], [20 ft, -2 ft]] }"), "outer face", Severity.Warning);

    [Fact]
    public void A_line_without_supports_is_warned_of() =>
        Says(Drawn("support B { below = none, above = none }").Replace("along x", "[|along x|]"), "stands on line B", Severity.Warning);

    [Theory]
    [InlineData("", Severity.Warning)]
    [InlineData("tendon t { force = 12 klf },", Severity.Error)]
    public void Lines_whose_supports_cross_have_no_strips(string tendon, Severity severity) =>
        Says(
            Drawn(
                "support A on 2 { shift = [4 ft, 18 ft] }; line 2 { through = [B, C] }",
                grid: Grid.Replace("along x {", $"[|along x|] {{ {tendon}")
            ),
            "The supports of line B lie across",
            severity
        );

    [Fact]
    public void Tendons_need_one_level_across_their_width() =>
        Says(
            Drawn("slab s { offset = 7 in, corners = [[4 ft, 16 ft], [16 ft, 22 ft]] }; line B { [|tendon t|] { force = 12 klf } }"),
            "cannot keep one level"
        );

    // Only 1 in of the column is under the slab, and that is lost when near edges become one.
    [Fact]
    public void What_only_the_mesh_shows_is_said_at_the_nearest_point()
    {
        var text = Drawn("support K { below = thin, at = [10 ft, -25 in] }", outside: "column thin { like = post, c2 = 4 in }");
        var fault = Assert.Single(CheckedFile.Of(Frames.Compile(text)).Faults);

        Assert.Equal("[10 ft, -25 in]", fault.Location.Text);
        Assert.Contains("almost no slab", fault.Message);
    }

    [Fact]
    public void The_mesh_itself_refuses_a_part_that_hangs_by_a_point_and_columns_that_touch_or_have_no_slab()
    {
        var plate = FloorOf(Drawn("")).Plate;
        PlateOpening Hole(double x, double y) => new("", new PlanRectangle(new(x, y), new(x + 100, y + 100)).Corners);
        PlanFaultKind FaultOf(Plate broken) => Assert.Throws<PlanFaultException>(() => new PlateStiffness(broken)).Kind;

        Assert.Equal(PlanFaultKind.Loose, FaultOf(plate with { Openings = [Hole(60, -40), Hole(-40, 60)] }));
        Assert.Equal(PlanFaultKind.OffSlab, FaultOf(plate with { Columns = [plate.Columns[0] with { Centre = new(-50, 0) }] }));
        Assert.Equal(
            PlanFaultKind.Crowded,
            FaultOf(plate with { Columns = [plate.Columns[0], plate.Columns[0] with { Centre = new(20, 0) }] })
        );
    }

    private static void Says(string marked, string words, Severity severity = Severity.Error)
    {
        var diagnostics = Frames.Compile(marked.Replace("[|", "").Replace("|]", "")).Diagnostics;
        var message = Samples.OneMessage(
            marked,
            diagnostics.FirstOrDefault(each => each.Kind.Severity is not Severity.Note)?.Kind.Code ?? ""
        );

        Assert.Contains(words, message.Message);
        Assert.Equal(severity, message.Kind.Severity);
    }
}
