namespace PTLang.Design.Basis;

public enum SiteKind
{
    Member,
    Support,
    Tendon,
    Frame,
}

/// <summary>The part of a frame that a check or some steel belongs to.</summary>
public readonly record struct Site(SiteKind Kind, int Index)
{
    public static Site Frame => new(SiteKind.Frame, 0);

    public static Site Member(int index) => new(SiteKind.Member, index);

    public static Site Support(int index) => new(SiteKind.Support, index);

    public static Site Tendon(int index) => new(SiteKind.Tendon, index);

    public string NameIn(Frame frame) =>
        Kind switch
        {
            SiteKind.Member => frame.Members[Index].Name,
            SiteKind.Support => frame.Supports[Index].Name,
            SiteKind.Tendon => frame.Tendons[Index].Name,
            _ => frame.Name,
        };

    /// <summary>From the frame's left end; null for a tendon or the whole frame.</summary>
    /// <param name="x">The place in a member; null for its middle.</param>
    public double? DistanceIn(Frame frame, double? x) =>
        Kind switch
        {
            SiteKind.Member => frame.Starts()[Index] + (x ?? frame.Members[Index].Length / 2),
            SiteKind.Support => frame.CentreOf(Index),
            _ => null,
        };

    /// <summary>The place in words, with its preposition.</summary>
    public string PhraseIn(Frame frame) =>
        Kind switch
        {
            SiteKind.Member => frame.Members[Index].IsCantilever ? $"in the {NameIn(frame)} cantilever" : $"in {NameIn(frame)}",
            SiteKind.Support => $"at {NameIn(frame)}",
            SiteKind.Tendon => $"in tendon {NameIn(frame)}",
            _ => "in the frame",
        };
}
