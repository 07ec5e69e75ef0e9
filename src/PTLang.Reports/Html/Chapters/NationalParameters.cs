using System.Text.RegularExpressions;
using PTLang.Codes;
using PTLang.Compiler.Mapping;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Tables;
using PTLang.Reports.Text;

namespace PTLang.Reports.Html.Chapters;

/// <summary>What a code leaves to a national annex, as the design used it.</summary>
internal static partial class NationalParameters
{
    private const string Annex = "annex";

    private static readonly Dictionary<string, string> Meanings = DesignCodes
        .All.SelectMany(code => code.Vocabulary.Properties)
        .Where(property => property.Statement is Annex)
        .DistinctBy(property => property.Name)
        .ToDictionary(property => property.Name, property => property.Help);

    public static bool Has(Input input) => input.Subject.Keyword.Text is Annex && Meanings.ContainsKey(input.Property);

    /// <summary>"annex UK"; null under a code that has none.</summary>
    public static string? AnnexOf(IEnumerable<SourceMap> maps) =>
        Phrase.NullIfEmpty(string.Join(", ", maps.Select(map => map.Inputs.FirstOrDefault(Has)).OfType<Input>().Select(NameOf).Distinct()));

    /// <summary>A table for each annex.</summary>
    public static IEnumerable<ReportBlock?> Of(IEnumerable<SourceMap> maps, UnitSystem units) =>
        from annex in maps.SelectMany(map => map.Inputs).Where(Has).GroupBy(NameOf)
        let rows = annex.DistinctBy(input => (input.Property, input.Value.Format(units)))
        let table = Table.Of($"National parameters: {annex.Key}", rows)
            .Text("Symbol and meaning", input => Cited().Replace(Meanings[input.Property], ""))
            .Text("Clause", input => Cited().Match(Meanings[input.Property]).Groups[1].Value)
            .Text("Value", input => input.Value.Format(units))
            .Text("Source", SourceOf)
            .Text("Property", input => input.Property)
        select ReportBlock.Table(table.Build("Tables A1 are those of EN 1990, and the clauses are those of EN 1992-1-1."), units);

    private static string NameOf(Input input) =>
        input.Subject.Name is "" or "recommended" ? "recommended values" : $"annex {input.Subject.Name}";

    private static string SourceOf(Input input) =>
        input.Origin is Origin.Default ? "recommended"
        : input.Place is { } place ? $"{Path.GetFileName(place.Source.Path)}, line {place.Line}"
        : "built-in annex";

    // A parameter's help ends with its clause in brackets.
    [GeneratedRegex(@" \(((?:EN |table |[0-9]).*)\)\.$")]
    private static partial Regex Cited();
}
