namespace PTLang.Design.Floors.Tendons;

/// <summary>Keeps tendons that run along a pour strip out of it, in the checks and on the plans alike.</summary>
public static class PourStripClearance
{
    /// <summary>In inches, from the strip's face to the tendon.</summary>
    private const double Clear = 9;

    /// <summary>A tendon's place across a pour strip, moved clear of its faces where it is too near.</summary>
    /// <param name="usual">Where most of the tendon lies, which decides the side that it keeps to.</param>
    public static double Beside(double from, double to, double place, double usual) =>
        2 * usual < from + to ? Math.Min(place, from - Clear) : Math.Max(place, to + Clear);
}
