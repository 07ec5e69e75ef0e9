using System.CommandLine;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Views;

namespace PTLang.Cli.Commands;

/// <summary>The option <c>--frame</c>.</summary>
internal sealed class FrameChoice(Command command)
{
    private readonly Option<string> option = command.Takes<string>("--frame", "Only the frame, floor or panel of this name", "NAME");

    /// <summary>Null if nothing has the name that is given.</summary>
    public DesignViews? Views(ParseResult result, IReadOnlyList<CheckedFile> files, UnitSystem? units, TableOptions tables)
    {
        var name = result.GetValue(option);
        var chosen = name is null
            ? files
            : [.. files.Select(file => Narrowed(file, name)).Where(file => new DesignViews([file], null, name).All.Any())];
        return name is null || chosen.Count > 0 ? new(chosen, units, name) { Tables = tables } : null;
    }

    public string Unknown(ParseResult result, IReadOnlyList<CheckedFile> files)
    {
        var names = files
            .SelectMany(file => file.Floors.Select(floor => floor.Name).Concat(file.Frames.Select(each => each.Name)))
            .Concat(new DesignViews(files).All.Where(view => view is PlateView or PanelView).Select(view => view.Name))
            .ToList();
        var more = names.Count > 20 ? $" and {names.Count - 20} more" : "";
        return $"there is no frame named '{result.GetValue(option)}'. The frames are {string.Join(", ", names.Take(20))}{more}.";
    }

    // A floor's name keeps the floor and its frames. A frame's name keeps no floor, since its totals would be of frames that are not shown.
    private static CheckedFile Narrowed(CheckedFile file, string name)
    {
        var floors = file.Floors.Where(floor => floor.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList();
        var plates = file.Plates.Where(plate => plate.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList();
        var tied = floors.SelectMany(floor => floor.Design.Frames).Concat(plates.SelectMany(plate => plate.Design.Frames)).ToList();
        var frames = file.Frames.Where(frame =>
            frame.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            || tied.Exists(own => ReferenceEquals(own, frame.Design))
        );
        return new(file.Compilation, [.. frames], file.Faults) { Floors = floors, Plates = plates };
    }
}
