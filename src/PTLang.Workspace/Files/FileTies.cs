using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace PTLang.Workspace.Files;

/// <summary>What belongs to a file and not to its name: its owner, its group, its access list and its other names.</summary>
/// <remarks>.NET tells none of these, so the system is asked.</remarks>
internal static class FileTies
{
    private const int CurrentFolder = -100, BasicFields = 0x7FF;

    /// <summary>Whether a new file can take an old one's name with nothing lost. Where that cannot be told, it cannot.</summary>
    public static bool CanReplace(string fresh, FileStream old)
    {
        try
        {
            // File.Replace keeps the access list on Windows.
            if (OperatingSystem.IsWindows())
                return NamesOnWindows(old.SafeFileHandle) == 1;
            return OperatingSystem.IsLinux()
                && OnLinux(old.Name) is { Names: 1, HasAccessList: false } ties
                && OnLinux(fresh) == ties;
        }
        catch (Exception missing) when (missing is EntryPointNotFoundException or DllNotFoundException)
        {
            return false;
        }
    }

    // struct statx is 256 bytes on every processor, with stx_nlink, stx_uid and stx_gid from byte 16.
    private static (uint Names, uint Owner, uint Group, bool HasAccessList)? OnLinux(string path)
    {
        var (name, status) = (Encoding.UTF8.GetBytes(path + '\0'), new uint[64]);
        return Statx(CurrentFolder, name, 0, BasicFields, status) == 0
            ? (status[4], status[5], status[6], AttributeSize(name, [.. "system.posix_acl_access\0"u8], 0, 0) > 0)
            : null;
    }

    // BY_HANDLE_FILE_INFORMATION is 13 words, of which nNumberOfLinks is the eleventh.
    private static uint? NamesOnWindows(SafeFileHandle file)
    {
        var information = new uint[13];
        return GetFileInformationByHandle(file, information) != 0 ? information[10] : null;
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint fields, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "getxattr")]
    private static extern nint AttributeSize(byte[] path, byte[] name, nint value, nuint size);

    [DllImport("kernel32.dll")]
    private static extern int GetFileInformationByHandle(SafeFileHandle file, [Out] uint[] information);
}
