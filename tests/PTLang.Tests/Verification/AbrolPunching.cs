using PTLang.Tests.Support;

namespace PTLang.Tests.Verification;

/// <summary>Abrol's two punching methods, worked again from his own inputs for the page. PTLang itself uses neither.</summary>
public class AbrolPunching
{
    private static readonly double Root = Math.Sqrt(5000);

    /// <summary>ACI 318-63, 1708, for lightweight concrete with a splitting ratio of 5.5.</summary>
    internal static double Allowable => 0.6 * 0.85 * 5.5 * Root;

    internal static double AtA => WithMoment(46.75, 32.6, along: 20.5, across: 30, area: 426);

    internal static double AtB => WithMoment(88.6, 6.88, along: 23, across: 36, area: 590);

    internal static double DirectAtA => 54_500 / (58 * 6.0);

    internal static double DirectAtB => 109_200 / (92 * 6.0);

    /// <summary>Method II's demand, in kip for each foot of the 91 in perimeter.</summary>
    internal static double Demand => 1.64 * Service;

    private static double Service => (400 - Math.Pow(22.75 / 12, 2)) * 0.170 / (91 / 12.0);

    [Fact]
    public void Method_I_is_reproduced() =>
        Assert.All(new[] { (210, AtA), (166.2, AtB), (157, DirectAtA), (197, DirectAtB), (200, Allowable) }, pair =>
            Near.Equal(pair.Item1, pair.Item2, 0.01)
        );

    [Fact]
    public void Method_II_has_no_margin_once_its_width_is_one_foot()
    {
        Near.Equal(14.6, Demand, 0.005);
        Near.Equal(51.0, Vcw(18), 0.01);
        Near.Equal(7.3 * 2.57 + 4.7, Vci(18), 0.01);
        Near.Equal(14.6, 0.85 * Vci(12), 0.005);
    }

    /// <param name="width">In inches. He takes the column's 18 for a shear per foot.</param>
    internal static double Vci(double width) =>
        1.2 * width * 4.75 * Root / 1000 * (1 + 1.4 * 4.75 / (4.9 * 12 / Service - 4.75 / 2)) + Service * 90 / 170;

    internal static double Vcw(double width) => width * 4.75 * 7 * Root / 1000 + 0.3 * 29.8;

    // Method I, with d = 5 in and t = 6 in: V/Ac + Mt·c/2Jc, where Mt is what the steel near the column does not carry in flexure.
    private static double WithMoment(double kips, double kipFeet, double along, double across, double area) =>
        1000 * kips / area
        + 12_000 * kipFeet * along / 2 / (5 * Math.Pow(along, 3) / 6 + along * 216 / 6 + 2 * across * 5 * Math.Pow(along / 2, 2));
}
