namespace PTLang.Codes.En1992.Basis;

internal static class TableRows
{
    /// <summary>Along straight lines between the rows, and level beyond them.</summary>
    public static double Interpolate((double X, double Y)[] rows, double x) =>
        rows[0].Y + rows.Zip(rows.Skip(1), (a, b) => (b.Y - a.Y) * Math.Clamp((x - a.X) / (b.X - a.X), 0, 1)).Sum();
}
