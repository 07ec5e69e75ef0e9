using System.Xml.Linq;
using PTLang.Design.Checks;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Plots;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Text;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Plots;

public class PlotTests
{
    private static List<XElement> Marked(string svg, string style) =>
        [.. XElement.Parse(svg).Descendants().Where(element => ((string?)element.Attribute("class"))?.Split(' ').Contains(style) == true)];

    private static string[] Labels(PlotFigure figure) =>
        [.. Marked(figure.Svg, "label").Where(label => (string?)label.Attribute("class") != "label tick").Select(label => label.Value)];

    [Fact]
    public void Torsion_bars_are_drawn_in_their_rows()
    {
        var beam = Linked.Check(Linked.Girder("torsion-bars on all { count = 10, size = #5 }"));
        var figure = Assert.Single(new FramePlots(Samples.View(beam), new()).Bars());

        // Round 24 × 36 in, ten bars have three spaces down each side.
        Assert.Equal(2, Marked(figure.Svg, "bar").Count(bar => (string?)bar.Attribute("data-bars") == "torsion"));
        Assert.Contains("10 #5 all round, for torsion", Labels(figure));
    }

    [Fact]
    public void Each_strip_of_a_reinforced_slab_has_a_figure_for_its_bars()
    {
        const string Slab = $$"""
            section flat { shape = slab, depth = 8 in, tributary = 20 ft }
            frame f { {{Linked.Aci}}, system = two-way, concrete = mix, section = flat
              span A..C { length = 20 ft }; support all { below = post }
              bars B { strip = column, size = #5, count = 19, left = 7 ft, right = 7 ft }
              bars B { strip = middle, size = #5, count = 13, left = 7 ft, right = 7 ft }
            }
            """;
        var figures = new FramePlots(Samples.View(Linked.Check(Slab)), new()).Bars();
        bool[] Have(string words) => Array.ConvertAll(figures, figure => Labels(figure).Any(label => label.EndsWith(words)));

        Assert.Equal([true, false], Have(": 19 #5"));
        Assert.Equal([false, true], Have(": 13 #5"));
    }

    [Fact]
    public void Peaks_and_limits_are_labelled_with_their_hand_values()
    {
        var plots = new FramePlots(Samples.View(Samples.SimpleBeam), new());

        Assert.Contains("248.0", Labels(plots.Moment()));
        Assert.Equal(["-24.80", "24.80"], Labels(plots.Shear()).Order(StringComparer.Ordinal));
        Assert.Contains("313", Labels(plots.Stress(Face.Bottom)));
        Assert.Contains("service limit 530", Labels(plots.Stress(Face.Bottom)));
        Assert.Contains("-0.500", Labels(plots.EquivalentLoads()));
    }

    // At the face of an end column the balcony has (1.2 × 0.115 + 1.6 × 0.075) × 25 × 5.25² / 2 = 88.9 kip-ft.
    [Theory]
    [InlineData(620, 0)]
    [InlineData(1400, 2)]
    public void A_cantilevers_moment_is_labelled_on_its_own_side_of_the_column_or_not_at_all(int width, int fewest)
    {
        var file = CheckedFile.Of(Frames.Compile(Repo.Read("examples/flat-plate.ptl")));
        var svg = new FramePlots(Samples.View(file), new(width, 96)).Moment().Svg;
        var columns = Marked(svg, "tick").FindAll(name => name.Value is "A" or "D").ConvertAll(name => (double)name.Attribute("x")!);
        var centres = Marked(svg, "label").Where(label => label.Value == "-88.9").Select(label => (double)label.Attribute("x")!).ToList();
        var half = LabelPlacer.WidthOf("-88.9") / 2;

        Assert.True(centres.Count >= fewest);
        Assert.All(centres, x => Assert.True(x + half < columns.Min() || x - half > columns.Max()));
    }

    [Fact]
    public void A_tendons_points_lie_where_the_scales_say()
    {
        var elevation = new FramePlots(Samples.View(Samples.SimpleBeam), new()).Elevation();
        var low = Marked(elevation.Svg, "peak").Single(point => (string?)point.Attribute("data-point") == "low");

        // Midspan, and 4 in above a soffit that is 24 in below the datum.
        static double ValueAt(PixelScale scale, XAttribute pixel) => ((double)pixel - scale.Origin) / scale.Factor;
        Near.Equal(240, ValueAt(elevation.X, low.Attribute("cx")!), floor: 0.02);
        Near.Equal(-20, ValueAt(elevation.Y, low.Attribute("cy")!), floor: 0.02);
    }

    [Fact]
    public void A_failed_check_is_flagged_and_an_earlier_design_is_overlaid()
    {
        var heavier = Samples.View(Frames.Check(Samples.Materials + Samples.Beam(more: "load on all { live = 0.4 klf }")));
        var stress = new FramePlots(heavier, new() { Earlier = Samples.SimpleBeam.Frames[0].Design }).Stress(Face.Bottom);

        Assert.Single(Marked(stress.Svg, "flag"));
        Assert.Empty(Marked(new FramePlots(heavier, new()).Stress(Face.Top).Svg, "earlier"));
        Near.Equal(312.5, stress.Series.Single(line => line.Label == "service max, earlier").Runs[0].Max(point => point.Value));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(7)]
    [InlineData(8)]
    public void The_figures_share_one_axis_and_the_stress_that_they_label_is_the_checks(int seed)
    {
        var view = Samples.View(Frames.Check(RandomFrames.Text(seed)), UnitSystem.Us);
        var figures = new FramePlots(view, new(900, 160)).Stack();
        var worst = view
            .Design.Governing.Where(check => check.Kind == CheckKind.ServiceTension && check.Rating is not null)
            .MaxBy(check => check.Rating!.Value.Demand)!;

        Assert.Single(figures.Select(figure => figure.X).Distinct());
        Assert.All(figures, figure => Assert.DoesNotMatch("NaN|Infinity|style=", figure.Svg));
        Assert.Contains(
            Figures.Fixed(worst.Rating!.Value.Demand, 0),
            Labels(figures.Single(figure => figure.Id == $"stress-{worst.Face!.Value.Name()}"))
        );
    }

    [Fact]
    public void The_pattern_for_a_support_loads_both_spans_beside_it_and_every_other_one_beyond()
    {
        var view = Samples.View(
            Frames.Check(
                Samples.Materials
                    + Samples
                        .Beam()
                        .Replace("span A-B", "span A..E", StringComparison.Ordinal)
                        .Replace("shape = parabola, left = 12 in, mid = 4 in, right = 12 in", "shape = reversed", StringComparison.Ordinal)
            )
        );
        var check = view.Design.Checks.First(each => each is { Face: Face.Top, X: > 470, Site.Index: 0 } && each.Kind == CheckKind.Flexure);

        Assert.Equal(
            ["A-B", "B-C", "D-E"],
            Marked(PatternSketch.Of(view, check, check.Pattern!())!, "loaded").Select(span => (string?)span.Attribute("data-loaded"))
        );
    }

    [Fact]
    public void An_L_beam_is_drawn_to_scale_with_its_flange_on_one_side()
    {
        var view = Samples.View(
            Frames.Check(
                Samples.Materials.Replace(
                    "shape = rectangle, width = 12 in",
                    "shape = tee, web = 12 in, slab = 6 in, tributary-left = 0, tributary-right = 10 ft, flange = 48 in",
                    StringComparison.Ordinal
                ) + Samples.Beam()
            )
        );
        var outline = Marked(SectionSketch.Of(view, view.Frame.Members[0].Section, 700), "concrete")
            .Single()
            .Attribute("points")!
            .Value.Split(' ')
            .Select(point => point.Split(',').Select(double.Parse).ToArray())
            .Select(point => (X: point[0], Y: point[1]))
            .ToList();
        var (left, top, bottom) = (outline.Min(point => point.X), outline.Min(point => point.Y), outline.Max(point => point.Y));

        Near.Equal(48 / 24.0, (outline.Max(point => point.X) - left) / (bottom - top), 0.01);
        Near.Equal(12 / 24.0, (outline.Where(point => point.Y == bottom).Max(point => point.X) - left) / (bottom - top), 0.01);
    }

    [Fact]
    public void A_long_run_of_names_is_given_by_its_ends()
    {
        var frame = Frames
            .Sound(Frames.Compile(Samples.Materials + Samples.Beam().Replace("span A-B", "span A..H", StringComparison.Ordinal)))
            .Frames[0]
            .Basis!.Frame;

        Assert.Equal("A, C to F, H", NameList.Of(frame, ["A", "C", "D", "E", "F", "H"]));
        Assert.Equal("all", NameList.Of(frame, frame.Members.Select(member => member.Name)));
    }
}
