namespace PTLang.Benchmarks;

/// <summary>From an edit to its published diagnostics, through the real server; and that server's memory.</summary>
internal sealed class ServerBenchmark : IBenchmark
{
    private const int WarmUp = 300,
        Edits = 200,
        FloorEdits = 40;

    public string Name => "server";

    public void Run(Bench bench)
    {
        OfficeFloor(bench.Program, bench.FirstRelease);

        using var server = new ServerSession(bench.Program);
        var (frame, fifty) = (server.Open(UsualFrame.Text()), server.Open(UsualFrame.Text(frames: 50)));
        double Slow(Action edit)
        {
            Bench.Times(WarmUp, edit);
            return Bench.Percentile(Bench.Times(Edits, edit), 0.95);
        }

        var (alone, among) = (Slow(frame.Edit), Slow(fifty.Edit));
        Bench.Ratios(("An edit to a frame among 50, against the frame alone", among, alone, 5));

        Console.WriteLine("\n| Further edits | Resident memory, MB: least | greatest |\n| --- | --- | --- |");
        for (var done = 2000; done <= 10_000; done += 2000)
        {
            var samples = Enumerable
                .Range(0, 20)
                .Select(_ =>
                {
                    Bench.Times(100, frame.Edit);
                    return server.Megabytes;
                })
                .ToList();
            Console.WriteLine($"| {done:N0} | {samples.Min()} | {samples.Max()} |");
        }
    }

    private static void OfficeFloor(string program, string firstRelease)
    {
        string[] measures =
        [
            "An edit to the office floor, to its diagnostics",
            "Completion, while that edit's tendons are sized",
            "Hover, the same",
        ];
        var (now, before) = (Medians(program), Medians(firstRelease));
        Console.WriteLine("| Measure | ms | First release, ms | Times faster |\n| --- | --- | --- | --- |");
        foreach (var (i, measure) in measures.Index())
            Console.WriteLine($"| {measure} | {now[i]:0.#} | {before[i]:0.#} | {before[i] / now[i]:0.0} |");
        Console.WriteLine();
    }

    // The load stands on the whole floor, so each edit changes every strip, and has all the tendons sized again.
    private static double[] Medians(string program)
    {
        using var server = new ServerSession(program);
        var floor = server.Open(File.ReadAllText("examples/office-floor.ptl"));
        double Answer(string feature)
        {
            floor.Retype();
            var time = Bench.Times(1, () => floor.Ask(feature))[0];
            floor.AwaitDiagnostics();
            return time;
        }

        double Median(Func<double> measure) => Bench.Percentile(Enumerable.Range(0, FloorEdits).Select(_ => measure()), 0.5);
        Bench.Times(FloorEdits, floor.Edit);
        return [Median(() => Bench.Times(1, floor.Edit)[0]), Median(() => Answer("completion")), Median(() => Answer("hover"))];
    }
}
