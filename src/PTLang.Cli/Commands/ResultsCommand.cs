using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Reports.Json;
using PTLang.Reports.Sheets;
using PTLang.Reports.Tables;
using PTLang.Reports.Terminal;
using PTLang.Reports.Views;

namespace PTLang.Cli.Commands;

internal static class ResultsCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("results", "Print a file's moments, stresses, deflections, steel and schedules");
        var (file, frame, units, format) = (command.File(), command.Frame(), command.Units(), command.Format("text", "json", "csv"));
        var tables = command.Names("--tables", "The tables to print", ResultTables.Ids);
        var (allPoints, chairs) = (command.AllPoints(), command.ChairSpacing());
        command.SetAction(result =>
        {
            var (form, named) = (result.GetValue(format), result.GetValue(tables) is { Length: > 0 } ids ? ids : null);
            if (form is "json" && named is not null)
                return terminal.Refuse("JSON has no tables to choose from. Take out --tables, or use --format csv.");
            if (ViewFiles.Load(terminal, [result.GetValue(file)!], result.GetValue(frame)) is not { } files)
                return ExitStatus.BadInput;

            var views = DesignViews.Of(files, result.UnitsOf(units), result.GetValue(frame));
            var options = new TableOptions(form is "csv" || result.GetValue(allPoints), result.GetValue(chairs));
            if (form is "json")
                ResultsJson.Write(terminal.Out, views);
            else if (form is "csv")
                Csv.Write(terminal.Out, Worksheet.Of(views, named ?? ResultTables.Ids, options));
            else
                WriteText(terminal, views, named ?? ResultTables.Usual, options);
            return ExitStatus.Done;
        });
        return command;
    }

    private static void WriteText(Terminal terminal, DesignViews views, IReadOnlyList<string> ids, TableOptions options)
    {
        foreach (var (i, view) in views.All.Index())
        {
            terminal.Out.Write(i > 0 ? "\n\n" : "");
            new TableText(terminal.Out, terminal.Colour).Write(view, ResultTables.Of(view, ids, options));
        }
    }
}
