using System.Text.Json;
using System.Text.Json.Nodes;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project.Releases;

/// <summary>What tests/releases/record.py took from the first release's own program. It is never written again.</summary>
internal static class FirstRelease
{
    public const string Folder = "tests/releases/0.1.0";

    public static string[] Designs { get; } = [.. Repo.Files($"{Folder}/designs", "*.ptl").Select(Path.GetFileNameWithoutExtension)!];

    public static string Read(string name) => Repo.Read($"{Folder}/{name}");

    public static string[] Lines(string name) => File.ReadAllLines(Repo.PathOf($"{Folder}/{name}"));

    /// <summary>The rows of a table, each with the cells that are not empty, by their heads.</summary>
    public static IEnumerable<Dictionary<string, string>> Rows(string table, string design)
    {
        var lines = Array.ConvertAll(Lines(table), line => line.Split(','));
        return lines
            .Where(cells => cells[0] == design)
            .Select(cells => lines[0].Zip(cells).Where(cell => cell.Second != "").ToDictionary());
    }

    /// <summary>As the record lists them: "frames[].name string".</summary>
    public static IEnumerable<string> FieldsOf(JsonNode? node, string path = "") =>
        node switch
        {
            null => [],
            JsonObject fields => fields.SelectMany(field => FieldsOf(field.Value, $"{path}.{field.Key}")),
            JsonArray items => items.SelectMany(item => FieldsOf(item, $"{path}[]")),
            _ => [$"{path[1..]} {TypeOf(node)}"],
        };

    private static string TypeOf(JsonNode value) =>
        value.GetValueKind() switch
        {
            JsonValueKind.String => "string",
            JsonValueKind.Number => "number",
            _ => "boolean",
        };
}
