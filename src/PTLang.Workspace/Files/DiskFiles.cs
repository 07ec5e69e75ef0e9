using System.Formats.Tar;
using PTLang.Compiler.Binding;
using PTLang.Syntax.Text;

namespace PTLang.Workspace.Files;

/// <summary>A file's content, or a few words on why there is none.</summary>
public readonly record struct FileContent(DecodedText? Content, string? Problem = null)
{
    public FileText Named(string path) => new(Content is null ? null : new(path, Content.Text), Problem);
}

public sealed class DiskFiles : IFiles
{
    private const string TooLarge = "it is larger than 16 MB, which is the limit";

    public static DiskFiles Instance { get; } = new();

    /// <summary>As this system's disks compare the names of files.</summary>
    internal static StringComparison NameComparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public string Locate(string importer, string relative)
    {
        if (!IsPath(relative))
            return relative;
        var full = Path.GetFullPath(
            relative,
            Path.GetDirectoryName(Path.GetFullPath(IsPath(importer) ? importer : "untitled")) ?? Environment.CurrentDirectory
        );
        return Path.IsPathRooted(importer) || Path.IsPathRooted(relative) ? full : Path.GetRelativePath(Environment.CurrentDirectory, full);
    }

    public string Identity(string path)
    {
        var full = IsPath(path) ? Path.GetFullPath(path) : path;
        return OperatingSystem.IsLinux() ? full : full.ToUpperInvariant();
    }

    public FileText Read(string path) => Load(path).Named(path);

    /// <param name="streams">Whether a pipe will do, as it may where the user names it on the command line.</param>
    public static FileContent Load(string path, bool streams = false)
    {
        try
        {
            if (!IsPath(path))
                return new(null, "it does not exist");
            if (!Path.Exists(path))
                return new(null, $"it does not exist{CaseHint(Path.GetFullPath(path))}");
            if (Directory.Exists(path))
                return new(null, "it is a folder");
            if (!streams && !IsRegular(path))
                return new(null, "it is a device or a pipe, not a file");
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Load(stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return new(null, FileProblems.Of(fault));
        }
    }

    public static FileContent Load(Stream stream)
    {
        var (bytes, buffer) = (new MemoryStream(), new byte[1 << 16]);
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            bytes.Write(buffer, 0, count);
            if (bytes.Length > InputLimits.FileBytes)
                return new(null, TooLarge);
        }

        var text = TextDecoding.Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        return text.Text.Contains('\0') ? new(null, "it is not text") : new(text);
    }

    /// <summary>
    /// The .ptl files in a folder and below it, in order. Hidden folders, such as .git, and links to folders are passed over.
    /// </summary>
    public static IEnumerable<string> In(string folder)
    {
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
        var inner = Directory
            .EnumerateDirectories(folder, "*", options)
            .Where(path => new DirectoryInfo(path) is { LinkTarget: null, Name: not ['.', ..] and not "node_modules" });
        return Directory
            .EnumerateFiles(folder, "*.ptl", options)
            .Order(StringComparer.Ordinal)
            .Concat(inner.Order(StringComparer.Ordinal).SelectMany(In));
    }

    /// <summary>The files that a name with * or ? stands for, since the shells of Windows leave those to the program.</summary>
    public static IReadOnlyList<string> Matching(string pattern)
    {
        var (folder, name) = (Path.GetDirectoryName(pattern) ?? "", Path.GetFileName(pattern));
        var searched = folder is "" ? "." : folder;
        return name.AsSpan().ContainsAny('*', '?') && !File.Exists(pattern) && Directory.Exists(searched)
            ? [.. new DirectoryInfo(searched).GetFiles(name).Select(file => Path.Join(folder, file.Name)).Order(StringComparer.Ordinal)]
            : [];
    }

    /// <summary>
    /// Whether it is a plain file. Opening a pipe may wait for ever, so this must not open one. Devices and pipes have no length,
    /// and among those without, a tar entry is the one public way in .NET to learn the type.
    /// </summary>
    public static bool IsRegular(string path)
    {
        var file = Behind(path);
        if (OperatingSystem.IsWindows())
            return !file.FullName.StartsWith(@"\\.\", StringComparison.Ordinal);
        return file.Exists ? file.Length > 0 || IsEmptyFile(file) : throw new FileNotFoundException();
    }

    /// <summary>A link's final target, or else the file. File.ResolveLinkTarget would resolve a bare name from the root folder.</summary>
    public static FileInfo Behind(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
    }

    // Of the first part of a path that is missing.
    private static string CaseHint(string missing)
    {
        if (Path.GetDirectoryName(missing) is not { } folder)
            return "";
        if (!Directory.Exists(folder))
            return CaseHint(folder);
        var name = Path.GetFileName(missing);
        var twin = Directory
            .EnumerateFileSystemEntries(folder, "*", new EnumerationOptions())
            .Select(Path.GetFileName)
            .FirstOrDefault(other => other != name && name.Equals(other, StringComparison.OrdinalIgnoreCase));
        return twin is null ? "" : $". Letter case matters on this disk, which has '{twin}' and not '{name}'";
    }

    private static bool IsEmptyFile(FileInfo file)
    {
        using var archive = new MemoryStream();
        using (var writer = new TarWriter(archive, leaveOpen: true))
            writer.WriteEntry(file.FullName, "probe");
        archive.Position = 0;
        using var reader = new TarReader(archive);
        return reader.GetNextEntry() is { EntryType: TarEntryType.RegularFile, Length: 0 };
    }

    private static bool IsPath(string path) => path.Trim().Length is > 0 and < 4000 && !path.Contains('\0');
}
