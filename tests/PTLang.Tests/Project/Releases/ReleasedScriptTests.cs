using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PTLang.Compiler.Diagnostics;
using PTLang.Reports.Html;
using PTLang.Tests.Reports;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project.Releases;

/// <summary>A script, a setting or a template that was written for a release keeps working.</summary>
public class ReleasedScriptTests
{
    [Fact]
    public void Every_command_keeps_its_flags_and_their_choices() =>
        Assert.All(FirstRelease.Lines("flags.txt").Select(line => line.Split(' ')), names =>
            Assert.Empty(names.Except(Regex.Split(Ptlang.Run(names[0], "--help").Out, @"[^\w-]+")))
        );

    [Fact]
    public void Every_diagnostic_keeps_its_code_and_its_severity() =>
        Assert.Empty(
            FirstRelease
                .Lines("diagnostics.txt")
                .Except(DiagnosticCatalogue.All.Select(kind => $"{kind.Code} {kind.Severity}"), StringComparer.OrdinalIgnoreCase)
        );

    [Fact]
    public void The_extension_keeps_its_settings_and_its_commands()
    {
        var offered = JsonNode.Parse(Repo.Read("editors/vscode/package.json"))!["contributes"]!;
        var settings = offered["configuration"]!["properties"]!.AsObject().Select(setting => $"{setting.Key} {setting.Value!["type"]}");
        var commands = offered.Each("commands").Select(command => $"{command["command"]} command");

        Assert.Empty(FirstRelease.Lines("extension.txt").Except([.. settings, .. commands]));
    }

    [Theory]
    [InlineData("flat-plate")]
    [InlineData("panels")]
    public void A_template_finds_every_name_that_it_could(string design)
    {
        var file = Frames.Check(FirstRelease.Read($"designs/{design}.ptl"));
        var page = HtmlReport.Render(new([file]), new() { Template = new("template.sbn", FirstRelease.Read("template.sbn")) });

        Assert.Equal(Regex.Count(Samples.Html(file), "<section |<table"), Regex.Count(page, "<section |<table"));
    }

    /// <summary>Each line of the script is an exit status and a command. Under it, indented, are the fields of its JSON.</summary>
    [Fact]
    [Trait("Category", "Long")]
    public void A_script_gets_the_same_exit_statuses_and_fields()
    {
        using var repository = new TempRepository();
        repository.Commit("Design", ("slab.ptl", FirstRelease.Read("designs/two-way-us.ptl")));
        repository.Commit("Revise", ("slab.ptl", FirstRelease.Read("revised.ptl")));
        foreach (var path in Repo.Files(FirstRelease.Folder, "*"))
            repository.Folder.Write(Path.GetRelativePath(FirstRelease.Folder, path), Repo.Read(path));

        Assert.All(Regex.Split(FirstRelease.Read("script.txt").TrimEnd(), @"\n(?=\d)"), step =>
        {
            var lines = step.Split('\n', StringSplitOptions.TrimEntries);
            var words = lines[0].Split(' ');
            var run = repository.Ptlang(".", words[1..]);

            Assert.True(run.Status == int.Parse(words[0]), $"It gave {run.Status}. {run.Error}");
            if (lines.Length > 1)
                Assert.Empty(lines[1..].Except(FirstRelease.FieldsOf(run.Json)));
        });
    }
}
