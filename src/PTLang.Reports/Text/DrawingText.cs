namespace PTLang.Reports.Text;

internal static class DrawingText
{
    /// <summary>What lengths and widths are rounded to: an inch, or 10 mm.</summary>
    public static double StepIn(UnitSystem units) => units is UnitSystem.Us ? 1 : 10 * Units.Millimetre;

    /// <summary>24'-6", to the nearest eighth of an inch; or whole millimetres.</summary>
    public static string Length(double length, UnitSystem units)
    {
        var eighths = (long)Math.Round(length * 8);
        var inches = (eighths % 96 is > 0 and < 8 ? "0 " : "") + Height(eighths % 96 / 8.0, units);
        return units is UnitSystem.Us ? $"{eighths / 96}'-{inches}\"" : Height(length, units);
    }

    /// <summary>44", or whole millimetres.</summary>
    public static string Size(double size, UnitSystem units) => Height(size, units) + (units is UnitSystem.Us ? "\"" : "");

    /// <summary>6 3/4, to the nearest eighth of an inch; or whole millimetres. Neither has a unit.</summary>
    public static string Height(double height, UnitSystem units)
    {
        if (units is UnitSystem.Si)
            return Figures.Fixed(height / Units.Millimetre, 0);
        if (Math.Round(height * 8) < 0)
            return "-" + Height(-height, units);

        var (whole, eighths) = Math.DivRem((long)Math.Round(height * 8), 8);
        var common = eighths & -eighths;
        return eighths == 0 ? $"{whole}" : $"{(whole == 0 ? "" : $"{whole} ")}{eighths / common}/{8 / common}";
    }
}
