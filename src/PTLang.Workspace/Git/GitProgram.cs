using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace PTLang.Workspace.Git;

internal sealed record GitReply(int Status, byte[] Bytes, string Error)
{
    public bool Succeeded => Status == 0;

    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>The output of a command that was given <c>-z</c>.</summary>
    public string[] Fields => Text.Split('\0', StringSplitOptions.RemoveEmptyEntries);

    public GitReply OrThrow() => Succeeded ? this : throw new GitException($"git stopped with this message: {Error.Trim()}");
}

/// <summary>Runs the user's own git, with arguments and never through a shell.</summary>
internal static class GitProgram
{
    private const string Missing = "git was not found. Install it and put it on the PATH. Two files or folders can be compared without it.";

    // Hooks and diff drivers inherit these from the git that started them. The folder alone is to decide which repository is read.
    private static readonly string[] Inherited =
    [
        "GIT_DIR",
        "GIT_WORK_TREE",
        "GIT_PREFIX",
        "GIT_INDEX_FILE",
        "GIT_GLOB_PATHSPECS",
        "GIT_ICASE_PATHSPECS",
    ];

    // These change which commits and names git lists. Unlike an option, a setting that an older git does not know does no harm.
    private static readonly string[] Settings = ["-c", "log.diffMerges=separate", "-c", "log.follow=false"];

    public static GitReply Run(string folder, IEnumerable<string> arguments, string input = "")
    {
        var start = new ProcessStartInfo(Find() ?? throw new GitException(Missing), Settings.Concat(arguments))
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardErrorEncoding = Encoding.UTF8,
            CreateNoWindow = true,
            Environment =
            {
                ["GIT_OPTIONAL_LOCKS"] = "0",
                ["GIT_LITERAL_PATHSPECS"] = "1",
                ["GIT_TERMINAL_PROMPT"] = "0",
                ["LC_ALL"] = "C",
            },
        };
        foreach (var name in Inherited)
            start.Environment.Remove(name);

        try
        {
            using var git = Process.Start(start)!;
            using var output = new MemoryStream();
            var error = git.StandardError.ReadToEndAsync();
            git.StandardInput.Write(input);
            git.StandardInput.Close();
            git.StandardOutput.BaseStream.CopyTo(output);
            git.WaitForExit();
            return new(git.ExitCode, output.ToArray(), error.GetAwaiter().GetResult());
        }
        catch (Exception failure) when (failure is Win32Exception or IOException)
        {
            throw new GitException($"git could not be run: {failure.Message}");
        }
    }

    // Left to itself, Process would first try the current folder, where a cloned project could have put a program of that name.
    private static string? Find() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => folder.Trim('"'))
            .Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "git.exe" : "git"))
            .FirstOrDefault(File.Exists);
}
