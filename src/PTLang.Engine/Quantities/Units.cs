namespace PTLang.Engine.Quantities;

public enum UnitSystem
{
    Us,
    Si,
}

/// <summary>The size of each unit in the model's own units: pounds, inches and days.</summary>
public static class Units
{
    public const double Foot = 12;
    public const double Millimetre = 1 / 25.4;
    public const double Metre = 1000 * Millimetre;
    public const double Kip = 1000;
    public const double Newton = 1 / 4.4482216152605;
    public const double Kilonewton = 1000 * Newton;
    public const double Ksi = 1000;
    public const double Megapascal = Newton / (Millimetre * Millimetre);
    public const double Psf = 1 / (Foot * Foot);
    public const double Pcf = 1 / (Foot * Foot * Foot);
    public const double CubicYard = 27 * Foot * Foot * Foot;

    /// <summary>Standard gravity, in inches per second squared.</summary>
    public const double Gravity = 9.80665 * Metre;

    /// <summary>The weight of one kilogram.</summary>
    public const double Kilogram = 9.80665 * Newton;
}
