using PTLang.Compiler.Lowering.Tendons;
using PTLang.Design.Basis;
using PTLang.Design.Tendons.Optimising;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>What the optimiser makes least: money, or embodied carbon, which it takes as another set of prices.</summary>
internal sealed record Objective(string Title, Prices Prices)
{
    public static Objective Of(CompiledFrame frame) => SearchOptions.ByCarbon(frame.Map) ? AllOf(frame)[^1] : AllOf(frame)[0];

    /// <summary>Those that the file gives the figures for.</summary>
    public static Objective[] AllOf(CompiledFrame frame) =>
    [
        new($"Cost {CostBasis.Of(frame)}", frame.Basis!.Criteria.Prices),
        .. SearchOptions.Carbon(frame.Map) is { } carbon ? [new("Carbon, kg CO₂e", carbon)] : Array.Empty<Objective>(),
    ];

    /// <summary>With what the frame's 'optimize' says.</summary>
    public static Optimiser OptimiserFor(CompiledFrame frame) =>
        new(frame.Steps) { EndSpans = SearchOptions.EndSpans(frame.Map), KeepsToPractice = SearchOptions.KeepsToPractice(frame.Map) };

    public DesignBasis Priced(DesignBasis basis) => basis with { Criteria = basis.Criteria with { Prices = Prices } };
}
