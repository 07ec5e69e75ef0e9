namespace PTLang.Ide.Results;

/// <summary>Numbers to three figures, for the places where there is little room.</summary>
internal readonly record struct ShortNumbers(UnitSystem Units)
{
    public string Number(double value, Measure measure)
    {
        var shown = measure.Of(value).In(Units);
        var text = Figures.Fixed(shown, Figures.DecimalsFor(10 * shown, measure.In(Units).Decimals));
        return (text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text).Replace('-', '−');
    }

    public string Signed(double value, Measure measure) =>
        Number(value, measure) is var text && value > 0 && text != "0" ? $"+{text}" : text;

    public string Of(double value, Measure measure) => Number(value, measure) + Unit(measure);

    /// <summary>"70–95%", or one value where all round to it.</summary>
    public string Range(IReadOnlyCollection<double> values, Measure measure) =>
        Number(values.Min(), measure) is var least && least == Number(values.Max(), measure)
            ? Of(values.Max(), measure)
            : $"{least}–{Of(values.Max(), measure)}";

    /// <summary>With the space before it.</summary>
    public string Unit(Measure measure) => measure.In(Units).Symbol is var symbol && symbol is "" or "%" ? symbol : $" {symbol}";
}
