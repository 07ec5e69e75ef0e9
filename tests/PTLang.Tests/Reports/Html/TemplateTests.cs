using System.Net;
using System.Text.RegularExpressions;
using PTLang.Reports.Html;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Html;

public class TemplateTests
{
    private static string Render(string template, double seconds = 60) =>
        HtmlReport.Render(
            new([Samples.SimpleBeam]),
            new()
            {
                Sections = ["columns"],
                Template = new("office.sbn", template) { Patience = TimeSpan.FromSeconds(seconds) },
            }
        );

    [Fact]
    public void A_template_reads_the_project_and_the_chapters() =>
        Assert.Equal(
            "ACI 318-19: BEAM",
            Render("{{ project.code }}: {{ for chapter in chapters }}{{ chapter.title | string.upcase }}{{ end }}")
        );

    [Fact]
    public void The_template_in_the_manual_gives_a_whole_report()
    {
        var html = Render(
            Regex
                .Match(Repo.Read("docs/guide/report.md").ReplaceLineEndings("\n"), "```html\n(.*?)```", RegexOptions.Singleline)
                .Groups[1]
                .Value
        );

        Assert.Contains("class=\"title-block\"", html, StringComparison.Ordinal);
        Assert.Contains("<caption>Reactions</caption>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Text_reaches_a_template_already_escaped()
    {
        var html = HtmlReport.Render(
            new([Frames.Check(Samples.AwkwardFile)]),
            new() { Sections = [], Template = new("office.sbn", "{{ project.engineer }}") }
        );

        Assert.DoesNotContain('<', html);
        Assert.Equal(Samples.Awkward, WebUtility.HtmlDecode(html));
    }

    [Fact]
    public void A_template_cannot_read_a_file()
    {
        using var folder = new TempFolder();
        var path = folder.Write("notes.txt", "private").Replace('\\', '/');

        Assert.Contains(
            "cannot read files",
            Assert.Throws<TemplateException>(() => Render($"{{{{ include '{path}' }}}}")).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("{{ if }}")]
    [InlineData("{{ projekt.name }}")]
    [InlineData("{{ project.nmae }}")]
    [InlineData("{{ while true; end }}")]
    [InlineData("{{ func again; again; end; again }}")]
    [InlineData("{{ text = 'x'; for i in 1..60; text = text + text; end }}")]
    [InlineData("{{ list = [1]; for i in 1..60; list = list | array.add_range list; end; list | array.size }}")]
    [InlineData("{{ for i in 1..9000 }}{{ style }}{{ end }}")]
    public void A_mistake_or_a_runaway_is_stopped_with_its_line(string template) =>
        Assert.StartsWith(
            "office.sbn:2:",
            Assert.Throws<TemplateException>(() => Render("\n" + template)).Message,
            StringComparison.Ordinal
        );

    // This has no loop, and is never more than 40 calls deep, so only the clock can end it.
    [Fact]
    public void A_template_that_would_run_for_years_is_stopped() =>
        Assert.Contains(
            "was stopped after",
            Assert
                .Throws<TemplateException>(() =>
                    Render("{{ func twice(n); if n > 0; twice(n - 1); twice(n - 1); end; end; twice(40) }}", 0.1)
                )
                .Message,
            StringComparison.Ordinal
        );
}
