using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;
using PTLang.Design.Basis;
using PTLang.Design.Loads;
using PTLang.Design.Shear;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Shear;

/// <summary>The load cases that decide the shear design at one station. The tendons' slope takes its part of each (6.2.1(2)).</summary>
internal sealed class StrutDemand : ShearDemand
{
    private readonly Ec2Context frame;
    private readonly ShearResistance clauses;
    private readonly Station station;
    private readonly Case weakest,
        mostSteel,
        crushing;

    private StrutDemand(Ec2Context frame, DesignLoads loads, BarLayout layout, Station station)
    {
        (this.frame, clauses, this.station) = (frame, new(frame.Annex, frame.Criteria.Rebar.Fy), station);
        var lift = station.Tendons.Sum(at => at.Force * at.Slope);
        var webs = Faces
            .Both.Select(face => WebOf(layout, face))
            .Select(web => (Web: web, Concrete: InModel(clauses.Concrete(frame.Quiet, web))))
            .ToList();
        var cases = Cases(loads, station)
            .ToArray()
            .Select(combined =>
            {
                var (web, concrete) = webs[(int)(combined.Effect.Moment >= 0 ? Face.Bottom : Face.Top)];
                return new Case(combined, web, combined.Combination.Secondary * lift, concrete);
            })
            .ToList();
        (weakest, crushing) = (cases.MaxBy(one => one.Net / one.Concrete)!, cases.MaxBy(one => one.Net / one.Web.Depth)!);
        mostSteel = cases.MaxBy(one => (one.Net > one.Concrete, one.Net / one.Web.Depth))!;
        Greatest = cases.Max(one => Math.Abs(one.Loads.Effect.Shear));
    }

    public override double Greatest { get; }

    /// <summary>A beam has stirrups whatever its shear (6.2.1(4)).</summary>
    public override double BeyondThreshold => weakest.Net / weakest.Concrete - (frame.Frame.IsBeam(station.Member) ? -1 : 1);

    public override double Needed => mostSteel.Net > mostSteel.Concrete ? clauses.Needed(mostSteel.Web, mostSteel.Net) : 0;

    /// <summary>The critical section lies d from the face, and the strut is checked at the face itself (6.2.1(8)).</summary>
    public static ShearRules Rules(Ec2Context frame, BarLayout layout) =>
        new((loads, station) => new StrutDemand(frame, loads, layout, station), frame.NominalDepth, LegSpacing: true)
        {
            CrushingAtFace = true,
        };

    public override Combined LoadsOf(bool withStirrups) => (withStirrups ? mostSteel : weakest).Loads;

    public override Rating Strength(Sheet s, double areaPerLength)
    {
        var under = Counts(areaPerLength) ? mostSteel : weakest;
        return s.Rate(under.Show(s), Resistance(s, under, areaPerLength), Measure.Force);
    }

    public override Rating SectionLimit(Sheet s) =>
        s.Rate(crushing.Show(s), clauses.Strut(s, crushing.Web, s.Given("cotθ", 1, Measure.Number)), Measure.Force);

    public override Term Minimum(Sheet s) => clauses.Least(s, weakest.Web);

    public override Term Spacing(Sheet s, bool across)
    {
        var most =
            frame.Annex.On(s, Ndp.StirrupSpacing)
            * s.Given(Sym.d, frame.NominalDepth(station.Member, station.Section.Section));
        return s.Let(Sym.sMax, across ? Term.Min(most, 600) : most);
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

    private Term Resistance(Sheet s, Case under, double areaPerLength)
    {
        var concrete = clauses.Concrete(s, under.Web);
        return Counts(areaPerLength)
            ? s.Let("V_Rd", Term.Max(concrete, clauses.Truss(s, under.Web, areaPerLength)), Measure.Force)
            : concrete;
    }

    // d lies between the bars and the tendons, each weighted by its area and depth, so that a token bar does not set it.
    // The tendons count as at least half the depth. A drop adds none, as it covers only part of the width.
    private ShearWeb WebOf(BarLayout layout, Face face)
    {
        var (section, bars, height) = (station.Section, layout.At(station, face), station.Section.Section.Depth);
        double DepthOf(double level) => Math.Min(height, face is Face.Bottom ? section.Top - level : level - section.Top + height);
        var (ds, dp) = (height - bars.Inset, Math.Max(height / 2, DepthOf(station.TendonHeight ?? section.Centroid)));
        var (ofBars, ofTendons) = (bars.Developed * ds, station.Tendons.Sum(at => at.Tendon.Area) * dp);
        var depth = ofBars > 0 ? (ofBars * ds + ofTendons * dp) / (ofBars + ofTendons) : dp;

        // Figure 6.3: Asl is what is anchored d beyond the section.
        double Beyond(int sign) => layout.At(frame.Detailing.DistanceOf(station) + sign * ds, face).Developed;
        var anchored = Math.Min(bars.Developed, Math.Min(Beyond(-1), Beyond(1)));
        var tendons = station
            .Tendons.Where(at => at.Tendon.Strand.Bonded && DepthOf(at.Height) >= height / 2)
            .Sum(at => at.Tendon.Area * Math.Min(1, DepthOf(at.Height) / depth));
        var width = frame.Sections.ShearWidthAt(station, frame.Frame.System);
        var precompression = frame.Annex[Ndp.GammaPFav] * station.Force / frame.Sections.At(station).AxialArea;
        return new(station.Condition.Fc, width, Math.Max(1e-3, width - Ducts(width)), depth, anchored + tendons, precompression);
    }

    // 6.2.3(6), at the level of the fullest row.
    private double Ducts(double width)
    {
        var (widths, lost) = (0.0, 0.0);
        foreach (var tendon in station.Tendons.Select(at => at.Tendon))
        {
            var (size, count) = tendon.Strand.Duct is { } duct ? (duct.Width, tendon.Count ?? 1) : (tendon.Strand.Diameter, tendon.Strands);
            var grouted = size > width / 8 ? 0.5 : 0;
            (widths, lost) = (widths + count * size, lost + count * size * (frame.Settings.HasMetalDuct(tendon.Strand) ? grouted : 1.2));
        }

        var stack = TendonStack.In(frame.Basis, station.Member);
        return stack.Rows > 1 ? lost * Math.Min(1, stack.RowWidth / Math.Max(widths, 1e-9)) : lost;
    }

    /// <param name="Lift">The shear that the tendons' slope adds, with its sign.</param>
    private sealed record Case(Combined Loads, ShearWeb Web, double Lift, double Concrete)
    {
        public double Net => Math.Abs(Loads.Effect.Shear + Lift);

        public Term Show(Sheet s) =>
            s.Let(
                "V_Ed,net",
                Term.Abs(Loads.Show(s, Sym.Vu) + s.Given(Sym.Vp, Lift, "from the tendons' slope, with γP")),
                Measure.Force
            );
    }
}
