using PTLang.Design.Basis;
using PTLang.Design.Loads;
using PTLang.Engine.Analysis;
using PTLang.Engine.Conditions;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Stiffness;

namespace PTLang.Design.Punching;

/// <summary>A cap or a drop in plan, with its total depth.</summary>
internal sealed record LoadedArea(string Name, Footprint Footprint, double Depth);

/// <summary>Where a flat slab meets a column: its plan, its edges, its depths and its prestress both ways.</summary>
internal sealed class ColumnJoint
{
    private readonly Frame frame;

    public ColumnJoint(DesignBasis basis, FrameAnalysis analysis, int index)
    {
        (frame, Index, Support) = (basis.Frame, index, basis.Frame.Supports[index]);
        var (column, own) = (Support.Column!, new SlabAtSupport(basis, analysis, index));
        Column = new(column.C1 / 2, column.C1 / 2, column.C2 / 2, column.C2 / 2);
        Slab = new(End(Side.Left), End(Side.Right), Edge(Side.Left), Edge(Side.Right));
        (Faces, SlabDepth) = (own.Faces, own.Faces.Min(face => face.Section.Section.Depth));
        var drop = AreaOf("drop", Support.Drop, SlabDepth);
        Thickenings = [.. new[] { AreaOf("cap", Support.Cap, drop?.Depth ?? SlabDepth), drop }.OfType<LoadedArea>()];

        // Where the other direction is unknown, its steel is taken to lie just under this frame's.
        Crossing = basis.Criteria.Crossings.FirstOrDefault(crossing => crossing.Support == index);
        TopToSteel = (own.Inset + (Crossing?.Inset ?? own.Inset + own.SteelHeight)) / 2;
        Precompressions = [.. own.Precompressions];
        CrossPrecompression = Crossing?.Precompression ?? basis.Criteria.CrossPrecompression;
    }

    public int Index { get; }

    public Support Support { get; }

    /// <summary>Null unless the frame in the other direction is known.</summary>
    public Crossing? Crossing { get; }

    public Footprint Column { get; }

    public Footprint Slab { get; }

    /// <summary>The sections at the column's faces, in service.</summary>
    public IReadOnlyList<Station> Faces { get; }

    public double SlabDepth { get; }

    /// <summary>The cap, then the drop.</summary>
    public IReadOnlyList<LoadedArea> Thickenings { get; }

    /// <summary>From the top to midway between this frame's top steel and the layer that crosses it.</summary>
    public double TopToSteel { get; }

    /// <summary>P/A along the frame, at each face.</summary>
    public IReadOnlyList<double> Precompressions { get; }

    public double CrossPrecompression { get; }

    /// <summary>Whether the file or a crossing frame gives the moment from the other direction.</summary>
    public bool HasCrossMoment => Crossing is not null || Support.CrossMoment is not null;

    public bool Prestressed => Faces.All(face => face.Force > 0);

    /// <summary>The least clear distance from the column to a free edge.</summary>
    public double EdgeDistance => Slab.Reaches.Zip(Column.Reaches, (slab, column) => slab - column).Min();

    /// <summary>How far a cap or a drop reaches beyond an area on its shortest side. A side that runs to the slab's edge does not count.</summary>
    public double RoomIn(Footprint thickening, Footprint area) =>
        Enumerable
            .Range(0, 4)
            .Where(side => thickening.Reaches[side] < Slab.Reaches[side] - Tolerance.Length)
            .Select(side => thickening.Reaches[side] - area.Reaches[side])
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    /// <summary>The openings that come nearer to an area than a distance.</summary>
    public Opening[] OpeningsNear(Footprint area, double distance) =>
        [
            .. Support.Openings.Where(hole =>
            {
                var along = Math.Max(0, Math.Max(hole.X1 - area.Ahead, -area.Back - hole.X2));
                var across = Math.Max(0, Math.Max(hole.Y1 - area.Right, -area.Left - hole.Y2));
                return double.Hypot(along, across) < distance - Tolerance.Length;
            }),
        ];

    /// <summary>What redistribution adds to the reaction.</summary>
    public double AddedShear(DesignLoads loads) =>
        Faces.Sum(face => Math.Max(0, loads.Gain(face, Aim.AtShear(face.Place.Side is Side.Right ? 1 : -1))));

    /// <summary>Each value that the moment from the other direction may have, about the column's centre. Null leaves that axis out.</summary>
    /// <param name="own">The combination that it acts with, where a code's rule turns on its sign.</param>
    public double?[] CrossMoments(Perimeter perimeter, Combination? own = null)
    {
        var atSideEdge = Math.Abs(perimeter.UncutCentroid.Y) > Tolerance.Length;
        double?[] stated = Support.CrossMoment switch
        {
            null => [],

            // At a side edge it is gravity's moment, which bears on the side where the slab is.
            { } moment when atSideEdge => [Math.Abs(moment) * Math.Sign(perimeter.UncutCentroid.Y)],
            { } moment => [moment, -moment],
        };
        if (Crossing?.MomentsUnder(own) is var (least, greatest))
            return [least, greatest, .. stated];
        if (stated.Length > 0)
            return stated;

        // An opening to one side moves the centroid off the column, and the reaction then twists the section.
        return !atSideEdge && Math.Abs(perimeter.Centroid.Y) > Tolerance.Length ? [0] : [null];
    }

    private double End(Side side)
    {
        if (frame.MemberBeside(Index, side) is not { } member)
            return Column.Back + Support.Overhang;
        return frame.Members[member].IsCantilever ? frame.Members[member].Length : double.PositiveInfinity;
    }

    private double Edge(Side side) =>
        SlabEdges.IsFree(frame, Index, side)
            ? Math.Max(Column.Left, SlabEdges.SectionsAt(frame, Index).Min(section => section.WingOn(side).Tributary))
            : double.PositiveInfinity;

    // Beyond an end column it runs to the slab's edge, and at a side edge it keeps its width. It counts for no more projection than it has reach.
    private LoadedArea? AreaOf(string name, Thickening? thickening, double around)
    {
        if (thickening is null)
            return null;
        double Along(Side side, double slab) =>
            frame.MemberBeside(Index, side) is null ? slab : Math.Clamp(thickening.Reach(side), Math.Min(Column.Back, slab), slab);
        double Across(double slab, double opposite) =>
            Math.Clamp(Math.Max(thickening.Width / 2, thickening.Width - opposite), Column.Left, slab);
        var plan = new Footprint(
            Along(Side.Left, Slab.Back),
            Along(Side.Right, Slab.Ahead),
            Across(Slab.Left, Slab.Right),
            Across(Slab.Right, Slab.Left)
        );
        return new(name, plan, Math.Min(thickening.Depth, around + RoomIn(plan, Column)));
    }
}
