using PTLang.Cli.Shell;
using PTLang.Design.Results;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Views;

namespace PTLang.Cli.Commands;

/// <summary>How <c>results</c>, <c>report</c> and <c>export</c> choose their frames, and save what they make of them.</summary>
internal static class ViewFiles
{
    /// <summary>The checked files, cut down to one frame if one is named; null once a mistake has been reported.</summary>
    public static IReadOnlyList<CheckedFile>? Load(Terminal terminal, IEnumerable<string> paths, string? frame)
    {
        var files = new InputFiles(terminal, paths).CheckOrReport();
        if (files is null || frame is null)
            return files;
        var chosen = files
            .Select(file => Narrowed(file, frame))
            .Where(file => file.Frames.Count > 0 || DesignViews.Of([file], null, frame).Panels.Count > 0)
            .ToList();
        if (chosen.Count > 0)
            return chosen;
        var names = files
            .SelectMany(file => file.Floors.Select(floor => floor.Name).Concat(file.Frames.Select(each => each.Name)))
            .Concat(DesignViews.Of(files, null).Panels.Select(panel => panel.Source.Name))
            .ToList();
        var more = names.Count > 20 ? $" and {names.Count - 20} more" : "";
        terminal.Refuse($"there is no frame named '{frame}'. The frames are {string.Join(", ", names.Take(20))}{more}.");
        return null;
    }

    /// <summary>Writes the output, and gives the verdict on what it shows.</summary>
    public static int Save(Terminal terminal, string path, byte[] bytes, IReadOnlyList<CheckedFile> files, params string?[] alsoRead)
    {
        if (path is "-")
        {
            using var output = Console.OpenStandardOutput();
            output.Write(bytes);
            return ExitStatus.Done;
        }

        if (OutputFile.Write(path, bytes, files, alsoRead) is { } refusal)
            return terminal.Refuse(refusal);

        var frames = files.SelectMany(file => file.Frames).ToList();
        var standing = VerdictTally.Of(frames.Select(frame => frame.Design));
        terminal.Note(
            frames switch
            {
                [] => $"Wrote {path}.",
                [var one] => $"Wrote {path}: {one.Design.VerdictOn(one.Name)}{standing.Caveat}.",
                _ => $"Wrote {path}: {standing.FramesVerdict}{standing.Caveat}.",
            }
        );
        return ExitStatus.Done;
    }

    // A floor's name keeps the floor and its frames. A frame's name keeps no floor, since its totals would be of frames that are not shown.
    private static CheckedFile Narrowed(CheckedFile file, string name)
    {
        var floors = file.Floors.Where(floor => floor.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList();
        var frames = file.Frames.Where(frame =>
            frame.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            || floors.Exists(floor => floor.Design.Frames.Any(own => ReferenceEquals(own, frame.Design)))
        );
        return new(file.Compilation, [.. frames], file.Faults) { Floors = floors };
    }
}
