using PTLang.Compiler.Mapping;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;

namespace PTLang.Pipeline.Checking;

/// <summary>What a frame's cost is in. A default price is a round figure in no currency, and must not pass for a quotation.</summary>
public static class CostBasis
{
    private static readonly PropertySchema[] Rates =
        [PricesKeys.Strand, PricesKeys.Rebar, PricesKeys.Anchor, PricesKeys.Stud, PricesKeys.Concrete];

    /// <summary>The same for the sum of several.</summary>
    public static string Of(IEnumerable<CompiledFrame> frames) =>
        frames.Select(Of).Distinct().ToList() switch
        {
            [] => "in the currency of 'prices'",
            [var only] => only,
            var unlike => $"in unlike prices: {string.Join("; ", unlike)}",
        };

    /// <summary>The words that follow a cost: "in EUR", "at the default prices, in no currency".</summary>
    public static string Of(CompiledFrame frame)
    {
        var stated = frame
            .Map.Inputs.Where(input => input.Subject.Keyword == Keyword.Prices && input.Origin is not Origin.Default)
            .ToList();
        var defaults = Rates.Where(rate => !stated.Exists(input => input.Is(rate))).Select(rate => rate.Name).ToList();
        if (defaults.Count == Rates.Length)
            return "at the default prices, in no currency";
        var named = stated.Find(input => input.Is(PricesKeys.Currency))?.Value as TextValue;
        var currency = $"in {named?.Text ?? "the currency of 'prices'"}";
        return defaults.Count == 0 ? currency : $"{currency}, with the default price for {Spelling.List(defaults, "and")}";
    }
}
