namespace PTLang.Design.Sections;

/// <summary>Steel in an elastic section. An unbonded tendon has a force and no modulus.</summary>
/// <param name="Force">What it carries when the concrete beside it has no strain.</param>
public readonly record struct ElasticLayer(double Area, double Depth, double Modulus, double Force = 0);

/// <summary>An elastic section whose concrete takes no tension. Depths are from the compression face.</summary>
/// <param name="Gradient">The concrete's stress per depth.</param>
public sealed record CrackedSection(double NeutralAxis, double Gradient, double ConcreteModulus)
{
    public double Compression => Gradient * NeutralAxis;

    /// <summary>Null where no bonded steel can hold the moment once the concrete has cracked.</summary>
    public static CrackedSection? Of(SectionOutline outline, double modulus, ElasticLayer[] layers, double moment)
    {
        var (force, resisting) = (0.0, 0.0);
        foreach (var layer in layers)
            (force, resisting) = (force + layer.Force, resisting + layer.Force * layer.Depth);
        var bending = BendingAxis(outline, modulus, layers);

        // Axial tension that outweighs the prestress is taken as a moment about the compressed face, which is on the safe side.
        // A trace of compression, as a plate has without tendons, is left out.
        if (force <= 0 || force * outline.Depth < 1e-3 * moment)
            return bending > 0 ? new(bending, (moment - Math.Min(0, resisting)) / Inertia(outline, modulus, layers), modulus) : null;

        // The resultant of the stresses must be the prestress force, at the depth that the moment leaves it.
        var pressureLine = (resisting - moment) / force;
        double Miss(double c)
        {
            var (first, second) = Moments(outline, modulus, layers, c);
            return (second - pressureLine * first) / (outline.Area * outline.Depth * outline.Depth);
        }

        var (low, high) = (Math.Max(bending, 1e-2 * outline.Depth), 100 * outline.Depth);
        if (Miss(low) >= 0)
            return null;
        var axis =
            Miss(outline.Depth) >= 0 ? Roots.Find(Miss, low, outline.Depth)
            : Miss(high) <= 0 ? high
            : Roots.Find(Miss, outline.Depth, high);
        return new(axis, force / Moments(outline, modulus, layers, axis).First, modulus);
    }

    /// <summary>With tension at one face. Only the share of the force that stays in the flange acts on the section that bends.</summary>
    /// <param name="moment">Of the loads and the secondary effects; positive where it opens that face.</param>
    /// <param name="prestress">A factor on the tendons' force.</param>
    /// <param name="tension">Axial, with that moment; null for that of the permanent loads.</param>
    public static CrackedSection? At(
        Station station,
        PlacedSection section,
        Face face,
        ElasticLayer bars,
        double modulus,
        double moment,
        double prestress = 1,
        double? tension = null
    )
    {
        var (outline, layers) = (section.WithTensionAt(face), new ElasticLayer[2 + station.Tendons.Length]);
        var lost = (1 - outline.Area / section.AxialArea) * prestress * station.Force;
        (layers[0], layers[1]) = (bars, new(0, outline.Centroid, 0, -lost - (tension ?? station.Secondary.Axial + station.Dead.Axial)));
        for (var i = 2; i < layers.Length; i++)
        {
            var (at, strand) = (station.Tendons[i - 2], station.Tendons[i - 2].Tendon.Strand);
            layers[i] = new(at.Tendon.Area, section.DepthTo(at.Height, face), strand.Bonded ? strand.Modulus : 0, prestress * at.Force);
        }

        return Of(outline, modulus, layers, moment);
    }

    /// <summary>The transformed inertia in bending alone.</summary>
    public static double Inertia(SectionOutline outline, double modulus, ElasticLayer[] layers) =>
        -Moments(outline, modulus, layers, BendingAxis(outline, modulus, layers)).Second;

    private static double BendingAxis(SectionOutline outline, double modulus, ElasticLayer[] layers)
    {
        double Force(double c) => Moments(outline, modulus, layers, c).First / (outline.Area * outline.Depth);
        return Force(0) is < 0 and var atTop ? Roots.Find(Force, (0, atTop), (outline.Depth, Force(outline.Depth))) : 0;
    }

    // The force under a unit gradient of stress, and that force's moment about the top.
    private static (double First, double Second) Moments(SectionOutline outline, double modulus, ElasticLayer[] layers, double axis)
    {
        var concrete = outline.Above(axis);
        var (first, second) = (axis * concrete.Area - concrete.First, axis * concrete.First - concrete.Second);
        foreach (var layer in layers)
        {
            var transformed = layer.Area * (layer.Modulus / modulus - (layer.Modulus > 0 && layer.Depth < axis ? 1 : 0));
            (first, second) = (first + transformed * (axis - layer.Depth), second + transformed * (axis - layer.Depth) * layer.Depth);
        }

        return (first, second);
    }
}
