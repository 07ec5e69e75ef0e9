using System.Collections.Concurrent;

namespace PTLang.Workspace.Files;

/// <summary>Replaces a file so that a full disk or Ctrl-C leaves the old one whole, and so that only its content changes.</summary>
public static class SafeFile
{
    private static readonly ConcurrentDictionary<string, bool> Unfinished = [];
    private static readonly Lock Finishing = new();

    /// <summary>Null if it is written; otherwise why not.</summary>
    public static string? Write(string path, byte[] bytes)
    {
        try
        {
            if (path.Trim() == "" || Directory.Exists(path))
                return "it is a folder";
            if (File.Exists(path) && !DiskFiles.IsRegular(path))
            {
                using var device = Open(path, FileMode.Open);
                FileProblems.Write(device, bytes);
                return null;
            }

            // Through a link, it is the target that changes.
            var target = DiskFiles.Behind(path);
            if (target is { Exists: true, IsReadOnly: true })
                return "it is read-only";
            Replace(target, bytes);
            return null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return FileProblems.Of(fault);
        }
    }

    /// <summary>For a process that is about to end: waits for a file that is being overwritten, and lets no other begin.</summary>
    public static void Abandon()
    {
        Finishing.Enter();
        foreach (var temporary in Unfinished.Keys)
            Discard(temporary);
    }

    private static void Replace(FileInfo target, byte[] bytes)
    {
        // Windows answers a rename over an open workbook with "access denied". Opening it tells the true reason.
        using var old = target.Exists ? Open(target.FullName, FileMode.Open) : null;
        var temporary = Path.Combine(target.DirectoryName!, $".ptlang-{Guid.NewGuid():N}.tmp");
        Unfinished[temporary] = true;
        try
        {
            using (var fresh = Open(temporary, FileMode.CreateNew))
            {
                if (old is not null && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(temporary, target.UnixFileMode);
                Fill(fresh, bytes);
            }

            lock (Finishing)
                Finish(temporary, target.FullName, old, bytes);
        }
        finally
        {
            Discard(temporary);
        }
    }

    private static void Finish(string temporary, string target, FileStream? old, byte[] bytes)
    {
        if (old is not null && !FileTies.CanReplace(temporary, old))
        {
            Overwrite(old, bytes);
            return;
        }

        old?.Dispose();
        if (old is not null && OperatingSystem.IsWindows())
            File.Replace(temporary, target, destinationBackupFileName: null, ignoreMetadataErrors: true);
        else
            File.Move(temporary, target, overwrite: true);
    }

    // The file grows first, which is the step that can lack room and can be taken back. After a crash the temporary copy has the text.
    private static void Overwrite(FileStream file, byte[] bytes)
    {
        var length = file.Seek(0, SeekOrigin.End);
        try
        {
            FileProblems.Write(file, bytes.AsSpan((int)Math.Min(length, bytes.Length)));
            file.Flush(flushToDisk: true);
        }
        catch (IOException)
        {
            file.SetLength(length);
            throw;
        }

        file.Position = 0;
        Fill(file, bytes);
    }

    private static void Fill(FileStream file, byte[] bytes)
    {
        FileProblems.Write(file, bytes);
        file.SetLength(bytes.Length);
        file.Flush(flushToDisk: true);
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static void Discard(string temporary)
    {
        if (Unfinished.TryRemove(temporary, out _) && File.Exists(temporary))
            File.Delete(temporary);
    }
}
