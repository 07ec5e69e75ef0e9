using System.Globalization;
using System.Text;

namespace PTLang.Syntax.Text;

/// <summary>Classes of characters, with the look-alikes that come with text pasted from drawings and word processors.</summary>
public static class Characters
{
    public static bool IsDash(char c) => c is '-' or '‐' or '‑' or '‒' or '–' or '—' or '−';

    public static bool IsFootMark(char c) => c is '\'' or '′' or '’' or '‘';

    public static bool IsQuote(char c) => c is '"' or '″' or '“' or '”' or '„';

    public static bool IsLineEnd(char c) => c is '\n' or '\r';

    /// <summary>The end-of-file mark of old editors counts too.</summary>
    public static bool IsSpace(char c) => !IsLineEnd(c) && (char.IsWhiteSpace(c) || c is '\u200B' or '\u2060' or '\uFEFF' or '\u001A');

    // Surrogates are taken on trust, so that letters beyond the basic plane can be used.
    public static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_' || (c > 127 && IsMark(char.GetUnicodeCategory(c)));

    /// <summary>The offset after the name that starts here: letters, digits and underscores, with inner hyphens and single dots.</summary>
    public static int EndOfName(string text, int start)
    {
        bool Joins(int at) => at > start && (IsDash(text[at]) || text[at] == '.') && at + 1 < text.Length && IsNamePart(text[at + 1]);
        var at = start;
        while (at < text.Length && (IsNamePart(text[at]) || Joins(at)))
            at++;

        // A concrete class, such as C30/37, is one name.
        var word = text.AsSpan(start, at - start).TrimStart("Ll");
        var isClass = word is ['C' or 'c', _, _] or ['C' or 'c', _, _, _] && !word[1..].ContainsAnyExceptInRange('0', '9');
        return isClass && text.AsSpan(at) is ['/', >= '0' and <= '9', >= '0' and <= '9', .. var rest]
            ? at + (rest is [>= '0' and <= '9', ..] ? 4 : 3)
            : at;
    }

    public static bool IsName(string text) => text.Length > 0 && EndOfName(text, 0) == text.Length;

    /// <summary>With plain hyphens and primes, so that a pasted name equals a typed one.</summary>
    public static string Plain(string text) =>
        Ascii.IsValid(text) ? text : string.Concat(text.Select(c => IsDash(c) ? '-' : IsFootMark(c) ? '\'' : c));

    internal static int SkipSpaces(string text, int at)
    {
        while (at < text.Length && IsSpace(text[at]))
            at++;
        return at;
    }

    private static bool IsMark(UnicodeCategory category) =>
        category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.Surrogate;
}
