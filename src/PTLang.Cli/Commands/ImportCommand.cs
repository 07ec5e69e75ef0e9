using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Import;
using PTLang.Import.Dxf;
using PTLang.Import.Layers;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Commands;

internal static class ImportCommand
{
    private const int MostMegabytes = 256;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("import", "Print a floor to start from, read from the plan in a DXF drawing");
        var plan = command.File("PLAN", "An ASCII DXF file");
        var layers = Enum.GetValues<LayerUse>().ToDictionary(use => use, use => command.Takes<string[]>(
            DrawingLayer.OptionOf(use),
            $"The layers of the {use.ToString().ToLowerInvariant()}, with commas between, or none; by default those with standard names",
            "LAYERS"
        ));
        var units = command.Takes<string>("--units", "What one unit of the drawing is; by default what the drawing states");
        units.AcceptOnlyFromAmong([.. DrawingUnit.All.Select(unit => unit.Symbol)]);
        command.SetAction(result =>
        {
            var named = layers
                .Where(option => result.GetValue(option.Value) is { Length: > 0 })
                .ToDictionary(option => option.Key, option => Split(result.GetValue(option.Value)!));
            return Run(
                terminal,
                result.GetValue(plan)!,
                named,
                DrawingUnit.All.FirstOrDefault(unit => unit.Symbol == result.GetValue(units))
            );
        });
        return command;
    }

    private static string[] Split(string[] lists) => [.. lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];

    private static int Run(Terminal terminal, string path, Dictionary<LayerUse, string[]> named, DrawingUnit? unit)
    {
        try
        {
            var import = new PlanImport(Read(path), named);
            List(terminal, import.Layers);
            var floor = import.Floor(path is "-" ? "plan" : Path.GetFileName(path), unit, DiskFiles.Instance);
            terminal.Out.Write(floor.Text);
            terminal.Out.Flush();
            terminal.Report(floor.Diagnostics);
            foreach (var note in floor.Notes)
                terminal.Note(note);
            if (floor.Diagnostics.Any(diagnostic => diagnostic.IsError))
                return terminal.Refuse("the floor is printed as it is drawn, but has the errors above. Fix them in its text.");
            terminal.Note($"Found {floor.Found}. Now state the depth, the concrete, the storey's height and the loads.");
            return ExitStatus.Done;
        }
        catch (DrawingException refusal)
        {
            return terminal.Refuse($"{(path is "-" ? "the drawing" : $"'{path}'")} {refusal.Message}");
        }
    }

    private static ReadOnlyMemory<byte> Read(string path)
    {
        if (path is not "-" && !File.Exists(path))
            throw new DrawingException(Directory.Exists(path) ? "is a folder. Name a DXF file." : "does not exist.");
        try
        {
            // CAD keeps a drawing open while it shows it.
            using var stream = path is "-"
                ? StandardStreams.Input()
                : File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var (bytes, buffer) = (new MemoryStream(), new byte[1 << 16]);
            for (int count; (count = stream.Read(buffer)) > 0; bytes.Write(buffer, 0, count))
            {
                if (bytes.Length + count > MostMegabytes << 20)
                    throw new DrawingException(
                        $"is larger than {MostMegabytes} MB. Copy the one floor's structure to a drawing of its own."
                    );
            }

            return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new DrawingException($"cannot be read: {FileProblems.Of(fault)}.");
        }
    }

    private static void List(Terminal terminal, IReadOnlyList<DrawingLayer> layers)
    {
        var rows = layers
            .OrderBy(layer => layer.Use is null)
            .Select(layer => (layer.Name, Use: layer.Use?.ToString().ToLowerInvariant() ?? (layer.Hidden ? "no (off)" : "no"), layer.Holds))
            .Prepend((Name: "Layer", Use: "Read as", Holds: "Holds"))
            .ToList();
        var width = Math.Min(40, rows.Max(row => row.Name.Length));
        foreach (var (name, use, holds) in layers.Count > 0 ? rows : [])
            terminal.Note($"{name.PadRight(width)}  {use,-8}  {holds}");
        terminal.Note("");
    }
}
