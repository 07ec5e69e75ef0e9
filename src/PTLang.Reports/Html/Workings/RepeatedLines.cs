using PTLang.Design.Workings;
using PTLang.Reports.Html.Model;

namespace PTLang.Reports.Html.Workings;

/// <summary>
/// The lines that a chapter has printed so far. A later working takes a result that it has in common with one of them, and gives a long
/// formula that it has in common in numbers alone.
/// </summary>
internal sealed class RepeatedLines
{
    /// <summary>In characters. A shorter formula is quicker read again than looked up.</summary>
    private const int Long = 36;

    private readonly Dictionary<string, WorkingLink> printed = [];

    /// <summary>The working without them, and without what only they needed; and where each of its results or formulas stands.</summary>
    public (Working Working, Dictionary<SymbolValue, WorkingLink> Earlier) Abridge(Working working, WorkingLink link)
    {
        // Two results are the same only if all that they rest on is.
        var keys = new Dictionary<SymbolValue, string>();
        string KeyOf(SymbolValue symbol) => keys.GetValueOrDefault(symbol) ?? $"{symbol.Name}={WorkingNumbers.Print(symbol.Value, 7)}";
        foreach (var (result, formula, _, _) in working.Steps)
            keys[result] = $"({KeyOf(result)} from {formula?.Print(KeyOf)})";
        static string FormulaOf(Step step) => $"{step.Result.Name}:{step.Formula!.Print(symbol => symbol.Name)}";

        var sides = working.Demand.Symbols.Concat(working.Capacity.Symbols).ToHashSet();
        var used = working.Steps.SelectMany(step => step.Formula?.Symbols ?? []).ToHashSet();
        var (needed, kept, earlier) = (sides.ToHashSet(), new List<Step>(), new Dictionary<SymbolValue, WorkingLink>());
        foreach (var step in working.Steps.Reverse().Where(step => needed.Contains(step.Result) || !used.Contains(step.Result)))
        {
            var source =
                sides.Contains(step.Result) || step.Result.Value == 0 ? null : printed.GetValueOrDefault(keys[step.Result]);
            kept.Insert(0, source is null ? step : new(step.Result, null, null));
            needed.UnionWith(kept[0].Formula?.Symbols ?? []);
            if (source is null && step.Formula is not null && FormulaOf(step).Length > Long)
                source = printed.GetValueOrDefault(FormulaOf(step));
            if (source is not null)
                earlier[step.Result] = source;
        }

        foreach (var key in kept.Where(step => step.Formula is not null).SelectMany(step => new[] { keys[step.Result], FormulaOf(step) }))
            printed.TryAdd(key, link);
        return (working with { Steps = kept }, earlier);
    }
}
