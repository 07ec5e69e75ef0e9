using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Engine.Actions;
using PTLang.Engine.Frames;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Design.Punching;

/// <summary>One frame's own prestress and top steel at a support.</summary>
internal sealed class SlabAtSupport
{
    /// <param name="layout">Null before the bars are chosen, when they are taken to have the usual size.</param>
    public SlabAtSupport(DesignBasis basis, StripActions condition, int support, BarLayout? layout = null)
    {
        var ends = basis.Frame.EndsAt(support).Select(end => (end.Member, end.X, Inward: end.X == 0 ? Side.Right : Side.Left)).ToList();
        Faces = [.. ends.Select(end =>
            condition.At(end.Member, new(condition.Members[end.Member].FaceAt(end.X == 0 ? Side.Left : Side.Right), end.Inward))
        )];
        Layer = ends.Zip(Faces, (end, face) => LayerAt(basis, condition.At(end.Member, new(end.X, end.Inward)), face, layout))
            .MaxBy(layer => (layer.Inset, layer.Height))!;
    }

    /// <summary>The sections at the support's faces.</summary>
    public IReadOnlyList<Station> Faces { get; }

    /// <summary>P/A at each face.</summary>
    public IEnumerable<double> Precompressions => Faces.Select(face => face.Force / face.Section.Gross.Area);

    /// <summary>The tendons over the support, or the top bars where no tendon passes.</summary>
    public TopLayer Layer { get; }

    public static TopLayer BarsAt(DesignBasis basis, Station face, BarLayout? layout)
    {
        var (cover, usual) = (basis.Criteria.Covers[face.Member].BarTop, basis.Criteria.Rebar.Top.Diameter);
        return layout?.At(face, Face.Top) is { } bars
            ? new(bars.Inset, 2 * (bars.OuterInset - cover), IsBars: true)
            : new(cover + usual / 2, usual, IsBars: true);
    }

    private static TopLayer LayerAt(DesignBasis basis, Station centre, Station face, BarLayout? layout) =>
        centre.TendonHeight is { } height
            ? new(centre.Section.Top - height, centre.Tendons.Max(tendon => TendonStack.HeightOf(tendon.Tendon.Strand)), IsBars: false)
            : BarsAt(basis, face, layout);
}
