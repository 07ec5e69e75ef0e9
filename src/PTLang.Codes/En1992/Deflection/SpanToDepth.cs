namespace PTLang.Codes.En1992.Deflection;

/// <summary>7.4.2: the span over the effective depth up to which deflection needs no calculation.</summary>
internal static class SpanToDepth
{
    /// <summary>Equations 7.16a and 7.16b without compression bars, for fck in MPa and 310 MPa in the bars.</summary>
    public static double Limit(double K, double fck, double rho)
    {
        var (root, rho0) = (Math.Sqrt(fck), Math.Sqrt(fck) / 1000);
        return K * (11 + 1.5 * root * rho0 / rho + 3.2 * root * Math.Pow(Math.Max(0, rho0 / rho - 1), 1.5));
    }

    /// <summary>Table 7.4N.</summary>
    /// <param name="continuousEnds">Null for a cantilever.</param>
    public static double K(bool flatSlab, int? continuousEnds) =>
        continuousEnds switch
        {
            null => 0.4,
            _ when flatSlab => 1.2,
            0 => 1,
            1 => 1.3,
            _ => 1.5,
        };
}
