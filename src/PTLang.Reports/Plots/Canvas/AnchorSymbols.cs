namespace PTLang.Reports.Plots.Canvas;

/// <summary>A tendon's ends in plan: an arrowhead where it is stressed, and a crossbar where it is not.</summary>
internal static class AnchorSymbols
{
    public const string Stressing = "stressing-end", Dead = "dead-end";

    /// <param name="outward">Of unit length, away from the tendon.</param>
    public static void Draw(IPen pen, (double X, double Y) at, (double X, double Y) outward, string style)
    {
        (double, double) At(double along, double aside) =>
            (at.X + along * outward.X - aside * outward.Y, at.Y + along * outward.Y + aside * outward.X);

        // A crossbar on the slab's edge would be lost in it.
        if (style is Dead)
            pen.Lines([(At(-3, -3), At(-3, 3))], style);
        else
            pen.Rings([[At(0, -2.5), At(7, 0), At(0, 2.5)]], style);
    }
}
