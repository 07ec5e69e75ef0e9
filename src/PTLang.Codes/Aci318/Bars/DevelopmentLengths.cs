using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.Bars;

/// <summary>For uncoated bars (25.4.2.3 and 25.4.3.1). Older editions use those of 318-14.</summary>
internal sealed class DevelopmentLengths(Edition edition, DesignBasis basis)
{
    private readonly double[] depths = [.. basis.Frame.Members.Select((_, member) => basis.Frame.GreatestDepth(member))];

    public Anchorage Of(BarSize size, Face face, int member) =>
        Of(
            edition,
            size,
            basis.Criteria.Rebar.Fy,
            basis.Frame.Concrete.Fc,
            basis.Frame.Concrete.Lambda,
            basis.Criteria.Covers[member].ToBar(face),
            below: face is Face.Top ? depths[member] - basis.Criteria.Covers[member].BarTop - size.Diameter : 0
        );

    /// <param name="below">The depth of fresh concrete under the bar.</param>
    public static Anchorage Of(Edition edition, BarSize size, double fy, double fc, double lambda, double cover, double below)
    {
        var (stress, length) = edition.Metric ? (Units.Megapascal, Units.Millimetre) : (1, 1);
        double Pick(double us, double si) => edition.Metric ? si : us;
        var db = size.Diameter;
        var bond = fy / stress / ((lambda < 1 ? 0.75 : 1) * Math.Min(Math.Sqrt(fc / stress), Pick(100, 8.3)));

        var top = below > Pick(12, 300) * length + Tolerance.Length ? 1.3 : 1;
        var grade = (fy / Units.Megapascal) switch
        {
            <= 421 => 1,
            <= 552 => 1.15,
            _ => 1.3,
        };
        var thinCover = cover < db - Tolerance.Length ? 1.5 : 1;
        var small = db < 0.76;
        var straight = bond * top * (edition.GradeFactor ? grade : 1) * thinCover * db / (small ? Pick(25, 2.1) : Pick(20, 1.7));

        // A hook is taken to lie inside a column's ties, or six diameters from the next with as much side cover.
        var hooked = edition.GradeFactor
            ? bond * Math.Min(1, fc / stress / Pick(15_000, 105) + 0.6) / Pick(55, 23) * Math.Pow(db / length, 1.5) * length
            : 0.7 * bond * db / 50;
        return new(Math.Max(straight, Pick(12, 300) * length), Math.Max(hooked, Math.Max(8 * db, Pick(6, 150) * length)));
    }
}
