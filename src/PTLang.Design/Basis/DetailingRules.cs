namespace PTLang.Design.Basis;

/// <summary>An office's rules for the bars and studs that are chosen. Each gives way where keeping it would fail a check.</summary>
/// <param name="Step">What the length of a bar up to <see cref="LongBar"/> is a multiple of.</param>
/// <param name="LongStep">The same for a longer bar.</param>
/// <param name="Longest">The stock length. A longer bar, chosen or given, is lapped from pieces.</param>
/// <param name="StudStep">What the first stud's distance and the spacing are multiples of.</param>
public sealed record DetailingRules(double Step, double LongStep, double Shortest, double Longest, double StudStep)
{
    private const double Mm = Units.Millimetre;

    private static readonly DetailingRules
        Us = new(Units.Foot, 2 * Units.Foot, 6 * Units.Foot, 60 * Units.Foot, 1),
        Si = new(250 * Mm, 500 * Mm, 2000 * Mm, 12_000 * Mm, 25 * Mm);

    /// <summary>From the smallest up; empty for every size of the series.</summary>
    public ValueList<BarSize> Sizes { get; init; } = [];

    /// <summary>From the shortest up. They come before the steps.</summary>
    public ValueList<double> Lengths { get; init; } = [];

    public bool Symmetric { get; init; } = true;

    public BottomMat? Mat { get; init; }

    /// <summary>From the smallest up; empty for all that a supplier stocks.</summary>
    public ValueList<double> StudDiameters { get; init; } = [];

    /// <summary>The studs on a rail, from the fewest up; empty for any number.</summary>
    public ValueList<int> StudCounts { get; init; } = [];

    private double LongBar => 12 * Step;

    public static DetailingRules UsualFor(Rebar rebar) => rebar.Top.Metric ? Si : Us;

    /// <summary>The least length that may be ordered, from this one up.</summary>
    public double LengthFor(double needed)
    {
        const double Slack = 1e-4;
        needed = Math.Max(needed, Shortest) - Slack;
        foreach (var length in Lengths)
        {
            if (length >= needed)
                return length;
        }

        var step = needed <= LongBar ? Step : LongStep;
        return Math.Ceiling(needed / step) * step;
    }

    /// <summary>A size, then the larger ones that the office uses.</summary>
    public IEnumerable<BarSize> From(BarSize size) =>
        Sizes.Count == 0 ? size.AndLarger() : Sizes.Where(each => each.Diameter > size.Diameter + 0.01).Prepend(size);

    /// <summary>With top and bottom bars of the office's sizes, and a bottom layer that has room for the mat.</summary>
    public Rebar Fitted(Rebar rebar)
    {
        BarSize Listed(BarSize size) =>
            Sizes.Count == 0 ? size : Sizes.FirstOrDefault(each => each.Diameter > size.Diameter - 0.01, Sizes[^1]);
        var bottom = Mat is { } mat && mat.Size.Diameter > rebar.Bottom.Diameter ? mat.Size : rebar.Bottom;
        return rebar with { Top = Listed(rebar.Top), Bottom = Listed(bottom) };
    }
}

/// <summary>Bottom bars both ways over the whole of a slab.</summary>
public sealed record BottomMat(BarSize Size, double Spacing)
{
    public double AreaPerWidth => Size.Area / Spacing;
}
