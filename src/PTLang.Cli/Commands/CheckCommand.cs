using System.CommandLine;
using PTLang.Cli.Shell;
using PTLang.Compiler.Diagnostics;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Json;
using PTLang.Reports.Terminal;
using PTLang.Reports.Text;
using PTLang.Reports.Views;
using PTLang.Syntax.Text;

namespace PTLang.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("check", "Check files and folders against the building code");
        var (paths, format, units) = (command.Paths(), command.Format("text", "json", "sarif"), command.Units());
        var strict = command.Flag("--strict", "Also fail on what was not checked");
        var (only, verbose) = (
            new FrameChoice(command),
            command.Flag("--verbose", "A summary for every frame, and a message for every failure")
        );
        command.SetAction(result =>
        {
            var inputs = new InputFiles(terminal, result.GetValue(paths)!);
            var (files, shown) = (inputs.Check(needsFrames: false), result.UnitsOf(units));

            // A frame that a mistake spoils is not found, and then the mistake is the answer.
            var views = only.Views(result, files, shown, new());
            if (views is null && inputs.Problems.Count == 0 && !files.Any(file => file.HasErrors))
                return terminal.Refuse(only.Unknown(result, files));
            var options = new Options(result.GetValue(format)!, shown, result.GetValue(strict), result.GetValue(verbose));
            return Run(terminal, inputs, files, views ?? new([]), options);
        });
        return command;
    }

    private static int Run(Terminal terminal, InputFiles inputs, IReadOnlyList<CheckedFile> files, DesignViews views, Options options)
    {
        var (format, units, strict, verbose) = options;

        // A panel only balances load, so it counts as not checked.
        var status =
            inputs.Problems.Count > 0 || files.Any(file => file.HasErrors) ? ExitStatus.BadInput
            : !views.Standing.Ok || (strict && (views.Standing.NotChecked > 0 || views.Panels.Any())) ? ExitStatus.No
            : ExitStatus.Done;

        // What was not checked, and the advice, have places of their own in the summary and in the JSON.
        var unchosen = files.ExceptBy(views.Files.Select(file => file.Compilation), file => file.Compilation);
        var all = InputFiles.Once([
            .. inputs.Problems,
            .. unchosen.SelectMany(file => file.InputDiagnostics),
            .. views.Files.SelectMany(file => file.DiagnosticsIn(units)),
        ]);
        var diagnostics = all.FindAll(diagnostic => diagnostic.Kind != FrameErrors.NotChecked && diagnostic.Kind != FrameErrors.Advice);
        if (format is "sarif")
            SarifLog.Write(terminal.Out, all, finished: status is not ExitStatus.BadInput);
        else if (format is "json")
            CheckJson.Write(terminal.Out, status is ExitStatus.Done, diagnostics, views, strict);
        else
        {
            var summary = new CheckSummary(terminal.Out, terminal.Colour, views, verbose);
            var ofInput = diagnostics.FindAll(diagnostic => diagnostic.Kind != FrameErrors.Failed);
            new DiagnosticText(terminal.Out, terminal.Colour).Write([.. ofInput, .. summary.Failures]);
            summary.Write();
            if (summary.Abridged is { } worst)
                terminal.Out.WriteLine($"--frame \"{PlainText.Of(worst)}\" shows that frame alone, and --verbose every one.");
            Conclude(terminal, diagnostics, files, views, status);
        }
        return status;
    }

    // The last line counts the frames, or says why there is no verdict.
    private static void Conclude(
        Terminal terminal,
        List<Diagnostic> diagnostics,
        IReadOnlyList<CheckedFile> files,
        DesignViews views,
        int status
    )
    {
        var (frames, failing, skipped) = (views.Frames, views.Standing.FailingFrames, views.Standing.NotChecked);
        var incomplete = frames.Count(frame => frame.Design.Standing.Incomplete);
        var errors = diagnostics.Count(diagnostic => diagnostic.IsError && diagnostic.Kind != FrameErrors.Failed);
        var spoilt = files.Sum(file => file.Compilation.Frames.Count - file.Frames.Count);
        if (frames.Count > 1)
            terminal.Out.WriteLine(
                $"{frames.Count} frames: {frames.Count - failing - incomplete} passing, "
                    + (incomplete > 0 ? $"{incomplete} incomplete, " : "")
                    + $"{failing} failing{(skipped > 0 ? $", {skipped} not checked" : "")}."
                    + (
                        views.Floors.Any(floor => floor.Unchecked.Any())
                            ? " A part of a plate lies in no strip's design, and is not checked."
                            : ""
                    )
            );
        var whole = new DesignViews(files).Standing;
        if (whole.Frames > frames.Count)
            terminal.Out.WriteLine(
                $"Left out by --frame: {Phrase.Counted(whole.Frames - frames.Count, "frame")}, {whole.FailingFrames - failing} failing."
            );
        var lost = spoilt > 0 ? $", so {Phrase.Counted(spoilt, "frame")} could not be checked" : "";
        if (status is ExitStatus.BadInput)
            terminal.Out.WriteLine($"{Phrase.Counted(errors, "error")} in the input{lost}. 'ptlang explain CODE' says more about each.");
        else if (status is ExitStatus.No && failing == 0)
            terminal.Out.WriteLine("With --strict, what was not checked counts as a failure.");
        else if (frames.Count + views.Plates.Count == 0)
            terminal.Out.WriteLine("No errors, and no frame to check.");
    }

    private sealed record Options(string Format, UnitSystem? Units, bool Strict, bool Verbose);
}
