using System.Diagnostics;
using System.Text;
using PTLang.Reports.Terminal;
using PTLang.Reports.Text;
using PTLang.Syntax.Text;

namespace PTLang.Cli.Shell;

/// <summary>The standard streams. Output holds the result alone; all else goes to the error stream.</summary>
internal sealed class Terminal
{
    // In milliseconds.
    private const int Patience = 700;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock progress = new();
    private long shownAt;

    public TextWriter Out => field ??= new StreamWriter(StandardStreams.Output(), Utf8, 1 << 16) { NewLine = "\n" };

    private TextWriter Error => field ??= new StreamWriter(StandardStreams.Error(), Utf8) { NewLine = "\n", AutoFlush = true };

    /// <summary>Whether the output is a terminal that wants colour.</summary>
    public bool Colour { get; } = !Console.IsOutputRedirected && Capable;

    // The old console of Windows prints escape codes as text.
    private static bool Capable =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") is not "dumb"
        && (
            !OperatingSystem.IsWindows()
            || new[] { "WT_SESSION", "TERM_PROGRAM", "TERM" }.Any(name => Environment.GetEnvironmentVariable(name) is not null)
        );

    /// <summary>Says what is wrong with the command itself, and gives the status for it.</summary>
    public int Refuse(string message)
    {
        Note($"ptlang: {message}");
        return ExitStatus.BadInput;
    }

    public void Note(string line)
    {
        EndProgress();
        Error.WriteLine(PlainText.Of(line));
    }

    public void Report(IReadOnlyCollection<Diagnostic> diagnostics)
    {
        EndProgress();
        new DiagnosticText(Error, !Console.IsErrorRedirected && Capable).Write(diagnostics);
    }

    /// <summary>
    /// One line that rewrites itself, on a terminal only, and only once the work has proved long. Any thread may call it.
    /// </summary>
    public void Progress(string line)
    {
        lock (progress)
        {
            if (Console.IsErrorRedirected || clock.ElapsedMilliseconds < Math.Max(Patience, shownAt + 100))
                return;
            Error.Write($"\r{PlainText.Of(line).PadRight(79)[..79]}\r");
            shownAt = clock.ElapsedMilliseconds;
        }
    }

    public void EndProgress()
    {
        lock (progress)
        {
            if (shownAt > 0)
                Error.Write($"\r{new string(' ', 79)}\r");
            shownAt = 0;
        }
    }
}
