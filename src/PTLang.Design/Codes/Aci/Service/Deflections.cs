using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Codes.Aci.Service;

/// <summary>
/// Patterned deflection with cracking and creep (24.2). A sign of +1 takes the patterns that push down, and −1 those that push up.
/// </summary>
internal sealed class Deflections
{
    private const double LeastLongTermFactor = 2;

    private readonly AciFrame frame;
    private readonly CrackedCurvature curvature;
    private readonly Dictionary<(int Member, int Sign), Cracking> cracking;

    public Deflections(AciFrame frame, ServiceStresses stresses, BarLayout layout)
    {
        (this.frame, curvature) = (frame, new(frame, layout));
        bool MayCrack(int member) =>
            stresses.TensionIn(member) > curvature.Threshold || frame.Service[member].Stations.Any(station => station.Force <= 0);
        cracking = Cracks.Near(frame, MayCrack, CrackingOf);
    }

    public CrackedDeflection At(Station station, int sign) =>
        new(
            frame.Quiet.InModel(Live(frame.Quiet, station, sign), Measure.Deflection),
            frame.Quiet.InModel(LongTerm(frame.Quiet, station, sign), Measure.Deflection)
        );

    public IEnumerable<Check> Checks()
    {
        var (limits, roof) = (frame.Criteria.Limits, frame.Frame.Loads.All(load => load.Kind is not LoadKind.Live));
        var live = frame.ServiceLoads.All.Any(c => c.Live + c.RoofLive + c.Snow > 0);
        IEnumerable<Check> Of(Scan scan, CheckKind kind, Func<Sheet, Station, int, Term> deflection, double? stated, double byCode) =>
            DeflectionCheck.Of(frame, scan, kind, frame.ServiceLoads, deflection, stated, byCode);
        return
        [
            .. frame.Service.SelectMany(scan =>
                (
                    live
                        ? Of(scan, CheckKind.LiveDeflection, Live, limits.LiveDeflection, roof ? 180 : 360)
                        : [frame.DoesNotApply(CheckKind.LiveDeflection, Site.Member(scan.Member), "there is no live load")]
                ).Concat(Of(scan, CheckKind.TotalDeflection, LongTerm, limits.TotalDeflection, 240))
            ),
            .. frame.Criteria.LongTermFactor < LeastLongTermFactor
                ?
                [
                    frame.NotChecked(
                        CheckKind.TotalDeflection,
                        Site.Frame,
                        "a 'long-term-factor' below 2 leaves out creep that the code asks for"
                    ),
                ]
                : Array.Empty<Check>(),
        ];
    }

    private double Variable(Station station, int sign) => DeflectionCheck.Variable(frame.ServiceLoads, station, sign);

    // Once it cracks, what live load adds is the difference of two total states.
    private Term Live(Sheet s, Station station, int sign)
    {
        var elastic = s.Given("Δ_L", Variable(station, sign), Measure.Deflection, "variable loads, gross section");
        if (!cracking.TryGetValue((station.Member, sign), out var cracks))
            return elastic;
        var total = s.Given("Δ_cr", cracks.Total.At(station.X), Measure.Deflection, "added by cracking, all loads");
        var dead = s.Given("Δ_cr,D", cracks.Dead.At(station.X), Measure.Deflection, "added by cracking, dead load");
        return s.Let("Δ", elastic + total - dead, Measure.Deflection);
    }

    private Term LongTerm(Sheet s, Station station, int sign)
    {
        Term Part(string name, double deflection, string note) => s.Given(name, deflection, Measure.Deflection, note);
        var staying = frame.Criteria.Sustained * station.Actions.Live.Worst(Aim.AtDeflection(sign)).Deflection;
        var sustained =
            Part("Δ_D", station.Dead.Deflection, "dead load")
            + Part("Δ_P", station.Actions.Secondary.Deflection, "prestress")
            + Part("Δ_Ls", staying, "sustained live load");
        var rest = Part("Δ_Lt", Variable(station, sign) - staying, "the other variable loads");
        if (cracking.TryGetValue((station.Member, sign), out var cracks))
        {
            sustained += Part("Δ_cr,s", cracks.Sustained.At(station.X), "added by cracking, sustained loads");
            rest += Part("Δ_cr,t", cracks.Total.At(station.X) - cracks.Sustained.At(station.X), "added by cracking, the other loads");
        }

        return s.Let(
            "Δ",
            s.Given("k", frame.Criteria.LongTermFactor, Measure.Number, "long-term factor") * sustained + rest,
            Measure.Deflection
        );
    }

    private Cracking CrackingOf(CrackPattern pattern)
    {
        var (all, none) = (pattern.All, pattern.All * 0);
        Piecewise Added(Response opening, Response acting) =>
            pattern.Deflection(scan => curvature.Along(scan, opening.On(scan.Member).Moment, acting.On(scan.Member).Moment));
        return new(Added(all, all), Added(none, none), Added(all, pattern.Under(new(0, frame.Criteria.Sustained))));
    }

    /// <summary>The deflection that cracking adds in three states of one pattern.</summary>
    private sealed record Cracking(Piecewise Total, Piecewise Dead, Piecewise Sustained);
}
