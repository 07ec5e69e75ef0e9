namespace PTLang.Design.Basis;

/// <summary>Bars along the whole of a member, spread evenly round the inside of its closed stirrups, with one in each corner.</summary>
public sealed record TorsionBars(int Member, BarSize Size, int Count)
{
    public const string Purpose = "torsion bars round the stirrups, besides those for flexure";

    /// <summary>Null if those bars are for something else.</summary>
    public static TorsionBars? Of(Detail bars) => bars.Purpose is Purpose ? new(bars.Site.Index, bars.Size, (int)bars.Count) : null;

    /// <summary>The spaces between them down each side of a web.</summary>
    public int SpacesDown(Section section) =>
        Math.Clamp((int)Math.Round(Count / 2.0 * section.Depth / (section.Depth + section.ShearWidth)), 1, Math.Max(1, Count / 2 - 1));

    /// <summary>How many lie in the top of it, and in the bottom, the corners included.</summary>
    public int AtFace(Section section) => (Count + 1) / 2 - SpacesDown(section) + 1;
}
