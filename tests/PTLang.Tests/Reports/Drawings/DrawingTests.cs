using System.Text;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Drawings;
using PTLang.Reports.Geometry;
using PTLang.Reports.Text;
using PTLang.Reports.Views;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Drawings;

/// <summary>What the files hold. tests/browser opens them in other programs.</summary>
public class DrawingTests
{
    // The centroid is 4 + 8 × (1 − x/20)² in, and the chair is half a strand lower.
    [Fact]
    public void Chairs_stand_at_equal_spaces_no_longer_than_asked_for() =>
        Assert.Equal(
            [(0, 11.75), (10, 5.75), (20, 3.75), (30, 5.75), (40, 11.75)],
            Chairs.Of(Spaced(Samples.SimpleBeam, 11 * 12)).Select(chair => (chair.X / 12, chair.Height))
        );

    [Fact]
    public void A_chair_stands_on_the_form_of_a_deeper_segment()
    {
        var file = Frames.Check(
            Samples.Materials
                + "section deep { like = web, depth = 30 in }\n"
                + Samples.Beam(more: "segment on A-B { from = 15 ft, to = 25 ft, section = deep }")
        );

        Near.Equal(4 + 6, Chairs.Of(Spaced(file, 120)).Single(chair => chair.X == 240).Centroid);
    }

    [Theory]
    [InlineData(294, "24'-6\"")]
    [InlineData(23.99, "2'-0\"")]
    [InlineData(138.375, "11'-6 3/8\"")]
    [InlineData(12.5, "1'-0 1/2\"")]
    public void Lengths_read_as_they_do_on_a_drawing(double inches, string expected) =>
        Assert.Equal(expected, DrawingText.Length(inches, UnitSystem.Us));

    // A tendon in a deeper segment may lie below its member's soffit.
    [Theory]
    [InlineData(6.75, "6 3/4")]
    [InlineData(-2.5, "-2 1/2")]
    [InlineData(-0.01, "0")]
    public void A_height_has_one_sign(double inches, string expected) => Assert.Equal(expected, DrawingText.Height(inches, UnitSystem.Us));

    [Theory]
    [InlineData(UnitSystem.Us, 1, "1")]
    [InlineData(UnitSystem.Si, 25.4, "4")]
    public void The_drawing_is_full_size_in_the_unit_that_it_declares(UnitSystem units, double perInch, string code)
    {
        var pairs = Dxf(Samples.SimpleBeam, units);
        var tendon = pairs
            .Index()
            .Where(pair => pair.Item == (0, "VERTEX") && pairs[pair.Index + 1].Value == "S-TNDN")
            .Select(pair =>
                (X: double.Parse(pairs[pair.Index + 2].Value) / perInch, Y: double.Parse(pairs[pair.Index + 3].Value) / perInch)
            )
            .ToList();

        Assert.Equal(code, pairs[pairs.IndexOf((9, "$INSUNITS")) + 1].Value);
        Near.Equal(480, tendon[^1].X);
        Assert.All(tendon, point => Near.Equal(-20 + 8 * Math.Pow(1 - point.X / 240, 2), point.Y, floor: 1e-3));
    }

    [Fact]
    public void Users_text_starts_no_code_in_a_drawing() =>
        Assert.Contains(
            (1, @"odd: =1+1 <b a='x'>&amp; ""q"" </style> {{ 7 }} %%%%%%d ^ J \U+005CP \U+00E9, _x0041_"),
            Dxf(Frames.Check(Samples.AwkwardFile), UnitSystem.Us)
        );

    [Fact]
    public void Torsion_bars_are_called_out() =>
        Assert.Contains(
            (1, "10 #5 all round, for torsion"),
            Dxf(Linked.Check(Linked.Girder("torsion-bars on all { count = 10, size = #5 }")), UnitSystem.Us)
        );

    [Fact]
    public void The_manual_names_every_layer()
    {
        Assert.All(typeof(DxfLayers).GetFields(), layer =>
            Assert.Contains($"`{((DxfLayer)layer.GetValue(null)!).Name}`", Repo.Read("docs/guide/report.md"), StringComparison.Ordinal)
        );
    }

    private static List<(int Code, string Value)> Dxf(CheckedFile file, UnitSystem units)
    {
        var drawing = new DxfDrawing(units);
        ElevationDrawing.Draw(drawing, [Samples.View(file)]);
        return
        [
            .. Encoding.ASCII.GetString(drawing.ToBytes()).Split("\r\n").SkipLast(1).Chunk(2).Select(pair => (int.Parse(pair[0]), pair[1])),
        ];
    }

    private static FrameView Spaced(CheckedFile file, double chairs) => Samples.View(file) with { Options = new(ChairSpacing: chairs) };
}
