using PTLang.Codes.Aci318.Basis;
using PTLang.Design.Torsion;
using static PTLang.Codes.Aci318.Torsion.AciTorsionSym;

namespace PTLang.Codes.Aci318.Torsion;

/// <summary>22.7 for a solid section, with the minimum steel of 9.6.4 and the details of 9.7. Here <c>root</c> is √f′c.</summary>
internal static class TorsionalStrength
{
    /// <summary>Table 22.7.4.1(a): the threshold. Axial tension comes off fpc.</summary>
    public static Term Threshold(Sheet s, Term lambda, Term root, Term acp, Term pcp, Term fpc) =>
        s.Let(Tth, "Table 22.7.4.1(a)", s.Pick(1, 0.083) * lambda * root * Power(acp, 2) / pcp * Prestressed(s, lambda, root, fpc));

    /// <summary>Table 22.7.5.1: the cracking torque.</summary>
    public static Term Cracking(Sheet s, Term lambda, Term root, Term acp, Term pcp, Term fpc) =>
        s.Let(Tcr, "Table 22.7.5.1", s.Pick(4, 0.33) * lambda * root * Power(acp, 2) / pcp * Prestressed(s, lambda, root, fpc));

    /// <summary>22.7.3: compatibility torsion may fall to φTcr, and equilibrium torsion may not fall.</summary>
    public static Term Reduced(Sheet s, Term equilibrium, Term elastic, Term phi, Term tcr) =>
        s.Let(TorsionSym.Tu, "22.7.3.2", Max(equilibrium, Min(elastic, phi * tcr)));

    /// <summary>22.7.7.1a: the stress from the shear and the torque together.</summary>
    public static Term Stress(Sheet s, Term vu, Term bw, Term d, Term tu, Term ph, Term aoh) =>
        s.Let(Sym.vu, "22.7.7.1a", Sqrt(Power(vu / (bw * d), 2) + Power(tu * ph / (1.7 * Power(aoh, 2)), 2)));

    /// <summary>22.7.6.1.2: θ is 37.5° where Aps·fse ≥ 0.4(Aps·fpu + As·fy), and otherwise 45°.</summary>
    public static Term CotTheta(Sheet s, bool mainlyPrestressed) =>
        s.Let(
            cotTheta,
            "22.7.6.1.2",
            mainlyPrestressed ? 1 / Math.Tan(37.5 * Math.PI / 180) : 1,
            mainlyPrestressed ? "for 37.5°" : "for 45°"
        );

    /// <summary>22.7.6.1a for one leg, with Ao = 0.85Aoh.</summary>
    public static Term AtPerS(Sheet s, Term tu, Term phi, Term aoh, Term fyt, Term cot) =>
        s.Let(TorsionSym.AtPerS, "22.7.6.1a", tu / (phi * 2 * 0.85 * aoh * fyt * cot));

    /// <summary>9.5.4.3, with the minimum of 9.6.4.2.</summary>
    public static Term AllLegs(Sheet s, Term avPerS, Term atPerS, Term least) =>
        s.Let(TorsionSym.AllLegs, "9.5.4.3, 9.6.4.2", Max(avPerS + 2 * atPerS, least));

    /// <summary>9.6.4.3, where the bars and the stirrups have one fy.</summary>
    public static Term LeastBars(Sheet s, Term fc, Term acp, Term fy, Term atPerS, Term bw, Term ph) =>
        s.Let(AlMin, "9.6.4.3", s.Pick(5, 0.42) * s.Root(fc) * acp / fy - Max(atPerS, s.Psi(25, 0.175) * bw / fy) * ph);

    /// <summary>22.7.6.1b, likewise.</summary>
    public static Term Bars(Sheet s, Term atPerS, Term ph, Term cot, Term least) =>
        s.Let(TorsionSym.Al, "22.7.6.1b", Max(atPerS * ph * cot * cot, least));

    public static Term SMax(Sheet s, Term ph) => s.Let(Sym.sMax, "9.7.6.3.3", Min(ph / 8, s.Inches(12, 300)));

    public static Term DbMin(Sheet s, Term spacing) => s.Let(TorsionSym.dbMin, "9.7.5.2", Max(0.042 * spacing, s.Inches(0.375, 10)));

    private static Term Prestressed(Sheet s, Term lambda, Term root, Term fpc) => Sqrt(Max(0, 1 + fpc / (s.Pick(4, 0.33) * lambda * root)));
}
