using PTLang.Design.Tendons;
using PTLang.Engine.Model;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>Writes out a linear transformation of some frames' tendons: to heights at their supports, or onto the pressure line.</summary>
internal static class TransformedProfiles
{
    public static Redesign Of(Designer designer, List<CompiledFrame> frames, IReadOnlyDictionary<string, double>? heights)
    {
        if (designer.PlatesOf(frames) is [var plate, ..])
            return designer.Refusal(
                $"Floor {Spelling.Quote(plate.Name)} is a plate, where a linear transformation would change the stresses."
            );

        var supports = frames.SelectMany(frame => frame.Basis!.Frame.Supports);
        if (heights?.Keys.FirstOrDefault(name => !supports.Any(support => Designer.Is(support.Name, name))) is { } unknown)
            return designer.Refusal(
                $"There is no support {Spelling.Quote(unknown)}{(designer.Only is null ? "" : $" in {designer.Only}")}."
            );

        double? HeightAt(Support at) =>
            heights?.Where(pair => Designer.Is(pair.Key, at.Name)).Select(pair => (double?)pair.Value).FirstOrDefault();
        var (wanted, refusals) = (new Dictionary<string, TendonTarget>(), new List<string>());
        foreach (var frame in frames)
        {
            designer.Cancellation.ThrowIfCancellationRequested();
            var given = frame.Basis!.Frame.Supports.Select(HeightAt).ToList();
            if (heights is not null && given.TrueForAll(height => height is null))
                continue;
            var transformation = new LinearTransformation(frame.Basis, frame.Plans, frame.Steps.Drawn);
            var (plans, refusal) = heights is null ? transformation.Concordant() : transformation.To(given);
            if (plans is null)
                refusals.Add($"{frame.Name}: {refusal}");
            else
                wanted[frame.Name] = new(frame.Basis, plans);
        }

        IEnumerable<string> Notes(CheckedFrame frame) =>
            wanted.ContainsKey(frame.Name) ? DesignNotes.Transformed(frames.First(was => was.Name == frame.Name), frame) : [];
        return refusals.Count > 0
            ? designer.Refusal(refusals)
            : designer.Written(designer.Compilation.Source, wanted, all =>
                designer.Result(all, RedesignOutcome.Done, all.Frames.SelectMany(Notes))
            );
    }
}
