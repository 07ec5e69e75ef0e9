using PTLang.Design.Workings;
using PTLang.Reports.Html.Model;

namespace PTLang.Reports.Html.Workings;

/// <summary>A working written out by hand: what is given, then each formula in symbols, in numbers, and its result.</summary>
internal static class WorkingLines
{
    /// <param name="earlier">The working that found a given value, or that has a step's formula in symbols.</param>
    public static ReportBlock Block(string title, Working working, UnitSystem units, Func<SymbolValue, WorkingLink?>? earlier = null)
    {
        var numbers = new WorkingNumbers(working);
        var values = new Typesetter(numbers.WithUnit, numbers: true);

        // The result in the reader's unit, where that is not the clause's.
        string? Also(SymbolValue symbol) =>
            symbol.Measure.In(units).Symbol is { Length: > 0 } unit
            && unit != numbers.UnitOf(symbol.Measure).Symbol
            && double.IsFinite(symbol.Value)
                ? Signed(working.QuantityOf(symbol.Value, symbol.Measure).Format(units))
                : null;
        TemplateObject Line(Step step) =>
            new()
            {
                ["symbol"] = new RawHtml(Typesetter.Name(step.Result.Name)),
                ["formula"] = step.Formula is null ? null : new RawHtml(Typesetter.Symbols.Set(step.Formula)),
                ["numbers"] = step.Formula is null or SymbolValue or Empirical { Inner: SymbolValue }
                    ? null
                    : new RawHtml(values.Set(step.Formula)),
                ["result"] = new RawHtml(numbers.WithUnit(step.Result)),
                ["also"] = Also(step.Result),
                ["note"] = step.Note,
                ["citation"] = step.Citation,
                ["link"] = earlier?.Invoke(step.Result)?.Anchor,
                ["working"] = earlier?.Invoke(step.Result)?.Label,
            };
        return new("calculation")
        {
            ["title"] = title,
            ["given"] = working.Steps.Where(step => step.Formula is null).Select(Line).ToList(),
            ["steps"] = working.Steps.Where(step => step.Formula is not null).Select(Line).ToList(),
            ["id"] = null,
            ["number"] = null,
            ["clause"] = null,
            ["case"] = null,
            ["pattern"] = null,
            ["conclusion"] = null,
            ["style"] = null,
        };
    }

    public static string Signed(string quantity) => quantity.StartsWith('-') ? '−' + quantity[1..] : quantity;
}
