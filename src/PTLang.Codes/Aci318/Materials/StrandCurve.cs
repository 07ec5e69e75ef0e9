namespace PTLang.Codes.Aci318.Materials;

/// <summary>The power formula for seven-wire strand (Devalapura and Tadros, PCI Journal, 1992), with its knee set to give fpy at 1% strain.</summary>
internal static class StrandCurve
{
    private const double Hardening = 0.031;
    private const double Sharpness = 7.36;
    private const double YieldStrain = 0.01;

    /// <summary>The yield strength of ASTM A416.</summary>
    public static double Fpy(this Strand strand) => (strand.LowRelaxation ? 0.90 : 0.85) * strand.Fpu;

    public static double StressAt(Strand strand, double strain)
    {
        if (strain <= 0)
            return 0;
        var softenedAtYield = Math.Min(0.99, (strand.Fpy() / (YieldStrain * strand.Modulus) - Hardening) / (1 - Hardening));
        var knee = (Math.Pow(softenedAtYield, -Sharpness) - 1) * Math.Pow(strain / YieldStrain, Sharpness);
        return Math.Min(strand.Fpu, strand.Modulus * strain * (Hardening + (1 - Hardening) / Math.Pow(1 + knee, 1 / Sharpness)));
    }
}
