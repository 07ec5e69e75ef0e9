using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Codes.Aci318.Serviceability;
using PTLang.Codes.Aci318.TwoWayShear;

namespace PTLang.Codes.Aci318.Nonprestressed;

/// <summary>The section that carries one-way shear without prestress, in model units.</summary>
/// <param name="As">The bars at the face that Mu stretches.</param>
/// <param name="Tension">Factored and axial. Compression is given no credit.</param>
internal readonly record struct ReinforcedWeb(double Fc, double Lambda, double Bw, double D, double As, double Tension, double Ag)
{
    public (Term Lambda, Term Root, Term Bw, Term D) On(Sheet s) =>
        (s.Given(Sym.lambda, Lambda), ConcreteShear.RootFc(s, s.Given(Sym.fc, Fc)), s.Given(Sym.bw, Bw), s.Given(Sym.d, D));

    public (Term Nu, Term Ag) Axial(Sheet s) => Tension > 0 ? (s.Given(AciSym.Nu, -Tension, "tension"), s.Given(AciSym.Ag, Ag)) : (0, 1);
}

/// <summary>Concrete without prestress by ACI 318-19. The edition before it overrides what it has otherwise.</summary>
internal class NonprestressedRules
{
    /// <summary>Whether it has 8.6.1.2, the 5d of figure 8.7.4.1.3, and 7.7.7, which all came in 2019.</summary>
    public virtual bool GuardsSlabs => true;

    /// <param name="hasMinimum">Whether it has Av,min.</param>
    public virtual Term Vc(Sheet s, in ReinforcedWeb web, bool hasMinimum)
    {
        var ((lambda, root, bw, d), (Nu, Ag)) = (web.On(s), web.Axial(s));
        var rhoW = s.Let(AciSym.rhoW, s.Given(Sym.As, web.As, "in tension") / (bw * d));
        return hasMinimum
            ? NonprestressedShear.VcWithStirrups(s, lambda, root, rhoW, Nu, Ag, bw, d)
            : NonprestressedShear.VcWithoutStirrups(s, PunchingStrength.LambdaS(s, d), lambda, root, rhoW, Nu, Ag, bw, d);
    }

    public virtual Term VuWithoutStirrups(Sheet s, Term phi, in ReinforcedWeb web)
    {
        var (lambda, root, bw, d) = web.On(s);
        return NonprestressedShear.VuWithoutStirrups(s, phi, lambda, root, bw, d);
    }

    public virtual Term AsMinSlab(Sheet s, Term Ag, Term fy) => NonprestressedBars.AsMinSlab(s, Ag);

    /// <summary>7.3.3.1, 8.3.3.1 and 9.3.3.1: the least εt, where that is not the strain of a tension-controlled section.</summary>
    public virtual Term? EpsTMin(Sheet s) => null;

    public virtual Term Ie(Term Mcr, Term Ma, Term Icr, Term Ig) => NonprestressedDeflection.Ie(Mcr, Ma, Icr, Ig);
}
