using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Compiler.Diagnostics;
using PTLang.Reports.Text;
using PTLang.Syntax.Text;

namespace PTLang.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("explain", "Explain a diagnostic");
        var code = command.Takes(new Argument<string?>("CODE") { Description = "Such as PT2001; without one, all are listed" });
        code.Arity = ArgumentArity.ZeroOrOne;
        command.SetAction(result => Run(terminal, result.GetValue(code)));
        return command;
    }

    private static int Run(Terminal terminal, string? code)
    {
        var kinds = DiagnosticCatalogue
            .All.Where(kind => code is null || kind.Code.Equals(code, StringComparison.OrdinalIgnoreCase) || kind.Code[2..] == code)
            .ToList();
        if (kinds.Count == 0)
            return terminal.Refuse($"there is no diagnostic {Spelling.Quote(code!)}. 'ptlang explain' lists them.");
        foreach (var kind in kinds)
            terminal.Out.WriteLine(
                $"{kind.Code} ({Keywords.Of(kind.Severity)}): {kind.Title}{(code is null ? "" : $"\n\n{kind.Explanation}")}"
            );
        return ExitStatus.Done;
    }
}
