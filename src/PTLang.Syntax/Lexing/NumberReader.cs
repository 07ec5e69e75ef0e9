using System.Globalization;
using PTLang.Syntax.Text;
using PTLang.Syntax.Units;
using static PTLang.Syntax.Lexing.Characters;

namespace PTLang.Syntax.Lexing;

/// <summary>Reads a number with its unit: decimals, fractions, and feet and inches as drawings print them.</summary>
internal sealed class NumberReader(SourceText source, string text, Action<Diagnostic> report)
{
    private const string Vulgar = "½¼¾⅛⅜⅝⅞⅓⅔";

    public bool StartsAt(int at) =>
        char.IsAsciiDigit(this[at]) || Vulgar.Contains(this[at]) || (this[at] == '.' && char.IsAsciiDigit(this[at + 1]));

    /// <param name="inList">Whether a comma between two bare numbers parts them.</param>
    public Token Read(int start, bool inList)
    {
        var (value, end) = Mixed(start);
        if (this[end] == ',' && char.IsAsciiDigit(this[end + 1]) && Comma(start, end, inList) is { } comma)
            return comma;
        if (UnitAfter(end) is not { } found)
            return Bare(start, end, value);

        var (unit, after, marked) = found;
        if (unit == UnitOfMeasure.Foot && Inches(start, end, after, marked) is { } compound)
            return compound.Kind is TokenKind.Bad ? compound : Finite(start, compound.Span.End, 12 * value + compound.Value, unit);
        return Finite(start, after, value * unit.Size, unit);
    }

    private char this[int at] => at < text.Length ? text[at] : '\0';

    private int Digits(int at)
    {
        while (char.IsAsciiDigit(this[at]))
            at++;
        return at;
    }

    private double Parse(int start, int end) =>
        double.Parse(text.AsSpan(start, end - start), NumberStyles.Float, CultureInfo.InvariantCulture);

    private (double Value, int End) Decimal(int start)
    {
        var end = Digits(start);
        if (this[end] == '.' && this[end + 1] != '.')
            end = Digits(end + 1);
        if (
            this[end] is 'e' or 'E'
            && (this[end + 1] is '+' or '-' ? end + 2 : end + 1) is var exponent
            && char.IsAsciiDigit(this[exponent])
        )
            end = Digits(exponent);
        return (Parse(start, end), end);
    }

    // Two whole numbers and a slash are a fraction only before a unit. Elsewhere they divide, to the same effect.
    private (double Value, int End)? Fraction(int start)
    {
        if (Vulgar.Contains(this[start]))
            return (char.GetNumericValue(this[start]), start + 1);
        var slash = Digits(start);
        var end = slash > start && this[slash] is '/' or '⁄' ? Digits(slash + 1) : 0;
        return end > slash + 1 && UnitAfter(end) is not null ? (Parse(start, slash) / Parse(slash + 1, end), end) : null;
    }

    private (double Value, int End) Mixed(int start)
    {
        if (Fraction(start) is { } fraction)
            return fraction;
        var (whole, end) = Decimal(start);
        return end == Digits(start) && Fraction(IsDash(this[end]) ? end + 1 : SkipSpaces(text, end)) is { } part
            ? (whole + part.Value, part.End)
            : (whole, end);
    }

    private (UnitOfMeasure Unit, int End, bool Marked)? UnitAfter(int end)
    {
        var at = SkipSpaces(text, end);
        if (IsQuote(this[at]) || (IsFootMark(this[at]) && IsFootMark(this[at + 1])))
            return (UnitOfMeasure.Inch, at + (IsQuote(this[at]) ? 1 : 2), true);
        if (IsFootMark(this[at]))
            return (UnitOfMeasure.Foot, at + 1, true);
        return UnitOfMeasure.At(text, at) is { } found && this[SkipSpaces(text, found.End)] != '=' ? (found.Unit, found.End, false) : null;
    }

    private Token Bare(int start, int end, double value)
    {
        var word = SkipSpaces(text, end);
        var after = EndOfName(text, word);
        while (after > word && (this[after] is '^' or '²' or '³' || IsNamePart(this[after])))
            after++;
        if (
            after == word
            || UnitOfMeasure.At(text, word) is not null
            || char.IsAsciiDigit(this[word])
            || this[SkipSpaces(text, after)] == '='
        )
            return Finite(start, end, value, null);

        // A name may start with a digit, as 2nd-floor does. If it names nothing, the compiler speaks of its unit.
        if (word == end)
            return new(TokenKind.Name, new(start, after), Plain(text[start..after]));
        var (closest, advice) = UnitHints.For(text[word..after]);
        report(
            SyntaxErrors.UnknownUnit.At(
                new(source, new(word, after)),
                $"{Spelling.Quote(text[word..after])} is not a unit."
                    + (closest is null ? $" {advice ?? "To multiply by a name, put '*' before it."}" : $" Did you mean '{closest}'?"),
                closest is null ? null : Fix.Replace(new(word, after), closest)
            )
        );
        return new(TokenKind.Bad, new(start, after));
    }

    private Token? Comma(int start, int comma, bool inList)
    {
        var end = Decimal(comma + 1).End;
        while (!inList && this[end] == ',' && char.IsAsciiDigit(this[end + 1]))
            end = Decimal(end + 1).End;
        var unit = UnitAfter(end);
        if (inList && unit is null)
            return null;

        var (written, span) = (text[start..end], new TextSpan(start, end));
        var (thousands, decimals) = (
            written.Split(',').Skip(1).All(group => group.Split('.')[0].Length == 3),
            written.Count(c => c is ',' or '.') == 1
        );
        return Bad(
            SyntaxErrors.AmbiguousComma,
            new(start, unit?.End ?? end),
            $"{Spelling.Quote(written)} is ambiguous: a comma marks thousands in some countries and decimals in others.",
            thousands ? Fix.Replace(span, written.Replace(",", "")) : null,
            decimals ? Fix.Replace(span, written.Replace(',', '.')) : null,
            inList ? Fix.Replace(span, written.Replace(",", ", "), "Make it two values") : null
        );
    }

    // The inches that belong to some feet, as a token that ends where they do; null if what follows is something else.
    private Token? Inches(int start, int feetEnd, int after, bool footMark)
    {
        var next = SkipSpaces(text, after);
        var dashed = IsDash(this[next]);
        var first = dashed ? SkipSpaces(text, next + 1) : next;
        if (!StartsAt(first))
            return null;
        var (inches, end) = Mixed(first);
        var (unit, tight) = (UnitAfter(end), first == after + 1 && dashed);
        if (
            unit is null
                ? !(footMark && tight) || IsNamePart(this[SkipSpaces(text, end)])
                : unit.Value.Unit != UnitOfMeasure.Inch || (!footMark && dashed && !tight)
        )
            return null;

        // Without its inch mark, the fraction in 24'-3/4 would divide the whole length.
        if (unit is null && this[end] is '/' && char.IsAsciiDigit(this[end + 1]))
        {
            var whole = new TextSpan(start, Decimal(end + 1).End);
            return Bad(
                SyntaxErrors.AmbiguousLength,
                whole,
                $"{Spelling.Quote(source[whole])} could end in a fraction of an inch, or be a division.",
                Fix.Replace(whole, source[whole] + '"'),
                Fix.Replace(whole, $"{text[start..end]}\" / {text[(end + 1)..whole.End]}")
            );
        }

        var span = new TextSpan(start, unit?.End ?? end);
        var (feet, rest) = (text[start..feetEnd], text[first..end]);
        var (together, apart) = (Fix.Replace(span, $"{feet}'-{rest}\""), Fix.Replace(span, $"{feet} ft - {rest} in"));
        if (inches >= 12)
            return Bad(
                SyntaxErrors.AmbiguousLength,
                span,
                $"{Spelling.Quote(source[span])} has 12 inches or more. Add or subtract them with unit names.",
                Fix.Replace(span, $"{feet} ft + {rest} in"),
                apart
            );
        if (footMark && (unit?.Marked ?? true))
            return new(TokenKind.Number, span) { Value = inches };
        return dashed
            ? Bad(
                SyntaxErrors.AmbiguousLength,
                span,
                $"{Spelling.Quote(source[span])} could be feet and inches, or a subtraction.",
                together,
                apart
            )
            : Bad(SyntaxErrors.AmbiguousLength, span, "Feet and inches are written with their marks.", together);
    }

    private Token Finite(int start, int end, double value, UnitOfMeasure? unit) =>
        Math.Abs(value) < 1e100
            ? new(TokenKind.Number, new(start, end)) { Value = value, Unit = unit }
            : Bad(
                SyntaxErrors.BadNumber,
                new(start, end),
                text.AsSpan(start, end - start).ContainsAny('/', '⁄') && !double.IsFinite(value)
                    ? "This fraction divides by zero."
                    : "This number is too large."
            );

    private Token Bad(DiagnosticKind kind, TextSpan span, string message, params Fix?[] fixes)
    {
        report(kind.At(new(source, span), message, fixes));
        return new(TokenKind.Bad, span);
    }
}
