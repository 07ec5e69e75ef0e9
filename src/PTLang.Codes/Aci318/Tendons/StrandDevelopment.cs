namespace PTLang.Codes.Aci318.Tendons;

/// <summary>25.4.8: the development of seven-wire strand.</summary>
internal static class StrandDevelopment
{
    /// <summary>The first term of equation 25.4.8.1.</summary>
    public static double Ltr(bool metric, double fse, double db) => fse / (metric ? 21 * Units.Megapascal : 3000) * db;

    /// <summary>Equation 25.4.8.1.</summary>
    public static double Ld(bool metric, double fse, double fps, double db) =>
        Ltr(metric, fse, db) + (fps - fse) / (metric ? 7 * Units.Megapascal : 1000) * db;
}
