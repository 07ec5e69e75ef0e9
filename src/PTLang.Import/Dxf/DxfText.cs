using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PTLang.Import.Dxf;

/// <summary>A drawing's text as one plain line, which can stand in a comment, in quotes or on a terminal.</summary>
internal static partial class DxfText
{
    public static string Plain(string text) =>
        OneLine(Escape().Replace(text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString()));

    public static string Of(DxfRecord entity)
    {
        var text = entity.Type is "MTEXT" ? Formatting().Replace(entity.Text(3) + entity.Text(1), Unformatted) : entity.Text(1);
        return Plain(Special().Replace(text, Symbol));
    }

    /// <summary>Half of a surrogate pair becomes the replacement character.</summary>
    public static string OneLine(string text)
    {
        static bool Shows(Rune rune) =>
            !Rune.IsWhiteSpace(rune) && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format);
        var spaced = string.Concat(text.EnumerateRunes().Select(rune => Shows(rune) ? rune.ToString() : " "));
        return string.Join(' ', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Unformatted(Match code) =>
        code.Value switch
        {
            ['\\', '\\' or '{' or '}'] => code.Value[1..],
            ['\\', 'P' or 'N' or 'X' or '~'] => " ",
            ['\\', 'S', .. var stacked, ';'] => stacked.Replace('#', '/').Replace('^', '/'),
            _ => "",
        };

    private static string Symbol(Match code) =>
        code.Value.ToLowerInvariant() switch
        {
            "%%c" => "Ø",
            "%%d" => "°",
            "%%p" => "±",
            "%%%" => "%",
            "^ " => "^",
            ['^', _] => " ",
            _ => "",
        };

    [GeneratedRegex(@"\\U\+([0-9A-Fa-f]{4})")]
    private static partial Regex Escape();

    [GeneratedRegex(@"\\[\\{}PNX~LlOoKk]|\\[ACcFfHQSTWp][^;]{0,250};|[{}]")]
    private static partial Regex Formatting();

    [GeneratedRegex(@"%%[cdpuokCDPUOK%]|\^[ IJM]")]
    private static partial Regex Special();
}
