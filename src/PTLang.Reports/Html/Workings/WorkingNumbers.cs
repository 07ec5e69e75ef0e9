using PTLang.Design.Workings;

namespace PTLang.Reports.Html.Workings;

/// <summary>Rounds a working so that a checker who keys in the printed numbers gets each printed result.</summary>
internal sealed class WorkingNumbers
{
    private const int Fewest = 4;
    private const int Most = 12;

    private readonly Working working;
    private readonly int figures;

    /// <summary>Takes the fewest figures that do it. A difference of near equals needs more than a product does.</summary>
    public WorkingNumbers(Working working)
    {
        this.working = working;
        figures = Enumerable.Range(Fewest, Most - Fewest).FirstOrDefault(tried => working.Steps.All(step => Repeats(step, tried)), Most);
    }

    public static string Print(double value, int figures) =>
        !double.IsFinite(value) ? "∞" : (Round(value, figures) + 0.0).ToString("#,0.##############").Replace('-', '−');

    public string Of(SymbolValue symbol) => Print(Rounded(symbol, figures) / UnitOf(symbol.Measure).Size, figures);

    /// <summary>As markup.</summary>
    public string WithUnit(SymbolValue symbol) =>
        UnitOf(symbol.Measure).Symbol is { Length: > 0 } unit ? $"{Of(symbol)}<i> {unit}</i>" : Of(symbol);

    /// <summary>Forces and moments are shown in a power of ten of the clause's unit, which leaves their figures as they are.</summary>
    public (string Symbol, double Size) UnitOf(Measure measure) =>
        working.UnitOf(measure) switch
        {
            "lb" => ("kip", 1e3),
            "lb-in" => ("kip-in", 1e3),
            "N" => ("kN", 1e3),
            "N·mm" => ("kN·m", 1e6),
            var own => (own, 1),
        };

    private static double Round(double value, int figures) =>
        double.IsFinite(value) ? double.Parse(value.ToString("E" + (figures - 1))) : value;

    private bool Repeats(Step step, int tried) =>
        step.Formula is null
        || !double.IsFinite(step.Result.Value)
        || Math.Abs(AsPrinted(step.Formula, tried).Evaluate() - Rounded(step.Result, tried))
            <= Math.Max(5e-4 * Math.Abs(step.Result.Value), Slight(step.Result.Measure));

    // A hundredth of the last figure that the tables give. Below it, a value is the rounding of a zero.
    private double Slight(Measure measure)
    {
        var unit = measure.In(working.Metric ? UnitSystem.Si : UnitSystem.Us);
        return 0.01 * Math.Pow(10, -unit.Decimals) * unit.Size / (working.Metric ? measure.MetricBase : 1);
    }

    private double Rounded(SymbolValue symbol, int tried) =>
        Math.Abs(symbol.Value) < 1e-4 * Slight(symbol.Measure) ? 0 : Round(symbol.Value, tried);

    private Formula AsPrinted(Formula formula, int tried) => formula.With(symbol => symbol with { Value = Rounded(symbol, tried) });
}
