using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Floors.Plates;
using PTLang.Engine.Actions;
using PTLang.Engine.Frames;
using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Floors.Plates;

/// <summary>A slab of 100 psf, 42 ft wide and 62 ft long, on three bays of 20 ft.</summary>
public class PlateSequenceTests
{
    private const double Kip = 1000, KipFt = 12_000;

    private const string Heavy = "load finishes on all { dead = 30 psf }\n";

    private static readonly Lazy<PlateDesign> Unshored = new(() => Plans.Design(Text("closure on 2-3 { from = 8 ft, to = 11 ft }")));

    // 6 ft of cantilever, with half of the strip at its tip: 4.2 × (6²/2 + 1.5 × 6). Without the strip, 4.2 × 6²/2.
    // The construction load is a fifth of the weight.
    [Fact]
    public void Each_side_carries_its_own_weight_and_the_strip_carries_later_loads()
    {
        var plate = Unshored.Value;

        Near.Equal(-113.4 * KipFt, Across(plate, 2, each => each.Service, at => at.Dead.Moment), 2e-3);
        Near.Equal(-0.2 * 113.4 * KipFt, Across(plate, 2, each => each.OtherStates.First().Service, WithEveryPanel), 2e-3);
        Near.Equal(-75.6 * KipFt, Across(plate, 2, each => each.Transfer, at => at.Dead.Moment), 2e-3);
        Near.Equal(0, Across(plate, 9.5, each => each.Service, at => at.Dead.Moment), floor: 0.1 * KipFt);
        Assert.True(Across(plate, 9.5, each => each.Service, at => at.Live.Worst(Aim.AtMoment(1)).Moment) > 25 * KipFt);
        Near.Equal(260.4 * Kip, plate.Results.Columns.Sum(column => column.Load.Dead), 1e-4);
    }

    // The stair weighs 1.5 kip/ft over 10 ft, and half of that stands 3 ft beyond the cut: 7.5 × 3.
    [Fact]
    public void The_reaction_of_another_member_is_there_before_it_is_closed()
    {
        const string Stair = """

            concrete plain { fc = 4000 psi, weight = 150 pcf }
            section flight { shape = rectangle, width = 5 ft, depth = 2 ft, tributary = 5 ft }
            frame stair {
              code = ACI318-19, system = beam, exposure = interior, concrete = plain, section = flight
              span A-B { length = 10 ft }
            }
            """;
        var text = Text("closure on 2-3 { from = 8 ft, to = 11 ft }", "load foot { reaction = stair.A, at = [25 ft, 15 ft] }");
        static double Moment(PlateDesign plate) => Across(plate, 2, each => each.Service, at => at.Dead.Moment);

        Near.Equal(-22.5 * KipFt, Moment(Plans.Design(text + Stair)) - Moment(Unshored.Value), 0.02);
    }

    [Fact]
    public void Nothing_is_stressed_across_it_and_no_tendon_lies_in_it()
    {
        var plate = Unshored.Value;
        var points = plate.Results.Strips.SelectMany(strip => strip.Bundles()).SelectMany(each => each.Taut).SelectMany(PlanLine.Through);

        Assert.DoesNotContain(points, line => Math.Min(line.Start.X, line.End.X) < 371.9 && Math.Max(line.Start.X, line.End.X) > 336.1);
        Near.Equal(0, Across(plate, 9.5, each => each.Service, at => at.Compression), floor: 0.1 * Kip);
        Assert.All(PlateFields.Precompression(plate.Results, Axis.X), stress => Assert.InRange(stress, -600, 3000));
        Assert.Contains(plate.Frames[1].Checks, check => check.Kind == CheckKind.PourStrip && check.Outcome is Outcome.Passes);
    }

    // The share is 0.6495 at 28 days, as in a frame.
    [Fact]
    public void Creep_moves_the_weight_toward_a_plate_that_was_cast_in_one()
    {
        var whole = Across(Plans.Design(Text("")), 9.5, each => each.Service, at => at.Dead.Moment);

        Near.Equal(0.6495 * whole, Across(Unshored.Value, 9.5, each => each.OtherStates.Last().Service, at => at.Dead.Moment), 0.02);
    }

    // Between 2 ft and 18 ft the free moment is 4.2 × 16²/8, whatever holds the ends.
    [Fact]
    public void What_the_shores_carried_goes_onto_the_closed_plate()
    {
        var plate = Plans.Design(Text("closure on 2-3 { from = 4 ft, to = 7 ft, shored = true }"));
        double Moment(double feet) => Across(plate, feet, each => each.Service, at => at.Dead.Moment);

        Near.Equal(134.4 * KipFt, Moment(10) - (Moment(2) + Moment(18)) / 2, 5e-3);
        Assert.True(Moment(10) > 30 * KipFt);
        Near.Equal(260.4 * Kip, plate.Results.Columns.Sum(column => column.Load.Dead), 1e-4);
        Near.Equal(260.4 * Kip, plate.Results.Applied.Dead, 1e-4);
        Near.Equal(0, plate.Results.Columns.Sum(column => column.Load.Secondary), floor: 10);
    }

    [Fact]
    public void It_frees_the_shortening_between_walls()
    {
        const string Walls = """
            wall west { thickness = 12 in, height = 10 ft, points = [[2 ft, 10 ft], [10 ft, 10 ft]] }
            wall east { thickness = 12 in, height = 10 ft, points = [[50 ft, 10 ft], [58 ft, 10 ft]] }
            """;
        double Lost(string closure) =>
            Across(Plans.Design(Text(closure, Walls)), 3, each => each.Service, at => at.Secondary.Axial);

        // Nothing holds a cantilever back.
        Assert.True(Lost("") > 20 * Kip);
        Near.Equal(0, Lost("closure on 2-3 { from = 8 ft, to = 11 ft, shored = true }"), floor: 0.1 * Lost(""));
    }

    [Fact]
    public void A_closure_of_no_width_that_is_cast_before_stressing_changes_nothing()
    {
        var (plain, closed) = (
            Plans.Design(Text("")),
            Plans.Design(Text("closure on 2-3 { from = 5 ft, to = 5 ft, cast = before-stressing }"))
        );

        Assert.Equal(plain.Results.Columns, closed.Results.Columns);
        Assert.Equal(plain.Quantities, closed.Quantities);
    }

    // A spring and a settlement of R/k leave the plate in one shape.
    [Fact]
    public void A_column_that_settles_as_far_as_its_spring_would_give_has_the_same_load()
    {
        static double Load(PlateDesign plate) => plate.Results.Columns.Single(column => column.Name == "B/2").Load.Dead;
        var sprung = Load(Plans.Design(Text("", "support B on 2 { spring = 100 kip / 1 in }")));
        var settled = Plans.Design(Text("", $"support B on 2 {{ settlement = {sprung / (100 * Kip):F6} in }}"));

        Near.Equal(sprung, Load(settled), 1e-4);
        Assert.True(sprung < 0.7 * Load(Plans.Design(Text(""))));
        Near.Equal(260.4 * Kip, settled.Results.Columns.Sum(column => column.Load.Dead), 1e-4);
        Assert.Contains(settled.Frames.SelectMany(frame => frame.Checks), check => check.Stage == "no settlement");
    }

    // Line 2's strip is 20 ft wide, and the pour strip takes the last 4 ft of it. Compression at transfer goes as 1/f′ci.
    [Theory]
    [InlineData(0.75, false)]
    [InlineData(0.85, true)]
    public void A_strip_along_it_needs_the_margin_to_do_without_its_concrete(double ratio, bool open)
    {
        static IEnumerable<Check> Of(double fci) =>
            Plans.Design(Text("closure on 2-3 { from = 6 ft, to = 10 ft }").Replace("fc = 5000 psi", $"fc = 5000 psi, fci = {fci:F0} psi"))
                .Frames.Single(frame => frame.Basis.Frame.Name is "f.2")
                .Checks.Where(check => check.Kind == CheckKind.TransferCompression);
        var fci = 3000 * Of(3000).Max(check => check.Rating!.Value.Ratio) / ratio;

        Assert.Equal(open, Of(fci).Any(check => check.Outcome is Outcome.NotChecked));
    }

    // 1.2 × 40 kip on 4 × (12 + 6.6) in at d = 6.6 in is 98 psi, of 0.75 × 4√5000 = 212.
    [Theory]
    [InlineData("loads = [tank]", 27, true)]
    [InlineData("loads = [tank]", 23, false)]
    [InlineData("open = 28 days", 27, false)]
    public void A_load_that_stands_beside_it_while_it_is_open_is_not_checked_for_punching(string early, double feet, bool open)
    {
        var plate = Plans.Design(
            Text(
                $"closure on 2-3 {{ from = 8 ft, to = 11 ft, {early} }}",
                $"load tank {{ dead = 40000 psf, corners = [[{feet - 0.5} ft, 9.5 ft], [{feet + 0.5} ft, 10.5 ft]] }}"
            )
        );

        Assert.Equal(open, plate.Punching.Single(place => place.Name is "tank").Governing!.Outcome is Outcome.NotChecked);
    }

    // The long cantilever lifts the bay behind it, and creep takes 65% of that lift away again.
    [Fact]
    public void Deflection_is_checked_after_creep_too()
    {
        static double Sag(PlateDesign plate, string? state) =>
            plate.Frames[1].Checks
                .Where(check => check.Kind == CheckKind.TotalDeflection && check.Site == Site.Member(0) && check.Stage == state)
                .Max(check => check.Deflection!(1));
        var (parted, whole) = (Plans.Design(Text("closure on 2-3 { from = 12 ft, to = 15 ft }", Heavy)), Plans.Design(Text("", Heavy)));

        Assert.InRange(Sag(parted, "after creep"), 1.05 * Sag(parted, null), Sag(whole, null));
    }

    // A column that sinks beside a bay takes load off it.
    [Fact]
    public void Without_its_settlement_a_plate_deflects_as_one_that_has_none()
    {
        static IEnumerable<Check> Panels(string support) =>
            Plans
                .Design(Text("", Heavy + support))
                .Frames.SelectMany(frame => frame.Checks)
                .Where(check => check.Kind == CheckKind.PanelDeflection);
        var level = Panels("").ToList();
        var unsettled = Panels("support B on 2 { settlement = 0.1 in }").Where(check => check.Stage is "no settlement").ToList();

        Assert.NotEmpty(unsettled);
        Assert.All(unsettled, check =>
            Assert.Contains(level, other =>
                other.InPlan == check.InPlan && Math.Abs(other.Rating!.Value.Ratio / check.Rating!.Value.Ratio - 1) < 0.01
            )
        );
    }

    [Fact]
    public void A_share_of_the_force_lifts_that_share_of_the_weight()
    {
        var plate = Plans.Design(Text("").Replace("tendon", "stage early { share = 40%, fci = 2000 psi }; tendon"));
        var stages = plate.Frames[1].Analysis.Stressings.Select(stage => stage.At(1, new(120, Side.Right))).ToList();

        Assert.Equal(2, stages.Count);
        Near.Equal(0.4 * stages[1].Dead.Moment, stages[0].Dead.Moment);
        Near.Equal(0.4 * stages[1].Balanced, stages[0].Balanced);
    }

    // The strip's middle is 4 ft past that of the bay, so line 2 carries 0.4 kip/ft more.
    [Fact]
    public void In_a_floor_of_frames_the_line_on_the_long_side_carries_the_slab_up_to_the_strip()
    {
        var text = Text("closure on 2-3 { from = 12.5 ft, to = 15.5 ft }").Replace("outline {", "// {");
        var frames = Frames.Sound(Frames.Compile(text)).Frames.ToDictionary(frame => frame.Name, frame => frame.Basis!.Frame);
        double Dead(string name) => new FrameAnalysis(frames[name], (_, _, _) => []).DeadLoadOn(0);

        Near.Equal(0.4 * 20 * Kip, Dead("f.2") - Dead("f.3"));
        Assert.All(new[] { "f.A", "f.B", "f.C" }, name => Assert.True(frames[name].HasOpenStrip));
    }

    [Theory]
    [InlineData("closure on 2-3 { from = 1 ft, to = 4 ft }", "", "PT3050")]
    [InlineData("closure on 2-3 { from = 8 ft, to = 11 ft }", "support K { at = [29 ft, 9 ft], below = post }", "PT3050")]
    [InlineData("closure on 3-4 { from = 8 ft, to = 11 ft }", "support A on 4 { below = none }", "PT2014")]
    public void One_that_the_plan_has_no_room_for_is_refused(string closure, string more, string code) =>
        Assert.Equal([code], Frames.Compile(Text(closure, more)).Diagnostics.Where(one => one.IsError).Select(one => one.Kind.Code));

    private static double WithEveryPanel(Station at) => at.Live.Worst(default, everywhere: true).Moment;

    private static string Text(string closure, string more = "") =>
        Plans.Text(
            $$"""
            along x { span 1..4 { length = 20 ft }; tendon band { force = 16 klf }; {{closure}} }
            along y { span A..C { length = 20 ft }; tendon even { force = 16 klf } }
            outline { corners = [[-1 ft, -1 ft], [61 ft, 41 ft]] }
            support all { below = post }
            load on all { live = 50 psf }
            {{more}}
            """
        );

    /// <summary>The sum over the strips along x, at a place in their second span.</summary>
    private static double Across(PlateDesign plate, double feet, Func<FrameAnalysis, StripActions> time, Func<Station, double> effect) =>
        plate.Results.Strips.Where(strip => strip.Path.Axis is Axis.X).Sum(strip =>
        {
            var (member, x) = strip.Abreast(new(12 * (20 + feet), 0));
            return effect(time(strip.Analysis).At(member, new(x, Side.Right)));
        });
}
