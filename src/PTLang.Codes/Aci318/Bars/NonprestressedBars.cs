using PTLang.Codes.Aci318.Basis;

namespace PTLang.Codes.Aci318.Bars;

/// <summary>The least bars without prestress (7.6.1, 8.6.1 and 9.6.1), and their greatest spacing in a slab (7.7.2 and 8.7.2).</summary>
internal static class NonprestressedBars
{
    /// <summary>9.6.1.2, with fy up to 80 ksi.</summary>
    public static Term AsMinBeam(Sheet s, Term fc, Term fy, Term bw, Term d) =>
        s.Let(AciSym.AsMinBeam, "9.6.1.2", Max(s.Pick(3, 0.25) * s.Root(fc), s.Psi(200, 1.4)) * bw * d / Min(fy, s.Psi(80_000, 550)));

    /// <summary>9.6.1.3: a third more than strength needs is always enough.</summary>
    public static Term AsMinOrSurplus(Sheet s, Term asMin, Term asReq) => s.Let(Sym.AsMin, "9.6.1.3", Min(asMin, 4 * asReq / 3));

    /// <summary>7.6.1.1 and 8.6.1.1.</summary>
    public static Term AsMinSlab(Sheet s, Term Ag) => s.Let(Sym.AsMin, "7.6.1.1, 8.6.1.1", 0.0018 * Ag);

    /// <summary>8.6.1.2: the stress above which the bars over a column could yield before it punches.</summary>
    public static Term VuvOnset(Sheet s, Term phi, Term lambdaS, Term lambda, Term root) => phi * s.Pick(2, 0.17) * lambdaS * lambda * root;

    /// <summary>8.6.1.2: within bslab of such a column.</summary>
    public static Term AsMinOverColumn(Sheet s, Term vuv, Term bslab, Term bo, Term phi, Term alphaS, Term fy) =>
        s.Let(Sym.AsMin, "8.6.1.2", 5 * vuv * bslab * bo / (phi * alphaS * fy));

    /// <summary>7.7.2.3, and 8.7.2.2 at the critical sections of a two-way slab.</summary>
    public static Term SMax(Sheet s, Term h, bool critical) =>
        s.Let(Sym.sMax, "7.7.2.3, 8.7.2.2", Min((critical ? 2 : 3) * h, s.Inches(18, 450)));
}
