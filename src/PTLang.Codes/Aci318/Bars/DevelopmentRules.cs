namespace PTLang.Codes.Aci318.Bars;

/// <summary>Puts one bar into the equations of <see cref="DevelopmentLengths"/>.</summary>
internal class DevelopmentRules
{
    /// <summary>Table 20.2.2.4(a).</summary>
    public virtual (double Fy, string Name) HighestGrade => (690 * Units.Megapascal, "100 ksi (690 MPa)");

    /// <summary>25.4.10.2: spare steel does not shorten a hook, so one that strength needs must fit in its column whole.</summary>
    public virtual bool NeedsWholeHook => true;

    /// <param name="below">The depth of fresh concrete under the bar.</param>
    public Anchorage Of(Sheet s, BarSize size, double fy, Concrete concrete, double cover, double below)
    {
        var (yield, lambda, root, db) = TermsOf(s, size, fy, concrete);
        var (small, thin) = (size.Diameter < 0.76, cover < size.Diameter - Tolerance.Length);
        var ld = DevelopmentLengths.Ld(s, yield, DevelopmentLengths.PsiT(s, below), PsiG(s, fy), lambda, root, db, small, thin);
        return new(s.InModel(ld, Measure.Size), s.InModel(Hooked(s, size, fy, concrete), Measure.Size));
    }

    public virtual Term Hooked(Sheet s, BarSize size, double fy, Concrete concrete)
    {
        var (yield, lambda, root, db) = TermsOf(s, size, fy, concrete);
        return DevelopmentLengths.Ldh(s, yield, DevelopmentLengths.PsiC(s, s.Given(Sym.fc, concrete.Fc)), lambda, root, db);
    }

    protected static (Term Fy, Term Lambda, Term Root, Term Db) TermsOf(Sheet s, BarSize size, double fy, Concrete concrete) =>
        (
            s.Given(Sym.fy, fy),
            s.Given(Sym.lambda, concrete.Lambda < 1 ? 0.75 : 1),
            DevelopmentLengths.RootFc(s, s.Given(Sym.fc, concrete.Fc)),
            s.Given(Sym.db, size.Diameter, size.Name)
        );

    protected virtual Term PsiG(Sheet s, double fy) => DevelopmentLengths.PsiG(s, fy);
}
