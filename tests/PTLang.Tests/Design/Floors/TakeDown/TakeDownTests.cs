using PTLang.Design.Checks;
using PTLang.Engine.Model;
using PTLang.Pipeline.Checking;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Design.Floors.TakeDown;

public class TakeDownTests
{
    private const string Above = "load above { reaction = upper }";

    private const string Wall = "wall core { thickness = 8 in, height = 10 ft, points = [[10 ft, 4 ft], [10 ft, 16 ft]] }";

    [Theory]
    [InlineData("frames")]
    [InlineData("plate")]
    public void A_column_on_a_column_loads_no_slab_and_doubles_what_is_below_it(string analysis)
    {
        var file = Check(Floor("upper", $"analysis = {analysis}"), Floor("lower", $"analysis = {analysis}; {Above}"));
        var (upper, lower) = (file.TakeDownOf("upper").Named("B.2")!, file.TakeDownOf("lower").Named("2.B")!);
        static IEnumerable<double?> Ratios(CheckedFile file, string floor) =>
            file.Named($"{floor}.B").Governing.Select(check => check.Rating?.Ratio);

        Assert.Equal(Ratios(file, "upper"), Ratios(file, "lower"));
        Assert.All(upper.AtFoot.Parts.Zip(lower.AtFoot.Parts), pair => Near.Equal(2 * pair.First.Size, pair.Second.Size, floor: 1e-3));
        Assert.Equal(2, lower.Area.Floors);
    }

    [Fact]
    public void A_column_stands_on_a_girder_with_the_load_that_the_take_down_of_its_floor_shows()
    {
        var file = Check(Floor("upper"), Girder("load c on 1-3 { reaction = upper.B.2, at = 50% }"));
        var (shown, link) = (file.Floors[0].Design.Columns.Single(column => column.Name == "B/2").Loads.Load, file.Named("girder").Link());

        Near.Equal(shown.Dead + 6 * Kip, link.Reaction.Dead);
        Near.Equal(shown.Live, link.Reaction.Live + link.Reaction.LeastLive);
        Near.Equal(shown.Secondary, link.Reaction.Secondary, floor: 1e-3);
    }

    // The lower floor has no line 2, so that line's two posts stand in its span, with secondary reactions that the others balance.
    [Theory]
    [InlineData("frames")]
    [InlineData("plate")]
    public void A_column_with_none_below_it_is_carried_by_the_slab(string analysis)
    {
        var lower = Floor("lower", $"analysis = {analysis}; {Above}")
            .Replace("span 1..3 { length = 20 ft }", "span 1-3 { length = 40 ft }");
        var file = Check(Floor("upper"), lower);
        var (upper, takeDown) = (file.TakeDownOf("upper"), file.TakeDownOf("lower"));
        var own = file
            .Floors.Select(floor => (PTLang.Design.Floors.TiedFrames)floor.Design)
            .Concat(file.Plates.Select(plate => plate.Design))
            .Last();

        Near.Equal(upper.Total().Dead + 120 * 42 * 22 + 4 * 6 * Kip, takeDown.Total().Dead, 1e-4);
        Near.Equal(0, takeDown.Total().Secondary, floor: 1);
        Near.Equal(2 * upper.Named("A.2")!.Load.Secondary, own.Columns.Sum(column => column.Loads.Load.Secondary), 1e-3);
        Assert.True(Math.Abs(upper.Named("A.2")!.Load.Secondary) > 100);
    }

    [Theory]
    [InlineData(Wall, true)]
    [InlineData("analysis = plate", false)]
    public void A_wall_stands_on_a_wall_or_else_on_the_slab(string below, bool straightDown)
    {
        var file = Check(Floor("upper", Wall), Floor("lower", $"{below}; {Above}"));
        var landing = Assert.Single(file.Plates[^1].Source.Landings, each => each.Link.Source == "upper.core");

        Assert.Equal(straightDown ? "core" : null, landing.Support);
        Near.Equal(file.TakeDownOf("upper").Named("core")!.Load.Dead + 12 * Kip, landing.Total.Dead, 1e-6);
        Near.Equal(
            file.TakeDownOf("upper").Total().Dead + 120 * 42 * 22 + (straightDown ? 48 : 36) * Kip,
            file.TakeDownOf("lower").Total().Dead,
            1e-4
        );
    }

    [Fact]
    public void All_of_a_wall_stands_on_the_length_of_girder_that_is_loaded()
    {
        var file = Check(Floor("upper", Wall), Girder("load w on 1-3 { reaction = upper.core, from = 10 ft, to = 22 ft }"));

        Near.Equal(file.TakeDownOf("upper").Named("core")!.AtFoot.Dead + 0.9 * 32 * Kip, file.Named("girder").Analysis.DeadLoadOn(0), 1e-6);
    }

    [Fact]
    public void A_planted_column_has_its_load_from_the_link_and_is_checked_for_punching()
    {
        const string Planted =
            "support P { at = [10 ft, 10 ft], below = none, above = post }; load p { reaction = upper.B.2, at = [10 ft, 10 ft] }";
        var file = Check(Floor("upper"), Floor("lower", Planted));

        Assert.Empty(file.InputDiagnostics);
        Assert.NotNull(file.Plates[0].Design.Punching.Single(place => place.Name == "P").Checks[0].Rating);
    }

    [Theory]
    [InlineData("analysis = frames", 1)]
    [InlineData("analysis = plate", 1)]
    [InlineData("load above { reaction = roof }", 0)]
    public void A_column_that_goes_on_up_with_no_load_from_there_has_a_warning(string more, int warnings)
    {
        var file = Check(Floor("roof"), Floor("upper", $"support all {{ above = post }}; {more}"), Floor("lower", Above));

        Assert.Equal(warnings, file.InputDiagnostics.Count(warning => warning.Message.Contains("the reaction of one floor alone")));
    }

    [Fact]
    public void A_column_that_may_settle_hands_on_the_load_that_it_has_if_it_does_not()
    {
        static Reaction With(string more) =>
            Check(Floor("upper", $"analysis = plate; {more}"), Floor("lower", Above)).TakeDownOf("upper").Named("B.2")!.Load;
        var (firm, sinking) = (With(""), With("support B on 2 { settlement = 0.25 in }"));

        Near.Equal(firm.Dead, sinking.Dead);
        Assert.True(sinking.LeastLive < firm.LeastLive - 100);
    }

    // Finishes come after the strip is cast, and add the same to every state that lasts.
    [Fact]
    public void Finishes_on_a_plate_with_a_pour_strip_leave_its_least_live_load_alone()
    {
        static Reaction With(int psf)
        {
            var upper = Floor("upper", $"analysis = plate; load tiles on all {{ dead = {psf} psf }}")
                .Replace("along x {", "along x { closure on 1-2 { from = 4 ft, to = 7 ft, shored = true };");
            return Check(upper, Floor("lower", Above)).TakeDownOf("upper").Named("B.2")!.Load;
        }

        Near.Equal(With(10).LeastLive, With(40).LeastLive, 1e-4);
    }

    [Fact]
    public void A_plate_that_reduces_its_own_live_load_hands_on_all_of_it()
    {
        var upper = Floor("upper", "analysis = plate").Replace("live = 50 psf", "live = 50 psf, reduction = 10%");
        var total = Check(upper, Floor("lower", Above)).TakeDownOf("upper").Total();

        Near.Equal(50 * 42 * 22, total.Live + total.LeastLive, 1e-4);
    }

    [Fact]
    public void A_plate_does_not_pass_under_wind_that_it_cannot_carry()
    {
        var file = Check(
            Joist("load gust on all { wind = 1 klf }"),
            Floor("lower", "load j { reaction = joist.B, at = [10 ft, 8 ft], connection = seated }")
        );

        Assert.Contains(file.Frames.SelectMany(frame => frame.Design.NotChecked), check => check.Kind == CheckKind.LinkedLoad);
    }

    [Theory]
    [InlineData("", "span 1..3 { length = 21 ft }", "must be equally far apart")]
    [InlineData("", "span 1-2 { length = 20 ft }", "upper.A.3 comes down at [40 ft, 0 ft]")]
    [InlineData(Wall, "span 1..3 { length = 20 ft }", "A wall can stand only on a plate")]
    public void A_floor_that_does_not_fit_under_another_is_refused(string upper, string spans, string words)
    {
        var file = CheckedFile.Of(
            Frames.Compile(Parts + Floor("upper", upper) + Floor("lower", Above).Replace("span 1..3 { length = 20 ft }", spans))
        );

        Assert.Contains(words, Assert.Single(file.InputDiagnostics).Message);
        Assert.DoesNotContain(file.Frames, frame => frame.Name.StartsWith("lower", StringComparison.Ordinal));
    }

    // Three floors of 50 psf. The area of B/2 is its live load over that, and KLL is 4.
    [Fact]
    public void A_take_down_reduces_live_load_by_the_area_of_all_its_floors()
    {
        var file = Check(
            Floor("f3"),
            Floor("f2", "load above { reaction = f3 }"),
            Floor("f1", "load above { reaction = f2, reduction = auto }")
        );
        var column = file.TakeDownOf("f1").Named("B.2")!;
        var area = (column.Load.Live + column.Load.LeastLive) / 50;

        Assert.Null(file.TakeDownOf("f2").Named("B.2")!.LiveFactor);
        Assert.Equal(new(column.Area.Area, 50 * Psf, 3, 3, LiveUse.Ordinary, Carrier.Column) { Sustained = 0.3 }, column.Area);
        Near.Equal(0.25 + 15 / Math.Sqrt(4 * area), column.LiveFactor!.Value, 1e-6);
    }
}
