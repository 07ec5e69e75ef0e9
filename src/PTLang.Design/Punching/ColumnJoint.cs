using PTLang.Design.Basis;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Punching;

/// <summary>Where a slab or a band meets a column, in service or at a stage: its concrete, its steel and its prestress both ways.</summary>
public sealed record ColumnJoint(JointGeometry Geometry, SlabAtSupport Slab, double CrossPrecompression)
{
    /// <summary>Null before the bars are chosen.</summary>
    public BarLayout? Layout { get; init; }

    /// <summary>Null then too, and where the frame in the other direction is not known.</summary>
    public CrossingStrip? Crossing { get; init; }

    public Site Site { get; init; } = Site.Support(Geometry.Index);

    /// <summary>Why no prestress counts here, whatever there is of it; null where it may.</summary>
    public string? NoCredit { get; init; }

    public StripActions Condition => Slab.Faces[0].Condition;

    /// <summary>Null in service.</summary>
    public string? Stage => Condition.Phase is Phase.Service ? null : Condition.Name;

    /// <summary>This frame's tendons over the column, or its top bars where none passes.</summary>
    public TopLayer Layer => Slab.LayerWith(Layout);

    /// <summary>From the top to midway between a layer of this frame and the one that crosses it.</summary>
    public double TopToSteel(TopLayer own) => own.MeanInsetWith(CrossLayer);

    /// <inheritdoc cref="TopToSteel(TopLayer)"/>
    public Term TopToSteel(Sheet s, TopLayer own) => own.MeanInsetWith(s, CrossLayer);

    /// <summary>The depths that its concrete has.</summary>
    public IEnumerable<double> Depths =>
        [
            Geometry.SlabDepth,
            Geometry.Thinnest,
            .. Geometry.Thickenings.Select(part => part.Depth),
            .. Geometry.Ribs.Select(rib => rib.Depth),
        ];

    private TopLayer? CrossLayer => Crossing?.Layer ?? (Geometry.Crossing is { } known ? new(known.Inset, 0, IsBars: false) : null);

    /// <summary>The other direction's stages are not known. It is taken to be stressed when this frame is.</summary>
    public ColumnJoint At(DesignBasis basis, StripActions stage)
    {
        var early = new SlabAtSupport(basis, stage, Geometry.Index);
        var stressed = early.Faces.Zip(Slab.Faces).All(face => face.First.Tendons.Length >= face.Second.Tendons.Length);
        return this with { Slab = early, CrossPrecompression = stressed ? CrossPrecompression : 0 };
    }
}
