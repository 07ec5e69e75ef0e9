using PTLang.Codes.En1992.Deflection;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Engine.Sections;
using PTLang.Tests.Codes.Aci318.OneWayShear;
using PTLang.Tests.Support;
using static PTLang.Tests.Codes.Aci318.Flexure.HandFrames;
using static PTLang.Tests.Codes.En1992.Ec2;

namespace PTLang.Tests.Codes.En1992;

/// <summary>Members without tendons, of C30/37, whose fctm is 2.8965 MPa.</summary>
public class ReinforcedTests
{
    private const string Walls = "support all { width = 300 mm }";

    // 0.26 × 2.8965/500 × 300 × 554 mm. The load is too light to crack it.
    [Theory]
    [InlineData(2, 226.19)]
    [InlineData(3, 339.29)]
    public void A_beam_has_the_minimum_of_9_1N(int count, double provided) =>
        Ec2.Beam($"{Walls}; {Load(2)}; bars on all {{ size = 12 mm, count = {count} }}")
            .WorstOf(CheckKind.MinimumSteel)
            .Is(250.33 * Mm * Mm, provided * Mm * Mm);

    // xu = As × 434.78/(0.8 × 300 × 20), with d = 544 mm for 32 mm bars and 543 mm for 34 mm ones.
    [Theory]
    [InlineData(32, 0.40174)]
    [InlineData(34, 0.45436)]
    public void A_deep_neutral_axis_fails(int size, double ratio) =>
        Ec2.Beam($"{Walls}; {Load(10)}; bars on all {{ size = {size} mm, count = 3 }}; bars on all {{ face = top, count = 0 }}")
            .WorstOf(CheckKind.Ductility)
            .Is(ratio, 0.448);

    // Four 20 mm bars in 300 × (h − x)/3: sr,max = 3.4 × 40 + 0.17 × 20/ρ. The bars hold 160 kN·m on the arm d − x/3.
    [Fact]
    public void Its_cracks_have_a_width()
    {
        var check = Ec2.Beam($"{Walls}; {Load(20)}; bars on all {{ size = 20 mm, count = 4 }}").WorstOf(CheckKind.CrackControl);

        Near.Equal(136 + 3.4 * 100 * (600 - check.Step("x")) / 1256.6, check.Step("s_r,max"), 1e-3);
        Near.Equal(160e6 / (1256.6 * (550 - check.Step("x") / 3)), check.Step("σ_s"), 1e-3);
    }

    [Theory]
    [InlineData("XC3", false)]
    [InlineData("XD1", true)]
    public void Characteristic_compression_is_limited_among_chlorides(string exposure, bool limited) =>
        Assert.Equal(limited, Ec2.Beam($"exposure = {exposure}; {Walls}; {Load(20)}").AllOf(CheckKind.ServiceCompression).Any());

    // Each side needs 0.4 × 0.5 × 2.8965 × (b/2)/500: 0.1738 mm²/mm for 300 mm, so 10 mm bars may be 452 mm apart and table 7.3N
    // governs; 0.3476 mm²/mm for 600 mm, so 226 mm. They divide the 920 mm between the covers.
    [Theory]
    [InlineData(300, 999, null, 0)]
    [InlineData(300, 1000, 300.0, 6)]
    [InlineData(600, 1000, 225.0, 8)]
    public void A_beam_from_a_metre_deep_has_skin_bars(int width, int depth, double? spacing, int count)
    {
        var text = BeamText($"rebar = cage; {Walls}; {Load(20)}", "rebar cage { top = 20 mm, bottom = 20 mm, stirrup = 10 mm }");
        var design = Frames.Design(text.Replace("width = 300 mm, depth = 600 mm", $"width = {width} mm, depth = {depth} mm"));
        var skin = design.Steel.Details.SingleOrDefault(bars => bars.Purpose.StartsWith("skin", StringComparison.Ordinal));

        Near.Equal(spacing * Mm ?? 0, skin?.Spacing ?? 0);
        Assert.Equal(count, skin?.Count ?? 0);
    }

    [Theory]
    [InlineData("", "1.35G + 1.5Q")]
    [InlineData("tendon t { strands = 4 }", "1.35G + 1.5Q + P")]
    public void A_combination_names_the_prestress_only_where_there_is_some(string tendon, string name) =>
        Assert.Contains(
            name,
            Ec2.Beam($"{Walls}; load on all {{ dead = 5 kN/m, live = 5 kN/m }}; {tendon}").Strength.All.Select(each => each.Name)
        );

    [Fact]
    public void A_knife_edge_shows_no_anchorage()
    {
        var design = Ec2.Beam(Load(10));

        Assert.DoesNotContain(design.Failures, check => check.Kind.IsStrength);
        Assert.Single(design.Skipped(CheckKind.Development, "A-B"));
        Assert.Empty(Ec2.Beam($"{Walls}; {Load(10)}").NotChecked);
    }

    // MEd = 108 kN·m needs As = 461.8 mm² at d = 554 mm.
    [Theory]
    [InlineData("true", true)]
    [InlineData("false", false)]
    public void An_end_that_is_cast_with_its_support_gets_top_bars(string monolithic, bool wanted)
    {
        var top = Ec2.Beam($"support all {{ width = 300 mm, monolithic = {monolithic} }}; {Load(10)}")
            .Records(CheckKind.MinimumSteel, "A-B")
            .Where(check => check.Face is Face.Top)
            .ToList();

        Assert.Equal(wanted ? 1 : 0, top.Count);
        Assert.All(top, check => Near.Equal(0.15 * 461.8 * Mm * Mm, check.Rating!.Value.Demand, 5e-3));
    }

    // d = 169 mm and k = 2. With 452 mm²/m the floor 0.035 × 2^1.5 × √30 = 0.5422 MPa governs.
    [Theory]
    [InlineData(250)]
    [InlineData(275)]
    public void A_slab_has_its_spacing_and_its_shear(int spacing)
    {
        var design = Slab(
            "one-way",
            "200 mm, tributary = 1 m",
            $"span A-B {{ length = 4 m }}; {Walls}; bars on all {{ spacing = {spacing} mm }}"
        );

        design.WorstOf(CheckKind.BarSpacing).Is(spacing * Mm, 250 * Mm);
        Near.Equal(0.54222 * 169 * KN, design.WorstOf(CheckKind.Shear).Rating!.Value.Capacity, 1e-4);
    }

    [Theory]
    [InlineData(Face.Top, "column", 0.7)]
    [InlineData(Face.Top, "middle", 0.3)]
    [InlineData(Face.Bottom, "column", 0.6)]
    [InlineData(Face.Bottom, "middle", 0.4)]
    public void A_flat_slab_has_the_strips_of_annex_I(Face face, string strip, double share) =>
        Near.Equal(
            share,
            Flat("").Records(CheckKind.Flexure, "B-C").Single(check => check.Face == face && check.Note == $"{strip} strip").Step("k")
        );

    // Spread evenly, only a quarter of the bars lie within an eighth of the panel on each side.
    [Theory]
    [InlineData("", false)]
    [InlineData("bars B { size = 16 mm, spacing = 250 mm, left = 3 m, right = 3 m }", true)]
    public void Half_of_its_top_bars_lie_near_the_column(string bars, bool fails) =>
        Assert.Equal(fails, Flat(bars).Rated(CheckKind.MinimumSteel, "B", "column strip, half").Fails);

    [Fact]
    public void TR43_stands_in_for_no_crack_width_without_prestress() =>
        Assert.NotNull(Flat("flat-slab = TR43; tendon t { strands = 2 }").Rated(CheckKind.CrackControl, "A-B").Rating);

    // Table 7.4N, which is rounded: C30, with ρ = 1.5% and 0.5%.
    [Theory]
    [InlineData(false, 0, 14, 20)]
    [InlineData(false, 1, 18, 26)]
    [InlineData(false, 2, 20, 30)]
    [InlineData(true, 2, 17, 24)]
    [InlineData(false, null, 6, 8)]
    public void Span_over_depth_is_that_of_the_table(bool flat, int? ends, double heavy, double light)
    {
        Near.Equal(heavy, SpanToDepth.Limit(SpanToDepth.K(flat, ends), 30, 0.015), floor: 1 + 1e-9);
        Near.Equal(light, SpanToDepth.Limit(SpanToDepth.K(flat, ends), 30, 0.005), floor: 1);
    }

    private static FrameDesign Flat(string body) =>
        Slab("two-way", "260 mm, tributary = 7 m", $"span A..D {{ length = 7 m }}; support all {{ below = post, above = post }}; {body}");

    private static FrameDesign Slab(string system, string size, string body) =>
        Frames.Design(
            $$"""
            section slab { shape = slab, depth = {{size}} }
            column post { c1 = 550 mm, c2 = 550 mm, height = 3 m }
            frame f {
              code = EC2-2004, system = {{system}}, concrete = C30/37, section = slab
              cover { bar-bottom = 25 mm }; load on all { dead = 1.5 kPa, live = 3 kPa }
              {{body}}
            }
            """
        );
}
