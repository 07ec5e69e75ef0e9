using PTLang.Codes.En1992.Basis;
using PTLang.Design.Torsion;

namespace PTLang.Codes.En1992.Shear;

/// <summary>6.3.2 and 9.2.3: a solid rectangle in torsion, as a thin-walled tube.</summary>
internal static class TorsionResistance
{
    public static readonly Symbol
        tef = new("t_ef", Measure.Size),
        Ak = new("A_k", Measure.Area),
        uk = new("u_k", Measure.Size),
        TRdc = new("T_Rd,c", Measure.Moment),
        TRdMax = new("T_Rd,max", Measure.Moment),
        Use = new("η", Measure.Number),
        AllLinks = new("A_sw/s", Measure.AreaPerLength),
        Asl = new("ΣA_sl", Measure.Area);

    /// <summary>6.3.2(1): A/u, and at least twice the distance from a face to the bars. The tube is at most solid.</summary>
    public static Term Wall(Sheet s, Term b, Term h, Term inset) =>
        s.Let(tef, "6.3.2(1)", Min(Max(b * h / (2 * (b + h)), 2 * inset), Min(b, h) / 2));

    public static Term Enclosed(Sheet s, Term b, Term h, Term t) => s.Let(Ak, "6.3.2(1)", (b - t) * (h - t));

    public static Term Perimeter(Sheet s, Term b, Term h, Term t) => s.Let(uk, "6.3.2(3)", 2 * (b + h - 2 * t));

    /// <summary>6.3.2(5): equation 6.26 with τ = fctd.</summary>
    public static Term Cracking(Sheet s, Term ak, Term t, Term fctd) => s.Let(TRdc, "Eq. 6.26", 2 * ak * t * fctd);

    /// <summary>Equation 6.30, where sin θ·cos θ is 1/(cot θ + tan θ).</summary>
    public static Term Strut(Sheet s, Term nu, Term alphaCw, Term fcd, Term ak, Term t, Term cotTheta) =>
        s.Let(TRdMax, "Eq. 6.30", 2 * nu * alphaCw * fcd * ak * t / (cotTheta + 1 / cotTheta));

    /// <summary>Equations 6.26 and 6.27 in equation 6.8, for one leg.</summary>
    public static Term Leg(Sheet s, Term tEd, Term ak, Term fywd, Term cotTheta) =>
        s.Let(TorsionSym.AtPerS, "Eq. 6.26, 6.8", tEd / (2 * ak * fywd * cotTheta));

    public static Term Bars(Sheet s, Term tEd, Term perimeter, Term ak, Term fyd, Term cotTheta) =>
        s.Let(Asl, "Eq. 6.28", tEd * perimeter * cotTheta / (2 * ak * fyd));

    /// <summary>9.2.3(3), where the limit of 9.2.2(6) is that for shear.</summary>
    public static Term SMax(Sheet s, Term b, Term h, Term d, Annex annex) =>
        s.Let(Sym.sMax, "9.2.3(3)", Min(2 * (b + h) / 8, annex.On(s, Ndp.StirrupSpacing) * d, b, h));
}
