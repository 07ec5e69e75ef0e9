using PTLang.Codes.En1992.Basis;

namespace PTLang.Codes.En1992.Detailing;

/// <summary>8.4: the anchorage of a ribbed bar in tension, with no credit for links or for pressure across it.</summary>
internal static class BarAnchorage
{
    public static Term Fbd(Sheet s, bool goodBond, Term phi, Term fctd)
    {
        var eta1 = s.Let(Ec2Sym.eta1, "8.4.2(2)", goodBond ? 1 : 0.7);
        var eta2 = s.Let(Ec2Sym.eta2, "8.4.2(2)", Min(1, (s.Mm(132) - phi) / s.Mm(100)));
        return s.Let(Ec2Sym.fbd, "Eq. 8.2", 2.25 * eta1 * eta2 * fctd);
    }

    public static Term LbRqd(Sheet s, Term phi, Term sigmaSd, Term fbd) => s.Let(Ec2Sym.lbRqd, "Eq. 8.3", phi / 4 * sigmaSd / fbd);

    /// <summary>Equations 8.10 and 8.11, with the α6 of table 8.3 for all bars lapped at one place.</summary>
    public static Term L0(Sheet s, Term lbd, Term phi) => s.Let(Sym.lo, "Eq. 8.10, 8.11", Max(1.5 * lbd, 15 * phi, s.Mm(200)));

    /// <summary>Equation 8.4 for a straight bar, with α2 by table 8.2 and lb,min by 8.6.</summary>
    /// <param name="cd">The lesser of the cover and half the gap to the next bar.</param>
    public static Term Lbd(Sheet s, Term lbRqd, Term phi, Term cd)
    {
        var alpha2 = s.Let(Ec2Sym.alpha2, "Table 8.2", Within(1 - 0.15 * (cd - phi) / phi, 0.7, 1));
        return s.Let(Ec2Sym.lbd, "Eq. 8.4, 8.6", Max(alpha2 * lbRqd, 0.3 * lbRqd, 10 * phi, s.Mm(100)));
    }
}
