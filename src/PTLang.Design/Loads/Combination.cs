namespace PTLang.Design.Loads;

/// <summary>What a code calls each load in a combination's name.</summary>
/// <param name="Prestress">Null where the name leaves the prestress out.</param>
public sealed record LoadLetters(string Dead, string Live, string RoofLive, string Snow, string Wind, string Seismic, string? Prestress)
{
    public static LoadLetters Plain { get; } = new("D", "L", "Lr", "S", "W", "E", null);
}

/// <summary>One set of load factors. Wind and seismic act either way, and the others may be off.</summary>
public sealed record Combination(
    double Dead,
    double Live = 0,
    double RoofLive = 0,
    double Snow = 0,
    double Wind = 0,
    double Seismic = 0,
    double Secondary = 1
)
{
    public LoadLetters Letters { get; init; } = LoadLetters.Plain;

    public bool IsGravity => Wind == 0 && Seismic == 0;

    public string Name =>
        Part("", Dead, Letters.Dead)
        + Part(" + ", Live, Letters.Live)
        + Part(" + ", RoofLive, Letters.RoofLive)
        + Part(" + ", Snow, Letters.Snow)
        + Part(" ± ", Wind, Letters.Wind)
        + Part(" ± ", Seismic, Letters.Seismic)
        + (Letters.Prestress is { } prestress ? Part(" + ", Secondary, prestress) : "");

    public double FactorOn(LoadKind kind) =>
        kind switch
        {
            LoadKind.Dead => Dead,
            LoadKind.Live => Live,
            LoadKind.RoofLive => RoofLive,
            LoadKind.Snow => Snow,
            LoadKind.Wind => Wind,
            LoadKind.Seismic => Seismic,
            _ => Secondary,
        };

    private static string Part(string sign, double factor, string load) =>
        factor switch
        {
            0 => "",
            1 => sign + load,
            _ => sign + Figures.Short(factor) + load,
        };
}
