using PTLang.Reports.Sheets;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

/// <summary>What -o writes. tests/browser opens it in LibreOffice.</summary>
public class ResultsFileTests
{
    private static string Beam(string from, string to) =>
        $$"""
        concrete mix { fc = 5000 psi }
        section web { shape = rectangle, width = 12 in, depth = 24 in }
        frame beam {
          code = ACI318-19, system = beam, exposure = interior, concrete = mix, section = web
          span "{{from}}"-"{{to}}" { length = 40 ft }
          tendon main { force = 150 kip }
        }
        """;

    [Theory]
    [InlineData("4", "5", "\"=\"\"4-5\"\"\"")]
    [InlineData("MAR", "1", "\"=\"\"MAR-1\"\"\"")]
    [InlineData("1E", "3", "\"=\"\"1E-3\"\"\"")]
    [InlineData("=A\\\"&B1", "C", "\"=\"\"=A\"\"\"\"&B1-C\"\"\"")]
    [InlineData("A", "B", "A-B")]
    [InlineData("K1", "K2", "K1-K2")]
    public void Text_that_excel_would_convert_or_run_is_a_formula_that_gives_it_back(string from, string to, string field)
    {
        var output = new StringWriter();
        Csv.Write(output, Worksheet.Of(new([Frames.Check(Beam(from, to))]), ["members"]), forExcel: true);

        Assert.Contains($"\r\nmembers,beam,{field},40,", output.ToString());
    }

    [Fact]
    public void A_csv_file_is_marked_as_utf8_and_standard_output_stays_plain()
    {
        using var folder = new TempFolder();
        var file = folder.Write("beam.ptl", Beam("4", "5"));
        var (saved, printed) = (folder.Run("results", file, "-o", "beam.csv"), folder.Run("results", file, "--format", "csv"));
        var text = System.Text.Encoding.UTF8.GetString(File.ReadAllBytes(folder.PathOf("beam.csv")));

        Assert.Equal((0, ""), (saved.Status, saved.Out));
        Assert.Equal(("\uFEFFTable", "Table,"), (text[..6], printed.Out[..6]));
        Assert.Contains("φMn", text);
        Assert.Contains("\r\nmoments,beam,\"=\"\"4-5\"\"\",20,", text);
        Assert.Contains("\r\nmoments,beam,4-5,20,", printed.Out);
    }

    [Fact]
    public void Json_is_saved_without_a_mark_and_the_input_is_never_replaced()
    {
        using var folder = new TempFolder();
        var file = folder.Write("beam.ptl", Beam("4", "5"));
        folder.Run("results", file, "-o", "beam.json");

        Assert.Equal((byte)'{', File.ReadAllBytes(folder.PathOf("beam.json"))[0]);
        Assert.All(["beam.ptl", "beam.xlsx"], name => Assert.Equal(2, folder.Run("results", file, "-o", name).Status));
    }
}
