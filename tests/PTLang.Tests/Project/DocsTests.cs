using System.Text.RegularExpressions;
using PTLang.Compiler.Schema;
using PTLang.Tests.Support;

namespace PTLang.Tests.Project;

public partial class DocsTests
{
    /// <summary>What a fragment may lack, since the rest of its frame is not shown.</summary>
    private static readonly string[] Context = ["PT2001", "PT2006", "PT3001", "PT3002", "PT3009", "PT3010"];

    public static TheoryData<string> Pages => ["README.md", .. Repo.Files("docs", "*.md")];

    /// <summary>A block marked "ptl" is a file, which "ptl more" continues. "ptl frame" and "ptl floor" are part of such a body.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_snippet_compiles(string page)
    {
        static IEnumerable<string> Errors(string text, params string[] allowed) =>
            Frames
                .Compile(text, ("office.ptl", "concrete office-mix { fc = 5000 psi }"))
                .Diagnostics.Where(diagnostic => diagnostic.IsError && !allowed.Contains(diagnostic.Kind.Code))
                .Select(error => $"'{error.Location.Text}': {error.Message}");
        var more = string.Concat(Manual.Blocks(page, "ptl more"));

        Assert.Empty(Manual.Blocks(page, "ptl").SelectMany(file => Errors(file + more)));
        Assert.Empty(Manual.Blocks(page, "ptl frame").SelectMany(body => Errors($"frame fragment {{\n{body}}}", Context)));
        Assert.Empty(Manual.Blocks(page, "ptl floor").SelectMany(body => Errors($"floor fragment {{\n{body}}}", Context)));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_every_anchor_to_a_heading(string page)
    {
        bool Leads(Match link)
        {
            var (file, anchor) = (link.Groups[1].Value, link.Groups[2].Value);
            var target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            return Path.Exists(Repo.PathOf(target)) && (anchor == "" || Anchors(target).Contains(anchor));
        }

        Assert.Empty(Link().Matches(InlineCode().Replace(Manual.Prose(page), "")).Where(link => !Leads(link)).Select(link => link.Value));
    }

    [Fact]
    public void The_hand_written_text_stays_short()
    {
        var words = Repo.Files("docs", "*.md")
            .Sum(page => Generated().Replace(Manual.Read(page), "").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Length);

        Assert.InRange(words, 1, 34_500);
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

    // As GitHub makes them from the headings.
    private static IEnumerable<string> Anchors(string page) =>
        from line in Manual.Prose(page).Split('\n')
        where line.StartsWith('#')
        select Punctuation().Replace(line.TrimStart('#').Trim().ToLowerInvariant(), "").Replace(' ', '-');

    [GeneratedRegex(@"`[^`\n]*`")]
    private static partial Regex InlineCode();

    [GeneratedRegex(@"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"<!-- (\w+) -->.*?<!-- (/\1|end) -->", RegexOptions.Singleline)]
    private static partial Regex Generated();
}
