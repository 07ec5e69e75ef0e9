using PTLang.Compiler;
using PTLang.Design.Procedure;
using PTLang.Engine.Frames;
using PTLang.Pipeline.Checking;
using PTLang.Syntax;
using PTLang.Syntax.Text;
using PTLang.Workspace.Files;

namespace PTLang.Benchmarks;

/// <summary>Text to all checks, warm and in this process, stage by stage.</summary>
internal sealed class StageBenchmark : IBenchmark
{
    private const int Runs = 400;

    public string Name => "stages";

    public void Run(Bench bench)
    {
        var text = UsualFrame.Text();
        var source = new SourceText("usual.ptl", text);
        var frame = Compilation.Of(source, DiskFiles.Instance).Frames[0];
        (string Stage, Action Work)[] stages =
        [
            ("Parse", () => SyntaxTree.Parse(new("usual.ptl", text))),
            ("Bind and lower", () => Compilation.Of(source, DiskFiles.Instance)),
            ("Factor and solve the frame", () => _ = new FrameAnalysis(frame.Basis!.Frame, (_, _, _) => [])),
            ("The same, with steel and all checks", () => frame.Basis!.Design()),
            ("Text to diagnostics, in all", () =>
                _ = CheckedFile.Of(Compilation.Of(new("usual.ptl", text), DiskFiles.Instance)).Diagnostics
            ),
        ];

        Bench.Times(Runs, stages[^1].Work);
        Console.WriteLine("| Stage | Median, ms | Allocated, kB |\n| --- | --- | --- |");
        foreach (var (stage, work) in stages)
        {
            var before = GC.GetTotalAllocatedBytes(precise: true);
            var times = Bench.Times(Runs, work);
            Console.WriteLine(
                $"| {stage} | {Bench.Percentile(times, 0.5):0.00} | {(GC.GetTotalAllocatedBytes(precise: true) - before) / Runs / 1024} |"
            );
        }
    }
}
