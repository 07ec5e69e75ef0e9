namespace PTLang.Benchmarks;

/// <summary>A whole run of <c>check</c>, by the native program and by the first release, taking turns.</summary>
internal sealed class ColdBenchmark : IBenchmark
{
    private const int Turns = 31;

    public string Name => "cold";

    public void Run(Bench bench)
    {
        string[] programs = [bench.Native, bench.FirstRelease];
        (string, double, double, double) Row(string measure, string path, double goal)
        {
            var turns = Enumerable
                .Range(0, Turns)
                .Select(_ => Array.ConvertAll(programs, program => Bench.Times(1, () => Bench.Execute(program, "check", path))[0]))
                .ToList();
            double Time(int build) => Bench.Percentile(turns.Select(turn => turn[build]), 0.5);
            return (measure, Time(0), Time(1), goal);
        }

        Bench.Ratios(
            Row("A cold check of 15 spans, ms", bench.Write("usual.ptl", UsualFrame.Text()), 0.1),
            Row("A cold check of the office floor, ms", bench.FirstFile("examples/office-floor.ptl"), 0.2)
        );
    }
}
