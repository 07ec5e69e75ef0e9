using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using PTLang.Cli.Commands;
using PTLang.Cli.Shell;
using PTLang.Reports.Html;
using PTLang.Workspace.Files;
using PTLang.Workspace.Git;

StandardStreams.UseUtf8UntilExit();

var terminal = new Terminal();
var root = new RootCommand("Post-tensioned concrete floors as text: analysed, checked against the building code, and reported.")
{
    CheckCommand.Create(terminal),
    ResultsCommand.Create(terminal),
    ReportCommand.Create(terminal),
    ExportCommand.Create(terminal),
    DesignCommand.Create(terminal),
    TransformCommand.Create(terminal),
    DiffCommand.Create(terminal),
    LogCommand.Create(terminal),
    FmtCommand.Create(terminal),
    GitSetupCommand.Create(terminal),
    GitDiffCommand.Create(terminal),
    NewCommand.Create(terminal),
    ImportCommand.Create(terminal),
    ExplainCommand.Create(terminal),
    LspCommand.Create(terminal),
};

// Files are replaced in one step, so an interruption has only the temporary ones to clear away.
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = true;
    SafeFile.Abandon();
    terminal.EndProgress();
    Environment.Exit(ExitStatus.Interrupted);
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
StandardStreams.SurviveSizeLimit();
try
{
    var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
    if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
    {
        var command = parsed.CommandResult.Command == root ? "" : $" {parsed.CommandResult.Command.Name}";
        var reasons = parsed
            .Errors.Select(error => string.Join(' ', error.Message.Split(['\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries)))
            .Distinct();
        return terminal.Refuse($"{string.Join(' ', reasons)} See 'ptlang{command} --help'.");
    }

    var status = await parsed.InvokeAsync(
        new() { Output = terminal.Out, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }
    );
    terminal.Out.Flush();
    return status;
}
catch (Exception refusal) when (refusal is GitException or TemplateException)
{
    return terminal.Refuse(refusal.Message);
}
catch (IOException fault) when (fault is not (FileNotFoundException or FileLoadException))
{
    return terminal.Refuse($"the output cannot be written: {FileProblems.Of(fault)}.");
}
catch (Exception fault) when (IsOutOfMemory(fault))
{
    return terminal.Refuse("there is not enough memory. Give it fewer or shorter frames at a time.");
}
catch (Exception fault) when (Environment.GetEnvironmentVariable("PTLANG_TRACE") is null)
{
    fault = fault.GetBaseException();
    var place = new StackTrace(fault).GetFrame(0) is { } frame ? DiagnosticMethodInfo.Create(frame)?.DeclaringTypeName : null;
    return terminal.Refuse(
        $"PT9001: PTLang itself failed ({fault.GetType().Name} in {place?.Split('.', '+')[^1]}). "
            + "Please report this with the file; PTLANG_TRACE=1 shows more."
    );
}

static bool IsOutOfMemory(Exception? fault) =>
    fault is AggregateException several
        ? several.InnerExceptions.Any(IsOutOfMemory)
        : fault is OutOfMemoryException || (fault is not null && IsOutOfMemory(fault.InnerException));
