using PTLang.Codes.En1992.Basis;

namespace PTLang.Codes.En1992.Shear;

/// <summary>6.2.4: the shear between a web and its flange.</summary>
internal static class FlangeShear
{
    /// <summary>The flattest strut that a flange in tension may have, used in compression too.</summary>
    public const double CotThetaF = 1.25;

    /// <summary>Equation 6.20, where ΔFd/Δx is the wing's share of VEd/z.</summary>
    public static Term VEd(Sheet s, Term beffI, Term beff, Term shear, Term z, Term hf) =>
        s.Let(Ec2Sym.vEd, "Eq. 6.20", beffI / beff * shear / (z * hf));

    /// <summary>Equation 6.21, solved for Asf/sf.</summary>
    public static Term AsfPerSf(Term vEd, Term hf, Term fyd, Term cotThetaF) => vEd * hf / (cotThetaF * fyd);

    /// <summary>Equation 6.22, where sin θf·cos θf is 1/(cot θf + tan θf).</summary>
    public static Term VRdMax(Sheet s, Term nu, Term fcd, Term cotThetaF) =>
        s.Let(Ec2Sym.vRdMax, "Eq. 6.22", nu * fcd / (cotThetaF + 1 / cotThetaF));
}
