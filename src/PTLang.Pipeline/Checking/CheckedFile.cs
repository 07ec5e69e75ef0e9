using System.Collections.Concurrent;
using PTLang.Compiler;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Floors;
using PTLang.Compiler.Output;
using PTLang.Design.Floors;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Engine.Quantities;
using PTLang.Syntax.Text;

namespace PTLang.Pipeline.Checking;

public sealed record CheckedFrame(CompiledFrame Source, FrameDesign Design)
{
    public string Name => Source.Name;
}

public sealed record CheckedFloor(CompiledFloor Source, FloorDesign Design)
{
    public string Name => Source.Name;
}

/// <summary>A file with each of its sound frames analysed and checked.</summary>
/// <param name="Faults">For each frame that PTLang itself failed on.</param>
public sealed record CheckedFile(Compilation Compilation, IReadOnlyList<CheckedFrame> Frames, IReadOnlyList<Diagnostic> Faults)
{
    /// <summary>Their frames are among <see cref="Frames"/>.</summary>
    public IReadOnlyList<CheckedFloor> Floors { get; init; } = [];

    /// <summary>What is wrong with the input itself, with its warnings and notes.</summary>
    public IReadOnlyList<Diagnostic> InputDiagnostics => [.. Compilation.Diagnostics, .. Faults];

    /// <summary>Those of the input, then each failed check, each thing not checked and each piece of advice.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??= DiagnosticsIn(null);

    public bool HasErrors => Compilation.HasErrors || Faults.Count > 0;

    /// <param name="units">Null for each frame's own.</param>
    public IReadOnlyList<Diagnostic> DiagnosticsIn(UnitSystem? units) =>
        [.. InputDiagnostics, .. Frames.SelectMany(frame => CheckMessages.Of(frame, units ?? frame.Source.Units))];

    /// <summary>Analyses and checks one sound frame, without anything that crosses it.</summary>
    public static FrameDesign DesignOf(CompiledFrame frame, CancellationToken cancellation = default) =>
        DesignProcedure.Design(frame.Basis!, cancellation);

    /// <param name="done">Called as each frame is finished, from any thread.</param>
    public static CheckedFile Of(
        Compilation compilation,
        DesignCache? cache = null,
        Action? done = null,
        CancellationToken cancellation = default
    )
    {
        cache ??= new();
        var (round, faults) = (cache.Begin(), new ConcurrentQueue<Diagnostic>());
        var (designs, floors) = (new ConcurrentDictionary<CompiledFrame, FrameDesign>(), new CheckedFloor?[compilation.Floors.Count]);
        void Alone(CompiledFrame frame) => designs[frame] = cache.DesignOf(frame.Basis!, cancellation);
        void Together(CompiledFloor floor, int index)
        {
            var design = FloorDesign.Of(floor.Plan, [.. floor.Frames.Select(frame => frame.Basis!)], cache.CrossingsOf, basis =>
                cache.DesignOf(basis, cancellation)
            );
            floors[index] = new(floor, design);
            foreach (var (frame, result) in floor.Frames.Zip(design.Frames))
                designs[frame] = result;
        }

        var lone = compilation.Frames.Where(frame => frame.Basis is not null).Except(compilation.Floors.SelectMany(floor => floor.Frames));
        Job[] jobs =
        [
            .. lone.Select(frame => new Job(frame.Location, 1, () => Alone(frame))),
            .. compilation.Floors.Select((floor, i) => new Job(floor.Location, floor.Frames.Count, () => Together(floor, i))),
        ];
        Parallel.ForEach(
            jobs,
            new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            job =>
            {
                if (job.Run(cancellation) is { } fault)
                    faults.Enqueue(fault);
                for (var i = 0; i < job.Frames; i++)
                    done?.Invoke();
            }
        );
        cache.Forget(round, compilation.Frames);
        return new(
            compilation,
            [.. compilation.Frames.Where(designs.ContainsKey).Select(frame => new CheckedFrame(frame, designs[frame]))],
            [.. faults.OrderBy(fault => fault.Location.Span.Start)]
        )
        {
            Floors = [.. floors.OfType<CheckedFloor>()],
        };
    }

    /// <summary>One frame or one floor. A fault of ours in it must not cost the others their results.</summary>
    private sealed record Job(Location Place, int Frames, Action Work)
    {
        public Diagnostic? Run(CancellationToken cancellation)
        {
            try
            {
                Work();
                return null;
            }
            catch (Exception thrown)
                when (cancellation.IsCancellationRequested || Environment.GetEnvironmentVariable("PTLANG_TRACE") is null)
            {
                cancellation.ThrowIfCancellationRequested();
                var fault = thrown.GetBaseException();
                if (fault is OutOfMemoryException)
                    throw;
                return FrameErrors.Fault.At(
                    Place,
                    $"PTLang failed here, and has no result ({fault.GetType().Name} in {fault.TargetSite?.DeclaringType?.Name}). Please report this with the file."
                );
            }
        }
    }
}
