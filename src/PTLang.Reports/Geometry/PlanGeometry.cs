using PTLang.Design.Floors.Geometry;
using PTLang.Design.Floors.Tendons;
using PTLang.Engine.Numerics;
using PTLang.Reports.Views;

namespace PTLang.Reports.Geometry;

/// <summary>Where everything of a floor of frames lies in plan.</summary>
internal sealed class PlanGeometry(FloorView floor)
{
    /// <summary>The slab that each frame carries, out to the edges.</summary>
    public IReadOnlyList<PlanRectangle> Slabs { get; } = [.. floor.Lines.Select(entry => SlabOf(entry.Line, entry.View))];

    public PlanRectangle Bounds => PlanRectangle.Around([.. Slabs.SelectMany(slab => slab.Corners)]);

    /// <summary>Whether every support is shared, so that the bounds are the slab's edge.</summary>
    public bool Whole => floor.Frames.Sum(view => view.Frame.Supports.Count) == 2 * floor.Design.Plan.Columns.Count;

    /// <summary>Each support once, with its frame's line and its distance along it.</summary>
    private IEnumerable<(GridLine Line, Support Support, double Distance)> Supports =>
        from entry in floor.Lines.Index()
        from support in entry.Item.View.Results.Supports
        where !floor.Design.Plan.Columns.Any(column => column.Y == new LineSupport(entry.Index, support.Index))
        select (entry.Item.Line, support.Support, support.Distance);

    public IEnumerable<(PlanRectangle Box, PlanPoint Centre, double? Diameter)> Columns =>
        from at in Supports
        let column = at.Support.Column
        where column is not null
        let box = BoxAt(at.Line, at.Distance, column.C1 / 2, column.C1 / 2, column.C2)
        select (box, at.Line.At(at.Distance), column.Diameter);

    // A drop on an edge line was cut at the slab's edge, so what is left of it lies inside.
    public IEnumerable<PlanRectangle> Thickenings =>
        from at in Supports
        from part in at.Support.Thickenings
        let box = BoxAt(at.Line, at.Distance, part.Left, part.Right, part.Width)
        let bounds = Bounds
        let shift = at.Line.Axis is Axis.X ? Math.Max(0, bounds.From.Y - box.From.Y) - Math.Max(0, box.To.Y - bounds.To.Y) : 0
        select new PlanRectangle(
            new(Math.Max(box.From.X, bounds.From.X), box.From.Y + shift), new(Math.Min(box.To.X, bounds.To.X), box.To.Y + shift)
        );

    public IEnumerable<PlanRectangle> Openings =>
        from at in Supports
        from hole in at.Support.Openings
        select PlanRectangle.Around(at.Line.At(at.Distance + hole.X1, hole.Y1), at.Line.At(at.Distance + hole.X2, hole.Y2));

    /// <summary>The crossing of the first grid lines. Frames are placed from the first one's left end.</summary>
    public static PlanPoint OriginOf(FloorView floor)
    {
        double First(Axis axis) => floor.Design.Plan.Lines.Where(line => line.Axis == axis).Min(line => (double?)line.Position) ?? 0;
        return new(First(Axis.Y), First(Axis.X));
    }

    /// <summary>The whole tendons of one frame, from that crossing.</summary>
    public static IEnumerable<StrandBundle> BundlesOf(FloorView floor, int index)
    {
        var (line, view, origin) = (floor.Design.Plan.Lines[index], floor.Frames[index], OriginOf(floor));
        var centre = line.At(0).Along(line.Axis).Y;
        var gaps =
            from other in floor.Lines
            where other.Line.Axis != line.Axis
            from gap in other.View.Frame.Gaps()
            where gap.To > gap.From
            select (From: other.Line.At(gap.From).Along(line.Axis).Y - centre, To: other.Line.At(gap.To).Along(line.Axis).Y - centre);
        var strips = gaps.Distinct().ToList();

        // Those that would lie along a pour strip are moved to its nearer side, as in a plate.
        double Clear(double offset) => strips.Aggregate(offset, (y, gap) => PourStripClearance.Beside(gap.From, gap.To, y, y));
        return from length in view.Design.Analysis.Lengths
               let ends = view.Frame.AnchorsOf(length.Stressed.Tendon)
               let bundles = WholeTendons.BundlesOf(view.Design.Basis.Criteria, view.Frame.Tendons[length.Tendon])
               from bundle in bundles.Zip(Offsets(view, bundles.Length, length.Tendon).Select(Clear))
               let points = new[] { line.At(ends.From, bundle.Second) - origin, line.At(ends.To, bundle.Second) - origin }
               select new StrandBundle(length, bundle.First, length.InPlan, [points]);
    }

    /// <summary>"18 + 4": each tendon's strands.</summary>
    public static string StrandsOf(FrameView view) =>
        string.Join(" + ", view.Frame.Tendons.Select(tendon => Figures.Short(tendon.Strands, 1)));

    private static PlanRectangle BoxAt(GridLine line, double distance, double back, double ahead, double width) =>
        PlanRectangle.Around(line.At(distance - back, -width / 2), line.At(distance + ahead, width / 2));

    private static PlanRectangle SlabOf(GridLine line, FrameView view)
    {
        var (frame, section) = (view.Frame, view.Frame.Members[0].Section);
        return PlanRectangle.Around(
            line.At(-frame.BeyondEnd(Side.Left), -section.Left.Tributary),
            line.At(view.Results.Length + frame.BeyondEnd(Side.Right), section.Right.Tributary)
        );
    }

    // A band is drawn as a few lines through the columns. Spread tendons are drawn one by one, added ones between the others.
    private static IEnumerable<double> Offsets(FrameView view, int count, int order)
    {
        var (frame, strips, section) = (view.Frame, view.Design.Basis.Criteria.Strips, view.Frame.Members[0].Section);
        var width = frame.Supports.Max(support => support.Column?.C2 ?? 12) / 2;
        if (strips is null or { Layout: TendonSpread.Banded })
        {
            var beside = (section.Right.Tributary >= section.Left.Tributary ? 1 : -1) * (0.6 + 0.6 * order) * width;
            return Enumerable.Range(0, count).Select(i => order > 0 ? beside : (Math.Floor(3 * (i + 0.5) / count) - 1) * 0.6 * width);
        }

        var ((left, right), share) = (StripLayout.ColumnStrip(frame), strips.TendonShare(frame));
        var (outerLeft, outerRight) = (section.Left.Tributary - left, section.Right.Tributary - right);
        var before = (1 - share) * outerLeft / Math.Max(1e-9, outerLeft + outerRight);
        double Place(double part) =>
            part < before ? -section.Left.Tributary + outerLeft * part / before
            : part <= before + share ? -left + (left + right) * (part - before) / share
            : right + outerRight * (part - before - share) / (1 - before - share);
        return Enumerable.Range(0, count).Select(i => Place((i + (order == 0 ? 0.5 : 0.37)) / count));
    }
}
