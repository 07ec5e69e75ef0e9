using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Design.Results;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Design.Codes.Eurocode.Service;

/// <summary>Patterned deflection with cracking, creep and shrinkage (7.4). A sign of +1 takes the patterns that push down, and −1 those that push up.</summary>
internal sealed class Deflections
{
    private readonly Ec2Frame frame;
    private readonly InterpolatedCurvature curvature;
    private readonly Combinations lasting;
    private readonly Response shrinkage;
    private readonly Dictionary<(int Member, int Sign), Cracking> cracking;

    public Deflections(Ec2Frame frame, BarLayout layout)
    {
        (this.frame, curvature, lasting) = (frame, new(frame, layout), frame.Loads.QuasiPermanent(frame.Analysis.Service, mean: true));
        shrinkage = frame.Analysis.Impose([.. frame.Service.Select(scan => (scan.Member, curvature.Shrinkage(scan)))]);
        bool MayCrack(int member) =>
            Faces
                .Both.Select(face => new FibreStress(frame, frame.ServiceLoads, face))
                .Any(tension => tension.At(frame.Service[member].Worst(station => tension.At(station))!) > frame.Fctm);
        cracking = Cracks.Near(frame, MayCrack, CrackingOf);
    }

    public CrackedDeflection At(Station station, int sign) =>
        new(
            frame.Quiet.InModel(Live(frame.Quiet, station, sign), Measure.Deflection),
            frame.Quiet.InModel(LongTerm(frame.Quiet, station, sign), Measure.Deflection)
        );

    public IEnumerable<Check> Checks()
    {
        var limits = frame.Criteria.Limits;
        var later = frame.Choices.LaterDeflection;
        return frame.Service.SelectMany(scan =>
            DeflectionCheck
                .Of(frame, scan, CheckKind.TotalDeflection, lasting, LongTerm, limits.TotalDeflection, 250)
                .Concat(DeflectionCheck.Of(frame, scan, CheckKind.LaterDeflection, lasting, Later, later == 500 ? null : later, 500))
                .Concat(
                    limits.LiveDeflection is { } stated
                        ? DeflectionCheck.Of(frame, scan, CheckKind.LiveDeflection, frame.ServiceLoads, Live, stated, stated)
                        : []
                )
        );
    }

    private static Term Part(Sheet s, string name, double deflection, string note) => s.Given(name, deflection, Measure.Deflection, note);

    private static Term Permanent(Sheet s, Station station) =>
        Part(s, "δ_G", station.Dead.Deflection, "permanent load") + Part(s, "δ_P", station.Actions.Secondary.Deflection, "prestress");

    private Term Live(Sheet s, Station station, int sign)
    {
        var elastic = Part(
            s,
            "δ_Q",
            DeflectionCheck.Variable(frame.ServiceLoads, station, sign),
            "characteristic variable loads, gross section"
        );
        return cracking.TryGetValue((station.Member, sign), out var cracks)
            ? s.Let(
                "δ",
                elastic + Part(s, "δ_cr", cracks.Total.At(station.X), "added by cracking, all loads") - AtFirst(s, cracks, station),
                Measure.Deflection
            )
            : elastic;
    }

    private Term LongTerm(Sheet s, Station station, int sign)
    {
        var creep = s.Recording ? frame.Creep.Coefficient(s, frame.Criteria.StressingAge) : frame.CreepCoefficient;
        var elastic =
            Permanent(s, station) + Part(s, "δ_Q", DeflectionCheck.Variable(lasting, station, sign), "quasi-permanent variable loads");
        var total =
            (1 + creep) * elastic + Part(s, "δ_cs", shrinkage.On(station.Member).Deflection.At(station.X), "shrinkage against the bars");
        if (cracking.TryGetValue((station.Member, sign), out var cracks))
            total += Part(s, "δ_cr,∞", cracks.Final.At(station.X), "added by cracking, with ζ, creep and shrinkage");
        return s.Let("δ_∞", total, Measure.Deflection);
    }

    // All the permanent load is taken to stand before anything is built that the deflection could harm.
    private Term Later(Sheet s, Station station, int sign)
    {
        var (final, first) = (LongTerm(s, station, sign), Permanent(s, station));
        if (cracking.TryGetValue((station.Member, sign), out var cracks))
            first += AtFirst(s, cracks, station);
        return s.Let("δ", final - s.Let("δ_0", first, Measure.Deflection, "at once"), Measure.Deflection);
    }

    private static Term AtFirst(Sheet s, Cracking cracks, Station station) =>
        Part(s, "δ_cr,0", cracks.First.At(station.X), "added by cracking, permanent load");

    private Cracking CrackingOf(CrackPattern pattern)
    {
        var (all, none) = (pattern.All, pattern.All * 0);
        Piecewise Added(Response opening, Response acting, bool final) =>
            pattern.Deflection(scan => curvature.Cracking(scan, opening.On(scan.Member).Moment, acting.On(scan.Member).Moment, final));
        return new(Added(all, all, false), Added(none, none, false), Added(all, pattern.Under(lasting.All.MaxBy(one => one.Snow)!), true));
    }

    /// <summary>The deflection that cracking adds in three states of one pattern.</summary>
    private sealed record Cracking(Piecewise Total, Piecewise First, Piecewise Final);
}
