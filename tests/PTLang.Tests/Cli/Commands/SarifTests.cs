using PTLang.Reports.Json;
using PTLang.Tests.Reports.Diff;
using PTLang.Tests.Support;
using static PTLang.Tests.Reports.Diff.DiffSamples;

namespace PTLang.Tests.Cli.Commands;

/// <summary>The content. .ci/revisions validates the form against the SARIF schema.</summary>
public class SarifTests
{
    [Theory]
    [InlineData(@"\\office\jobs\Level 2.ptl", true, "file://office/jobs/Level%202.ptl")]
    [InlineData(@"\\?\UNC\office\jobs\a.ptl", true, "file://office/jobs/a.ptl")]
    [InlineData(@"C:\jobs\a.ptl", true, "file:///C:/jobs/a.ptl")]
    [InlineData(@".\jobs\a.ptl", true, "jobs/a.ptl")]
    [InlineData("//jobs/a#1.ptl", false, "file:///jobs/a%231.ptl")]
    public void A_path_keeps_its_host_and_its_drive(string path, bool windows, string uri) =>
        Assert.Equal(uri, SarifLog.UriOf(path, windows));

    [Fact]
    public void Braces_are_doubled_in_a_message_and_not_in_a_fix()
    {
        var result = Ptlang.Feed("concrete c { fc = 5 ksi", "check", "-", "--format", "sarif").Json["runs"]![0]!["results"]![0]!;
        var inserted = result["fixes"]![0]!["artifactChanges"]![0]!["replacements"]![0]!["insertedContent"]!;

        Assert.Equal("This '{{' has no '}}' to close it.", (string?)result["message"]!["text"]);
        Assert.Equal(" }", (string?)inserted["text"]);
    }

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
