namespace PTLang.Workspace.Files;

public static class FileProblems
{
    /// <summary>Why a file could not be read or written, in words that follow its name and a colon.</summary>
    public static string Of(Exception fault) =>
        fault switch
        {
            UnauthorizedAccessException => "permission is denied",
            DirectoryNotFoundException => "its folder does not exist",
            FileNotFoundException => "it does not exist",
            PathTooLongException => "its path is too long",
            IOException when Is(fault, windows: [39, 112], linux: 28, mac: 28) => "the disk is full",
            IOException when Is(fault, windows: [32, 33], linux: 11, mac: 35) => "another program has it open. Close it there first",
            _ => fault.Message.Split(" : ")[0].TrimEnd('.') is [var first, .. var rest]
                ? char.ToLowerInvariant(first) + rest
                : "the system gave no reason",
        };

    /// <summary>.NET reports a write past the limit on a file's size as a bad argument.</summary>
    public static void Write(Stream stream, ReadOnlySpan<byte> bytes)
    {
        try
        {
            stream.Write(bytes);
        }
        catch (ArgumentOutOfRangeException fault)
        {
            throw new IOException("It would pass the system's limit on the size of a file.", fault);
        }
    }

    private static bool Is(Exception fault, int[] windows, int linux, int mac) =>
        OperatingSystem.IsWindows() ? windows.Contains(fault.HResult & 0xFFFF) : fault.HResult == (OperatingSystem.IsLinux() ? linux : mac);
}
