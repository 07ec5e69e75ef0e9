using System.CommandLine;
using PTLang.Cli.Shell;

namespace PTLang.Cli.Commands;

internal static class DesignCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("design", "Print a file with its tendons designed");
        var optimize = command.Flag("--optimize", "Find the cheapest tendons that pass every check");
        var rewriting = new RewriteCommand(terminal, command);
        command.SetAction(result => rewriting.Run(result, designer => result.GetValue(optimize) ? designer.Optimise() : designer.Design()));
        return command;
    }
}
