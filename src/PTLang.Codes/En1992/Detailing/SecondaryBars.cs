using PTLang.Codes.Common;
using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>
/// 9.3.1.1: the bars across a one-way slab are a fifth of the main bars, and no more than 3.5 depths or 450 mm apart. In a reinforced
/// slab they keep throughout to the 3 depths and 400 mm of its peaks of moment.
/// </summary>
internal static class SecondaryBars
{
    public static Term AsMin(Sheet s, Term asMain) => s.Let(Ec2Sym.asMin, "9.3.1.1(2)", 0.2 * asMain);

    public static IEnumerable<Findings> Of(Ec2Context frame, BarLayout layout)
    {
        double PerWidth(Station station)
        {
            var area = Math.Max(layout.At(station, Face.Top).Area, layout.At(station, Face.Bottom).Area);
            foreach (var at in station.Tendons)
                area += frame.BondedForceOf(at.Tendon) / frame.Criteria.Rebar.Fy;
            return area / station.Section.Section.Tributary;
        }

        foreach (var member in frame.Members.Where(member => !frame.TwoWay && !frame.Frame.IsBeam(member)))
        {
            var main = frame.Service[member].Stations.Max(PerWidth);
            var (depths, most) = frame.Reinforced.IsWhole(member) ? (3, 400) : (3.5, 450);
            var widest = Math.Min(depths * frame.Frame.Members[member].Section.Depth, most * Units.Millimetre);
            Term Least(Sheet s) => AsMin(s, s.Given(Ec2Sym.asMain, main, "bars, and bonded tendons as bars"));
            yield return BarsAcrossSpan.Of(frame, member, "secondary bars across the span", Least, widest);
        }
    }
}
