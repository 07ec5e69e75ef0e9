using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Codes.En1992.Detailing;
using PTLang.Design.Shear;

namespace PTLang.Codes.En1992.Shear;

/// <summary>The load cases that decide the shear design at one station. The tendons' slope takes its part of each (6.2.1(3)).</summary>
internal sealed class Ec2ShearDemand : ShearDemand
{
    private readonly Ec2Context frame;
    private readonly Station station;
    private readonly Case weakest, mostSteel, crushing;

    private Ec2ShearDemand(Ec2Context frame, DesignLoads loads, BarLayout layout, Station station)
    {
        (this.frame, this.station) = (frame, station);
        var lift = Lift(station);
        (ShearInputs? Web, double Concrete) sagging = default, hogging = default;
        foreach (var combined in Cases(loads, station))
        {
            ref var at = ref combined.Effect.Moment >= 0 ? ref sagging : ref hogging;
            if (at.Web is null)
            {
                at.Web = ShearInputs.At(frame, station, combined.Effect.Moment >= 0 ? Face.Bottom : Face.Top, layout);
                at.Concrete = InModel(at.Web.Concrete(frame.Quiet));
            }

            var next = new Case(combined, at.Web, combined.Combination.Secondary * lift, at.Concrete);
            if (weakest.Web is null || next.Net / next.Concrete > weakest.Net / weakest.Concrete)
                weakest = next;
            if (crushing.Web is null || next.PerDepth > crushing.PerDepth)
                crushing = next;
            if (mostSteel.Web is null || (next.NeedsSteel == mostSteel.NeedsSteel ? next.PerDepth > mostSteel.PerDepth : next.NeedsSteel))
                mostSteel = next;
            Greatest = Math.Max(Greatest, Math.Abs(combined.Effect.Shear));
        }
    }

    public override double Greatest { get; }

    /// <summary>The section and the net shear of the case that loads the strut most.</summary>
    public (ShearInputs Web, double Net) Crushing => (crushing.Web, crushing.Net);

    /// <summary>A beam has stirrups whatever its shear (6.2.1(4)).</summary>
    public override double BeyondThreshold => weakest.Net / weakest.Concrete - (frame.Frame.IsBeam(station.Member) ? -1 : 1);

    public override double Needed => mostSteel.NeedsSteel ? mostSteel.Web.Needed(mostSteel.Net) : 0;

    /// <summary>The critical section lies d from the face, and the strut is checked at the face itself (6.2.1(8)).</summary>
    public static ShearRules Rules(Ec2Context frame, BarLayout layout) =>
        new((loads, station) => new Ec2ShearDemand(frame, loads, layout, station), frame.NominalDepth, LegSpacing: true)
        {
            CrushingAtFace = true,
        };

    /// <summary>The shear that the tendons' slope adds under the mean prestress, with its sign.</summary>
    public static double Lift(Station station)
    {
        var lift = 0.0;
        foreach (var at in station.Tendons)
            lift += at.Force * at.Slope;
        return lift;
    }

    public override Combined LoadsOf(bool withStirrups) => (withStirrups ? mostSteel : weakest).Loads;

    public override Rating Strength(Sheet s, double areaPerLength)
    {
        var under = Counts(areaPerLength) ? mostSteel : weakest;
        return s.Rate(under.Show(s), Resistance(s, under, areaPerLength), Measure.Force);
    }

    public override Rating SectionLimit(Sheet s) =>
        s.Rate(crushing.Show(s), crushing.Web.Strut(s, s.Given(Ec2Sym.cotTheta, 1)), Measure.Force);

    public override Term Minimum(Sheet s) => weakest.Web.Minimum(s);

    public override Term Spacing(Sheet s, bool across)
    {
        var d = s.Given(Sym.d, frame.NominalDepth(station.Member, station.Section.Section));
        return across ? BeamReinforcement.StMax(s, d, frame.Annex) : BeamReinforcement.SlMax(s, d, frame.Annex);
    }

    // A diagram sets the whole factored shear against the strength, so there the tendons' part joins the strength.
    public override (double Concrete, double Capacity) Strengths(double areaPerLength)
    {
        var under = Counts(areaPerLength) ? mostSteel : weakest;
        var shear = under.Loads.Effect.Shear;
        return (under.Concrete, Math.Max(0, InModel(Resistance(frame.Quiet, under, areaPerLength)) - Math.Sign(shear) * under.Lift));
    }

    private double InModel(Term force) => frame.Quiet.InModel(force, Measure.Force);

    // 9.3.2(1): stirrups cannot be anchored in a slab thinner than 200 mm.
    private bool Counts(double areaPerLength) =>
        areaPerLength > 0
        && (frame.Frame.IsBeam(station.Member) || station.Section.Section.Depth >= 200 * Units.Millimetre - Tolerance.Length);

    private Term Resistance(Sheet s, in Case under, double areaPerLength)
    {
        var concrete = s.Recording ? under.Web.Concrete(s) : s.Given(Sym.Vc, under.Concrete);
        return Counts(areaPerLength) ? s.Let(Sym.phiVn, "6.2.1", Max(concrete, under.Web.Truss(s, areaPerLength))) : concrete;
    }

    private readonly record struct Case(Combined Loads, ShearInputs Web, double Lift, double Concrete)
    {
        public double Net => Math.Abs(Loads.Effect.Shear + Lift);

        public double PerDepth => Net / Web.D;

        public bool NeedsSteel => Net > Concrete;

        public Term Show(Sheet s) =>
            s.Let(Ec2Sym.VEdNet, "6.2.1(3)", Abs(Loads.Show(s, Sym.Vu) + s.Given(Sym.Vp, Lift, "from the tendons' slope, with γP")));
    }
}
