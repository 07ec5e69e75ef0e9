using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Tendons;

/// <param name="Profiles">With every height, for each member of the frame.</param>
/// <param name="Stranded">An end whose tail was to stop at the centroid, but does not reach it within the next member.</param>
public sealed record LaidTendon(Tendon Tendon, IReadOnlyList<Profile> Profiles, Side? Stranded);

public static class TendonLayout
{
    /// <summary>Gives each plan its heights and tails. They are laid together, since they stack in a web.</summary>
    public static LaidTendon[] Of(DesignBasis basis, IReadOnlyList<TendonPlan> plans)
    {
        var stacks = Stacks(basis, plans);
        return [.. plans.Select(plan => Lay(basis.Frame, plan, new GreatestDrape(basis, plan, stacks).Profiles()))];
    }

    /// <summary>The basis with these tendons in place of its own.</summary>
    public static DesignBasis Laid(DesignBasis basis, IReadOnlyList<TendonPlan> plans) =>
        basis with
        {
            Frame = basis.Frame with { Tendons = [.. Of(basis, plans).Select(laid => laid.Tendon)] },
        };

    internal static TendonStack[] Stacks(DesignBasis basis, IReadOnlyList<TendonPlan> plans) =>
        [.. basis.Frame.Members.Select((_, i) => TendonStack.Of(basis, i, [.. from plan in plans where plan.Spans(i) select plan.Tendon]))];

    private static LaidTendon Lay(Frame frame, TendonPlan plan, Profile[] profiles)
    {
        Side? stranded = null;
        IEnumerable<TendonRun> Tail(int member, Side end, double? length)
        {
            if (member < 0 || member == profiles.Length || frame.Supports[frame.SupportAt(member, end.Opposite())!.Value].IsSplit)
                return [];
            var (reach, straightFrom) = length is { } given ? (given, null) : ToCentroid(frame, member, profiles[member], end);
            stranded = reach is null ? end : stranded;
            var whole = frame.Members[member].Length;
            if (reach is not (> 100 * Tolerance.Length and var run))
                return [];
            if (frame.Members[member].Gap is { } gap)
                run = Math.Min(run, end is Side.Right ? gap.From : whole - gap.To);
            var (from, to) = end is Side.Right ? (0, run) : (whole - run, whole);
            return [new(member, from, to, profiles[member]) { IsTail = true, StraightFrom = run < reach ? null : straightFrom }];
        }

        ValueList<TendonRun> runs =
        [
            .. Tail(plan.First - 1, Side.Left, plan.TailLeft),
            .. plan.Members.Select(i => new TendonRun(i, 0, frame.Members[i].Length, profiles[i])),
            .. Tail(plan.Last + 1, Side.Right, plan.TailRight),
        ];
        return new(plan.Tendon with { Runs = runs, Spaced = plan.Tendon.Spaced || plan.BySpacing }, profiles, stranded);
    }

    // Koons and Schlegel's added tendon: on the profile to its inflection, and straight on from there.
    private static (double? Reach, double? StraightFrom) ToCentroid(Frame frame, int index, Profile profile, Side end)
    {
        var (member, onward) = (frame.Members[index], end is Side.Right);
        var (flat, inflection) = onward ? (profile.FlatLeft, profile.InflectionLeft) : (profile.FlatRight, profile.InflectionRight);
        var bend = Math.Max(flat, profile.Shape is ProfileShape.Reversed ? inflection : 0);
        var from = onward ? bend : member.Length - bend;
        var above = ProfileCurve.Of(new TendonRun(index, 0, member.Length, profile) { StraightFrom = onward ? from : null }, member);
        if (!onward)
        {
            var (height, slope) = (above.At(from), above.SlopeAt(from, Side.Left));
            above = Piecewise.Join([Piecewise.Of(0, from, height - slope * from, slope), above.Over(from, member.Length)]);
        }

        var gap = above - new MemberGeometry(frame, index).Centroid;
        var meets = gap.Crossings()
            .Concat(gap.Breaks.Where(x => gap.At(x, Side.Left) * gap.At(x) <= 1e-12))
            .Select(x => onward ? x : member.Length - x)
            .ToList();
        return meets.Count == 0 ? default : (meets.Min(), meets.Min() > bend + Tolerance.Length ? from : null);
    }
}
