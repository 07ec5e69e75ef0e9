namespace PTLang.Codes.Aci318.Serviceability;

/// <summary>24.2: what cracking and creep add to deflection. The code gives no formula for a prestressed member.</summary>
internal static class DeflectionFactors
{
    /// <summary>Theory manual, chapter 13: the tension at which a section starts to soften.</summary>
    public static Term PtiOnset(Sheet s, Term lambda, Term fc) => s.Pick(6, 0.5) * lambda * s.Root(fc);

    /// <summary>Theory manual, chapter 13: the share of the gross inertia that is left at a tension of so many √f′c.</summary>
    public static Term PtiShare(Term roots) => Within(1 - 0.3 * (roots - 6) / 6, 0.25, 1);

    /// <summary>24.2.4.2.1 asks for creep, and k stands for it by usual practice.</summary>
    public static Term LongTerm(Sheet s, Term k, Term sustained, Term transient) => s.Let(Sym.Delta, k * sustained + transient);
}
