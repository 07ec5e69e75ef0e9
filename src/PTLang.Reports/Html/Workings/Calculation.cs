using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Checking;
using PTLang.Reports.Plots;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Html.Workings;

/// <summary>One line of a hand calculation. A value that is given has neither formula nor numbers.</summary>
/// <param name="Also">The result in the reader's unit, where that is not the clause's.</param>
internal sealed record CalculationLine(Raw Symbol, Raw? Formula, Raw? Numbers, Raw Result, string? Also, string? Note);

/// <summary>The end of a check: its demand against its capacity.</summary>
internal sealed record Conclusion(Raw Demand, Raw Capacity, string Ratio, bool Fails, string Remedy);

/// <summary>A check or a loss, written out by hand: what is given, then each formula in symbols, in numbers, and its result.</summary>
internal sealed record Calculation(string Title, IReadOnlyList<CalculationLine> Given, IReadOnlyList<CalculationLine> Steps)
    : Block("calculation")
{
    private static readonly Typesetter Symbols = new(symbol => Typesetter.Name(symbol.Name), numbers: false);

    public string? Id { get; init; }

    public string? Clause { get; init; }

    public string? Case { get; init; }

    public Raw? Pattern { get; init; }

    public Conclusion? Conclusion { get; init; }

    public static Calculation Of(FrameView view, Check check)
    {
        var (working, rating) = (check.Working!(), check.Rating!.Value);
        var steps = working.Steps.ToList();
        Raw Side(Formula formula, string name, double value)
        {
            var plain = formula is SymbolValue or Call { Arguments: [SymbolValue], Function: "−" or "abs" };
            if (!plain && formula is not Constant)
                steps.Add(new(new(name, formula.Evaluate(), rating.Measure), formula, null));
            return new(
                $"{(plain ? Symbols.Set(formula) : Typesetter.Name(name))} = {Markup.Escape(Signed(view.Format(value, rating.Measure)))}"
            );
        }

        var conclusion = new Conclusion(
            Side(working.Demand, rating.IsMinimum ? "required" : "demand", rating.Demand),
            Side(working.Capacity, rating.IsMinimum ? "provided" : "capacity", rating.Capacity),
            CheckMessages.Ratio(rating),
            check.Fails,
            check.Remedy
        );
        return Of($"{check.Kind.Title}: {CheckTables.PlaceOf(view, check)}", working with { Steps = steps }, view.Units) with
        {
            Clause = check.Clause,
            Case = string.Join("; ", new[] { check.Stage, check.Combination, check.Note }.OfType<string>()) is { Length: > 0 } words
                ? words
                : null,
            Pattern = check.Pattern is { } pattern ? new(PatternSketch.Of(view, check, pattern())) : null,
            Conclusion = conclusion,
        };
    }

    public static Calculation Of(string title, Working working, UnitSystem units)
    {
        var numbers = new WorkingNumbers(working);
        string Value(SymbolValue symbol) =>
            working.UnitOf(symbol.Measure) is { Length: > 0 } unit ? $"{numbers.Of(symbol)}<i> {unit}</i>" : numbers.Of(symbol);
        var values = new Typesetter(Value, numbers: true);
        string? Also(SymbolValue symbol) =>
            symbol.Measure.In(units).Symbol is { Length: > 0 } unit
            && unit != working.UnitOf(symbol.Measure)
            && double.IsFinite(symbol.Value)
                ? Signed(working.QuantityOf(symbol.Value, symbol.Measure).Format(units))
                : null;
        CalculationLine Line(Step step) =>
            new(
                new(Typesetter.Name(step.Result.Name)),
                step.Formula is null ? null : new(Symbols.Set(step.Formula)),
                step.Formula is null or SymbolValue ? null : new(values.Set(step.Formula)),
                new(Value(step.Result)),
                Also(step.Result),
                step.Note
            );
        return new(
            title,
            [.. working.Steps.Where(step => step.Formula is null).Select(Line)],
            [.. working.Steps.Where(step => step.Formula is not null).Select(Line)]
        );
    }

    private static string Signed(string quantity) => quantity.StartsWith('-') ? '−' + quantity[1..] : quantity;
}
