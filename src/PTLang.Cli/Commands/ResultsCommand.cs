using System.CommandLine;
using PTLang.Reports;
using PTLang.Reports.Floors;
using PTLang.Reports.Json;
using PTLang.Reports.Panels;
using PTLang.Reports.Sheets;
using PTLang.Reports.Tables;
using PTLang.Reports.Text;

namespace PTLang.Cli.Commands;

internal static class ResultsCommand
{
    public static Command Create(Terminal terminal)
    {
        var (file, format, units, frame) = (Options.File(), Options.Format("text", "json", "csv"), Options.Units(), ViewOptions.Frame());
        var tables = ViewOptions.Names("--tables", "The tables to print", Views.TableIds);
        var (allPoints, chairs) = (ViewOptions.AllPoints(), ViewOptions.ChairSpacing());
        var command = new Command("results", "Print a file's moments, stresses, deflections, steel and schedules")
        {
            file,
            frame,
            units,
            format,
            tables,
            allPoints,
            chairs,
        };
        command.SetAction(result =>
        {
            var (form, named) = (result.GetValue(format), result.GetValue(tables) is { Length: > 0 } ids ? ids : null);
            if (form is "json" && named is not null)
                return terminal.Refuse("JSON has no tables to choose from. Take out --tables, or use --format csv.");
            if (ViewFiles.Load(terminal, [result.GetValue(file)!], result.GetValue(frame)) is not { } files)
                return ExitStatus.BadInput;

            var views = Views.Of(files, result.UnitsOf(units), result.GetValue(frame));
            var options = new TableOptions(form is "csv" || result.GetValue(allPoints), result.GetValue(chairs));
            if (form is "json")
                ResultsJson.Write(terminal.Out, views.Frames, views.Panels, views.Floors);
            else if (form is "csv")
                Csv.Write(terminal.Out, Grid.Of(views.Tables(named ?? Views.TableIds, options)));
            else
                WriteText(terminal, views, named ?? [.. ResultTables.Usual, .. FloorTables.Ids, .. PanelTables.Ids], options);
            return ExitStatus.Done;
        });
        return command;
    }

    // A floor's own tables come after its frames', so that they are what stays on the screen.
    private static void WriteText(Terminal terminal, Views views, string[] ids, TableOptions options)
    {
        var (text, panelText) = (new TableText(terminal.Out, terminal.Colour), new PanelText(terminal.Out, terminal.Colour));
        Action[] parts =
        [
            .. views.Frames.Select<FrameView, Action>(view => () => text.Write(view, ResultTables.Of(view, ids, options))),
            .. views.Floors.Select<FloorView, Action>(view => () => text.Write(view, FloorTables.Of(view, ids))),
            .. views.Panels.Select<PanelView, Action>(view =>
                () => panelText.Write(view, PanelTables.Of(view).Where(table => ids.Contains(table.Id)))
            ),
        ];
        foreach (var (i, write) in parts.Index())
        {
            terminal.Out.Write(i > 0 ? "\n\n" : "");
            write();
        }
    }
}
