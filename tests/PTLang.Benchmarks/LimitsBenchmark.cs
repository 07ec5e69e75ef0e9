using System.Diagnostics;

namespace PTLang.Benchmarks;

/// <summary>Checks a file at each limit and one past it, in the real program, under caps on memory and time.</summary>
internal sealed class LimitsBenchmark : IBenchmark
{
    private const long HeapCap = 4L << 30;

    private static readonly TimeSpan CheckCap = TimeSpan.FromMinutes(3), RefusalCap = TimeSpan.FromSeconds(20);

    public string Name => "limits";

    public void Run(Bench bench)
    {
        Console.WriteLine("| Case | Size | Outcome | s | Peak, MB |\n| --- | --: | --- | --: | --: |");
        foreach (var limit in LimitCases.All(bench))
        {
            if (limit.Within is { } within)
                Try(bench, limit, within, refused: false);
            Try(bench, limit, limit.Past, refused: true);
        }
    }

    private static void Try(Bench bench, LimitCase limit, int size, bool refused)
    {
        var run = Check(bench.Program, bench.Write("limit.ptl", limit.Text(size)), refused ? RefusalCap : CheckCap);
        var right = refused ? run.Status is 2 && run.Output.Contains(limit.Words, StringComparison.Ordinal) : run.Status is 0 or 1;
        var outcome =
            right ? (refused ? "refused" : "checked")
            : run.Status is null ? "**FAILED**: out of time"
            : $"**FAILED**: status {run.Status}: {run.Output.Split('\n')[0]}";
        Console.WriteLine($"| {limit.Name} | {size:N0} | {outcome} | {run.Time.TotalSeconds:0.0} | {run.Peak >> 20} |");
        if (!right)
            Environment.ExitCode = 1;
    }

    /// <summary>The status is null where time ran out. The peak is sampled, since it cannot be read once a process has ended.</summary>
    private static (int? Status, string Output, TimeSpan Time, long Peak) Check(string program, string file, TimeSpan cap)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(
            new ProcessStartInfo(program, ["check", file])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["DOTNET_GCHeapHardLimit"] = $"{HeapCap:X}" },
            }
        )!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(20) && clock.Elapsed < cap)
            peak = Math.Max(peak, PeakOf(process));

        var (ended, time) = (process.HasExited, clock.Elapsed);
        process.Kill();
        process.WaitForExit();
        return (ended ? process.ExitCode : null, error.GetAwaiter().GetResult() + output.GetAwaiter().GetResult(), time, peak);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
