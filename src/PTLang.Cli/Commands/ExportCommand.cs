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
        var (file, output, frame) = (command.File(), command.Output(), command.Frame());
        var (units, chairs) = (command.Units(), command.ChairSpacing());
        command.SetAction(result =>
        {
            var path = result.GetValue(output)!;
            var kind = result.GetValue(format) ?? Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
            if (kind is not ("dxf" or "xlsx"))
                return terminal.Refuse("say what to export, with --format dxf or --format xlsx.");
            if (ViewFiles.Load(terminal, [result.GetValue(file)!], result.GetValue(frame)) is not { } files)
                return ExitStatus.BadInput;

            var (views, spacing) = (DesignViews.Of(files, result.UnitsOf(units), result.GetValue(frame)), result.GetValue(chairs));
            if (kind is "dxf" && views.Frames.Count == 0)
                return terminal.Refuse("a panel cannot be exported as a drawing. --format xlsx gives its tables.");
            return ViewFiles.Save(terminal, path, kind is "dxf" ? Drawing(views, spacing) : Workbook.Of(files, views, spacing), files);
        });
        return command;
    }

    // A drawing has one unit, which is that of the first frame.
    private static byte[] Drawing(DesignViews views, double? chairSpacing)
    {
        var drawing = new DxfDrawing(views.Frames[0].Units);
        foreach (var floor in views.Floors)
            PlanDrawing.Draw(drawing, floor);
        ElevationDrawing.Draw(drawing, views.Frames, chairSpacing);
        return drawing.ToBytes();
    }
}
