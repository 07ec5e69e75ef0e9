namespace PTLang.Benchmarks;

/// <summary>Whole runs of the program: how it grows with frames and spans.</summary>
internal sealed class ProcessBenchmark : IBenchmark
{
    public string Name => "process";

    public void Run(Bench bench)
    {
        double Check(int runs, int frames, int spans) =>
            bench.Cold(runs, "check", bench.Write("usual.ptl", UsualFrame.Text(frames, spans)));
        var usual = Check(21, 1, 15);

        Bench.Ratios(
            ("150 spans against 15", Check(9, 1, 150), usual, 15),
            ("1,000 frames against 100", Check(1, 1000, 15), Check(3, 100, 15), 10)
        );
    }
}
