using PTLang.Design.Floors.Plates;
using PTLang.Design.Results;
using PTLang.Engine.Model;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Quantities;
using PTLang.Tests.Support;
using PTLang.Tests.Verification;

namespace PTLang.Tests.Design.Floors.Plates;

/// <summary>What must hold on any plan. PTLANG_SEEDS asks for a longer run.</summary>
public class PlateProperties
{
    private readonly Dictionary<RandomPlan, PlateDesign> solved = [];

    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("PTLANG_SEEDS"), out var count) ? count : 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_equal_loads_and_prestress_has_no_net_reaction(int seed)
    {
        var plate = Of(new(seed)).Results;
        SupportLoad[] supports = [.. plate.Columns.Select(column => column.Load), .. plate.Walls.Select(wall => wall.Load)];
        var sum = SupportLoad.Sum(supports);

        Near.Equal(Beyond(plate, LoadKind.Dead, Axis.X, -1000).Force, sum.Dead, 0.003);
        Near.Equal(Beyond(plate, LoadKind.Live, Axis.X, -1000).Force, sum.Live, 0.003);
        Assert.InRange(Math.Abs(sum.Secondary), 0, 1e-4 * supports.Sum(load => Math.Abs(load.Secondary)));
    }

    // A wall's results do not say where its load stands, so these plans have none.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_strips_together_carry_what_statics_gives_for_a_cut_across_the_floor(int seed)
    {
        var design = Of(new(seed) { Walls = false });
        var plate = design.Results;
        foreach (var (axis, share) in new[] { (Axis.X, 0.2), (Axis.X, 0.53), (Axis.Y, 0.41), (Axis.Y, 0.8) })
        {
            var span = plate.Floor.Along(axis).PositionOf(1);
            var place = share * span;

            // Of one bay. Differences are held against its static moment and its end shear.
            var weight = plate.Applied.Dead * span / plate.Floor.Along(axis).Positions.Last();
            var cuts = plate
                .Strips.Where(strip => strip.Path.Axis == axis)
                .Select(strip => (At: design.CutAt(strip.Path.Label, place), Level: LevelOf(plate, strip, place)))
                .ToList();
            var beyond = plate.Columns.Where(column => column.Centre.Along(axis).X > place).ToList();
            void Holds(
                (double Force, double Moment) loads,
                Func<ActionResults, double> action,
                Func<SupportLoad, double> load,
                Func<ColumnMoments, double> moment
            )
            {
                double About(ColumnLoads column) =>
                    load(column.Load) * (column.Centre.Along(axis).X - place) + moment(axis is Axis.X ? column.AlongX : column.AlongY);
                var found = cuts.Sum(cut => action(cut.At.Moment) + action(cut.At.Axial!) * cut.Level);
                Near.Equal(beyond.Sum(About) - loads.Moment, found, floor: 0.015 * weight * span / 8);
                Near.Equal(
                    loads.Force - beyond.Sum(column => load(column.Load)),
                    cuts.Sum(cut => action(cut.At.Shear)),
                    floor: 0.02 * weight / 2
                );
            }

            Holds(Beyond(plate, LoadKind.Dead, axis, place), each => each.Dead, each => each.Dead, each => each.Dead);
            Holds(default, each => each.Secondary, each => each.Secondary, each => each.Secondary);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mirrored_plan_gives_the_same_results(int seed) => AssertSame(new(seed), new(seed) { Mirrored = true });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_turned_plan_gives_the_same_results(int seed) =>
        AssertSame(new(seed), new(seed) { Tendons = false, Slant = 7 + seed * 37 % 160 });

    [Theory]
    [MemberData(nameof(Seeds))]
    [Trait("Category", "Long")]
    public void A_fine_mesh_stays_within_the_tolerances(int seed)
    {
        var fine = new RandomPlan(seed) { Fine = true };

        Assert.True(Of(fine).Results.Mesh.Nodes.Count > 2 * Of(new(seed)).Results.Mesh.Nodes.Count);
        AssertSame(new(seed), fine);
    }

    private PlateDesign Of(RandomPlan plan) => solved.GetValueOrDefault(plan) ?? (solved[plan] = Plans.Design(plan.Text()));

    // Within the tolerances of the reference floors. A plan on a slant has other panels and strips, and no tendons.
    private void AssertSame(RandomPlan plan, RandomPlan twin)
    {
        // Both get the same tendons, since 'auto' follows the least precompression at one place, and so the mesh.
        (plan, twin) = (plan with { Auto = false }, twin with { Auto = false });
        var (one, other) = (Of(plan).Results, Of(twin).Results);
        var faults = new List<string>();
        void Same<T>(string kind, IEnumerable<(T, T)> pairs, params Func<T, double>[] values)
        {
            var all = values.SelectMany(value => pairs.Select(pair => (One: value(pair.Item1), Other: value(pair.Item2)))).ToList();
            var miss = all.Max(pair => Math.Abs(pair.One - pair.Other)) / all.Max(pair => Math.Abs(pair.One));
            if (!(miss <= ReferenceFloor.Tolerances[kind.Split(' ')[0]]))
                faults.Add($"{kind} differs by {miss:P1}");
        }

        var columns = one
            .Columns.Select(each => (One: each, Other: other.Columns.MinBy(at => at.Centre.DistanceTo(twin.Placed(each.Centre)))!))
            .ToList();
        var supports = columns
            .Select(pair => (pair.One.Load, pair.Other.Load))
            .Concat(one.Walls.Zip(other.Walls, (a, b) => (a.Load, b.Load)));
        var probes = one.Probes.Zip(other.Probes, (a, b) => (a.Deflection, b.Deflection)).ToList();
        IEnumerable<(PlanPoint, PlanPoint)> Moments(Func<ColumnMoments, double> of) =>
            columns.Select(pair =>
                (twin.Placed(new(of(pair.One.AlongX), of(pair.One.AlongY))), new PlanPoint(of(pair.Other.AlongX), of(pair.Other.AlongY)))
            );

        Same("frequency", [(one, other)], plate => plate.Modes()[0].Frequency);
        Same("deflection dead", probes, each => each.Dead);
        Same("deflection live", probes, each => each.LiveMax + each.LiveMin);
        Same("load dead", supports, each => each.Dead);
        Same("load live", supports, each => each.Live);
        Same("momentAlongX dead", Moments(each => each.Dead), each => each.X, each => each.Y);
        if (twin.Slant == 0)
        {
            var cuts = (
                from strip in one.Strips
                from share in new[] { 0.15, 0.5, 0.85 }
                let place = share * one.Floor.Along(strip.Path.Axis).PositionOf(1)
                select (Of(plan).CutAt(strip.Path.Label, place), Of(twin).CutAt(strip.Path.Label, place))
            ).ToList();
            Same("deflection envelope", probes, each => each.LiveMax, each => each.LiveMin);
            Same("deflection balanced", probes, each => each.Balanced);
            Same("load.secondary", supports, each => each.Secondary);
            Same("momentAlongX secondary", Moments(each => each.Secondary), each => each.X, each => each.Y);
            Same("moment dead", cuts, each => each.Moment.Dead);
            Same("moment live", cuts, each => each.Moment.LiveMax, each => each.Moment.LiveMin);
            Same("moment balanced", cuts, each => each.Station.Balanced);
            Same("tendon", cuts, each => each.Precompression);
        }

        Assert.True(faults.Count == 0, string.Join("; ", faults));
    }

    /// <summary>Of the centroid of the concrete that a strip's cut meets, below the mid-plane.</summary>
    private static double LevelOf(PlateResults plate, PlateStrip strip, double place)
    {
        var parts = plate.Concrete.Parts.Select(part =>
            (Area: strip.Path.WidthOf(part.Area, place) * part.Depth, Level: part.Top + part.Depth / 2)
        );
        return parts.Sum(part => part.Area * part.Level) / parts.Sum(part => part.Area) - 4;
    }

    /// <summary>The loads beyond a cut and their moment about it, from the plan's polygons and without the mesh.</summary>
    private static (double Force, double Moment) Beyond(PlateResults plate, LoadKind kind, Axis axis, double place)
    {
        var half = PlanArea.Of([.. new PlanRectangle(new(place, -1e4), new(1e4, 1e4)).Corners.Select(corner => corner.Along(axis))]);
        IEnumerable<(double Force, PlanPoint At)> On(PlanArea area, double pressure) =>
            area.Within(half)
                .Rings.Select(ring => Polygons.Moments(ring))
                .Select(ring => (pressure * ring.Area, ring.First * (1 / ring.Area)));
        IEnumerable<(double Force, PlanPoint At)> Forces(PlanLoad load) =>
            load.Form switch
            {
                PlanForm.Point => half.Holds(load.Points[0]) ? [(load.Size, load.Points[0])] : [],
                PlanForm.Path => PlanLine
                    .Through(load.Points)
                    .SelectMany(half.PartsOf)
                    .Select(part => (load.Size * part.Length, part.At(0.5))),
                _ => On(load.Points.Count == 0 ? plate.Slab : PlanArea.Of(load.Points).Within(plate.Slab), load.Size),
            };
        var weight = plate.Concrete.Parts.Where(_ => kind is LoadKind.Dead).SelectMany(part => On(part.Area, part.Depth * 150 * Units.Pcf));
        var forces = plate.Floor.Loads.Where(load => load.Kind == kind).SelectMany(Forces).Concat(weight).ToList();
        return (forces.Sum(each => each.Force), forces.Sum(each => each.Force * (each.At.Along(axis).X - place)));
    }
}
