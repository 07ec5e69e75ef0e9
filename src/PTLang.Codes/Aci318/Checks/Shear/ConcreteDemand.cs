using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Loads;
using PTLang.Design.Shear;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.Checks.Shear;

/// <summary>One load case at one section, with the concrete's nominal strength under it.</summary>
internal readonly record struct ShearCase(Combined Loads, ShearSection Section, double Vc)
{
    public double Vu => Section.Vu;
}

/// <summary>The load cases that decide the shear design at one station (22.5).</summary>
internal sealed class ConcreteDemand : ShearDemand
{
    private readonly AciContext frame;
    private readonly StirrupRules rules;
    private readonly double threshold;
    private readonly ShearCase greatest,
        mostSteel,
        weakest;

    private ConcreteDemand(AciContext frame, StirrupRules rules, DesignLoads loads, BarLayout layout, Station station)
    {
        (this.frame, this.rules, threshold) = (frame, rules, rules.Threshold(station.Section.Section, frame.Frame.System));
        var (top, bottom) = (layout.At(station, Face.Top), layout.At(station, Face.Bottom));
        double Steel(in ShearCase one) => (one.Vu / rules.Phi - one.Vc) / one.Section.Depth;
        var first = true;
        foreach (var combined in Cases(loads, station))
        {
            var section = ShearSection.At(frame, station, combined.Effect, combined.Effect.Moment >= 0 ? bottom : top);
            var next = new ShearCase(
                combined,
                section,
                frame.Quiet.InModel(ConcreteShear.Of(frame.Quiet, frame.Edition, section), Measure.Force)
            );
            if (first || next.Vu > greatest.Vu)
                greatest = next;
            if (first || Steel(next) > Steel(mostSteel))
                mostSteel = next;
            if (first || Use(next) > Use(weakest))
                weakest = next;
            first = false;
        }
    }

    public override double Greatest => greatest.Vu;

    /// <summary>How far Vu/φVc lies above the share at which the code wants stirrups.</summary>
    public override double BeyondThreshold => Use(weakest) - threshold;

    public override double Needed => SteelShear / (rules.Fyt * mostSteel.Section.Depth);

    private double SteelShear => Math.Max(0, mostSteel.Vu / rules.Phi - mostSteel.Vc);

    /// <summary>The critical section lies h/2 from the face (9.4.3.2).</summary>
    public static ShearRules Rules(AciContext frame, BarLayout layout)
    {
        var stirrups = new StirrupRules(frame.Edition, frame.Criteria.Rebar.Fy);
        return new(
            (loads, station) => new ConcreteDemand(frame, stirrups, loads, layout, station),
            (_, section) => section.Depth / 2,
            frame.Edition.LegSpacing
        );
    }

    public override Combined LoadsOf(bool withStirrups) => (withStirrups ? mostSteel : weakest).Loads;

    public override Rating Strength(Sheet s, double areaPerLength) => Strength(s, areaPerLength > 0 ? mostSteel : weakest, areaPerLength);

    public override Rating SectionLimit(Sheet s)
    {
        var shear = Shear(s, mostSteel);
        var most = s.Given(Sym.phi, rules.Phi) * (Concrete(s, mostSteel) + StirrupRules.Ceiling(s, mostSteel.Section));
        return s.Rate(shear, s.Let("φV_max", most, Measure.Force), Measure.Force);
    }

    public override Term Minimum(Sheet s) => rules.Minimum(s, weakest.Section);

    public override Term Spacing(Sheet s, bool across) => rules.Spacing(s, mostSteel.Section, SteelShear, across);

    public override (double Concrete, double Capacity) Strengths(double areaPerLength) =>
        (greatest.Vc, Strength(frame.Quiet, greatest, areaPerLength).Capacity);

    private static Term Shear(Sheet s, ShearCase under) => Term.Abs(under.Loads.Show(s, Sym.Vu));

    private Rating Strength(Sheet s, ShearCase under, double areaPerLength)
    {
        var shear = Shear(s, under);
        var nominal = Concrete(s, under);
        if (areaPerLength > 0)
            nominal += rules.Strength(s, under.Section, areaPerLength);
        return s.Rate(shear, s.Let(Sym.phiVn, s.Given(Sym.phi, rules.Phi) * nominal), Measure.Force);
    }

    private Term Concrete(Sheet s, ShearCase under) =>
        s.Recording ? ConcreteShear.Of(s, frame.Edition, under.Section) : s.Given(Sym.Vc, under.Vc);

    private double Use(ShearCase one) => one.Vu / (rules.Phi * Math.Max(one.Vc, 1e-6));
}
