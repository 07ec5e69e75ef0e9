using PTLang.Reports.Text;
using PTLang.Reports.Views;
using PTLang.Syntax.Text;

namespace PTLang.Reports.Json;

/// <summary>What <c>check --format sarif</c> prints: SARIF 2.1.0, which code hosts turn into annotations.</summary>
public static class SarifLog
{
    /// <param name="finished">False where a mistake in the input kept a frame from being checked.</param>
    public static void Write(TextWriter output, IReadOnlyList<Diagnostic> diagnostics, bool finished)
    {
        var rules = diagnostics.Select(one => one.Kind).Distinct().OrderBy(kind => kind.Code, StringComparer.Ordinal).ToList();
        JsonBuilder.Write(output, json =>
        {
            json.Text("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.Text("version", "2.1.0");
            json.Array("runs", [diagnostics], results =>
            {
                json.Object("tool", () => json.Object("driver", () => Driver(json, rules)));
                json.Array("invocations", [finished], success => json.Flag("executionSuccessful", success));
                json.Text("columnKind", "utf16CodeUnits");
                json.Array("results", results, result => Result(json, result, rules.IndexOf(result.Kind)));
            });
        });
    }

    private static void Driver(JsonBuilder json, List<DiagnosticKind> rules)
    {
        json.Text("name", "PTLang");
        json.Text("version", TitleBlock.Version);
        json.Array("rules", rules, rule =>
        {
            json.Text("id", rule.Code);
            Message(json, "shortDescription", rule.Title);
            Message(json, "fullDescription", rule.Explanation);
            Message(json, "help", rule.Explanation);
            json.Object("defaultConfiguration", () => json.Text("level", Keywords.Of(rule.Severity)));
        });
    }

    private static void Result(JsonBuilder json, Diagnostic diagnostic, int rule)
    {
        var source = diagnostic.Location.Source;
        json.Text("ruleId", diagnostic.Kind.Code);
        json.Number("ruleIndex", rule);
        json.Text("level", Keywords.Of(diagnostic.Kind.Severity));
        Message(json, "message", diagnostic.Message);
        json.Array("locations", [diagnostic.Location], place => json.Object("physicalLocation", () =>
            {
                Artifact(json, source);
                Region(json, "region", place);
            }));
        if (diagnostic.Fixes.Count > 0)
            json.Array("fixes", diagnostic.Fixes, fix => Fix(json, source, fix));
    }

    private static void Fix(JsonBuilder json, SourceText source, Fix fix)
    {
        Message(json, "description", fix.Title);
        json.Array("artifactChanges", [fix.Edits], edits =>
        {
            Artifact(json, source);
            json.Array("replacements", edits, edit =>
            {
                Region(json, "deletedRegion", new(source, edit.Span));
                json.Object("insertedContent", () => json.Text("text", edit.NewText));
            });
        });
    }

    // In a message, single braces mark a placeholder (3.11.5).
    private static void Message(JsonBuilder json, string name, string text) =>
        json.Object(name, () => json.Text("text", text.Replace("{", "{{").Replace("}", "}}")));

    private static void Artifact(JsonBuilder json, SourceText source) =>
        json.Object("artifactLocation", () => json.Text("uri", UriOf(source.Path, OperatingSystem.IsWindows())));

    /// <summary>A relative path stays relative, since a code host looks for it from the repository's root.</summary>
    internal static string UriOf(string path, bool windows)
    {
        if (windows)
            path = path.Replace(@"\\?\UNC\", @"\\").Replace(@"\\?\", "").Replace('\\', '/');
        var escaped = string.Join('/', path.Split('/').Where(part => part is not ("." or "")).Select(Uri.EscapeDataString));
        return path switch
        {
            ['/', '/', ..] when windows => $"file://{escaped}",
            [var drive, ':', '/', ..] when windows => $"file:///{drive}:{escaped[$"{drive}%3A".Length..]}",
            ['/', ..] => $"file:///{escaped}",
            _ => escaped,
        };
    }

    private static void Region(JsonBuilder json, string name, Location place) =>
        json.Object(name, () => json.Region(place, "startLine", "startColumn"));
}
