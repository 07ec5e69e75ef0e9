namespace PTLang.Design.Workings;

/// <summary>One line of a hand calculation. Without a formula, it is a value taken from the input or the analysis.</summary>
/// <param name="Citation">The number of its equation, table or clause in the code.</param>
public sealed record Step(SymbolValue Result, Formula? Formula, string? Note, string? Citation = null);

/// <summary>The steps that lead to a check's demand and capacity, in pounds and inches or in newtons and millimetres.</summary>
public sealed record Working(bool Metric, IReadOnlyList<Step> Steps, Formula Demand, Formula Capacity)
{
    public Quantity QuantityOf(double value, Measure measure) => measure.Of(Metric ? value * measure.MetricBase : value);

    /// <summary>With a number after each name that a second value takes, so that its formulas can be read in symbols alone.</summary>
    public Working Unambiguous()
    {
        var names = (
            from same in Steps.Select(step => step.Result).GroupBy(symbol => symbol.Name)
            from each in same.Index().Skip(1)
            select (each.Item, $"{same.Key}{(same.Key.Contains('_') ? "" : "_")}({each.Index + 1})")
        ).ToDictionary();
        SymbolValue Own(SymbolValue symbol) => names.TryGetValue(symbol, out var name) ? symbol with { Name = name } : symbol;
        Step[] steps = [.. Steps.Select(step => step with { Result = Own(step.Result), Formula = step.Formula?.With(Own) })];
        return new(Metric, steps, Demand.With(Own), Capacity.With(Own));
    }

    /// <summary>The unit of a measure in the clause's own system.</summary>
    public string UnitOf(Measure measure)
    {
        var (force, length) = Metric ? ("N", "mm") : ("lb", "in");
        return (measure.ForcePower, measure.LengthPower) switch
        {
            (0, 0) => "",
            (0, var power) => length
                + power switch
                {
                    2 => "²",
                    3 => "³",
                    4 => "⁴",
                    _ => "",
                },
            (_, 0) => force,
            (_, 1) => Metric ? "N·mm" : "lb-in",
            (_, -1) => $"{force}/{length}",
            (_, -2) => Metric ? "MPa" : "psi",
            _ => $"{force}/{length}³",
        };
    }
}
