using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Compiler;
using PTLang.Compiler.Schema;
using PTLang.Reports.Text;
using PTLang.Syntax;
using PTLang.Syntax.Formatting;
using PTLang.Syntax.Tree;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Commands;

internal static class FmtCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("fmt", "Format files in place");
        var (paths, check) = (command.Paths(), command.Flag("--check", "Change nothing, and list the files that would change"));
        command.SetAction(result =>
        {
            var inputs = new InputFiles(terminal, result.GetValue(paths)!);
            terminal.Report(inputs.Problems);
            return inputs
                .Files.Select(file => Run(terminal, file, result.GetValue(check)))
                .Append(inputs.Problems.Count > 0 ? ExitStatus.BadInput : ExitStatus.Done)
                .Max();
        });
        return command;
    }

    private static int Run(Terminal terminal, InputFile file, bool check)
    {
        var (tree, name) = (SyntaxTree.Parse(file.Source), file.Source.Path);

        // A later version of the language may give spaces another meaning.
        var later = tree.Items.Any(item => item is VersionSyntax { Number.Value: > Language.Version });
        if (later || Formatter.Format(tree) is not { } text)
        {
            terminal.Report(later ? Compilation.Of(file.Source, DiskFiles.Instance).Diagnostics : tree.Diagnostics);
            return terminal.Refuse($"{name} is left as it is.");
        }

        if (file.Path is null && !check)
        {
            terminal.Out.Write(text);
            return ExitStatus.Done;
        }

        if (text == file.Source.Text)
            return ExitStatus.Done;
        if (check)
        {
            terminal.Out.WriteLine(PlainText.Of(name));
            return ExitStatus.No;
        }

        if (file.Save(text) is { } problem)
            return terminal.Refuse($"{name} is left as it is: {problem}.");
        terminal.Note($"Formatted {name}");
        return ExitStatus.Done;
    }
}
