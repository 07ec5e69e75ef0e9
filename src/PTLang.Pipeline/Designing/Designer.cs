using PTLang.Compiler;
using PTLang.Compiler.Binding;
using PTLang.Design.Checks;
using PTLang.Design.Tendons;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>Designs a file's tendons and gives the answer as text. Frames with mistakes are left alone.</summary>
/// <param name="files">Where its imports come from, since the new text is compiled too.</param>
public sealed class Designer(Compilation written, IFiles files)
{
    /// <summary>The one frame or floor to design; null for all.</summary>
    public string? Only { get; init; }

    /// <summary>Given a frame's name and the share of all the work that is done, from any thread.</summary>
    public Action<string, double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>It may start with the results of an earlier check of this text.</summary>
    public DesignCache Cache { get; init; } = new();

    /// <summary>With its tendons sized.</summary>
    public Compilation Compilation => field ??= written.Sized(Cache, Cancellation);

    internal IFiles Files => files;

    /// <summary>Writes out what 'force = auto' finds, in whole strands or spacings and in heights that can be set out.</summary>
    public Redesign Design() =>
        With(frames =>
        {
            var asked = frames.FindAll(frame => frame.Plans.Any(plan => plan.Auto));
            if (asked.Count == 0)
                return Unchanged(
                    "No tendon has 'force = auto', so there is nothing to write out. Optimising also revisits tendons that have an amount."
                );

            var (done, targets) = (0, new TendonTarget[asked.Count]);
            Parallel.For(
                0,
                asked.Count,
                new ParallelOptions { CancellationToken = Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
                i =>
                {
                    targets[i] = TendonTarget.Of(asked[i], Cancellation);
                    Progress?.Invoke(asked[i].Name, (double)Interlocked.Increment(ref done) / asked.Count);
                }
            );

            var wanted = asked.Zip(targets).ToDictionary(pair => pair.First.Name, pair => pair.Second);
            return Written(Compilation.Source, wanted, all =>
            {
                var results = all.Frames.Where(frame => wanted.ContainsKey(frame.Name)).ToList();
                var unmet = results.FindAll(frame =>
                    frame.Design.Failures.Any(check => check.Kind == CheckKind.ServiceTension || check.Kind == CheckKind.Precompression)
                );
                string[] notes =
                [
                    .. results.SelectMany(frame =>
                        unmet.Contains(frame)
                            ? DesignNotes.Unmet(
                                frame.Source,
                                frame.Design,
                                wanted[frame.Name].Converged
                                    ? "no force keeps to the limits on this profile"
                                    : "the search for a force that keeps to the limits did not converge"
                            )
                            : DesignNotes.Found(frame, wanted[frame.Name])
                    ),
                ];
                unmet.ForEach(frame => wanted.Remove(frame.Name));
                return unmet.Count == 0
                    ? Result(all, RedesignOutcome.Done, notes)
                    : Written(Compilation.Source, wanted, rest => Result(rest, RedesignOutcome.NoDesign, notes));
            });
        });

    /// <summary>Finds the cheapest tendons that pass every check.</summary>
    public Redesign Optimise() => With(frames => new FileOptimisation(this, frames).Run());

    /// <summary>Transforms the profiles linearly.</summary>
    /// <param name="heights">By support, above the soffit of the member on its left; null for the concordant heights.</param>
    public Redesign Transform(IReadOnlyDictionary<string, double>? heights = null) =>
        With(frames =>
        {
            if (
                heights?.Keys.FirstOrDefault(name =>
                    !frames.Exists(frame => frame.Basis!.Frame.Supports.Any(support => Is(support.Name, name)))
                ) is
                { } unknown
            )
                return Redesign.Refusal(
                    Compilation.Source,
                    $"There is no support {Spelling.Quote(unknown)}{(Only is null ? "" : $" in {Only}")}."
                );
            var (wanted, refusals) = (new Dictionary<string, TendonTarget>(), new List<string>());
            foreach (var frame in frames)
            {
                Cancellation.ThrowIfCancellationRequested();
                var given = frame
                    .Basis!.Frame.Supports.Select(support =>
                        heights?.Where(pair => Is(pair.Key, support.Name)).Select(pair => (double?)pair.Value).FirstOrDefault()
                    )
                    .ToList();
                if (heights is not null && given.TrueForAll(height => height is null))
                    continue;
                var transformation = new LinearTransformation(frame.Basis, frame.Plans, TendonTarget.UnitsOf(frame));
                var (plans, refusal) = heights is null ? transformation.Concordant() : transformation.To(given);
                if (plans is null)
                    refusals.Add($"{frame.Name}: {refusal}");
                else
                    wanted[frame.Name] = new(frame.Basis, plans);
            }

            return refusals.Count > 0
                ? Redesign.Refusal(Compilation.Source, refusals)
                : Written(Compilation.Source, wanted, all =>
                    Result(
                        all,
                        RedesignOutcome.Done,
                        all.Frames.Where(frame => wanted.ContainsKey(frame.Name))
                            .SelectMany(frame => DesignNotes.Transformed(frames.First(was => was.Name == frame.Name), frame))
                    )
                );
        });

    /// <summary>Writes the targets into the text, and hands over the check of that text itself.</summary>
    internal Redesign Written(SourceText start, IReadOnlyDictionary<string, TendonTarget> wanted, Func<CheckedFile, Redesign> judge)
    {
        var (result, unwritten) = Rewritten(start, wanted);
        return unwritten.Count > 0
            ? Redesign.Refusal(
                Compilation.Source,
                $"The tendons of {Spelling.List(unwritten, "and")} cannot be written through what is inherited or shared, so nothing "
                    + "was changed. Give that frame its own 'tendon' and 'profile' statements."
            )
            : judge(Check(result));
    }

    internal (Compilation Result, IReadOnlyList<string> Unwritten) Rewritten(
        SourceText start, IReadOnlyDictionary<string, TendonTarget> wanted
    ) => new TendonRewriter(Compilation, Compile(start), Compile).Write(wanted);

    internal Compilation Compile(SourceText text) =>
        text == Compilation.Source ? Compilation : Compilation.Of(text, files, cancellation: Cancellation).Sized(Cache, Cancellation);

    internal CheckedFile Check(Compilation text) => CheckedFile.Of(text, Cache, null, Cancellation);

    internal Redesign Result(CheckedFile result, RedesignOutcome outcome, IEnumerable<string> notes) =>
        result.Faults.Count > 0
            ? Redesign.Refusal(Compilation.Source, result.Faults.Select(fault => fault.Message))
            : new(Compilation.Source, result.Compilation.Source, outcome, [.. notes]);

    private static bool Is(string a, string? b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private Redesign Unchanged(string note) => new(Compilation.Source, Compilation.Source, RedesignOutcome.Done, [note]);

    private Redesign With(Func<List<CompiledFrame>, Redesign> work)
    {
        var ofFloor = Compilation.Floors.Where(floor => Is(floor.Name, Only)).SelectMany(floor => floor.Frames);
        var named = Compilation.Frames.Where(frame => Only is null || Is(frame.Name, Only)).Union(ofFloor).ToList();
        if (Only is not null && named.Count == 0)
            return Redesign.Refusal(
                Compilation.Source,
                $"There is no frame {Spelling.Quote(Only)}. This file has {Spelling.List(Compilation.Frames.Take(12).Select(frame => frame.Name), "and")}."
            );
        var sound = named.FindAll(frame => frame.Basis is not null);
        return sound.Count == 0 ? Redesign.Refusal(Compilation.Source, "There is no frame without mistakes here. Mend those first.")
            : sound.FindAll(frame => frame.Plans.Count > 0) is { Count: > 0 } stressed ? work(stressed)
            : Redesign.Refusal(Compilation.Source, "There is no tendon here. Add 'tendon through { force = auto }' to the frame.");
    }
}
