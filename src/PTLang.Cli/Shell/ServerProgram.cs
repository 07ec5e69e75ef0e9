using System.ComponentModel;
using System.Diagnostics;

namespace PTLang.Cli.Shell;

/// <summary>The language server's library cannot be compiled natively, so a native program has a ReadyToRun one beside it.</summary>
internal static class ServerProgram
{
    /// <summary>The server inherits the standard streams, so it is the one that sees the editor's input end.</summary>
    public static async Task<int> RunAsync(Terminal terminal)
    {
        var path = Path.Combine(AppContext.BaseDirectory, "server", OperatingSystem.IsWindows() ? "ptlang.exe" : "ptlang");
        try
        {
            var server = Process.Start(path, "lsp");
            AppDomain.CurrentDomain.ProcessExit += (_, _) => server.Kill();
            await server.WaitForExitAsync();
            return server.ExitCode;
        }
        catch (Win32Exception fault)
        {
            var problem = File.Exists(path) ? $"cannot be started ({new Win32Exception(fault.NativeErrorCode).Message})" : "is missing";
            return terminal.Refuse(
                $"the language server '{path}' {problem}. Unpack the whole archive again, and keep its folder 'server' beside ptlang. "
                    + "To have ptlang in another folder, make a link to it, and not a copy."
            );
        }
    }
}
