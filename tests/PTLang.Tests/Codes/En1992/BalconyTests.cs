using PTLang.Design.Basis;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.En1992;

public class BalconyTests
{
    // A balcony under gravity only hogs, so its soffit needs nothing but the two bars through each column (9.4.1(3)).
    [Fact]
    public void The_trace_of_sagging_at_a_free_edge_asks_for_no_bottom_bars()
    {
        var file = Frames.Check(
            """
            section slab { shape = slab, depth = 275 mm }
            column post { c1 = 450 mm, c2 = 450 mm, height = 3.1 m }
            floor f {
              code = EC2-2004, exposure = XC1, category = A, concrete = C35/45, section = slab
              along x { layout = banded; span 1-2 { length = 7.2 m }; span 2-3 { length = 6 m }; tendon band { strands = 7 } }
              along y { span C-D { length = 6.6 m }; tendon uniform { strands = 8 } }
              outline {
                points = [[-0.3 m, -0.4 m], [13.5 m, -0.4 m], [13.5 m, 8.6 m], [7.2 m, 8.6 m], [7.2 m, 7 m], [-0.3 m, 7 m]]
              }
              support all { below = post, above = post }
              load flats on all { dead = 1.8 kPa, live = 2.5 kPa }
              load cladding on edge { dead = 4 kN/m }
            }
            """
        );
        var steel = file.Named("f.2").Steel;

        Assert.Equal(2, steel.Bars.Where(bars => bars.Face is Face.Bottom && bars.Home == Site.Support(1)).Sum(bars => bars.NumberIn(1)));
    }
}
