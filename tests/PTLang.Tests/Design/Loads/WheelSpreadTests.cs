using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Actions;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Design.Coverage;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Loads;

/// <summary>A wheel of 3 kip on a 6 in slab.</summary>
public class WheelSpreadTests
{
    private const string Span = "span A-B { length = 20 ft }";

    // At midspan it bends 2.4 × 120 × ½ + 12 = 156 in, with Pℓ/4 = 180,000 lb-in. At a free edge that is 72 + 12 in.
    // Only a strip of one foot stands for a slab that is wider than itself.
    [Theory]
    [InlineData(12, "", 12 / 156.0)]
    [InlineData(720, "", 720 / 156.0)]
    [InlineData(48, "", 1)]
    [InlineData(12, "free-edge = left", 12 / 84.0)]
    public void A_strip_has_the_moment_per_width_of_the_slab_under_the_wheel(double width, string edge, double share) =>
        Near.Equal(180_000 * share, Slab(width, $"{edge}\n{Span}").StationAt(0, 120).Live.Most(Aim.AtMoment(1)), 1e-4);

    // Within a depth of the support it spreads to 12 + 2 × 6 in.
    [Fact]
    public void Shear_spreads_at_45_degrees() =>
        Near.Equal(3000 * 237 / 240.0 * 12 / 24, Slab(12, Span).StationAt(0, 3).Live.Most(Aim.AtShear(1)), 1e-3);

    // 60 in out it bends 1.5 × 60 + 12 in, and the span behind has the same moment at the support.
    [Fact]
    public void A_cantilever_spreads_it_less() =>
        Near.Equal(
            3000 * 60 * 12 / 102.0,
            Slab(12, $"{Span}; cantilever right {{ length = 5 ft }}").StationAt(0, 239.999).Live.Most(Aim.AtMoment(-1)),
            1e-3
        );

    [Theory]
    [InlineData(12)]
    [InlineData(720)]
    public void A_support_takes_the_whole_wheel_once(double width) =>
        Near.Equal(3000, Slab(width, Span).Analysis.Service.AtSupport(0).Live.Most(Aim.AtShear(1)), 1e-4);

    [Theory]
    [InlineData("")]
    [InlineData("redistribution = 10%")]
    public void A_narrow_strip_and_a_wide_one_are_stressed_alike(string more)
    {
        var body = $"{more}\nspan A..E {{ length = 18 ft }}; support all {{ width = 16 in }}";
        var (narrow, wide) = (Slab(12, body), Slab(720, body));
        double Ratio(FrameDesign design, CheckKind kind) => design.Rated(kind, "A-B").Rating!.Value.Ratio;

        Near.Equal(Ratio(narrow, CheckKind.ServiceTension), Ratio(wide, CheckKind.ServiceTension), 1e-3);
        Near.Equal(narrow.StrengthAt(narrow.StationAt(1, 100)).MuMax * 60, wide.StrengthAt(wide.StationAt(1, 100)).MuMax, 1e-3);
        Assert.False(wide.Flags(CheckKind.TwoWayAction));
    }

    private static FrameDesign Slab(double width, string body) =>
        Members.Of(
            "one-way",
            $"shape = slab, depth = 6 in, tributary = {width} in",
            $"{body}; load on all {{ live = 3 kip, at = anywhere }}; tendon t {{ spacing = 26 in }}"
        );
}
