using PTLang.Codes.Aci318.Checks;
using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Steel;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;

namespace PTLang.Tests.Codes.Aci318.Bars;

public class BarChoiceTests
{
    // 0.576 in² over the middle third is three #4.
    [Fact]
    public void The_least_steel_gets_the_least_length()
    {
        var bars = Beam($"{Draped}; {Dead(1)}").Steel.Bars.Single(group => group.Face is Face.Bottom);

        Assert.Equal(("#4", 3, 120.0, 240.0, true), (bars.Size.Name, bars.Count, bars.From, bars.To, bars.Chosen));
    }

    // The slab needs 0.004 × 48 = 0.192 in² in each foot: #4 at 12.5 in, or #6 at 27.5 in, which is too far apart.
    [Theory]
    [InlineData("#4", 12)]
    [InlineData("#6", 18)]
    public void A_one_way_slab_spaces_its_bars_in_whole_inches(string size, double spacing) =>
        Assert.Equal(spacing, Slab($"{Concentric}; {Dead(0.5)}", system: "one-way", rebar: $"bottom = {size}").Steel.Bars.Single().Spacing);

    [Fact]
    public void Bars_grow_until_they_fit_in_the_web()
    {
        var design = Beam($"{Draped}; {Dead(2.5)}");

        Assert.All(design.Steel.Bars.Where(bars => bars.Face is Face.Bottom), bars => Assert.True(bars.Size.Diameter > 0.5));
        Assert.False(design.WorstOf(CheckKind.Fit).Fails);
        Assert.False(design.WorstOf(CheckKind.Flexure).Fails);
    }

    // Four #8 with their gaps take 8 of the 9 in inside the cover. Of six, the last 3 in stand in a second layer 2 in higher.
    [Theory]
    [InlineData(4, 21.5)]
    [InlineData(6, 21.5 - 2 * 3 / 12.0)]
    public void A_second_layer_lowers_the_effective_depth(int count, double depth) =>
        Near.Equal(
            depth,
            Beam($"{Draped}; {Dead(2)}; bars on A-B {{ face = bottom, size = #8, count = {count} }}")
                .WorstOf(CheckKind.Flexure)
                .StepOf("d_s")!
                .Value
        );

    [Fact]
    public void Given_bars_stop_the_choice_at_their_own_place_only()
    {
        var design = Beam(
            $"{SecondSpan}; {Concentric}; {Dead(0.5)}; bars on A-B {{ face = bottom, size = #3, count = 2, from = 0 ft, to = 1 ft }}"
        );

        Assert.Equal([Site.Support(1), Site.Member(1)], design.Steel.Bars.Where(bars => bars.Chosen).Select(bars => bars.Home));
    }

    // With no weight to balance, 450 kip at the greatest drape cracks the soffit on both sides of B at transfer.
    [Fact]
    public void Bottom_bars_at_a_support_serve_both_its_sides_and_stay_out_of_the_spans()
    {
        var design = Beam($"{SecondSpan}; tendon t {{ force = 450 kip }}; {Dead(2)}", strand: "bonded = true");
        var bottom = design.Steel.Bars.Where(bars => bars.Face is Face.Bottom && bars.From < 360 && bars.To > 360).ToList();

        Assert.NotEmpty(bottom);
        Assert.All(bottom, bars => Assert.True(bars.Home == Site.Support(1) && bars.From > 180 && bars.To < 540));
    }

    [Theory]
    [InlineData(200, 1)]
    [InlineData(220, 2)]
    public void Needs_more_than_ten_feet_apart_get_bars_of_their_own(double second, int groups)
    {
        var design = Beam(Concentric);
        var chooser = new BarChooser(new AciContext(Editions.Aci19, design.Basis, design.Analysis).Detailing, _ => false);

        Assert.Equal(
            groups,
            chooser.Choose([new(Site.Member(0), Face.Top, 60, 90, 0.5), new(Site.Member(0), Face.Top, second, 300, 0.5)]).Groups.Count
        );
    }

    // The stirrups' last 10 ft have no bottom bars, so two of 10 + 2 ft carry them.
    [Fact]
    public void Stirrups_get_corner_bars_where_a_face_has_none()
    {
        var design = Beam(
            $$"""
            {{Concentric}}; stirrups on A-B { size = #4, legs = 2, spacing = 12 in, from = 0 ft, to = 30 ft }
            bars on A-B { face = bottom, size = #6, count = 2, from = 0 ft, to = 20 ft }; bars on A-B { face = top, size = #6, count = 2 }
            """
        );
        var carriers = design.Steel.Details.Single(detail => detail.Purpose.EndsWith("carriers", StringComparison.Ordinal));

        Assert.Equal(("bottom stirrup carriers", 2.0, 144.0), (carriers.Purpose, carriers.Count, carriers.Length));
    }

    // Six strands are 0.918 in² over 360 in. Each of 30 ties is 2 × 20 + 2 × 8 + 6 = 62 in of #4, and the bars are 4 × 0.44 × 360 in³.
    // Each #6 has two hooks of 16db.
    [Fact]
    public void Quantities_are_counted_and_priced()
    {
        var design = Beam(
            """
            tendon t { strands = 6 }; stirrups on A-B { size = #4, legs = 2, spacing = 12 in, from = 0 ft, to = 30 ft }
            bars on A-B { face = bottom, size = #6, count = 2 }; bars on A-B { face = top, size = #6, count = 2 }
            prices { strand = 2, rebar = 1, anchor = 10, concrete = 200 }
            """
        );
        var (quantities, density) = (design.Quantities, 490 / 1728.0);
        var (strand, rebar) = (
            density * 0.918 * 360,
            density * (30 * 62 * 0.2 + 4 * 0.44 * (360 + 2 * 12) + design.Steel.Details.Sum(detail => detail.Volume))
        );

        Near.Equal(strand, quantities.StrandWeight);
        Near.Equal(rebar, quantities.RebarWeight);
        Near.Equal(288 * 360, quantities.ConcreteVolume);
        Near.Equal(12 * 360, quantities.FloorArea);
        Near.Equal(2 * strand + rebar + 12 * 10 + 200 * 60 / 27.0, quantities.Cost);
    }
}
