using System.Text.RegularExpressions;

namespace PTLang.Design.Workings;

/// <summary>A code's own symbols. Shared clauses and views are written in ACI's, and this renames them.</summary>
/// <param name="symbols">What follows an underscore is a subscript.</param>
public sealed partial class Notation(IReadOnlyDictionary<string, string> symbols)
{
    private readonly Dictionary<string, string> words = symbols
        .Where(pair => pair.Key.Contains('_'))
        .ToDictionary(pair => pair.Key.Replace("_", ""), pair => pair.Value.Replace("_", ""));

    public static Notation Plain { get; } = new(new Dictionary<string, string>());

    /// <summary>One symbol of a working.</summary>
    public string Of(string symbol) => symbols.GetValueOrDefault(symbol, symbol);

    /// <summary>A heading or a note of PTLang's own, in which symbols stand as whole words: "Mu max". Never give it a user's text.</summary>
    public string In(string label) =>
        words.Count == 0 ? label : Word().Replace(label, word => words.GetValueOrDefault(word.Value, word.Value));

    [GeneratedRegex(@"[\p{L}\d′]+")]
    private static partial Regex Word();
}
