using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using PTLang.Compiler.Schema;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Json;
using PTLang.Reports.Views;
using PTLang.Tests.Reports;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project.Releases;

/// <summary>A file that a release read opens whole, with the same meaning. The note on upgrading has each correction.</summary>
public class ReleasedDesignTests
{
    private static readonly Dictionary<string, (string Verdict, string[] Checks)> CorrectedVerdicts = new()
    {
        // A one-way slab on columns had no record of punching or of bending across it, and could leave live load unpatterned.
        ["abrol-strip"] = ("fails", ["load-pattern", "punching", "two-way-action"]),

        // A band can punch, and its edge columns lack a 'cross-moment'.
        ["ec2-band-beam"] = ("incomplete", ["punching"]),

        // The moment was taken at the faces of bearings that the file does not call monolithic.
        ["one-way-si"] = ("incomplete", ["bearing"]),
    };

    /// <summary>
    /// Eurocode 2's curvature from shrinkage follows the chosen bars. The band now has top bars at its columns, where it had none, and
    /// the slab's bars come in fewer lengths.
    /// </summary>
    private static readonly string[] WithOtherBars = ["ec2-band-beam", "ec2-flat-slab"];

    private static readonly ConcurrentDictionary<string, (CheckedFile File, JsonNode Results)> Opened = new();

    public static TheoryData<string> Designs => [.. FirstRelease.Designs];

    [Theory]
    [MemberData(nameof(Designs))]
    public void A_released_design_opens_without_a_warning(string design) => Assert.Empty(Open(design).File.InputDiagnostics);

    /// <summary>A value may differ by 1e-4 of the design's largest of its kind.</summary>
    [Theory]
    [MemberData(nameof(Designs))]
    public void Its_analysis_is_the_same(string design)
    {
        var values = (
            from kind in new[] { "members", "supports", "tendons" }
            from row in FirstRelease.Rows($"{kind}.csv", design)
            let place = PlaceOf(row, kind, Open(design).Results)
            from cell in row.ExceptBy(["design", "frame", "name", "x", "side"], cell => cell.Key)
            where !(WithOtherBars.Contains(design) && cell.Key.StartsWith("deflection.longTerm", StringComparison.Ordinal))
            select (
                Where: $"{row["frame"]}, {row["name"]} {row.GetValueOrDefault("x")}: {cell.Key}",
                Kind: kind + cell.Key.Split('.')[0],
                Was: double.Parse(cell.Value),
                Is: place.Number(cell.Key)
            )
        ).ToList();

        Assert.Equal(design == "panels", values.Count == 0);
        Assert.All(values.GroupBy(value => value.Kind), kind =>
        {
            var tolerance = 1e-4 * Math.Max(1e-3, kind.Max(value => Math.Abs(value.Was)));
            Assert.DoesNotContain(kind, value => !(Math.Abs(value.Is - value.Was) <= tolerance));
        });
    }

    [Fact]
    public void The_panels_are_the_same() => AssertKept(JsonNode.Parse(FirstRelease.Read("panels.json")), Open("panels").Results["panels"]);

    [Theory]
    [MemberData(nameof(Designs))]
    public void Its_verdict_is_the_same_but_for_a_named_correction(string design)
    {
        var frames = Open(design).File.Frames;
        var verdicts = FirstRelease.Rows("verdicts.csv", design).ToDictionary(row => row["frame"], row => row["verdict"]);
        if (CorrectedVerdicts.TryGetValue(design, out var corrected))
        {
            var only = Assert.Single(frames);
            verdicts[only.Name] = corrected.Verdict;
            Assert.Equal(
                corrected.Checks,
                only.Design.Failures.Concat(only.Design.NotChecked).Select(check => check.Kind.Id).Distinct().Order()
            );
        }

        Assert.Equal(verdicts, frames.ToDictionary(frame => frame.Name, frame => frame.Design.Verdict.Split(' ', ',')[0]));
    }

    [Fact]
    public void The_results_have_every_field_that_they_had() =>
        Assert.Empty(
            FirstRelease
                .Lines("result-fields.txt")
                .Except(FirstRelease.Designs.SelectMany(design => FirstRelease.FieldsOf(Open(design).Results)))
        );

    [Fact]
    public void Every_statement_keeps_its_properties_and_their_words() =>
        Assert.All(FirstRelease.Lines("language.txt").Select(line => line.Split(' ')), names =>
            Assert.Contains(
                Language.All.Where(statement => statement.Keyword.Text == names[0]).SelectMany(statement => statement.Properties),
                property => property.Name == names[1] && names[2..].All(property.Type.Words.Contains)
            )
        );

    private static (CheckedFile File, JsonNode Results) Open(string design) => Opened.GetOrAdd(design, name =>
    {
        var (file, output) = (Frames.Check(FirstRelease.Read($"designs/{name}.ptl")), new StringWriter());
        ResultsJson.Write(output, new DesignViews([file]) { Tables = new(AllPoints: true) });
        return (file, JsonNode.Parse(output.ToString())!);
    });

    private static JsonNode PlaceOf(Dictionary<string, string> row, string kind, JsonNode results)
    {
        var frame = results.Each("frames").Single(frame => (string?)frame["name"] == row["frame"]);
        var item = frame.Each(kind).Single(item => (string?)item["name"] == row["name"]);
        return row.TryGetValue("x", out var x)
            ? item.Each("points")
                .First(point =>
                    Math.Abs(point.Number("x") - double.Parse(x)) < 1e-4 && (string?)point["side"] == row.GetValueOrDefault("side")
                )
            : item;
    }

    private static void AssertKept(JsonNode? was, JsonNode? now)
    {
        if (was is JsonObject fields)
            Assert.All(fields, field => AssertKept(field.Value, now![field.Key]));
        else if (was is JsonArray items)
            Assert.Collection(now!.AsArray(), [.. items.Select(item => new Action<JsonNode?>(twin => AssertKept(item, twin)))]);
        else if (was?.GetValueKind() is JsonValueKind.Number)
            Near.Equal((double)was, (double)now!);
        else
            Assert.Equal(was?.ToString(), now?.ToString());
    }
}
