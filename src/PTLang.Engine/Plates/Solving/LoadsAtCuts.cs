using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Elements;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates.Solving;

/// <summary>What a case gives the cuts by itself: its loads on the triangles that they cross, and its tendons.</summary>
internal sealed class LoadsAtCuts
{
    private readonly PlateStiffness plate;
    private readonly (CutRow Row, int First, PlanRectangle Reach)[] strips;
    private readonly Buckets<Crossing> byTriangle;

    /// <param name="firsts">The place of each strip's first reading.</param>
    public LoadsAtCuts(PlateStiffness plate, IReadOnlyList<CutRow> rows, CutReadings[] cuts, int[] firsts)
    {
        this.plate = plate;
        byTriangle = new(plate.Triangles.Length, add =>
        {
            foreach (var (strip, row) in rows.Index())
            {
                foreach (var (cut, triangle, share, beyond) in cuts[strip].Triangles)
                    add(triangle, new(firsts[strip] + CutReadings.Each * cut, row.Axis, row.Cuts[cut].At, share, beyond));
            }
        });
        strips = [.. rows.Select((row, i) => (row, firsts[i], row.Reach))];
    }

    public void AddTo(ReadingValues values, AppliedLoads loads)
    {
        Span<double> forces = stackalloc double[PlateElement.Width];
        foreach (ref readonly var load in loads.All)
        {
            if (byTriangle[load.Triangle].IsEmpty)
                continue;
            var triangle = plate.Triangles[load.Triangle];
            forces.Clear();
            loads.Share(load, forces);
            foreach (ref readonly var crossing in byTriangle[load.Triangle])
            {
                var beyond = load.Pressure != 0 ? PartBeyond(load.Pressure, loads.RegionOf(load), triangle, crossing)
                    : load.Force.At.Along(crossing.Axis).X > crossing.Place ? load.Force
                    : default;
                Add(values, crossing.Reading, load.Part, Moved(beyond, triangle, forces, crossing), crossing.Share);
            }
        }

        foreach (var tendon in loads.Tendons)
        {
            var box = PlanRectangle.Around(tendon[0].At);
            foreach (var node in tendon)
                box = box.Holds(node.At) ? box : PlanRectangle.Around(box.From, box.To, node.At);
            foreach (var (row, first, reach) in strips)
            {
                if (reach.Meets(box) && (box.To - box.From).Along(row.Axis).X > 0)
                    Cross(values, tendon, row, first, reach);
            }
        }
    }

    // The nodes' forces hold a triangle's loads as its nodes share them. That is taken back, and what lies beyond the cut is put instead.
    private static (double, double, double) Moved(in PointForce part, SlabTriangle triangle, Span<double> forces, in Crossing crossing)
    {
        var (_, axis, place, _, beyond) = crossing;
        var (moment, shear, axial) = ActionsOf(part, axis, place);
        for (var corner = 0; corner < 3; corner++)
        {
            if ((beyond >> corner & 1) == 0)
                continue;
            var node = forces[(corner * Freedom.Count)..];
            moment -= node[Freedom.Down] * (place - triangle.At(corner).Along(axis).X) - node[Freedom.SlopeX + (int)axis];
            shear -= node[Freedom.Down];
            axial -= node[Freedom.X + (int)axis];
        }

        return (moment, shear, axial);
    }

    // With the pull of the tendons that cross it, a section carries only what the supports cause, which is smooth.
    private static void Cross(ReadingValues values, TendonNode[] tendon, CutRow row, int first, PlanRectangle reach)
    {
        var (axis, cuts, next) = (row.Axis, row.Cuts, 0);
        var (least, most) = (reach.From.Along(axis).Y, reach.To.Along(axis).Y);
        for (var i = 1; i < tendon.Length; i++)
        {
            var (start, end) = (tendon[i - 1].At.Along(axis), tendon[i].At.Along(axis));
            if ((start.Y < least && end.Y < least) || (start.Y > most && end.Y > most))
                continue;

            // Each length starts where the last one ended, so its first cut is near.
            var (from, to) = start.X < end.X ? (start.X, end.X) : (end.X, start.X);
            while (next > 0 && cuts[next - 1].At >= from)
                next--;
            while (next < cuts.Length && cuts[next].At < from)
                next++;
            for (; next < cuts.Length && cuts[next].At < to; next++)
            {
                var place = cuts[next].At;
                var share = cuts[next].ShareAt(start.Y + (end.Y - start.Y) * (place - start.X) / (end.X - start.X));
                var pull = ActionsOf(AppliedLoads.PullOf(tendon[i - 1], tendon[i]), axis, place);
                Add(values, first + CutReadings.Each * next, 0, pull, start.X < end.X ? share : -share);
            }
        }
    }

    private static (double Moment, double Shear, double Axial) ActionsOf(in PointForce force, Axis axis, double place)
    {
        var axial = force.InPlan.Along(axis).X;
        return (force.Down * (place - force.At.Along(axis).X) + axial * force.Level, force.Down, axial);
    }

    private static void Add(ReadingValues values, int first, int part, (double Moment, double Shear, double Axial) actions, double share)
    {
        values[first + CutReadings.Moment, part] += share * actions.Moment;
        values[first + CutReadings.Shear, part] += share * actions.Shear;
        values[first + CutReadings.Axial, part] += share * actions.Axial;
    }

    private static PointForce PartBeyond(double pressure, PlanPoint[]? own, SlabTriangle triangle, in Crossing cut)
    {
        ReadOnlySpan<PlanPoint> region = own ?? (ReadOnlySpan<PlanPoint>)[triangle.At(0), triangle.At(1), triangle.At(2)];
        var part = region.Length > 4 ? new PlanPoint[2 * region.Length] : stackalloc PlanPoint[8];
        var (area, first) = Polygons.Moments(part[..Polygons.Beyond(region, new PlanPoint(1, 0).Along(cut.Axis), cut.Place, part)]);
        return area > 1e-9 ? new(first * (1 / area), pressure * area) : default;
    }

    /// <inheritdoc cref="CutTriangle"/>
    /// <param name="Reading">The first of the cut's.</param>
    private readonly record struct Crossing(int Reading, Axis Axis, double Place, double Share, int Beyond);
}
