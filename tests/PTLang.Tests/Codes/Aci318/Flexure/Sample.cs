using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.Flexure;
using PTLang.Codes.Aci318.Materials;
using PTLang.Design.Sections;
using PTLang.Engine.Model;
using PTLang.Engine.Sections;

namespace PTLang.Tests.Codes.Aci318.Flexure;

/// <summary>Sections for the clauses of flexure, in inches and ksi.</summary>
internal static class Sample
{
    public static Strand Unbonded { get; } = new("strand", 0.5, 0.153, 270_000, 28_500_000, 173_000);

    public static Strand Bonded { get; } = Unbonded with { Bonded = true };

    public static Edition Edition(string name) => Editions.All.Single(edition => edition.Name == name);

    public static FlexuralStrength Strength(string code = "ACI318-19", bool byStrain = false, Func<Strand, double, double>? curve = null) =>
        new(Edition(code).Metric, Edition(code).TendonStress, Edition(code).Ductility, byStrain, curve ?? StrandCurve.StressAt);

    /// <summary>12 × 24 in, with room for Grade 60 bars at 20 in and at 2 in.</summary>
    public static FlexuralSection Rectangle(double fc) => Layers(fc, (12, 24));

    public static FlexuralSection Layers(double fc, params (double Width, double Thickness)[] layers)
    {
        var depth = 0.0;
        var outline = new SectionOutline(
            layers.Select(layer => new OutlineBand(depth, depth += layer.Thickness, layer.Width, layer.Width))
        );
        return new(outline, fc * 1000, 60_000, [], 20) { Tension = new(0, 20), Compression = new(0, 2) };
    }

    public static FlexuralSection WithTendon(this FlexuralSection section, Strand strand, double area, double depth, double fse) =>
        section with
        {
            Tendons = [.. section.Tendons, new(strand, area, depth, fse * 1000)],
        };
}
