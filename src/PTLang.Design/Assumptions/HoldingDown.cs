using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;

namespace PTLang.Design.Assumptions;

/// <summary>The analysis holds every support down, and the punching rules take the tension to be at the top.</summary>
internal static class HoldingDown
{
    /// <summary>A reaction below this, in lb, is the rounding of a zero.</summary>
    private const double Slight = 1;

    public static bool Lifts(CheckContext frame, StrengthCase loads, int support) =>
        HasOwnReaction(frame, support) && Least(frame, loads, support) < -Slight;

    public static IEnumerable<Check> Checks(CheckContext frame, StrengthCase loads)
    {
        // Each member's permanent load holds a support down or lifts it, and takes its factor by which (EN 1990, table A1.2(A)).
        var parts =
            frame.Rules.Equilibrium is null
                ? []
                : frame.Analysis.DeadLoads.GroupBy(loading => loading.Member).Select(frame.Analysis.Carry).ToList();
        foreach (var support in frame.Frame.Supports.Indices().Where(support => HasOwnReaction(frame, support)))
        {
            var (least, cause) = (Least(frame, loads, support), "under factored load");
            if (frame.Rules.Equilibrium is var (holding, lifting))
            {
                var actions = frame.Analysis.Service.AtSupport(support);
                var against = parts.Sum(part => Math.Min(0, part.At(support).Shear));

                // The parts act on the closed frame, so what an open pour strip takes off a support lifts it too.
                if (frame.Frame.HasOpenStrip)
                    against += Math.Min(0, actions.Dead.Shear - parts.Sum(part => part.At(support).Shear));
                var variable = loads
                    .Loads.Elastic.Each(actions, Aim.AtShear(-1))
                    .Min(one => one.Effect.Shear - one.Combination.Dead * actions.Dead.Shear);
                var balance = holding * (actions.Dead.Shear - against) + lifting * against + variable;
                if (balance < least)
                    (least, cause) = (balance, "for static equilibrium (EQU)");
            }

            if (least >= -Slight)
                continue;
            var force = frame.Format(-least, Measure.Force);
            yield return frame.NotChecked(
                CheckKind.Uplift,
                Site.Support(support),
                frame.TwoWay && frame.Frame.IsSlabOnColumn(support)
                    ? $"{cause} the column pulls the slab down with {force}, which needs a tie, and bottom bars against punching"
                    : $"{cause} the support pulls the member down with {force}, which needs a tie"
            );
        }
    }

    // A wall that runs along a plate's strip is checked as a whole.
    private static bool HasOwnReaction(CheckContext frame, int support) => frame.Analysis.Plate?.Strip.Lengthwise[support] is not true;

    private static double Least(CheckContext frame, StrengthCase loads, int support) =>
        loads.Loads.Elastic.Worst(frame.Analysis.Service.AtSupport(support), Aim.AtShear(-1)).Effect.Shear;
}
