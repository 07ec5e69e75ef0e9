using System.Text;
using PTLang.Tests.Support;

namespace PTLang.Tests.Cli.Commands;

public class FmtCommandTests
{
    private const string Messy = "section s{depth=8in} // épais\r\n",
        Tidy = "section s { depth = 8 in } // épais\r\n";

    [Fact]
    public void Files_keep_their_encoding_and_those_with_mistakes_are_untouched()
    {
        using var folder = new TempFolder();
        Func<string, byte[]>[] encodings =
        [
            Encoding.UTF8.GetBytes,
            Encoding.Latin1.GetBytes,
            text => Encoding.UTF8.GetBytes('\uFEFF' + text),
            text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ];
        var paths = encodings.Select((encode, i) => folder.Write($"{i}.ptl", encode(Messy))).ToList();
        var (broken, later) = (folder.Write("broken.ptl", "a  = {"), folder.Write("later.ptl", "ptlang  2"));

        var run = folder.Run("fmt", ".");

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Equal(encodings.Select(encode => encode(Tidy)), paths.Select(File.ReadAllBytes));
        Assert.Equal(("a  = {", "ptlang  2"), (File.ReadAllText(broken), File.ReadAllText(later)));
    }

    [Fact]
    public void Check_lists_what_would_change_and_changes_nothing()
    {
        using var folder = new TempFolder();
        var messy = folder.Write("messy.ptl", Messy);
        folder.Write("tidy.ptl", Tidy);

        var run = folder.Run("fmt", "--check", "messy.ptl", "tidy.ptl");

        Assert.Equal((1, "messy.ptl\n"), (run.Status, run.Out));
        Assert.Equal(Messy, File.ReadAllText(messy));
    }

    [Fact]
    public void Standard_input_goes_to_standard_output() => Assert.Equal(new(0, Tidy, ""), Ptlang.Feed(Messy, "fmt", "-"));
}
