using PTLang.Codes.En1992.Context;
using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Design.Service;
using PTLang.Design.Steel;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.En1992.Deflection;

/// <summary>Deflection with cracking, creep and shrinkage (7.4).</summary>
internal sealed class Ec2Deflection : DeflectionRules
{
    private readonly Ec2Context frame;
    private readonly InterpolatedCurvature curvature;
    private readonly Combinations lasting;
    private readonly Response shrinkage;

    public Ec2Deflection(Ec2Context frame, BarLayout layout)
    {
        (this.frame, curvature, lasting) = (frame, new(frame, layout), frame.Loads.QuasiPermanent(frame.Analysis.Service, mean: true));
        shrinkage = frame.Analysis.Impose([.. frame.Service.Select(search => (search.Member, curvature.Shrinkage(search)))]);
    }

    public override IEnumerable<DeflectionLimit> Limits
    {
        get
        {
            var (limits, later) = (frame.Criteria.Limits, frame.Settings.LaterDeflection);
            yield return new(CheckKind.TotalDeflection, lasting, LongTerm, limits.TotalDeflection, 250);
            yield return new(CheckKind.LaterDeflection, lasting, Later, later == 500 ? null : later, 500);
            if (limits.LiveDeflection is { } stated)
                yield return new(CheckKind.LiveDeflection, frame.ServiceLoads, Live, stated, stated);
        }
    }

    public override Combination Sustained => lasting.All.MaxBy(one => one.Snow)!;

    protected override Combinations ServiceLoads => frame.ServiceLoads;

    public override bool MayCrack(int member) =>
        Faces
            .Both.Select(face => new FibreStress(frame, frame.ServiceLoads, face))
            .Any(tension => tension.At(frame.Service[member].Worst(station => tension.At(station))!) > frame.Fctm);

    public override Piecewise Curvature(MemberSearch search, Piecewise opening, Piecewise acting, bool lasting) =>
        curvature.Cracking(search, opening, acting, lasting);

    public override Term LongTerm(Sheet s, DeflectedPlace at)
    {
        var creep = s.Recording ? frame.Creep.Coefficient(s, frame.Criteria.StressingAge) : frame.CreepCoefficient;
        var elastic = Permanent(s, at.Station) + Part(s, "δ_Q", at.Variable(lasting), "quasi-permanent variable loads");
        var dried = shrinkage.On(at.Station.Member).Deflection.At(at.Station.X);
        var total = (1 + creep) * elastic + Part(s, "δ_cs", dried, "shrinkage against the bars");
        if (at.Cracks is { } cracks)
            total += Part(s, "δ_cr,∞", cracks.Sustained, "added by cracking, with ζ, creep and shrinkage");
        return s.Let("δ_∞", total, Measure.Deflection);
    }

    private static Term Part(Sheet s, string name, double deflection, string note) => s.Given(name, deflection, Measure.Deflection, note);

    private static Term Permanent(Sheet s, Station station) =>
        Part(s, "δ_G", station.Dead.Deflection, "permanent load") + Part(s, "δ_P", station.Actions.Secondary.Deflection, "prestress");

    // All the permanent load is taken to stand before anything is built that the deflection could harm.
    private Term Later(Sheet s, DeflectedPlace at)
    {
        var (final, first) = (LongTerm(s, at), Permanent(s, at.Station));
        if (at.Cracks is { } cracks)
            first += s.Given(Sym.DeltaCrD, cracks.Permanent, "added by cracking, permanent load");
        return s.Let("δ", final - s.Let("δ_0", first, Measure.Deflection, "at once"), Measure.Deflection);
    }
}
