namespace PTLang.Design.Basis;

/// <summary>The bend at the end of a bar, toward the other face.</summary>
/// <param name="Angle">90 or 180 degrees.</param>
/// <param name="Added">What it adds to the length that is cut.</param>
/// <param name="Height">From the bar's centreline to that of its furthest part.</param>
/// <param name="IsStandard">Whether the bar's size alone decides its shape.</param>
public sealed record BarHook(int Angle, double Added, double Height, bool IsStandard)
{
    /// <summary>ACI 318-19, table 25.3.1: a right angle where its leg has room, and otherwise a half turn.</summary>
    /// <param name="room">The depth between the covers.</param>
    public static BarHook Standard(BarSize size, double room)
    {
        var db = size.Diameter;
        var bend = (db < 1.05 ? 6 : db < 1.45 ? 8 : 10) * db;
        var (leg, back) = (12 * db + bend / 2 + db, Math.Max(4 * db, size.Metric ? 65 * Units.Millimetre : 2.5));
        return leg <= room + Tolerance.Length
            ? new(90, Whole(leg, size), leg - db / 2, IsStandard: true)
            : new(180, Whole(Math.PI * (bend + db) / 2 + back - (bend / 2 + db), size), bend + db, IsStandard: true);
    }

    /// <summary>A right angle, with a leg from cover to cover.</summary>
    public static BarHook ThroughDepth(BarSize size, double room) => new(90, Whole(room, size), room - size.Diameter, IsStandard: false);

    private static double Whole(double length, BarSize size) => Math.Ceiling(length / size.CutTo - 1e-6) * size.CutTo;
}

/// <summary>Bars as they are cut and bent: a whole group, or one of its lapped lengths. Ends are from the frame's left end.</summary>
/// <param name="Number">Not a whole number where they are spaced.</param>
public sealed record BarPiece(BarSize Size, double Number, double From, double To, BarHook? Left, BarHook? Right)
{
    /// <summary>In inches. A file that gives a bar's ends rounds them, which must not make it another bar.</summary>
    private const double Slack = 0.05;

    /// <summary>From end to end as it lies, to a whole inch or 10 mm. One with two hooks must fit between them.</summary>
    public double Length =>
        Size.CutTo
        * Math.Max(
            1,
            Left is null || Right is null ? Math.Ceiling((To - From - Slack) / Size.CutTo) : Math.Floor((To - From + Slack) / Size.CutTo)
        );

    public double CutLength => Length + (Left?.Added ?? 0) + (Right?.Added ?? 0);

    public double Volume => Number * Size.Area * CutLength;
}
