using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Reports.Views;

namespace PTLang.Cli.Commands;

/// <summary>How <c>results</c>, <c>report</c> and <c>export</c> choose their frames, and save what they make of them.</summary>
internal sealed class ViewingOptions(Terminal terminal, Command command)
{
    private readonly FrameChoice only = new(command);

    public Option<string> Units { get; } = command.Units();

    /// <summary>Cut down to one frame if one is named; null once a mistake has been reported.</summary>
    public DesignViews? Load(ParseResult result, IEnumerable<string> paths, TableOptions tables)
    {
        if (new InputFiles(terminal, paths).CheckOrReport() is not { } files)
            return null;

        if (only.Views(result, files, result.UnitsOf(Units), tables) is { } views)
            return views;
        terminal.Refuse(only.Unknown(result, files));
        return null;
    }

    /// <summary>Writes the output, and gives the verdict on what it shows.</summary>
    public int Save(string path, byte[] bytes, DesignViews views, params string?[] alsoRead)
    {
        if (path is "-")
        {
            using var output = StandardStreams.Output();
            output.Write(bytes);
            return ExitStatus.Done;
        }

        if (OutputFile.Write(path, bytes, views.Files, alsoRead) is { } refusal)
            return terminal.Refuse(refusal);

        var verdict = views.Frames.Concat<DesignView>(views.Plates.Where(plate => plate.Frames.Count == 0)).ToList() switch
        {
            [] => null,
            [var one] => views.Standing.After(one.Name, views.Standing.Verdict),
            _ => views.Frames.Count == 0 ? views.Standing.Verdict : views.Standing.FramesVerdict,
        };
        terminal.Note(verdict is null ? $"Wrote {path}." : $"Wrote {path}: {verdict}{views.Standing.Caveat}.");
        return ExitStatus.Done;
    }
}
