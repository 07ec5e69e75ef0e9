using System.Diagnostics;

namespace PTLang.Benchmarks;

/// <summary>
/// <c>log</c> of the office floor over a long history. PTLANG_COMMITS sets its length.
/// </summary>
internal sealed class LogBenchmark : IBenchmark
{
    public string Name => "log";

    public void Run(Bench bench)
    {
        var commits = int.Parse(Environment.GetEnvironmentVariable("PTLANG_COMMITS") ?? "300");
        var file = History(bench, commits);
        Console.WriteLine($"| {commits} commits, as JSON | First row, s | All rows, s |\n| --- | --- | --- |");
        Measure("This build", bench.Program, file);
        Measure("The first release", bench.FirstRelease, file);
    }

    // In turn, a commit changes the load on one bay, the load on every bay, and only a comment.
    private static string History(Bench bench, int commits)
    {
        var (floor, file) = (File.ReadAllText("examples/office-floor.ptl"), bench.Write("history.ptl", ""));
        void Git(params string[] arguments) =>
            Bench.Execute("git", ["-C", Path.GetDirectoryName(file)!, "-c", "user.name=A", "-c", "user.email=a@example.org", .. arguments]);
        Git("init", "-q");
        for (var i = 0; i < commits; i++)
        {
            var text = floor
                .Replace("{ live = 50 psf }", $"{{ live = {50 + 0.1 * ((i + 2) / 3):0.0} psf }}")
                .Replace("dead = 15 psf", $"dead = {15 + 0.05 * ((i + 1) / 3):0.00} psf");
            File.WriteAllText(file, $"{text}// Issue {i / 3}\n");
            Git("add", file);
            Git("commit", "-qm", $"Revision {i}");
        }
        return file;
    }

    private static void Measure(string name, string program, string file)
    {
        var clock = Stopwatch.StartNew();
        using var log = Process.Start(new ProcessStartInfo(program, ["log", file, "--format", "json"]) { RedirectStandardOutput = true })!;
        // The first closing brace is within the first row.
        while (log.StandardOutput.Read() is not ('}' or -1)) { }
        var first = clock.Elapsed;
        log.StandardOutput.ReadToEnd();
        log.WaitForExit();
        if (log.ExitCode != 0)
            throw new InvalidOperationException($"'{program} log' gave {log.ExitCode}.");
        Console.WriteLine($"| {name} | {first.TotalSeconds:0.0} | {clock.Elapsed.TotalSeconds:0.0} |");
    }
}
