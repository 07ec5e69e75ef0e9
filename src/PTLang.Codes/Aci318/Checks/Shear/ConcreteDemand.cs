using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Shear;

namespace PTLang.Codes.Aci318.Checks.Shear;

/// <summary>The load cases that decide the shear design at one station (22.5).</summary>
internal sealed class ConcreteDemand : ShearDemand
{
    private readonly AciContext frame;
    private readonly DesignLoads loads;
    private readonly BarLayout layout;
    private readonly Station station;
    private readonly ShearedSection web;
    private readonly Case greatest,
        mostSteel,
        weakest;

    private ConcreteDemand(AciContext frame, DesignLoads loads, BarLayout layout, Station station)
    {
        (this.frame, this.loads, this.layout, this.station) = (frame, loads, layout, station);
        var (section, quiet, phi) = (new ShearStation(frame, layout, station), frame.Quiet, Phi);
        var (index, steel, use) = (0, 0.0, 0.0);
        foreach (ref readonly var combined in Cases(loads, station))
        {
            web = section.WebUnder(combined.Effect);
            var effects = section.EffectsOf(combined.Effect);
            var Vc = quiet.InModel(frame.Edition.Shear.Vc(quiet, web, effects), Measure.Force);
            var next = new Case(effects.Vu, Vc, web.Dp, web.Mainly, index);
            var (needs, used) = ((next.Vu / phi - Vc) / web.Depth(quiet).Value, next.Vu / (phi * Math.Max(Vc, 1e-6)));

            // Of two cases that differ only by rounding, as with wind either way at midspan, the weaker one counts.
            if (index == 0 || (Math.Abs(next.Vu - greatest.Vu) < 1e-6 ? Vc < greatest.Vc : next.Vu > greatest.Vu))
                greatest = next;
            if (index == 0 || needs > steel)
                (mostSteel, steel) = (next, needs);
            if (index++ == 0 || used > use)
                (weakest, use) = (next, used);
        }
        BeyondThreshold = use - frame.Edition.Stirrups.Threshold(quiet, station.Section.Section, frame.Frame.System);
    }

    public override double Greatest => greatest.Vu;

    /// <summary>How far Vu/φVc lies above the share at which the code wants stirrups.</summary>
    public override double BeyondThreshold { get; }

    public override double Needed =>
        SteelShear / frame.Quiet.InModel(web.Fyt(frame.Quiet) * WebIn(mostSteel).Depth(frame.Quiet), Measure.LineLoad);

    private double Phi => frame.Edition.Factors.ShearPhi;

    private double SteelShear => Math.Max(0, mostSteel.Vu / Phi - mostSteel.Vc);

    /// <summary>The critical section lies h/2 from the face, or d in a member without tendons (9.4.3.2).</summary>
    public static ShearRules Rules(AciContext frame, BarLayout layout)
    {
        double Reach(int member, Section face) =>
            frame.Reinforced.IsWhole(member) && frame.Analysis.RunsIn(member).Count == 0
                ? Math.Max(face.Depth / 2, face.Depth - frame.Service[member].Stations.Max(DeepestBars))
                : face.Depth / 2;
        double DeepestBars(Station at) => Math.Max(layout.At(at, Face.Top).Inset, layout.At(at, Face.Bottom).Inset);
        ShearDemand At(DesignLoads loads, Station at) =>
            frame.Reinforced.Holds(at) ? new ReinforcedDemand(frame, loads, layout, at) : new ConcreteDemand(frame, loads, layout, at);
        return new(At, Reach, frame.Edition.Stirrups.LimitsLegs) { IsEnclosed = frame.IsEnclosed };
    }

    public override Combined LoadsOf(bool withStirrups) => LoadsIn(withStirrups ? mostSteel : weakest);

    public override Rating Strength(Sheet s, double areaPerLength) => Strength(s, areaPerLength > 0 ? mostSteel : weakest, areaPerLength);

    public override Rating SectionLimit(Sheet s)
    {
        var ((Vu, Vc), x) = (Shears(s, mostSteel), new WebTerms(s, WebIn(mostSteel)));
        return s.Rate(Vu, ShearReinforcement.PhiVmax(s, s.Given(Sym.phi, Phi), Vc, x.Root, x.Bw, x.D), Measure.Force);
    }

    public override Term Minimum(Sheet s) => frame.Edition.Stirrups.Minimum(s, WebIn(weakest));

    public override Term Spacing(Sheet s, bool across) => frame.Edition.Stirrups.Spacing(s, WebIn(mostSteel), SteelShear, across);

    public override (double Concrete, double Capacity) Strengths(double areaPerLength) =>
        (greatest.Vc, Strength(frame.Quiet, greatest, areaPerLength).Capacity);

    private Rating Strength(Sheet s, in Case under, double areaPerLength)
    {
        var (Vu, Vc) = Shears(s, under);
        var Vn = areaPerLength > 0 ? Vc + StirrupRules.Vs(s, WebIn(under), areaPerLength) : Vc;
        return s.Rate(Vu, ShearReinforcement.PhiVn(s, s.Given(Sym.phi, Phi), Vn), Measure.Force);
    }

    // Only a working needs the parts of a case, so they are found again for it and not kept at every station.
    private (Term Vu, Term Vc) Shears(Sheet s, in Case under)
    {
        if (!s.Recording)
            return (s.Given(Sym.Vu, under.Vu), s.Given(Sym.Vc, under.Vc));
        var combined = LoadsIn(under);
        var effects = new ShearStation(frame, layout, station).EffectsOf(combined.Effect);
        return (Abs(combined.Show(s, Sym.Vu)), frame.Edition.Shear.Vc(s, WebIn(under), effects));
    }

    private Combined LoadsIn(in Case one) => Cases(loads, station)[one.Index];

    private ShearedSection WebIn(in Case one) => web with { Dp = one.Dp, Mainly = one.Mainly };

    private readonly record struct Case(double Vu, double Vc, double Dp, bool Mainly, int Index);
}
