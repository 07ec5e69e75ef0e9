using PTLang.Compiler.Output;

namespace PTLang.Reports.Views;

/// <summary>A frame, a floor or a panel, and the units to show it in.</summary>
/// <param name="Kind">"Frame", "Floor" or "Panel".</param>
public abstract record DesignView(string Kind, string Name, string? Title, UnitSystem Units)
{
    public virtual string Heading => Title is null ? Name : $"{Name}: {Title}";

    /// <summary>The words that follow its cost.</summary>
    public string CostIn => CostBasis.Of(Priced);

    internal string CostNote => $"The cost is {CostIn}.";

    /// <summary>The frames whose prices it has.</summary>
    private protected virtual IEnumerable<CompiledFrame> Priced => [];

    public string Format(double value, Measure measure) => measure.Of(value).Format(Units);

    /// <summary>"24 × 14 in".</summary>
    internal string Sizes(double first, double second) =>
        $"{Figures.Short(Measure.Size.Of(first).In(Units), 2)} × {Format(second, Measure.Size)}";

    /// <summary>The same, or "Ø 24 in" for a column that has a diameter.</summary>
    internal string ColumnSize(double? diameter, double first, double second) =>
        diameter is { } across ? $"Ø {Format(across, Measure.Size)}" : Sizes(first, second);
}
