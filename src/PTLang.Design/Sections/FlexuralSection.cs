namespace PTLang.Design.Sections;

public readonly record struct BarLayer(double Area, double Depth);

public readonly record struct TendonLayer(Strand Strand, double Area, double Depth, double Fse)
{
    /// <summary>Several tendons as one, at the depth of their force, with the strand that yields first.</summary>
    /// <param name="yield">The code's yield strength; null where the strand is not asked for.</param>
    public static TendonLayer? Joined(TendonLayer[] tendons, bool? bonded = null, Func<Strand, double>? yield = null)
    {
        var (area, force, moment, strand) = (0.0, 0.0, 0.0, (Strand?)null);
        foreach (var tendon in tendons)
        {
            if (bonded is not null && tendon.Strand.Bonded != bonded)
                continue;
            (area, force, moment) = (
                area + tendon.Area,
                force + tendon.Area * tendon.Fse,
                moment + tendon.Area * tendon.Fse * tendon.Depth
            );
            strand = strand is null || yield?.Invoke(tendon.Strand) < yield?.Invoke(strand) ? tendon.Strand : strand;
        }

        return force > 0 ? new(strand!, area, Math.Max(Tolerance.Length, moment / force), force / area) : null;
    }
}

/// <summary>A section with its compression face on top. Every depth is measured from that face.</summary>
/// <param name="Slenderness">The clear span over the depth.</param>
public sealed record FlexuralSection(SectionOutline Outline, double Fc, double Fy, TendonLayer[] Tendons, double Slenderness)
{
    public BarLayer Tension { get; set; }

    public BarLayer Compression { get; set; }

    /// <summary>The depth of the outermost layer of tension bars.</summary>
    public double OuterBars { get; set; }

    public double Width => Outline.Bands[0].TopWidth;

    /// <summary>The depth of the outermost steel of any kind.</summary>
    public double ExtremeDepth
    {
        get
        {
            var depth = Tension.Area > 0 || Tendons.Length == 0 ? Math.Max(OuterBars, Tension.Depth) : Tolerance.Length;
            foreach (var tendon in Tendons)
                depth = Math.Max(depth, tendon.Depth);
            return depth;
        }
    }

    public FlexuralSection WithBars(double tension, double compression) => (this with { }).Rebar(tension, compression);

    /// <summary>Changes its own bars, so that one copy serves every trial of a search.</summary>
    public FlexuralSection Rebar(double tension, double compression)
    {
        (Tension, Compression) = (Tension with { Area = tension }, Compression with { Area = compression });
        return this;
    }
}
