using System.CommandLine;
using System.Runtime.CompilerServices;
using PTLang.Cli.Shell;
using PTLang.LanguageServer;

namespace PTLang.Cli.Commands;

internal static class LspCommand
{
    public static Command Create(Terminal terminal)
    {
        // Many editors pass this flag to every server.
        var command = new Command("lsp", "Serve an editor, with the Language Server Protocol on standard input and output.")
        {
            new Option<bool>("--stdio") { Hidden = true },
        };
        command.SetAction((_, _) =>
        {
            // The compiler of the native program knows the answer, and leaves the server out of it.
            if (!RuntimeFeature.IsDynamicCodeSupported)
                return ServerProgram.RunAsync(terminal);
            if (!Console.IsInputRedirected)
                terminal.Note("This command is for an editor to run, and is now waiting for one. Press Ctrl+C to stop it.");
            return Server.RunAsync();
        });
        return command;
    }
}
