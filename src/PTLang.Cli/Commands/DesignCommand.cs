using System.CommandLine;
using PTLang.Cli.Shell;

namespace PTLang.Cli.Commands;

internal static class DesignCommand
{
    public static Command Create(Terminal terminal)
    {
        var rewriting = new RewriteCommand(terminal);
        var optimize = new Option<bool>("--optimize") { Description = "Find the cheapest tendons that pass every check" };
        var command = rewriting.Command("design", "Print a file with its tendons designed", optimize);
        command.SetAction(result => rewriting.Run(result, designer => result.GetValue(optimize) ? designer.Optimise() : designer.Design()));
        return command;
    }
}
