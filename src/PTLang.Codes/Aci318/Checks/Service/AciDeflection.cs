using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Analysis;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Service;

/// <summary>Deflection with cracking and creep (24.2).</summary>
internal sealed class AciDeflection(AciContext frame, ServiceStresses stresses, BarLayout layout) : DeflectionRules
{
    private const double LeastLongTermFactor = 2;

    private readonly CrackedCurvature curvature = new(frame, layout);

    public override IEnumerable<DeflectionLimit> Limits
    {
        get
        {
            var (limits, roof) = (frame.Criteria.Limits, frame.Frame.Loads.All(load => load.Kind is not LoadKind.Live));
            if (HasLiveLoad)
                yield return new(CheckKind.LiveDeflection, frame.ServiceLoads, Live, limits.LiveDeflection, roof ? 180 : 360);
            yield return new(CheckKind.TotalDeflection, frame.ServiceLoads, LongTerm, limits.TotalDeflection, 240);
        }
    }

    public override IEnumerable<Check> Remarks
    {
        get
        {
            foreach (var member in frame.Members.Where(_ => !HasLiveLoad))
                yield return frame.DoesNotApply(CheckKind.LiveDeflection, Site.Member(member), "there is no live load");
            const string Reason = "a 'long-term-factor' below 2 leaves out creep that the code asks for";
            if (frame.Criteria.LongTermFactor < LeastLongTermFactor)
                yield return frame.NotChecked(CheckKind.TotalDeflection, Site.Frame, Reason);
        }
    }

    public override Combination Sustained => new(0, frame.Criteria.Sustained);

    protected override Combinations ServiceLoads => frame.ServiceLoads;

    private bool HasLiveLoad => frame.ServiceLoads.All.Any(c => c.Live + c.RoofLive + c.Snow > 0);

    public override bool MayCrack(int member) =>
        stresses.TensionIn(member) > curvature.Threshold || frame.Service[member].Stations.Any(station => station.Force <= 0);

    public override Piecewise Curvature(MemberSearch search, Piecewise opening, Piecewise acting, bool lasting) =>
        curvature.Along(search, opening, acting);

    public override Term LongTerm(Sheet s, DeflectedPlace at)
    {
        Term Part(string name, double deflection, string note) => s.Given(name, deflection, Measure.Deflection, note);
        var station = at.Station;
        var staying = frame.Criteria.Sustained * station.Actions.Live.Worst(Aim.AtDeflection(at.Sign)).Deflection;
        var sustained =
            Part("Δ_D", station.Dead.Deflection, "dead load")
            + Part("Δ_P", station.Actions.Secondary.Deflection, "prestress")
            + Part("Δ_Ls", staying, "sustained live load");
        var rest = Part("Δ_Lt", at.Variable(frame.ServiceLoads) - staying, "the other variable loads");
        if (at.Cracks is { } cracks)
        {
            sustained += Part("Δ_cr,s", cracks.Sustained, "added by cracking, sustained loads");
            rest += Part("Δ_cr,t", cracks.Total - cracks.Sustained, "added by cracking, the other loads");
        }

        return s.Let(Sym.Delta, s.Given(Sym.k, frame.Criteria.LongTermFactor, "long-term factor") * sustained + rest);
    }
}
