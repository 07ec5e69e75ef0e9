using PTLang.Design.Basis;
using PTLang.Tests.Support;
using static PTLang.Tests.Design.Steel.Slabs;

namespace PTLang.Tests.Design.Punching;

public class RailTypeTests
{
    private const string Heavy = "load store on all { live = 40 psf }";

    // d is about 7 in, so d/2 comes down to 3 in, and 3d/4 to 5 in.
    [Fact]
    public void Rails_keep_to_the_offices_studs()
    {
        var rails = StudsUnder("stud-diameters = [5/8 in], studs-per-rail = [7, 10]");

        Assert.All(rails, each => Assert.True(each is { Diameter: 0.625, First: 3, Spacing: 3 or 5, Count: 7 or >= 10 }));
    }

    // The first stud may be no further than d/2 from the column, which is less than 4 in. A head of a 2 in stud is 6.3 in across.
    [Theory]
    [InlineData("stud-step = 4 in")]
    [InlineData("stud-diameters = [2 in]")]
    public void Rules_that_no_rail_can_keep_give_way(string rules) => Assert.Equal(StudsUnder("stud-step = 0.25 in"), StudsUnder(rules));

    private static IReadOnlyList<StudRails> StudsUnder(string rules)
    {
        var design = Frames.Design(FlatPlate(rules, Heavy));

        Assert.NotEmpty(design.Steel.Studs);
        Assert.DoesNotContain(design.Failures, check => check.Site.Kind is SiteKind.Support);
        return design.Steel.Studs;
    }
}
