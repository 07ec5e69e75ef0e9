using PTLang.Codes.Aci318.Basis;
using PTLang.Design.Workings;
using static PTLang.Design.Workings.Term;

namespace PTLang.Codes.Aci318.OneWayShear;

/// <summary>Puts one section under one load case into the equations of <see cref="ConcreteShear"/>.</summary>
internal class ConcreteShearRules
{
    /// <summary>22.5.6: the greater of the two methods, where both are allowed.</summary>
    public Term Vc(Sheet s, in ShearWeb web, in ShearEffects loads)
    {
        var (root, bw, d) = web.On(s);
        if (loads.Fpc <= 0)
            return ConcreteShear.VcNonprestressed(s, s.Given(Sym.lambda, web.Lambda), root, bw, d);
        var detailed = Min(Vci(s, web, loads), Vcw(s, web, loads));
        return s.Let(Sym.Vc, "22.5.6", AllowsShortMethod(web) ? Max(detailed, Vcn(s, web, loads)) : detailed);
    }

    public static Term Vcn(Sheet s, in ShearWeb web, in ShearEffects loads)
    {
        var ((root, bw, d), mu) = (web.On(s), Math.Abs(loads.Mu));
        var r = mu <= loads.Vu * web.Dp ? 1 : s.Given(AciSym.VuAbs, loads.Vu) * s.Given(Sym.dp, web.Dp) / s.Given(AciSym.MuAbs, mu);
        return ConcreteShear.Vcn(s, s.Given(Sym.lambda, web.Lambda), root, s.Let(Sym.r, "Table 22.5.6.2", r, "at most 1"), bw, d);
    }

    // Where the loads add no moment nothing cracks in flexure: a moment of 1 lb-in then lets the web govern.
    public virtual Term Vci(Sheet s, in ShearWeb web, in ShearEffects loads)
    {
        var ((root, bw, d), lambda) = (web.On(s), s.Given(Sym.lambda, web.Lambda));
        var (Vd, Vi, Mcre) = AtCracking(s, lambda, root, loads);
        var Mmax = s.Given(AciSym.Mmax, Math.Max(loads.Mmax, 1), "Mu less Md");
        var least = ConcreteShear.VciMin(s, lambda, root, bw, d, HasHigherFloor(web));
        return ConcreteShear.Vci(s, lambda, root, bw, d, Vd, Vi, Mcre, Mmax, least);
    }

    public Term Vcw(Sheet s, in ShearWeb web, in ShearEffects loads)
    {
        var (root, bw, d) = web.On(s);
        var Vp = s.Given(Sym.Vp, Counted(loads.Vp), "carried by the tendons' slope");
        return ConcreteShear.Vcw(s, s.Given(Sym.lambda, web.Lambda), root, s.Given(Sym.fpc, loads.Fpc, "P/A"), bw, d, Vp);
    }

    public static (Term Vd, Term Vi, Term Mcre) AtCracking(Sheet s, Term lambda, Term root, in ShearEffects loads)
    {
        var fpe = s.Given(Sym.fpe, loads.Fpe, "compression from prestress");
        var fd = s.Given(AciSym.fd, loads.Fd, "tension from dead load");
        return (
            s.Given(AciSym.Vd, loads.Vd, "dead and secondary"),
            s.Given(AciSym.Vi, Math.Max(0, loads.Vu - loads.Vd), "Vu less Vd"),
            ConcreteShear.Mcre(s, s.Given(Sym.S, loads.S), lambda, root, fpe, fd)
        );
    }

    protected virtual bool AllowsShortMethod(in ShearWeb web) => web.Mainly;

    protected virtual bool HasHigherFloor(in ShearWeb web) => web.Mainly;

    protected virtual double Counted(double vp) => vp;
}
