using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Detailing;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Engine.Model;
using PTLang.Engine.Quantities;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Detailing.Members;

namespace PTLang.Tests.Codes.Aci318.Detailing;

public class CoverTests
{
    private const int Cantilever = 0,
        EndSpan = 1,
        InnerSpan = 2;

    [Theory]
    [InlineData("ACI318-19", 0, "Interior", 0.5, 0.75, 0.75)]
    [InlineData("ACI318-19", 0, "Weather", 0.5, 1, 1)]
    [InlineData("ACI318-19", 0, "Corrosive", 0.5, 1.5, 1)]
    [InlineData("ACI318-19", 12, "Interior", 0.375, 1.5, 1.5)]
    [InlineData("ACI318-19", 12, "Interior", 0.625, 1.625, 1.625)]
    [InlineData("ACI318-19", 12, "Weather", 0.5, 2, 2)]
    [InlineData("ACI318M-19", 0, "Interior", 0.5, 20 * Units.Millimetre, 20 * Units.Millimetre)]
    [InlineData("ACI318M-19", 0, "Corrosive", 0.5, 40 * Units.Millimetre, 25 * Units.Millimetre)]
    [InlineData("ACI318M-19", 12, "Weather", 10 * Units.Millimetre, 50 * Units.Millimetre, 50 * Units.Millimetre)]
    public void Exposure_sets_the_cover_and_a_beam_leaves_room_for_its_stirrup(
        string code,
        double web,
        string exposure,
        double stirrup,
        double top,
        double bottom
    )
    {
        var (sheet, place) = (Sheet.Quiet(ConcreteShearTests.EditionOf(code).Metric), Enum.Parse<Exposure>(exposure));
        var cover = SpecifiedCover.Required(sheet, Floor(web), InnerSpan, place, 0, stirrup);

        Near.Equal(top, cover.TendonTop);
        Near.Equal(bottom, cover.TendonBottom);
        Assert.Equal((cover.TendonTop, cover.TendonBottom), (cover.BarTop, cover.BarBottom));
    }

    [Theory]
    [InlineData(0, InnerSpan, 2, 0.75, 1)]
    [InlineData(0, EndSpan, 2, 1.5, 1)]
    [InlineData(0, Cantilever, 2, 1.5, 1)]
    [InlineData(0, 3, 2, 1.5, 1)]
    [InlineData(0, EndSpan, 1.5, 1.5, 1)]
    [InlineData(0, InnerSpan, 3, 1, 1)]
    [InlineData(0, EndSpan, 3, 2, 1)]
    [InlineData(8, EndSpan, 2, 2.5, 1.5)]
    [InlineData(10, EndSpan, 3, (4.5 + 2.5) / 2, 1.5)]
    [InlineData(14, EndSpan, 4, 3, 2)]
    [InlineData(14, InnerSpan, 3, 1.75, 1.5)]
    public void Fire_raises_the_bottom_cover_and_most_in_end_spans(double web, int member, double hours, double tendon, double bar)
    {
        var cover = SpecifiedCover.Required(Sheet.Quiet(metric: false), Floor(web), member, Exposure.Interior, hours, 0.5);

        Assert.Equal(new(web > 0 ? 1.5 : 0.75, tendon, web > 0 ? 1.5 : 0.75, bar), cover);
    }

    [Theory]
    [InlineData(0, 3, false)]
    [InlineData(0, 4, true)]
    [InlineData(12, 4, false)]
    [InlineData(11, 4, true)]
    [InlineData(12, 5, true)]
    [InlineData(8, 1, false)]
    [InlineData(7, 1, true)]
    [InlineData(7, 0, false)]
    public void A_rating_that_the_table_lacks_is_refused(double web, double hours, bool refused) =>
        Assert.Equal(refused, FireCover.Refusal(Floor(web), hours) is not null);

    // The strand's centre is 0.25 in inside its cover.
    [Theory]
    [InlineData("", 1, 0.75, false)]
    [InlineData("", 0.99, 0.75, true)]
    [InlineData("fire-rating = 2 hours", 1.75, 1.5, false)]
    [InlineData("fire-rating = 2 hours", 1.7, 1.5, true)]
    [InlineData("cover { tendon-bottom = 2 in }", 2.2, 2, true)]
    [InlineData("cover { tendon-bottom = 0.5 in }", 0.9, 0.75, true)]
    public void A_tendon_keeps_the_greater_of_the_codes_cover_and_the_files(string more, double low, double least, bool fails)
    {
        var check = Draped(more, low).Rated(CheckKind.Cover, "A-B", "tendon");

        Near.Equal(least, check.Rating!.Value.Demand);
        Near.Equal(low - 0.25, check.Rating.Value.Capacity);
        Near.Equal(144, check.X!.Value);
        Assert.Equal(fails, check.Fails);
    }

    [Fact]
    public void Stated_cover_to_the_bars_may_not_be_less_than_the_codes()
    {
        var check = Draped("cover { bar-top = 0.5 in }", 2).Rated(CheckKind.Cover, "A-B");

        Assert.Equal((true, "bars", Lever.Cover), (check.Fails, check.Note, check.Lever));
    }

    // With S = 1280 in³ the tension is 675(1 + w) − 200 − 412.5 psi. It passes 7.5√f′c = 525 psi at w = 0.685 klf.
    [Theory]
    [InlineData("corrosive", 0.68, false)]
    [InlineData("corrosive", 0.69, true)]
    [InlineData("weather", 0.69, false)]
    public void In_a_corrosive_place_a_member_that_cracks_needs_half_as_much_again(string exposure, double klf, bool fails) =>
        Assert.Equal(fails, Draped($"exposure = {exposure}; load on all {{ live = {klf} klf }}", 1.25).Rated(CheckKind.Cover, "A-B").Fails);

    private static FrameDesign Draped(string more, double low) =>
        Of("one-way", Slab, $"{OneSpan}; tendon main {{ force = 192 kip }}; profile all {{ shape = parabola, mid = {low} in }}; {more}");

    // A cantilever and three spans; a slab where the web is zero.
    private static Frame Floor(double web)
    {
        var section = new Section("", web > 0 ? SectionShape.Rectangle : SectionShape.Slab, 24, 0, new(60, 0, 0), new(60, 0, 0))
        {
            Web = web,
            WebBottom = web,
        };
        var span = new Member("span", MemberKind.Span, 300, section);
        return new(
            "",
            web > 0 ? StructuralSystem.Beam : StructuralSystem.OneWay,
            new("", 5000, 3000, 0, 4e6, 1),
            [span with { Kind = MemberKind.LeftCantilever }, span, span, span],
            [new("A"), new("B"), new("C"), new("D")]
        );
    }
}
