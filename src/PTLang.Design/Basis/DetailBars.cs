namespace PTLang.Design.Basis;

/// <summary>What a file gives for a <see cref="Detail"/>. They lie wherever in their member or support that purpose asks.</summary>
/// <param name="Count">Null for spaced bars, which then cover all the length that needs them.</param>
public sealed record DetailBars(Site Site, string Purpose, BarSize Size, double? Count, double Length, double? Spacing)
{
    public static DetailBars Of(Detail bars) =>
        new(
            bars.Site,
            bars.Purpose,
            bars.Size,
            bars.Spacing is null || Math.Abs(bars.Count - Math.Round(bars.Count)) < 1e-9 ? bars.Count : null,
            bars.Length,
            bars.Spacing
        );
}
