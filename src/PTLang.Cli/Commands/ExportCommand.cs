using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Reports.Drawings;
using PTLang.Reports.Sheets;
using PTLang.Reports.Views;

namespace PTLang.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("export", "Write elevations and plans for CAD, or a workbook of results and schedules");
        var format = command.Takes<string>("--format", "The kind of file; by default the output's extension");
        format.AcceptOnlyFromAmong("dxf", "xlsx");
        var (file, output) = (command.File(), command.Output());
        var (viewing, chairs) = (new ViewingOptions(terminal, command), command.ChairSpacing());
        command.SetAction(result =>
        {
            var path = result.GetValue(output)!;
            var kind = result.GetValue(format) ?? Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
            if (kind is not ("dxf" or "xlsx"))
                return terminal.Refuse("say what to export, with --format dxf or --format xlsx.");
            if (viewing.Load(result, [result.GetValue(file)!], new(AllPoints: true, result.GetValue(chairs))) is not { } views)
                return ExitStatus.BadInput;

            if (kind is "dxf" && views.Frames.Count + views.Floors.Count == 0)
                return terminal.Refuse("a panel cannot be exported as a drawing. --format xlsx gives its tables.");
            return viewing.Save(path, kind is "dxf" ? Drawing(views) : Workbook.Of(views), views);
        });
        return command;
    }

    // A drawing has one unit, which is that of the first frame.
    private static byte[] Drawing(DesignViews views)
    {
        var drawing = new DxfDrawing(views.All.First().Units);
        foreach (var floor in views.Floors)
            PlanDrawing.Draw(drawing, floor);
        ElevationDrawing.Draw(drawing, views.Frames);
        return drawing.ToBytes();
    }
}
