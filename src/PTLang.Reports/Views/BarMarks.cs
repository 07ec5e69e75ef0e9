namespace PTLang.Reports.Views;

/// <summary>
/// A mark spells out a bar's size, shape and length. So it means the same in every frame of a floor, and in every revision.
/// </summary>
internal static class BarMarks
{
    public const string Key =
        "A mark is the size, the shape (S straight, L a 90° hook, J a 180° hook) and the placed length, in feet and inches or in mm.";

    /// <summary>"5S12", "5J10-6", "16S3500", or "16L3000x170" where the hook's leg is not a standard one.</summary>
    public static string Of(BarPiece piece)
    {
        var hooks = HooksOf(piece);
        var shape = hooks.Length == 0 ? "S" : string.Concat(hooks.Select(hook => hook.Angle == 90 ? 'L' : 'J'));
        var legs = hooks.Where(hook => !hook.IsStandard).Select(hook => $"x{Whole(piece.Size, hook.Added)}");
        return Spelt(piece.Size, shape, piece.Length) + string.Concat(legs);
    }

    public static string Spelt(BarSize size, string shape, double length)
    {
        var (feet, inches) = Math.DivRem((long)Math.Round(length), 12);
        return SizeOf(size) + shape + (size.Metric ? Whole(size, length) : inches == 0 ? $"{feet}" : $"{feet}-{inches}");
    }

    public static string SizeOf(BarSize size) => size.Metric ? Figures.Short(size.Diameter / Units.Millimetre) : size.Name.TrimStart('#');

    /// <summary>That of each lapped length, from left to right: "4J35 + 2 × 4S58 + 4J8".</summary>
    public static string Of(BarGroup bars)
    {
        var runs = new List<(string Mark, int Times)>();
        foreach (var mark in bars.Pieces.Select(Of))
        {
            if (runs is [.., var last] && last.Mark == mark)
                runs[^1] = (mark, last.Times + 1);
            else
                runs.Add((mark, 1));
        }

        return string.Join(" + ", runs.Select(run => run.Times == 1 ? run.Mark : $"{run.Times} × {run.Mark}"));
    }

    /// <summary>"straight", "180° hook", or "two 90° hooks".</summary>
    public static string ShapeOf(BarPiece piece) =>
        HooksOf(piece) switch
        {
            [var one] => $"{one.Angle}° hook",
            [var one, var other] => one.Angle == other.Angle ? $"two {one.Angle}° hooks" : $"{one.Angle}° and {other.Angle}° hooks",
            _ => "straight",
        };

    private static string Whole(BarSize size, double length) => Figures.Short(length / (size.Metric ? Units.Millimetre : 1), 0);

    // A bar that is turned end for end is the same bar.
    private static BarHook[] HooksOf(BarPiece piece) =>
        [.. new[] { piece.Left, piece.Right }.OfType<BarHook>().OrderBy(hook => (hook.Angle, hook.Added))];
}
