using PTLang.Design.Basis;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Sections;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Plates.Strips;

namespace PTLang.Design.Punching.Drawn;

/// <summary>The concrete around one place of a floor as it is drawn, as one strip sees it.</summary>
internal sealed class PlateJoint : JointGeometry
{
    /// <summary>In slab depths: an opening longer than this is a free edge too.</summary>
    private const double LargeOpening = 6;

    /// <summary>In slab depths from the column, beyond any section.</summary>
    private const double Horizon = 40;

    private readonly FreeEdges edges;
    private readonly JointDepths depths;
    private readonly PlanLine[] real;
    private readonly double[] levels;
    private readonly PlanPoint eye;
    private readonly Axis axis;

    /// <param name="inSlab">From <see cref="JointPlace.InSlab"/>.</param>
    /// <param name="top">The level that the strip measures its steel from, below the floor's top; null for that of the slab here.</param>
    /// <param name="support">Its index in the strip; null where it is none of its supports.</param>
    public PlateJoint(DesignBasis basis, StripInPlate strip, JointPlace place, PlanPoint inSlab, double? top = null, int? support = null)
    {
        var (plate, slab) = (strip.Plate, strip.Slab);
        (axis, Index, Diameter) = (strip.Cuts.Row.Axis, support ?? -1, place.Diameter);
        (Crossing, Turned) = (basis.Criteria.Crossings.FirstOrDefault(crossing => crossing.Support == support), axis is Axis.Y);
        Axes = JointAxes.Of(place.Centre, DirectionOf(place, plate, slab), axis);
        var half = (Math.Abs(Axes.X.Dot(place.Direction)) > 0.7 ? place.Size : new(place.Size.Y, place.Size.X)) * 0.5;
        (Column, eye) = (new(half.X, half.X, half.Y, half.Y), Axes.FromFloor(inSlab));

        var reach = half.Length + Horizon * plate.Slab.Depth;
        var around = PlanRectangle.Around(place.Centre).Grown(reach);
        bool IsNear(IEnumerable<PlanPoint> points) => PlanRectangle.Around([.. points]).Meets(around);

        // An opening that takes in the centre casts no shadow from there, and is an edge whatever its size.
        Rings = [.. slab.Rings.Where(IsNear).Select(Axes.FromFloor)];
        var rings = Rings.ToLookup(ring => Polygons.Area(ring) > 0);
        bool IsAtCentre(PlanPoint[] hole) =>
            Polygons.Holds(hole, default) || PlanLine.Around(hole).Any(side => side.DistanceTo(default) < 0.1);
        bool IsLarge(PlanPoint[] hole) => hole.Max(one => hole.Max(one.DistanceTo)) > LargeOpening * plate.Slab.Depth * Math.Sqrt(2);
        Openings = [.. rings[false].Where(hole => !IsAtCentre(hole)).Select(hole => new Hole(hole))];
        PlanLine[][] chains =
        [
            .. rings[true]
                .Concat(rings[false].Where(hole => IsAtCentre(hole) || IsLarge(hole)))
                .Select(ring => PlanLine.Around(ring).ToArray()),
        ];
        real = [.. chains.SelectMany(chain => chain)];
        var others = new NextColumns(Axes, Column, [.. plate.Columns.Where((_, i) => i != place.Column && place.Column is not null)]);
        var near = plate.Regions.Where(region => IsNear(region.Points)).ToList();
        var found = new JointThickenings(plate, place, Axes, near, eye);
        edges = new([.. chains, .. others.Divides(around, reach, plate.Slab.Depth, found)], eye);
        var next = Footprint.Of(side => others.HalfSpan(Footprint.Outward(side)));
        var ends = Footprint.Of(EdgeToward);
        (Edges, Panel) = (
            Footprint.Of(side => ends[side] <= next[side] + half.Length ? ends[side] : Far),
            ends.Within(next).Within(Column.Grown(reach))
        );

        DeepPart[] beams =
        [
            .. from beam in plate.Beams
            from line in PlanLine.Through(beam.Points)
            let ground = new JointPlace(line.At(0.5), line.Direction, new(line.Length, beam.Width)).Corners
            where IsNear(ground)
            select new DeepPart(Axes.FromFloor(ground), beam.Offset, beam.Offset + beam.Depth),
        ];
        var level = Math.Max(found.Top, top ?? found.Top);
        depths = new(plate.Slab, found.Others, beams, (level, found.Own.Offset + found.Own.Depth), edges);
        levels = [.. depths.Steps.SelectMany(step => new[] { step.Deep, step.Thin }).Append(depths.At(eye)).Distinct().Order()];
        Thinnest = levels[0];
        SlabDepth = DepthBeside(Column);
        Thickenings = found.Areas(this, edges, level, support is { } index ? basis.Frame.Supports[index].Cap?.Depth : null);
        DropDepth = Thickenings.Where(part => part.Name is not "cap").Select(part => part.Depth).DefaultIfEmpty().Max();
        Lambda = near.Where(region => PlanRectangle.Around([.. region.Points]).Grown(half.Length + 4 * SlabDepth).Holds(place.Centre))
            .Select(region => region.Part)
            .Append(found.Own)
            .Min(part => part.Concrete.Lambda);
    }

    public JointAxes Axes { get; }

    public DrawnSections Sections => new(this, edges, depths, eye);

    /// <summary>The slab's outline, and the openings that are near.</summary>
    public PlanPoint[][] Rings { get; }

    /// <summary>From its strip's axis to its own x.</summary>
    public double Angle => Math.Asin(InFrame(new PlanPoint(1, 0)).Y);

    public IReadOnlyList<PlanLine> StepLines => depths.Lines;

    public override bool IsDrawn => true;

    public override bool IsAskew => Axes.X.X * Axes.X.Y != 0;

    public override Footprint Bearing => Column.Within(Edges);

    public override double FaceLength
    {
        get
        {
            var radius = Diameter / 2 ?? 0;
            var outline = DrawnSections.RingOf(Diameter is null ? Column : default(Footprint).Grown(radius + 1e-6), radius, facets: 16);
            var lines = PlanLine.Around(outline).ToList();
            var share = edges.Visible(lines).Sum(line => line.Length) / lines.Sum(line => line.Length);
            return Math.Max(1e-3, share * (Math.PI * Diameter ?? 2 * Column.Reaches.Sum()));
        }
    }

    public override double EdgeDistance => real.Min(edge => Math.Min(Column.GapTo(edge), edge.DistanceTo(default) - Diameter / 2 ?? Far));

    public override Perimeter? Cut(SectionRing ring, IReadOnlyList<Hole> openings) => Sections.Cut(ring, openings);

    public override bool Surrounds(Footprint box) => Array.TrueForAll(edges.Facing, edge => box.RoomTo(edge) >= -Tolerance.Length);

    public override (double Depth, double Room)[] RibsAround(Footprint area) =>
        levels.Length == 1
            ? []
            : Array.ConvertAll(levels[1..], depth => (depth, depths.At(eye) < depth ? 0 : depths.RoomAround(area, depth)));

    // At the face, and at the end of the reach if the slab goes on in front of the column. A small opening takes its whole width.
    public override double WidthLessOpenings((double From, double To) band, double reach, Side side)
    {
        var (face, sign) = side is Side.Right ? (InFrame(Bearing).Ahead, 1) : (InFrame(Bearing).Back, -1);
        double WidthAt(double x)
        {
            var cut = new PlanLine(FromFrame(new(x, band.From)), FromFrame(new(x, band.To)));
            return edges.Visible([cut]).Sum(part => part.Length);
        }

        PlanPoint[] window = new Footprint(reach, reach, -band.From, band.To).Corners;
        var holes =
            from hole in Openings
            where !real.Any(edge => edge.Start == hole.Corners[0])
            let part = Polygons.Within([.. hole.Corners.Select(InFrame)], window)
            where part.Length > 2 && Math.Abs(Polygons.Area(part)) > 1e-6
            let box = PlanRectangle.Around(part)
            select new Opening(box.From.X, box.To.X, box.From.Y, box.To.Y);
        var width = Math.Min(WidthAt(sign * (face - 0.01)), GoesOn(side, reach) ? WidthAt(sign * reach) : Far);
        return Math.Max(1e-3, width - NetSections.Lost(holes, band.From, band.To));
    }

    public override bool GoesOn(Side side, double reach) =>
        edges.Sees(FromFrame(new((side is Side.Right ? 1 : -1) * (reach + PlanArea.Snap), 0)));

    public override PlanPoint InFrame(PlanPoint point) => (Axes.X * point.X + Axes.Y * point.Y).Along(axis);

    internal override bool Holds(PlanPoint point, double margin) =>
        edges.Sees(point) && Array.TrueForAll(edges.Facing, edge => edge.DistanceTo(point) >= margin - Tolerance.Length);

    internal override bool RunsToEdge(Footprint thickening, int side)
    {
        var beyond = Footprint.Of(each => thickening[each] + (each == side ? 1.01 * PlanArea.Snap : 0)).Corners;
        return edges.Visible([new(beyond[(side + 3) % 4], beyond[side])]).Count == 0;
    }

    // A round column has no faces, so its section lies square to an edge that is near, unless a drop sets its direction.
    private static PlanPoint DirectionOf(JointPlace place, Plate plate, PlanArea slab)
    {
        if (
            place.Diameter is not { } diameter
            || plate.Regions.Any(region => region.AtColumn && Polygons.Holds([.. region.Points], place.Centre))
        )
            return place.Direction;
        var nearest = slab.Edges.MinBy(edge => edge.DistanceTo(place.Centre));
        return nearest.DistanceTo(place.Centre) < diameter + 8 * plate.Slab.Depth ? nearest.Direction : place.Direction;
    }

    private PlanPoint FromFrame(PlanPoint point) => Axes.Turned(point.Along(axis));

    // The furthest that the slab goes in front of one face.
    private double EdgeToward(int side)
    {
        var (way, aside) = (Footprint.Outward(side), Footprint.Outward(side + 1));
        var half = Math.Max(0, Column[side + 1] - 0.01);
        PlanPoint[] starts = [eye + aside * (half - eye.Dot(aside)), eye - aside * (half + eye.Dot(aside))];
        return starts.Where(edges.Sees).Append(eye).Max(start => start.Dot(way) + edges.DistanceToward(start, way));
    }
}
