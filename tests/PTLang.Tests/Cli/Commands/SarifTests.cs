using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Cli.Commands;

/// <summary>The content. .ci/revisions validates the form against the SARIF schema.</summary>
public class SarifTests
{
    [Fact]
    public void A_failed_check_and_a_mistake_are_results_at_their_places()
    {
        using var folder = new TempFolder();
        folder.Write("étage 2/a.ptl", Plate.With("= 18", "= 11"));
        folder.Write("b.ptl", "concrete c { fc = 5,000 psi }");

        var run = folder.Run("check", ".", "--format", "sarif");

        var log = run.Json["runs"]![0]!;
        var results = log["results"]!.AsArray();
        var failure = results.First(result =>
            result!["message"]!["text"]!.ToString().StartsWith("Precompression fails", StringComparison.Ordinal)
        )!;
        Assert.Equal(2, run.Status);
        Assert.False((bool)log["invocations"]![0]!["executionSuccessful"]!);
        Assert.Equal("error", (string?)failure["level"]);
        Assert.Equal(
            """{"artifactLocation":{"uri":"%C3%A9tage%202/a.ptl"},"region":{"startLine":17,"startColumn":30,"endLine":17,"endColumn":32}}""",
            failure["locations"]![0]!["physicalLocation"]!.ToJsonString()
        );
        Assert.Equal("5000", (string?)results[0]!["fixes"]![0]!["artifactChanges"]![0]!["replacements"]![0]!["insertedContent"]!["text"]);
        Assert.All(results, result =>
            Assert.Equal((string?)result!["ruleId"], (string?)log["tool"]!["driver"]!["rules"]![(int)result["ruleIndex"]!]!["id"])
        );
    }
}
