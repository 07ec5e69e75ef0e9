namespace PTLang.Codes.En1992.Service;

/// <summary>Concrete Society Technical Report 43 (2005): the mean stresses over a whole panel, and the steel that goes with them.</summary>
internal static class Tr43
{
    public const string Stresses = "Concrete Society TR43, 5.8", Spacing = "Concrete Society TR43, 6.3";

    /// <summary>The share of a span, at each end, that counts as support.</summary>
    public const double SupportZone = 0.2;

    /// <summary>The tension that a span may have without bonded steel, as a share of fctm. A support may have none.</summary>
    public const double SpanWithoutBars = 0.3;

    /// <summary>With bonded steel.</summary>
    public static Term Tension(Sheet s, Term fctm) => s.Let(Sym.fLim, "TR43, 5.8", 0.9 * fctm);

    public static Term Compression(Sheet s, Term fck, bool atSupport) => s.Let(Sym.fLim, "TR43, 5.8", (atSupport ? 0.3 : 0.4) * fck);

    /// <summary>The bars that carry the whole force in tension.</summary>
    public static Term AsForTension(Term fct, Term fyk) => fct / (0.625 * fyk);

    /// <summary>The top bars within 1.5h of a column.</summary>
    public static Term AsOverColumn(Sheet s, Term ac) => s.Let(Sym.AsMin, "TR43, 5.8", 0.00075 * ac);

    /// <summary>Of tendons that are spread.</summary>
    public static Term SMax(Term h, bool bonded) => (bonded ? 8 : 6) * h;
}
