using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Tendons;

/// <summary>What cuts leave of a tendon in service. Each curve is for the whole of its area.</summary>
/// <param name="Stress">Its force over that area.</param>
/// <param name="Acting">The share of its strands that have their force.</param>
/// <param name="Developed">The share that can reach their strength.</param>
public sealed record Remainder(Piecewise Stress, Piecewise Acting, Piecewise Developed)
{
    /// <summary>A share below this is the rounding of none.</summary>
    public const double None = 1e-9;

    /// <summary>Null without a cut.</summary>
    internal static Remainder? Of(StressedTendon tendon)
    {
        if (tendon.Tendon.Cuts.Count == 0)
            return null;
        var (start, end) = (tendon.Path.From, tendon.Path.To);
        var live = (
            from part in tendon.Path.Parts
            from strands in Groups(tendon.Tendon, part)
            from length in LengthsOf(tendon, part, strands.Cuts)
            select (strands.Share, Length: length)
        ).ToList();
        Piecewise Sum(Func<Remainder, Piecewise> curve) =>
            live.Aggregate(Piecewise.Of(start, end), (sum, each) => sum + curve(each.Length).Over(start, end) * each.Share);
        return new(Sum(each => each.Stress), Sum(each => each.Acting), Sum(each => each.Developed));
    }

    /// <summary>The strands of a tendon that act at a place; null if none does.</summary>
    internal TendonAt? At(TendonAt whole, double x, Side side)
    {
        var acting = Acting.At(x, side);
        return acting < None || whole.Stress <= 0
            ? null
            : whole with
            {
                Tendon = whole.Tendon.ShareOf(Math.Round(acting, 12)),
                Stress = whole.Stress / acting,
                Undeveloped = Math.Max(0, 1 - Developed.At(x, side) / acting),
            };
    }

    // Nothing says which strands are cut, so each cut takes others than the last, for as long as there are any.
    private static IEnumerable<(double Share, TendonCut[] Cuts)> Groups(Tendon tendon, (double From, double To) part)
    {
        var (taken, next) = (new List<(TendonCut Cut, double Start, double Share)>(), 0.0);
        foreach (var cut in tendon.Cuts.Where(cut => cut.To >= part.From && cut.From <= part.To).OrderBy(cut => cut.From))
        {
            taken.Add((cut, next, Math.Min(1, cut.Strands / tendon.Strands)));
            next = (next + taken[^1].Share) % 1;
        }

        return from ends in Tolerance.Between(0, 1, [.. taken.Select(each => each.Start), next]).Pairs()
               let middle = (ends.First + ends.Second) / 2
               let own = taken.Where(each => (middle - each.Start + 1) % 1 < each.Share)
               select (ends.Second - ends.First, own.Select(each => each.Cut).ToArray());
    }

    // Between its cuts, from left to right. A length with one loose end has no force.
    private static IEnumerable<Remainder> LengthsOf(StressedTendon tendon, (double From, double To) part, TendonCut[] cuts)
    {
        var (from, before) = (part.From, (TendonCut?)null);
        foreach (var after in cuts.Append<TendonCut?>(null))
        {
            var to = Math.Min(part.To, after?.From ?? part.To);
            if (to - from > 10 * Tolerance.Length && before is not { IsLoose: true } && after is not { IsLoose: true })
                yield return Between(tendon, from, to, before, after);
            if (after is not null && after.To >= from)
                (from, before) = (after.To, after);
        }
    }

    private static Remainder Between(StressedTendon tendon, double from, double to, TendonCut? before, TendonCut? after)
    {
        Piecewise Share(Func<StrandBond, (double Distance, double Share)[]> steps) =>
            Piecewise.Min(Ramp(from, to, before?.Bond, steps), Ramp(to, from, after?.Bond, steps));
        var acting = Share(bond => [(bond.Transfer, 1)]);
        var stress = tendon.Effective.Over(from, to);
        var (left, right) = (before is { Anchored: true }, after is { Anchored: true });
        if ((left || right) && !tendon.Tendon.Strand.Bonded)
            stress = Piecewise.Min(stress, Restressed(tendon, from, to, left));
        return new(stress * acting, acting, Share(bond => [(bond.Transfer, bond.Ratio), (bond.Development, 1)]));
    }

    // From nothing at one end, straight through some steps, and whole beyond the last.
    private static Piecewise Ramp(double end, double other, StrandBond? bond, Func<StrandBond, (double Distance, double Share)[]> steps)
    {
        var (from, to) = (Math.Min(end, other), Math.Max(end, other));
        if (bond is null)
            return Piecewise.Of(from, to, 1);
        (double Distance, double Share)[] all = [(0, 0), .. steps(bond), (bond.Development + to - from, 1)];
        var points = all.Select(each => (X: end + Math.Sign(other - end) * each.Distance, each.Share)).OrderBy(each => each.X).ToList();
        return Piecewise.Join(points.Zip(points.Skip(1), (a, b) => Piecewise.Line(a.X, b.X, a.Share, b.Share))).Over(from, to);
    }

    // Jacked at one new anchor, with its own friction and seating, and as much long-term loss as the tendon had.
    private static Piecewise Restressed(StressedTendon tendon, double from, double to, bool left)
    {
        var pull = StressedLength.Stress(tendon.Tendon.Strand, tendon.Path.Elevation.Over(from, to), left, !left, tendon.Path.Turns);
        return (pull.Seated + (tendon.MeanEffective - tendon.MeanInitial)).PositivePart();
    }
}
