namespace PTLang.Codes.Aci318.Bars;

internal static class SpliceLengths
{
    /// <summary>Table 25.5.2.1: a class B splice in tension. The development length is never under the splice's least length.</summary>
    public static Term Lst(Sheet s, Term ld) => s.Let(Sym.lo, "Table 25.5.2.1", 1.3 * ld, "class B");
}
