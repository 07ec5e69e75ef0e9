using PTLang.Compiler;
using PTLang.Compiler.Lowering.Tendons;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>Chooses the depth of a whole floor. Each in its range gets the usual tendons and the whole check.</summary>
/// <param name="strip">One of the floor's that asks for a range.</param>
internal sealed class FloorDepths(Designer designer, CompiledFrame strip, string floor)
{
    /// <summary>The text with the least of the depths that pass, or as it was if none does; and a line on each depth.</summary>
    public (SourceText Text, IEnumerable<string> Notes) Chosen()
    {
        var (trials, aim, range) = (
            new DepthTrials(designer.Compilation, designer.Files, strip),
            Objective.Of(strip),
            SearchOptions.Depths(strip.Map)
        );
        var tried = new List<(double Depth, VerdictRow Row)>();
        foreach (var (i, depth) in range.Index())
        {
            tried.Add((depth, RowOf(trials.Text(depth), aim)));
            designer.Progress?.Invoke(floor, (i + 1.0) / range.Length / 2);
        }

        var passing = tried.FindAll(each => each.Row.Passes);
        double? best = passing.Count == 0 ? null : passing.MinBy(each => (each.Row.NotChecked, each.Row.Amount)).Depth;
        string[] Cells((double Depth, VerdictRow Row) each) =>
        [
            Measure.Size.Of(each.Depth).Format(strip.Steps.Drawn),
            each.Row.Passes ? Figures.Fixed(each.Row.Amount, 0) : "",
            each.Row.Verdict + (each.Depth == best ? ": chosen" : ""),
        ];
        return (
            best is { } chosen ? trials.Text(chosen) : designer.Compilation.Source,
            [$"{floor}, at each depth with the usual tendons:", .. SavingTable.Aligned([["Depth", aim.Title, ""], .. tried.Select(Cells)])]
        );
    }

    // A depth at which less is checked is no cheaper for that.
    private VerdictRow RowOf(SourceText text, Objective aim)
    {
        var cache = new DesignCache();
        var file = CheckedFile.Of(Designer.AsUsual(Compilation.Of(text, designer.Files)), cache, null, designer.Cancellation);
        if (file.FloorNamed(floor) is not { } design)
            return new(false, 0, 0, "the file's other sizes do not allow it");
        var worst = design
            .Frames.SelectMany(frame => frame.Failures)
            .Select(check => check.Kind.Title.ToLowerInvariant())
            .Distinct()
            .Take(3);
        var open = design.Frames.Sum(frame => frame.NotChecked.Count());
        return new(
            design.Passes,
            open,
            design.Quantities.CostAt(aim.Prices),
            design.Passes ? design.Verdict : $"fails in {Spelling.List(worst, "and")}"
        );
    }

    private sealed record VerdictRow(bool Passes, int NotChecked, double Amount, string Verdict);
}
