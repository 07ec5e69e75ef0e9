using PTLang.Codes.En1992.Basis;
using PTLang.Codes.En1992.Context;

namespace PTLang.Codes.En1992.Deflection;

/// <summary>Deflection with cracking, creep and shrinkage (7.4).</summary>
internal sealed class Ec2Deflection(Ec2Context frame, BarLayout layout) : DeflectionRules
{
    private readonly InterpolatedCurvature curvature = new(frame, layout);

    public override IEnumerable<DeflectionLimit> Limits
    {
        get
        {
            var (limits, later) = (frame.Criteria.Limits, frame.Criteria.Settings.Number(Ec2Keys.Later));
            yield return new(CheckKind.TotalDeflection, frame.Lasting, LongTerm, limits.TotalDeflection, 250, "7.4.1(4)");
            yield return new(CheckKind.LaterDeflection, frame.Lasting, Later, later == 500 ? null : later, 500, "7.4.1(5)");
            if (limits.LiveDeflection is { } stated)
                yield return new(CheckKind.LiveDeflection, frame.ServiceLoads, Live, stated, stated);
        }
    }

    public override Combination Sustained => frame.Lasting.All.MaxBy(one => one.Snow)!;

    public override Func<MemberSearch, Piecewise> Shrinkage => curvature.Shrinkage;

    protected override Combinations ServiceLoads => frame.ServiceLoads;

    public override bool MayCrack(int member) =>
        Faces
            .Both.Select(face => new FibreStress(frame, frame.ServiceLoads, face))
            .Any(tension => tension.At(frame.Service[member].Worst(station => tension.At(station))!) > frame.Fctm);

    public override Piecewise Curvature(MemberSearch search, Func<Station, double> opening, Func<Station, double> acting, bool lasting) =>
        curvature.Cracking(search, opening, acting, lasting);

    public override void ShowStiffness(Sheet s, MemberSearch search, Func<Station, double> opening) => curvature.Show(s, search, opening);

    public override Term LongTerm(Sheet s, DeflectedPlace at)
    {
        var crept = frame.Ecm(s) / frame.EcEff.On(s);
        var elastic = Permanent(s, at) + s.Given(Ec2Sym.deltaQ, at.Variable(frame.Lasting), "quasi-permanent variable loads");
        s.Given(Ec2Sym.epsilonCs, curvature.ShrinkageStrain, "by 3.1.4, from the age at loading");
        var total = crept * elastic + s.Given(Ec2Sym.deltaCs, at.Shrinkage, "shrinkage against the bars, by Eq. 7.21");
        if (at.Cracks is { } cracks)
            total += s.Given(Ec2Sym.deltaCrFinal, cracks.Sustained, "added by cracking, with creep and shrinkage and ζ by Eq. 7.19");
        return s.Let(Ec2Sym.deltaFinal, "Eq. 7.18", total);
    }

    private static Term Permanent(Sheet s, DeflectedPlace at) =>
        s.Given(Ec2Sym.deltaG, at.Dead, "permanent load") + s.Given(Ec2Sym.deltaP, at.Prestress, "prestress");

    // All the permanent load is taken to stand before anything is built that the deflection could harm.
    private Term Later(Sheet s, DeflectedPlace at)
    {
        var (final, first) = (LongTerm(s, at), Permanent(s, at));
        if (at.Cracks is { } cracks)
            first += s.Given(Sym.DeltaCrD, cracks.Permanent, "added by cracking, permanent load");
        return s.Let(Ec2Sym.deltaLater, "7.4.1(5)", final - s.Let(Ec2Sym.delta0, first, "at once"));
    }
}
