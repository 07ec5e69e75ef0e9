using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler.Lowering;

public class WideCrossbeamTests
{
    // At a 20 in column, a crossbeam 20 in deep is a band beyond 20 + 2 × 16 = 52 in.
    [Theory]
    [InlineData(53, "", true)]
    [InlineData(52, "", false)]
    [InlineData(60, "segment on A-B { from = 17.5 ft, section = band }", true)]
    [InlineData(60, "segment on A-B { from = 17.5 ft, section = band }; segment on B-C { to = 2.5 ft, section = band }", false)]
    public void A_band_whose_depth_the_spans_lack_is_doubted(int width, string segments, bool doubted)
    {
        var body = $"span A..C {{ length = 20 ft }}; support B {{ below = post }}; crossbeam B {{ width = {width} in, depth = 20 in }}";
        var text = "section band { like = s, depth = 20 in }\n" + Sketch.Slab($"{body}\n{segments}");

        Assert.Equal(doubted ? ["PT3011"] : [], Frames.Compile(text).Diagnostics.Select(diagnostic => diagnostic.Kind.Code));
    }
}
