using PTLang.Reports.Views;

namespace PTLang.Reports.Diff.Changes;

/// <summary>What changed at the foot of a floor. Load that goes from column to column changes none of its frames.</summary>
internal static class FootChanges
{
    public static IEnumerable<ResultChange> Between(FloorView? old, FloorView? now)
    {
        if (old?.TakeDown is not { } before || now?.TakeDown is not { } after || old.Landings.Count + now.Landings.Count == 0)
            return [];

        // For each kind of load, the support where it moved most.
        return from kind in LinkedLoad.Kinds
               let pairs = before.Supports.Join(
                   after.Supports,
                   was => was.Name,
                   support => support.Name,
                   (was, support) => (support.Name, Old: kind.Of(was.AtFoot), New: kind.Of(support.AtFoot))
               )
               from most in pairs.OrderByDescending(pair => Math.Round(Math.Abs(pair.New - pair.Old))).Take(1)
               where Math.Abs(most.New - most.Old) > Math.Max(50, 2e-3 * Math.Abs(most.Old))
               let amounts = (Old: Measure.Force.Of(most.Old), New: Measure.Force.Of(most.New))
               select new ResultChange(
                   "foot-load",
                   $"{kind.Head} at the foot of {most.Name}",
                   null,
                   amounts.Old.Format(now.Units),
                   amounts.New.Format(now.Units)
               )
               {
                   OldAmount = amounts.Old,
                   NewAmount = amounts.New,
               };
    }
}
