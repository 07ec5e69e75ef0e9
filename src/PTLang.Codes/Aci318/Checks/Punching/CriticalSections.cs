using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Punching;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>Where the critical sections of one column lie, and how deep they are (22.6.2 and 22.6.4).</summary>
internal sealed class CriticalSections(Edition edition, ColumnJoint joint)
{
    private Rib[] Ribs => field ??= [.. joint.Concrete.Ribs.Select(rib => rib with { Depth = Effective(rib.Depth) })];

    /// <summary>d around an area. A thicker part gives its depth only as far as the section, at d/2, stays inside it.</summary>
    public double DepthAround(Footprint area) =>
        Ribs.Select(rib => Math.Min(rib.Depth, 2 * joint.RoomIn(rib.Footprint, area))).Append(DepthBesideRibs(area)).Max();

    /// <summary>The least section at d/2 from an area: inside a band, or with its sides in the slab just beyond the band.</summary>
    public Perimeter? Around(Footprint area)
    {
        var depth = DepthAround(area);
        var inside = At(area.Grown(depth / 2), 0, depth, OpeningsNear(area, 0));
        Perimeter? Outside(Rib rib)
        {
            var beside = Effective(joint.Concrete.Thinnest);
            double Reach(int side) =>
                rib.Footprint.Reaches[side] < joint.Slab.Reaches[side] - Tolerance.Length
                    ? rib.Footprint.Reaches[side] + beside / 2
                    : area.Reaches[side] + depth / 2;
            var box = new Footprint(Back: Reach(0), Left: Reach(1), Ahead: Reach(2), Right: Reach(3));
            return At(box, 0, DepthBesideRibs(box.Grown(-beside / 2)), OpeningsNear(area, 0));
        }

        return inside is null
            ? null
            : Ribs.Where(rib => joint.RoomIn(rib.Footprint, area) > 0)
                .Select(Outside)
                .Prepend(inside)
                .MinBy(one => one?.Area ?? double.MaxValue);
    }

    /// <summary>The eight-sided section at d/2 beyond the last studs, whose straight sides face the column's.</summary>
    public Perimeter? BeyondStuds(double reach)
    {
        var depth = DepthAround(joint.Column.Grown(reach));
        var chamfer = reach + depth / 2 * (1 - Math.Tan(Math.PI / 8));
        return At(joint.Column.Grown(reach + depth / 2), chamfer, depth, OpeningsNear(joint.Column, reach));
    }

    /// <summary>Whether that section reaches both sides of a beam.</summary>
    public bool CrossesBeam(double reach) =>
        joint.Concrete.IsCrossedBy(joint.Column.Grown(reach + DepthAround(joint.Column.Grown(reach)) / 2));

    private Perimeter? At(Footprint box, double chamfer, double depth, Opening[] openings) =>
        Perimeter.Around(box, chamfer, joint.Concrete.EdgesFor(box), openings, depth, ribs: Ribs);

    private double DepthBesideRibs(Footprint area) =>
        joint
            .Thickenings.Select(part => Math.Min(Effective(part.Depth), 2 * joint.RoomIn(part.Footprint, area)))
            .Append(Effective(joint.Concrete.Thinnest))
            .Max();

    private double Effective(double total) => Math.Max(total - joint.TopToSteel, joint.Prestressed ? 0.8 * total : total / 10);

    // 22.6.4.3
    private Opening[] OpeningsNear(Footprint area, double reach) =>
        [
            .. joint.Openings.Where(hole =>
                ColumnJoint.Gap(area, hole) < edition.OpeningReach * joint.SlabDepth + reach - Tolerance.Length
                || (edition.StripOpenings && IsInColumnStrip(hole))
            ),
        ];

    // Either of the two that cross here, as far as the middle of the panel. Each reaches a quarter of the shorter span to each side.
    private bool IsInColumnStrip(Opening hole)
    {
        var panel = joint.Concrete.Panel;
        var half = Math.Min(Math.Max(panel.Back, panel.Ahead), Math.Max(panel.Left, panel.Right)) / 2;
        return new[] { panel with { Left = half, Right = half }, panel with { Back = half, Ahead = half } }.Any(strip =>
            ColumnJoint.Gap(strip.Grown(-Tolerance.Length), hole) == 0
        );
    }
}
