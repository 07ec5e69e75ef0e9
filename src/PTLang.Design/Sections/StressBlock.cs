namespace PTLang.Design.Sections;

/// <summary>A uniform stress over the top of a section at its ultimate strain (theory manual 11.1 and 11.2).</summary>
/// <param name="DepthRatio">The block's depth over the neutral axis's.</param>
public readonly record struct StressBlock(double Stress, double DepthRatio, double Strain, double SteelModulus)
{
    public double StrainAt(double depth, double neutralAxis) => Strain * (depth - neutralAxis) / neutralAxis;

    public double TensionStress(FlexuralSection section, double neutralAxis) =>
        Math.Clamp(SteelModulus * StrainAt(section.Tension.Depth, neutralAxis), 0, section.Fy);

    /// <summary>Net of the concrete that the bars displace. Bars below the neutral axis are given no credit.</summary>
    public double CompressionStress(FlexuralSection section, double neutralAxis) =>
        Math.Max(0, Math.Min(section.Fy, -SteelModulus * StrainAt(section.Compression.Depth, neutralAxis)) - Stress);

    public double ConcreteForce(FlexuralSection section, double neutralAxis) =>
        Stress * section.Outline.Above(DepthRatio * neutralAxis).Area;

    /// <param name="fixedForce">That of the tendons whose stress does not follow the strain.</param>
    /// <param name="strained">The force of the others, given the neutral axis.</param>
    public double NeutralAxis(FlexuralSection section, double fixedForce, Func<double, double>? strained = null)
    {
        var (shallowest, deepest) = (1e-6 * section.Outline.Depth, section.Outline.Depth / DepthRatio);
        var direct = Math.Max(
            shallowest,
            section.Outline.DepthHolding((fixedForce + section.Tension.Area * section.Fy) / Stress) / DepthRatio
        );
        if (
            strained is null
            && (section.Tension.Area == 0 || TensionStress(section, direct) == section.Fy)
            && (section.Compression.Area == 0 || CompressionStress(section, direct) == 0)
        )
        {
            return direct;
        }

        return Balancing(section, fixedForce, strained, shallowest, deepest);
    }

    private double Balancing(FlexuralSection section, double fixedForce, Func<double, double>? strained, double shallowest, double deepest)
    {
        var block = this;
        double Excess(double c) =>
            (
                block.ConcreteForce(section, c)
                + section.Compression.Area * block.CompressionStress(section, c)
                - section.Tension.Area * block.TensionStress(section, c)
                - fixedForce
                - (strained?.Invoke(c) ?? 0)
            ) / (block.Stress * section.Outline.Area);
        return Excess(deepest) <= 0 ? deepest
            : Excess(shallowest) >= 0 ? shallowest
            : Roots.Find(Excess, shallowest, deepest);
    }
}
