using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Pipeline.Checking;

namespace PTLang.Pipeline.Designing;

/// <summary>Whether a floor takes new tendons: the frames that get them must pass, and no frame that passed may fail.</summary>
internal static class FloorTrials
{
    public static bool Holds(CheckedFile before, CheckedFile after, IEnumerable<string> changed)
    {
        var bound = before.Frames.Where(frame => frame.Design.Passes).Select(frame => frame.Name).Concat(changed).ToHashSet();
        return after.Frames.All(frame => frame.Design.Passes || !bound.Contains(frame.Name));
    }

    /// <summary>The failures that break that rule when a design takes one frame's place.</summary>
    public static Func<FrameDesign, IEnumerable<Check>> FailuresWith(
        CheckedFile file,
        string name,
        DesignCache cache,
        CancellationToken cancellation
    )
    {
        var floor = file.Floors.First(floor => floor.Source.Frames.Any(line => line.Name == name));
        var lines = floor.Source.Frames;
        return design =>
            cache
                .DesignOf(floor.Source.Plan, [.. lines.Select(line => line.Name == name ? design.Basis : line.Basis!)], cancellation)
                .Frames.Where((_, i) => lines[i].Name == name || floor.Design.Frames[i].Passes)
                .SelectMany(frame => frame.Failures);
    }
}
