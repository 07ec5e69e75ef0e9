using System.Diagnostics;
using PTLang.Design.Floors.Plates;
using PTLang.Engine.Plates;
using PTLang.Ide;
using PTLang.Pipeline.Checking;
using PTLang.Workspace.Files;

namespace PTLang.Benchmarks;

/// <summary>The office floor as a plate, warm, taking turns with the first release's frames and with CalculiX.</summary>
internal sealed class QuickPlateBenchmark : IBenchmark
{
    public string Name => "plate-quick";

    public void Run(Bench bench) => Bench.Ratios(PlateBenchmark.OfficeRows(bench));
}

/// <summary>The same, and then that floor grown to 20 × 15 bays.</summary>
internal sealed class PlateBenchmark : IBenchmark
{
    private const int WarmUp = 5, Turns = 7, Runs = 3, LargeTurns = 3;

    public string Name => "plate";

    private static string AsFrames { get; } = File.ReadAllText("examples/office-floor.ptl");

    private static string AsPlate { get; } = Edited(AsFrames, "section = plate", "section = plate, analysis = plate");

    public void Run(Bench bench) => Bench.Ratios([.. OfficeRows(bench), .. LargeRows(bench)]);

    public static (string, double, double, double)[] OfficeRows(Bench bench)
    {
        var (firstRelease, editor, edits) = (FirstReleaseBenchmark.Checker(bench.FirstAssemblies), new Editor(), 0);

        // No text comes twice, so the cache never holds the answer. The loads stand on every strip.
        string Typed(string text, string old, Func<double, string> with) => Edited(text, old, with(++edits * 0.001));
        string Dead(string text) => Typed(text, "dead = 15 psf", more => $"dead = {15 + more:F3} psf");
        string Live(string text) => Typed(text, "15 psf, live = 50 psf", more => $"15 psf, live = {50 + more:F3} psf");
        string Draped(string text) => Typed(text, "uniform {", more => $"uniform {{ profile A..E {{ low = {2.25 + more:F3} in }},");
        string Stretched(string text) => Typed(text, "length = 28 ft", more => $"length = {28 + more:F3} ft");
        var plate = editor.Check(AsPlate);
        var (floor, strips) = (plate.Source.Floor, plate.Source.Strips);
        var cases = plate.Results.Stressings.Select(each => each.Time).Prepend(null).SelectMany(plate.Results.CasesAt).ToList();
        Action[] measures =
        [
            () => firstRelease(Dead(AsFrames)),
            () => editor.Check(Dead(AsPlate)),
            () => editor.Check(Live(AsPlate)),
            () => editor.Check(Draped(AsPlate)),
            () => editor.Check(Stretched(AsPlate)),
            () => _ = new PlateResults(floor, [.. strips.Select(each => (each.Shape, each.Frame.Basis!))], new(new(floor.Plate))),
            () => new PlateSolver(new(floor.Plate)).Solve(new(cases, floor.Panels)),
        ];
        CalculixPlate[] calculix = [CalculixPlate.OfQuadrilaterals(bench, plate.Results), CalculixPlate.OfTriangles(bench, plate.Results)];

        // The first of each turn is left out, since it also takes back the last edit.
        double[][] Turn() => Array.ConvertAll(measures, measure => Bench.Times(Runs + 1, measure)[1..]);
        double[][] Others() => Array.ConvertAll(calculix, each => Bench.Times(1, each.Solve));
        Bench.Times(WarmUp, () => Turn());
        var turns = Enumerable.Range(0, Turns).Select(_ => Turn().Concat(Others()).ToArray()).ToList();
        double Median(int measure) => Bench.Percentile(turns.SelectMany(turn => turn[measure]), 0.5);
        var nodes = plate.Results.Mesh.Nodes.Count;
        return
        [
            ("An edit to a dead load, against the first release's frames, ms", Median(1), Median(0), 1),
            ("An edit to a live load, against the same, ms", Median(2), Median(0), 1),
            ("An edit to a tendon's profile, against the same, ms", Median(3), Median(0), 1),
            ("An edit to the spans, against the same, ms", Median(4), Median(0), 2),
            ($"Mesh, factor and all cases on {nodes:N0} nodes, against one case in CalculiX's S4 shells, ms", Median(6), Median(7), 0.1),
            ("The same, against its S3 shells, ms", Median(6), Median(8), 0.1),
            ("With the strips and their cuts too, against its S4 shells, ms", Median(5), Median(7), 0.1),
        ];
    }

    private static (string, double, double, double)[] LargeRows(Bench bench)
    {
        var text = Edited(Edited(AsPlate, "span 1..6", "span 1..21"), "span A..E", "span A..P");
        var (small, large) = (new List<double>(), new List<double>());
        for (var turn = 0; turn < LargeTurns; turn++)
        {
            // Each starts without the other's garbage.
            GC.Collect();
            small.AddRange(Bench.Times(2 * Runs, () => new Editor().Check(AsPlate)));
            GC.Collect();
            large.AddRange(Bench.Times(1, () => new Editor().Check(text)));
        }

        var peak = PeakMegabytes(bench.Program, "results", bench.Write("large.ptl", text), "--format", "json");
        return
        [
            ("20 × 15 bays against 5 × 4, text to diagnostics, ms", Bench.Percentile(large, 0.5), Bench.Percentile(small, 0.5), 40),
            ("The peak memory of its `results`, modes included, against 2 GB, MB", peak, 2000, 1),
        ];
    }

    // The system keeps a process's peak only while it runs.
    private static double PeakMegabytes(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var (output, peak) = (process.StandardOutput.ReadToEndAsync(), 0L);
        try
        {
            for (; !process.WaitForExit(20); process.Refresh())
                peak = Math.Max(peak, process.PeakWorkingSet64);
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            // It ended between the two calls.
        }

        return output.GetAwaiter().GetResult().Length > 0 ? peak / 1e6 : throw new InvalidOperationException($"{program} gave no results.");
    }

    private static string Edited(string text, string old, string with) =>
        text.Contains(old, StringComparison.Ordinal)
            ? text.Replace(old, with, StringComparison.Ordinal)
            : throw new InvalidOperationException($"The office floor no longer says '{old}'.");

    /// <summary>What the server does from a text to its diagnostics. It holds the last design until the next is done.</summary>
    private sealed class Editor
    {
        private readonly DesignCache cache = new();
        private CheckedDocument? last;

        public CheckedPlate Check(string text)
        {
            last = Document.Of(new("office.ptl", text), DiskFiles.Instance, last?.Document).Check(cache, CancellationToken.None);
            _ = (last.Problems, last.Frames);
            return last.File is { HasErrors: false, Plates: [var plate] }
                ? plate
                : throw new InvalidOperationException("The office floor was not analysed as a plate.");
        }
    }
}
