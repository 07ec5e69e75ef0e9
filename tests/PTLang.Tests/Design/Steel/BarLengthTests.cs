using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Tests.Support;
using static PTLang.Tests.Design.Steel.Slabs;

namespace PTLang.Tests.Design.Steel;

public class BarLengthTests
{
    private const string Exact = "step = 0.5 in, long-step = 0.5 in, shortest = 0, symmetric = false";

    [Theory]
    [InlineData(3.75, 6)]
    [InlineData(6, 6)]
    [InlineData(6.25, 7)]
    [InlineData(12, 12)]
    [InlineData(12.25, 14)]
    [InlineData(27, 28)]
    public void Lengths_go_by_the_foot_and_then_by_two(double needed, double ordered) =>
        Near.Equal(ordered * 12, Frames.Design(FlatPlate()).Basis.Criteria.Detailing.LengthFor(needed * 12));

    [Fact]
    public void The_defaults_apply_where_no_rules_are_named() =>
        Assert.Equal(Frames.Design(FlatPlate()).Steel.Bars, Frames.Design(FlatPlate().Replace(", detailing = house", "")).Steel.Bars);

    [Fact]
    public void Imported_rules_give_the_sizes_and_the_lengths()
    {
        var text = FlatPlate().Replace("detailing house {  }", "import \"office.ptl\"");
        var design = Frames
            .Check(text, ("office.ptl", "detailing house { sizes = [#6, #8], lengths = [10 ft, 20 ft, 32 ft] }"))
            .Frames[0]
            .Design;

        Assert.Equal(["#6"], design.Chosen().Select(bars => bars.Size.Name).Distinct());
        Assert.All(design.Chosen().Where(bars => bars.Face is Face.Top), bars => Assert.Contains(bars.Feet(), new double[] { 10, 20 }));
    }

    [Fact]
    public void Bars_over_an_inner_support_are_symmetric_unless_the_office_says_not()
    {
        double[] Offsets(string rules) =>
            [
                .. from bars in Frames.Design(FlatPlate(rules, "load store on A-B { live = 60 psf }")).Chosen()
                   where bars.Home == Site.Support(1)
                   select (bars.From + bars.To) / 2 - 28 * 12,
            ];

        Assert.Equal([0], Offsets("").Distinct());
        Assert.Contains(Offsets(Exact), offset => offset != 0);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    [Trait("Category", "Long")]
    public void No_bar_of_the_office_floor_is_short_or_ends_in_a_column(bool asPlate)
    {
        foreach (var design in Frames.Check(Office(asPlate)).Frames.Select(frame => frame.Design))
        {
            var frame = design.Basis.Frame;
            var ends = design.Chosen().SelectMany(bars => new[] { bars.From, bars.To }).ToList();

            Assert.All(design.Chosen(), bars => Assert.True(bars.Feet() >= 6 && bars.Feet() % 1 == 0, $"{bars.Feet()} ft"));
            Assert.All(frame.Supports.Index(), at => Assert.DoesNotContain(ends, end => Math.Abs(end - frame.CentreOf(at.Index)) < 11.99));
        }
    }

    // The hinge is 12 ft from B, and a bar of 30 ft that is centred on B would reach 15 ft.
    [Fact]
    public void No_bar_is_lengthened_across_a_hinge()
    {
        var design = Frames.Design(OneWay("lengths = [30 ft]", "hinge on 2-3 { at = 12 ft }"));
        var over = Assert.Single(design.Chosen(), bars => bars.Home == Site.Support(1) && bars.Face is Face.Top);

        Assert.True(over.To < (18 + 12) * 12);
    }

    // A #11 needs a hook of 60000 × 0.933 × 1.41^1.5/(55 × 70.7) = 24 in, and the column has less than 24 in behind its face.
    [Fact]
    public void The_rules_give_way_where_they_would_fail_a_check()
    {
        static FrameDesign Beam(string rules) =>
            Frames.Design($$"""
                concrete c5 { fc = 5000 psi }
                section rib { shape = rectangle, width = 16 in, depth = 24 in, tributary = 16 in }
                column post { c1 = 24 in, c2 = 24 in, height = 12 ft }
                rebar small { top = #4 }
                detailing house { {{rules}} }
                frame f {
                  rebar = small
                  code = ACI318-19, system = beam, exposure = interior, concrete = c5, section = rib, detailing = house
                  span A..E { length = 24 ft }
                  support all { below = post, above = post }
                  load floor on all { dead = 2.2 klf, live = 1.5 klf }
                }
                """);
        var (free, held) = (Beam(""), Beam("sizes = [#4, #11]"));

        Assert.True(free.Passes);
        Assert.True(held.Passes);
        Assert.DoesNotContain(held.Chosen(), bars => bars.Size.Name is "#4" or "#11" && bars.Home == Site.Support(0));
        Assert.Contains(held.Chosen(), bars => bars.Size.Name is "#11" && bars.Home == Site.Support(2));
    }

    [Fact]
    public void Coarse_rules_fail_no_frame_that_passes_under_fine_ones()
    {
        static FrameDesign Under(string rules, int seed) =>
            Frames.Design($"{RandomFrames.Text(seed, more: "detailing = house")}\ndetailing house {{ {rules} }}");
        var passing = Enumerable.Range(0, 40).Where(seed => Under(Exact, seed).Passes).ToList();

        Assert.NotEmpty(passing);
        Assert.All(passing, seed => Assert.True(Under("step = 5 ft, shortest = 20 ft, stud-step = 2 in", seed).Passes));
    }

    [Fact]
    public void A_mats_size_needs_its_spacing() =>
        Assert.Contains(
            "'mat-spacing'",
            Assert.Single(Frames.Compile(FlatPlate("mat-size = #4")).Diagnostics, each => each.IsError).Message
        );

    [Fact]
    public void Metric_bars_go_by_a_quarter_of_a_metre() =>
        Assert.All(Examples.Checked("ec2-flat-slab").Frames.SelectMany(frame => frame.Design.Chosen()), bars =>
            Near.Equal(0, Math.IEEERemainder((bars.To - bars.From) / Units.Millimetre, 250), floor: 1e-3)
        );
}
