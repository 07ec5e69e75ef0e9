namespace PTLang.Design.Workings;

/// <summary>Where some of the values that a clause is given come from. It decides nothing, and is worked only for a reader.</summary>
public record Derivation(IReadOnlyList<Step> Steps)
{
    /// <summary>A working with each value that these steps arrive at derived first. A value that they miss stays as it was given.</summary>
    public Working Under(Working working)
    {
        Step? Behind(Step given) => given.Formula is null ? Steps.FirstOrDefault(step => Agree(step.Result, given.Result)) : null;
        var wanted = working.Steps.Select(Behind).OfType<Step>().Select(step => step.Result).ToHashSet();
        foreach (var step in Steps.Reverse().Where(step => wanted.Contains(step.Result)))
            wanted.UnionWith(step.Formula?.Symbols ?? []);

        Step Noted(Step step) =>
            working.Steps.FirstOrDefault(given => Behind(given) == step) is { } twin
                ? step with { Note = step.Note ?? twin.Note, Citation = step.Citation ?? twin.Citation }
                : step;
        var first = Steps.Where(step => wanted.Contains(step.Result)).Select(Noted);

        // The two may differ in the last bit, and a formula must name the very symbol that stands above it.
        SymbolValue Own(SymbolValue symbol) =>
            working.Steps.FirstOrDefault(step => step.Result == symbol) is { } given ? Behind(given)?.Result ?? symbol : symbol;
        var rest = working.Steps.Where(step => Behind(step) is null).Select(step => step with { Formula = step.Formula?.With(Own) });
        return new(working.Metric, [.. first, .. rest], working.Demand.With(Own), working.Capacity.With(Own));
    }

    private static bool Agree(SymbolValue a, SymbolValue b) =>
        a.Name == b.Name && Math.Abs(a.Value - b.Value) <= 1e-7 * (Math.Abs(a.Value) + 1e-3);
}
