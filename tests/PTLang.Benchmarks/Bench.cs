using System.Diagnostics;
using System.IO.Compression;

namespace PTLang.Benchmarks;

/// <summary>Each class that implements this is found by its name, and prints Markdown.</summary>
internal interface IBenchmark
{
    string Name { get; }

    void Run(Bench bench);
}

/// <summary>The program under test, a folder for its files, and a stopwatch.</summary>
internal sealed class Bench(string folder)
{
    private const string FirstReleaseCommit = "5068d09";

    /// <summary>The native program, as a release has it, but without its server.</summary>
    public string Native => field ??= Environment.GetEnvironmentVariable("PTLANG_NATIVE") ?? Publish(".", "native", "-p:Native=true");

    /// <summary>The published, ReadyToRun program.</summary>
    public string Program => field ??= Environment.GetEnvironmentVariable("PTLANG") ?? Publish(".", "bin");

    /// <summary>The first release, published in the same way from this repository's history.</summary>
    public string FirstRelease => field ??= Environment.GetEnvironmentVariable("PTLANG_BASE") ?? Publish(FirstSource, "first-bin");

    /// <summary>Its assemblies, in a form that this process can load.</summary>
    public string FirstAssemblies => field ??= Dotnet("build", FirstSource, "first-assemblies");

    /// <summary>One of the first release's own files, which both programs can read.</summary>
    public string FirstFile(string path) => Path.Combine(FirstSource, path);

    private string FirstSource => field ??= Unpacked(FirstReleaseCommit);

    public string Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(folder, name), text);
        return Path.Combine(folder, name);
    }

    /// <summary>The median time of a whole process, in milliseconds.</summary>
    public double Cold(int runs, params string[] arguments) => Percentile(Times(runs, () => Execute(Program, arguments)), 0.5);

    public static void Ratios(params (string Measure, double Time, double Base, double Goal)[] rows)
    {
        Console.WriteLine("| Measure | This | Against | Ratio | Goal |\n| --- | --- | --- | --- | --- |");
        foreach (var (measure, time, against, goal) in rows)
        {
            var (ratio, missed) = (time / against, time / against > goal ? ": missed" : "");
            Console.WriteLine($"| {measure} | {time:0.##} | {against:0.##} | {ratio:0.00#} | at most {goal}{missed} |");
        }
    }

    public static double[] Times(int runs, Action work) =>
        [
            .. Enumerable
                .Range(0, runs)
                .Select(_ =>
                {
                    var start = Stopwatch.GetTimestamp();
                    work();
                    return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
                }),
        ];

    public static double Percentile(IEnumerable<double> values, double share)
    {
        var sorted = values.Order().ToArray();
        return sorted[(int)Math.Ceiling(share * sorted.Length) - 1];
    }

    /// <summary>Status 1 is a design that fails, which takes as long as one that passes.</summary>
    public static void Execute(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode > 1)
            throw new InvalidOperationException(
                $"'{program} {string.Join(' ', arguments)}' gave {process.ExitCode}:\n{output}{error.GetAwaiter().GetResult()}"
            );
    }

    private string Publish(string checkout, string name, string kind = "--self-contained") =>
        Path.Combine(Dotnet("publish", checkout, name, kind), OperatingSystem.IsWindows() ? "ptlang.exe" : "ptlang");

    private string Dotnet(string verb, string checkout, string name, params string[] more)
    {
        var (project, output) = (Path.Combine(checkout, "src", "PTLang.Cli"), Path.Combine(folder, name));
        Execute("dotnet", [verb, project, "-c", "Release", "-p:RunAnalyzers=false", "-o", output, .. more]);
        return Directory.Exists(output) ? output : throw new InvalidOperationException($"{project} did not build.");
    }

    private string Unpacked(string commit)
    {
        var (archive, checkout) = (Path.Combine(folder, $"{commit}.zip"), Path.Combine(folder, commit));
        Execute("git", "archive", "-o", archive, commit);
        ZipFile.ExtractToDirectory(archive, checkout);
        return checkout;
    }
}
