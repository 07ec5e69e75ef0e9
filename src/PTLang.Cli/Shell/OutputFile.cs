using PTLang.Pipeline.Checking;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Shell;

/// <summary>The file that <c>-o</c> names. It never replaces a .ptl file or anything that the command read, even through a link.</summary>
internal static class OutputFile
{
    /// <summary>Null if it is written; otherwise the refusal.</summary>
    public static string? Write(string path, byte[] bytes, IEnumerable<CheckedFile> files, params string?[] alsoRead)
    {
        var target = Behind(path);
        var read = files.SelectMany(file => file.Compilation.Trees).Select(tree => tree.Source.Path).Concat(alsoRead.OfType<string>());
        if (
            target.EndsWith(".ptl", StringComparison.OrdinalIgnoreCase)
            || read.Any(input => Behind(input) == target || AreAlike(input, path))
        )
            return $"'{path}' is the name of an input. Give -o another name.";
        return SafeFile.Write(path, bytes) is { } problem ? $"'{path}' cannot be written: {problem}." : null;
    }

    // Two hard links to one file have names that say nothing of each other, and always the same bytes.
    private static bool AreAlike(string input, string output)
    {
        try
        {
            return File.Exists(input)
                && File.Exists(output)
                && DiskFiles.Behind(input).Length is > 0 and var length
                && DiskFiles.Behind(output).Length == length
                && File.ReadAllBytes(input).AsSpan().SequenceEqual(File.ReadAllBytes(output));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // What cannot be read is no input.
            return false;
        }
    }

    private static string Behind(string path) => DiskFiles.Instance.Identity(File.Exists(path) ? DiskFiles.Behind(path).FullName : path);
}
