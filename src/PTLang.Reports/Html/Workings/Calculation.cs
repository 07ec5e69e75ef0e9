using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Workings;

/// <summary>A check or a loss, written out by hand: what is given, then each formula in symbols, in numbers, and its result.</summary>
internal static class Calculation
{
    private static readonly Typesetter Symbols = new(symbol => Typesetter.Name(symbol.Name), numbers: false);

    /// <summary>How to read them.</summary>
    public const string Key =
        "Each clause is worked in the units that its edition prints, with forces in kips (1,000 lb) or kN (1,000 N), "
        + "and every line can be repeated from the numbers and units shown. Sagging moment is positive.";

    public const string PatternKey = " In the small pictures the shaded members carry live load, and a ring marks the place.";

    /// <param name="anchor">What the summary links to.</param>
    /// <param name="place">Where it is, if its place in the frame does not tell.</param>
    public static ReportBlock Of(FrameView view, Check check, string? anchor, string? place = null)
    {
        var (working, rating) = (check.Working!(), check.Rating!.Value);
        var steps = working.Steps.ToList();
        RawHtml Side(Formula formula, string name, double value)
        {
            formula = formula is Empirical empirical ? empirical.Inner : formula;
            var plain = formula is SymbolValue or Call { Arguments: [SymbolValue], Function: "−" or "abs" };
            if (!plain && formula is not Constant)
                steps.Add(new(new(name, formula.Evaluate(), rating.Measure), formula, null));
            return new(
                $"{(plain ? Symbols.Set(formula) : Typesetter.Name(name))} = {Markup.Escape(Signed(view.Format(value, rating.Measure)))}"
            );
        }

        var conclusion = new TemplateObject
        {
            ["demand"] = Side(working.Demand, rating.IsMinimum ? "required" : "demand", rating.Demand),
            ["capacity"] = Side(working.Capacity, rating.IsMinimum ? "provided" : "capacity", rating.Capacity),
            ["ratio"] = CheckMessages.Ratio(rating),
            ["fails"] = check.Fails,
            ["remedy"] = check.Remedy,
        };
        place ??= GoverningChecks.PlaceOf(view, check);
        var block = Of($"{check.Kind.Title}: {place}", working with { Steps = steps }, view.Units);
        block["number"] = WorkingLink.NumberOf(anchor);
        (block["id"], block["clause"], block["conclusion"]) = (anchor, check.Clause, conclusion);
        block["case"] = Phrase.NullIfEmpty(Phrase.Join("; ", check.Stage, check.Combination, check.Note));
        block["pattern"] = check.Pattern is { } pattern ? new RawHtml(PatternSketch.Of(view, check, pattern())) : null;
        return block;
    }

    public static ReportBlock Of(string title, Working working, UnitSystem units)
    {
        var numbers = new WorkingNumbers(working);
        string Value(SymbolValue symbol) =>
            numbers.UnitOf(symbol.Measure).Symbol is { Length: > 0 } unit
                ? $"{numbers.Of(symbol)}<i> {unit}</i>"
                : numbers.Of(symbol);
        var values = new Typesetter(Value, numbers: true);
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
                ["formula"] = step.Formula is null ? null : new RawHtml(Symbols.Set(step.Formula)),
                ["numbers"] = step.Formula is null or SymbolValue or Empirical { Inner: SymbolValue }
                    ? null
                    : new RawHtml(values.Set(step.Formula)),
                ["result"] = new RawHtml(Value(step.Result)),
                ["also"] = Also(step.Result),
                ["note"] = step.Note,
                ["citation"] = step.Citation,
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
        };
    }

    private static string Signed(string quantity) => quantity.StartsWith('-') ? '−' + quantity[1..] : quantity;
}
