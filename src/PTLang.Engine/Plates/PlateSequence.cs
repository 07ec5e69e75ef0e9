using PTLang.Engine.Model;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Plates.Solving;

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
        var early = request.Cases.Select(WhileOpen).ToArray();
        var (before, openImbalance) = Each(Array.Exists(early, each => each is not null) ? Open(cancellation) : null, early);
        var struck = request.Cases.Select((each, i) => IsOpen(each) ? [] : OnShores(before[i])).ToArray();
        var later = request.Cases.Select((each, i) => IsOpen(each) ? null : AfterClosing(each, early[i], struck[i]));
        var inOne = request.Cases.Select((each, i) => each.Staging is Staging.Crept && early[i] is not null ? WithSettlement(each) : null);
        var (after, imbalance) = Each(closed, [.. later, .. inOne]);

        (CaseResults?[], double) Each(PlateSolver? solver, PlateCase?[] cases)
        {
            var (solution, next) = (solver?.AtOnce(request with { Cases = [.. cases.OfType<PlateCase>()] }, cancellation), 0);
            return (Array.ConvertAll(cases, each => each is null ? null : solution!.Cases[next++]), solution?.Imbalance ?? 0);
        }

        CaseResults Sum(PlateCase wanted, int i)
        {
            if (before[i] is null && !wanted.Settles)
                return after[i]!;
            if (after[i] is not { } last)
                return before[i]!;
            var share = after[request.Cases.Count + i] is null ? 0 : Plate.Gaps.Max(gap => gap.Strip.CreepShare);
            (CaseResults? Results, double Factor)[] terms =
            [
                (before[i], 1 - share),
                (last, 1 - share),
                (after[request.Cases.Count + i], share),
            ];
            var sum = last.SumOf([.. from term in terms where term.Results is not null select (term.Results, term.Factor)]);
            sum.TakeOff((1 - share) * struck[i].Sum(load => load.Size));
            foreach (var (index, column) in Plate.Columns.Index().Where(_ => wanted.Settles))
                sum.TakeOff(column.Vertical * column.Settlement, index);
            return sum;
        }

        return new([.. request.Cases.Select(Sum)], Math.Max(openImbalance, imbalance));
    }

    public void Release()
    {
        lock (openLock)
            open = null;
    }

    private bool IsOpen(PlateCase wanted) => wanted.Staging is Staging.Stressing or Staging.Casting && Plate.Gaps.Any();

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
