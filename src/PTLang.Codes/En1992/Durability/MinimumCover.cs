using PTLang.Codes.En1992.Basis;

namespace PTLang.Codes.En1992.Durability;

/// <summary>4.4.1: the nominal cover, in millimetres, with fck in megapascals.</summary>
internal static class MinimumCover
{
    /// <summary>Equations 4.1 and 4.2.</summary>
    public static double Cnom(double cminB, double cminDur, double deltaCdev) => Math.Max(Math.Max(cminB, cminDur), 10) + deltaCdev;

    /// <summary>4.4.1.2(3), of a duct: a round one's diameter; a flat one's smaller side, or half the greater.</summary>
    public static double CminB(double width, double height) => Math.Min(80, Math.Max(Math.Min(width, height), Math.Max(width, height) / 2));

    /// <summary>Table 4.3N: one class less for a slab, and one for strong concrete.</summary>
    public static int StructuralClass(int start, ExposureClass exposure, double fck, bool slab)
    {
        var needed = exposure switch
        {
            <= ExposureClass.XC1 => 30,
            <= ExposureClass.XC3 => 35,
            <= ExposureClass.XD2 or ExposureClass.XS1 => 40,
            _ => 45,
        };
        return Math.Clamp(start - (slab ? 1 : 0) - (fck >= needed - 0.01 ? 1 : 0), 1, 6);
    }

    /// <summary>Table 4.4N for bars, and 4.5N for tendons.</summary>
    public static double CminDur(ExposureClass exposure, int structuralClass, bool tendon)
    {
        var (bars, tendons) = exposure switch
        {
            ExposureClass.X0 => (10, 10),
            ExposureClass.XC1 => (15, 25),
            ExposureClass.XC2 or ExposureClass.XC3 => (25, 35),
            ExposureClass.XC4 => (30, 40),
            ExposureClass.XD1 or ExposureClass.XS1 => (35, 45),
            ExposureClass.XD2 or ExposureClass.XS2 => (40, 50),
            _ => (45, 55),
        };
        return Math.Max((tendon ? tendons : bars) + 5 * (structuralClass - 4), tendon && exposure is not ExposureClass.X0 ? 15 : 10);
    }

    /// <summary>BS 8500-1, table A.4: cmin for 50 years with ordinary mixes.</summary>
    public static double CminByBs8500(ExposureClass exposure, double fck) =>
        exposure switch
        {
            <= ExposureClass.XC1 => 0,
            ExposureClass.XC2 => 25,
            <= ExposureClass.XC4 => fck >= 39.99 ? 25 : fck >= 27.99 ? 30 : 35,
            ExposureClass.XD1 => 35,
            ExposureClass.XD3 or ExposureClass.XS3 => 50,
            _ => 40,
        };
}
