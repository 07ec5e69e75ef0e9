namespace PTLang.Syntax.Units;

/// <summary>
/// The spellings that the first release read as a division by a let, as "10 lb/sf" is beside "let sf = 2". Such a file keeps its meaning.
/// </summary>
internal static class UnitQuotients
{
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Spellings = new HashSet<string>(
        [
            "lbs/ft", "lb/lf", "lbs/lf", "N/m", "lbs/ft2", "lb/sf", "lbs/sf", "kips/ft2", "lb/in2", "lbs/in2", "kip/in2", "kips/in2",
            "MN/m2", "N/m2", "lbs/ft3", "lb/cf", "lbs/cf",
        ],
        StringComparer.OrdinalIgnoreCase
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The name after the slash; null for any other spelling.</summary>
    public static string? DivisorOf(ReadOnlySpan<char> written) =>
        Spellings.Contains(written) ? written[(written.IndexOf('/') + 1)..].ToString() : null;
}
