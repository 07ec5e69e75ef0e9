using PTLang.Syntax.Lexing;
using PTLang.Syntax.Text;

namespace PTLang.Syntax;

/// <summary>
/// The text after a soft return is input if it can be, and otherwise prose: it never makes a sound file a faulty one.
/// Only reading the whole file can tell, so this tries, and leaves out what brings a mistake.
/// </summary>
public static class SoftReturnTrials
{
    // Past either of these all are left out, so that no file can take long.
    private const int MostTrials = 12,
        MostSearched = 10_000;

    /// <param name="plain">The reading with all of them left out.</param>
    /// <param name="without">The reading with some left out.</param>
    public static T Settle<T>(
        IReadOnlyList<SoftReturn> all,
        T plain,
        Func<IReadOnlySet<SoftReturn>, T> without,
        Func<T, IEnumerable<Diagnostic>> diagnosticsOf
    )
    {
        IEnumerable<(string Path, int Offset)> Errors(T reading) =>
            diagnosticsOf(reading).Where(found => found.IsError).Select(error => (error.Location.Source.Path, error.Location.Span.Start));
        var (known, unread) = (Errors(plain).ToHashSet(), new HashSet<SoftReturn>());
        for (var trial = 0; trial < MostTrials && unread.Count < all.Count; trial++)
        {
            var reading = without(unread);
            var errors = Errors(reading).Where(error => !known.Contains(error)).Take(InputLimits.Mistakes).ToList();
            if (errors.Count == 0)
                return reading;
            if (all.Count > MostSearched)
                break;

            // One mistake can cause another in sound text, so they go one at a time where the trials allow.
            // It may also show only elsewhere, as a property that is given twice does. The nearest is then the likeliest cause.
            var read = all.Where(each => !unread.Contains(each)).ToList();
            var faulty = read.FindAll(each => errors.Exists(error => Distance(each, error) == 0));
            unread.UnionWith(
                faulty.Count > MostTrials / 2 ? faulty : [faulty.FirstOrDefault() ?? read.MinBy(each => Distance(each, errors[0]))!]
            );
        }

        return plain;
    }

    private static int Distance(SoftReturn text, (string Path, int Offset) error) =>
        text.Path == error.Path ? Math.Max(0, Math.Max(text.Span.Start - error.Offset, error.Offset - text.Span.End)) : int.MaxValue;
}
