using PTLang.Design.Basis;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.En1992.Basis;

/// <summary>One nationally determined parameter.</summary>
/// <param name="recommended">As a file writes it; null where it follows from other values.</param>
internal sealed class AnnexParameter(
    string name,
    string symbol,
    string? recommended,
    double least,
    double most,
    string help,
    Measure? measure = null
)
{
    public string Symbol => symbol;

    public CodeProperty Property { get; init; } =
        new("annex", name, help, recommended) { Range = new(least, most), Measure = measure ?? Measure.Number };

    /// <summary>The same, with a default that follows from the frame.</summary>
    public AnnexParameter From(string text, Func<CodeSettings, double> rule) =>
        new(name, symbol, recommended, least, most, help) { Property = Property with { Derived = (text, rule) } };
}

/// <summary>The nationally determined parameters in force in one frame.</summary>
internal sealed class Annex(CodeSettings settings)
{
    private readonly Dictionary<AnnexParameter, double?> values = Ndp.All.ToDictionary(
        one => one,
        one => settings.Number(one.Property.Name)
    );

    /// <summary>In model units.</summary>
    public double this[AnnexParameter parameter] => values[parameter]!.Value;

    public double? Optional(AnnexParameter parameter) => values[parameter];

    public Term On(Sheet s, AnnexParameter parameter) => s.Given(parameter.Symbol, this[parameter], parameter.Property.Measure);
}
