using PTLang.Tests.Design.Panels;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class PanelCommandTests
{
    private const string File = $"panel bay {{ title = \"<b>A & B</b>\", method = saether, reversal = 50%, {SamplePanels.Square} }}";

    [Fact]
    public void Check_shows_a_panel_and_never_says_that_it_passes()
    {
        var (text, json) = (Ptlang.Feed(File, "check", "-"), Ptlang.Feed(File, "check", "-", "--format", "json").Json["panels"]![0]!);

        Assert.Equal(0, text.Status);
        Assert.Contains("not checked", text.Out);
        Assert.DoesNotContain("passes", text.Out);
        Near.Equal(57.6, (double)json["equilibrium"]!["onSupports"]!);
        Assert.Contains(json["advice"]!.AsArray(), advice => (string?)advice!["kind"] is "precompression");
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Results_give_the_bands_in_each_format()
    {
        var json = Ptlang.Feed(File, "results", "-", "--format", "json", "--units", "si").Json["panels"]![0]!;

        Near.Equal(108 * 4.448222, (double)json["bands"]![0]!["force"]!);
        Near.Equal(152.4, (double)json["bands"]![0]!["drape"]!);
        Assert.Contains("Loads by zone", Ptlang.Feed(File, "results", "-", "--frame", "BAY").Out);
        Assert.Contains("Panel,Along", Ptlang.Feed(File, "results", "-", "--format", "csv", "--tables", "bands").Out);
    }

    [Fact]
    public void The_report_has_a_chapter_whose_title_stays_text()
    {
        var report = Ptlang.Feed(File, "report", "-", "-o", "-");

        Assert.Equal(0, report.Status);
        Assert.Contains("Plan of panel bay", report.Out);
        Assert.Contains("&lt;b&gt;A &amp; B", report.Out);
        Assert.DoesNotContain("<b>A & B", report.Out);
    }

    [Fact]
    public void Diff_sees_a_changed_panel()
    {
        using var folder = new TempFolder();
        var (old, now) = (folder.Write("old.ptl", File), folder.Write("new.ptl", File.Replace("144 psf", "288 psf")));
        var run = Ptlang.Run("diff", old, now);

        Assert.Equal(1, run.Status);
        Assert.Contains("along x 144 kip → 288 kip", run.Out);
        Assert.Equal(0, Ptlang.Run("diff", old, folder.Write("same.ptl", File.Replace("20 ft", "240 in"))).Status);
        Assert.Contains("has another title", Ptlang.Run("diff", old, folder.Write("titled.ptl", File.Replace("A & B", "C"))).Out);
    }

    [Fact]
    public void Export_refuses_a_panel_by_name()
    {
        var run = Ptlang.Feed(File, "export", "-", "--format", "dxf", "-o", "-");

        Assert.Equal(2, run.Status);
        Assert.Contains("panel", run.Error);
    }
}
