using PTLang.Design.Floors.Spans;
using PTLang.Design.Service;
using PTLang.Engine.Plates;
using Shape = (double Down, PTLang.Engine.Plan.PlanPoint Slope)[];

namespace PTLang.Design.Floors.Plates;

/// <summary>What the loads, shrinkage and cracks do to each place of a plate, in the patterns that push it down (+1) or up (−1).</summary>
internal sealed class PlateMovements
{
    private readonly PlateResults plate;

    /// <summary>Each is null where nothing causes it. The last two are downward and then upward.</summary>
    private readonly Shape? shrinkage, permanent;
    private readonly Shape?[] total, sustained;

    /// <param name="curvatures">For each member of each strip.</param>
    public PlateMovements(PlateResults plate, (CurvatureCase Case, Piecewise Curvature)[][][] curvatures, CancellationToken cancellation)
    {
        var cases = curvatures.SelectMany(strip => strip).SelectMany(member => member).Select(each => each.Case).Distinct().ToList();
        var columns = cases.Index().ToDictionary(each => each.Item, each => each.Index);
        int[] bent = [.. Enumerable.Range(0, curvatures.Length).Where(line => curvatures[line].Any(member => member.Length > 0))];
        double? Add(Axis axis, ReadOnlySpan<PlanPoint> points, Span<double> sums)
        {
            var (centre, level) = (default(PlanPoint), default(double?));
            foreach (var point in points)
                centre += point * (1.0 / points.Length);
            foreach (var line in bent)
            {
                var strip = plate.Strips[line];
                if (strip.Path.Axis != axis || !strip.Path.Holds(centre))
                    continue;
                foreach (var point in points)
                {
                    var (member, x) = strip.Abreast(point);
                    var beyondEnd = (member == 0 && x <= 0) || x >= strip.Frame.Members[member].Length - Tolerance.Length / 2;
                    if (beyondEnd)
                        continue;
                    foreach (var (each, curvature) in curvatures[line][member])
                    {
                        var added = curvature.At(x);
                        sums[columns[each]] += added / points.Length;
                        level ??= added == 0 ? null : strip.Actions.CentroidLevel(member, x);
                    }
                }
            }

            return level;
        }

        var shapes = cases.Count == 0 ? [] : ImposedCurvature.On(plate.Stiffness, cases.Count, Add, cancellation);
        Shape? Solved(CurvatureCase each) => columns.TryGetValue(each, out var column) ? shapes[column] : null;

        // Each group of members cracks under whichever of its two patterns is the worse for a node.
        Shape? Worst(CurvatureCause cause, int sign)
        {
            Shape? sum = null;
            foreach (var group in cases.Where(each => each.Cause == cause).Select(each => each.Group).Distinct())
            {
                var (loaded, bare) = (Solved(new(cause, group, 1)), Solved(new(cause, group, -1)));
                sum ??= new (double, PlanPoint)[plate.Mesh.Nodes.Count];
                for (var node = 0; node < sum.Length; node++)
                {
                    var (one, other) = (loaded?[node] ?? default, bare?[node] ?? default);
                    var (down, slope) = sign * one.Down > sign * other.Down ? one : other;
                    sum[node] = (sum[node].Down + down, sum[node].Slope + slope);
                }
            }

            return sum;
        }

        (this.plate, shrinkage, permanent) = (plate, Solved(new(CurvatureCause.Shrinkage)), Solved(new(CurvatureCause.Permanent)));
        total = [Worst(CurvatureCause.Total, 1), Worst(CurvatureCause.Total, -1)];
        sustained = [Worst(CurvatureCause.Sustained, 1), Worst(CurvatureCause.Sustained, -1)];
        Cracks = cases.Exists(each => each.Cause is not CurvatureCause.Shrinkage);
    }

    public bool Cracks { get; }

    public DeflectedPlace At(int node, int sign) =>
        Imposed(Elastic(node, static (load, at) => load.DeflectionAt(at), sign), node, static (shape, at) => shape[at].Down);

    public DeflectedPlace At(PlanPoint point, int sign) =>
        Imposed(Elastic(new MeshPoint(plate.Mesh, point), static (load, at) => load.DeflectionAt(at), sign), point);

    /// <summary>From its bearers.</summary>
    public DeflectedPlace At(Gauge gauge, int sign)
    {
        static (double, double) Relative(CaseResults load, Gauge gauge)
        {
            var (total, most) = (0.0, 0.0);
            for (var part = 0; part < load.Panels.Count; part++)
            {
                var value = load.Probe(gauge.First)[part];
                for (var foot = 0; foot < gauge.Shares.Length; foot++)
                    value -= gauge.Shares[foot] * load.Probe(gauge.First + 1 + foot)[part];
                (total, most) = (total + value, most + Math.Max(0, value));
            }

            return (total, most);
        }

        var place = Imposed(Elastic(gauge, Relative, sign), gauge.At);
        foreach (var (foot, share) in gauge.Shares.Index())
            place = place.Less(Imposed(default(DeflectedPlace) with { Sign = sign }, plate.Gauges.Points[gauge.First + 1 + foot]), share);
        return place;
    }

    /// <summary>Along a strip's line, from the chord between the supports of each member.</summary>
    public Func<Station, int, DeflectedPlace> Along(PlateStrip strip)
    {
        DeflectedPlace Whole(Station at, int sign) =>
            Cracks || shrinkage is not null
                ? Imposed(DeflectedPlace.Of(at, sign), strip.GaugeIn(at.Member, at.X))
                : DeflectedPlace.Of(at, sign);
        DeflectedPlace[] End(int member, Side end)
        {
            var held = strip.Frame.SupportAt(member, end) is null ? end.Opposite() : end;
            var place = held is Side.Left ? new Place(0, Side.Right) : new(strip.Frame.Members[member].Length, Side.Left);
            var station = strip.Actions.At(member, place);
            return [Whole(station, 1), Whole(station, -1)];
        }

        var ends = strip.Frame.Members.Select((_, member) => (Left: End(member, Side.Left), Right: End(member, Side.Right))).ToArray();
        return (station, sign) =>
        {
            var ((left, right), share) = (ends[station.Member], station.X / strip.Frame.Members[station.Member].Length);
            return Whole(station, sign).Less(left[Way(sign)], 1 - share).Less(right[Way(sign)], share);
        };
    }

    private static int Way(int sign) => sign > 0 ? 0 : 1;

    private DeflectedPlace Elastic<T>(T at, Func<CaseResults, T, (double Total, double Most)> read, int sign)
    {
        double Worst(CaseResults load)
        {
            var (all, most) = load.Panels.Count == 0 ? default : read(load, at);
            return sign > 0 ? most : all - most;
        }

        var cases = plate.Cases;
        var dead = read(cases.SelfWeight, at).Total + read(cases.AddedDead, at).Total;
        return new(sign, dead, read(cases.Prestress, at).Total, Worst(cases.Live), Worst(cases.RoofLive), Worst(cases.Snow));
    }

    private DeflectedPlace Imposed(DeflectedPlace elastic, PlanPoint point) =>
        Cracks || shrinkage is not null
            ? Imposed(elastic, new MeshPoint(plate.Mesh, point), static (shape, at) => at.DeflectionIn(shape, (all, node) => all[node]))
            : elastic;

    private DeflectedPlace Imposed<T>(DeflectedPlace elastic, T at, Func<Shape, T, double> read)
    {
        double Of(Shape? shape) => shape is null ? 0 : read(shape, at);
        return elastic with
        {
            Shrinkage = Of(shrinkage),
            Cracks = Cracks ? (Of(total[Way(elastic.Sign)]), Of(permanent), Of(sustained[Way(elastic.Sign)])) : null,
        };
    }
}
