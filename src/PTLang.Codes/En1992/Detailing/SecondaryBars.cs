using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>9.3.1.1: the bars across a one-way slab are a fifth of the main bars, and no more than 3.5 depths or 450 mm apart.</summary>
internal static class SecondaryBars
{
    public static Findings Of(Ec2Context frame, BarLayout layout)
    {
        var all = frame.Members.Where(one => !frame.TwoWay && !frame.Frame.IsBeam(one)).Select(one => In(frame, layout, one)).ToList();
        return new([.. all.Select(one => one.Check)]) { Details = [.. all.Select(one => one.Bars)] };
    }

    /// <summary>9.3.1.1(2).</summary>
    private static Term AsMin(Sheet s, Term asMain) => s.Let(Ec2Sym.asMin, "9.3.1.1(2)", 0.2 * asMain);

    private static (Detail Bars, Check Check) In(Ec2Context frame, BarLayout layout, int member)
    {
        double PerWidth(Station station)
        {
            var area = Math.Max(layout.At(station, Face.Top).Area, layout.At(station, Face.Bottom).Area);
            foreach (var at in station.Tendons)
                area += frame.BondedForceOf(at.Tendon) / frame.Criteria.Rebar.Fy;
            return area / station.Section.Section.Tributary;
        }

        var (geometry, site, main) = (frame.Analysis.Members[member], Site.Member(member), frame.Service[member].Stations.Max(PerWidth));
        Term Required(Sheet s) => AsMin(s, s.Given(Ec2Sym.asMain, main, "bars, and bonded tendons as bars"));
        var needed = frame.Quiet.InModel(Required(frame.Quiet), Measure.AreaPerLength);
        var widest = Math.Min(3.5 * geometry.Member.Section.Depth, 450 * Units.Millimetre);
        var (size, spacing) = frame.Criteria.Rebar.Bottom.SpacedFor(needed, widest, frame.Detailing.Module);
        Term Provided(Sheet s) => s.Let(Ec2Sym.asProvided, s.Given(Sym.Ab, size.Area) / s.Given(Sym.spacing, spacing));
        var check = frame.Rate(CheckKind.Temperature, site, s => s.Require(Required(s), Provided(s), Measure.AreaPerLength));
        var length = geometry.Tributary.Area() / geometry.Length;
        return (
            new(site, "secondary bars across the span", size, geometry.Length / spacing, length, spacing),
            check with { Note = "bars across the span" }
        );
    }
}
