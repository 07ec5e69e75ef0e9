using PTLang.Compiler.Binding;
using PTLang.Compiler.Semantics;
using PTLang.Design.Basis;
using PTLang.Syntax.Units;

namespace PTLang.Ide.Completion;

/// <summary>What may stand in a value. A let has no property, and may hold anything.</summary>
internal static class ValueSuggestions
{
    public static IEnumerable<Suggestion> For(PropertySchema? property, NameScope scope, BoundStatement? block)
    {
        var type = property?.Type;

        // Nothing is like itself, or stands instead of itself.
        var itself = block is null ? null : scope.Find(block.Keyword, block.Name);
        var names = type?.Refers is { } keyword ? scope.All(keyword).Where(symbol => symbol != itself) : [];
        var walls = property?.Name == PlanKeys.Through.Name ? scope.All(Keyword.Wall) : [];
        var inPlan = type is null ? block?.Keyword == Keyword.Floor : type.Along is Along.Plan;
        var arithmetic = type is null || type.Numbers.Count > 0;
        return
        [
            .. names.Concat(walls).Select(symbol => Of(symbol, SuggestionKind.Name)),
            .. (type?.Words ?? []).Select(word => new Suggestion(word, SuggestionKind.Word, word == property?.Default ? "default" : "")),
            .. type is { IsBar: true }
                ? BarSize.Us.Select(size => new Suggestion(size.Name, SuggestionKind.Word, $"{size.Area:0.00} in²"))
                : [],
            .. inPlan ? GridSuggestions.Functions : [],
            .. Measures(type?.Along),
            .. arithmetic
                ? scope.All(Keyword.Let).Select(let => Of(let, SuggestionKind.Let)).Concat([Function("min"), Function("max")])
                : [],
        ];
    }

    public static IEnumerable<Suggestion> Units(PropertyType? type, bool metric) =>
        from unit in UnitsFor(type, metric)
        select new Suggestion(unit.Symbol, SuggestionKind.Unit, unit == UnitOfMeasure.Percent ? "a percentage" : unit.Dimension.Name);

    /// <summary>Those of the file's own system come first, and within a system the one that engineers use for this property.</summary>
    public static IEnumerable<UnitOfMeasure> UnitsFor(PropertyType? type, bool metric)
    {
        IEnumerable<NumberForm> Forms(UnitOfMeasure unit) => type?.Numbers.Where(form => form.Dimension == unit.Dimension) ?? [];
        bool IsUsual(UnitOfMeasure unit) =>
            Forms(unit).Any(of => Math.Abs(of.Measure.In(unit.Metric is true ? UnitSystem.Si : UnitSystem.Us).Size / unit.Size - 1) < 1e-6);
        bool Fits(UnitOfMeasure unit) =>
            type is null
            || (unit == UnitOfMeasure.Percent ? type.Along is Along.Length || IsUsual(unit) : Forms(unit).Any())
            || (type.IsBar && unit.Symbol is "mm");
        return UnitOfMeasure.All.Where(Fits).OrderBy(unit => unit.Metric == !metric).ThenByDescending(IsUsual);
    }

    private static Suggestion Of(NameSymbol symbol, SuggestionKind kind) =>
        new(symbol.Name, kind, Prose.Clipped(symbol.Home.Source[symbol.Body], 80));

    private static Suggestion Function(string name) => new(name, SuggestionKind.Function, $"{name}(a, b)") { Snippet = $"{name}($1, $2)" };

    private static Suggestion[] Measures(Along? along) =>
        along is Along.Length ? [new("length", SuggestionKind.Word, "of the member")]
        : along is Along.Height
            ? Array.ConvertAll(["top", "bottom", "centroid"], level => new Suggestion(level, SuggestionKind.Word, "of the section"))
        : [];
}
