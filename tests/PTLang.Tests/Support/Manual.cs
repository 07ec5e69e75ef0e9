using System.Text.RegularExpressions;

namespace PTLang.Tests.Support;

/// <summary>The pages of the manual, and the blocks of code in them.</summary>
internal static partial class Manual
{
    public static string Read(string page) => Repo.Read(page).ReplaceLineEndings("\n");

    /// <param name="marks">What follows the opening fence, such as "sh" or "ptl frame".</param>
    public static string[] Blocks(string page, params string[] marks) =>
        [.. Block().Matches(Read(page)).Where(block => marks.Contains(block.Groups[1].Value)).Select(block => block.Groups[2].Value)];

    public static string Prose(string page) => Block().Replace(Read(page), "");

    [GeneratedRegex(@"^```([^\n]*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
