using System.Text.RegularExpressions;

namespace PTLang.Reports.Terminal;

/// <summary>Sentences that differ only in their figures, said once.</summary>
internal static partial class LikeSentences
{
    /// <summary>What is left of a sentence without its figures.</summary>
    public static string Form(string sentence) => Figure().Replace(sentence, "\0");

    /// <summary>Each figure in which they differ becomes its range: "balance 42.7 to 49% of the dead load".</summary>
    /// <param name="sentences">Of one form.</param>
    public static string Merged(IEnumerable<string> sentences)
    {
        var all = sentences.Distinct().ToList();
        var (figures, index) = (all.ConvertAll(sentence => Figure().Matches(sentence)), -1);
        return Figure().Replace(all[0], _ =>
        {
            index++;
            var values = figures.Select(each => each[index].Value).Distinct().OrderBy(double.Parse).ToList();
            return values.Count == 1 ? values[0] : $"{values[0]} to {values[^1]}";
        });
    }

    // A figure stands as a word of its own. The digits of a name, of a bar's size or of a point are none, nor are the ends of a range.
    [GeneratedRegex(
        @"(?<=^| )(?<![0-9](%| \S+)? to )-?[0-9]+(\.[0-9]+)?(?=%| |[.,;]( |$)|$)(?![^\[]*\])(?!(%| \S+)? to -?[0-9])"
    )]
    private static partial Regex Figure();
}
