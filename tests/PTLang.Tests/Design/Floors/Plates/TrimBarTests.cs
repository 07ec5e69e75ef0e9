using PTLang.Design.Checks;
using PTLang.Tests.Support;
using static PTLang.Tests.Design.Floors.Plates.WallSpan;
using static PTLang.Tests.Support.Plans;

namespace PTLang.Tests.Design.Floors.Plates;

public class TrimBarTests
{
    // Each side: 0.0018 × 8 in × 36 in = 0.52 in², which two bars of #5 give, and 6 ft + 2 × 2 ft long.
    [Fact]
    public void An_opening_has_bars_along_its_sides_and_across_its_corners_and_a_sleeve_has_none()
    {
        var holes = "opening big { corners = [[7 ft, 7 ft], [13 ft, 13 ft]] }; opening pipe { corners = [[4 ft, 4 ft], [5 ft, 5 ft]] }";
        var trim = Plans
            .Design(Text($"{Bay}; {holes}", "rebar five { top = #5 }").Replace("section = plate", "section = plate, rebar = five"))
            .Frames.SelectMany(frame => frame.Steel.Details)
            .Where(bars => bars.Purpose.StartsWith("trim", StringComparison.Ordinal))
            .ToList();

        Assert.Equal([48, 48, 48, 48, 120, 120, 120, 120], trim.Select(bars => Math.Round(bars.Length)).Order());
        Assert.All(trim, bars => Assert.Equal(2, bars.Count));
    }

    [Fact]
    public void Of_an_outline_only_the_re_entrant_corners_have_bars()
    {
        var checks = Plans.Design(Text($"{Bay}; {Hooked}")).Frames.SelectMany(frame => frame.Checks);

        Assert.Equal(
            [(252, 144), (300, 144)],
            checks.Where(check => check.Kind == CheckKind.TrimBars).Select(check => (check.InPlan!.Value.X, check.InPlan.Value.Y)).Order()
        );
    }
}
