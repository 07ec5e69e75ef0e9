using PTLang.Engine.Model;
using PTLang.Engine.Plates.Model;

namespace PTLang.Engine.Plates;

/// <summary>
/// Solves a plate that is built in steps, or whose columns settle. What arrives while its pour strips are open acts on the open plate;
/// the closed plate then takes what the shores carried, and all that comes later.
/// </summary>
internal sealed class PlateSequence(PlateSolver closed)
{
    private readonly Lock openLock = new();
    private PlateSolver? open;

    private Plate Plate => closed.Stiffness.Plate;

    public PlateSolution Solve(PlateRequest request, CancellationToken cancellation)
    {
        var (cases, imbalance) = (request.Cases, 0.0);
        CaseResults?[] On(Func<PlateSolver> solver, PlateCase?[] wanted)
        {
            if (Array.TrueForAll(wanted, each => each is null))
                return new CaseResults?[wanted.Length];
            var (solution, next) = (solver().AtOnce(request with { Cases = [.. wanted.OfType<PlateCase>()] }, cancellation), 0);
            imbalance = Math.Max(imbalance, solution.Imbalance);
            return Array.ConvertAll(wanted, each => each is null ? null : solution.Cases[next++]);
        }

        // Each solver is asked once, since it remembers only its last request.
        PlateCase?[] early = [.. cases.Select(WhileOpen)];
        var before = On(() => Open(cancellation), early);
        PlanLoad[][] struck = [.. cases.Select((each, i) => IsOpen(each) ? [] : OnShores(before[i]))];
        var later = cases.Select((each, i) => IsOpen(each) ? null : AfterClosing(each, early[i], struck[i]));
        var inOne = cases.Select((each, i) => each.Staging is Staging.Crept && early[i] is not null ? WithSettlement(each) : null);
        var after = On(() => closed, [.. later, .. inOne]);
        return new(
            [
                .. cases.Select(
                    (each, i) => after[i] is { } last ? Sum(each, before[i], last, after[cases.Count + i], struck[i]) : before[i]!
                ),
            ],
            imbalance
        );
    }

    public void Release()
    {
        lock (openLock)
            open = null;
    }

    /// <param name="inOne">On a plate that is cast in one, where creep moves the case toward that.</param>
    private CaseResults Sum(PlateCase wanted, CaseResults? before, CaseResults after, CaseResults? inOne, PlanLoad[] struck)
    {
        if (before is null && !wanted.Settles)
            return after;
        var share = inOne is null ? 0 : Plate.Gaps.Max(gap => gap.Strip.CreepShare);
        (CaseResults? Results, double Factor)[] terms = [(before, 1 - share), (after, 1 - share), (inOne, share)];
        var sum = after.SumOf([.. from term in terms where term.Results is not null select (term.Results, term.Factor)]);
        sum.TakeOff((1 - share) * struck.Sum(load => load.Size));
        foreach (var (index, column) in Plate.Columns.Index().Where(_ => wanted.Settles))
            sum.TakeOff(column.Vertical * column.Settlement, index);
        return sum;
    }

    private bool IsOpen(PlateCase wanted) => Plate.Gaps.Any() && wanted.Staging is Staging.Stressing or Staging.Casting;

    private PlateSolver Open(CancellationToken cancellation)
    {
        lock (openLock)
            return open ??= new(closed.Stiffness.Opened(cancellation));
    }

    // Null where nothing of it is there by then.
    private PlateCase? WhileOpen(PlateCase wanted)
    {
        if (IsOpen(wanted))
            return wanted;
        var early = wanted with { Loads = [.. wanted.Loads.Where(load => load.Early)] };
        return Plate.Gaps.Any() && (early.SelfWeight || early.Tendons.Count + early.Loads.Count > 0) ? early : null;
    }

    private PlateCase AfterClosing(PlateCase wanted, PlateCase? early, PlanLoad[] struck) =>
        WithSettlement(
            early is null
                ? wanted
                : wanted with { SelfWeight = false, Tendons = [], Loads = [.. wanted.Loads.Where(load => !load.Early), .. struck] }
        );

    // A column whose foot sinks pulls the slab down as the force would that shortens it by as much.
    private PlateCase WithSettlement(PlateCase wanted) =>
        !wanted.Settles
            ? wanted
            : wanted with
            {
                Loads =
                [
                    .. wanted.Loads,
                    .. from column in Plate.Columns
                       where column.Settlement != 0
                       select new PlanLoad(LoadKind.Dead, PlanForm.Point, column.Vertical * column.Settlement, [column.Centre]),
                ],
            };

    private PlanLoad[] OnShores(CaseResults? results) =>
        results is { Panels.Count: > 0 }
            ? Array.ConvertAll(results.Stiffness.Shores, shore =>
                new PlanLoad(
                    LoadKind.Dead,
                    PlanForm.Point,
                    shore.Stiffness * results.DeflectionAt(shore[0]).Total,
                    [closed.Stiffness.Points[shore[0]]]
                )
            )
            : [];
}
