using PTLang.Design.Checks;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.En1992;

public class BearingTests
{
    // A bearing adds no stiffness, so a slab that cracks over a wall bends as it does over a knife edge. Only the peak's tip is rounded off.
    [Theory]
    [InlineData("code = EC2-2004, exposure = XC3, category = D, concrete = C30/37")]
    [InlineData("code = ACI318M-19, exposure = weather, concrete = c")]
    public void A_slab_cracks_over_a_wall_as_it_does_over_a_knife_edge(string basis)
    {
        double Tip(string width) =>
            Frames
                .Design(
                    $$"""
                    concrete c { fc = 30 MPa }
                    section s { shape = slab, depth = 200 mm, tributary = 1 m }
                    frame f {
                      {{basis}}, system = one-way, section = s
                      span A-B { length = 4 m }; cantilever right { length = 2.8 m }; support B { width = {{width}} }
                      load on all { dead = 2.5 kPa, live = 5 kPa }
                      tendon main { spacing = 800 mm }
                      bars on all { face = top, size = 12 mm, spacing = 125 mm }
                    }
                    """
                )
                .Rated(CheckKind.TotalDeflection, "right")
                .Rating!.Value.Demand;

        Assert.InRange(Tip("400 mm") / Tip("0"), 0.95, 1);
    }
}
