using System.CommandLine;
using System.Text;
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
        var (file, viewing, format) = (command.File(), new ViewingOptions(terminal, command), command.Format("text", "json", "csv"));
        var tables = command.Names("--tables", "The tables to print", ResultTables.Ids);
        var (allPoints, chairs, output) = (command.AllPoints(), command.ChairSpacing(), command.Output(required: false));
        command.SetAction(result =>
        {
            var (path, named) = (result.GetValue(output), result.GetValue(tables) is { Length: > 0 } ids ? ids : null);
            var extension = Path.GetExtension(path ?? "").TrimStart('.').ToLowerInvariant();
            if (extension is "xlsx")
                return terminal.Refuse("'results' writes no workbook. Use 'ptlang export', or give -o a name that ends in .csv.");
            var form =
                result.GetResult(format) is null or { Implicit: true } && extension is "csv" or "json"
                    ? extension
                    : result.GetValue(format);
            if (form is "json" && named is not null)
                return terminal.Refuse("JSON has no tables to choose from. Remove --tables, or use --format csv.");
            var options = new TableOptions(form is "csv" || result.GetValue(allPoints), result.GetValue(chairs));
            if (viewing.Load(result, [result.GetValue(file)!], options) is not { } views)
                return ExitStatus.BadInput;

            var saved = path is null or "-" ? null : new StringWriter { NewLine = "\n" };
            var writer = saved ?? terminal.Out;
            if (form is "json")
                ResultsJson.Write(writer, views);
            else if (form is "csv")
                Csv.Write(writer, Worksheet.Of(views, named ?? ResultTables.Ids), forExcel: saved is not null);
            else
                new TableText(writer, terminal.Colour && saved is null).Write(views, named ?? ResultTables.Usual);
            return saved is null ? ExitStatus.Done : viewing.Save(path!, Encoding.UTF8.GetBytes(saved.ToString()), views);
        });
        return command;
    }
}
