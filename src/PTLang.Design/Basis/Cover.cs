namespace PTLang.Design.Basis;

/// <summary>Clear cover to the tendons and to the main bars.</summary>
public sealed record Cover(double TendonTop, double TendonBottom, double BarTop, double BarBottom)
{
    public double ToTendon(Face face) => face is Face.Top ? TendonTop : TendonBottom;

    public double ToBar(Face face) => face is Face.Top ? BarTop : BarBottom;
}
