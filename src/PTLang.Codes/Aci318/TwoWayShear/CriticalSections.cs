namespace PTLang.Codes.Aci318.TwoWayShear;

/// <summary>22.6.2 and 22.6.4: where the critical sections of one column lie, and how deep they are.</summary>
internal sealed class CriticalSections
{
    private readonly PunchingEdition edition;
    private readonly ColumnJoint column;
    private readonly JointGeometry joint;
    private readonly double topToSteel;
    private readonly bool prestressed;

    public CriticalSections(PunchingEdition edition, ColumnJoint column)
    {
        (this.edition, this.column, joint, topToSteel) = (edition, column, column.Geometry, column.TopToSteel(column.Layer));
        prestressed = column.Slab.LeastPrecompression > 0;
    }

    /// <summary>d around an area. A thicker part gives its depth only as far as the section, at d/2, stays inside it.</summary>
    public double DepthAround(Footprint area)
    {
        var depth = DepthBesideRibs(area);
        foreach (var rib in joint.RibsAround(area))
            depth = Math.Max(depth, Math.Min(Effective(rib.Depth), 2 * rib.Room));
        return depth;
    }

    /// <summary>22.6.4.1: the least section at d/2 from an area, inside a band or with its sides just beyond the band.</summary>
    public Perimeter? Around(Footprint area)
    {
        var (depth, beside, openings) = (DepthAround(area), Effective(joint.Thinnest), OpeningsNear(area, 0));
        var least = At(area.Grown(depth / 2), 0, depth, openings);
        foreach (var rib in joint.Ribs)
        {
            if (least is null || joint.RoomIn(rib.Footprint, area) <= 0)
                continue;
            double Reach(int side) =>
                rib.Footprint[side] < joint.Edges[side] - Tolerance.Length ? rib.Footprint[side] + beside / 2 : area[side] + depth / 2;
            var box = Footprint.Of(Reach);
            if (At(box, 0, DepthBesideRibs(box.Grown(-beside / 2)), openings) is { } outside && outside.Area < least.Area)
                least = outside;
        }

        return least;
    }

    /// <summary>22.6.4.2: the eight-sided section at d/2 beyond the last studs, whose straight sides face the column's.</summary>
    public Perimeter? BeyondStuds(double reach)
    {
        var depth = DepthAround(joint.Column.Grown(reach));
        var chamfer = reach + depth / 2 * (1 - Math.Tan(Math.PI / 8));
        return At(joint.Column.Grown(reach + depth / 2), chamfer, depth, OpeningsNear(joint.Column, reach));
    }

    /// <summary>Whether the section at d/2 from an area reaches both sides of a beam.</summary>
    public bool CrossesBeam(Footprint area) => joint.IsBeam && joint.IsCrossedBy(area.Grown(DepthAround(area) / 2));

    /// <summary>Writes out d, where a section has that of one depth of concrete all round.</summary>
    public void ShowDepth(Sheet s, Perimeter section)
    {
        foreach (var total in column.Depths.Where(total => Math.Abs(Effective(total) - section.Depth) < 1e-9).Take(1))
        {
            var h = s.Given(Sym.h, total);
            var toSteel = h - column.TopToSteel(s, column.Layer);
            s.Let(Sym.d, prestressed ? "22.6.2.2" : "22.6.2.1", prestressed ? Max(toSteel, 0.8 * h) : toSteel);
        }
    }

    // 22.6.2.2
    private double Effective(double total) => Math.Max(total - topToSteel, prestressed ? 0.8 * total : total / 10);

    private Perimeter? At(Footprint box, double chamfer, double depth, Hole[] openings) =>
        joint.Cut(new(box, chamfer, depth, Effective, Reach: 0.5), openings);

    private double DepthBesideRibs(Footprint area)
    {
        var depth = Effective(joint.Thinnest);
        foreach (var part in joint.Thickenings)
            depth = Math.Max(depth, Math.Min(Effective(part.Depth), 2 * joint.RoomIn(part.Footprint, area)));
        return depth;
    }

    private Hole[] OpeningsNear(Footprint area, double reach) =>
        joint.Openings is [] ? [] : Array.FindAll(joint.Openings, hole => edition.IsNear(hole, hole.GapFrom(area) - reach, joint));
}
