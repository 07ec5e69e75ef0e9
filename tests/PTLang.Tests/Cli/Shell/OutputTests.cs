using PTLang.Tests.Support;
using PTLang.Workspace.Files;

namespace PTLang.Tests.Cli.Shell;

/// <summary>Files and streams as an office's shell and its shared drive have them.</summary>
public sealed class OutputTests : IDisposable
{
    private readonly TempFolder folder = new();

    public OutputTests() => folder.Write("a.ptl", Repo.Read("examples/flat-plate.ptl"));

    public void Dispose() => folder.Dispose();

    [LinuxTheory]
    [InlineData("longer than it was")]
    [InlineData("new")]
    public void Every_name_of_a_file_has_its_new_text(string text)
    {
        Shell("printf 'the old text' > one; ln one two");

        Assert.Null(SafeFile.Write(folder.PathOf("one"), System.Text.Encoding.UTF8.GetBytes(text)));
        Assert.Equal($"{text} 2 a.ptl one two", Shell("echo $(cat two) $(stat -c %h one) $(ls -A)").Out.Trim());
    }

    // Only root can give a file away. Anyone else gives it the last of their own groups.
    [LinuxTheory]
    [InlineData("chown 1234:4321 out || chgrp $(id -G | sed 's/.* //') out", true)]
    [InlineData("true", false)]
    public void A_file_keeps_its_owner_group_and_mode_and_a_plain_one_is_replaced_in_one_step(string give, bool given)
    {
        var before = Shell($"echo old > out; chmod 660 out; {give}; stat -c '%u %g %a;%i' out").Out.Split(';');

        Assert.Null(SafeFile.Write(folder.PathOf("out"), [.. "new"u8]));
        var after = Shell("stat -c '%u %g %a;%i' out").Out.Split(';');
        Assert.Equal((before[0], "new"), (after[0], File.ReadAllText(folder.PathOf("out"))));
        Assert.True(given || before[1] != after[1]);
    }

    [Fact]
    public void A_file_that_another_program_holds_is_left_and_the_message_says_why()
    {
        var path = folder.Write("book.xlsx", "old");
        using (File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            Assert.StartsWith("another program has it open", SafeFile.Write(path, [1]));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal("its folder does not exist", SafeFile.Write(folder.PathOf("no/a.ptl"), []));
    }

    [LinuxTheory]
    [InlineData("ulimit -f 20; ptlang report a.ptl -o out", "'out' cannot be written: it would pass the system's limit")]
    [InlineData("ulimit -f 20; ptlang report a.ptl -o - > big; s=$?; rm big; exit $s", "the output cannot be written: it would pass")]
    [InlineData("ptlang check a.ptl > /dev/full", "the output cannot be written: the disk is full")]
    [InlineData("ptlang check a.ptl >&-", "the output cannot be written: it is closed")]
    [InlineData("ptlang --help >&-", "the output cannot be written: it is closed")]
    [InlineData("ptlang new beam 1< out", "the output cannot be written: it is not open for writing")]
    [InlineData("ptlang check - <&- >&2", "There is no frame here")]
    [InlineData("ptlang fmt missing.ptl 2>&-", "")]
    [InlineData("ln a.ptl same; ptlang report a.ptl -o same; s=$?; rm same; exit $s", "'same' is the name of an input")]
    public void What_cannot_be_written_is_a_refusal_that_leaves_the_old_file_and_nothing_else(string script, string message)
    {
        folder.Write("out", "old");
        var run = Shell(script);

        Assert.Contains(message, run.Error);
        Assert.Equal((2, "a.ptl out old"), (run.Status, Shell("echo $(ls -A) $(cat out)").Out.Trim()));
    }

    private Run Shell(string script)
    {
        var start = Ptlang.Start("-c", script);
        (start.FileName, start.WorkingDirectory) = ("sh", folder.Root);
        start.Environment["PATH"] = $"{Path.GetDirectoryName(Ptlang.Program)}:{start.Environment["PATH"]}";

        // The runtime would map its code through a file, which a small limit on size forbids.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        return Ptlang.Run(start);
    }

    private sealed class LinuxTheoryAttribute : TheoryAttribute
    {
        public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs the shell and the tools of Linux.";
    }
}
