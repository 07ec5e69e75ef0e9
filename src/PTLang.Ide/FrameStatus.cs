using PTLang.Design.Results;

namespace PTLang.Ide;

/// <summary>
/// From the best to the worst. A frame that is not checked passes all that could be; an incomplete one lacks a check of strength.
/// </summary>
public enum FrameState
{
    Passes,
    NotChecked,
    Incomplete,
    Fails,
    Broken,
}

/// <param name="Range">The frame's whole statement.</param>
/// <param name="Caveat">What must be read beside the verdict, which ends with it; empty if there is nothing.</param>
public sealed record FrameStatus(string Name, FrameState State, string Verdict, Location Range, string Caveat)
{
    private const string NoResults = "has errors, and no results";

    /// <summary>Whether it stands for the parts of a plate that no strip designs, and is no frame.</summary>
    public bool IsPlate { get; private init; }

    internal static IEnumerable<FrameStatus> In(CheckedFile file)
    {
        var designs = file.Frames.ToLookup(frame => frame.Name, frame => frame.Design);
        var frames =
            from frame in file.Compilation.Frames
            let design = designs[frame.Name].FirstOrDefault()
            let range = new Location(frame.Source, frame.Syntax.Span)
            select new FrameStatus(frame.Name, StateOf(design), design?.Standing.InFull ?? NoResults, range, design?.Standing.Caveat ?? "");
        var plates =
            from plate in file.Compilation.Plates
            let design = file.Plates.FirstOrDefault(each => each.Name == plate.Name)?.Design
            where plate.Strips.Count == 0 || design?.Beyond.Incomplete is true
            let state = design is null ? FrameState.Broken : FrameState.Incomplete
            select new FrameStatus(plate.Name, state, design?.Beyond.InFull ?? NoResults, new(plate.Source, plate.Syntax.Span), "")
            {
                IsPlate = true,
            };
        return frames.Concat(plates);
    }

    internal static FrameState StateOf(VerdictTally standing) =>
        standing switch
        {
            { Ok: false } => FrameState.Fails,
            { Incomplete: true } => FrameState.Incomplete,
            _ => standing.NotChecked > 0 ? FrameState.NotChecked : FrameState.Passes,
        };

    private static FrameState StateOf(FrameDesign? design) => design is null ? FrameState.Broken : StateOf(design.Standing);
}
