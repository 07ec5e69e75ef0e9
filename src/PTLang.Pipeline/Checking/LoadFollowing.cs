using System.Collections.Concurrent;
using PTLang.Compiler;
using PTLang.Compiler.Diagnostics;
using PTLang.Design.Basis;
using PTLang.Design.Floors.TakeDown;
using PTLang.Engine.Model;
using PTLang.Engine.Plates.Model;
using PTLang.Syntax.Tree;

namespace PTLang.Pipeline.Checking;

/// <summary>
/// Follows the load path down, tier by tier: the loads from above, then the tendons for them, and then the reactions, which depend on both.
/// </summary>
internal sealed class LoadFollowing(DesignCache cache, CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<string, LoadTakeDown> takeDowns = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="size">Sizes the tendons of some of a file's frames.</param>
    public Compilation Down(Compilation file, Func<Compilation, Func<CompiledFrame, bool>, Compilation> size)
    {
        var path = file.LoadPath;
        var sources = path.Links.Select(link => link.Source.Syntax).ToHashSet();
        var onPath = sources.Concat(path.Links.Select(link => link.Receiver.Syntax)).ToHashSet();
        for (var tier = 0; tier < path.Tiers; tier++)
        {
            bool InTier(StatementSyntax statement) => path.TierOf(statement) == tier;
            file = size(tier == 0 ? file : Loaded(file, tier), frame => InTier(frame.Syntax));

            // The lowest floor has a take-down too, though nothing in the file carries it.
            var tied = file.Floors.SelectMany(floor => floor.Frames).Select(frame => frame.Syntax).ToHashSet();
            (StatementSyntax Syntax, Location Place, Action Work)[] jobs =
            [
                .. from frame in file.Frames
                   where frame is { Basis: not null, Floor: null } && sources.Contains(frame.Syntax) && !tied.Contains(frame.Syntax)
                   select (frame.Syntax, frame.Location, (Action)(() => Of(frame))),
                .. from floor in file.Floors
                   where floor.Frames.Any(frame => onPath.Contains(frame.Syntax))
                   select (floor.Syntax, floor.Location, (Action)(() => Of(floor, sources))),
                .. from plate in file.Plates
                   where onPath.Contains(plate.Syntax)
                   select (plate.Syntax, plate.Location, (Action)(() => Of(plate))),
            ];
            var faults = new ConcurrentQueue<Diagnostic>();
            void Run((StatementSyntax Syntax, Location Place, Action Work) job)
            {
                if (FrameWork.FaultIn(job.Work, cancellation) is { } fault)
                    faults.Enqueue(FrameErrors.FrameFault(fault).At(job.Place));
            }
            FrameWork.ForEach(jobs.Where(job => InTier(job.Syntax)), Run, cancellation);
            file = faults.IsEmpty ? file : file.With(frame => frame, faults);
        }

        cache.TakeDowns.Forget(file);
        return file.Followed(takeDowns);
    }

    // The optimiser may have asked for the usual tendons where the text does not.
    private Compilation Loaded(Compilation file, int tier)
    {
        var usual = file.Frames.Where(frame => frame is { IsUsual: true, Unsized: not null }).Select(frame => frame.Name).ToHashSet();
        CompiledFrame AsAsked(CompiledFrame frame) => frame.IsUsual || !usual.Contains(frame.Name) ? frame : frame.AsUsual();
        return file.Loaded(tier, takeDowns, cancellation).With(AsAsked, []);
    }

    private void Of(CompiledFrame frame) =>
        takeDowns[frame.Name] = cache.TakeDowns.Of(frame.Basis!, frame.Name, () => new FrameReactions(frame.Basis!).TakeDown);

    private void Of(CompiledFloor floor, HashSet<StatementSyntax> sources)
    {
        ValueList<DesignBasis> bases = [.. floor.Frames.Select(frame => frame.Basis!)];
        var takeDown = cache.TakeDowns.Of((floor.Plan, bases, floor.Landings), floor.Name, () =>
            FloorReactions.Of(floor.Plan, bases, floor.Landings)
        );
        if (floor.Frames[0].Floor is not null)
            takeDowns.TryAdd(floor.Name, takeDown);
        foreach (var (line, frame) in floor.Frames.Index().Where(each => each.Item.Floor is null && sources.Contains(each.Item.Syntax)))
            takeDowns[frame.Name] = FloorReactions.OfLine(takeDown, floor.Plan, line, frame.Basis!);
    }

    private void Of(CompiledPlate plate)
    {
        ValueList<DesignBasis> bases = [.. plate.Frames.Select(frame => frame.Basis!)];
        var unreduced = plate with { Floor = plate.Floor with { Loads = [.. plate.Floor.Loads.Select(load => load with { Factor = 1 })] } };
        try
        {
            var results = cache.ResultsOf(unreduced, bases, cancellation);
            takeDowns.TryAdd(plate.Name, FloorReactions.Of(results, plate.Code, plate.Settings, plate.Landings));
        }
        catch (PlanFaultException)
        {
            // Its own check says what is wrong with the plan.
        }
    }
}
