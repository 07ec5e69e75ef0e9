using PTLang.Engine.Model;
using PTLang.Engine.Plan;
using PTLang.Engine.Plates;
using PTLang.Engine.Plates.Model;
using PTLang.Tests.Support;

namespace PTLang.Tests.Engine.Plates;

public class PlateSolverTests
{
    private static readonly Plate Plate = Frames.Sound(Frames.Compile(Plans.Text("""
        along x { span 1-2 { length = 14 ft } }
        along y { span A-B { length = 12 ft } }
        outline { points = [[-2 ft, -2 ft], [16 ft, -2 ft], [16 ft, 14 ft], [-2 ft, 14 ft]] }
        support all { below = post }
        """))).Plates[0].Floor.Plate;

    private static readonly PlateRequest Usual = Request(dead: 1, live: 2, cut: 30);

    [Fact]
    public void What_was_solved_before_changes_no_digit_of_a_result()
    {
        var solver = new PlateSolver(new(Plate));
        PlateRequest[] edits =
        [
            Usual,
            Request(dead: 3, live: 2, cut: 30),
            Request(dead: 3, live: 1, cut: 30),
            Request(dead: 3, live: 1, cut: 50),
            Usual,
            Usual with { Probes = [new(20, 20)] },
            Usual with { Panels = new([40], [72]) },
            Usual with { Cases = [Usual.Cases[0] with { SelfWeight = true }, Usual.Cases[1] with { ByPanel = false }] },
            Usual with { Cases = [Stressed(1e4, level: 2)] },
            Usual with { Cases = [Stressed(3.3e4, level: 2)] },
            Usual with { Cases = [Stressed(3.3e4, level: 1)] },
        ];
        Assert.All(edits, edit => Assert.Equal(NumbersIn(new PlateSolver(solver.Stiffness).Solve(edit)), NumbersIn(solver.Solve(edit))));
    }

    [Fact]
    public void A_case_that_an_edit_leaves_alone_is_not_solved_again()
    {
        var solver = new PlateSolver(new(Plate));
        var (before, after) = (solver.Solve(Usual).Cases, solver.Solve(Request(dead: 3, live: 2, cut: 30)).Cases);
        Assert.NotSame(before[0], after[0]);
        Assert.Same(before[1], after[1]);
    }

    [Fact]
    public void A_factor_that_was_let_go_is_made_again()
    {
        var solver = new PlateSolver(new(Plate));
        var before = solver.Solve(Usual);
        solver.Release();
        Assert.Equal(NumbersIn(before), NumbersIn(solver.Solve(Usual)));
    }

    [Fact]
    public void A_sum_of_tendons_is_the_same_as_their_lines_solved_together()
    {
        var (one, other) = (Stressed(1e4, level: 2).Tendons[0], Stressed(3e4, level: -1).Tendons[0]);
        double[] Solved(params PlateTendon[] tendons) =>
            NumbersIn(new PlateSolver(new(Plate)).Solve(Usual with { Cases = [new([]) { Tendons = tendons }] }));
        Assert.All(Solved(PlateTendon.Of([Sheet(1e4, level: 2), Sheet(3e4, level: -1)])).Zip(Solved(one, other)), pair =>
            Near.Equal(pair.First, pair.Second, 1e-7)
        );
    }

    private static PlateCase Stressed(double force, double level) => new([]) { Tendons = [PlateTendon.Of([Sheet(force, level)])] };

    private static TendonSheet Sheet(double force, double level) =>
        new(Axis.X, [new(0, 0, force), new(84, level, 0.9 * force), new(168, 0, 0)], [new(1, [new(0, 60), new(168, 60)])]);

    private static PlateRequest Request(double dead, double live, double cut) =>
        new(
            [new([new(LoadKind.Dead, PlanForm.Area, dead, [])]), new([new(LoadKind.Live, PlanForm.Area, live, [])]) { ByPanel = true }],
            new([84], [72])
        )
        {
            Strips = [new(Axis.X, [new(cut, -1000, 72, 0)])],
            Probes = [new(84, 72)],
        };

    private static double[] NumbersIn(PlateSolution solution) =>
        [
            .. solution.Cases.SelectMany(each => new[]
            {
                each.Probe(0).Total, each.Column(1).Load[0], each.Cut(0, 0).Moment.Most, each.DeflectionAt(40).Most,
            }),
        ];
}
