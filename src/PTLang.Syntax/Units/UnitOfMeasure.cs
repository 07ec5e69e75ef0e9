using PTLang.Syntax.Text;

namespace PTLang.Syntax.Units;

/// <summary>A unit that a file may write. Its size is in pounds, inches and days.</summary>
/// <param name="Metric">Null for a unit of both systems.</param>
/// <param name="Spellings">The first is the usual one.</param>
public sealed record UnitOfMeasure(double Size, Dimension Dimension, bool? Metric, params string[] Spellings)
{
    private const double Mm = 1 / 25.4,
        M = 1000 * Mm,
        N = 1 / 4.4482216152605,
        Mpa = N / (Mm * Mm);

    public static readonly UnitOfMeasure Inch = new(1, Dimension.OfLength, false, "in", "inch", "inches");
    public static readonly UnitOfMeasure Foot = new(12, Dimension.OfLength, false, "ft", "foot", "feet");
    public static readonly UnitOfMeasure Percent = new(0.01, Dimension.None, null, "%");

    public static IReadOnlyList<UnitOfMeasure> All { get; } =
    [
        Foot,
        Inch,
        new(M, Dimension.OfLength, true, "m"),
        new(10 * Mm, Dimension.OfLength, true, "cm"),
        new(Mm, Dimension.OfLength, true, "mm"),
        new(1, Dimension.Area, false, "in2"),
        new(144, Dimension.Area, false, "ft2"),
        new(Mm * Mm, Dimension.Area, true, "mm2"),
        new(100 * Mm * Mm, Dimension.Area, true, "cm2"),
        new(M * M, Dimension.Area, true, "m2"),
        new(1000, Dimension.OfForce, false, "kip", "kips", "k"),
        new(1, Dimension.OfForce, false, "lb", "lbs", "lbf"),
        new(1000 * N, Dimension.OfForce, true, "kN"),
        new(N, Dimension.OfForce, true, "N"),
        new(1e6 * N, Dimension.OfForce, true, "MN"),
        new(12_000, Dimension.Moment, false, "kip-ft", "kips-ft", "k-ft", "ft-kip", "ft-kips", "ft-k"),
        new(1000, Dimension.Moment, false, "kip-in", "k-in", "in-kip"),
        new(12, Dimension.Moment, false, "lb-ft", "lbf-ft", "ft-lb", "ft-lbs", "ft-lbf"),
        new(1, Dimension.Moment, false, "lb-in", "lbf-in", "in-lb", "in-lbs", "in-lbf"),
        new(1000 * N * M, Dimension.Moment, true, "kN-m", "kNm"),
        new(1000.0 / 12, Dimension.LineLoad, false, "klf", "kip/ft", "kips/ft", "k/ft"),
        new(1.0 / 12, Dimension.LineLoad, false, "plf", "lb/ft", "lbs/ft", "lbf/ft", "lb/lf", "lbs/lf"),
        new(1000 * N / M, Dimension.LineLoad, true, "kN/m", "N/mm"),
        new(N / M, Dimension.LineLoad, true, "N/m"),
        new(1.0 / 144, Dimension.Stress, false, "psf", "lb/ft2", "lbs/ft2", "lbf/ft2", "lb/sf", "lbs/sf"),
        new(1000.0 / 144, Dimension.Stress, false, "ksf", "kip/ft2", "kips/ft2", "k/ft2"),
        new(1, Dimension.Stress, false, "psi", "lb/in2", "lbs/in2", "lbf/in2"),
        new(1000, Dimension.Stress, false, "ksi", "kip/in2", "kips/in2"),
        new(Mpa / 1000, Dimension.Stress, true, "kPa", "kN/m2"),
        new(Mpa, Dimension.Stress, true, "MPa", "N/mm2", "MN/m2"),
        new(1000 * Mpa, Dimension.Stress, true, "GPa"),
        new(Mpa / 1e6, Dimension.Stress, true, "Pa", "N/m2"),
        new(1, Dimension.RootStress, false, "root-psi"),
        new(Math.Sqrt(Mpa), Dimension.RootStress, true, "root-MPa"),
        new(1.0 / 1728, Dimension.Density, false, "pcf", "lb/ft3", "lbs/ft3", "lbf/ft3", "lb/cf", "lbs/cf"),
        new(1000 * N / (M * M * M), Dimension.Density, true, "kN/m3"),
        new(9.80665 * N / (M * M * M), Dimension.Density, true, "kg/m3"),
        new(1.0 / 12, Dimension.PerLength, false, "/ft"),
        new(1 / M, Dimension.PerLength, true, "/m"),
        Percent,
        new(Math.PI / 180, Dimension.OfAngle, null, "deg", "degrees", "°"),
        new(1, Dimension.OfTime, null, "days", "day"),
        new(1.0 / 24, Dimension.OfTime, null, "hours", "hour", "hr"),
    ];

    private static readonly Dictionary<string, UnitOfMeasure>.AlternateLookup<ReadOnlySpan<char>> BySpelling = All.SelectMany(
            unit => unit.Spellings,
            (unit, spelling) => KeyValuePair.Create(spelling, unit)
        )
        .ToDictionary(StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public string Symbol => Spellings[0];

    /// <summary>The longest unit that starts at an offset and ends at the end of a word, with the offset after it.</summary>
    internal static (UnitOfMeasure Unit, int End)? At(string text, int start)
    {
        Span<char> spelt = stackalloc char[8];
        (UnitOfMeasure, int)? found = null;
        for (var (at, length) = (start, 0); at < text.Length && length < spelt.Length && !char.IsWhiteSpace(text[at]); at++)
        {
            if (text[at] == '^' || (length > 0 && text.AsSpan(at) is ['.', '/' or '-' or '²' or '³' or '^', ..]))
                continue;
            spelt[length++] = text[at] switch
            {
                '²' => '2',
                '³' => '3',
                '·' or '⋅' or '.' => '-',
                var c => Characters.IsDash(c) ? '-' : c,
            };
            var ended =
                at + 1 == text.Length
                || text[at] == '%'
                || !(Characters.IsNamePart(text[at + 1]) || text[at + 1] is '^' or '²' or '³');
            if (ended && BySpelling.TryGetValue(spelt[..length], out var unit))
                found = (unit, at + (HasFullStop(text, at + 1) ? 2 : 1));
        }

        return found;
    }

    // That of an abbreviation, as in "8 in.", which no word or digit follows.
    private static bool HasFullStop(string text, int end) =>
        text.AsSpan(end) is ['.', .. var rest] && (rest is not [var next, ..] || !(next == '.' || Characters.IsNamePart(next)));
}
