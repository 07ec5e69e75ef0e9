using System.Collections.Concurrent;
using PTLang.Compiler;
using PTLang.Compiler.Diagnostics;
using PTLang.Design.Basis;
using PTLang.Design.Floors;
using PTLang.Design.Floors.Geometry;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Quantities;

namespace PTLang.Pipeline.Checking;

public sealed record CheckedFrame(CompiledFrame Source, FrameDesign Design)
{
    public string Name => Source.Name;
}

public sealed record CheckedFloor(CompiledFloor Source, FloorDesign Design)
{
    public string Name => Source.Name;
}

public sealed record CheckedPlate(CompiledPlate Source, PlateDesign Design)
{
    public string Name => Source.Name;

    public PlateResults Results => Design.Results;

    /// <summary>A sentence without its stop for each part that no strip designs.</summary>
    public IEnumerable<(string Sentence, Location Place)> Unchecked(UnitSystem units) =>
        Design.Unchecked.Select(part =>
            ($"{part.Name} is not checked around {CompiledPlate.Words(part.At, units)}: {part.Reason}", Source.PlaceNear(part.At))
        );
}

/// <summary>A file with each of its sound frames analysed and checked.</summary>
/// <param name="Compilation">With its tendons sized.</param>
/// <param name="Faults">For each frame that PTLang itself failed on, and each plan that its mesh showed to be no floor.</param>
public sealed record CheckedFile(Compilation Compilation, IReadOnlyList<CheckedFrame> Frames, IReadOnlyList<Diagnostic> Faults)
{
    /// <summary>Their frames are among <see cref="Frames"/>.</summary>
    public IReadOnlyList<CheckedFloor> Floors { get; init; } = [];

    /// <summary>Their strips are there too.</summary>
    public IReadOnlyList<CheckedPlate> Plates { get; init; } = [];

    /// <summary>What is wrong with the input itself, with its warnings and notes.</summary>
    public IReadOnlyList<Diagnostic> InputDiagnostics => [.. Compilation.Diagnostics, .. Faults];

    /// <summary>Those of the input, then each failed check, each thing not checked and each piece of advice.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??= DiagnosticsIn(null);

    public bool HasErrors => Compilation.HasErrors || Faults.Count > 0;

    /// <param name="units">Null for each frame's own.</param>
    public IReadOnlyList<Diagnostic> DiagnosticsIn(UnitSystem? units) =>
        [
            .. InputDiagnostics,
            .. Frames.SelectMany(frame => CheckMessages.Of(frame, units ?? frame.Source.Units)),
            .. Plates.SelectMany(
                plate => plate.Unchecked(units ?? plate.Source.Units),
                (_, part) => PlanErrors.Unchecked(part.Sentence).At(part.Place)
            ),
        ];

    /// <summary>The design of a floor, be it of frames or a plate; null if none has the name.</summary>
    internal TiedFrames? FloorNamed(string name) =>
        Floors.FirstOrDefault(floor => floor.Name == name)?.Design
        ?? (TiedFrames?)Plates.FirstOrDefault(plate => plate.Name == name)?.Design;

    /// <summary>With the advice that waits for a plate's modes. An editor gives its verdict without it.</summary>
    public CheckedFile Advised(CancellationToken cancellation = default)
    {
        CheckedPlate WithAdvice(CheckedPlate plate)
        {
            var advised = plate with { Design = plate.Design.Advised(cancellation) };
            if (DesignCache.CanRelease(Compilation, plate.Source))
                plate.Results.Release();
            return advised;
        }

        CheckedPlate[] plates = [.. Plates.Select(WithAdvice)];
        var strips = plates.SelectMany(plate => plate.Source.Frames.Zip(plate.Design.Frames)).ToDictionary();
        return new(
            Compilation,
            [.. Frames.Select(frame => frame with { Design = strips.GetValueOrDefault(frame.Source, frame.Design) })],
            Faults
        )
        {
            Floors = Floors,
            Plates = plates,
        };
    }

    /// <param name="done">Called as each frame is finished, from any thread.</param>
    public static CheckedFile Of(
        Compilation compilation,
        DesignCache? cache = null,
        Action? done = null,
        CancellationToken cancellation = default
    )
    {
        // A command reads most of its frames for their verdicts alone. An editor shows everything of the few that change.
        var lean = cache is null && compilation.Frames.Count > 1;
        cache ??= new() { IsForOneRun = true };
        compilation = compilation.Sized(cache, cancellation);
        var faults = new ConcurrentQueue<Diagnostic>();
        var (designs, floors) = (new ConcurrentDictionary<CompiledFrame, FrameDesign>(), new CheckedFloor?[compilation.Floors.Count]);
        void Alone(CompiledFrame frame) =>
            designs[frame] = lean ? Lean(frame.Basis!, cancellation) : cache.DesignOf(frame.Basis!, cancellation);
        void Together(CompiledFloor floor, int index)
        {
            DesignBasis[] bases = [.. floor.Frames.Select(frame => frame.Basis!)];
            var design =
                lean && compilation.Frames.Count > bases.Length
                    ? Lean(floor.Plan, bases, cancellation)
                    : cache.DesignOf(floor.Plan, bases, cancellation);
            floors[index] = new(floor, design);
            foreach (var (frame, result) in floor.Frames.Zip(design.Frames))
                designs[frame] = result;
        }

        var plates = new CheckedPlate?[compilation.Plates.Count];
        void AsPlate(CompiledPlate plate, int index)
        {
            try
            {
                plates[index] = new(plate, cache.DesignOf(plate, cancellation));
                foreach (var (frame, result) in plate.Frames.Zip(plates[index]!.Design.Frames))
                    designs[frame] = result;
                cache.Release(compilation, plate);
            }
            catch (PlanFaultException fault)
            {
                faults.Enqueue(PlanErrors.OfMesh(fault.Kind, CompiledPlate.Words(fault.At, plate.Units)).At(plate.PlaceNear(fault.At)));
            }
        }

        var tied = compilation.Floors.SelectMany(floor => floor.Frames).Concat(compilation.Plates.SelectMany(plate => plate.Frames));
        var lone = compilation.Frames.Where(frame => frame.Basis is not null).Except(tied);
        Job[] jobs =
        [
            .. lone.Select(frame => new Job(frame.Location, 1, () => Alone(frame))),
            .. compilation.Floors.Select((floor, i) => new Job(floor.Location, floor.Frames.Count, () => Together(floor, i))),
            .. compilation.Plates.Select((plate, i) => new Job(plate.Location, plate.Strips.Count, () => AsPlate(plate, i))),
        ];

        void Run(Job job)
        {
            if (FrameWork.FaultIn(job.Work, cancellation) is { } fault)
                faults.Enqueue(FrameErrors.FrameFault(fault).At(job.Place));
            for (var i = 0; i < job.Frames; i++)
                done?.Invoke();
        }

        FrameWork.ForEach(jobs, Run, cancellation);
        cache.Forget(compilation);
        return new(
            compilation,
            [.. compilation.Frames.Where(designs.ContainsKey).Select(frame => new CheckedFrame(frame, designs[frame]))],
            [.. faults.OrderBy(fault => fault.Location.Span.Start)]
        )
        {
            Floors = [.. floors.OfType<CheckedFloor>()],
            Plates = [.. plates.OfType<CheckedPlate>()],
        };
    }

    private static FrameDesign Lean(DesignBasis basis, CancellationToken cancellation)
    {
        var analysis = basis.Analyse();
        return basis.Design(analysis, cancellation).Lean(() => basis.Design(analysis, CancellationToken.None));
    }

    private static FloorDesign Lean(FloorPlan plan, DesignBasis[] bases, CancellationToken cancellation)
    {
        var again = new Lazy<FloorDesign>(() => new DesignCache().DesignOf(plan, bases, CancellationToken.None));
        var frames = new DesignCache().DesignOf(plan, bases, cancellation).Frames;
        return new(plan, [.. frames.Select((frame, line) => frame.Lean(() => again.Value.Frames[line]))]);
    }

    /// <summary>One frame or one floor.</summary>
    private sealed record Job(Location Place, int Frames, Action Work);
}
