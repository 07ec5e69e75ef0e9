using PTLang.Codes.Aci318.Bars;
using PTLang.Codes.Aci318.Basis;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Codes.Aci318.Nonprestressed;
using PTLang.Codes.Aci318.OneWayShear;

namespace PTLang.Codes.Aci318.Editions.Earlier;

/// <summary>Table 21.2.2: a section is tension-controlled at the same strain for every grade.</summary>
internal sealed class StrainLimits2014 : StrainLimits
{
    protected override Term TensionControlled(Sheet s, Term epsTy) => s.Let(AciSym.epsTMin, "Table 21.2.2", 0.005);
}

/// <summary>22.5.8.3.1b: Vci has the lower floor in every member.</summary>
internal class ConcreteShear2014 : ConcreteShearRules
{
    protected override bool HasHigherFloor(bool mainlyPrestressed) => false;
}

/// <summary>With no effect of size or of the bars on shear, a lower strain for ductility, and Branson's Ie.</summary>
internal sealed class Nonprestressed2014 : NonprestressedRules
{
    public override bool GuardsSlabs => false;

    /// <summary>22.5.5.1, and 22.5.7.1 in tension.</summary>
    public override Term Vc(Sheet s, in ReinforcedWeb web, bool hasMinimum)
    {
        var ((lambda, root, bw, d), (Nu, Ag)) = (web.On(s), web.Axial(s));
        return Nu.Value == 0
            ? ConcreteShear.VcNonprestressed(s, lambda, root, bw, d)
            : s.Let(Sym.Vc, "22.5.7.1", 2 * Max(0, 1 + Nu / (s.Psi(500, 3.5) * Ag)) * lambda * root * bw * d);
    }

    /// <summary>9.6.3.1.</summary>
    public override Term VuWithoutStirrups(Sheet s, Term phi, in ReinforcedWeb web) => 0.5 * phi * Vc(s, web, hasMinimum: false);

    public override Term AsMinSlab(Sheet s, Term Ag, Term fy) =>
        s.Let(Sym.AsMin, "Table 7.6.1.1, Table 8.6.1.1", (fy.Value < 59_900 ? 0.0020 : Max(0.0018 * s.Psi(60_000, 420) / fy, 0.0014)) * Ag);

    public override Term? EpsTMin(Sheet s) => s.Let(AciSym.epsTMin, "7.3.3.1, 8.3.3.1, 9.3.3.1", 0.004);

    /// <summary>24.2.3.5a.</summary>
    public override Term Ie(Term Mcr, Term Ma, Term Icr, Term Ig) =>
        Ma.Value <= Mcr.Value ? Ig : Power(Mcr / Ma, 3) * Ig + (1 - Power(Mcr / Ma, 3)) * Icr;
}

/// <summary>Without ψg, and with hooks in proportion to db. The older editions use these lengths too.</summary>
internal sealed class Development2014 : DevelopmentRules
{
    public override (double Fy, string Name) HighestGrade => (552 * Units.Megapascal, "80 ksi (550 MPa)");

    public override bool NeedsWholeHook => false;

    /// <summary>25.4.3.1, with 0.7 for side cover.</summary>
    public override Term Hooked(Sheet s, BarSize size, double fy, Concrete concrete)
    {
        var (yield, lambda, root, db) = TermsOf(s, size, fy, concrete);
        var byBond = 0.7 * yield / (50 * lambda * root) * db;
        return s.Let(AciSym.ldh, "ACI 318-14, 25.4.3.1", Max(byBond, 8 * db, s.Inches(6, 150)));
    }

    protected override Term PsiG(Sheet s, double fy) => 1;
}
