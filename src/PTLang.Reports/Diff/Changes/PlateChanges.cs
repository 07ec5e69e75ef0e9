using PTLang.Compiler.Mapping;
using PTLang.Compiler.Output;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Reports.Diff.Matching;
using PTLang.Reports.Views;

namespace PTLang.Reports.Diff.Changes;

/// <summary>What changed in a plate's plan, and what that did to it as a whole. Its strips are compared as frames are.</summary>
internal static class PlateChanges
{
    private const int MostNamed = 4;

    private static readonly (string Kind, string Title, Measure Measure, Func<PlateView, double> Of)[] Totals =
    [
        ("dead-load", "Dead load", Measure.Force, view => view.Results.Applied.Dead),
        ("live-load", "Live load", Measure.Force, view => view.Results.Applied.Live),
        ("elastic-deflection", "Maximum elastic deflection", Measure.Deflection, view => view.Lowest.Deflection),
        ("heaviest-column", "Heaviest column", Measure.Force, view =>
            view.Results.Columns.Select(column => column.Load.Dead + column.Load.Live).DefaultIfEmpty().Max()
        ),
        ("unchecked-parts", "Parts that are not checked", Measure.Number, view => view.Plate.Design.Unchecked.Count),
    ];

    /// <summary>A change that several columns or spans share is said once.</summary>
    public static IEnumerable<InputChange> Inputs(CompiledPlate old, CompiledPlate now)
    {
        var (before, after) = (InputsOf(old), InputsOf(now));
        return from key in after.Keys.Union(before.Keys)
               let pair = (Old: before.GetValueOrDefault(key), New: after.GetValueOrDefault(key))
               where IsGiven(pair.Old) || IsGiven(pair.New)
               from change in Differences(key.Property, pair.Old?.Value, pair.New?.Value)
               let subject = (pair.New ?? pair.Old)!.Subject
               let shared = subject.Keyword.Is(Keyword.Support, Keyword.Drop, Keyword.Cap, Keyword.Span, Keyword.Line)
                   ? new(subject.Keyword)
                   : subject
               let texts = DistinctValueText.Of(change.Old, change.New, now.Units)
               group (Name: shared == subject ? "" : subject.Name, Input: pair.New, Values: change) by (
                   shared,
                   change.Property,
                   texts
               ) into alike
               let head = alike.Key.shared.Keyword == Keyword.Frame ? "floor" : alike.Key.shared.ToString()
               let names = Named([.. alike.Select(each => each.Name).Distinct()])
               select new InputChange(
                   InputChangeKind.Changed,
                   $"{head} {names}".Trim(),
                   alike.Key.Property,
                   alike.Key.texts.Item1,
                   alike.Key.texts.Item2
               )
               {
                   OldValue = alike.First().Values.Old,
                   NewValue = alike.First().Values.New,
                   Inputs = [.. alike.Select(each => each.Input).OfType<Input>()],
               };
    }

    /// <summary>Those that moved by more than rounding. They also show a change that no single value does, such as one of order.</summary>
    public static IEnumerable<ResultChange> Results(PlateView old, PlateView now) =>
        from total in Totals
        let before = total.Measure.Of(total.Of(old))
        let after = total.Measure.Of(total.Of(now))
        where Math.Abs(after.Value - before.Value) > 2e-3 * Math.Abs(before.Value)
        select new ResultChange(total.Kind, total.Title, null, before.Format(now.Units), after.Format(now.Units))
        {
            OldAmount = before,
            NewAmount = after,
        };

    // Of a long list of points, only those that moved.
    private static IEnumerable<(string Property, Value? Old, Value? New)> Differences(string property, Value? old, Value? now)
    {
        if (
            old is ItemsValue { Items: [ItemsValue, _, _, ..] before }
            && now is ItemsValue { Items: var after }
            && before.Count == after.Count
        )
            return before
                .Zip(after)
                .Index()
                .SelectMany(point => Differences($"point {point.Index + 1}", point.Item.First, point.Item.Second));
        return ValueEquivalence.Of(old, now) ? [] : [(property, old, now)];
    }

    private static string Named(List<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "");

    private static bool IsGiven(Input? input) => input?.Origin is not (null or Origin.Default or Origin.Auto);

    private static Dictionary<(string Subject, string Property), Input> InputsOf(CompiledPlate plate) =>
        plate.Map.Inputs.GroupBy(input => ($"{input.Subject} {input.Subject.Occurrence}".ToUpperInvariant(), input.Property))
            .ToDictionary(same => same.Key, same => same.First());
}
