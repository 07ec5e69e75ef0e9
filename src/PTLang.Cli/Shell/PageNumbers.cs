using System.Text;
using System.Text.RegularExpressions;

namespace PTLang.Cli.Shell;

/// <summary>A browser cannot tell a page where its links land, so the numbers for the contents are read from a first print.</summary>
internal static partial class PageNumbers
{
    /// <summary>The same room in both prints, so that the numbers move nothing.</summary>
    public const string Room =
        """<style>.contents a::after { content: ""; display: inline-block; width: 3.8em; white-space: pre; }</style>""";

    /// <summary>The style that prints them; null if the PDF names no chapter.</summary>
    public static string? StyleOf(byte[] pdf)
    {
        var text = Encoding.Latin1.GetString(pdf);
        var pages = Page().Matches(text).Select(match => long.Parse(match.Groups[1].Value)).Order().ToList();
        var rules = string.Concat(
            from place in Destination().Matches(text)
            let page = pages.IndexOf(long.Parse(place.Groups[2].Value)) + 1
            where page > 0
            select $".contents a[href='#{place.Groups[1].Value}']::after {{ content: ', p. {page}'; }}"
        );
        return rules == "" ? null : $"<style>{rules}</style>";
    }

    [GeneratedRegex(@"\n([0-9]{1,9}) 0 obj\n<</Type /Page\n")]
    private static partial Regex Page();

    [GeneratedRegex(@"/(c[0-9]+(?:-[0-9]+)?) \[([0-9]{1,9}) 0 R /XYZ")]
    private static partial Regex Destination();
}
