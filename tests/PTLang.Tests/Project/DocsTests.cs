using System.Text.RegularExpressions;
using PTLang.Compiler.Schema;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project;

public partial class DocsTests
{
    /// <summary>What a fragment may lack, since the rest of its frame is not shown.</summary>
    private static readonly string[] Context = ["PT2001", "PT2006", "PT3001", "PT3002", "PT3009", "PT3010"];

    public static TheoryData<string> Pages => ["README.md", .. Repo.Files("docs", "*.md")];

    /// <summary>A block marked "ptl" is a whole file. One marked "ptl frame" or "ptl floor" is part of that statement's body.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_snippet_compiles_and_every_link_leads_somewhere(string page)
    {
        var text = Repo.Read(page).ReplaceLineEndings("\n");
        foreach (var (within, snippet) in Snippet().Matches(text).Select(match => (match.Groups[1].Value.Trim(), match.Groups[2].Value)))
        {
            var compilation = Frames.Compile(
                within == "" ? snippet : $"{within} fragment {{\n{snippet}}}",
                ("office.ptl", "concrete office-mix { fc = 5000 psi }")
            );
            var errors = compilation.Diagnostics.Where(diagnostic =>
                diagnostic.IsError && (within == "" || !Context.Contains(diagnostic.Kind.Code))
            );

            Assert.Empty(errors.Select(error => $"'{error.Location.Text}': {error.Message}"));
        }

        var folder = Path.GetDirectoryName(Repo.PathOf(page))!;
        Assert.DoesNotContain(Link().Matches(Fenced().Replace(text, "")).Select(match => match.Groups[1].Value), target =>
            !Path.Exists(Path.Combine(folder, target))
        );
    }

    [Fact]
    public void The_tutorials_first_edit_fails_and_its_second_mends_that()
    {
        var edits = Snippet().Matches(Repo.Read("docs/tutorial.md").ReplaceLineEndings("\n"));
        var starter = Repo.Read("src/PTLang.Cli/Starters/two-way-us.ptl");
        var written = Sketch.Designer(starter).Design().Text();
        var loaded = Regex.Replace(written, "load office .*", edits[0].Groups[2].Value);
        var mended = Regex.Replace(loaded, @"tendon through .*(\s+profile .*)+", edits[1].Groups[2].Value);

        Assert.Equal([true, false, true], new[] { written, loaded, mended }.Select(text => Frames.Design(text).Passes));
        Assert.Contains(Regex.Match(written, "tendon through {.*}").Value, Repo.Read("docs/tutorial.md"));
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.All(Repo.Files("docs", "*.md"), page => Assert.Contains($"]({page})", Repo.Read("README.md")));

    [Fact]
    public void Every_property_has_help_and_a_default_that_fits_it() =>
        Assert.All(Language.All.SelectMany(statement => statement.Properties), property =>
        {
            Assert.EndsWith(".", property.Help);
            Assert.True(
                property.Default is null || PTLang.Syntax.SyntaxTree.Parse(new("", $"x = {property.Default}")).Diagnostics.Count == 0,
                property.Name
            );
        });

    [GeneratedRegex(@"^ *```ptl( \w+)?\n(.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Snippet();

    [GeneratedRegex(@"```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex Fenced();

    [GeneratedRegex(@"\]\((?!\w+:)([^)#\s]+)[^)]*\)")]
    private static partial Regex Link();
}
