using PTLang.Codes.Aci318.Basis;

namespace PTLang.Codes.Aci318.OneWayShear;

/// <summary>
/// 22.5.2 to 22.5.6: Vc, Vci and Vcw. Here <c>root</c> is √f′c, and d stands for the code's dp, which has the same floor.
/// </summary>
internal static class ConcreteShear
{
    /// <summary>22.5.2.1: the effective depth of a prestressed member.</summary>
    public static Term D(Sheet s, Term dp, Term h) => s.Let(Sym.d, "22.5.2.1", Max(dp, 0.8 * h));

    /// <summary>22.5.3.1: the most √f′c that counts.</summary>
    public static Term RootFc(Sheet s, Term fc) => s.Let(AciSym.RootFc, "22.5.3.1", Min(s.Root(fc), s.Psi(100, 8.3)));

    /// <summary>22.5.5.1: without prestress.</summary>
    public static Term VcNonprestressed(Sheet s, Term lambda, Term root, Term bw, Term d) =>
        s.Let(Sym.Vc, "22.5.5.1", s.Pick(2, 0.17) * lambda * root * bw * d, "without prestress");

    /// <summary>Table 22.5.6.2: the approximate method, where r is Vu·dp/Mu and at most 1.</summary>
    public static Term Vcn(Sheet s, Term lambda, Term root, Term r, Term bw, Term d)
    {
        var stress = s.Pick(0.6, 0.05) * lambda * root + s.Psi(700, 4.8) * r;
        var (least, most) = (s.Pick(2, 0.17) * lambda * root, s.Pick(5, 0.42) * lambda * root);
        return s.Let(AciSym.Vcn, "Table 22.5.6.2", Within(stress, least, most) * bw * d, "the simplified method");
    }

    /// <summary>22.5.6.3.1a: flexure-shear cracking.</summary>
    public static Term Vci(Sheet s, Term lambda, Term root, Term bw, Term d, Term Vd, Term Vi, Term Mcre, Term Mmax, Term VciMin) =>
        s.Let(AciSym.Vci, "22.5.6.3.1a", Max(s.Pick(0.6, 0.05) * lambda * root * bw * d + Vd + Vi * Mcre / Mmax, VciMin));

    /// <summary>22.5.6.3.1b and c: the least Vci, which is higher where Aps·fse ≥ 0.4(Aps·fpu + As·fy).</summary>
    public static Term VciMin(Sheet s, Term lambda, Term root, Term bw, Term d, bool mainlyPrestressed) =>
        mainlyPrestressed
            ? s.Let(AciSym.VciMin, "22.5.6.3.1c", s.Pick(2, 0.17) * lambda * root * bw * d)
            : s.Let(AciSym.VciMin, "22.5.6.3.1b", s.Pick(1.7, 0.14) * lambda * root * bw * d);

    /// <summary>22.5.6.3.1d: what the loads may add to dead load before the section cracks, with S for I/yt. It may be negative.</summary>
    public static Term Mcre(Sheet s, Term S, Term lambda, Term root, Term fpe, Term fd) =>
        s.Let(AciSym.Mcre, "22.5.6.3.1d", S * (s.Pick(6, 0.5) * lambda * root + fpe - fd));

    /// <summary>22.5.6.3.2: web-shear cracking. Vp is negative where the tendons' slope adds to the shear.</summary>
    public static Term Vcw(Sheet s, Term lambda, Term root, Term fpc, Term bw, Term d, Term Vp) =>
        s.Let(AciSym.Vcw, "22.5.6.3.2", Max(0, (s.Pick(3.5, 0.29) * lambda * root + 0.3 * fpc) * bw * d + Vp));
}
