using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Compiler;
using PTLang.Pipeline.Designing;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Commands;

/// <summary>What the commands that give a file other tendons share: one file in, and the same file out.</summary>
internal sealed class RewritingOptions(Terminal terminal, Command command)
{
    private readonly Argument<string> path = command.File();
    private readonly Option<string> frame = command.Takes<string>("--frame", "The one frame or floor to change", "NAME");
    private readonly Option<bool> write = command.Flag("--write", "Replace the file, in place of printing it");

    public int Run(ParseResult result, Func<Designer, Redesign> work)
    {
        var name = result.GetValue(path)!;
        if (name is "-" && result.GetValue(write))
            return terminal.Refuse("standard input cannot be rewritten. Leave out --write, or name a file.");
        if (Directory.Exists(name))
            return terminal.Refuse($"'{name}' is a folder. Name one file.");

        var inputs = new InputFiles(terminal, [name]);
        if (inputs.Files.Count > 1)
            return terminal.Refuse($"'{name}' stands for {inputs.Files.Count} files. Name one.");
        var designer = inputs.Files is [var only]
            ? new Designer(Compilation.Of(only.Source, DiskFiles.Instance), DiskFiles.Instance)
            {
                Only = result.GetValue(frame),
                Progress = (at, share) => terminal.Progress($"Designing {at}: {share:0%}"),
            }
            : null;
        terminal.Report(InputFiles.Once(designer?.Compilation.Diagnostics ?? inputs.Problems));
        if (designer is not { Compilation.HasErrors: false })
            return ExitStatus.BadInput;

        var redesign = work(designer);
        foreach (var note in redesign.Notes)
            terminal.Note(redesign.Outcome is RedesignOutcome.Refused ? $"ptlang: {note}" : note);
        if (redesign.Outcome is RedesignOutcome.Refused)
            return ExitStatus.BadInput;

        var status = redesign.Outcome is RedesignOutcome.Done ? ExitStatus.Done : ExitStatus.No;
        if (result.GetValue(write))
            return redesign.Changed && Replace(inputs.Files[0], redesign) is { } problem
                ? terminal.Refuse($"'{name}' cannot be written: {problem}.")
                : status;
        if (redesign.Changed || status is ExitStatus.Done)
            terminal.Out.Write(redesign.After.Text);
        return status;
    }

    // A search takes long enough for the engineer to save the file meanwhile, and that must not be lost.
    private static string? Replace(InputFile file, Redesign redesign) =>
        DiskFiles.Load(file.Path!, streams: false).Content?.Text != file.Content.Text
            ? "it changed while it was being designed"
            : file.Save(redesign.After.Text);
}
