using PTLang.Design.Basis;

namespace PTLang.Design.Tendons.Usual;

/// <summary>
/// Strips of one direction that nearly need the same tendons get the same, which is simpler to draw, to order and to place.
/// </summary>
public static class AlikeStrips
{
    /// <summary>The most strand that a strip gains by it, as a share of its own.</summary>
    private const double Little = 0.1;

    /// <summary>From the heaviest down, each strip takes the tendons of the lightest leader that it nearly equals, or else leads.</summary>
    /// <param name="strips">Each with its tendons as they are written and as they were sized.</param>
    /// <param name="designOf">Null for a strip that its frame cannot judge, which then takes no fewer strands in any member.</param>
    public static ValueList<TendonPlan>[] Of(
        IReadOnlyList<(Axis Axis, DesignBasis Basis, ValueList<TendonPlan> Written, ValueList<TendonPlan> Sized)> strips,
        Func<int, UsualDesign?> designOf
    )
    {
        var (plans, leaders) = (strips.Select(strip => strip.Sized).ToArray(), new List<int>());
        double Volume(int strip) => plans[strip].Sum(plan => plan.VolumeIn(strips[strip].Basis.Frame));
        bool Serves(int leader, int strip) =>
            strips[leader].Axis == strips[strip].Axis
            && strips[leader].Written.Equals(strips[strip].Written)
            && ShapeOf(strips[leader].Basis).SequenceEqual(ShapeOf(strips[strip].Basis))
            && Volume(leader) <= (1 + Little) * Volume(strip)
            && (
                strips[strip]
                    .Basis.Frame.Members.Indices()
                    .All(member => StrandsIn(plans[leader], member) >= StrandsIn(plans[strip], member))
                || designOf(strip)?.IsServedBy(plans[leader], plans[strip]) is true
            );
        (double, double) Rank(int strip) =>
            (strips[strip].Basis.Frame.Members.Indices().Max(i => StrandsIn(plans[strip], i)), Volume(strip));
        foreach (var strip in strips.Indices().Where(i => strips[i].Written.Any(plan => plan.IsUsual)).OrderByDescending(Rank).ToList())
        {
            if (leaders.FindLastIndex(leader => Serves(leader, strip)) is >= 0 and var found)
                plans[strip] = plans[leaders[found]];
            else
                leaders.Add(strip);
        }

        return plans;
    }

    private static double StrandsIn(IEnumerable<TendonPlan> plans, int member) =>
        plans.Sum(plan => plan.Spans(member) ? plan.Tendon.Strands : 0);

    // All that the heights of a tendon depend on.
    private static IEnumerable<(double, double, double, Cover)> ShapeOf(DesignBasis strip) =>
        from member in strip.Frame.Members.Index()
        from section in member.Item.Sections()
        select (member.Item.Length, section.Depth, member.Item.TopOf(section), strip.Criteria.Covers[member.Index]);
}
