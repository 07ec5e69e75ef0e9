using PTLang.Syntax.Text;

namespace PTLang.Syntax.Units;

/// <summary>What to say of a word that stands where a unit should.</summary>
public static class UnitHints
{
    public const string RootOfStrength = "A multiple of √f′c is written as '6 root-psi' or '0.5 root-MPa'.";


    /// <summary>The unit that it is a slip for, or else advice; both are null where nothing is known of it.</summary>
    public static (string? Closest, string? Advice) For(string word) =>
        word.ToLowerInvariant() switch
        {
            "kg" or "kgs" or "kgf" or "t" or "ton" or "tons" or "tonne" or "tonnes" =>
                (null, "Give a load as a force, in lb, kip or kN: 100 kg weighs 0.981 kN."),
            "h" or "hrs" => ("hours", null),
            "sq" => (null, "An area is in 'in2' or 'mm2'."),
            "fc" or "fci" or "fpu" => (null, "A share of a strength is written as a percentage, such as 45%."),

            // Any two letters are one slip from some unit, which may be a thousand times the size.
            { Length: < 3 } => (null, null),
            _ => (Spelling.Closest(word, UnitOfMeasure.All.SelectMany(unit => unit.Spellings)), null),
        };

    public static bool IsUnit(string word) => UnitOfMeasure.At(word, 0)?.End == word.Length;
}
