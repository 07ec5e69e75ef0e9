using PTLang.Design.Basis;
using PTLang.Design.Results;
using PTLang.Design.Steel;
using PTLang.Design.Tendons.Placing;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>
/// All the designs that the optimiser may choose from. In a frame with 'force = auto' the engineer has said what is open,
/// and all that is written is kept. Any other frame is a finished design, of which only what is pinned is kept.
/// </summary>
internal sealed class SearchSpace
{
    /// <summary>The tails that are tried, over the usual one: a sixth to a third of a span.</summary>
    private static readonly double[] Tails = [1, 1.2, 1.5, 2];

    private readonly bool finished;

    public SearchSpace(DesignBasis basis, IReadOnlyList<TendonPlan> given, PlacingSteps steps, (int Left, int Right)? endSpans)
    {
        (Basis, finished) = (basis, !given.Any(plan => plan.Auto));
        var through = AddedTendons.Longest(finished ? given : given.Where(plan => plan.Auto));
        var room = AddedTendons.Room(Frame, through, endSpans ?? through.EndSpans ?? AddedTendons.Usual(Frame, 2));
        Plans =
        [
            .. given
                .Concat(AddedTendons.Candidates(Frame, given, through, room))
                .Select(plan => IsSized(plan) ? plan with { BySpacing = PlacingSteps.IsSpaced(Basis, plan) } : plan),
        ];
        Choices =
        [
            .. from i in Plans.Indices()
            where IsSized(Plans[i])
            let amounts = steps.AmountsOf(Basis, Plans[i])
            select new AmountChoice(i, MayGo(i, Plans[i], through) ? [0, .. amounts] : amounts),
            .. Plans.SelectMany((plan, i) => TailsOf(plan, i, steps)),
            .. OpenHeight
                .AllOf(Frame, Plans, finished)
                .Select(height => new HeightChoice(height, HeightsOf(height, steps)))
                .Where(choice => choice.Values.Length > 0),
        ];
    }

    public DesignBasis Basis { get; }

    public Frame Frame => Basis.Frame;

    /// <summary>Those given, and then each that might be added.</summary>
    public IReadOnlyList<TendonPlan> Plans { get; }

    public IReadOnlyList<SearchVariable> Choices { get; }

    /// <summary>Every scheme, but those whose strand alone would cost more than a sum.</summary>
    public IEnumerable<TendonScheme> Within(double cost)
    {
        double CostOf(TendonScheme scheme) =>
            TakeOff.SteelDensity
            * Basis.Criteria.Prices.Strand
            * StrandsOf(scheme).Zip(Plans, (strands, plan) => strands * plan.Tendon.Strand.Area * plan.LengthIn(Frame)).Sum();
        IEnumerable<TendonScheme> Picks(TendonScheme scheme, int index) =>
            Choices[index] is TailChoice tail && StrandsOf(scheme)[tail.Tendon] == 0
                ? [scheme]
                : Choices[index]
                    .Values.Select((_, pick) => scheme.With(index, pick))
                    .TakeWhile(next => Choices[index] is not AmountChoice || CostOf(next) <= cost);
        IEnumerable<TendonScheme> least = [new([.. new int[Choices.Count]])];
        return Choices.Indices().Aggregate(least, (schemes, index) => schemes.SelectMany(scheme => Picks(scheme, index)));
    }

    /// <summary>The scheme that comes nearest to a design, whose tendons are matched by name.</summary>
    public TendonScheme Near(IReadOnlyList<TendonPlan> design)
    {
        var laid = TendonLayout.Of(Basis, design);
        int IndexOf(int tendon) => design.Select(plan => plan.Name).ToList().IndexOf(Plans[tendon].Name);
        double Laid(OpenHeight height) => laid[height.Tendons.Select(IndexOf).First(i => i >= 0)].Profiles[height.Member].At(height.Level);
        double Value(SearchVariable choice) =>
            choice switch
            {
                AmountChoice amount => IndexOf(amount.Tendon) is >= 0 and var i ? design[i].Tendon.Strands : 0,
                TailChoice tail => TailOf(Plans[tail.Tendon], tail.End)!.Value,
                _ => Laid(((HeightChoice)choice).Height),
            };

        return Plain(new([.. Choices.Select(choice => choice.Nearest(Value(choice)))]));
    }

    /// <summary>A tendon that is left out has no tail to choose, so one design has one scheme.</summary>
    public TendonScheme Plain(TendonScheme scheme)
    {
        var strands = StrandsOf(scheme);
        return new([.. Choices.Select((choice, i) => choice is TailChoice tail && strands[tail.Tendon] == 0 ? 0 : scheme[i])]);
    }

    public double[] StrandsOf(TendonScheme scheme)
    {
        var strands = Plans.Select(plan => plan.Tendon.Strands).ToArray();
        for (var i = 0; i < Choices.Count && Choices[i] is AmountChoice amount; i++)
            strands[amount.Tendon] = amount.Values[scheme[i]];
        return strands;
    }

    /// <summary>One for each of <see cref="Plans"/>, those without strands too.</summary>
    public TendonPlan[] PlansOf(TendonScheme scheme)
    {
        var plans = AddedTendons.WithStrands(Plans, StrandsOf(scheme));
        foreach (var (i, choice) in Choices.Index())
        {
            if (choice is HeightChoice height)
                height.Height.Set(plans, choice.Values[scheme[i]]);
            else if (choice is TailChoice { Tendon: var tendon } tail)
                plans[tendon] = WithTail(plans[tendon], tail.End, choice.Values[scheme[i]]);
        }

        return plans;
    }

    public static TendonPlan WithTail(TendonPlan plan, Side end, double length) =>
        end is Side.Left ? plan with { TailLeft = length } : plan with { TailRight = length };

    /// <summary>The greater of the file's cover and the code's.</summary>
    public double CoverAt(int member, Face face) =>
        Math.Max(
            Basis.Criteria.Covers[member].ToTendon(face),
            Basis.Criteria.Code.CoverFor(Basis, member, Frame.Tendons.Select(tendon => tendon.Strand), prestressed: true).ToTendon(face)
        );

    private static double? TailOf(TendonPlan plan, Side end) => end is Side.Left ? plan.TailLeft : plan.TailRight;

    private bool IsSized(TendonPlan plan) => plan.Auto || plan.AddedTo is not null || (finished && !plan.StrandsPinned);

    // Stages and readings name their tendons, so those must stay.
    private bool MayGo(int index, TendonPlan plan, TendonPlan through) =>
        plan.AddedTo is not null
        || (
            plan.Name != through.Name
            && !plan.TailsPinned
            && plan.First >= through.First
            && plan.Last <= through.Last
            && Frame.Stages.Count == 0
            && Basis.Criteria.Measurements.All(reading => reading.Tendon != index)
        );

    private IEnumerable<TailChoice> TailsOf(TendonPlan plan, int index, PlacingSteps steps)
    {
        foreach (var (end, next) in new[] { (Side.Left, plan.First - 1), (Side.Right, plan.Last + 1) })
        {
            if (next < 0 || next == Frame.Members.Count)
                continue;
            var usual = TendonPlan.UsualTail(Frame.Members[next]);
            if (TailOf(plan, end) is not { } own || plan.TailsPinned || !(finished || (plan.Auto && Tolerance.Same(own, usual))))
                continue;
            var longer = Tails
                .Skip(1)
                .Select(share => Math.Round(share * usual / steps.Length) * steps.Length)
                .Where(length => length > usual && length < 2.5 * usual);
            yield return new(index, end, Tolerance.Distinct([own, usual, .. longer]));
        }
    }

    // Anchors stay where they are. Over a support the tendon keeps to the upper half; a low point may lie anywhere within the cover.
    private double[] HeightsOf(OpenHeight height, PlacingSteps steps)
    {
        var (member, plan) = (Frame.Members[height.Member], Plans[height.Tendons[0]]);
        var centroid = GreatestDrape.CentroidAt(member, height.Level is Level.Left ? 0 : member.Length);
        if (!height.IsLow && !height.IsSupport)
            return plan.Profiles[height.Member].At(height.Level) is null ? [steps.Nearest(centroid)] : [];

        var half = height.Tendons.Max(i => TendonStack.HeightOf(Plans[i].Tendon.Strand)) / 2;
        var top =
            height.Places.Min(place =>
                Frame.Members[place.Member].Stretches().Max(stretch => Frame.Members[place.Member].TopOf(stretch.Start))
                - CoverAt(place.Member, Face.Top)
                - place.Offset
            ) - half;
        var bottom = height.IsSupport
            ? Math.Min(centroid, top - steps.Height)
            : member.Sections().Min(part => member.TopOf(part) - part.Depth) + CoverAt(height.Member, Face.Bottom) + half;
        var (least, most) = (steps.Above(bottom), steps.Below(top));
        return
        [
            .. Enumerable.Range(0, Math.Max(0, (int)Math.Round((most - least) / steps.Height) + 1)).Select(i => least + i * steps.Height),
        ];
    }
}
