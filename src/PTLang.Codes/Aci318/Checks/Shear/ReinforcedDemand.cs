using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Materials;
using PTLang.Codes.Aci318.Nonprestressed;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Shear;

namespace PTLang.Codes.Aci318.Checks.Shear;

/// <summary>The load cases that decide the shear design at one station of reinforced concrete (22.5.5).</summary>
internal sealed class ReinforcedDemand : ShearDemand
{
    private readonly AciContext frame;
    private readonly Case greatest, mostSteel, weakest;

    public ReinforcedDemand(AciContext frame, DesignLoads loads, BarLayout layout, Station station)
    {
        this.frame = frame;
        var (quiet, section, first) = (frame.Quiet, station.Section.Section, true);
        var (top, bottom) = (layout.At(station, Face.Top), layout.At(station, Face.Bottom));
        var (width, area) = (frame.Sections.ShearWidthAt(station, frame.Frame.System), frame.Sections.At(station).AxialArea);
        var exempt = frame.Edition.Stirrups.Threshold(quiet, section, frame.Frame.System) == 1;
        var (lift, beyond) = (station.Tendons.Sum(at => at.Force * at.Slope), -1.0);
        foreach (ref readonly var combined in Cases(loads, station))
        {
            var (moment, shear) = (combined.Effect.Moment, combined.Effect.Shear);
            var bars = (Math.Abs(moment) <= FlexureChecks.Slight ? bottom.Area >= top.Area : moment > 0) ? bottom : top;
            var depth = Math.Max(section.Depth / 10, section.Depth - bars.Inset);
            var web = new ReinforcedWeb(
                station.Condition.Fc,
                frame.Lambda,
                width,
                depth,
                bars.Area * frame.Sections.BarShareAt(station, frame.Frame),
                combined.Effect.Axial - station.Force,
                area
            );

            // The slope of a token tendon counts only where it harms.
            var added = Math.Max(0, Math.Abs(shear + lift) - Math.Abs(shear));
            var next = new Case(combined, web, added, InModel(Rules.Vc(quiet, web, false)), InModel(Rules.Vc(quiet, web, true)));
            greatest = first || next.Vu > greatest.Vu ? next : greatest;
            mostSteel = first || SteelPerDepth(next) > SteelPerDepth(mostSteel) ? next : mostSteel;
            weakest = first || next.Use > weakest.Use ? next : weakest;
            var onset = exempt ? 0 : next.Vu / Math.Max(1e-6, InModel(Rules.VuWithoutStirrups(quiet, Phi, web)));
            (beyond, first) = (Math.Max(beyond, Math.Max(next.Use / Phi, onset) - 1), false);
        }

        // 9.7.7.1(c): closed stirrups run all along a beam at the perimeter.
        BeyondThreshold = frame.IsPerimeterBeam(station.Member) && frame.Reinforced.IsWhole(station.Member) ? beyond + 2 : beyond;
    }

    public override double Greatest => greatest.Vu;

    public override double BeyondThreshold { get; }

    public override double Needed => Math.Max(0, SteelPerDepth(mostSteel)) / frame.Stress(Fyt(frame.Quiet));

    /// <summary>The d of <see cref="SectionLimit"/>.</summary>
    public double Depth => mostSteel.Web.D;

    private NonprestressedRules Rules => frame.Edition.Nonprestressed!;

    private double Phi => frame.Edition.Factors.ShearPhi;

    public override Combined LoadsOf(bool withStirrups) => (withStirrups ? mostSteel : weakest).Loads;

    public override Rating Strength(Sheet s, double areaPerLength)
    {
        var under = HasMinimum(areaPerLength) ? mostSteel : weakest;
        return s.Rate(under.Show(s), Strength(s, under.Web, areaPerLength), Measure.Force);
    }

    public override Rating SectionLimit(Sheet s)
    {
        var (Vu, (_, root, bw, d)) = (mostSteel.Show(s), mostSteel.Web.On(s));
        return s.Rate(
            Vu,
            ShearReinforcement.PhiVmax(s, s.Given(Sym.phi, Phi), Rules.Vc(s, mostSteel.Web, true), root, bw, d),
            Measure.Force
        );
    }

    public override Term Minimum(Sheet s)
    {
        var (fc, bw) = (s.Given(Sym.fc, weakest.Web.Fc), s.Given(Sym.bw, weakest.Web.Bw));
        return s.Let(AciSym.AvMinPerS, "Table 9.6.3.4", ShearReinforcement.AvMinByWeb(s, fc, bw, Fyt(s)));
    }

    public override Term Spacing(Sheet s, bool across)
    {
        var (_, root, bw, d) = mostSteel.Web.On(s);
        var Vs = s.Given(AciSym.Vs, Math.Max(0, SteelPerDepth(mostSteel)) * mostSteel.Web.D, "needed");
        return NonprestressedShear.SMax(s, Vs, root, bw, d, across);
    }

    public override (double Concrete, double Capacity) Strengths(double areaPerLength) =>
        (HasMinimum(areaPerLength) ? greatest.Tied : greatest.Plain, InModel(Strength(frame.Quiet, greatest.Web, areaPerLength)));

    private Term Strength(Sheet s, in ReinforcedWeb web, double areaPerLength)
    {
        var (Vc, (_, root, bw, d)) = (Rules.Vc(s, web, HasMinimum(areaPerLength)), web.On(s));
        var Vn = areaPerLength > 0 ? Vc + ShearReinforcement.Vs(s, s.Given(Sym.AvPerS, areaPerLength), Fyt(s), root, bw, d) : Vc;
        return ShearReinforcement.PhiVn(s, s.Given(Sym.phi, Phi), Vn);
    }

    private bool HasMinimum(double areaPerLength) =>
        areaPerLength > 0 && areaPerLength >= frame.Quiet.InModel(Minimum(frame.Quiet), Measure.AreaPerLength) * (1 - 1e-6);

    private double SteelPerDepth(in Case one) => (one.Vu / Phi - one.Tied) / one.Web.D;

    private Term Fyt(Sheet s) => BarProperties.Fyt(s, s.Given(Sym.fy, frame.Criteria.Rebar.Fy));

    private double InModel(Term force) => frame.Quiet.InModel(force, Measure.Force);

    /// <param name="Plain">Vc with less than Av,min, and <paramref name="Tied"/> with it.</param>
    private readonly record struct Case(Combined Loads, ReinforcedWeb Web, double Added, double Plain, double Tied)
    {
        public double Vu => Math.Abs(Loads.Effect.Shear) + Added;

        public double Use => Vu / Math.Max(Plain, 1e-6);

        public Term Show(Sheet s) =>
            Added > 0 ? Abs(Loads.Show(s, Sym.Vu)) + s.Given(Sym.Vp, Added, "added by the tendons' slope") : Abs(Loads.Show(s, Sym.Vu));
    }
}
