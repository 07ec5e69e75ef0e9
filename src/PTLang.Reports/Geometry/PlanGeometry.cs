using PTLang.Design.Floors.Geometry;
using PTLang.Design.Tendons;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;
using PTLang.Reports.Views;

namespace PTLang.Reports.Geometry;

internal readonly record struct PlanBox(double Left, double Top, double Right, double Bottom)
{
    public PlanPoint[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public static PlanBox Around(params PlanPoint[] points) =>
        new(points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y));
}

/// <summary>Where everything of a floor lies in plan.</summary>
internal sealed class PlanGeometry(FloorView floor)
{
    private const int MostDrawn = 60;

    /// <summary>The slab that each frame carries, out to the edges.</summary>
    public IReadOnlyList<PlanBox> Slabs { get; } = [.. floor.Lines.Select(entry => SlabOf(entry.Line, entry.View))];

    public PlanBox Bounds => PlanBox.Around([.. Slabs.SelectMany(slab => slab.Corners)]);

    /// <summary>Whether every support is shared, so that the bounds are the slab's edge.</summary>
    public bool Whole => floor.Frames.Sum(view => view.Frame.Supports.Count) == 2 * floor.Design.Plan.Columns.Count;

    /// <summary>Each support once, with its frame's line and its distance along it.</summary>
    private IEnumerable<(GridLine Line, Support Support, double Distance)> Supports =>
        from entry in floor.Lines.Index()
        from support in entry.Item.View.Results.Supports
        where !floor.Design.Plan.Columns.Any(column => column.Y == new LineSupport(entry.Index, support.Index))
        select (entry.Item.Line, support.Support, support.Distance);

    public IEnumerable<(PlanBox Box, PlanPoint Centre, double? Diameter)> Columns =>
        from at in Supports
        let column = at.Support.Column
        where column is not null
        let box = BoxAt(at.Line, at.Distance, column.C1 / 2, column.C1 / 2, column.C2)
        select (box, at.Line.At(at.Distance), column.Diameter);

    // A drop on an edge line was cut at the slab's edge, so what is left of it lies inside.
    public IEnumerable<PlanBox> Thickenings =>
        from at in Supports
        from part in at.Support.Thickenings
        let box = BoxAt(at.Line, at.Distance, part.Left, part.Right, part.Width)
        let bounds = Bounds
        let shift = at.Line.Axis is Axis.X ? Math.Max(0, bounds.Top - box.Top) - Math.Max(0, box.Bottom - bounds.Bottom) : 0
        select new PlanBox(Math.Max(box.Left, bounds.Left), box.Top + shift, Math.Min(box.Right, bounds.Right), box.Bottom + shift);

    public IEnumerable<PlanBox> Openings =>
        from at in Supports
        from hole in at.Support.Openings
        select PlanBox.Around(at.Line.At(at.Distance + hole.X1, hole.Y1), at.Line.At(at.Distance + hole.X2, hole.Y2));

    public static IEnumerable<(TendonLength Length, PlanLine Path)> TendonsOf(GridLine line, FrameView view) =>
        from marked in MarkedLength.Of(view)
        let index = marked.Length.Tendon
        from offset in Offsets(view, view.Frame.Tendons[index], index)
        select (marked.Length, new PlanLine(line.At(marked.Anchors.From, offset), line.At(marked.Anchors.To, offset)));

    /// <summary>The high and the low points of a frame's longest tendon.</summary>
    public static IEnumerable<(double Distance, double Height, bool OverSupport)> HeightsOf(
        Frame frame,
        IEnumerable<StressedTendon> tendons
    )
    {
        var (main, starts) = (tendons.MaxBy(tendon => tendon.Tendon.Length), frame.Starts());
        foreach (var index in main?.Tendon.Runs.Where(run => !run.IsTail).Select(run => run.Member) ?? [])
        {
            var (member, height) = (frame.Members[index], main!.Path.HeightIn(index)!);
            if (member.Kind is MemberKind.Span)
            {
                var low = height.Extremes().Least;
                if (index == 0)
                    yield return (0, height.At(0), true);
                if (member.HasLowPoint())
                    yield return (starts[index] + low.X, low.Value, false);
            }

            if (member.Kind is not MemberKind.RightCantilever)
                yield return (starts[index] + member.Length, height.At(member.Length), true);
        }
    }

    /// <summary>"18 + 4": each tendon's strands.</summary>
    public static string StrandsOf(FrameView view) =>
        string.Join(" + ", view.Frame.Tendons.Select(tendon => Figures.Short(tendon.Strands, 1)));

    private static PlanBox BoxAt(GridLine line, double distance, double back, double ahead, double width) =>
        PlanBox.Around(line.At(distance - back, -width / 2), line.At(distance + ahead, width / 2));

    private static PlanBox SlabOf(GridLine line, FrameView view)
    {
        var (frame, section) = (view.Frame, view.Frame.Members[0].Section);
        return PlanBox.Around(
            line.At(-frame.BeyondEnd(Side.Left), -section.Left.Tributary),
            line.At(view.Results.Length + frame.BeyondEnd(Side.Right), section.Right.Tributary)
        );
    }

    // A band is drawn as a few lines through the columns. Spread tendons are drawn one by one, added ones between the others.
    private static IEnumerable<double> Offsets(FrameView view, Tendon tendon, int order)
    {
        var (frame, strips, section) = (view.Frame, view.Design.Basis.Criteria.Strips, view.Frame.Members[0].Section);
        var width = frame.Supports.Max(support => support.Column?.C2 ?? 12) / 2;
        if (strips is null or { Layout: TendonSpread.Banded })
            return order == 0
                ? [-0.6 * width, 0, 0.6 * width]
                : [(section.Right.Tributary >= section.Left.Tributary ? 1 : -1) * (0.6 + 0.6 * order) * width];

        var ((left, right), share) = (StripLayout.ColumnStrip(frame), strips.TendonShare(frame));
        var (outerLeft, outerRight) = (section.Left.Tributary - left, section.Right.Tributary - right);
        var before = (1 - share) * outerLeft / Math.Max(1e-9, outerLeft + outerRight);
        double Place(double part) =>
            part < before ? -section.Left.Tributary + outerLeft * part / before
            : part <= before + share ? -left + (left + right) * (part - before) / share
            : right + outerRight * (part - before - share) / (1 - before - share);
        var count = Math.Clamp((int)Math.Ceiling(strips.CountOf(tendon) - 1e-6), 1, MostDrawn);
        return Enumerable.Range(0, count).Select(i => Place((i + (order == 0 ? 0.5 : 0.37)) / count));
    }
}
