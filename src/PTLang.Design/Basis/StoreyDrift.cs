namespace PTLang.Design.Basis;

public enum SeismicCategory
{
    A,
    B,
    C,
    D,
    E,
    F,
}

/// <summary>What the file says of the building's sway in an earthquake.</summary>
/// <param name="Ratio">The design storey drift over the storey's height.</param>
/// <param name="Sds">SDS, which sets the vertical part of the earthquake.</param>
public sealed record StoreyDrift(SeismicCategory? Category = null, double? Ratio = null, double Sds = 0);
