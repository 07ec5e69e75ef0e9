using PTLang.Compiler;
using PTLang.Compiler.Lowering.Tendons;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Optimising;
using PTLang.Engine.Model;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>Optimises some frames of a file, writes the result, and lets the check of the new text have the last word.</summary>
/// <param name="asWritten">Of the text before any floor's depth was chosen.</param>
internal sealed class FileOptimisation(Designer designer, List<CompiledFrame> frames, Designer asWritten)
{
    /// <summary>Each depth gets this share of a whole search, and then the best one gets a whole search.</summary>
    private const double DepthEffort = 0.3;

    private readonly Dictionary<string, Optimum> found = [];
    private readonly Dictionary<string, double> depths = [];
    private readonly Dictionary<(DesignBasis, ValueList<TendonPlan>, Optimiser), Optimum> known = [];
    private readonly List<(CompiledPlate Plate, PlateTrial Best, int Checked)> plates = [];
    private int finished;

    private Compilation Original => designer.Compilation;

    public Redesign Run()
    {
        var before = Original.Floors.Count == 0 ? null : designer.Check(designer.Usual);
        var text = Original.Source;
        var asPlates = designer.PlatesOf(frames);
        foreach (var frame in frames)
        {
            if (asPlates.Exists(plate => plate.Frames.Contains(frame)))
                continue;
            if (IsCrossed(frame) || SearchOptions.Depths(frame.Map).Length == 0)
                found[frame.Name] = Search(frame, frame.Basis!, frame.Plans, inFile: before);
            else
                text = WithBestDepth(frame, text);
            finished++;
        }

        var all = found.Where(pair => pair.Value.Design.Passes).ToDictionary(pair => pair.Key, pair => TargetOf(pair.Value));
        foreach (var (strip, target) in asPlates.SelectMany(Search))
            all[strip] = target;
        return designer.Written(text, all, together =>
        {
            if (before is null || FloorTrials.Holds(before, together, all.Keys))
                return Report(together, all);
            var some = OneByOne(text, all);
            return designer.Written(text, some, result => Report(result, some));
        });
    }

    private static TendonTarget TargetOf(Optimum optimum) => new(optimum.Design.Basis, optimum.Plans);

    private bool IsCrossed(CompiledFrame frame) => Original.Floors.Any(floor => floor.Frames.Contains(frame));

    private IEnumerable<(string Strip, TendonTarget Target)> Search(CompiledPlate plate)
    {
        var (tendons, count) = (new PlateTendons(designer, plate), plate.Frames.Count(frames.Contains));
        var (best, tried) = tendons.Optimised(done =>
            designer.Progress?.Invoke(plate.Name, (finished + count * done) / frames.Count)
        );
        plates.Add((plate, best, tried));
        finished += count;
        return best.Design.Passes ? tendons.TargetsOf(best.Plans).Where(each => each.Target.Plans.Count > 0) : [];
    }

    private Optimum Search(
        CompiledFrame frame,
        DesignBasis basis,
        ValueList<TendonPlan> plans,
        double effort = 1,
        (double From, double Share)? part = null,
        CheckedFile? inFile = null,
        Func<FrameDesign, IEnumerable<Check>>? failuresInFloor = null
    )
    {
        var optimiser = Objective.OptimiserFor(frame) with
        {
            Usual =
                IsCrossed(frame) && SearchOptions.EndSpans(frame.Map) is null
                    ? designer.Usual.Frames.First(other => other.Name == frame.Name).Found
                    : null,
            Effort = effort,
            Crossings = inFile?.Frames.FirstOrDefault(other => other.Name == frame.Name)?.Design.Crossings ?? [],
            FailuresInFloor = failuresInFloor,
        };
        basis = Objective.Of(frame).Priced(basis);
        var (key, (from, share)) = ((basis with { Frame = basis.Frame with { Name = "" } }, plans, optimiser), part ?? (0, 1));
        return known.TryGetValue(key, out var optimum)
            ? optimum
            : known[key] = optimiser.Run(
                basis,
                plans,
                done => designer.Progress?.Invoke(frame.Name, Math.Min(1, (finished + from + share * done) / frames.Count)),
                designer.Cancellation
            );
    }

    private SourceText WithBestDepth(CompiledFrame frame, SourceText text)
    {
        var current = designer.Compile(text);
        var range = SearchOptions.Depths(frame.Map);
        var trials = new DepthTrials(current, designer.Files, current.Frames.First(other => other.Name == frame.Name));
        var results = new List<(double Depth, Optimum Optimum)>();
        static (int, double) Rank(Optimum optimum) =>
            (
                optimum.Design.Failures.Count(),
                optimum.Design.Passes ? optimum.Design.Quantities.Cost : optimum.Design.Failures.Max(check => check.Rating!.Value.Severity)
            );
        foreach (var (i, depth) in range.Index())
        {
            if (trials.At(depth) is var (basis, plans))
                results.Add((depth, Search(frame, basis, plans, DepthEffort, (0.8 * i / range.Length, 0.8 / range.Length))));
        }

        if (results.Count == 0)
        {
            found[frame.Name] = Search(frame, frame.Basis!, frame.Plans);
            return text;
        }

        var (best, rough) = results.MinBy(result => Rank(result.Optimum));
        var chosen = trials.At(best)!.Value;
        var optimum = new[] { Search(frame, chosen.Basis, chosen.Plans, 1, (0.8, 0.2)), rough }.MinBy(Rank)!;
        var start = designer.Usual.Frames.First(other => other.Name == frame.Name).Basis!;
        found[frame.Name] = optimum with
        {
            Start = start.Design(designer.Cancellation),
            Checked = optimum.Checked + results.Sum(result => result.Optimum.Checked),
            Exhaustive = optimum.Exhaustive && results.TrueForAll(result => result.Optimum.Exhaustive),
        };
        depths[frame.Name] = best;
        return optimum.Design.Passes ? trials.Text(best) : text;
    }

    // Frames that cross were each designed against the others as they were, and two savings may have spent one margin.
    // So each now takes its place in turn, and one that the floor refuses is searched for again, with the floor as the judge.
    private Dictionary<string, TendonTarget> OneByOne(SourceText text, Dictionary<string, TendonTarget> all)
    {
        var crossed = frames.FindAll(IsCrossed);
        var placed = all.Where(pair => !crossed.Exists(frame => frame.Name == pair.Key)).ToDictionary();
        var now = designer.Check(designer.Rewritten(text, placed).Result);
        bool Place(string name)
        {
            var more = new Dictionary<string, TendonTarget>(placed) { [name] = TargetOf(found[name]) };
            if (!found[name].Design.Passes || designer.Rewritten(text, more) is not (var result, []))
                return false;
            var next = designer.Check(result);
            var holds = FloorTrials.Holds(now, next, [name]);
            (placed, now) = holds ? (more, next) : (placed, now);
            return holds;
        }

        foreach (var frame in crossed.Where(frame => all.ContainsKey(frame.Name) && !Place(frame.Name)))
        {
            var failures = FloorTrials.FailuresWith(now, frame.Name, designer.Cache, designer.Cancellation);
            var again = Search(frame, frame.Basis!, frame.Plans, inFile: now, failuresInFloor: failures);
            if (!again.Design.Passes)
                continue;
            found[frame.Name] = again with { Start = found[frame.Name].Start };
            Place(frame.Name);
        }

        return placed;
    }

    private Redesign Report(CheckedFile result, Dictionary<string, TendonTarget> written)
    {
        if (result.Faults.Count > 0)
            return designer.Result(result, RedesignOutcome.Refused, []);

        var was = frames.Exists(frame => IsCrossed(frame) || frame.Floor is not null) ? asWritten.Check(asWritten.Usual) : null;
        IEnumerable<string> NotesOf(CheckedFrame frame)
        {
            if (!found.TryGetValue(frame.Name, out var optimum))
                return [$"{frame.Design.VerdictOn($"{frame.Name}, which was not optimised,")}."];
            var (given, depth) = (frames.First(other => other.Name == frame.Name), depths.GetValueOrDefault(frame.Name));
            if (frame.Design.Passes && !written.ContainsKey(frame.Name))
                return [DesignNotes.Headline(frame, "nothing that was tried passes in its floor, so it is left as it was")];
            if (frame.Design.Passes)
                return IsCrossed(given)
                    ? DesignNotes.OfStrip(frame)
                    : DesignNotes.Optimised(given, frame, optimum, depth > 0 ? depth : null);

            // What passes alone and fails in its floor is best described by the floor's own check.
            return DesignNotes.Unmet(
                frame.Source,
                optimum.Design.Passes ? frame.Design : optimum.Design,
                DesignNotes.NonePasses(optimum.Checked)
            );
        }

        IEnumerable<CheckedFrame> Checked(IEnumerable<CompiledFrame> some) =>
            result.Frames.IntersectBy(some.Select(frame => frame.Name), frame => frame.Name);
        IEnumerable<string> Saving(string floor, IEnumerable<CompiledFrame> strips, int tried) =>
            strips.Any(strip => written.ContainsKey(strip.Name))
                ? DesignNotes.OfFloor(
                    floor,
                    was!.FloorNamed(floor)!,
                    result.FloorNamed(floor)!,
                    [.. Checked(strips)],
                    tried,
                    strips.Any(strip => strip.Found is not null)
                )
                : [];
        IEnumerable<string> OfFloor(CompiledFloor floor) =>
            Checked(floor.Frames)
                .Where(frame => found.ContainsKey(frame.Name) || !frame.Design.Passes)
                .SelectMany(NotesOf)
                .Concat(
                    Saving(
                        floor.Name,
                        floor.Frames,
                        floor.Frames.Select(frame => found.GetValueOrDefault(frame.Name)).Distinct().Sum(each => each?.Checked ?? 0)
                    )
                );
        IEnumerable<string> OfPlate(CompiledPlate plate, PlateTrial best, int tried) =>
            best.Design.Passes
                ? Checked(plate.Frames)
                    .Where(strip => strip.Source.Plans.Count > 0)
                    .SelectMany(DesignNotes.OfStrip)
                    .Concat(Saving(plate.Name, plate.Frames, tried))
                : plate
                    .Frames.Zip(best.Design.Frames)
                    .Where(strip => !strip.Second.Passes)
                    .SelectMany(strip => DesignNotes.Unmet(strip.First, strip.Second, DesignNotes.NonePasses(tried)))
                    .Append(DesignNotes.LeftAlone(plate.Name));
        var passes =
            result.Frames.All(frame => frame.Design.Passes || !found.ContainsKey(frame.Name))
            && plates.TrueForAll(each => each.Best.Design.Passes && result.FloorNamed(each.Plate.Name)!.Passes);
        return designer.Result(
            result,
            passes ? RedesignOutcome.Done : RedesignOutcome.NoDesign,
            [
                .. Checked(frames.Where(frame => found.ContainsKey(frame.Name) && !IsCrossed(frame))).SelectMany(NotesOf),
                .. Original.Floors.Where(floor => floor.Frames.Any(line => found.ContainsKey(line.Name))).SelectMany(OfFloor),
                .. plates.SelectMany(each => OfPlate(each.Plate, each.Best, each.Checked)),
            ]
        );
    }
}
