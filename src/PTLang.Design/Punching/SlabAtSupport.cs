using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Punching;

/// <summary>One frame's own prestress and top steel at a support.</summary>
public sealed class SlabAtSupport
{
    private readonly DesignBasis basis;

    /// <summary>For each face, the tendons over the support's centre; null where none passes.</summary>
    private readonly TopLayer?[] tendons;

    public SlabAtSupport(DesignBasis basis, StripActions condition, int support)
    {
        var ends = basis.Frame.EndsAt(support);
        (this.basis, Faces, tendons) = (basis, new Station[ends.Length], new TopLayer?[ends.Length]);
        for (var i = 0; i < ends.Length; i++)
        {
            var (member, (end, inward)) = (ends[i].Member, ends[i].X == 0 ? (Side.Left, Side.Right) : (Side.Right, Side.Left));
            Faces[i] = condition.At(member, new(condition.Members[member].FaceAt(end), inward));
            if (condition.At(member, new(ends[i].X, inward)) is { TendonHeight: { } height } centre)
                tendons[i] = new(centre.Section.OwnTop - height, centre.Tendons.Max(at => TendonStack.HeightOf(at.Tendon.Strand)), false);
        }
    }

    /// <summary>Where no steel is designed for the place: the usual bars set d, and no prestress counts.</summary>
    /// <param name="beside">The nearest section.</param>
    internal SlabAtSupport(DesignBasis basis, Station beside, TopLayer bars) =>
        (this.basis, Faces, tendons, IsBare) = (basis, [beside], [bars], true);

    public bool IsBare { get; }

    /// <summary>The sections at the support's one or two faces.</summary>
    public Station[] Faces { get; }

    /// <summary>P/A, as the mean of the faces.</summary>
    public double Precompression => (PrecompressionAt(Faces[0]) + PrecompressionAt(Faces[^1])) / 2;

    public double LeastPrecompression => Math.Min(PrecompressionAt(Faces[0]), PrecompressionAt(Faces[^1]));

    /// <summary>The tendons over the support, or the top bars where no tendon passes: the lower of the two sides.</summary>
    /// <param name="layout">Null before the bars are chosen, when they are taken to have the usual size.</param>
    public TopLayer LayerWith(BarLayout? layout)
    {
        var (first, last) = (tendons[0] ?? BarsAt(Faces[0], layout), tendons[^1] ?? BarsAt(Faces[^1], layout));
        return (last.Inset, last.Height).CompareTo((first.Inset, first.Height)) > 0 ? last : first;
    }

    public TopLayer BarsAt(Station face, BarLayout? layout)
    {
        var (cover, usual) = (basis.Criteria.Covers[face.Member].BarTop, basis.Criteria.Rebar.Top.Diameter);
        return layout?.At(face, Face.Top) is { } bars
            ? new(bars.Inset, 2 * (bars.OuterInset - cover), IsBars: true)
            : new(cover + usual / 2, usual, IsBars: true);
    }

    /// <summary><see cref="Precompression"/>, from the force and the area at each face.</summary>
    /// <param name="axis">The frame's direction in the working.</param>
    public Term ShowPrecompression(Sheet s, string axis)
    {
        Term At(Station face, int index)
        {
            var end = Faces.Length > 1 ? $"{axis}{index + 1}" : axis;
            var note = $"strip along {axis}, {(face.Place.Side is Side.Left ? "before" : "past")} the column";
            return s.Given(new($"P_{end}", Measure.Force), IsBare ? 0 : face.Compression, note)
                / s.Given(new($"A_{end}", Measure.Area), face.Section.Gross.Area);
        }

        return Faces.Length > 1 ? (At(Faces[0], 0) + At(Faces[1], 1)) / 2 : At(Faces[0], 0);
    }

    private double PrecompressionAt(Station face) => IsBare ? 0 : face.Compression / face.Section.Gross.Area;
}
