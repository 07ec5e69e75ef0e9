using System.Text.Json;
using System.Text.Json.Nodes;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Json;

/// <summary>The JSON against an independent solver's. A value may differ by 1e-5 of the frame's largest of its kind, or by 1e-3 with friction.</summary>
public class ReferenceJsonTests
{
    public static TheoryData<string> Names =>
        [.. Repo.Files("tests/PTLang.Tests/Reference", "*.json").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_results_match_the_reference(string name)
    {
        var expected = JsonNode.Parse(Repo.Read($"tests/PTLang.Tests/Reference/{name}.json"))!;
        var values = (
            from pair in Pairs(expected, Samples.Json(Frames.Check(Samples.Reference(name))))
            from leaf in Leaves(pair.Expected, "")
            select (pair.Place, leaf.Path, Kind: leaf.Path.Split('.')[0], leaf.Value, Actual: pair.Actual.Number(leaf.Path))
        ).ToList();
        var largest = values
            .GroupBy(value => value.Kind)
            .ToDictionary(kind => kind.Key, kind => Math.Max(1e-3, kind.Max(value => Math.Abs(value.Value))));
        var tolerance = expected["tendons"] is null ? 1e-5 : 1e-3;

        Assert.True(values.Count > 100);
        Assert.Empty(
            values
                .Where(value => !(Math.Abs(value.Actual - value.Value) <= tolerance * largest[value.Kind]))
                .Select(value => $"{value.Place}: {value.Path} is {value.Actual}, not {value.Value}")
        );
    }

    private static IEnumerable<(string Place, JsonNode Expected, JsonNode Actual)> Pairs(JsonNode expected, JsonNode actual) =>
        from kind in new[] { "members", "supports", "tendons" }
        from item in expected.Each(kind)
        let twin = actual
            .Each(kind)
            .Single(other => string.Equals((string?)other["name"], (string?)item["name"], StringComparison.OrdinalIgnoreCase))
        from record in kind == "members" ? item.Each("points") : [item]
        select (
            $"{item["name"]} {record["x"]} {record["side"]}",
            record,
            kind != "members"
                ? twin
                : twin.Each("points")
                    .First(point =>
                        Math.Abs(point.Number("x") - record.Number("x")) < 1e-4
                        && (record["side"] is null || (string?)record["side"] == (string?)point["side"])
                    )
        );

    private static IEnumerable<(string Path, double Value)> Leaves(JsonNode node, string prefix) =>
        node.AsObject()
            .SelectMany(field =>
                field.Value!.GetValueKind() switch
                {
                    JsonValueKind.Object => Leaves(field.Value, $"{prefix}{field.Key}."),
                    JsonValueKind.Number when field.Key != "x" => [(prefix + field.Key, (double)field.Value)],
                    _ => [],
                }
            );
}
