using PTLang.Compiler.Writing;

namespace PTLang.Ide.Editing;

internal static class SizeStyle
{
    /// <summary>A size, written as the one that it replaces was: in decimals or fractions, and with the inch mark or the word.</summary>
    public static string Size(double inches, UnitSystem units, string replaced)
    {
        if (units is UnitSystem.Si)
            return Literals.Size(inches, units);
        var number = replaced.Contains('.') ? Literals.Number(inches) : Literals.Size(inches, units)[..^" in".Length];
        return number + (replaced.EndsWith('"') ? "\"" : " in");
    }
}
