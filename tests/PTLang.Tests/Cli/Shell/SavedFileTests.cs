using System.Text;
using PTLang.Compiler;
using PTLang.Tests.Support;
using PTLang.Workspace.Files;

namespace PTLang.Tests.Cli.Shell;

/// <summary>Input as people save it, and output that cannot be written.</summary>
public class SavedFileTests
{
    private static readonly string Clean = Repo.Read("examples/flat-plate.ptl").Replace("Level 2", "Étage 2");

    private static readonly Dictionary<string, Func<byte[]>> Variants = new()
    {
        ["UTF-8 with a mark"] = () => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean)],
        ["UTF-16 with a mark"] = () => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)],
        ["UTF-16 without one"] = () => Encoding.Unicode.GetBytes(Clean),
        ["UTF-16, big end first"] = () => Encoding.BigEndianUnicode.GetBytes(Clean),
        ["Windows-1252, with pasted marks"] = () =>
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Clean.Replace("27'-0\"", "27’–0”").Replace("1 1/4 in", "1¼ in")),
        ["CRLF"] = () => Encoding.UTF8.GetBytes(Clean.ReplaceLineEndings("\r\n")),
        ["CR"] = () => Encoding.UTF8.GetBytes(Clean.ReplaceLineEndings("\r")),
        ["tabs and fixed spaces"] = () => Encoding.UTF8.GetBytes(Clean.Replace("  ", "\t").Replace(" ft", "\u00A0ft")),
        ["capitals"] = () =>
            Encoding.UTF8.GetBytes(
                Clean.Replace("span", "SPAN").Replace("psf", "PSF").Replace("= inner", "= Inner").Replace("two-way", "Two-Way")
            ),
    };

    public static TheoryData<string> Names => [.. Variants.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_means_what_the_clean_file_means_and_saves_as_it_was(string name)
    {
        var bytes = Variants[name]();
        var decoded = TextDecoding.Decode(bytes);
        var frame = Frames.Sound(Frames.Compile(decoded.Text)).Frames[0];

        Assert.Equal(Frames.Compile(Clean).Frames[0].Basis, frame.Basis);
        Assert.StartsWith("Étage", frame.Title);
        Assert.Equal(bytes, decoded.Encode(decoded.Text));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_locale_changes_nothing()
    {
        var start = Ptlang.Start("check", "examples/flat-plate.ptl");
        (start.Environment["LC_ALL"], start.Environment["LANG"]) = ("tr_TR.ISO-8859-9", "de_DE.UTF-8");

        Assert.Equal(Ptlang.Run("check", "examples/flat-plate.ptl"), Ptlang.Run(start));
    }

    [Fact]
    public void An_import_is_found_from_its_own_file_and_may_be_empty()
    {
        using var folder = new TempFolder();
        folder.Write("office/base.ptl", "let a = 1");
        folder.Write("office/empty.ptl", "");
        folder.Write("office/all.ptl", "import \"base.ptl\"\nimport \"empty.ptl\"");
        var path = folder.Write("job é/level.ptl", "import \"../office/all.ptl\"\nlet b = a");

        Assert.Empty(Compilation.Of(DiskFiles.Instance.Read(path).Source!, DiskFiles.Instance).Diagnostics);
    }

    [Fact]
    public void An_import_that_is_a_folder_a_device_or_a_pipe_is_refused()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder.PathOf("folder.ptl"));
        if (!OperatingSystem.IsWindows())
            System.Diagnostics.Process.Start("mkfifo", [folder.PathOf("pipe.ptl")]).WaitForExit();
        string[] paths = OperatingSystem.IsWindows() ? ["folder.ptl", "NUL"] : ["folder.ptl", "pipe.ptl", "/dev/zero", "/dev/null"];
        folder.Write("a.ptl", string.Concat(paths.Select(path => $"import \"{path}\"\n")));

        var run = folder.Run("check", "a.ptl", "--format", "json");

        Assert.Equal(2, run.Status);
        Assert.Equal(paths.Select(_ => "PT1010"), run.Json["diagnostics"]!.AsArray().Select(diagnostic => (string)diagnostic!["code"]!));
    }

    [Theory]
    [InlineData(new byte[] { 0xE9 }, 2)]
    [InlineData(new byte[] { 0xEF, 0xBF, 0xBD }, 0)]
    [Trait("Category", "Long")]
    public void Only_a_file_whose_bytes_can_all_be_kept_is_rewritten(byte[] comment, int status)
    {
        using var folder = new TempFolder();
        var design = Compiler.Samples.Text("tendon t { force = auto }");
        byte[] start = [.. Encoding.UTF8.Preamble, .. "// "u8, .. comment, .. "\n"u8];
        var path = folder.Write("a.ptl", [.. start, .. Encoding.UTF8.GetBytes(design)]);

        Assert.Equal(status, folder.Run("design", "a.ptl", "--write").Status);
        Assert.Equal(start, File.ReadAllBytes(path)[..start.Length]);
    }

    [Theory]
    [InlineData("a.ptl", "diff a.ptl a.ptl")]
    [InlineData("a.txt", "diff a.txt a.txt")]
    [InlineData("a.txt", "report a.txt")]
    [Trait("Category", "Long")]
    public void Output_never_replaces_an_input_even_through_a_link(string input, string command)
    {
        using var folder = new TempFolder();
        var path = folder.Write(input, Clean);

        // Windows lets few users make links.
        var output = OperatingSystem.IsWindows() ? input : File.CreateSymbolicLink(folder.PathOf("out.html"), input).Name;

        Assert.Equal(2, folder.Run([.. command.Split(' '), "-o", output]).Status);
        Assert.Equal(Clean, File.ReadAllText(path));
    }

    [Fact]
    public void A_diff_to_a_dash_is_printed()
    {
        using var folder = new TempFolder();
        var path = folder.Write("a.ptl", Clean);

        Assert.Equal(folder.Run("diff", "a.ptl", "a.ptl"), folder.Run("diff", "a.ptl", "a.ptl", "-o", "-"));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_pattern_that_no_shell_expanded_names_its_files()
    {
        using var folder = new TempFolder();
        folder.Write("level-1.ptl", Clean);
        folder.Write("level-2.ptl", Clean);
        folder.Write("roof.ptl", "frame {");

        Assert.Equal(folder.Run("check", "level-1.ptl", "level-2.ptl"), folder.Run("check", "level-*.ptl"));
        Assert.Equal(2, folder.Run("check", "none-*.ptl").Status);
        Assert.Contains("stands for 2 files", folder.Run("design", "level-*.ptl").Error);
    }
}
