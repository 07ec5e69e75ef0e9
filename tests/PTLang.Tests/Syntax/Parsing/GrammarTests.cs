using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PTLang.Compiler.Schema;
using PTLang.Syntax.Units;
using PTLang.Tests.Support;

namespace PTLang.Tests.Syntax.Parsing;

public sealed partial class GrammarTests
{
    private const string TextMate = "grammar/ptlang.tmLanguage.json";

    [Fact]
    public void The_highlighting_has_the_schemas_keywords_words_and_units()
    {
        var words = Language
            .All.SelectMany(statement => statement.Properties)
            .SelectMany(property => property.Type.Words)
            .Concat(Language.BuiltIn);
        var units = UnitOfMeasure.All.SelectMany(unit => unit.Spellings);
        var text = Repo.Read(TextMate);
        text = WithList(text, "keyword", "begin", AnyOf(Language.All.Select(statement => statement.Keyword.Text)));
        text = WithList(text, "word", "match", AnyOf(words));
        text = WithList(text, "unit", "match", AnyOf(units).Replace("2", "[2²]").Replace("3", "[3³]").Replace("-", "[-·.]"));

        Repo.AssertCurrent(TextMate, text);
    }

    [Fact]
    public void Every_production_of_the_ebnf_is_defined_once_and_used()
    {
        var productions = Quoted()
            .Replace(Repo.Read("grammar/ptlang.ebnf"), "")
            .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(production => production.Split('=', 2, StringSplitOptions.TrimEntries))
            .ToDictionary(sides => sides[0], sides => sides[1]);
        var used = productions
            .Values.SelectMany(body => NonTerminal().Matches(body))
            .Select(name => name.Value)
            .Concat(["file", "comment"]);

        Assert.Equal(productions.Keys.Order(), used.Distinct().Order());
    }

    // The longest first, so that kip/ft is not taken for kip.
    private static string AnyOf(IEnumerable<string> words) =>
        string.Join(
            '|',
            words
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .OrderByDescending(word => word.Length)
                .ThenBy(word => word, StringComparer.Ordinal)
                .Select(Regex.Escape)
        );

    // A rule's list is its first group that does not capture.
    private static string WithList(string grammar, string rule, string field, string list)
    {
        static string AsJson(string pattern) => JsonSerializer.Serialize(pattern, Plain);
        var pattern = (string)JsonNode.Parse(grammar)!["repository"]![rule]![field]!;
        Assert.Contains(AsJson(pattern), grammar);
        return grammar.Replace(AsJson(pattern), AsJson(FirstGroup().Replace(pattern, _ => $"(?:{list})", 1)));
    }

    private static JsonSerializerOptions Plain { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [GeneratedRegex(@"\(\?:[^)]*\)")]
    private static partial Regex FirstGroup();

    [GeneratedRegex("""\(\*.*?\*\)|"[^"]*"|'[^']*'|\?[^?]*\?""", RegexOptions.Singleline)]
    private static partial Regex Quoted();

    [GeneratedRegex("[a-z]+( [a-z]+)*")]
    private static partial Regex NonTerminal();
}
