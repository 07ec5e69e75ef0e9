using PTLang.Codes.Aci318.Basis;

namespace PTLang.Codes.Aci318.TwoWayShear;

/// <summary>22.6.5: two-way shear strength of the concrete, without shear reinforcement.</summary>
internal static class PunchingStrength
{
    /// <summary>22.6.3.1: √f′c counts up to 100 psi.</summary>
    public static Term RootFc(Sheet s, Term fc) => s.Let(AciSym.RootFc, "22.6.3.1", Min(s.Root(fc), s.Psi(100, 8.3)));

    /// <summary>22.5.5.1.3: the size effect.</summary>
    public static Term LambdaS(Sheet s, Term d) =>
        s.Let(TwoWaySym.lambdaS, "22.5.5.1.3", Min(1, Sqrt(2 / (1 + d / s.Inches(10, 250)))), "size effect");

    /// <summary>22.6.5.3: 40 at an interior column, 30 at an edge and 20 at a corner.</summary>
    public static Term AlphaS(Sheet s, int sides) => s.Let(TwoWaySym.alphaS, "22.6.5.3", 10 * Math.Max(2, sides));

    /// <summary>Table 22.6.5.2: without prestress.</summary>
    public static Term Vc(Sheet s, Term lambdaS, Term lambda, Term rootFc, Term beta, Term alphaS, Term d, Term bo) =>
        s.Let(
            TwoWaySym.vc,
            "Table 22.6.5.2",
            s.Metric
                ? Min(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alphaS * d / bo)) * lambdaS * lambda * rootFc
                : Min(4, 2 + 4 / beta, 2 + alphaS * d / bo) * lambdaS * lambda * rootFc
        );

    /// <summary>The least of Table 22.6.5.2, which is also that of a prestressed member in one-way shear (22.5.6.2).</summary>
    public static Term VcOneWay(Sheet s, Term lambdaS, Term lambda, Term rootFc) =>
        s.Let(TwoWaySym.vc, "Table 22.6.5.2", (s.Metric ? 0.17 : 2) * lambdaS * lambda * rootFc);

    /// <summary>22.6.5.5: with prestress, √f′c counts up to 70 psi.</summary>
    public static Term RootFcPrestressed(Sheet s, Term fc) => s.Let(TwoWaySym.rootFcP, "22.6.5.5", Min(s.Root(fc), s.Psi(70, 5.8)));

    /// <summary>22.6.5.5: the mean of the two directions, up to 500 psi.</summary>
    public static Term Fpc(Sheet s, Term fpc1, Term fpc2) => s.Let(Sym.fpc, "22.6.5.5", Min((fpc1 + fpc2) / 2, s.Psi(500, 3.5)));

    /// <summary>22.6.5.5, the lesser of (a) and (b). Vp is left out, since so little of the tendons' slope there is sure.</summary>
    public static Term VcPrestressed(Sheet s, Term lambda, Term rootFc, Term fpc, Term alphaS, Term d, Term bo) =>
        s.Let(
            TwoWaySym.vcp,
            "22.6.5.5",
            s.Metric
                ? Min(0.29, 0.083 * (1.5 + alphaS * d / bo)) * lambda * rootFc + 0.3 * fpc
                : Min(3.5, 1.5 + alphaS * d / bo) * lambda * rootFc + 0.3 * fpc,
            "with prestress"
        );
}
