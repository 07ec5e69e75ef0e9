using System.Net;
using System.Text.RegularExpressions;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Html;
using PTLang.Reports.Html.Chapters;
using PTLang.Reports.Views;
using PTLang.Tests.Support;

namespace PTLang.Tests.Reports.Html;

public class HtmlReportTests
{
    private static string[] All(string html, string pattern) => [.. Regex.Matches(html, pattern).Select(match => match.Groups[1].Value)];

    private static string Words(string html) =>
        WebUtility.HtmlDecode(
            Regex.Replace(Regex.Replace(html[html.IndexOf("<body>", StringComparison.Ordinal)..], "<[^>]*>", " "), @"\s+", " ")
        );

    // Koons and Schlegel 1963, table IV. Their P is rounded, which leaves the top at B less than 1 psi in compression.
    [Fact]
    public void The_maximum_drape_slab_shows_its_published_moment_and_no_tension()
    {
        var words = Words(Samples.Html(Frames.Check(Samples.Reference("koons-maximum-drape")), "summary", "prestress", "results"));

        Assert.Contains("0.296 ft × P", words, StringComparison.Ordinal);
        Assert.Matches(@"24\.00 B 23\.34 243 7\.00 -3\.00 \S+ \S+ \S+ 0\.296", words);
        Assert.Matches(@"Service tension \S+ A-B at 24 ft, top (0|-1) psi", words);
    }

    [Fact]
    public void The_summary_comes_first_and_the_source_last_and_every_link_leads_somewhere()
    {
        var html = Samples.Html(Samples.SimpleBeam);

        Assert.Equal(ReportOptions.AllSections.Except(["punching"]), All(html, "<section [^>]*data-section=\"(.*?)\"").Distinct());
        Assert.Empty(All(html, "href=\"#(.*?)\"").Except(All(html, " id=\"(.*?)\"")));
        Assert.All(All(html, " (?:href|src)=\"(.*?)\""), address => Assert.Matches("^(#|data:)", address));
    }

    [Fact]
    public void The_verdict_names_failures_and_what_was_not_checked_whichever_sections_are_chosen()
    {
        var file = Frames.Check(
            Samples.Materials + Samples.Beam(more: "load on all { live = 60 kip, at = 2 ft }; load on all { live = 1 klf }")
        );

        Assert.Matches(@"<p class=""verdict fails"">Fails \d+ checks?, \d+ not checked</p>", Samples.Html(file, "columns"));
        Assert.Matches(
            @"Service tension .*? FAILS .* Not checked, and strength depends on it .*Deep beam action \(A-B\)",
            Words(Samples.Html(file, "summary"))
        );
    }

    [Fact]
    public void Every_default_stands_in_the_column_of_defaults_and_no_given_value_does()
    {
        var file = Frames.Check(
            "let bay = 20 ft\n" + Samples.Materials + Samples.Beam().Replace("length = 40 ft", "length = 2 * bay", StringComparison.Ordinal)
        );
        var html = Samples.Html(file, "input");
        var defaults = string.Concat(All(html, "<td class=\"default\">(.*)</td>"));

        Assert.Contains("weight = <b>150 pcf</b>", defaults, StringComparison.Ordinal);
        Assert.Contains("length = <b>40 ft</b> <small>(2 * bay)</small>", html, StringComparison.Ordinal);
        Assert.DoesNotContain(">fci =", defaults, StringComparison.Ordinal);
        Assert.All(file.Frames[0].Source.Map.Inputs.Where(input => input.Origin is PTLang.Compiler.Mapping.Origin.Default), input =>
            Assert.Contains($">{input.Property} = <b>{input.Value.Format(UnitSystem.Us)}</b>", defaults, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Each_stage_and_each_tendons_force_has_a_figure()
    {
        var file = Frames.Check(Repo.Read("examples/transfer-girder.ptl"));
        var html = Samples.Html(file, "losses", "diagrams");

        Assert.Equal(
            ["Stress at stage one, after stressing", "Stress at stage two, before stressing", "Stress at stage two, after stressing"],
            All(html, "aria-label=\"([^\"]*)\" data-figure=\"stage\"")
        );
        Assert.Equal(["Force in first", "Force in second"], All(html, "aria-label=\"([^\"]*)\" data-figure=\"tendon-force\""));
        Assert.Matches("Lump-sum force .* Stressing schedule", Words(html));
    }

    [Fact]
    public void Heads_and_keys_use_the_symbols_of_the_frames_code()
    {
        var words = Words(Samples.Html(Frames.Check(Repo.Read("examples/ec2-band-beam.ptl")), "diagrams", "results"));

        Assert.Contains("MEd max", words, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\b(Mu|Vu|φMn|φVn|fps)\b", words);
    }

    [Fact]
    public void The_summary_gives_a_long_clause_in_short_and_the_checks_give_it_whole()
    {
        var file = Frames.Check(Repo.Read("examples/ec2-flat-slab.ptl"));

        Assert.Contains(">TR43, 5.8<", Samples.Html(file, "summary"), StringComparison.Ordinal);
        Assert.Contains(">Concrete Society TR43, 5.8<", Samples.Html(file, "checks"), StringComparison.Ordinal);
    }

    [Fact]
    public void Either_unit_system_can_be_asked_for() =>
        Assert.Matches(
            @"Service tension .*? A-B at 6\.096 m, bottom 2\.15 MPa",
            Words(HtmlReport.Render(new([Samples.SimpleBeam], UnitSystem.Si), new() { Sections = ["summary"] }))
        );

    [Fact]
    public void The_hash_follows_the_text_and_its_imports_but_not_their_line_ends()
    {
        static string Hash(string text, string office) => TitleBlock.Of([Frames.Check(text, ("office.ptl", office))]).Hash;
        var text = "import \"office.ptl\"\n" + Samples.Beam();

        Assert.Equal(Hash(text, Samples.Materials), Hash(text.ReplaceLineEndings("\r\n"), Samples.Materials));
        Assert.NotEqual(Hash(text, Samples.Materials), Hash(text, Samples.Materials.Replace("5000", "5001", StringComparison.Ordinal)));

        // FIPS 180-2, appendix B.1.
        Assert.Equal("ba7816bf8f01", TitleBlock.HashOf([new("any", "abc")]));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var html = Samples.Html(Frames.Check(Samples.AwkwardFile));

        Assert.Equal(Samples.Awkward, WebUtility.HtmlDecode(All(html, "<h1>(.*)</h1>").Single()));
        Assert.Single(All(html, "(</style>)"));
        Assert.DoesNotContain("<b a=", html, StringComparison.Ordinal);
        Assert.DoesNotContain("A<i>", html, StringComparison.Ordinal);
    }

    // Scriban's own limits are 1 MiB of output and 1,000 turns of a loop.
    [Fact]
    [Trait("Category", "Long")]
    public void A_report_of_a_hundred_frames_is_whole()
    {
        var text =
            Samples.Materials
            + string.Concat(Enumerable.Range(1, 100).Select(i => Samples.Beam($"beam{i}")))
            + new string('\n', 200)
            + "// the last line";
        var html = Samples.Html(CheckedFile.Of(Frames.Compile(text)));

        Assert.True(html.Length > 4 << 20);
        Assert.Equal(100, All(html, "data-section=\"(workings)\"").Length);
        Assert.Contains("All 100 frames pass", html, StringComparison.Ordinal);
        Assert.Contains("<li>// the last line</li>", html, StringComparison.Ordinal);
        Assert.EndsWith("</html>\n", html, StringComparison.Ordinal);
    }
}
