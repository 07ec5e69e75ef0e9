using PTLang.Design.Checks;
using PTLang.Design.Existing;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.Plates;

/// <summary>
/// The checks in plan, worked again for each of a plate's other states in service. The strips have done so for their own clauses.
/// </summary>
internal static class PlateStates
{
    /// <summary>With each record that is worse than in the state that the results show.</summary>
    public static FrameDesign[] Added(PlateResults plate, StripDesign[] strips, FrameDesign[] frames, CancellationToken cancellation)
    {
        Check[][][] states = [.. plate.OtherStates.Where(_ => frames.Length > 0).Select(each => In(each.Time))];
        FrameDesign With(FrameDesign frame, int line) =>
            frame
                .WithOnly(strips[line].Others.Thinned([.. frame.Checks, .. states.SelectMany(state => state[line])]))
                .With(new OpenStripEdges(plate).Along(plate.Strips[line], strips[line].Context, frame.Checks));
        return states.Length == 0 ? frames : [.. frames.Select(With)];

        // An open pour strip lasts only for weeks, so its deflection is not checked.
        Check[][] In(PlateStressing time)
        {
            var (state, softening) = (plate.In(time.Name), Array.ConvertAll(strips, strip => strip.SofteningIn(time.Name)));
            var sag = time.Staging is Staging.Casting ? null : new PlanDeflections(state, softening, cancellation);
            var slab = new FactoredSlab(state, frames[0].Strength);
            var folds = new Folds(state, strips, slab).Checks().ToLookup(each => each.Line, each => each.Check);
            Check[] Of(int line)
            {
                var frame = softening[line].Frame;
                var checks = ExistingWork
                    .InService(frame, folds[line])
                    .Concat(new LocalBending(state, line, frames[line], frame, slab).Checks())
                    .Concat(sag is null ? [] : sag.Along(line).Checks().Concat(sag.Checks(line)));
                return [.. checks.Select(check => OtherStates.Named(check, time.Name))];
            }

            return Threads.Each(frames.Length, Of, cancellation);
        }
    }
}
