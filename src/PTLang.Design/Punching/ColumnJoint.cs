using PTLang.Design.Basis;
using PTLang.Design.Loads;
using PTLang.Design.Steel;
using PTLang.Engine.Actions;
using PTLang.Engine.Frames;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Design.Punching;

/// <summary>A cap or a drop in plan, with its total depth.</summary>
internal sealed record LoadedArea(string Name, Footprint Footprint, double Depth)
{
    /// <summary>Whether it is so short that it acts as a part of the column.</summary>
    public bool IsHead { get; init; }
}

/// <summary>Where a slab or a band meets a column: its plan, its edges, its depths and its prestress both ways.</summary>
internal sealed class ColumnJoint
{
    private readonly Frame frame;

    /// <summary>The share of its load in service that the column has by now.</summary>
    private readonly double loaded = 1;

    /// <param name="condition">Null for the frame in service.</param>
    /// <param name="layout">Null before the bars are chosen.</param>
    public ColumnJoint(DesignBasis basis, FrameAnalysis analysis, int index, StripActions? condition = null, BarLayout? layout = null)
    {
        (frame, Index, Support, Condition) = (basis.Frame, index, basis.Frame.Supports[index], condition ?? analysis.Service);
        var (column, own) = (Support.Column!, new SlabAtSupport(basis, Condition, index, layout));
        Crossing = basis.Criteria.Crossings.FirstOrDefault(crossing => crossing.Support == index);
        (Column, Concrete) = (new(column.C1 / 2, column.C1 / 2, column.C2 / 2, column.C2 / 2), new(frame, index, Crossing));
        (Faces, Layer) = (own.Faces, own.Layer);
        SlabDepth = DepthBeside(Column);
        var drop = AreaOf("drop", Support.Drop, SlabDepth);
        Thickenings = [.. new[] { AreaOf("cap", Support.Cap, drop?.Depth ?? SlabDepth), drop }.OfType<LoadedArea>()];

        Precompressions = [.. own.Precompressions];
        CrossPrecompression = Crossing?.Precompression ?? basis.Criteria.CrossPrecompression;
        if (Stage is null)
            return;

        // The other direction's stages are not known. Its moment grows with the reaction, and it is stressed when this frame is.
        static double Reaction(LoadEffects actions) => actions.Dead.Shear + actions.Live.Worst(Aim.AtShear(1)).Shear;
        loaded = Math.Clamp(Reaction(Condition.AtSupport(index)) / Math.Max(1, Reaction(analysis.Service.AtSupport(index))), 0, 1);
        if (Faces.Any(face => face.Tendons.Length < analysis.Service.At(face.Member, face.Place).Tendons.Length))
            CrossPrecompression = 0;
    }

    public int Index { get; }

    public Support Support { get; }

    public StripActions Condition { get; }

    /// <summary>Null in service.</summary>
    public string? Stage => Condition.Phase is Phase.Service ? null : Condition.Name;

    public LoadEffects Actions => field ??= Condition.AtSupport(Index);

    /// <summary>Null unless the frame in the other direction is known.</summary>
    public Crossing? Crossing { get; }

    public Footprint Column { get; }

    public JointConcrete Concrete { get; }

    public Footprint Slab => Concrete.Edges;

    /// <summary>The sections at the column's faces.</summary>
    public IReadOnlyList<Station> Faces { get; }

    /// <summary>That of the slab or the band that surrounds the column, without a cap or a drop.</summary>
    public double SlabDepth { get; }

    /// <summary>The cap, then the drop.</summary>
    public IReadOnlyList<LoadedArea> Thickenings { get; }

    /// <summary>This frame's tendons over the column, or its top bars where none passes.</summary>
    public TopLayer Layer { get; }

    /// <summary>From the top to midway between that layer and the one that crosses it.</summary>
    public double TopToSteel => Layer.MeanInsetWith(Crossing);

    /// <summary>P/A along the frame, at each face.</summary>
    public IReadOnlyList<double> Precompressions { get; }

    public double CrossPrecompression { get; }

    /// <summary>Whether the file or a crossing frame gives the moment from the other direction.</summary>
    public bool HasCrossMoment => Crossing is not null || Support.CrossMoment is not null;

    public bool Prestressed => Faces.All(face => face.Force > 0);

    /// <summary>The least clear distance from the column to a free edge.</summary>
    public double EdgeDistance => Slab.Reaches.Zip(Column.Reaches, (slab, column) => slab - column).Min();

    /// <summary>Those of every support of the frame, from this column's centre.</summary>
    public IReadOnlyList<Opening> Openings => field ??= [.. OpeningsFrom(frame, frame.CentreOf(Index))];

    /// <param name="origin">From the frame's left end.</param>
    public static IEnumerable<Opening> OpeningsFrom(Frame frame, double origin) =>
        from support in frame.Supports.Index()
        from hole in support.Item.Openings
        let shift = frame.CentreOf(support.Index) - origin
        select hole with { X1 = hole.X1 + shift, X2 = hole.X2 + shift };

    /// <summary>The clear distance from an area to an opening.</summary>
    public static double Gap(Footprint area, Opening hole) =>
        double.Hypot(
            Math.Max(0, Math.Max(hole.X1 - area.Ahead, -area.Back - hole.X2)),
            Math.Max(0, Math.Max(hole.Y1 - area.Right, -area.Left - hole.Y2))
        );

    /// <summary>How far a thicker part reaches beyond an area on its shortest side. One that runs to a free edge does not count.</summary>
    public double RoomIn(Footprint thickening, Footprint area) =>
        Enumerable
            .Range(0, 4)
            .Where(side => thickening.Reaches[side] < Slab.Reaches[side] - Tolerance.Length)
            .Select(side => thickening.Reaches[side] - area.Reaches[side])
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    /// <summary>That of the slab or the band just outside an area, all the way round.</summary>
    public double DepthBeside(Footprint area) =>
        Concrete.Ribs.Where(rib => RoomIn(rib.Footprint, area) > 0).Select(rib => rib.Depth).Append(Concrete.Thinnest).Max();

    /// <summary>What redistribution adds to the reaction.</summary>
    public double AddedShear(DesignLoads loads) =>
        Faces.Sum(face => Math.Max(0, loads.Gain(face, Aim.AtShear(face.Place.Side is Side.Right ? 1 : -1))));

    /// <summary>Each value that the moment from the other direction may have, about the column's centre. Null leaves that axis out.</summary>
    /// <param name="own">The combination that it acts with, where a code's rule turns on its sign.</param>
    public double?[] CrossMoments(Perimeter perimeter, Combination? own = null)
    {
        var atSideEdge = Math.Abs(perimeter.Uncut.Centroid.Y) > Tolerance.Length;
        double?[] stated = (Support.CrossMoment * loaded) switch
        {
            null => [],

            // At a side edge it is gravity's moment, which bears on the side where the slab is.
            { } moment when atSideEdge => [Math.Abs(moment) * Math.Sign(perimeter.Uncut.Centroid.Y)],
            { } moment => [moment, -moment],
        };
        if (Crossing?.MomentsUnder(own?.Dead) is var (least, greatest))
            return [least * loaded, greatest * loaded, .. stated];
        if (stated.Length > 0)
            return stated;

        // An opening to one side moves the centroid off the column, and the reaction then twists the section.
        return !atSideEdge && Math.Abs(perimeter.Centroid.Y) > Tolerance.Length ? [0] : [null];
    }

    // Where its width was trimmed at a side edge, it starts from that edge. It counts for no more projection than it has reach.
    private LoadedArea? AreaOf(string name, Thickening? thickening, double around)
    {
        if (thickening is null)
            return null;
        double Along(Side side, double slab) => Math.Clamp(thickening.Reach(side), Math.Min(Column.Back, slab), slab);
        double Trimmed(Side side, double slab) => SlabEdges.IsFree(frame, Index, side) ? slab : double.PositiveInfinity;
        double Across(double slab, double opposite) =>
            Math.Clamp(Math.Max(thickening.Width / 2, thickening.Width - opposite), Column.Left, slab);
        var plan = new Footprint(
            Along(Side.Left, Slab.Back),
            Along(Side.Right, Slab.Ahead),
            Across(Slab.Left, Trimmed(Side.Right, Slab.Right)),
            Across(Slab.Right, Trimmed(Side.Left, Slab.Left))
        );
        return new(name, plan, Math.Min(thickening.Depth, around + RoomIn(plan, Column)));
    }
}
