using System.Text;
using System.Text.Json.Nodes;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Schema;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Units;
using PTLang.Tests.Support;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Project;

/// <summary>The pages that come from the code. PTLANG_UPDATE=1 writes them.</summary>
public class GeneratedPageTests
{
    [Fact]
    public void The_reference_has_every_statement()
    {
        var page = new StringBuilder();
        var shown = new List<StatementSchema>();
        void Add(StatementSchema statement, string level, string? inside)
        {
            var (outer, twin) = (
                inside is null ? "" : $" in a {inside}",
                shown.Find(other => other.Keyword == statement.Keyword && other.Help == statement.Help)
            );
            if (twin is not null)
                return;
            shown.Add(statement);
            page.Append(
                $"\n{level} `{statement.Keyword}`{outer}\n\n{Code(statement.Heads.Select(head => head.Usage + " { … }"), " or ")}\n\n{statement.Help}\n"
            );
            if (statement.Statements.Count > 0)
                page.Append($"\nIt may hold {Code(statement.Statements.Select(inner => inner.Keyword.Text), ", ")}.\n");

            // A floor's own properties are few, and the rest are a frame's.
            var borrowed = statement == Language.Frame ? [] : statement.Properties.Intersect(Language.Frame.Properties).ToList();
            if (borrowed.Count > 0)
                page.Append($"\nAs in a frame: {Code(borrowed.Select(property => property.Name), ", ")}.\n");
            if (
                statement.Properties.Except(borrowed).Where(property => property.Name is not ("like" or "omit")).ToList() is
                { Count: > 0 } own
            )
                page.Append('\n').Append(Table(["Property", "Takes", "Default", "Meaning"], own.Select(Row)));
            foreach (var inner in statement.Statements)
                Add(inner, "###", statement.Keyword == Keyword.Floor ? "floor" : null);
        }

        foreach (var statement in Language.File.Statements)
            Add(statement, "##", null);
        Repo.AssertCurrent("docs/reference/statements.md", "statements", page.ToString());
    }

    [Fact]
    public void The_reference_has_every_unit() =>
        Repo.AssertCurrent(
            "docs/reference/units.md",
            "units",
            Table(
                ["Kind", "Units"],
                UnitOfMeasure
                    .All.GroupBy(unit => unit.Dimension)
                    .Select(kind => new[] { kind.Key.Name, Code(kind.SelectMany(unit => unit.Spellings), " ") })
            )
        );

    [Fact]
    public void The_reference_has_the_help_of_every_command()
    {
        static IEnumerable<string> Help(params string[] command) =>
            Ptlang.Run([.. command, "--help"]).Out.ReplaceLineEndings("\n").Trim().Split('\n').Select(line => line.TrimEnd());
        static string Section(string command)
        {
            var lines = Help(command).Where(line => !line.Contains("--help", StringComparison.Ordinal)).ToList();
            if (lines[^1] == "Options:")
                lines.RemoveRange(lines.Count - 2, 2);
            var usage = string.Join('\n', lines.SkipWhile(line => line != "Usage:"));
            return $"\n## `ptlang {command}`\n\n{lines[1].Trim().TrimEnd('.')}.\n\n```text\n{usage}\n```\n";
        }

        var commands = Help().SkipWhile(line => line != "Commands:").Skip(1).Select(line => line.Trim().Split(' ')[0]);
        Repo.AssertCurrent("docs/reference/commands.md", "commands", string.Concat(commands.Select(Section)));
    }

    [Fact]
    public void The_reference_has_every_setting_of_the_extension()
    {
        var settings = JsonNode.Parse(Repo.Read("editors/vscode/package.json"))!["contributes"]!["configuration"]![
            "properties"
        ]!.AsObject();
        static string[] Setting(string name, JsonNode setting) =>
            [
                $"`{name}`",
                $"`{setting["default"]!.ToJsonString()}`",
                (setting["description"] ?? setting["markdownDescription"])
                    + (setting["enum"] is JsonArray words ? $" One of {Code(words.Select(word => $"{word}"), ", ")}." : ""),
            ];

        Repo.AssertCurrent(
            "docs/reference/settings.md",
            "settings",
            Table(["Setting", "Default", "Meaning"], settings.Select(setting => Setting(setting.Key, setting.Value!)))
        );
    }

    [Fact]
    public void The_diagnostics_page_has_every_code() =>
        Repo.AssertCurrent(
            "docs/reference/diagnostics.md",
            "codes",
            Table(
                ["Code", "Severity", "Title", "Explanation"],
                DiagnosticCatalogue.All.Select(kind =>
                    new[] { kind.Code, kind.Severity.ToString().ToLowerInvariant(), kind.Title, kind.Explanation }
                )
            )
        );

    [Fact]
    public void The_verification_page_has_every_published_value() =>
        Repo.AssertCurrent(
            "docs/reference/verification.md",
            "published",
            string.Concat(
                PublishedTests.Examples.Select(example =>
                {
                    var values = example.Values().ToList();
                    var columns = values.Exists(value => value.Remark != "") ? 6 : 5;
                    string[] heads = ["Quantity", "Unit", "Published", "PTLang", "Difference", "Remark"];
                    return $"\n## {example.Title}\n\n{example.Source}\n\n"
                        + Table(heads[..columns], values.Select(value => Row(value)[..columns]));
                })
            )
        );

    private static string[] Row(PropertySchema property) =>
        [
            $"`{property.Name}`",
            property.Type.Description.Replace('\'', '`').Replace("member`s", "member's"),
            property is { Required: false, Default: { } text } ? $"`{text}`" : property.DefaultText,
            property.Help,
        ];

    internal static string[] Row(PublishedValue value)
    {
        var published = double.Parse(value.Published);
        return
        [
            value.Quantity,
            value.Unit,
            value.Published,
            Figures.Fixed(value.Computed, PublishedTests.DecimalsOf(value.Published) + 1),
            published == 0 ? "" : Figures.Fixed(100 * (value.Computed / published - 1), 1) + "%",
            value.Remark,
        ];
    }

    private static string Code(IEnumerable<string> words, string between) => string.Join(between, words.Select(word => $"`{word}`"));

    internal static string Table(string[] heads, IEnumerable<string[]> rows) =>
        string.Concat(
            rows.Prepend([.. heads.Select(_ => "---")])
                .Prepend(heads)
                .Select(cells => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|").Replace("*", "\\*")))} |\n")
        );
}
