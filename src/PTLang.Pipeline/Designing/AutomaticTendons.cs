using PTLang.Design.Checks;

namespace PTLang.Pipeline.Designing;

/// <summary>Writes out the automatic tendons of some frames. A frame that then fails in stress is left as it was.</summary>
internal static class AutomaticTendons
{
    public static Redesign Of(Designer designer, List<CompiledFrame> asked)
    {
        const string Nothing =
            "No tendon is automatic, so there is nothing to write out. Optimising also revisits tendons that have an amount.";
        var source = designer.Compilation.Source;
        if (asked.Count == 0)
            return new(source, source, RedesignOutcome.Done, [Nothing]);

        var done = 0;
        (string, TendonTarget) Sized(CompiledFrame frame)
        {
            var target = TendonTarget.Of(frame, designer.Cancellation);
            designer.Progress?.Invoke(frame.Name, (double)Interlocked.Increment(ref done) / asked.Count);
            return (frame.Name, target);
        }
        var plates = designer.PlatesOf(asked);
        var alone = asked.Except(plates.SelectMany(plate => plate.Frames));
        var wanted = alone.AsParallel().AsOrdered().WithCancellation(designer.Cancellation).Select(Sized).ToList()
            .Concat(plates.SelectMany(plate => new PlateTendons(designer, plate).Designed()))
            .ToDictionary();
        return designer.Written(source, wanted, all =>
        {
            var results = all.Frames.Where(frame => wanted.ContainsKey(frame.Name)).ToList();
            var unmet = results.FindAll(frame =>
                frame.Design.Failures.Any(check => check.Kind == CheckKind.ServiceTension || check.Kind == CheckKind.Precompression)
            );

            // A plate is written whole, or not at all.
            var designed = all.Plates.Where(plate => plates.Exists(asked => asked.Name == plate.Name));
            var left = designed.Where(plate => unmet.Exists(frame => plate.Source.Frames.Contains(frame.Source))).ToList();
            var dropped = results.FindAll(frame =>
                unmet.Contains(frame) || left.Exists(plate => plate.Source.Frames.Contains(frame.Source))
            );
            string[] notes =
            [
                .. results
                    .Where(frame => unmet.Contains(frame) || !dropped.Contains(frame))
                    .SelectMany(frame => DesignNotes.Sized(frame, wanted[frame.Name], !unmet.Contains(frame))),
                .. designed.Select(plate => left.Contains(plate) ? DesignNotes.LeftAlone(plate.Name) : DesignNotes.VerdictOf(plate)),
            ];
            dropped.ForEach(frame => wanted.Remove(frame.Name));
            return unmet.Count == 0
                ? designer.Result(all, RedesignOutcome.Done, notes)
                : designer.Written(source, wanted, rest => designer.Result(rest, RedesignOutcome.NoDesign, notes));
        });
    }
}
