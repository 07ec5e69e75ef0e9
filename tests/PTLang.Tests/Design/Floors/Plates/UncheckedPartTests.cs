using PTLang.Tests.Support;
using static PTLang.Tests.Design.Floors.Plates.WallSpan;
using static PTLang.Tests.Support.Plans;

namespace PTLang.Tests.Design.Floors.Plates;

public class UncheckedPartTests
{
    [Fact]
    public void A_beam_off_the_lines_is_named_as_not_checked()
    {
        var plate = Plans.Design(Text($"{Bay}; beam rib {{ width = 12 in, depth = 24 in, points = [[0, 10 ft], [20 ft, 10 ft]] }}"));

        Assert.Equal("Beam rib", Assert.Single(plate.Unchecked).Name);
        Assert.True(plate.Standing.LacksStrength);
    }

    // Line A is cut off from its supports by the notch, and no strip along x reaches the wing beyond it.
    [Fact]
    public void Slab_that_no_strip_covers_is_named_and_leaves_the_verdict_open()
    {
        var file = Frames.Check(Text($"{Bay}; {Hooked}"));
        var part = Assert.Single(file.Plates[0].Design.Unchecked);

        Near.Equal(48 * 132, part.Area.Area, 1e-3);
        Assert.True(file.Plates[0].Design.Standing.LacksStrength);
        Assert.Contains(file.Diagnostics, said => said.Message.Contains("no strip along x covers it", StringComparison.Ordinal));
    }
}
