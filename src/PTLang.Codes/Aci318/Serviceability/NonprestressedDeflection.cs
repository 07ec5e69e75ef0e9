using PTLang.Codes.Aci318.Basis;

namespace PTLang.Codes.Aci318.Serviceability;

/// <summary>Deflection without prestress (24.2.3 and 24.2.4), and the least thicknesses (7.3.1, 8.3.1 and 9.3.1).</summary>
internal static class NonprestressedDeflection
{
    /// <summary>Table 24.2.3.5.</summary>
    public static Term Ie(Term Mcr, Term Ma, Term Icr, Term Ig) =>
        Ma.Value <= 2 * Mcr.Value / 3 ? Ig : Icr / (1 - Power(2 * Mcr / 3 / Ma, 2) * (1 - Icr / Ig));

    /// <summary>24.2.4.1.1.</summary>
    public static Term LambdaDelta(Sheet s, Term xi, Term rhoPrime) => s.Let(AciSym.lambdaDelta, "24.2.4.1.1", xi / (1 + 50 * rhoPrime));

    /// <summary>Tables 7.3.1.1 and 9.3.1.1, with fy in psi.</summary>
    /// <param name="continuousEnds">Null for a cantilever.</param>
    public static double HMinOneWay(double span, bool beam, int? continuousEnds, double fy)
    {
        double[] divisors = beam ? [16, 18.5, 21, 8] : [20, 24, 28, 10];
        return span / divisors[continuousEnds ?? 3] * (0.4 + fy / 100_000);
    }

    /// <summary>Table 8.3.1.1, in inches and psi. An exterior panel is one without an edge beam.</summary>
    public static double HMinTwoWay(double clearSpan, bool exterior, bool drops, double fy)
    {
        var grade60 = 33 + (drops ? 3 : 0) - (exterior ? 3 : 0);
        return Math.Max(clearSpan / (grade60 - 3 * Math.Max(0, fy - 60_000) / 20_000), drops ? 4 : 5);
    }
}
