using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Workspace.Git;

namespace PTLang.Cli.Commands;

internal static class GitSetupCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("git-setup", "Make 'git diff' show the engineering diff of .ptl files in this clone");
        var remove = command.Flag("--remove", "Go back to the text diff");
        command.SetAction(result =>
        {
            var repository = GitRepository.Around(".");
            if (result.GetValue(remove))
            {
                GitSetup.Remove(repository);
                terminal.Note($"In {repository.Root}, 'git diff' shows the text of .ptl files again.");
                return;
            }
            GitSetup.Add(repository, [.. ThisProgram(), GitDiffCommand.Name, "--"]);
            terminal.Note(
                $"In {repository.Root}, 'git diff' now shows what a change does to the design. "
                    + "'git diff --no-ext-diff' shows the text, and 'ptlang git-setup --remove' undoes this."
            );
        });
        return command;
    }

    // By its full path, since a git client may not have the user's PATH.
    private static string[] ThisProgram() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) is "dotnet"
            ? [Environment.ProcessPath!, Environment.GetCommandLineArgs()[0]]
            : [Environment.ProcessPath ?? "ptlang"];
}
