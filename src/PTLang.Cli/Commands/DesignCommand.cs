using System.CommandLine;
using PTLang.Cli.Shell;

namespace PTLang.Cli.Commands;

internal static class DesignCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("design", "Print a file with its tendons designed, or with its issued steel revised");
        var optimize = command.Flag("--optimize", "Find the cheapest tendons that pass every check");
        var freeze = command.Flag("--freeze", "Write out all the steel that was chosen, and choose no more");
        var rewriting = new RewritingOptions(terminal, command);
        command.SetAction(result =>
            (result.GetValue(optimize), result.GetValue(freeze)) switch
            {
                (true, true) => terminal.Refuse("--optimize and --freeze are two steps. Optimize, read the result, and then freeze it."),
                (true, _) => rewriting.Run(result, designer => designer.Optimise()),
                (_, true) => rewriting.Run(result, designer => designer.Freeze()),
                _ => rewriting.Run(result, designer => designer.Design()),
            }
        );
        return command;
    }
}
