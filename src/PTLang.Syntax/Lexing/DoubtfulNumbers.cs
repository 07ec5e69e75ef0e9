using System.Numerics;
using System.Text.RegularExpressions;
using PTLang.Syntax.Diagnostics;
using PTLang.Syntax.Text;
using PTLang.Syntax.Tree;
using PTLang.Syntax.Units;

namespace PTLang.Syntax.Lexing;

/// <summary>Warns of numbers that have one reading in the language, and probably another in their author's mind.</summary>
internal static partial class DoubtfulNumbers
{
    // Nobody means a thousandth of these.
    private static readonly string[] SmallUnits = ["lb", "N", "plf", "N/m", "psf", "psi", "Pa", "lb-ft", "lb-in", "kg/m3"];

    // These do take three decimals, from a conversion or a program, but then seldom with a zero at the end.
    private static readonly string[] LargeUnits = ["mm", "mm2", "kip", "kN", "kip-ft", "kip-in", "kN-m"];

    public static IEnumerable<Diagnostic> In(SourceText source, List<Token> tokens)
    {
        // The last three tokens that are not spaces.
        Token? last = null, second = null, third = null;
        foreach (var token in tokens.Where(token => token.Kind is not TokenKind.Space))
        {
            var quantity = token is { Kind: TokenKind.Number, Unit: not null };
            if (quantity && (MixedNumber(source, token) ?? ThousandsPoint(source, token)) is { } doubt)
                yield return doubt;

            // After a minus sign, subtracting the inches too gives what was meant.
            var subtracted = quantity && last?.Kind is TokenKind.Dash && third is { Kind: not TokenKind.Dash };
            if (subtracted && FeetAndInches(source, second!, last!, token) is { } subtraction)
                yield return subtraction;
            (third, second, last) = (second, last, token);
        }
    }

    // 11/4" is 1 1/4" that has lost its space, as a stacked fraction does when it is copied from a drawing.
    private static Diagnostic? MixedNumber(SourceText source, Token number)
    {
        if (Fraction().Match(source.Text, number.Span.Start, number.Span.Length) is not { Success: true } match)
            return null;
        var (digits, top, bottom) = (match.Groups[1].Value, int.Parse(match.Groups[1].Value), int.Parse(match.Groups[2].Value));
        bool IsUsual(string part) =>
            part[0] != '0' && int.Parse(part) < bottom && BigInteger.GreatestCommonDivisor(int.Parse(part), bottom) == 1;
        var span = new TextSpan(match.Index, match.Index + match.Length);
        string Written(string amount) => source.Text[number.Span.Start..span.Start] + amount + source.Text[span.End..number.Span.End];
        string[] meant =
        [
            .. Enumerable
                .Range(1, digits.Length - 1)
                .Where(cut => top > bottom && IsUsual(digits[cut..]))
                .Select(cut => Written($"{digits[..cut]} {digits[cut..]}/{bottom}")),
        ];
        var read = Written(top % bottom == 0 ? $"{top / bottom}" : $"{top / bottom} {top % bottom}/{bottom}");
        return meant.Length == 0 ? null : SyntaxErrors.LostSpace(new(source, number.Span), read, meant);
    }

    private static Diagnostic? ThousandsPoint(SourceText source, Token number)
    {
        if (ThreeDecimals().Match(source.Text, number.Span.Start, number.Span.Length) is not { Success: true, Value: var digits })
            return null;
        var (unit, round) = (source.Text[(number.Span.Start + digits.Length)..number.Span.End], digits[^1] == '0');
        if (!SmallUnits.Contains(number.Unit!.Symbol) && !(round && LargeUnits.Contains(number.Unit.Symbol)))
            return null;
        var read = round ? digits.TrimEnd('0').TrimEnd('.') : digits + "0";
        return SyntaxErrors.ThousandsPoint(new(source, number.Span), read + unit, digits.Replace(".", "") + unit);
    }

    // With a space on each side of the dash and both units by name, it is the subtraction that the language teaches.
    private static Diagnostic? FeetAndInches(SourceText source, Token feet, Token dash, Token inches)
    {
        if (feet.Unit != UnitOfMeasure.Foot || inches.Unit != UnitOfMeasure.Inch || inches.Value is <= 0 or >= 12)
            return null;
        var (whole, rest) = (WholeFeet().Match(source[feet.Span]), InchUnit().Replace(source[inches.Span], ""));
        var spaced = feet.Span.End < dash.Span.Start && dash.Span.End < inches.Span.Start;
        return !whole.Success || (spaced && char.IsLetter(source[inches.Span].TrimEnd('.')[^1]))
            ? null
            : SyntaxErrors.SubtractedInches(new(source, feet.Span.To(inches.Span)), whole.Groups[1].Value, rest);
    }

    // At the start of a number, or of the inches that follow its feet, with a denominator that drawings use.
    [GeneratedRegex(@"(?<=^|['′’‘]\s*\p{Pd}?−?\s*)([1-9][0-9]{1,4})[/⁄](2|3|4|8|16|32|64)(?![0-9])")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9eE])")]
    private static partial Regex ThreeDecimals();

    [GeneratedRegex(@"^([0-9]+)\s*[a-zA-Z]+\.?$")]
    private static partial Regex WholeFeet();

    [GeneratedRegex(@"[^\p{N}]+$")]
    private static partial Regex InchUnit();
}
