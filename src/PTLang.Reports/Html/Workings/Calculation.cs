using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Workings;

/// <summary>A check written out in full: where its given values come from, its clause, and its conclusion.</summary>
internal sealed record Calculation(FrameView View, Check Check)
{
    /// <summary>How to read them.</summary>
    public const string Key =
        "Each clause is worked in the units that its edition prints, with forces in kips (1,000 lb) or kN (1,000 N), "
        + "and every line can be repeated from the numbers and units shown. Sagging moment is positive.";

    public const string PatternKey = " In the small pictures what is shaded carries live load, and a ring marks the place.";

    public Working Working { get; init; } = Whole(Check);

    public string Place { get; init; } = GoverningChecks.PlaceOf(View, Check);

    /// <summary>What the two sides of a rating are called where they have no symbol.</summary>
    public static (string Demand, string Capacity) SidesOf(Rating rating) =>
        rating.IsMinimum ? ("required", "provided") : ("demand", "capacity");

    private static Working Whole(Check check)
    {
        var own = check.Working!().Unambiguous();
        return check.Derivation?.Invoke().Under(own) ?? own;
    }

    /// <param name="earlier">The working that found a given value, or that has a step's formula in symbols.</param>
    public ReportBlock Block(WorkingLink link, Func<SymbolValue, WorkingLink?>? earlier = null)
    {
        var (rating, steps) = (Check.Rating!.Value, Working.Steps.ToList());
        RawHtml Side(Formula formula, string name, double value)
        {
            formula = formula is Empirical empirical ? empirical.Inner : formula;
            var plain = formula is SymbolValue or Call { Arguments: [SymbolValue], Function: "−" or "abs" };
            if (!plain && formula is not Constant)
                steps.Add(new(new(name, formula.Evaluate(), rating.Measure), formula, null));
            var amount = Markup.Escape(WorkingLines.Signed(View.Format(value, rating.Measure)));
            return new($"{(plain ? Typesetter.Symbols.Set(formula) : Typesetter.Name(name))} = {amount}");
        }

        var conclusion = new TemplateObject
        {
            ["demand"] = Side(Working.Demand, SidesOf(rating).Demand, rating.Demand),
            ["capacity"] = Side(Working.Capacity, SidesOf(rating).Capacity, rating.Capacity),
            ["ratio"] = CheckMessages.Ratio(rating),
            ["fails"] = Check.Fails,
            ["remedy"] = Check.Remedy,
        };
        var block = WorkingLines.Block($"{Check.Kind.Title}: {Place}", Working with { Steps = steps }, View.Units, earlier);
        (block["id"], block["number"], block["clause"], block["conclusion"]) = (link.Anchor, link.Label, Check.Clause, conclusion);
        block["case"] = Phrase.NullIfEmpty(Phrase.Join("; ", Check.Stage, Check.Combination, Check.Note));
        block["pattern"] =
            Check.Pattern?.Invoke() is { } pattern && PatternSketch.Of(View, Check, pattern) is { } svg ? new RawHtml(svg) : null;
        return block;
    }
}
