using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Workspace.Git;

namespace PTLang.Cli.Commands;

internal static class GitSetupCommand
{
    public static Command Create(Terminal terminal)
    {
        var remove = new Option<bool>("--remove") { Description = "Go back to the text diff" };
        var command = new Command("git-setup", "Make 'git diff' show the engineering diff of .ptl files in this clone") { remove };
        command.SetAction(result => Run(terminal, result.GetValue(remove)));
        return command;
    }

    private static int Run(Terminal terminal, bool remove)
    {
        try
        {
            var repository = GitRepository.Around(".");
            if (remove)
                GitSetup.Remove(repository);
            else
                GitSetup.Add(repository, [.. ThisProgram(), GitDiffCommand.Name, "--"]);
            terminal.Note(
                remove
                    ? $"In {repository.Root}, 'git diff' shows the text of .ptl files again."
                    : $"In {repository.Root}, 'git diff' now shows what a change does to the design. "
                        + "'git diff --no-ext-diff' shows the text, and 'ptlang git-setup --remove' undoes this."
            );
            return ExitStatus.Done;
        }
        catch (GitException failure)
        {
            return terminal.Refuse(failure.Message);
        }
    }

    // By its full path, since a git client may not have the user's PATH.
    private static string[] ThisProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) is "dotnet"
            ? [Environment.ProcessPath!, Environment.GetCommandLineArgs()[0]]
            : [Environment.ProcessPath ?? "ptlang"];
}
