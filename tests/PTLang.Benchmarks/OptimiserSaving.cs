using System.Text.RegularExpressions;
using PTLang.Compiler;
using PTLang.Design.Results;
using PTLang.Design.Tendons.Usual;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Pipeline.Designing;
using PTLang.Syntax.Text;
using PTLang.Workspace.Files;

namespace PTLang.Benchmarks;

/// <summary>What 'strands = auto' gives, and what the optimiser saves over it. No figure depends on the machine.</summary>
internal sealed partial class OptimiserSaving : IBenchmark
{
    private static readonly string[] Floors = ["office-floor", "tower-floor", "podium", "band-floor"];

    public string Name => "optimiser-saving";

    public void Run(Bench bench)
    {
        Console.WriteLine("| | P/A, psi | Balanced, % | Strand, psf | Bars, psf | Saving, % |\n|---|--:|--:|--:|--:|--:|");
        var floors = Floors.Select(name => (name, Amount().Replace(File.ReadAllText($"examples/{name}.ptl"), "strands = auto")));
        var rows = OptimiserFrames.All.Concat(floors).Select(each => RowOf(each.Item1, each.Item2)).ToList();
        foreach (var kind in rows.GroupBy(row => row.Kind))
            Console.WriteLine(
                Line(
                    $"**{kind.Key} ({kind.Count()})**, median saving {Bench.Percentile(kind.Select(row => row.Saving), 0.5):0.0}",
                    [.. kind]
                )
            );
        if (rows.Where(row => row.Fault is not null).Select(row => $"{row.Name}: {row.Fault}").ToList() is [_, ..] faults)
            throw new InvalidOperationException(string.Join("; ", faults));
    }

    /// <summary>All that a floor says of a tendon: its amount, its ducts and its live ends.</summary>
    [GeneratedRegex(@"(?<=\btendon \S+ \{ )[^{}]+(?= \})")]
    private static partial Regex Amount();

    private static Row RowOf(string name, string text)
    {
        var source = new SourceText("design.ptl", text);
        var (usual, optimum) = (
            Check(source),
            Check(new Designer(Compilation.Of(source, DiskFiles.Instance), DiskFiles.Instance).Optimise().After)
        );
        static TakeOff Quantities(CheckedFile file) =>
            file.Plates.Select(plate => plate.Design.Quantities)
                .Concat(file.Floors.Select(floor => floor.Design.Quantities))
                .FirstOrDefault()
            ?? file.Frames[0].Design.Quantities;
        static double Steel(CheckedFile file) => Quantities(file).CostAt(file.Frames[0].Design.Basis.Criteria.Prices with { Concrete = 0 });
        static bool Passes(CheckedFile file) => file.Frames.All(frame => frame.Design.Passes);
        var spans = (
            from frame in usual.Frames
            from member in frame.Design.Analysis.Members
            where !member.Member.IsCantilever
            let analysis = frame.Design.Analysis
            select (
                Stress: analysis.MidspanForce(member.Index) / member.At(member.Length / 2).Gross.Area,
                Share: 100 * analysis.BalancedShare(member.Index) ?? 0
            )
        ).ToList();
        var (quantities, saving) = (Quantities(usual), 100 * (1 - Steel(optimum) / Steel(usual)));
        var fault = !Passes(usual) && Passes(optimum) ? "only the optimiser passes it"
            : usual.Frames.Any(frame => TendonFindings.AdviceOn(frame.Design).Any()) ? "its tendons draw advice"
            : Passes(usual) && (saving < -1e-7 || !Passes(optimum)) ? "the optimum fails, or costs more"
            : null;
        var row = new Row(name, usual.Frames.Count > 1 ? "Floors" : $"{usual.Frames[0].Design.Basis.Frame.System}", saving, fault)
        {
            Columns =
            [
                [.. spans.Select(span => span.Stress)],
                [.. spans.Select(span => span.Share)],
                [quantities.StrandWeight / quantities.FloorArea / Units.Psf],
                [quantities.RebarWeight / quantities.FloorArea / Units.Psf],
                [saving],
            ],
        };
        Console.WriteLine(Line(Passes(usual) ? name : $"{name} (fails)", [row]));
        return row;
    }

    private static CheckedFile Check(SourceText text) => CheckedFile.Of(Compilation.Of(text, DiskFiles.Instance));

    private static string Line(string title, Row[] rows)
    {
        string Range(string format, int column)
        {
            var values = rows.SelectMany(row => row.Columns[column]).ToList();
            return string.Join(" to ", new[] { values.Min(), values.Max() }.Select(value => value.ToString(format, null)).Distinct());
        }

        return $"| {title} | {string.Join(" | ", "0 0 0.00 0.00 0.0".Split(' ').Select(Range))} |";
    }

    private sealed record Row(string Name, string Kind, double Saving, string? Fault)
    {
        public required double[][] Columns { get; init; }
    }
}
