using System.CommandLine;
using PTLang.Cli.Revisions;
using PTLang.Cli.Shell;
using PTLang.Reports.Diff.Formats;
using PTLang.Reports.Terminal;
using PTLang.Reports.Text;
using PTLang.Workspace.Git;

namespace PTLang.Cli.Commands;

internal static class LogCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = "A file or a folder in a git repository", DefaultValueFactory = _ => "." };
        var revision = new Option<string>("--revision") { Description = "The newest commit to list", DefaultValueFactory = _ => "HEAD" };
        var most = new Option<int?>("--max-count", "-n") { Description = "List at most this many commits" };
        var format = CommonOptions.Format("text", "json");
        var command = new Command("log", "List a design's commits, each with its verdict, worst ratio and quantities")
        {
            path,
            revision,
            most,
            format,
        };
        command.SetAction(result =>
            Run(
                terminal,
                result.GetValue(path)!,
                result.GetValue(revision)!,
                result.GetValue(most) ?? int.MaxValue,
                result.GetValue(format)!
            )
        );
        return command;
    }

    private static int Run(Terminal terminal, string path, string revision, int most, string format)
    {
        if (most < 1 || string.IsNullOrWhiteSpace(path))
            return terminal.Refuse(most < 1 ? "--max-count must be 1 or more." : "the path is empty.");
        try
        {
            var log = GitRevisions.Log(terminal, path, revision, most);
            if (log.Entries.Count == 0)
                return terminal.Refuse($"no commit up to {revision} has a .ptl file at '{path}'.");
            if (format is "json")
                DiffJson.Write(terminal.Out, log);
            else
                new TableText(terminal.Out, terminal.Colour).Write(log.Table, log.Units);
            return ExitStatus.Done;
        }
        catch (GitException failure)
        {
            return terminal.Refuse(failure.Message);
        }
    }
}
