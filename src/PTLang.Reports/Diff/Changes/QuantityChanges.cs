using PTLang.Reports.Diff.Matching;

namespace PTLang.Reports.Diff.Changes;

internal static class QuantityChanges
{
    private static readonly (string Kind, string Title, Func<TakeOff, double> Part, Measure Measure)[] Kinds =
    [
        ("strand-weight", "Strand", all => all.StrandWeight, Measure.Weight),
        ("anchor-count", "Anchors", all => all.Anchors, Measure.Number),
        ("rebar-weight", "Bars", all => all.RebarWeight, Measure.Weight),
        ("stud-count", "Studs", all => all.Studs, Measure.Number),
        ("concrete-volume", "Concrete", all => all.ConcreteVolume, Measure.Volume),
        ("cost", "Cost", all => all.Cost, Measure.Number),
    ];

    /// <summary>A side is null where there is no frame. Each has the words that follow its cost.</summary>
    public static IEnumerable<ResultChange> Between(TakeOff? before, TakeOff? after, UnitSystem units, string? oldBasis, string? newBasis)
    {
        string Text(Quantity amount) => amount.Measure == Measure.Number ? Figures.Fixed(amount.Value, 0) : amount.Format(units);
        var basis =
            oldBasis is null || newBasis is null || oldBasis == newBasis ? newBasis ?? oldBasis : $"{oldBasis}, and then {newBasis}";
        return from kind in Kinds
               let old = kind.Measure.Of(before is null ? 0 : kind.Part(before))
               let now = kind.Measure.Of(after is null ? 0 : kind.Part(after))
               where Text(old) != Text(now) && !ValueEquivalence.OfResults(old, now)
               select new ResultChange(kind.Kind, kind.Title, null, Text(old), Text(now))
               {
                   OldAmount = old,
                   NewAmount = now,
                   CostIn = kind.Kind is "cost" ? basis : null,
               };
    }
}
