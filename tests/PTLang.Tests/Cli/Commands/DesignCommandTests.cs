using System.Text;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class DesignCommandTests
{
    private static readonly string Small = Sketch.Slab(
        "span A-B { length = 26 ft }; load on all { live = 50 psf }; profile all { low = 1 in }; tendon t { force = auto } // é"
    );

    [Fact]
    public void Write_replaces_the_file_in_its_own_encoding_and_the_result_passes()
    {
        using var folder = new TempFolder();
        var path = folder.Write("a.ptl", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Small)]);
        var run = folder.Run("design", "a.ptl", "--optimize", "--write");

        Assert.Equal((0, ""), (run.Status, run.Out));
        Assert.Contains("'Before' is 'strands = auto'", run.Error);
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal(Encoding.Unicode.GetPreamble(), File.ReadAllBytes(path)[..2]);
        Assert.Matches(@"strands = \d+ \} // é", File.ReadAllText(path));
        Assert.True(Frames.Design(File.ReadAllText(path)).Passes);
    }

    [Fact]
    public void Plain_design_prints_its_result_though_other_checks_fail()
    {
        var run = Ptlang.Feed(Small.Replace("profile all", "limits { live-deflection = 5000 }; profile all"), "design", "-");

        Assert.Equal(0, run.Status);
        Assert.Contains("tendon t { strands = ", run.Out);
        Assert.Contains("Live load deflection fails", run.Error);
    }

    [Fact]
    public void Where_nothing_passes_the_optimiser_names_the_check_and_what_would_help()
    {
        var run = Ptlang.Feed(Small.Replace("profile all", "limits { live-deflection = 5000 }; profile all"), "design", "-", "--optimize");

        Assert.Equal((1, ""), (run.Status, run.Out));
        Assert.Matches("Live load deflection fails in A-B.*Deepen the member", run.Error);
    }

    [Fact]
    public void Transform_reads_a_height_as_a_file_would()
    {
        var run = Ptlang.Feed(
            Sketch.Slab("span A..C { length = 20 ft }; tendon t { strands = 9 }; profile all { low = 2 in }"),
            "transform",
            "-",
            "--height",
            "B=6 1/2\""
        );

        Assert.Equal(0, run.Status);
        Assert.Contains("profile all { low = 1 3/4 in }", run.Out);
        Assert.Contains("profile A-B { right = 6 1/2 in, tilt = -1/2 in }", run.Out);
    }

    [Theory]
    [InlineData("standard input cannot be rewritten", "design", "-", "--write")]
    [InlineData("give either --concordant", "transform", "-")]
    [InlineData("with its unit", "transform", "-", "--height", "B=6")]
    public void Bad_usage_is_refused(string words, params string[] arguments)
    {
        using var folder = new TempFolder();
        folder.Write("a.ptl", Small);
        var run = folder.Run([.. arguments.Select(argument => argument is "-" && !arguments.Contains("--write") ? "a.ptl" : argument)]);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(words, run.Error);
    }
}
