using PTLang.Design.Basis;

namespace PTLang.Design.Tendons.Placing;

/// <summary>Tendons that are added in the end spans: stressed at the frame's end, on the profile of one that runs through.</summary>
internal static class AddedTendons
{
    /// <summary>The plan that reaches furthest; of equal ones, the first.</summary>
    public static TendonPlan Longest(IEnumerable<TendonPlan> plans) => plans.MaxBy(plan => plan.Last - plan.First)!;

    /// <summary>How many spans at each end can have them: none where the tendon stops short, or where each would need a stage.</summary>
    public static (int Left, int Right) Room(Frame frame, TendonPlan through, (int Left, int Right) wanted)
    {
        var most = frame.Stages.Count > 0 ? 0 : Math.Max(0, SpansOf(frame, through).Length - 1);
        return (
            through.First == 0 ? Math.Min(wanted.Left, most) : 0,
            through.Last == frame.Members.Count - 1 ? Math.Min(wanted.Right, most) : 0
        );
    }

    /// <summary>Where the file does not say. Anchors inside a beam cannot be checked, so PTLang chooses none.</summary>
    public static (int Left, int Right) Usual(Frame frame, int spans) =>
        frame.Members.Indices().Any(frame.IsBeam) ? (0, 0) : (spans, spans);

    /// <summary>What the automatic design may add to one of the plans. Of several tendons to be sized, none gets any unasked.</summary>
    public static (int Left, int Right) Automatic(Frame frame, IEnumerable<TendonPlan> plans, TendonPlan through) =>
        through.EndSpans ?? (plans.Count(plan => plan.Auto) == 1 ? Usual(frame, 1) : (0, 0));

    public static int[] SpansOf(Frame frame, TendonPlan plan) => [.. plan.Members.Where(i => !frame.Members[i].IsCantilever)];

    /// <summary>One without strands for each length that the plans lack. A cantilever goes with the span behind it.</summary>
    public static IEnumerable<TendonPlan> Candidates(
        Frame frame,
        IReadOnlyList<TendonPlan> plans,
        TendonPlan through,
        (int Left, int Right) endSpans
    )
    {
        var spans = SpansOf(frame, through);
        IEnumerable<(Side, int)> At(Side end, int most) => Enumerable.Range(1, most).Select(count => (end, count));
        foreach (var (side, count) in At(Side.Left, endSpans.Left).Concat(At(Side.Right, endSpans.Right)))
        {
            var (first, last) = side is Side.Left ? (0, spans[count - 1]) : (spans[^count], through.Last);
            if (plans.Any(plan => plan.First == first && plan.Last == last))
                continue;
            var name = $"added-{(side is Side.Left ? "left" : "right")}{(count > 1 ? $"-{count}" : "")}";
            var fromRight = side is Side.Right && frame.Options.CalculatedLosses;
            while (plans.Any(plan => plan.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
                name = $"more-{name}";
            var tendon = through.Tendon with
            {
                Name = name,
                Strands = 0,
                Count = 0,
                JackLeft = !fromRight,
                JackRight = fromRight,
                EndsStated = false,
            };
            yield return new(tendon, first, last, through.Profiles)
            {
                TailLeft = side is Side.Right ? TendonPlan.UsualTail(frame.Members[first - 1]) : 0,
                TailRight = side is Side.Left ? TendonPlan.UsualTail(frame.Members[last + 1]) : 0,
                Auto = through.Auto,
                IsUsual = through.IsUsual,
                FillsDucts = through.FillsDucts,
                AddedTo = through.Name,
                Follows = through.Follows,
                BySpacing = through.BySpacing,
                KeepsHigh = through.KeepsHigh,
                KeepsLow = through.KeepsLow,
            };
        }
    }

    /// <summary>The plans with these strands. An added tendon's ducts are as full as those of the tendon that it is added to.</summary>
    public static TendonPlan[] WithStrands(IReadOnlyList<TendonPlan> plans, IReadOnlyList<double> strands)
    {
        int? CountOf(TendonPlan plan, double own)
        {
            if (plan.FillsDucts)
                return (int)Math.Ceiling(own / plan.Tendon.Strand.PerDuct - 1e-6);
            if (plan.AddedTo is null)
                return plan.Tendon.Count;
            var through = plans.Indices().First(i => plans[i].Name == plan.AddedTo);
            return own == 0 ? 0
                : plans[through].Tendon.Count is { } ducts ? (int)Math.Ceiling(own * ducts / Math.Max(ducts, strands[through]) - 1e-6)
                : null;
        }
        return [.. plans.Zip(strands, (plan, n) => plan with { Tendon = plan.Tendon with { Strands = n, Count = CountOf(plan, n) } })];
    }

    public static ValueList<TendonPlan> Present(IEnumerable<TendonPlan> plans) => [.. plans.Where(plan => plan.Tendon.Strands > 0)];
}
