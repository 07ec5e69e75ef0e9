using PTLang.Codes.En1992.Basis;

namespace PTLang.Codes.En1992.Tendons;

/// <summary>5.10: the stress in a tendon, from the jack to failure.</summary>
internal static class PrestressingForce
{
    /// <summary>Equation 5.41: the most at the jack.</summary>
    public static Term SigmaPMax(Sheet s, Term fpk, Term fp01k, Annex annex) =>
        s.Let(Ec2Sym.steelLimit, "Eq. 5.41", Min(annex.On(s, Ndp.JackFpk) * fpk, annex.On(s, Ndp.JackProof) * fp01k));

    /// <summary>Equation 5.43: the most after seating.</summary>
    public static Term SigmaPm0(Sheet s, Term fpk, Term fp01k, Annex annex) =>
        s.Let(Ec2Sym.steelLimit, "Eq. 5.43", Min(annex.On(s, Ndp.SeatedFpk) * fpk, annex.On(s, Ndp.SeatedProof) * fp01k));

    /// <summary>Equation 5.44 as a stress, with j = 1/2.</summary>
    public static Term DeltaSigmaEl(Sheet s, Term ep, Term deltaSigmaC, Term ecmT) =>
        s.Let(Ec2Sym.DeltaSigmaEl, "Eq. 5.44", 0.5 * ep * deltaSigmaC / ecmT, "elastic shortening, tendons stressed in turn");

    /// <summary>The three terms of equation 5.46, where αp is Ep/Ecm and R is the denominator.</summary>
    public static Term DeltaSigmaPc(Sheet s, Term alphaP, Term phi, Term sigmaCQp, Term r) =>
        s.Let(Ec2Sym.DeltaSigmaPc, "Eq. 5.46", alphaP * phi * sigmaCQp / r, "creep");

    public static Term DeltaSigmaPs(Sheet s, Term epsilonCs, Term ep, Term r) =>
        s.Let(Ec2Sym.DeltaSigmaPs, "Eq. 5.46", epsilonCs * ep / r, "shrinkage");

    public static Term DeltaSigmaPRelaxed(Sheet s, Term deltaSigmaPr, Term r) =>
        s.Let(Ec2Sym.DeltaSigmaPRelaxed, "Eq. 5.46", 0.8 * deltaSigmaPr / r, "relaxation");

    /// <summary>The denominator of equation 5.46: the concrete's own recovery gives back part of each loss.</summary>
    public static Term R(Sheet s, Term alphaP, Term ap, Term ac, Term ic, Term zcp, Term phi) =>
        s.Let(Ec2Sym.recovery, "Eq. 5.46", 1 + alphaP * ap / ac * (1 + ac / ic * Power(zcp, 2)) * (1 + 0.8 * phi));

    /// <summary>5.10.8(1) and (2): an unbonded tendon at failure.</summary>
    public static Term SigmaPd(Sheet s, Term sigmaPm, bool gains, Term fpd, Annex annex)
    {
        var design = annex.On(s, Ndp.GammaPFav) * sigmaPm;
        return s.Let(Sym.fps, "5.10.8", Min(gains ? design + annex.On(s, Ndp.UnbondedGain) : design, fpd), "unbonded");
    }

    /// <summary>5.10.2.2(4), as recommended: half the strength for 30% of the force, and in a line to all of both.</summary>
    public static Term PartialStrength(Sheet s, Term share) => s.Let(Sym.k, "5.10.2.2(4)", Max(0.5, 0.5 + 0.5 * (share - 0.3) / 0.7));
}
