namespace PTLang.Codes.Aci318.Detailing;

/// <summary>Clear cover at the soffit for a fire rating (IBC table 721.1(1)).</summary>
internal static class FireCover
{
    private const double NarrowWeb = 8;
    private const double WideWeb = 12;

    // Inches, for ratings of 1, 2, 3 and 4 hours. Null where the table has no value.
    private static readonly double?[] SlabRestrained = [0.75, 0.75, 1, 1.25];
    private static readonly double?[] SlabFree = [1, 1.5, 2, null];
    private static readonly double?[] NarrowRestrained = [1.5, 1.75, 2, 2.5];
    private static readonly double?[] WideRestrained = [1.5, 1.5, 1.75, 2];
    private static readonly double?[] NarrowFree = [1.75, 2.5, 4.5, null];
    private static readonly double?[] WideFree = [1.5, 2, 2.5, 3];
    private static readonly double[] SlabBars = [0.75, 1, 1, 1.25];
    private static readonly double[] BeamBars = [1.5, 1.5, 1.5, 2];

    public static double ToBars(Frame frame, int member, double hours) =>
        hours <= 0 ? 0 : (frame.IsBeam(member) ? BeamBars : SlabBars)[ColumnFor(hours)];

    /// <summary>End spans and cantilevers are unrestrained. Null where the table has no value.</summary>
    public static double? ToTendons(Frame frame, int member, double hours)
    {
        if (hours <= 0)
            return 0;
        var (column, left) = (ColumnFor(hours), frame.LeftSupportOf(member));
        var restrained = left > 0 && left + 2 < frame.Supports.Count;
        if (!frame.IsBeam(member))
            return (restrained ? SlabRestrained : SlabFree)[column];

        // Webs between the two widths are interpolated, and one of 200 mm passes for the narrow one.
        var (narrow, wide) = restrained ? (NarrowRestrained[column], WideRestrained[column]) : (NarrowFree[column], WideFree[column]);
        var web = frame.Members[member].Section.ShearWidth;
        if (web < 199.9 * Units.Millimetre)
            return null;
        return web >= WideWeb - 1e-6 ? wide : narrow + (wide - narrow) * Math.Max(0, web - NarrowWeb) / (WideWeb - NarrowWeb);
    }

    /// <summary>Why a rating cannot be met from the table; null if it can.</summary>
    public static string? Refusal(Frame frame, double hours) =>
        hours > 4 + 1e-9 ? "The table of cover for fire ends at 4 hours."
        : frame.Members.Where((_, member) => ToTendons(frame, member, hours) is null).FirstOrDefault() is { } missing
            ? $"The table of cover for fire has no value for {missing.Name} at this rating. "
                + "Remove the rating, and state the cover from a tested assembly."
        : null;

    // A rating between two columns takes the next.
    private static int ColumnFor(double hours) => Math.Clamp((int)Math.Ceiling(hours - 1e-9) - 1, 0, 3);
}
