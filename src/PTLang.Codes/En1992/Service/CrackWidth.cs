using PTLang.Codes.En1992.Basis;

namespace PTLang.Codes.En1992.Service;

/// <summary>7.3.4: the width of a crack, for ribbed bars in bending under lasting load.</summary>
internal static class CrackWidth
{
    /// <summary>Equation 7.8, where Δε is εsm − εcm.</summary>
    public static Term Wk(Sheet s, Term srMax, Term deltaEpsilon) => s.Let(Ec2Sym.wk, "Eq. 7.8", srMax * deltaEpsilon);

    /// <summary>Equation 7.9, with kt = 0.4 and fct,eff = fctm.</summary>
    public static Term DeltaEpsilon(Sheet s, Term sigmaS, Term fctm, Term rhoPEff, Term alphaE, Term es)
    {
        var strain = (sigmaS - 0.4 * fctm / rhoPEff * (1 + alphaE * rhoPEff)) / es;
        return s.Let(Ec2Sym.DeltaEpsilon, "Eq. 7.9", Max(strain, 0.6 * sigmaS / es), "εsm − εcm");
    }

    /// <summary>Equation 7.9 where ρp,eff is zero, so that only its floor is left.</summary>
    public static Term LeastDeltaEpsilon(Sheet s, Term sigmaS, Term es) =>
        s.Let(Ec2Sym.DeltaEpsilon, "Eq. 7.9", 0.6 * sigmaS / es, "εsm − εcm");

    /// <summary>Equation 7.10, where the steel is As + ξ1²·Ap.</summary>
    public static Term RhoPEff(Sheet s, Term steel, Term acEff) => s.Let(Ec2Sym.rhoPEff, "Eq. 7.10", steel / acEff);

    /// <summary>Equation 7.11, with k1 = 0.8 and k2 = 0.5.</summary>
    public static Term SrMax(Sheet s, Term c, Term phi, Term rhoPEff, Annex annex) =>
        s.Let(Ec2Sym.srMax, "Eq. 7.11", annex.On(s, Ndp.CrackK3) * c + 0.8 * 0.5 * annex.On(s, Ndp.CrackK4) * phi / rhoPEff);

    /// <summary>7.3.4(3): how far apart the bars may be for equation 7.11.</summary>
    public static Term CloseSpacing(Sheet s, Term c, Term phi) => s.Let(Sym.sMax, "7.3.4(3)", 5 * (c + phi / 2), "for Eq. 7.11");

    public static Term SrMaxFarApart(Sheet s, Term h, Term x) =>
        s.Let(Ec2Sym.srMax, "Eq. 7.14", 1.3 * (h - x), "bars are far apart or absent");

    /// <summary>7.3.2(3) and figure 7.1.</summary>
    public static Term HcEff(Sheet s, Term h, Term d, Term x) =>
        s.Let(Ec2Sym.hcEff, "7.3.2(3)", Min(2.5 * (h - d), (h - x) / 3, h / 2));

    /// <summary>The square of equation 7.5, with ξ = 0.5 for grouted strand (table 6.2) and ϕp = 1.6√Ap (6.8.2(2)).</summary>
    /// <param name="phiS">Null without bars.</param>
    public static double Xi1Squared(double? phiS, double ap) => phiS is { } bar ? Math.Min(1, 0.5 * bar / (1.6 * Math.Sqrt(ap))) : 0.5;
}
