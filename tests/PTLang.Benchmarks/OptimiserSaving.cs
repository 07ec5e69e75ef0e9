using PTLang.Compiler;
using PTLang.Design.Results;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Designing;
using PTLang.Syntax.Text;
using PTLang.Workspace.Files;

namespace PTLang.Benchmarks;

/// <summary>What the optimiser saves over 'ptlang design'. Both are judged by checking the text that they write. No figure depends on the machine.</summary>
internal sealed class OptimiserSaving : IBenchmark
{
    public string Name => "optimiser-saving";

    public void Run(Bench bench)
    {
        Console.WriteLine("| Frame | `force = auto` | `design` | `design --optimize` | Saving |\n|---|--:|--:|--:|--:|");
        var (savings, overExact, withConcrete, faults) = (new List<double>(), new List<double>(), new List<double>(), new List<string>());
        var bySystem = new List<(Engine.Model.StructuralSystem System, double Saving, double Bars)>();
        foreach (var (name, text) in OptimiserFrames.All)
        {
            var designer = new Designer(Compilation.Of(new("frame.ptl", text), DiskFiles.Instance), DiskFiles.Instance);
            var (exact, automatic, optimum) = (
                Check(new("frame.ptl", text)),
                Check(designer.Design().After),
                Check(designer.Optimise().After)
            );
            var saving = 1 - Steel(optimum) / Steel(automatic);
            Console.WriteLine(
                $"| {name} | {Cell(exact)} | {Cell(automatic)} | {Cell(optimum)} | {(automatic.Passes ? $"{saving:0.0%}" : "")} |"
            );
            if (!optimum.Passes || (automatic.Passes && saving < -1e-9))
                faults.Add(name);
            if (automatic.Passes)
            {
                savings.Add(saving);
                var (quantities, prices) = (optimum.Quantities, optimum.Basis.Criteria.Prices);
                bySystem.Add(
                    (
                        optimum.Basis.Frame.System,
                        saving,
                        (quantities.RebarWeight * prices.Rebar + quantities.Studs * prices.Stud) / Steel(optimum)
                    )
                );
                withConcrete.Add(1 - optimum.Quantities.Cost / automatic.Quantities.Cost);
            }

            if (exact.Passes)
                overExact.Add(1 - Steel(optimum) / Steel(exact));
        }

        Console.WriteLine(
            $"\nOf {OptimiserFrames.All.Count} frames, `design` passes in {savings.Count}. Saving over it: {Range(savings)}; with the concrete counted, {Range(withConcrete)}."
        );
        foreach (var system in bySystem.GroupBy(entry => entry.System))
        {
            Console.WriteLine(
                $"{system.Key}, {system.Count()} frames: {Range([.. system.Select(entry => entry.Saving)])}. "
                    + $"Bars, stirrups and studs are a median {Bench.Percentile(system.Select(entry => entry.Bars), 0.5):0%} of the optimum's cost."
            );
        }

        Console.WriteLine($"Over `force = auto` itself, with its fractions of strands: {Range(overExact)}.");
        if (faults.Count > 0)
            throw new InvalidOperationException(
                $"The optimum fails, or costs more than the automatic design, in: {string.Join("; ", faults)}."
            );
    }

    private static FrameDesign Check(SourceText text) => CheckedFile.Of(Compilation.Of(text, DiskFiles.Instance)).Frames[0].Design;

    private static double Steel(FrameDesign design) =>
        design.Quantities.Cost - design.Quantities.ConcreteVolume * design.Basis.Criteria.Prices.Concrete;

    private static string Cell(FrameDesign design) => $"{Steel(design):0}{(design.Passes ? "" : " (fails)")}";

    private static string Range(List<double> values) =>
        $"median {Bench.Percentile(values, 0.5):0.0%}, from {values.Min():0.0%} to {values.Max():0.0%}";
}
