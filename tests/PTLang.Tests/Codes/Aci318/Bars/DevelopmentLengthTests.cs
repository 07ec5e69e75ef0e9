using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Tests.Codes.Aci318.Flexure;
using PTLang.Tests.Support;

namespace PTLang.Tests.Codes.Aci318.Bars;

// For Grade 60 in 4000 psi, fy/√f′c = 948.68.
public class DevelopmentLengthTests
{
    private const double Bond = 948.683;

    [Theory]
    [InlineData("ACI318-19", "#6", 60, 4000, 1, 0.75, 12, Bond * 0.75 / 25)]
    [InlineData("ACI318-19", "#7", 60, 4000, 1, 2, 12, Bond * 0.875 / 20)]
    [InlineData("ACI318-19", "#6", 60, 4000, 1, 2, 12.1, 1.3 * Bond * 0.75 / 25)]
    [InlineData("ACI318-19", "#6", 60, 4000, 1, 0.7, 0, 1.5 * Bond * 0.75 / 25)]
    [InlineData("ACI318-19", "#6", 60, 4000, 0.85, 2, 0, Bond * 0.75 / 25 / 0.75)]
    [InlineData("ACI318-19", "#6", 80, 4000, 1, 2, 0, 1.15 * 80 / 60 * Bond * 0.75 / 25)]
    [InlineData("ACI318-19", "#6", 100, 4000, 1, 2, 0, 1.3 * 100 / 60 * Bond * 0.75 / 25)]
    [InlineData("ACI318-14", "#6", 80, 4000, 1, 2, 0, 80 / 60.0 * Bond * 0.75 / 25)]
    [InlineData("ACI318-19", "#6", 60, 12_000, 1, 2, 0, 600 * 0.75 / 25)]
    [InlineData("ACI318-19", "#3", 60, 10_000, 1, 2, 0, 12)]
    public void A_straight_bar(string code, string size, double fy, double fc, double lambda, double cover, double below, double length) =>
        Near.Equal(length, Lengths(code, Size(size), fy * 1000, fc, lambda, cover, below).Straight, 1e-5);

    [Theory]
    [InlineData("ACI318-19", "#8", 4000, Bond * (4000 / 15_000.0 + 0.6) / 55)]
    [InlineData("ACI318-19", "#8", 6400, 750 / 55.0)]
    [InlineData("ACI318-19", "#4", 6400, 6)]
    [InlineData("ACI318-14", "#8", 4000, 0.7 * Bond / 50)]
    [InlineData("ACI318-14", "#8", 10_000, 0.7 * 600 / 50)]
    public void A_hooked_bar(string code, string size, double fc, double length) =>
        Near.Equal(length, Lengths(code, Size(size), 60_000, fc, 1, 2, 0).Hooked, 1e-5);

    // 420/√25 = 84, and ψc = 25/105 + 0.6.
    [Theory]
    [InlineData(16, 84 * 16 / 2.1, 84 * 0.838095 * 64 / 23)]
    [InlineData(20, 84 * 20 / 1.7, 84 * 0.838095 * 89.4427 / 23)]
    public void The_metric_edition(double diameter, double straight, double hooked)
    {
        var size = BarSize.OfDiameter(diameter * Units.Millimetre);
        var lengths = Lengths("ACI318M-19", size, 420 * Units.Megapascal, 25 * Units.Megapascal, 1, 2, 0);

        Near.Equal(straight, lengths.Straight / Units.Millimetre, 1e-5);
        Near.Equal(hooked, lengths.Hooked / Units.Millimetre, 1e-5);
    }

    private static Anchorage Lengths(string code, BarSize size, double fy, double fc, double lambda, double cover, double below)
    {
        var edition = Sample.Edition(code);
        return edition.Development.Of(Sheet.Quiet(edition.Metric), size, fy, new("", fc, fc, 0, 0, lambda), cover, below);
    }

    private static BarSize Size(string name) => BarSize.Us.Single(size => size.Name == name);
}
